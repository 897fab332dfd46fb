//! A check as a row of a report.

use scantling_hull::model::Ship;
use scantling_hull::units::tidy;
use scantling_rules::{Limit, Member, Verdict, edition_name};
use serde::Serialize;

use super::lines::in_member_order;
use crate::analysis::{Analysis, Placed};
use crate::plain::headed_table;
use crate::views::standing::columns;

#[derive(Serialize)]
pub struct CheckRow {
    pub rule: &'static str,
    pub edition: Option<&'static str>,
    pub clause: &'static str,
    pub member: String,
    pub status: &'static str,
    /// `None` when it is not checked, and where words are compared, as grades are.
    pub required: Option<f64>,
    pub offered: Option<f64>,
    pub unit: Option<&'static str>,
    pub utilisation: Option<f64>,
    pub basis: &'static str,
    pub limit: Option<&'static str>,
    pub required_text: Option<String>,
    pub offered_text: Option<String>,
    pub load_case: Option<String>,
    /// Of an FE model.
    pub element: Option<u32>,
    pub message: String,
    /// Why it is waived.
    pub waiver: Option<String>,
    pub file: String,
    pub line: usize,
    #[serde(skip)]
    utilisation_text: Option<String>,
    #[serde(skip)]
    columns: Option<([String; 2], bool)>,
    #[serde(skip)]
    pub section: Option<usize>,
}

/// The ship's members, then each section's.
pub fn members_in_order(analysis: &Analysis, ship: &Ship) -> Vec<(Option<usize>, Member)> {
    let of_sections =
        analysis.section_models().into_iter().enumerate().flat_map(|(index, section)| {
            Member::of_section(section).into_iter().map(move |member| (Some(index), member))
        });
    Member::of_ship(ship).map(|member| (None, member)).chain(of_sections).collect()
}

impl CheckRow {
    /// Member by member.
    pub fn all(analysis: &Analysis, ship: &Ship) -> Vec<CheckRow> {
        in_member_order(analysis, ship).into_iter().map(|placed| CheckRow::new(analysis, ship, placed)).collect()
    }

    pub fn new(analysis: &Analysis, ship: &Ship, Placed { section: index, check }: Placed) -> CheckRow {
        let (section, verdict) = (analysis.section(index), check.verdict());
        let numeric = check.numeric_verdict();
        let finite = |value: f64| value.is_finite().then(|| tidy(value));
        let (required_text, offered_text) = verdict.map(|verdict| verdict.texts().into()).unzip();
        let location = analysis.locate(check.span(ship, section));
        let file = analysis.file(location.file);
        let (row, case) = (check.row(section), verdict.and_then(|verdict| verdict.case).map(|case| case.to_string()));
        CheckRow {
            rule: check.rule.id,
            edition: check.rule.edition.map(edition_name),
            clause: check.clause(),
            member: check.member.name(ship, section),
            status: check.status().word(),
            required: numeric.and_then(|verdict| finite(verdict.required)),
            offered: numeric.and_then(|verdict| finite(verdict.offered)),
            unit: numeric.map(|verdict| verdict.unit),
            utilisation: verdict.map(|verdict| verdict.utilisation),
            basis: check.basis.word(),
            limit: verdict.map(|verdict| if verdict.limit == Limit::AtMost { "at_most" } else { "at_least" }),
            required_text,
            offered_text,
            load_case: [row.map(|row| format!("{}, element {}", row.case().name, row.element())), case]
                .into_iter()
                .flatten()
                .reduce(|a, b| format!("{a}, {b}")),
            element: row.map(|row| row.element()),
            message: check.message(ship, section),
            waiver: check.waiver.as_ref().map(|waiver| waiver.reason.clone()),
            file: file.path.display().to_string(),
            line: file.line_of(location.range.start()) + 1,
            utilisation_text: numeric.map(Verdict::utilisation_text),
            columns: verdict.map(columns),
            section: index,
        }
    }

    pub fn table<'a>(rows: impl IntoIterator<Item = &'a CheckRow>) -> Vec<String> {
        let head =
            ["Member", "Rule", "Clause", "Status", "Required", "Offered", "Util.", "Basis", "Load case or remark"];
        headed_table(head, rows.into_iter().map(CheckRow::cells))
    }

    fn cells(&self) -> [String; 9] {
        let or_dash = |text: &Option<String>| text.clone().unwrap_or_else(|| "-".into());
        let ([required, offered], at_most) = self.columns.clone().unwrap_or((["-".into(), "-".into()], false));
        let remark = if self.utilisation.is_some() { self.load_case.as_deref() } else { Some(&*self.message) };
        [
            self.member.clone(),
            self.rule.into(),
            self.clause.into(),
            if self.status == "fail" { "FAIL".into() } else { self.status.replace('_', " ") },
            if at_most { format!("max {required}") } else { required },
            offered,
            or_dash(&self.utilisation_text),
            self.basis.into(),
            remark.unwrap_or_default().into(),
        ]
    }
}
