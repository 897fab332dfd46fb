use super::prelude::*;
use crate::csr_h::bulkhead::FLOODING;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-shape",
        topic: "the corrugation's shape",
        clause: FLOODING.strength,
        basis: Basis::Cross,
        requires: "A corrugation's webs stand at 55 degrees or more to its flanges.",
        method: "The limit is that of a hold's bulkhead, and is applied to a tank's too. For the stools, see `stool-plating`.",
        cure: "Deepen the corrugation, or narrow its `web`.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Bulkhead(id) = member else { return None };
    let shape = context.section[id].corrugation?;
    lookup!(trace, Cross, FLOODING.strength, phi_min: "deg" = 55.0, "least angle between web and flange");
    Some(Verdict::at_least("a corrugation angle", phi_min, shape.angle(), "deg").written_at(shape.origin.head).into())
}
