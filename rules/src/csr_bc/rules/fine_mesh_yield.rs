use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_bc::fe::{MODELLING, allowable_stress};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-yield",
        topic: "yield in the fine mesh",
        clause: "7/3/3.1.1",
        basis: Basis::Cross,
        requires: "In a refined area, each element's membrane von Mises stress or axial stress may reach `280 / k`.",
        method: "Elements that are much smaller than a quarter of the spacing are not averaged, which is the safe side: give the \
            means as rows if you want them. The shear stress is raised for the member's `slots`, unless `slots 0` says that the \
            mesh has them.",
        cure: "Soften the detail, or fit a thicker insert, and run the model again.",
        ..FE_RULE
    },
    judge: |context, member, trace| MODELLING.judge_yield(context, member, Mesh::Fine, allowable_stress, trace),
};
