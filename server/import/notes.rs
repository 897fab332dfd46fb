//! The account of what an import did on its own.

use std::collections::HashSet;

use crate::plain::printable;

/// Members named in one note.
const MOST_NAMED: usize = 12;
/// Characters of a name in a note.
const LONGEST_NAME: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Missing,
    LeftOut,
    Inferred,
}

#[derive(Default)]
pub struct Notes(Vec<Note>);

struct Note {
    kind: Kind,
    text: String,
    named: Vec<String>,
    /// Those that there is no room to name.
    others: HashSet<String>,
}

impl Notes {
    pub fn add(&mut self, kind: Kind, text: impl Into<String>) {
        self.note(kind, text.into());
    }

    /// Members with the same text share one note.
    pub fn about(&mut self, kind: Kind, text: impl Into<String>, member: impl AsRef<str>) {
        let member: String = member.as_ref().chars().take(LONGEST_NAME).collect();
        let note = self.note(kind, text.into());
        match note.named.len() {
            _ if note.named.contains(&member) => {}
            MOST_NAMED => drop(note.others.insert(member)),
            _ => note.named.push(member),
        }
    }

    fn note(&mut self, kind: Kind, text: String) -> &mut Note {
        let known = self.0.iter().position(|note| note.kind == kind && note.text == text);
        let index = known.unwrap_or(self.0.len());
        self.0.extend(known.is_none().then(|| Note { kind, text, named: Vec::new(), others: HashSet::new() }));
        &mut self.0[index]
    }

    /// Under their headings, and no wider than `width`.
    pub fn lines(&self, width: usize) -> Vec<String> {
        let mut lines = Vec::new();
        for (kind, heading) in
            [(Kind::Missing, "For you to fill in:"), (Kind::LeftOut, "Left out:"), (Kind::Inferred, "Inferred:")]
        {
            let mut notes = self.0.iter().filter(|note| note.kind == kind).peekable();
            lines.extend(notes.peek().map(|_| heading.to_owned()));
            for note in notes {
                let layout = textwrap::Options::new(width).initial_indent("- ").subsequent_indent("  ");
                let layout = layout.word_splitter(textwrap::WordSplitter::NoHyphenation);
                lines.extend(textwrap::wrap(&printable(&note.sentence()), layout).into_iter().map(String::from));
            }
        }
        lines
    }
}

impl Note {
    fn sentence(&self) -> String {
        match (self.named.join(", "), self.others.len()) {
            (named, _) if named.is_empty() => format!("{}.", self.text),
            (named, 0) => format!("{}: {named}.", self.text),
            (named, others) => format!("{}: {named} and {others} more.", self.text),
        }
    }
}
