//! How large a ship and a section may be. Each limit is far beyond any real ship, and keeps time and memory bounded.

use super::record::{Datum, Record};
use crate::problem::{Code, Problem};
use crate::schema;
use crate::span::Span;

const MOST_SECTIONS: usize = 2000;
const MOST_INHERITED: usize = 1_000_000;
const MOST_STATEMENTS: usize = 20_000;
const MOST_PANELS: usize = 1000;
const MOST_POINTS: usize = 10_000;
pub(super) const MOST_STIFFENERS: usize = 10_000;

pub(super) fn drop_surplus_sections(file: &mut Record, problems: &mut Vec<Problem>) {
    let Some(surplus) = file.all(&schema::SECTION).nth(MOST_SECTIONS) else { return };
    let message = format!("a ship can have at most {MOST_SECTIONS} sections: this one and the rest are not checked");
    problems.push(Problem::error(Code::InvalidValue, surplus.origin.head, message));
    let mut count = 0;
    file.children.retain(|child| {
        count += usize::from(child.is(&schema::SECTION));
        !child.is(&schema::SECTION) || count <= MOST_SECTIONS
    });
}

/// `inherited` counts the statements and points that sections have taken so far.
pub(super) fn may_inherit(heir: &Record, base: &Record, inherited: &mut usize, problems: &mut Vec<Problem>) -> bool {
    if *inherited <= MOST_INHERITED {
        *inherited += statements(base) + points(base);
    }
    if *inherited > MOST_INHERITED {
        let message = format!("with this one, the sections inherit more than {MOST_INHERITED} statements and points");
        let problem = Problem::error(Code::InvalidValue, heir.span("based_on"), message);
        problems.push(problem.help("check the ship in parts, each with some of the sections"));
    }
    *inherited <= MOST_INHERITED
}

pub(super) fn section_problem(section: &Record) -> Option<Problem> {
    let counts = [
        (statements(section), MOST_STATEMENTS, "statements"),
        (section.all(&schema::PANEL).count(), MOST_PANELS, "panels"),
        (points(section), MOST_POINTS, "points in its paths"),
    ];
    let (_, most, what) = counts.into_iter().find(|(count, most, _)| count > most)?;
    Some(too_many(section.origin.head, most, what))
}

pub(super) fn too_many_stiffeners(span: Span) -> Problem {
    too_many(span, MOST_STIFFENERS, "stiffeners")
}

fn too_many(span: Span, most: usize, what: &str) -> Problem {
    Problem::error(Code::InvalidValue, span, format!("this section has more than {most} {what}, too many to check"))
}

fn statements(record: &Record) -> usize {
    1 + record.children.iter().map(statements).sum::<usize>()
}

fn points(record: &Record) -> usize {
    let entries = record.value.iter().chain(record.properties.iter().filter_map(|(_, entry)| entry.as_ref()));
    let own = entries.map(|entry| if let Datum::Path(points) = &entry.datum { points.len() } else { 0 });
    own.chain(record.children.iter().map(points)).sum()
}
