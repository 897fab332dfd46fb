use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_bc::fe::{MODELLING, allowable_stress};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-yield",
        topic: "yield in the cargo hold model",
        clause: "7/2/3.2.3",
        basis: Basis::Cross,
        requires: "In the cargo hold model, each element's membrane von Mises stress or axial stress may reach `235 / k`. If the \
            model has orthotropic elements, the limit is `205 / k`.",
        method: "No stresses are averaged, and a fine mesh excuses no failure. In a web with slots or an opening, the shear stress \
            is first scaled from the modelled shear area to the true one. The rules ask for that without a formula.",
        cure: "Use a stronger steel; or thicken it, and run the model again.",
        ..FE_RULE
    },
    judge: |context, member, trace| MODELLING.judge_yield(context, member, Mesh::Coarse, allowable_stress, trace),
};
