//! The utilisation limit: a margin of the user's own, on top of the rules.

use std::collections::HashSet;

use scantling_hull::model::Ship;
use scantling_hull::problem::Severity;
use scantling_hull::span::Location;
use scantling_hull::wording::trimmed;
use scantling_rules::Status;

use crate::analysis::{Analysis, Placed};
use crate::diagnostics::{Diagnostic, Finding};

#[derive(Clone, Copy)]
pub struct UtilisationLimit {
    pub most: f64,
    /// The file or the option.
    pub set_by: &'static str,
}

/// A limit above 1 would seem to relax the rules, and `95` would quietly ask for nothing.
pub fn checked_limit(text: &str) -> Result<f64, String> {
    let limit = text.parse().ok().filter(|&limit| limit > 0.0 && limit <= 1.0);
    limit.ok_or_else(|| "give a number above 0 and at most 1, with a decimal point, such as 0.95".into())
}

/// Adds an error for the worst member of each line and rule that is above the limit and has no error yet, and tells
/// how many it added.
pub fn apply(limit: UtilisationLimit, analysis: &Analysis, ship: &Ship, found: &mut Vec<Diagnostic>) -> usize {
    let (UtilisationLimit { most: limit, set_by }, before) = (limit, found.len());
    let key = |code, at: Location| (code, at.file, analysis.file(at.file).line_of(at.range.start()));
    let errors = found.iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
    let mut reported: HashSet<_> = errors.map(|diagnostic| key(diagnostic.code, diagnostic.location)).collect();
    let standing = analysis.checks().filter(|placed| placed.check.status() != Status::Waived);
    let mut above: Vec<_> = standing
        .filter_map(|placed| Some((placed.check.margin_used().filter(|&used| used > limit)?, placed)))
        .collect();
    above.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (used, Placed { section, check }) in above {
        let section = analysis.section(section);
        let location = analysis.locate(check.span(ship, section));
        if reported.insert(key(check.rule.id, location)) {
            let (member, used) = (check.member.name(ship, section), shown_above(used, limit));
            found.push(Diagnostic {
                location,
                severity: Severity::Error,
                code: check.rule.id,
                message: format!("{member} has a utilisation of {used}; {set_by} allows {limit}"),
                label: Some(check.message(ship, section)),
                help: Some(check.rule.cure.to_owned()),
                finding: Finding::Problem(None),
            });
        }
    }
    found.sort_by_key(|diagnostic| (diagnostic.location.file, diagnostic.location.range.start()));
    found.len() - before
}

/// With enough decimals to be seen to exceed the limit.
fn shown_above(used: f64, limit: f64) -> String {
    let exceeds = |text: &String| text.parse().is_ok_and(|shown: f64| shown > limit);
    (2..10).map(|decimals| trimmed(used, decimals)).find(exceeds).unwrap_or_else(|| used.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_narrow_excess_does_not_look_like_the_limit() {
        assert_eq!([shown_above(0.9504, 0.95), shown_above(0.9712, 0.95)], ["0.9504", "0.97"]);
    }
}
