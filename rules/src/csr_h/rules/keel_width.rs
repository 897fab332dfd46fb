use super::prelude::*;
use crate::shared::widths;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "keel-width",
        topic: "the keel's width",
        clause: "3/6",
        basis: Basis::Unconfirmed,
        requires: "The keel plating must be at least `0.8 + L/200` m wide, and need not exceed 2.3 m.",
        method: "Both sides of the ship count, and so do adjoining strakes that are at least as thick.",
        cure: "Move the keel strake's seam outboard.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let (keel, L) = (context.keel_strip(strake)?, context.particulars.length);
    step!(trace, Unconfirmed, "3/6", b_min: "mm" = 1000.0 * min(0.8 + L / 200.0, 2.3));
    Some(widths::keel(context, keel, b_min, trace).into())
}
