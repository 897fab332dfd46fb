use scantling_hull::fe::{Deflection, FeMember, ZoneKind};
use scantling_hull::schema::Mesh;

use super::prelude::*;

const CLAUSE: &str = "7/2/3.4";

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-deflection",
        topic: "the deflection of the double bottom",
        clause: CLAUSE,
        basis: Basis::Unconfirmed,
        requires: "The bottom may deflect by 1/150 of the length or the breadth of the flat double bottom, whichever is less. That is \
            measured from the line that joins the two bulkheads, without the bending of plates and stiffeners.",
        method: "Each `deflection` of an `fe_model` gives one load case. A section whose cargo hold model has none gets a note.",
        cure: "Deepen the double bottom or add girders, and run the model again.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let fe = &context.section.fe;
    match member {
        Member::Fe(FeMember::Model(id)) if fe.model_ids().find(|&model| fe[model].mesh == Mesh::Coarse) == Some(id) => {
            let is_given = fe[id].doubtful || fe.zones.iter().any(|zone| matches!(zone.kind, ZoneKind::Deflection(_)));
            (!is_given).then(|| Gap::new(Cause::NoMethod, "it has no `deflection`").into())
        }
        Member::Fe(FeMember::Zone(id)) => {
            let ZoneKind::Deflection(Deflection { flat, ends: [w_aft, w_fwd], bottom: w, at }) = fe[id].kind else {
                return None;
            };
            input!(trace, l_i: "mm" = 1000.0 * min(flat[0], flat[1]), "the shorter side of the flat double bottom");
            step!(trace, Text, "answer 334", delta: "mm" = abs(w - w_aft - at * (w_fwd - w_aft)));
            step!(trace, Unconfirmed, CLAUSE, delta_max: "mm" = l_i / 150.0);
            Some(Verdict::at_most("a deflection", delta_max, delta, "mm").into())
        }
        _ => None,
    }
}
