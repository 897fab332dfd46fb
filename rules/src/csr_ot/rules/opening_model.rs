use scantling_hull::fe::{Opening, ZoneKind};
use scantling_hull::model::{Duty, Item};
use scantling_hull::schema::{Mesh, ProfilePart, Representation};

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, has_stresses, proportions, representation};
use crate::fe::agreement::THICKNESS_TOLERANCE;
use crate::fe::{Found, Patch, lacks};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "opening-model",
        topic: "how its openings are modelled",
        clause: "Table B.2.2",
        basis: Basis::Unconfirmed,
        requires: "An opening in a web may be left out of the cargo tank model only if `h_0 / h < 0.35` and `g_0 < 1.2`. From \
            `h_0 / h = 0.5` or `g_0 = 2` its geometry must be modelled. In between, the web takes a mean thickness: \
            `t_w (h - h_0) / h`, divided by `g_0` once that reaches 1.2.",
        method: "The geometry may always be modelled instead, but the hole must then enclose the whole opening. With a mean \
            thickness, the thinnest of the opening's elements must have it. A member that has an `opening` in the design, but \
            no `web_opening` in any model, is not checked.",
        cure: "Model the opening as the table asks, and run the model again.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge(context, member, has_stresses(Mesh::Coarse), |patch| {
        match patch.zone.opening().zip(patch.zone.web) {
            Some((opening, web)) => verdict(patch, opening, web.height, trace),
            None if has_undescribed_opening(patch) => Err(Gap::new(
                Cause::MissingInput,
                "the design has an opening in it, but no `web_opening` describes one",
            )),
            None => Ok(None),
        }
    })
}

fn has_undescribed_opening(patch: &Patch) -> bool {
    let section = patch.net.section;
    let (has_opening, neighbours) = match patch.item {
        Item::Strake(strake) => (
            section[section[strake].panel].openings > 0.0,
            section.strakes_of(section[strake].panel).map(Item::Strake).collect(),
        ),
        Item::Part(part) => (
            matches!(section[part].duty, Duty::Primary { primary, stretch: None } if !section[primary].openings.is_empty()),
            vec![patch.item],
        ),
        Item::Group(_) => (false, Vec::new()),
    };
    let is_described =
        neighbours.into_iter().flat_map(|item| section.fe.zones_on(item)).any(|zone| zone.opening().is_some());
    has_opening && !is_described && matches!(patch.zone.kind, ZoneKind::Elements) && patch.zone.part == ProfilePart::Web
}

fn verdict(patch: &Patch, opening: &Opening, h: f64, trace: &mut Trace) -> Found {
    let required = representation(proportions(opening, h, trace));
    let words = [
        ["no modelling", "a mean thickness", "its geometry"][required as usize],
        ["left out of the model", "modelled by a mean thickness", "modelled by its geometry"]
            [opening.modelled as usize],
    ];
    let kind = Verdict {
        words: Some(words),
        ..Verdict::at_least("", f64::from(required as u8 + 1), f64::from(opening.modelled as u8 + 1), "")
    };
    let detail = match opening.modelled {
        _ if !kind.passes() => return Ok(Some(kind)),
        Representation::LeftOut => return Ok(Some(kind)),
        Representation::Geometry => {
            let sizes = [
                ("a modelled height", opening.height, opening.hole[0]),
                ("a modelled length", opening.length, opening.hole[1]),
            ];
            sizes
                .into_iter()
                .map(|(quantity, own, hole)| Verdict::at_least(quantity, own, hole, "mm"))
                .find(|verdict| !verdict.passes())
        }
        Representation::MeanThickness => {
            if let Some(row) = patch.rows().find(|&row| patch.thickness_of(row).is_none()) {
                return Err(lacks(row, "`thickness`"));
            }
            let share = (MODELLING.mean_share)(opening, h, trace);
            input!(trace, t_w: "mm" = patch.scantling().size.thickness() - patch.net.loss(patch.structure(), 0.5), "net50 thickness of the web");
            step!(trace, Unconfirmed, "Table B.2.2", t_mean: "mm" = share * t_w);
            let thinnest = patch.zone_rows().filter_map(|row| patch.thickness_of(row)).reduce(f64::min);
            thinnest
                .filter(|&t| t > t_mean + THICKNESS_TOLERANCE)
                .map(|t| Verdict::at_most("a mean thickness", t_mean, t, "mm"))
        }
    };
    Ok(Some(detail.unwrap_or(kind)))
}
