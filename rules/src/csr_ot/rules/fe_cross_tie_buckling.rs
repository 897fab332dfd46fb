use scantling_hull::fe::{Row, ZoneKind};
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::{Field, Mesh};

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, compression, has_stresses, limits};
use crate::fe::average::{by_case, spread, weighted};
use crate::fe::{is_static, lacks};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-cross-tie-buckling",
        topic: "buckling as a strut under the FE stresses",
        clause: "B/2.7.3.6",
        basis: Basis::Cross,
        requires: "The mean axial compression at the middle of a cross tie may reach 0.75 of its critical stress, or 0.65 under \
            static loads alone.",
        method: "The elements of a `strut` are weighted by the area of their cross-sections, with tension as zero. The critical \
            stress is that of `cross-tie-buckling`.",
        cure: "Widen or thicken the flanges, and run the model again.",
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge_stresses(context, member, has_stresses(Mesh::Coarse), |patch| {
        let Some(web) = context.web(patch.structure()).filter(|web| matches!(web.primary.kind, PrimaryKind::CrossTie)) else { return Ok(None) };
        if !matches!(patch.zone.kind, ZoneKind::Strut(_)) {
            let is_covered = patch.shares_its_item_with(|_, zone| matches!(zone.kind, ZoneKind::Strut(_)));
            return if is_covered { Ok(None) } else { Err(Gap::new(Cause::MissingInput, "no `strut` gives the elements at its middle")) };
        }
        let (axes, cases) = (patch.axes()?, by_case(patch.rows())?);
        let area = |row: Row| match row.axial() {
            Some(_) => row.get(Field::SectionArea).ok_or_else(|| lacks(row, "`section_area`")),
            None => {
                let sizes = row.membrane().and(row.sides()).zip(row.get(Field::Thickness));
                sizes.map(|(sides, t)| axes(sides)[1] * t).ok_or_else(|| lacks(row, "stresses, sides or `thickness`"))
            }
        };
        let mut means = Vec::new();
        for rows in &cases {
            if 1000.0 * max(spread(rows)[0], spread(rows)[1]) > web.built.web_height + web.built.flange_breadth {
                return Err(Gap::new(Cause::MissingInput, "its elements lie too far apart to be one cross-section of one tie"));
            }
            let weighed: Vec<_> = rows.iter().map(|&row| Ok((compression(axes, row), area(row)?))).collect::<Result<_, Gap>>()?;
            means.push((rows[0], weighted(weighed.into_iter())));
        }
        let (_, sig_cr) = super::cross_tie_buckling::capacity(context, &web, trace);
        Ok(trace.worst(means, Verdict::score, |(row, stress), trace| {
            lookup!(trace, Text, "B/2.7.3.6", sig_av: "N/mm2" = stress, "mean compression at mid span, load case {}", row.case().name);
            step!(trace, Cross, "10/3.5.1.1", eta: "" = sig_av / sig_cr);
            let allowed = limits::CROSS_TIES.against_buckling(patch, is_static(row), trace);
            Some(patch.found_around(row, Verdict::at_most("a buckling utilisation", allowed, eta, "")))
        }))
    })
}
