//! Sizes a whole ship: `fix` raises what fails, and `optimize` looks for the lightest design that passes.
//!
//! Members bear on each other mostly through the hull girder. So each is sized with the girder held still, and the
//! girder is then brought up to date. What comes out has passed every check with its own girder.

mod bound;
mod brace;
mod choices;
mod demands;
mod descend;
mod families;
mod governs;
mod grades;
mod improve;
mod likeness;
mod palette;
mod refit;
mod repair;
mod seams;
mod sieve;
mod state;

use scantling_hull::model::{Item, Limits};
use scantling_hull::span::Span;

use super::Change;
use crate::checker::Checker;
pub use bound::lower_bound;
pub use governs::Governs;
use repair::Leave;
use state::Design;

/// What is to be sized, and within which limits.
#[derive(Clone, Copy)]
pub struct Brief<'a> {
    pub sections: &'a [&'a Checker],
    /// For each section, the heads of its locked statements.
    pub locked: &'a [Vec<Span>],
    pub limits: &'a Limits,
    /// Changes only what this section uses.
    pub only: Option<usize>,
    /// Told often what is being done. Once it answers `false`, the work stops.
    pub proceed: &'a dyn Fn(Progress) -> bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    pub stage: &'static str,
    /// Roughly how much is done.
    pub percent: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Raise what fails.
    Fix,
    /// The lightest design, whatever the sizes are now.
    Optimize,
    /// A quick estimate of that, from sizes that are already near it.
    Refit,
}

#[derive(Clone, Debug)]
pub struct Sizing {
    /// Each with the index of its section.
    pub changes: Vec<(usize, Change)>,
    /// For each size that is written: the items that take it, and what keeps it from being less. Only from `Optimize`.
    pub governing: Vec<(Vec<(usize, Item)>, Governs)>,
    /// The items whose size could not be changed.
    pub locked: Vec<(usize, Item)>,
    /// Limits of the yard's that could not be kept, as sentences.
    pub unmet: Vec<String>,
    /// Tonnes times their price, over the length of the sections. Without prices, tonnes.
    pub cost: f64,
    /// Whether every check that sizing answers for passes.
    pub complete: bool,
    /// How many checks were made.
    pub evaluations: u64,
}

/// `None` when it was stopped.
pub fn size_ship(brief: Brief, goal: Goal) -> Option<Sizing> {
    let mut design = Design::new(brief, goal);
    let complete = match goal {
        Goal::Fix => design.fix(),
        Goal::Optimize => design.optimize(),
        Goal::Refit => design.settle_afresh(Leave::Nothing),
    };
    let governing = if goal == Goal::Optimize { design.governing() } else { Vec::new() };
    let mut unmet = design.missed_target();
    unmet.extend(if goal == Goal::Fix { Vec::new() } else { design.unmet_limits() });
    let locked = design.families.iter().filter(|family| family.is_locked());
    (!design.is_stopped()).then(|| Sizing {
        changes: design.changes(),
        governing,
        locked: locked.flat_map(|family| &family.uses).map(|own| (own.section, own.item)).collect(),
        unmet,
        cost: design.cost(),
        complete,
        evaluations: design.evaluations.get(),
    })
}

impl Design<'_> {
    fn fix(&mut self) -> bool {
        self.begin("raising what fails", 5);
        let excused = self.allowances.len();
        if !self.survey().is_empty() {
            self.settle_afresh(Leave::Incurable);
            self.begin("taking back what is not needed", 70);
            self.descend();
            self.keep_likenesses();
            self.ease_grades();
        }
        self.allowances.len() == excused
    }

    /// Checks that pass, but not by the margin that was asked for. Of each size and rule, the first.
    fn missed_target(&self) -> Vec<String> {
        let (bench, target) = (self.bench(&[]), self.brief.limits.utilisation);
        let mut keys: Vec<_> = self.allowances.keys().copied().collect();
        keys.retain(|key| self.brief.only.is_none_or(|only| only == key.section));
        keys.sort_unstable();
        let mut seen = std::collections::HashSet::new();
        let describe = |key: demands::Key| {
            let (check, checker) = (bench.check(key)?, &self.checkers[key.section]);
            let used = check.margin_used().filter(|&used| used > target && used <= 1.0)?;
            let (member, rule) = (key.member.name(&checker.ship, Some(&checker.section)), check.rule.id);
            let sentence = format!("{member} is left at {used:.3} for {rule}: no size brings it down to {target}");
            seen.insert(self.kind(key)).then_some(sentence)
        };
        keys.into_iter().filter_map(describe).collect()
    }

    fn unmet_limits(&self) -> Vec<String> {
        self.broken_steps().into_iter().chain(self.too_many_profiles()).collect()
    }
}
