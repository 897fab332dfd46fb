use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_bc::fe::MODELLING;
use crate::fe::agreement;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: agreement::ID,
        topic: "agreement with the FE model",
        clause: "7/1/1.4.1",
        requires: "Both the cargo hold model and a refined one must have the design's sizes, less half the corrosion addition \
            and any owner's extra.",
        method: agreement::METHOD,
        cure: agreement::CURE,
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge(context, member, |model, _| model.mesh != Mesh::VeryFine, |patch| patch.agreement(trace))
    },
};
