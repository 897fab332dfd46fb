use super::prelude::*;
use crate::bulk::corrugation;
use crate::csr_h::bulkhead::FLOODING;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-shear",
        topic: "shear in the corrugation's web",
        clause: FLOODING.strength,
        basis: Basis::Unconfirmed,
        requires: "In the lowest 15% of a hold's corrugated bulkhead, the web must carry 80% of the load of a flooded hold. Its shear \
            stress may reach neither half the yield stress nor the critical stress.",
        method: "The loads are those of `corrugation-modulus`, and the critical stress is that of IACS UR S18. A corrugated tank bulkhead \
            is not checked, since its formulas are not available.",
        cure: "Thicken the web, use a stronger grade, or deepen the corrugation.",
        ..RULE
    },
    judge: |context, member, trace| corrugation::judge_shear(context, member, FLOODING, trace),
};
