use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_h::fe::MODELLING;
use crate::fe::agreement;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: agreement::ID,
        topic: "agreement with the FE model",
        clause: "3/2",
        basis: Basis::Unconfirmed,
        requires: "The FE model must have the sizes of the design, less half the corrosion addition and any owner's extra.",
        method: agreement::METHOD,
        cure: agreement::CURE,
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge(context, member, |model, _| model.mesh != Mesh::VeryFine, |patch| patch.agreement(trace))
    },
};
