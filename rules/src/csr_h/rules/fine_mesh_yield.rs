use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_h::fe::{MODELLING, permissible_stress};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-yield",
        topic: "yield in the fine mesh",
        clause: "7/3/6",
        basis: Basis::Cross,
        requires: "In a fine mesh, an element's membrane von Mises stress or a rod's axial stress may reach 1.5 times `235 / k` \
            next to a weld, and 1.7 times elsewhere. Static loads alone get 80% of that.",
        method: "Elements are taken to be next to a weld unless `at_weld = false`. The 20% that a detail earns by passing a very \
            fine mesh fatigue analysis is not given. Elements smaller than 50 mm are not averaged, which is the safe side.",
        cure: "Soften the detail, or fit a thicker insert, and run the model again.",
        ..FE_RULE
    },
    judge: |context, member, trace| MODELLING.judge_yield(context, member, Mesh::Fine, permissible_stress, trace),
};
