//! Notes in the text: how each sized line stands, and the units of bare numbers.

use std::collections::HashMap;

use scantling_hull::model::Size;
use scantling_hull::span::{FileId, Span};
use scantling_hull::units::{self, Unit};
use scantling_rules::{Aim, Check, Limit, Member, Status};
use scantling_syntax::{TextRange, TextSize};

use super::standing::{Tally, governing, worst};
use super::statements;
use crate::analysis::{Analysis, Placed};

#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    pub offset: TextSize,
    /// Without padding.
    pub label: String,
    /// Plain text.
    pub tooltip: Option<String>,
    pub kind: HintKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum HintKind {
    /// After a bare number.
    Unit,
    /// At the end of a line.
    Verdict,
}

/// In the order of the text.
pub fn inlay_hints(analysis: &Analysis, file: FileId, range: TextRange) -> Vec<Hint> {
    let mut hints = units(analysis, file);
    hints.extend(verdicts(analysis, file));
    hints.retain(|hint| range.contains_inclusive(hint.offset));
    hints.sort_by(|a, b| (a.offset, a.kind, &a.label).cmp(&(b.offset, b.kind, &b.label)));
    hints.dedup();
    hints
}

fn units(analysis: &Analysis, file: FileId) -> Vec<Hint> {
    let text = analysis.file(file).text();
    let sections = analysis.section_models();
    let scantlings = sections.iter().flat_map(|section| section.items().map(|item| section.scantling(item)));
    let thicknesses = scantlings
        .filter(|scantling| {
            matches!(scantling.size, Size::Plate(_)) && scantling.source.size.span != scantling.origin.head
        })
        .map(|scantling| scantling.source.size)
        .filter(|slot| slot.unit.is_none() && slot.span.file == file)
        .filter(|slot| text[analysis.locate(slot.span).range].chars().all(|c| c.is_ascii_digit() || c == '.'))
        .map(|slot| (slot.span, units::MM));
    let hint = |(span, unit): (Span, Unit)| Hint {
        offset: analysis.locate(span).range.end(),
        label: unit.symbol.to_owned(),
        tooltip: None,
        kind: HintKind::Unit,
    };
    let bare = analysis.description.names.default_units.iter().copied().filter(|(span, _)| span.file == file);
    bare.chain(thicknesses).map(hint).collect()
}

fn verdicts(analysis: &Analysis, file: FileId) -> Vec<Hint> {
    let mut by_line: HashMap<Span, Vec<Placed>> = HashMap::new();
    for placed in analysis.checks() {
        let (section, check) = (analysis.section(placed.section), placed.check);
        let head = match check.member {
            Member::Compartment(_) | Member::Bulkhead(_) | Member::HotSpot(_) => {
                analysis.ship().filter(|_| check.verdict().is_some()).map(|ship| check.span(ship, section))
            }
            Member::Fe(own) => section.map(|section| own.origin(&section.fe).head),
            member => section.and_then(|section| Some(section.scantling(member.item(section)?).origin.head)),
        };
        // An FE finding counts on its own statement, and on the member's size too.
        let structure = section.filter(|_| matches!(check.member, Member::Fe(_)) && check.verdict().is_some());
        let structure =
            structure.and_then(|section| Some(section.scantling(check.member.concerns(section)?).origin.head));
        for head in head.into_iter().chain(structure).filter(|head| head.file == file) {
            by_line.entry(head).or_default().push(placed);
        }
    }
    let hint = |(head, checks): (Span, Vec<Placed>)| {
        let Placed { section, check } = worst(checks.iter().copied())?;
        Some(Hint {
            offset: statements::lines(analysis.file(file), analysis.locate(head).range).end(),
            label: label(&checks),
            tooltip: Some(check.message(analysis.ship()?, analysis.section(section))),
            kind: HintKind::Verdict,
        })
    };
    by_line.into_iter().filter_map(hint).collect()
}

/// As in "fails 1.12, plate-thickness needs 17.5 mm".
fn label(checks: &[Placed]) -> String {
    let is_a_limit =
        |check: &Check| matches!(check.member, Member::Compartment(_) | Member::Bulkhead(_) | Member::HotSpot(_));
    let check = governing(checks).map(|placed| placed.check);
    let check = check.filter(|check| check.margin_used().is_some() || is_a_limit(check));
    let Some((check, verdict)) = check.and_then(|check| Some((check, check.verdict()?))) else {
        return Tally::of(checks.iter().map(|placed| placed.check)).sentence();
    };
    let status = match check.status() {
        Status::Fail => "fails",
        Status::Waived => "waived",
        Status::Pass | Status::NotChecked => "",
    };
    let utilisation = if verdict.words.is_none() { verdict.utilisation_text() } else { String::new() };
    let [required, _] = verdict.texts();
    // A stress is nothing that the line could be changed to.
    let is_a_size = verdict.words.is_none_or(|_| !matches!(check.member, Member::Fe(_)))
        && !verdict.is_demand
        && verdict.unit != units::N_PER_MM2.symbol;
    let needs = match verdict.limit {
        Limit::AtLeast if is_a_size => format!(" needs {required}"),
        Limit::AtMost if check.rule.aim == Aim::Arrangement => format!(" allows {required}"),
        _ => String::new(),
    };
    let unchecked = checks.iter().any(|placed| placed.check.gap().is_some());
    let reservation = if unchecked { "; not fully checked" } else { "" };
    format!("{}, {}{needs}{reservation}", format!("{status} {utilisation}").trim(), check.rule.id)
}
