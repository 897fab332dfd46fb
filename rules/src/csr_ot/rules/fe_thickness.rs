use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_ot::fe::MODELLING;
use crate::fe::agreement;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: agreement::ID,
        topic: "agreement with the FE model",
        clause: "B/2.2.1.5",
        requires: "The FE model must have the sizes of the design, without the owner's extra: less half the corrosion addition in \
            the cargo tank model, and less all of it in a fine mesh (B/3.2.1.5).",
        method: agreement::METHOD,
        cure: agreement::CURE,
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge(context, member, |model, _| model.mesh != Mesh::VeryFine, |patch| patch.agreement(trace))
    },
};
