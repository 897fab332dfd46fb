use scantling_hull::fe::ZoneKind;
use scantling_hull::model::{Duty, Item};
use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_bc::fe::{MODELLING, allowable_stress};
use crate::fe::{Found, Patch, has_stresses, in_words};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-screening",
        topic: "its need of a fine mesh",
        clause: "7/3/2.1.1",
        basis: Basis::Cross,
        requires: "Where the cargo hold model has more than 95% of the allowable stress, these need a fine mesh: transverse primary \
            members and side frames, the joints of the lower stool, the hopper knuckle, and the deck at hatch corners. With \
            orthotropic elements they always need one, and so does any other place above 85%.",
        method: "Transverse webs, side frames, their brackets and lower stools count as listed. The inner bottom, girders, the \
            slopes, the deck and corrugations are listed only at their joints, so above 95% they ask for `listed_detail`. The \
            rules refine only the most stressed of each kind: give the others `listed_detail false`. With `refined_in`, the \
            fine mesh decides.",
        cure: "Analyse it with a fine mesh, and name that model in `refined_in` of its `elements`; or lower its stress.",
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge_stresses(context, member, has_stresses(Mesh::Coarse), |patch| judge(patch, trace))
    },
};

/// Whether 7/3 Table 1 lists it. `None` where that depends on the place.
fn is_listed(patch: &Patch) -> Option<bool> {
    let section = patch.net.section;
    patch.zone.listed_detail.or(match patch.item {
        _ if patch.corrugation().is_some() => None,
        Item::Group(group) => Some(section[group].frames().is_some()),
        Item::Strake(strake) => match section[section[strake].panel].role {
            Role::InnerBottom | Role::Girder | Role::Hopper | Role::Topside | Role::Deck => None,
            _ => Some(false),
        },
        Item::Part(part) => Some(match section[part].duty {
            Duty::Primary { .. } | Duty::Bracket { .. } | Duty::FrameBracket { .. } => true,
            Duty::Shelf { upper, .. } | Duty::StoolSides { upper, .. } => !upper,
            _ => false,
        }),
    })
}

fn judge(patch: &Patch, trace: &mut Trace) -> Found {
    let (listed, orthotropic) = (is_listed(patch), patch.model.orthotropic);
    let clause = if orthotropic { "7/3/2.1.2" } else { "7/3/2.1.1" };
    if patch.zone.refined_in.is_some() {
        return patch.refined();
    } else if listed == Some(true) && orthotropic {
        return Ok(Some(
            in_words(["a fine mesh analysis", "a listed detail of an orthotropic model"], false).citing(clause),
        ));
    } else if listed == Some(false) && !orthotropic {
        return Ok(None);
    }
    let found = patch.worst_stress(
        trace,
        |row, trace| patch.always_corrected(row, trace),
        |row, trace| {
            let sig_all = allowable_stress(patch, row, trace);
            lookup!(trace, Text, clause, share: "" = if orthotropic { 0.85 } else { 0.95 }, "the most that needs no fine mesh");
            step!(trace, Text, clause, sig_max: "N/mm2" = share * sig_all);
            sig_max
        },
    );
    // `fe-yield` reports rows that have no stresses.
    let Ok(Some(verdict)) = found else { return Ok(None) };
    if !verdict.passes() && listed.is_none() && !orthotropic && matches!(patch.zone.kind, ZoneKind::Elements) {
        let gap = patch.asking("listed_detail");
        return Err(Gap {
            reason: format!("{}, since it has over 95% of its allowable stress", gap.reason).into(),
            ..gap
        });
    }
    Ok(Some(Verdict { quantity: "an unrefined stress", ..verdict }.citing(clause)))
}
