use scantling_hull::fe::ZoneKind;

use super::prelude::*;
use crate::fe::coverage;
use crate::fe::panels::is_plating;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-coverage",
        topic: "all of its FE results",
        clause: "7/2/3.1.1",
        requires: "Every element of the middle hold and its bulkheads must be assessed in every load case.",
        method: coverage::METHOD,
        cure: coverage::CURE,
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, _| {
        coverage::judge(context, member, |kind| is_plating(kind) || matches!(kind, ZoneKind::Deflection(_)))
    },
};
