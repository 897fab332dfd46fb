use super::prelude::*;
use crate::shared::bilge;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bilge-support",
        topic: "the support of the bilge",
        clause: "8/2.3.1.2",
        requires: "Beside a bilge with no longitudinals, the first longitudinal should stand within a third of the usual spacing from \
            the end of the curve.",
        method: "The flat plating from each end of the curve to the first longitudinal or girder is compared with the bay beyond. \
            Plating with transverse frames is left out. The flat also enlarges the radius in the bilge's `plate-thickness`.",
        cure: "Move the longitudinal toward the bilge, or add one.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    bilge::support(context, member, trace, |s, trace| {
        step!(trace, Text, "8/2.3.1.2", a_max: "mm" = s / 3.0);
        a_max
    })
}
