use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_h::fe::MODELLING;
use crate::fe::has_stresses;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-size",
        topic: "the size of its fine mesh",
        clause: "7/3/6",
        requires: "The limits for a fine mesh hold for elements of at most 50 by 50 mm.",
        method: "In a model with `mesh = fine`, it takes the longer side of each plate element that is tied.",
        cure: "Refine the mesh; or `ignore` the elements outside the fine mesh zone.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge(context, member, has_stresses(Mesh::Fine), |patch| {
            lookup!(trace, Text, "7/3/6", l_max: "mm" = 50.0, "the side that the limits are for");
            patch.largest_element(l_max, trace)
        })
    },
};
