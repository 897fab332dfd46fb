//! Places in the source text.

use scantling_syntax::TextRange;

/// A file, as numbered by whoever supplies the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub u32);

/// A stretch of text, measured from the start of the top-level statement that holds it.
///
/// An edit to one section therefore leaves the spans of the others equal, and their results reusable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub file: FileId,
    /// Index of the top-level statement in its file.
    pub statement: u32,
    pub range: TextRange,
}

/// A stretch of text, measured from the start of its file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Location {
    pub file: FileId,
    pub range: TextRange,
}

/// A top-level statement, from which spans are measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Anchor {
    pub file: FileId,
    pub statement: u32,
}

impl Anchor {
    pub fn span(self, range: TextRange) -> Span {
        Span { file: self.file, statement: self.statement, range }
    }
}

impl Span {
    pub(crate) fn anchor(self) -> Anchor {
        Anchor { file: self.file, statement: self.statement }
    }

    pub fn contains(self, other: Span) -> bool {
        self.file == other.file && self.statement == other.statement && self.range.contains_range(other.range)
    }
}
