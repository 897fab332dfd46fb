//! The tables of checks.

use scantling_hull::model::Ship;
use scantling_hull::problem::Severity;
use scantling_rules::{Basis, Cause, Check, Status};
use serde::Serialize;

use super::calculations::{Calculations, Link};
use super::fingerprint;
use crate::analysis::{Analysis, Placed};
use crate::report::checks::CheckRow;
use crate::report::lines::{gathered, in_member_order, owner, runs};
use crate::views::standing::{Tally, by_gravity, columns, worst};

/// The checks of one rule on one statement's members that came out alike.
pub struct Line<'a> {
    pub worst: Placed<'a>,
    pub all: Vec<Placed<'a>>,
}

/// Member by member.
pub fn lines<'a>(analysis: &'a Analysis, ship: &Ship) -> Vec<Line<'a>> {
    let key = |&placed @ Placed { check, .. }: &Placed<'a>| {
        let reasons = (check.gap().map(|gap| &*gap.reason), check.waiver.as_ref().map(|waiver| &*waiver.reason));
        (owner(analysis, placed), check.rule.id, status(check), reasons)
    };
    gathered(in_member_order(analysis, ship), key)
        .into_iter()
        .filter_map(|all| Some(Line { worst: worst(all.iter().copied())?, all }))
        .collect()
}

/// As the page words it. A failure that `check` gives as a warning says so.
fn status(check: &Check) -> &'static str {
    match check.status() {
        Status::Fail if check.severity() == Some(Severity::Error) => "FAIL",
        Status::Fail => "FAIL (warning)",
        Status::NotChecked => "not checked",
        other => other.word(),
    }
}

#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub analysis: &'a Analysis,
    pub ship: &'a Ship,
    pub lines: &'a [Line<'a>],
    pub calculations: &'a Calculations,
}

#[derive(Serialize)]
pub struct Row {
    member: String,
    /// Without its section.
    within: String,
    /// How many members it stands for.
    count: usize,
    rule: &'static str,
    clause: &'static str,
    /// What is compared, as in "net section modulus".
    quantity: &'static str,
    required: Option<String>,
    offered: Option<String>,
    utilisation: Option<String>,
    /// For sorting: the worse, the greater.
    gravity: String,
    status: &'static str,
    tone: &'static str,
    basis: Option<&'static str>,
    /// The load case, or why there is no verdict.
    remark: String,
    waiver: Option<String>,
    /// File and line.
    source: String,
    link: Option<Link>,
}

/// What a reader looks for first.
#[derive(Serialize)]
pub struct Findings {
    failures: Vec<Row>,
    rules: Vec<RuleRow>,
    omissions: Vec<Omission>,
    waivers: Vec<Row>,
}

#[derive(Serialize)]
struct RuleRow {
    passed: usize,
    failed: usize,
    waived: usize,
    not_checked: usize,
    /// The worst that has a verdict, if any has.
    governing: Row,
}

/// Checks of one rule that were not made, all for one reason.
#[derive(Serialize)]
struct Omission {
    /// `None` for those that wait for an error to be mended, whatever their rule.
    rule: Option<&'static str>,
    reason: String,
    count: usize,
    members: Vec<String>,
}

#[derive(Serialize)]
pub struct BasisRow {
    word: &'static str,
    meaning: &'static str,
    count: usize,
}

impl<'a> Tables<'a> {
    fn name(&self, placed: Placed) -> String {
        placed.check.member.name(self.ship, self.analysis.section(placed.section))
    }

    pub fn row(&self, Line { worst: placed, all }: &Line) -> Row {
        let (check, verdict) = (placed.check, placed.check.verdict());
        let CheckRow { member, load_case, file, line, .. } = CheckRow::new(self.analysis, self.ship, *placed);
        let section = self.analysis.section(placed.section).map_or("ship", |section| &section.name);
        let compared = verdict.map(columns);
        let numeric = placed.check.numeric_verdict();
        let quantity = verdict.map_or("", |verdict| verdict.quantity);
        let rank = [Status::Pass, Status::NotChecked, Status::Waived, Status::Fail]
            .iter()
            .position(|&own| own == check.status());
        Row {
            within: member.strip_prefix(section).and_then(|rest| rest.strip_prefix('/')).unwrap_or(&member).to_owned(),
            member,
            count: all.len(),
            rule: check.rule.id,
            clause: check.clause(),
            quantity: quantity.strip_prefix("a ").or(quantity.strip_prefix("an ")).unwrap_or(quantity),
            required: compared
                .clone()
                .map(|([limit, _], at_most)| if at_most { format!("≤\u{a0}{limit}") } else { limit }),
            offered: compared.map(|([_, offered], _)| offered),
            utilisation: numeric.map(|verdict| verdict.utilisation_text()),
            gravity: format!("{:.4}", 100.0 * rank.unwrap_or(0) as f64 + numeric.map_or(0.0, |own| own.utilisation)),
            status: status(check),
            tone: check.status().word(),
            basis: verdict.map(|_| check.basis.word()),
            remark: check.gap().map_or(load_case.unwrap_or_default(), |gap| gap.reason.to_string()),
            waiver: check.waiver.as_ref().map(|waiver| waiver.reason.clone()),
            source: format!("{}:{line}", fingerprint::shown(self.analysis, file.as_ref())),
            link: self.calculations.link(*placed),
        }
    }

    fn rows(&self, wanted: impl Fn(Placed) -> bool) -> Vec<Row> {
        self.lines.iter().filter(|line| wanted(line.worst)).map(|line| self.row(line)).collect()
    }

    pub fn of_section(&self, section: Option<usize>) -> Vec<Row> {
        self.rows(|placed| placed.section == section)
    }

    pub fn findings(&self) -> Findings {
        let mut failures: Vec<&Line> =
            self.lines.iter().filter(|line| line.worst.check.status() == Status::Fail).collect();
        failures.sort_by(|a, b| by_gravity(&b.worst, &a.worst));
        Findings {
            failures: failures.into_iter().map(|line| self.row(line)).collect(),
            rules: self.rules(),
            omissions: self.omissions(),
            waivers: self.rows(|placed| placed.check.status() == Status::Waived),
        }
    }

    fn rules(&self) -> Vec<RuleRow> {
        let row = |lines: Vec<&Line>| {
            let Tally { passed, failed, waived, not_checked } =
                Tally::of(lines.iter().flat_map(|line| &line.all).map(|placed| placed.check));
            let governing = self.row(governing(lines.iter().copied()).unwrap_or(lines[0]));
            RuleRow { passed, failed, waived, not_checked, governing }
        };
        gathered(self.lines, |line| line.worst.check.rule.id).into_iter().map(row).collect()
    }

    fn omissions(&self) -> Vec<Omission> {
        let unchecked = self.lines.iter().filter(|line| line.worst.check.status() == Status::NotChecked);
        let gaps = unchecked.flat_map(|line| &line.all).filter_map(|&placed| {
            let gap = placed.check.gap()?;
            Some((((gap.cause != Cause::Unreadable).then_some(placed.check.rule.id), &*gap.reason), self.name(placed)))
        });
        let omission = |same: Vec<((Option<&'static str>, &str), String)>| {
            let (rule, reason) = same[0].0;
            let members = gathered(same.iter().map(|(_, name)| name.as_str()), |&name| name);
            let members = runs(members.into_iter().map(|repeated| repeated[0]));
            Omission { rule, reason: reason.to_owned(), count: same.len(), members }
        };
        gathered(gaps, |&(key, _)| key).into_iter().map(omission).collect()
    }

    pub fn bases(&self) -> [BasisRow; 4] {
        let judged = || self.analysis.checks().map(|placed| placed.check).filter(|check| check.verdict().is_some());
        Basis::ALL.map(|basis| BasisRow {
            word: basis.word(),
            meaning: basis.meaning(),
            count: judged().filter(|check| check.basis == basis).count(),
        })
    }
}

/// The first of the worst that have a verdict.
pub fn governing<'a, 'b>(lines: impl IntoIterator<Item = &'b Line<'a>>) -> Option<&'b Line<'a>> {
    let judged = lines.into_iter().filter(|line| line.worst.check.verdict().is_some());
    judged.min_by(|a, b| by_gravity(&b.worst, &a.worst))
}
