//! What a member's checks come to, taken together.

use scantling_rules::{Cause, Check, Status};

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    Passes,
    /// It passes the checks that were made, and the rules' method for another is not available.
    PartlyChecked,
    Waived,
    NotChecked,
    Fails,
}

#[derive(Clone, Copy)]
pub struct Standing<'a> {
    pub state: State,
    /// The check that best explains the state.
    pub reason: Option<&'a Check>,
    /// The check with the least margin, among those that measure one.
    pub governing: Option<&'a Check>,
}

impl<'a> Standing<'a> {
    pub fn of(checks: &[&'a Check]) -> Standing<'a> {
        let margin = |check: &Check| check.margin_used().filter(|_| check.numeric_verdict().is_some()).unwrap_or(-1.0);
        let by_margin = |a: &&Check, b: &&Check| margin(a).total_cmp(&margin(b));
        let governing = checks.iter().copied().filter(|check| margin(check) >= 0.0).max_by(by_margin);
        let reason = checks.iter().copied().max_by(|a, b| state_of(a).cmp(&state_of(b)).then_with(|| by_margin(a, b)));
        let state = match reason.map(state_of) {
            Some(State::Passes | State::PartlyChecked) if governing.is_none() => State::NotChecked,
            state => state.unwrap_or(State::NotChecked),
        };
        Standing { state, reason, governing }
    }

    pub fn utilisation(&self) -> Option<f64> {
        self.governing?.margin_used()
    }

    /// What a label says of it. A number at or under 1 is never shown for what does not pass.
    pub fn summary(&self) -> Option<String> {
        let number = |check: Option<&Check>| Some(check?.numeric_verdict()?.utilisation_text());
        match self.state {
            State::Passes => number(self.governing),
            State::PartlyChecked => number(self.governing).map(|number| number + "*"),
            State::Waived => Some("waived".into()),
            State::NotChecked => None,
            State::Fails => number(self.reason).or(Some("fails".into())),
        }
    }
}

pub fn state_of(check: &Check) -> State {
    match check.status() {
        Status::Pass => State::Passes,
        Status::Fail => State::Fails,
        Status::Waived => State::Waived,
        Status::NotChecked if check.gap().is_some_and(|gap| gap.cause == Cause::NoMethod) => State::PartlyChecked,
        Status::NotChecked => State::NotChecked,
    }
}

impl State {
    pub fn words(self) -> &'static str {
        match self {
            State::Passes => "passes",
            State::PartlyChecked => "partly checked",
            State::Waived => "waived",
            State::NotChecked => "not checked",
            State::Fails => "fails",
        }
    }
}
