use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, assessed, has_stresses, limits};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-yield",
        topic: "yield in the cargo tank model",
        clause: "Table 9.2.1",
        basis: Basis::Unconfirmed,
        requires: "The membrane von Mises stress of each element of the cargo tank model, or a rod's axial stress, may reach a share \
            of the yield stress: 1.0 in structure that is not tight, 0.8 in bottom, inner bottom and transverse bulkheads, and \
            0.9 in other tank boundaries. Under static loads alone it may reach 80% of that.",
        method: "With dynamic loads the yield stress counts up to 315 N/mm2 at openings, toes, heels and other stress \
            concentrations. A corrugation with no lower stool, and what supports it, gets 10% less. A longitudinal bulkhead \
            counts as not tight in a load case with `alike_sides`. A stool takes its bulkhead's limit.\n\n\
            In a web with slots or an opening, the shear stress is first scaled from the modelled to the true shear area \
            (B/2.7.2.4). An element is exempt only with `lugs = true`, if the areas differ by under 20% and its stress is under \
            80% of its limit (B/2.7.2.5). A failure is never excused by a fine mesh's mean (9/2.3.1.4); waive it in that case.",
        cure: "Use a stronger steel; or thicken it, and run the model again.",
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge_stresses(context, member, has_stresses(Mesh::Coarse), |patch| {
        patch.worst_stress(
            trace,
            |row, trace| assessed(patch, row, trace),
            |row, trace| limits::permissible_stress(patch, row, trace),
        )
    })
}
