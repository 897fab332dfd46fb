use super::prelude::*;
use crate::bulk::corrugation;
use crate::csr_h::bulkhead::FLOODING;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-modulus",
        topic: "bending of the corrugation",
        clause: FLOODING.strength,
        basis: Basis::Envelope,
        requires: "The corrugated bulkhead of a bulk carrier must stand when the hold on either side of it floods: \
            `F_R l / 8 <= 0.95 (0.5 Z_le R_eH + Z_m R_eH)`. `Z_le` holds over the lowest 15% of the length, and `Z_m` from there up to \
            70%, counted up to `1.15 Z_le`. Above that, 75% of the modulus needed at mid span suffices.",
        method: "Each hold floods to 0.9 D, or to D beside the `foremost` one, and 0.05 D less in a type B ship under 50000 t. It is tried \
            empty, in homogeneous loading and in alternate loading, with the cargo level: at `cargo_density`, at 1.78 t/m3, and \
            filling the hold. The length is that between the stools. A strake is checked together with the weakest in the other stretch.\n\n\
            Shedder plates, gusset plates and brackets under the webs cannot be described. Taking none, with 30% of the web at the \
            lower end, is a safe-side stand-in; what fails even with the best of them is an error. A corrugated tank bulkhead is not \
            checked, since its formulas are not available, and neither is the bending under ballast in a hold.",
        cure: "Thicken the plating, use a stronger grade, deepen the corrugation, or raise the lower stool.",
        ..RULE
    },
    judge: |context, member, trace| corrugation::judge_bending(context, member, FLOODING, trace),
};
