//! The help line of a diagnostic on the command line.

use scantling_rules::sizing::{self, Change};
use scantling_rules::{Aim, Status};

use super::draft::weight;
use super::line::{Line, is_curable};
use super::resize::{by_steel, joined, spelled};
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding};

/// As in "17.5 AH36 passes every check here (+0.16 t/m)". Only for plates: a profile takes too long to find.
///
/// It is asked for every diagnostic, so it tries sizes on the model and leaves the text alone.
pub fn advice(analysis: &Analysis, diagnostic: &Diagnostic) -> Option<String> {
    let Finding::Check { section: Some(section), member, rule, .. } = diagnostic.finding else { return None };
    let item = member.item(analysis.section(Some(section)).filter(|_| rule.aim != Aim::Arrangement)?)?;
    let line = Some(Line::of(analysis, (section, item))).filter(|line| line.is_plate(analysis))?;
    let checks = line.checks(analysis);
    checks.iter().find(|placed| placed.check.rule.id == rule.id && is_curable(analysis, placed))?;
    let mut best = sizing::cure(&analysis.sections[section].checker, &[item])?.changes.pop()?;
    let mut added = Vec::new();
    // The second pass meets what the first one's answer asks of the other sections, such as a tougher grade.
    for _ in 0..line.uses.len().min(2) {
        added.clear();
        for &(other, item) in &line.uses {
            let original = &analysis.sections[other].checker;
            let mut checker = original.clone();
            Change { item, ..best.clone() }.apply(&mut checker.section);
            added.push(checker.section.item_steel(item) - original.section.item_steel(item));
            if line.uses.len() > 1 {
                best = sizing::cure(&checker, &[item]).into_iter().flat_map(|found| found.changes).fold(best, stouter);
            }
        }
    }
    added.sort_by(|a, b| b.total_cmp(a));
    let would_pass = checks.iter().all(|placed| placed.check.status() == Status::Pass || is_curable(analysis, placed));
    let every = if would_pass { "passes every check" } else { "cures every failure of size or grade" };
    Some(format!("{} {every} here ({})", spelled(&best), weight(&added)))
}

fn stouter(a: Change, b: Change) -> Change {
    Change { size: std::cmp::max_by(a.size, b.size, by_steel), ..joined(a, b) }
}
