use super::prelude::*;
use crate::csr_h::bulkhead::corrugation::{CLAUSE, LOWER, in_shear, reaches, when_flooded};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-shear",
        topic: "shear in the corrugation's web",
        clause: CLAUSE,
        basis: Basis::Unconfirmed,
        requires: "In the lowest 15% of a hold's corrugated bulkhead, the web must carry 80% of the load of a flooded hold. Its shear \
            stress may reach neither half the yield stress nor the critical stress.",
        method: "The loads are those of `corrugation-modulus`, and the critical stress is that of IACS UR S18. A corrugated tank bulkhead \
            is not checked, since its formulas are not available.",
        cure: "Thicken the web, use a stronger grade, or deepen the corrugation.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let folded = context.folded(member).filter(|folded| reaches(folded, LOWER))?;
    when_flooded(context, &folded, trace, |floods, trace| {
        trace.worst(floods, Verdict::score, |flood, trace| {
            Some(in_shear(context, &folded, flood, trace).under(flood.label()))
        })
    })
}
