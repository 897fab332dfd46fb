use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_h::fe::{MODELLING, permissible_stress};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-yield",
        topic: "yield in the cargo hold model",
        clause: "7/2",
        basis: Basis::Unconfirmed,
        requires: "The membrane von Mises stress of each element of the cargo hold model, or a rod's axial stress, may reach \
            `235 / k`, or 80% of that under static loads alone. A corrugation gets 10% less, and another 10% less with no lower \
            stool. What supports a corrugation with no lower stool gets 10% less.",
        method: "Every corrugation is taken to be under liquid pressure. In a web with slots or an opening, the shear stress is \
            always scaled from the modelled to the true shear area. The screening that decides where a fine mesh is needed \
            (7/3) is not built in.",
        cure: "Use a stronger steel; or thicken it, and run the model again.",
        ..FE_RULE
    },
    judge: |context, member, trace| MODELLING.judge_yield(context, member, Mesh::Coarse, permissible_stress, trace),
};
