use super::prelude::*;
use crate::shared::widths;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "keel-width",
        topic: "the keel's width",
        clause: "8/2.2.1.1",
        basis: Basis::Unconfirmed,
        requires: "The keel plating must be at least `800 + 5 L` mm wide, with L up to 300 m.",
        method: "Both sides of the ship count, and so do adjoining strakes that are at least as thick as the keel strake.",
        cure: "Move the keel strake's seam outboard.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let (keel, L2) = (context.keel_strip(strake)?, context.L2());
    step!(trace, Unconfirmed, "8/2.2.1.1", b_min: "mm" = 800.0 + 5.0 * L2);
    Some(widths::keel(context, keel, b_min, trace).into())
}
