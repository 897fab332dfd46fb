//! The moment-curvature curves of a section.

use scantling_hull::wording::significant;

use super::along::MEGA;
use super::chart::{Chart, Series};
use crate::analysis::SectionAnalysis;

pub fn chart(checked: &SectionAnalysis) -> Option<Chart> {
    let curves = checked.checker.moment_curvature()?;
    let verdict = checked.checks().find(|check| check.rule.id == "ultimate-strength").and_then(|check| check.verdict());
    let mut series = Vec::new();
    for (curve, (name, sign)) in curves.iter().zip([("sagging", -1.0), ("hogging", 1.0)]) {
        let signed = |[curvature, moment]: [f64; 2]| [sign * 1000.0 * curvature, sign * MEGA * moment];
        let labelled = |kind, name, moment: f64, points| Series {
            label: Some(format!("{name} {}", significant(MEGA * moment, 4))),
            ..Series::line(kind, points)
        };
        series.push(Series::line("total", curve.points.iter().copied().map(signed).collect()));
        series.push(Series { dotted: true, ..labelled("capacity", name, curve.peak[1], vec![signed(curve.peak)]) });
        // The check offers the peak of the curve that governs.
        if let Some(verdict) = verdict.filter(|verdict| verdict.offered == curve.peak[1]) {
            let ends = [-0.9, 1.0].map(|share| signed([share * curve.peak[0], verdict.required]));
            let kind = if verdict.passes() { "required" } else { "required unmet" };
            series.push(Series::line(kind, ends.into()));
            series.push(labelled(
                kind,
                "required",
                verdict.required,
                vec![signed([-0.45 * curve.peak[0], verdict.required])],
            ));
        }
    }
    Some(Chart::new("Moment against curvature".into(), ["Curvature, 1/km".into(), "MNm, hogging up".into()], series))
}
