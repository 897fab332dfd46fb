use super::prelude::*;
use crate::bulk::corrugation;
use crate::csr_bc::bulkhead::FLOODING;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-shear",
        topic: "shear in the corrugation's web",
        clause: FLOODING.strength,
        basis: Basis::Unconfirmed,
        requires: "At the foot of a hold's corrugated bulkhead, the web takes 80% of the flooding load. Its shear stress is held to half the \
            yield stress, and to the critical stress of 6/3/6.",
        method: "It is checked on the strakes in the lowest 15% of the length, under the floods of `corrugation-modulus`.",
        cure: "Deepen the corrugation, or use a thicker or stronger web.",
        ..RULE
    },
    judge: |context, member, trace| corrugation::judge_shear(context, member, FLOODING, trace),
};
