//! The page that maps each interpretation, answer and amended clause to its rules.

use scantling_hull::schema::{Edition, Words};
use scantling_rules::{Note, NoteKind, edition_name, notes_of};

use super::rules::link;
use super::table;

const KINDS: [(NoteKind, &str); 3] = [
    (NoteKind::Interpretation, "common interpretations"),
    (NoteKind::Amendment, "amended clauses"),
    (NoteKind::Answer, "Knowledge Centre answers"),
];

pub fn page() -> String {
    let parts = Edition::ALL.iter().flat_map(|&edition| KINDS.map(|(kind, title)| part(edition, kind, title)));
    parts.flatten().fold(include_str!("interpretations.md").to_owned(), |page, part| page + &part)
}

fn part(edition: Edition, kind: NoteKind, title: &str) -> Option<String> {
    let notes = notes_of(edition).iter().filter(|note| note.kind == kind);
    notes.clone().next()?;
    let rules = |note: &Note| note.rules.iter().map(|id| link(id)).collect::<Vec<_>>().join(", ");
    let rows = match kind {
        NoteKind::Amendment => table(
            ["Clause", "Rules", "In short"],
            notes.map(|note| [note.clause.into(), rules(note), note.gist.into()]),
        ),
        _ => table(
            ["Number", "Clause", "Rules", "In short"],
            notes.map(|note| [note.number.into(), note.clause.into(), rules(note), note.gist.into()]),
        ),
    };
    Some(format!("\n## {}: {title}\n\n{rows}", edition_name(edition)))
}
