use super::prelude::*;
use crate::bulk::corrugation;
use crate::csr_bc::bulkhead::FLOODING;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-modulus",
        topic: "bending of the corrugation",
        clause: FLOODING.strength,
        basis: Basis::Envelope,
        requires: "With either hold flooded, the moment `F l / 8` on one corrugation may reach 95% of its capacity. That is half the \
            modulus at the lower end and the whole of that at mid-span, each times its yield stress. The top 30% of the length needs \
            three quarters of the mid-span modulus.",
        method: "Loads and capacity are those of IACS UR S18, whose flooding levels 4/6/3.3 repeats: 0.9 D, or D beside the `foremost` \
            hold. The flooded hold is tried empty and with each of its cargoes.\n\n\
            Shedder and gusset plates cannot be described, so only 30% of the web counts at the lower end. A failure that they might \
            cure is a warning. A corrugation that bounds no hold is not checked, and nor is bending under the ballast in a hold.",
        cure: "Deepen the corrugation, raise the lower stool, or use thicker or stronger plate.",
        ..RULE
    },
    judge: |context, member, trace| corrugation::judge_bending(context, member, FLOODING, trace),
};
