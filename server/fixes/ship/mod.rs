//! `fix` and `optimize`: a whole ship sized, written into its text, and checked again from that text.

mod diff;
mod rewrite;
mod spacing;
mod summary;

use std::collections::HashSet;

use scantling_hull::model::Limits;
use scantling_hull::problem::Severity;
use scantling_hull::read::SectionPlan;
use scantling_rules::sizing::{self, Brief, Sizing};
pub use scantling_rules::sizing::{Goal, Progress};
use scantling_rules::{Cause, Checker};

use super::draft::mistakes;
use crate::analysis::{Analysis, Placed};
use crate::diagnostics::{Finding, diagnostics};
pub use diff::diff;

/// What is asked for.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub goal: Goal,
    pub limits: &'a Limits,
    /// Changes only the lines that this section uses.
    pub only: Option<usize>,
    /// Told often what is being done. Once it answers `false`, the work stops.
    pub proceed: &'a dyn Fn(Progress) -> bool,
}

pub struct Resized {
    /// Of the new text, with every check made. Its files are numbered as before.
    pub analysis: Analysis,
    pub sizing: Sizing,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    Cancelled,
    /// The text has errors, so that not all of the ship is checked.
    Mistakes,
    /// As a sentence.
    Because(String),
}

pub fn resize(analysis: &Analysis, job: Job) -> Result<Resized, Refusal> {
    admit(analysis)?;
    let mut resized = size_and_write(analysis, job)?;
    if job.goal == Goal::Optimize && job.limits.choose_spacing {
        resized = spacing::choose(analysis, resized, job)?;
    }
    // `fix` may have to trade a failure that it can cure for one that it cannot, and then lists that one.
    let added = added_findings(analysis, &resized.analysis);
    match added.first() {
        Some(finding) if job.goal != Goal::Fix || errors(&resized.analysis) > errors(analysis) => {
            Err(Refusal::Because(format!("the sizes that were found are not offered, because with them {finding}")))
        }
        _ => Ok(resized),
    }
}

fn admit(analysis: &Analysis) -> Result<(), Refusal> {
    let refuse = |reason: &str| Err(Refusal::Because(reason.into()));
    if analysis.ship().is_none() {
        return refuse("it has no `ship` statement; name the file that includes it");
    }
    let mut found = diagnostics(analysis).into_iter();
    let is_out_of_scope = |placed: Placed| placed.check.gap().is_some_and(|gap| gap.cause == Cause::OutOfScope);
    if found.any(|found| found.severity == Severity::Error && !matches!(found.finding, Finding::Check { .. }))
        || analysis.checks().any(is_out_of_scope)
    {
        Err(Refusal::Mistakes)
    } else if analysis.sections.is_empty() {
        refuse("it has no section")
    } else if analysis.sections.iter().any(|section| section.checker.net50().is_none()) {
        refuse("no rules apply to it, so there is nothing to size it by")
    } else {
        Ok(())
    }
}

fn size_and_write(analysis: &Analysis, job: Job) -> Result<Resized, Refusal> {
    let sections: Vec<&Checker> = analysis.sections.iter().map(|section| &section.checker).collect();
    let locked: Vec<_> = analysis.description.sections.iter().map(SectionPlan::locked).collect();
    let brief =
        Brief { sections: &sections, locked: &locked, limits: job.limits, only: job.only, proceed: job.proceed };
    let sizing = sizing::size_ship(brief, job.goal).ok_or(Refusal::Cancelled)?;
    let written = rewrite::written(analysis, &sizing.changes).filter(|written| mistakes(written) <= mistakes(analysis));
    let reason = "a size is written in a way that cannot be changed on its own; write it as a number or a `let`";
    Ok(Resized { analysis: written.ok_or_else(|| Refusal::Because(reason.into()))?, sizing })
}

fn errors(analysis: &Analysis) -> usize {
    analysis.checks().filter(|placed| placed.check.severity() == Some(Severity::Error)).count()
}

/// The messages of errors and warnings that a line did not have. Stiffeners may have been renumbered.
fn added_findings(before: &Analysis, after: &Analysis) -> Vec<String> {
    let subject = |analysis: &Analysis, Placed { section, check }: Placed| {
        let item = analysis.section(section).and_then(|section| check.member.item(section));
        (section, check.rule.id, item.ok_or(check.member))
    };
    after.complete();
    let found = after.checks().filter_map(|placed| Some((placed, placed.check.severity()?)));
    let found: Vec<_> = found.filter(|&(_, severity)| severity != Severity::Info).collect();
    if found.iter().any(|(placed, _)| placed.check.rule.pace == scantling_rules::Pace::Slow) {
        before.complete();
    }
    let known: HashSet<_> =
        before.checks().filter_map(|placed| Some((subject(before, placed), placed.check.severity()?))).collect();
    let is_new = |&(placed, severity): &(Placed, Severity)| {
        ![severity, Severity::Error].iter().any(|&severity| known.contains(&(subject(after, placed), severity)))
    };
    let message = |(placed, _): (Placed, _)| Some(placed.check.message(after.ship()?, after.section(placed.section)));
    found.into_iter().filter(is_new).filter_map(message).collect()
}
