//! Gives a draft design the sizes that the rules ask for, by running them.

use std::cmp::Reverse;

use scantling_hull::model::{Item, Section, Size};
use scantling_hull::span::Span;
use scantling_rules::sizing::{self, Proposal};
use scantling_rules::{Aim, Check, Checker, Pace, Status};

use super::tees;
use crate::analysis::Analysis;

/// A tee grows by one size a round, and one member's cure can load another.
const MOST_ROUNDS: usize = 80;

/// A section whose sizes are being changed.
pub struct Sizer {
    checker: Checker,
    /// Items that take their size from the same text.
    families: Vec<Vec<Item>>,
}

impl Sizer {
    pub fn new(checker: &Checker) -> Sizer {
        let section = &checker.section;
        let mut families: Vec<Vec<Item>> = Vec::new();
        for item in section.items() {
            match families.iter_mut().find(|family| size_span(section, family[0]) == size_span(section, item)) {
                Some(family) => family.push(item),
                None => families.push(vec![item]),
            }
        }
        Sizer { checker: checker.clone(), families }
    }

    /// With the lightest sizes that it finds to pass. Whatever has no cure still fails.
    pub fn settled(mut self) -> Sizer {
        self.raise();
        self.trim();
        self.raise();
        self
    }

    /// Until nothing fails, or nothing more can be cured.
    fn raise(&mut self) {
        for _ in 0..MOST_ROUNDS {
            if !self.cure_round(Pace::Quick) && !self.cure_round(Pace::Slow) {
                return;
            }
        }
    }

    /// Takes back what members gained while the hull girder was still weak. It may then need raising again.
    fn trim(&mut self) {
        let (mut tees, others): (Vec<usize>, Vec<usize>) =
            (0..self.families.len()).partition(|&family| tees::is_tee(self.size(family)));
        for family in others {
            let lightest = sizing::reductions(&self.checker, &self.families[family]).next();
            self.apply(lightest);
        }
        // Each tee goes down until it fails, which leaves it one size to be raised.
        while !tees.is_empty() {
            tees.retain(|&family| self.resize(family, tees::lighter(self.size(family))));
            let failures = self.failures(Pace::Quick);
            tees.retain(|&family| self.failures_of(family, &failures).next().is_none());
        }
    }

    /// Whether anything changed.
    fn cure_round(&mut self, pace: Pace) -> bool {
        let failures = self.failures(pace);
        let mut changed = false;
        for family in 0..self.families.len() {
            let aims: Vec<Aim> = self.failures_of(family, &failures).map(|check| check.rule.aim).collect();
            changed |= (aims.contains(&Aim::Size) && self.resize(family, tees::heavier(self.size(family))))
                || (!aims.is_empty() && self.apply(sizing::cure(&self.checker, &self.families[family])));
        }
        // The members' own cures come first, since they also strengthen the hull girder.
        changed || failures.iter().any(|failed| self.apply(self.wider_cure(failed)))
    }

    fn failures(&self, pace: Pace) -> Vec<Check> {
        self.checker.checks(pace).into_iter().filter(|check| check.status() == Status::Fail).collect()
    }

    fn failures_of<'a>(&'a self, family: usize, failures: &'a [Check]) -> impl Iterator<Item = &'a Check> {
        let is_own = move |item: Item| self.families[family].contains(&item);
        failures.iter().filter(move |check| check.member.item(&self.checker.section).is_some_and(is_own))
    }

    fn size(&self, family: usize) -> Size {
        self.checker.section.scantling(self.families[family][0]).size
    }

    fn resize(&mut self, family: usize, size: Option<Size>) -> bool {
        let Some(size) = size else { return false };
        for &item in &self.families[family] {
            let material = self.checker.section.scantling(item).material.clone();
            self.checker.section.resize(item, size, &material);
        }
        true
    }

    fn wider_cure(&self, failed: &Check) -> Option<Proposal> {
        match failed.member.item(&self.checker.section) {
            Some(_) => sizing::tougher_neighbours(&self.checker, failed),
            None => sizing::hull_girder_cures(&self.checker, failed).into_iter().next().map(|cure| cure.proposal),
        }
    }

    fn apply(&mut self, proposal: Option<Proposal>) -> bool {
        let Some(proposal) = proposal else { return false };
        for change in proposal.changes {
            change.apply(&mut self.checker.section);
        }
        true
    }

    /// The draft's text with the sizes and grades as they now are.
    pub fn written_into(&self, draft: &Analysis) -> String {
        let section = &self.checker.section;
        let mut edits = Vec::new();
        for item in section.items() {
            let scantling = section.scantling(item);
            edits.push((draft.locate(size_span(section, item)).range, scantling.size.to_string()));
            let grade = scantling.source.grade_definition.or(scantling.source.grade);
            edits.extend(grade.map(|span| (draft.locate(span).range, scantling.material.name.to_string())));
        }
        edits.sort_by_key(|(range, _)| Reverse(range.start()));
        edits.dedup_by_key(|(range, _)| *range);
        let mut text = draft.files[0].text().to_owned();
        for (range, new) in edits {
            text.replace_range(std::ops::Range::<usize>::from(range), &new);
        }
        text
    }
}

fn size_span(section: &Section, item: Item) -> Span {
    let source = section.scantling(item).source;
    source.size_definition.unwrap_or(source.size).span
}
