//! Writes new sizes and grades into the text, and touches nothing else.

use std::cmp::Ordering;

use scantling_hull::model::{Material, Size, Slot};
use scantling_hull::read::SymbolKind;
use scantling_hull::units::{self, tidy};
use scantling_hull::wording::{list, trimmed};
use scantling_rules::sizing::{Change, Proposal, own_web};
use scantling_syntax::quote_name;

use super::draft::Draft;
use super::line::{Line, Use, scantling};
use super::text::Text;
use super::{Edit, Request};
use crate::analysis::Analysis;

/// Where a value that comes from a `let` is changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// On the item's own line, which then stops using the `let`.
    Here,
    Definition,
}

/// Changes, each with the index of its section.
#[derive(Clone, Default)]
pub struct Resizing(pub Vec<(usize, Change)>);

pub fn by_steel(a: &Size, b: &Size) -> Ordering {
    let measure = |size: &Size| match size {
        Size::Plate(thickness) => *thickness,
        Size::Profile(profile) => profile.shape(0.0).area,
    };
    measure(a).total_cmp(&measure(b))
}

pub fn by_grade(a: &Material, b: &Material) -> Ordering {
    a.yield_stress.total_cmp(&b.yield_stress).then(a.toughness.cmp(&b.toughness))
}

impl Resizing {
    pub fn proposed(section: usize, proposal: Proposal) -> Resizing {
        Resizing(proposal.changes.into_iter().map(|change| (section, change)).collect())
    }

    /// The line's items as they are.
    pub fn unchanged(analysis: &Analysis, line: &Line) -> Resizing {
        let change = |&(section, item): &Use| (section, Change::none(analysis.sections[section].section(), item));
        Resizing(line.uses.iter().map(change).collect())
    }

    pub fn sized(mut self, size: Size) -> Resizing {
        self.0.iter_mut().for_each(|(_, change)| change.size = size);
        self
    }

    /// Where several changes fall on one piece of text, the best grade serves them all.
    pub fn edits(&self, analysis: &Analysis, place: Place) -> Vec<Edit> {
        let mut changes: Vec<&(usize, Change)> = self.0.iter().collect();
        changes.sort_by(|a, b| {
            by_grade(&b.1.material, &a.1.material).then(b.1.web.partial_cmp(&a.1.web).unwrap_or(Ordering::Equal))
        });
        let mut edits: Vec<Edit> = Vec::new();
        for edit in changes.into_iter().flat_map(|(section, change)| write(analysis, *section, change, place)) {
            if !edits.iter().any(|known| known.location == edit.location) {
                edits.push(edit);
            }
        }
        edits
    }

    /// A section's changes as the edits would leave them: what shares the text of a grade gets the best.
    pub fn as_written(&self, analysis: &Analysis, place: Place, section: usize) -> impl Iterator<Item = Change> {
        let written = move |(section, change): &(usize, Change)| {
            let source = scantling(analysis, (*section, change.item)).source;
            source.grade_definition.filter(|_| place == Place::Definition).or(source.grade).unwrap_or(source.size.span)
        };
        self.0.iter().filter(move |own| own.0 == section).map(move |own| {
            let sharers = self.0.iter().filter(|other| written(other) == written(own));
            sharers.map(|other| other.1.clone()).fold(own.1.clone(), joined)
        })
    }

    pub fn draft<'a>(&self, request: Request<'a>, place: Place) -> Option<Draft<'a>> {
        Draft::new(request, self.edits(request.analysis, place)).filter(|draft| !draft.harms_what_it_resizes())
    }

    /// The end of a title, which names the `let`s that change. `None` when one should, and none would.
    pub fn through(&self, analysis: &Analysis, place: Place) -> Option<String> {
        if place == Place::Here {
            return Some(String::new());
        }
        let edits = self.edits(analysis, Place::Definition);
        let lets = analysis.description.names.symbols.iter().filter(|symbol| symbol.kind == SymbolKind::Let);
        let changed =
            lets.filter(|symbol| edits.iter().any(|edit| super::meet(edit.location, analysis.locate(symbol.whole))));
        let mut names: Vec<&str> = changed.map(|symbol| symbol.name.as_str()).collect();
        names.dedup();
        (!names.is_empty()).then(|| format!(" by changing the definition of {}", list(names, "and")))
    }
}

/// As the format would write it: "17.5 AH36".
pub fn spelled(Change { size, material, web, .. }: &Change) -> String {
    let web = web.map(|web| format!(", web {}", Size::Plate(web))).unwrap_or_default();
    format!("{size} {}{web}", quote_name(&material.name))
}

/// With the thicker web and the better grade of the two.
pub fn joined(a: Change, b: Change) -> Change {
    let web = a.web.into_iter().chain(b.web).reduce(f64::max);
    Change { material: std::cmp::max_by(a.material, b.material, by_grade), web, ..a }
}

fn write(analysis: &Analysis, section: usize, change: &Change, place: Place) -> Vec<Edit> {
    let old = scantling(analysis, (section, change.item));
    let (source, grade) = (old.source, quote_name(&change.material.name));
    let (resized, regraded) = (old.size != change.size, *old.material != change.material);
    let at_definition = place == Place::Definition;
    let size_definition = source.size_definition.filter(|_| at_definition);
    let grade_span = source.grade_definition.filter(|_| at_definition).or(source.grade);
    let edit = |span, text| Edit { location: analysis.locate(span), text };
    let web = own_web(analysis.sections[section].section(), change.item).zip(change.web);
    let web =
        web.filter(|&((old, _), new)| old != new).map(|((_, span), new)| edit(span, Size::Plate(new).to_string()));
    let mut edits = Vec::from_iter(web);
    if resized && size_definition.is_none() && source.grade.is_none() {
        // The name that is replaced gave the grade too.
        edits.push(edit(source.size.span, format!("{} {grade}", written(change.size, source.size))));
        return edits;
    }
    let slot = size_definition.unwrap_or(source.size);
    edits.extend(resized.then(|| edit(slot.span, written(change.size, slot))));
    edits.extend(regraded.then(|| match grade_span {
        Some(span) => edit(span, grade),
        None => {
            let own = analysis.locate(source.size.span);
            edit(source.size.span, format!("{} {grade}", Text::of(analysis, own.file).at(own.range)))
        }
    }));
    edits
}

/// In the slot's unit, rounded up where that cannot hold it exactly.
fn written(size: Size, slot: Slot) -> String {
    match (size, slot.unit) {
        (Size::Plate(thickness), Some(unit)) => trimmed(tidy(thickness * units::MM.si / unit.si * 1e4).ceil() / 1e4, 4),
        _ => size.to_string(),
    }
}
