//! Gives a draft design the sizes that the rules ask for, by running them.

use std::cmp::Reverse;

use scantling_hull::model::{Item, Section};
use scantling_hull::span::Span;
use scantling_rules::sizing::{self, Proposal};
use scantling_rules::{Check, Checker, Pace, Status};

use crate::analysis::Analysis;

/// One member's cure can load another, but a sound draft settles in a few rounds.
const MOST_ROUNDS: usize = 24;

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
        for index in 0..self.families.len() {
            let lightest = sizing::reductions(&self.checker, &self.families[index]).next();
            self.apply(lightest);
        }
    }

    /// Whether anything changed.
    fn cure_round(&mut self, pace: Pace) -> bool {
        let fails = |check: &Check| check.status() == Status::Fail;
        let failures: Vec<Check> = self.checker.checks(pace).into_iter().filter(fails).collect();
        let failing: Vec<Item> = failures.iter().filter_map(|check| check.member.item(&self.checker.section)).collect();
        let mut changed = false;
        for index in 0..self.families.len() {
            if self.families[index].iter().any(|item| failing.contains(item)) {
                changed |= self.apply(sizing::cure(&self.checker, &self.families[index]));
            }
        }
        // The members' own cures come first, since they also strengthen the hull girder.
        changed || failures.iter().any(|failed| self.apply(self.wider_cure(failed)))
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
            self.checker.section.resize(change.item, change.size, &change.material);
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
