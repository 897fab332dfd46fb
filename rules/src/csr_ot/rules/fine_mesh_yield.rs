use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, limits};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-yield",
        topic: "yield in the fine mesh",
        clause: "Table 9.2.3",
        basis: Basis::Unconfirmed,
        requires: "The membrane von Mises stress of each element of a fine mesh, or a rod's axial stress, may reach `1.5 * 235 / k` \
            next to a weld and `1.7 * 235 / k` elsewhere. Under static loads alone it may reach 80% of that.",
        method: "With dynamic loads `k` is at least 0.78. Elements are taken to be next to a weld unless `at_weld = false`. A \
            corrugation with no lower stool, and what supports it, gets 10% less. The shear stress is raised for the member's \
            `slots`; give `slots 0` if the mesh has them. Elements smaller than 50 mm are not averaged, which is the safe side: \
            give the means as rows if you want them.",
        cure: "Soften the detail, or fit a thicker insert, and run the model again.",
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge_yield(context, member, Mesh::Fine, limits::permissible_local_stress, trace)
    },
};
