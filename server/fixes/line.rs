//! The items that take their size from one place in the text, in every section.

use std::collections::HashSet;

use scantling_hull::model::{Item, Scantling, Section, Size};
use scantling_hull::span::{FileId, Location};
use scantling_rules::sizing::{self, Change};
use scantling_rules::{Aim, Check, Pace};
use scantling_syntax::TextSize;
use scantling_syntax::ast::Statement;

use super::search::first_that_works;
use super::{Request, meet};
use crate::analysis::{Analysis, Placed};
use crate::views::standing::governing;
use crate::views::statements;

/// An index into [`Analysis::sections`], and an item there.
pub type Use = (usize, Item);

/// It holds for the analysis that it was found in, and for any that differs from that only in sizes.
#[derive(Clone, Debug)]
pub struct Line {
    /// The one asked about.
    pub first: Use,
    /// In the order of the sections.
    pub uses: Vec<Use>,
}

pub fn uses(analysis: &Analysis) -> impl Iterator<Item = Use> {
    let sections = analysis.sections.iter().enumerate();
    sections.flat_map(|(index, checked)| checked.section().items().map(move |item| (index, item)))
}

pub fn scantling(analysis: &Analysis, (section, item): Use) -> Scantling<'_> {
    analysis.sections[section].section().scantling(item)
}

/// A failure that a thickness, a profile or a grade may cure.
pub fn is_curable(analysis: &Analysis, placed: &Placed) -> bool {
    analysis.section(placed.section).is_some_and(|section| sizing::is_curable(section, placed.check))
}

/// Those that pass with little to spare, which are the first to fail when steel is taken off elsewhere.
fn near_checks(analysis: &Analysis, section: usize) -> Vec<&Check> {
    const NEAR: f64 = 0.9;
    let checked = &analysis.sections[section];
    let is_near = |check: &&Check| check.margin_used().is_some_and(|used| (NEAR..=1.0).contains(&used));
    let mut near: Vec<&Check> = checked.checks().filter(is_near).collect();
    near.retain(|check| check.member.concerns(checked.section()) == check.member.item(checked.section()));
    near.sort_by(|a, b| b.margin_used().partial_cmp(&a.margin_used()).unwrap_or(std::cmp::Ordering::Equal));
    let mut seen = HashSet::new();
    near.retain(|check| seen.insert((check.rule.id, check.member.item(checked.section()).ok_or(check.member))));
    near.sort_by_key(|check| check.rule.pace == Pace::Slow);
    near
}

impl Line {
    /// The statement that gives `first` its size. A section that overrides only its other properties still uses it.
    pub fn of(analysis: &Analysis, first: Use) -> Line {
        let written = |found| scantling(analysis, found).source.size.span;
        Line { first, uses: uses(analysis).filter(|&other| written(other) == written(first)).collect() }
    }

    /// Each statement whose own line meets `location`.
    pub fn all_in(analysis: &Analysis, location: Location) -> Vec<Line> {
        let mut seen = HashSet::new();
        let is_asked = |&found: &Use| {
            let Scantling { origin, source, .. } = scantling(analysis, found);
            let whole = analysis.locate(origin.whole);
            let header = |statement| Location { range: statements::header(statement), ..whole };
            let is_its_line = meet(whole, location)
                && statements::at(analysis, whole).is_some_and(|statement| meet(header(statement), location));
            (is_its_line || meet(analysis.locate(source.size.span), location)) && seen.insert(source.size.span)
        };
        uses(analysis).filter(is_asked).map(|first| Line::of(analysis, first)).collect()
    }

    /// The statement that starts at `offset`.
    pub fn starting_at(analysis: &Analysis, file: FileId, offset: TextSize) -> Option<Line> {
        let starts_there = |&found: &Use| {
            let whole = analysis.locate(scantling(analysis, found).origin.whole);
            (whole.file, whole.range.start()) == (file, offset)
        };
        uses(analysis).find(starts_there).map(|first| Line::of(analysis, first))
    }

    /// With every other item whose size comes from the same `let`.
    pub fn with_sharers(&self, analysis: &Analysis) -> Line {
        let definition = |found: Use| scantling(analysis, found).source.size_definition.map(|slot| slot.span);
        let definitions: Vec<_> = self.uses.iter().filter_map(|&found| definition(found)).collect();
        let shares = |found: &Use| {
            self.uses.contains(found) || definition(*found).is_some_and(|span| definitions.contains(&span))
        };
        Line { first: self.first, uses: uses(analysis).filter(shares).collect() }
    }

    /// Each section that uses it, and the items there.
    pub fn by_section(&self) -> impl Iterator<Item = (usize, Vec<Item>)> {
        self.uses.chunk_by(|a, b| a.0 == b.0).map(|uses| (uses[0].0, uses.iter().map(|found| found.1).collect()))
    }

    pub fn section<'a>(&self, analysis: &'a Analysis) -> &'a Section {
        analysis.sections[self.first.0].section()
    }

    pub fn is_plate(&self, analysis: &Analysis) -> bool {
        matches!(scantling(analysis, self.first).size, Size::Plate(_))
    }

    pub fn location(&self, analysis: &Analysis) -> Location {
        analysis.locate(scantling(analysis, self.first).origin.whole)
    }

    pub fn statement<'a>(&self, analysis: &'a Analysis) -> Option<&'a Statement> {
        statements::at(analysis, self.location(analysis))
    }

    pub fn checks<'a>(&self, analysis: &'a Analysis) -> Vec<Placed<'a>> {
        let of_section = |(index, items): (usize, Vec<Item>)| {
            let checked = analysis.sections.get(index).into_iter();
            checked.flat_map(move |checked| {
                let items = items.clone();
                let is_own = move |check: &&Check| {
                    check.member.item(checked.section()).is_some_and(|item| items.contains(&item))
                };
                checked.checks().filter(is_own).map(move |check| Placed { section: Some(index), check })
            })
        };
        self.by_section().flat_map(of_section).collect()
    }

    /// Those that a size or a grade may cure.
    pub fn failures<'a>(&self, analysis: &'a Analysis) -> Vec<Placed<'a>> {
        self.checks(analysis).into_iter().filter(|placed| is_curable(analysis, placed)).collect()
    }

    /// Whether it fails for want of strength or size, and not only of toughness.
    pub fn is_too_weak(&self, analysis: &Analysis) -> bool {
        self.failures(analysis).iter().any(|failure| failure.check.rule.aim == Aim::Size)
    }

    /// The lightest that works, of the lighter sizes that pass its own checks in the section where it is most used.
    pub fn lightest_that_works<T>(
        &self,
        Request { analysis, cancelled, .. }: Request,
        attempt: impl Fn(Size) -> Option<T>,
    ) -> Option<T> {
        let hardest = governing(&self.checks(analysis))?.section?;
        let (section, items) = self.by_section().find(|&(section, _)| section == hardest)?;
        let proposals = sizing::reductions(&analysis.sections[section].checker, &items).take_while(|_| !cancelled());
        let mut sizes = proposals.filter_map(|proposal| Some(proposal.changes.first()?.size)).peekable();
        let near: Vec<_> =
            self.by_section().map(|(index, items)| (index, items, near_checks(analysis, index))).collect();
        let looks_harmless = |size: Size| {
            near.iter().all(|(index, items, checks)| {
                let mut checker = analysis.sections[*index].checker.clone();
                for &item in items {
                    Change { size, ..Change::none(&checker.section, item) }.apply(&mut checker.section);
                }
                sizing::still_pass(&checker, checks)
            })
        };
        if looks_harmless(*sizes.peek()?) {
            return first_that_works(sizes, attempt);
        }
        let sizes: Vec<Size> = sizes.collect();
        first_that_works(sizes[sizes.partition_point(|&size| !looks_harmless(size))..].iter().copied(), attempt)
    }

    pub fn fails(&self, analysis: &Analysis) -> bool {
        !self.failures(analysis).is_empty()
    }
}
