use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, has_stresses};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-size",
        topic: "the size of its fine mesh",
        clause: "B/3.2.1.3",
        requires: "The elements of a fine mesh zone may be at most 50 by 50 mm. A coarser mesh hides the peak stress that the higher \
            limits allow for.",
        method: "The longer side of every plate element that is tied in a model with `mesh = fine` is checked.",
        cure: "Refine the mesh; or `ignore` the elements outside the fine mesh zone.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge(context, member, has_stresses(Mesh::Fine), |patch| {
            lookup!(trace, Text, "B/3.2.1.3", l_max: "mm" = 50.0, "largest side in a fine mesh zone");
            patch.largest_element(l_max, trace)
        })
    },
};
