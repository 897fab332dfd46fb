//! The few lines that say how a ship stands.

use std::collections::{HashMap, HashSet};

use scantling_hull::model::Ship;
use scantling_rules::{Cause, Member, Status, edition_name, edition_of};
use serde::Serialize;

use super::lines::owner;
use crate::analysis::{Analysis, Placed};
use crate::plain::{self, counted, indented, table};
use crate::settings::Effects;
use crate::views::standing::Tally;

const MOST_UTILISED: usize = 3;
const MOST_OMISSIONS: usize = 8;
const MOST_NAMED: usize = 4;
/// Leaves room for the indents within 100 columns.
const WIDEST_LINE: usize = 96;

#[derive(Serialize)]
pub struct Summary {
    pub file: String,
    ship: String,
    edition: Option<&'static str>,
    checks: usize,
    passed: usize,
    pub failed: usize,
    waived: usize,
    pub not_checked: usize,
    omissions: Vec<Omission>,
    most_utilised: Vec<Utilised>,
    steel: Vec<Steel>,
    pub settings: Option<Effects>,
}

/// Checks that were not made, all for one reason.
#[derive(Serialize)]
struct Omission {
    /// `None` for those that wait for an error to be mended, whatever their rule.
    rule: Option<&'static str>,
    /// About the first of them.
    message: String,
    count: usize,
    /// The other compartments that lack the same.
    #[serde(skip)]
    likewise: Vec<String>,
}

#[derive(Serialize)]
struct Utilised {
    member: String,
    rule: &'static str,
    utilisation: f64,
    #[serde(skip)]
    shown: String,
}

#[derive(Serialize)]
struct Steel {
    section: String,
    steel_per_metre: f64,
    /// Some of the section's steel could not be read.
    incomplete: bool,
}

impl Summary {
    pub fn new(analysis: &Analysis, ship: &Ship) -> Summary {
        let Tally { passed, failed, waived, not_checked } = Tally::of(analysis.checks().map(|placed| placed.check));
        let steel = analysis.section_models().into_iter().map(|section| Steel {
            section: section.name.clone(),
            steel_per_metre: section.steel_per_metre(),
            incomplete: section.incomplete,
        });
        Summary {
            file: analysis.files[0].path.display().to_string(),
            ship: ship.name.clone(),
            edition: edition_of(ship).map(edition_name),
            checks: analysis.checks().count(),
            passed,
            failed,
            waived,
            not_checked,
            omissions: omissions(analysis, ship),
            most_utilised: most_utilised(analysis, ship),
            steel: steel.collect(),
            settings: Effects::on(analysis),
        }
    }

    pub fn title(&self) -> String {
        let about: Vec<&str> = [self.ship.as_str(), self.edition.unwrap_or_default()]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect();
        if about.is_empty() { self.file.clone() } else { format!("{}: {}", self.file, about.join(", ")) }
    }

    pub fn lines(&self) -> Vec<String> {
        let Summary { passed, failed, waived, not_checked, .. } = self;
        let checks = counted(self.checks, "check");
        let mut lines =
            vec![format!("{checks}: {passed} passed, {failed} failed, {waived} waived, {not_checked} not checked")];
        let mut list = |heading: &str, items: Vec<String>| {
            lines.extend((!items.is_empty()).then(|| heading.to_owned()));
            lines.extend(indented(items));
        };
        let mut omitted: Vec<String> =
            self.omissions.iter().take(MOST_OMISSIONS).flat_map(|omission| wrapped(&omission.line())).collect();
        let unlisted: usize = self.omissions.iter().skip(MOST_OMISSIONS).map(|omission| omission.count).sum();
        omitted.extend((unlisted > 0).then(|| format!("and {unlisted} more, which `scantling report` lists")));
        list("Not checked:", omitted);
        list("Settings:", self.settings.iter().flat_map(Effects::lines).flat_map(|line| wrapped(&line)).collect());
        let utilised = self.most_utilised.iter().map(|top| [top.shown.clone(), top.member.clone(), top.rule.into()]);
        list("Most utilised:", table(utilised));
        let steel = self.steel.iter().map(|steel| {
            let caveat = if steel.incomplete { ", without what could not be read" } else { "" };
            [steel.section.clone(), format!("{:.2} t/m{caveat}", steel.steel_per_metre)]
        });
        let in_one_run = || wrapped(&steel.clone().map(|cells| cells.join(" ")).collect::<Vec<_>>().join("; "));
        list("Steel:", if self.steel.len() > MOST_OMISSIONS { in_one_run() } else { table(steel.clone()) });
        lines
    }
}

fn wrapped(text: &str) -> Vec<String> {
    plain::wrapped(text, WIDEST_LINE, "  ")
}

impl Omission {
    fn line(&self) -> String {
        match (self.rule, self.count) {
            (None, count) => format!("{}, until the errors in the text are mended", counted(count, "check")),
            (Some(rule), 1) => format!("{rule}: {}", self.message),
            (Some(rule), _) if (1..=MOST_NAMED).contains(&self.likewise.len()) => {
                format!("{rule}: {} (likewise {})", self.message, self.likewise.join(", "))
            }
            (Some(rule), count) => format!("{rule}: {} (and {} more)", self.message, count - 1),
        }
    }
}

fn omissions(analysis: &Analysis, ship: &Ship) -> Vec<Omission> {
    let (mut omissions, mut places) = (Vec::new(), HashMap::new());
    for Placed { section, check } in analysis.checks().filter(|placed| placed.check.status() == Status::NotChecked) {
        let Some(gap) = check.gap() else { continue };
        let rule = (gap.cause != Cause::Unreadable).then_some(check.rule.id);
        let compartment = if let Member::Compartment(id) = check.member { Some(&ship[id].name) } else { None };
        // A tank's reason starts by naming it.
        let reason = compartment.and(gap.reason.split_once(": ")).map_or(&*gap.reason, |(_, lack)| lack);
        let place = *places.entry((rule, reason)).or_insert_with(|| {
            let message =
                if rule.is_some() { check.message(ship, analysis.section(section)) } else { gap.reason.to_string() };
            omissions.push(Omission { rule, message, count: 0, likewise: Vec::new() });
            omissions.len() - 1
        });
        let omission = &mut omissions[place];
        omission.count += 1;
        omission.likewise.extend(compartment.filter(|_| omission.count > 1).cloned());
    }
    omissions
}

/// A row of stiffeners appears once, so that it does not fill the list. A wrong grade has no degree, and is left out.
fn most_utilised(analysis: &Analysis, ship: &Ship) -> Vec<Utilised> {
    let standing = analysis.checks().filter(|placed| placed.check.status() != Status::Waived);
    let mut ranked: Vec<_> = standing.filter_map(|placed| Some((placed.check.margin_used()?, placed))).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut seen = HashSet::new();
    let distinct = ranked.into_iter().filter_map(|(utilisation, placed @ Placed { section, check })| {
        let section = analysis.section(section);
        let shown = check.numeric_verdict().filter(|_| seen.insert(owner(analysis, placed)))?.utilisation_text();
        Some(Utilised { member: check.member.name(ship, section), rule: check.rule.id, utilisation, shown })
    });
    distinct.take(MOST_UTILISED).collect()
}
