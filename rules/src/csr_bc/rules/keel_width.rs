use super::prelude::*;
use crate::shared::widths;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "keel-width",
        topic: "the keel's width",
        clause: "3/6/6.2.1",
        basis: Basis::Unconfirmed,
        requires: "The keel plating must be at least `800 + 5 L` mm wide.",
        method: "Both sides of the ship count, and so do adjoining strakes that are at least as thick as the keel strake. The rule's own formula \
            could not be read, so this is that of the tanker rules, without their limit on L.",
        cure: "Move the keel strake's seam outboard.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| {
        let (Member::Strake(strake), L) = (member, context.particulars.length) else { return None };
        let keel = context.keel_strip(strake)?;
        step!(trace, Unconfirmed, "3/6/6.2.1", b_min: "mm" = 800.0 + 5.0 * L);
        Some(widths::keel(context, keel, b_min, trace).into())
    },
};
