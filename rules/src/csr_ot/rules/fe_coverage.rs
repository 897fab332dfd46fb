use scantling_hull::fe::ZoneKind;

use super::prelude::*;
use crate::fe::coverage;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-coverage",
        topic: "all of its FE results",
        clause: "9/2.2.5.2",
        requires: "Every element of the middle tank must be assessed in every load case, and so must those beyond its bulkheads \
            as far as their stringers and buttresses reach.",
        method: coverage::METHOD,
        cure: coverage::CURE,
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, _| coverage::judge(context, member, |kind| !matches!(kind, ZoneKind::Deflection(_))),
};
