use super::prelude::*;
use crate::shared::bilge;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bilge-support",
        topic: "the support of the bilge",
        clause: "6/4/2.2",
        basis: Basis::Cross,
        requires: "Beside a bilge with no longitudinals, the first one should normally stand within a third of the spacing from the curve.",
        method: "The flat from each end of the curve to the first longitudinal or girder is compared with the bay beyond.",
        cure: "Move the longitudinal toward the bilge, or add one.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    bilge::support(context, member, trace, |s, trace| {
        step!(trace, Cross, "6/4/2.2", ds_max: "mm" = s / 3.0);
        ds_max
    })
}
