//! The report as tables to read or print.

use scantling_hull::wording::{significant, trimmed};
use scantling_rules::Basis;

use super::Report;
use super::checks::CheckRow;
use super::remark::Remark;
use super::sections::{Girder, MemberRow, SectionValues};
use crate::plain::{counted, headed_table, indented, page, table};

const FIGURES: usize = 5;

pub fn render(report: &Report) -> String {
    let mut lines = vec![report.summary.title(), format!("Made by {}. {}", report.program, report.notice)];
    let mut part = |heading: &str, body: Vec<String>| {
        if !body.is_empty() {
            lines.extend([String::new(), heading.to_owned()]);
            lines.extend(indented(body));
        }
    };
    let listed = |remarks: &[Remark]| remarks.iter().map(Remark::to_string).collect();
    let errors = counted(report.text_errors.len(), "error");
    part(&format!("INCOMPLETE: the text has {errors}, so do not rely on this report"), listed(&report.text_errors));
    part("Summary", report.summary.lines());
    part("Warnings about the text", listed(&report.text_warnings));
    part("Waivers", waivers(report));
    part("Inputs", inputs(report));
    let checks_of = |section| CheckRow::table(report.checks.iter().filter(|row| row.section == section));
    part("Checks of the ship", checks_of(None));
    for (index, section) in report.sections.iter().enumerate() {
        part(&format!("Section {}", section.name), section_values(section));
        part(&format!("Checks of section {}", section.name), checks_of(Some(index)));
    }
    part("Scantlings and corrosion (for a profile, the thicknesses are its web's)", MemberRow::table(&report.members));
    part("Basis", table(Basis::ALL.map(|basis| [basis.word().into(), basis.meaning().into()])));
    page(lines)
}

fn waivers(report: &Report) -> Vec<String> {
    let waived =
        report.checks.iter().filter_map(|row| Some([row.member.clone(), row.rule.into(), row.waiver.clone()?]));
    headed_table(["Member", "Rule", "Reason"], waived)
}

fn inputs(report: &Report) -> Vec<String> {
    let rows = report.inputs.iter().map(|input| {
        [input.of.clone(), input.name.into(), input.text.clone(), if input.given { "given" } else { "default" }.into()]
    });
    headed_table(["Of", "Property", "Value", "Source"], rows)
}

fn show(value: Option<f64>, unit: &str) -> String {
    value
        .filter(|value| value.is_finite())
        .map_or("-".into(), |value| format!("{} {unit}", significant(value, FIGURES)))
}

/// Name, gross and net50.
pub fn properties(section: &SectionValues) -> [[String; 3]; 7] {
    let girder = |name: &str, unit, read: fn(&Girder) -> f64| {
        [name.into(), show(Some(read(&section.gross)), unit), show(section.net50.as_ref().map(read), unit)]
    };
    let moment = |name: &str, value| match section.net50 {
        Some(_) => [name.into(), "-".into(), show(value, "kNm")],
        None => [name.into(), show(value, "kNm"), "-".into()],
    };
    let ultimate = section.ultimate.as_ref();
    [
        girder("Area", "m2", |girder| girder.area),
        girder("Neutral axis above base", "m", |girder| girder.neutral_axis),
        girder("Inertia, vertical bending", "m4", |girder| girder.inertia),
        girder("Inertia, horizontal bending", "m4", |girder| girder.inertia_horizontal),
        moment("Plastic moment", section.plastic_moment),
        moment("Ultimate moment, sagging", ultimate.map(|moments| moments.sagging)),
        moment("Ultimate moment, hogging", ultimate.map(|moments| moments.hogging)),
    ]
}

fn section_values(section: &SectionValues) -> Vec<String> {
    let mut lines = vec![format!(
        "At x = {} m, with {} and {} of steel.",
        trimmed(section.x, 3),
        counted(section.longitudinals, "longitudinal"),
        show(Some(section.steel_per_metre), "t/m")
    )];
    lines.extend(section.incomplete.then(|| "Some of its steel could not be read, so these values are wrong.".into()));
    lines.extend(headed_table(["", "Gross", "Net50"], properties(section)));
    lines
}
