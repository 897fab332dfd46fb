//! The help line of a diagnostic on the command line.

use scantling_hull::model::Size;
use scantling_rules::{Aim, sizing};

use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding};

/// As in "17.5 AH36 passes every check here (+0.16 t/m)". Only for plates: a profile takes too long to find.
pub fn advice(analysis: &Analysis, diagnostic: &Diagnostic) -> Option<String> {
    let Finding::Check { section: Some(section), member, rule, .. } = diagnostic.finding else { return None };
    let checker = &analysis.sections.get(section).filter(|_| rule.aim != Aim::Arrangement)?.checker;
    let item =
        member.item(&checker.section).filter(|&item| matches!(checker.section.scantling(item).size, Size::Plate(_)))?;
    let proposal = sizing::cure(checker, &[item])?;
    let change = proposal.changes.first()?;
    Some(format!("{} {} passes every check here ({:+.2} t/m)", change.size, change.material.name, proposal.steel))
}
