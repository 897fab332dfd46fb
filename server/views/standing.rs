//! How a set of checks stands as a whole, and which of them governs.

use std::cmp::Ordering;

use scantling_hull::problem::Severity;
use scantling_rules::{Check, Limit, Status, Verdict};

use crate::analysis::Placed;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub passed: usize,
    pub failed: usize,
    pub waived: usize,
    pub not_checked: usize,
}

impl Tally {
    pub fn of<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Tally {
        let mut tally = Tally::default();
        for check in checks {
            *match check.status() {
                Status::Pass => &mut tally.passed,
                Status::Fail => &mut tally.failed,
                Status::Waived => &mut tally.waived,
                Status::NotChecked => &mut tally.not_checked,
            } += 1;
        }
        tally
    }

    /// What is neither a pass nor a failure, as in "2 waived".
    pub fn reservations(self) -> impl Iterator<Item = String> {
        let counts = [(self.waived, "waived"), (self.not_checked, "not checked")];
        counts.into_iter().filter(|&(count, _)| count > 0).map(|(count, word)| format!("{count} {word}"))
    }

    /// As in "3 of 120 checks fail, 2 waived".
    pub fn sentence(self) -> String {
        let all = self.passed + self.failed + self.waived + self.not_checked;
        let outcome = match (self.failed, self.passed) {
            (0, 0) if self.waived == 0 => return "not checked".into(),
            (0, 1) => "1 check passes".into(),
            (0, passed) => format!("{passed} checks pass"),
            (1, _) if all == 1 => "1 check fails".into(),
            (1, _) => format!("1 of {all} checks fails"),
            (failed, _) => format!("{failed} of {all} checks fail"),
        };
        [outcome].into_iter().chain(self.reservations()).collect::<Vec<_>>().join(", ")
    }
}

/// Greater is worse: errors, other failures, what is not checked, what is waived, then passes by their utilisation.
pub fn by_gravity(a: &Placed, b: &Placed) -> Ordering {
    let rank = |check: &Check| match check.status() {
        Status::Fail if check.severity() == Some(Severity::Error) => 4,
        Status::Fail => 3,
        Status::NotChecked => 2,
        Status::Waived => 1,
        Status::Pass => 0,
    };
    // A wrong grade is not wrong by any amount, so a size that fails with it comes first.
    let is_in_words = |check: &Check| check.verdict().is_some_and(|verdict| verdict.words.is_some());
    let used = |check: &Check| check.margin_used().filter(|_| !is_in_words(check)).unwrap_or(0.0);
    rank(a.check).cmp(&rank(b.check)).then(used(a.check).total_cmp(&used(b.check)))
}

/// The first of the worst.
pub fn worst<'a>(checks: impl IntoIterator<Item = Placed<'a>>) -> Option<Placed<'a>> {
    checks.into_iter().min_by(|a, b| by_gravity(b, a))
}

/// The worst of those that have a verdict.
pub fn governing<'a>(checks: &[Placed<'a>]) -> Option<Placed<'a>> {
    worst(checks.iter().copied().filter(|placed| placed.check.verdict().is_some()))
}

/// The limit and what is held against it, as a table shows them, and whether the limit is an upper one.
pub fn columns(verdict: &Verdict) -> ([String; 2], bool) {
    let [required, offered] = verdict.texts();
    if verdict.is_demand { ([offered, required], true) } else { ([required, offered], verdict.limit == Limit::AtMost) }
}
