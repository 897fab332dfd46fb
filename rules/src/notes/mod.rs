//! What IACS has said of a clause since it was first published, retold in one sentence each.

mod bulk_carriers;
mod tankers;

use scantling_hull::schema::Edition;

use crate::rule::Rule;

#[derive(Debug)]
pub struct Note {
    pub kind: NoteKind,
    /// As in `CI-T3` or `298`. Empty for an amendment, which is known by its clause.
    pub number: &'static str,
    pub clause: &'static str,
    pub gist: &'static str,
    /// The ids of the rules that it bears on. None, if it is about something that is not checked.
    pub rules: &'static [&'static str],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    /// A common interpretation.
    Interpretation,
    /// An answer of the Knowledge Centre.
    Answer,
    Amendment,
}

const fn interpretation(
    number: &'static str,
    clause: &'static str,
    rules: &'static [&'static str],
    gist: &'static str,
) -> Note {
    Note { kind: NoteKind::Interpretation, number, clause, gist, rules }
}

const fn answer(
    number: &'static str,
    clause: &'static str,
    rules: &'static [&'static str],
    gist: &'static str,
) -> Note {
    Note { kind: NoteKind::Answer, number, clause, gist, rules }
}

const fn amendment(clause: &'static str, rules: &'static [&'static str], gist: &'static str) -> Note {
    Note { kind: NoteKind::Amendment, number: "", clause, gist, rules }
}

pub fn notes_of(edition: Edition) -> &'static [Note] {
    match edition {
        Edition::CsrOt => tankers::NOTES,
        Edition::CsrBc => bulk_carriers::NOTES,
        Edition::CsrH => &[],
    }
}

impl Note {
    /// As in "CI-T3", "Answer 298" or "Amendment to 8/1.4.2.6".
    pub fn title(&self) -> String {
        match self.kind {
            NoteKind::Interpretation => self.number.to_owned(),
            NoteKind::Answer => format!("Answer {}", self.number),
            NoteKind::Amendment => format!("Amendment to {}", self.clause),
        }
    }
}

impl Rule {
    /// The rule that decides between the editions takes those of CSR-OT, which alone has any on its scope.
    pub fn notes(&self) -> impl Iterator<Item = &'static Note> + Clone + use<> {
        let id = self.id;
        notes_of(self.edition.unwrap_or(Edition::CsrOt)).iter().filter(move |note| note.rules.contains(&id))
    }
}

#[cfg(test)]
mod tests {
    use scantling_hull::schema::Words;

    use super::*;
    use crate::rules_named;

    #[test]
    fn each_note_names_rules_that_its_edition_has() {
        for &edition in Edition::ALL {
            for note in notes_of(edition) {
                let exists = |id: &&str| rules_named(id).any(|rule| rule.edition.is_none_or(|own| own == edition));
                assert!(note.rules.iter().all(exists), "{} of {edition:?} names {:?}", note.title(), note.rules);
            }
        }
    }

    #[test]
    fn each_note_is_one_sentence_under_a_title_of_its_own() {
        for notes in Edition::ALL.iter().map(|&edition| notes_of(edition)) {
            for (index, note) in notes.iter().enumerate() {
                assert!(note.gist.ends_with('.') && !note.gist.contains(". "), "{}", note.title());
                assert!(notes[..index].iter().all(|other| other.title() != note.title()), "{}", note.title());
            }
        }
    }
}
