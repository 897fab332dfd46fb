//! What the pointer rests on: the meaning of a word, or the checks of a statement.

mod checks;
mod fe;
mod formula;
mod subjects;
mod within;
mod words;

use scantling_hull::span::FileId;
use scantling_syntax::{TextRange, TextSize};

use super::markdown::paragraphs;
use super::statements;
use crate::analysis::Analysis;
use words::Aspect;

#[derive(Clone, Debug, PartialEq)]
pub struct Hover {
    pub range: TextRange,
    pub markdown: String,
}

/// A word with a meaning of its own explains itself. The rest of a statement's line shows how the statement stands.
pub fn hover(analysis: &Analysis, file: FileId, offset: TextSize) -> Option<Hover> {
    let nest = statements::around(analysis.file(file), offset);
    let statement = *nest.last()?;
    let header = Some(statements::header(statement)).filter(|header| header.contains_inclusive(offset))?;
    let standing = || subjects::describe(analysis, file, statement);
    match words::meaning(analysis, file, &nest, offset) {
        Some((meaning, Aspect::Word)) => Some(meaning),
        // The diagnostic underlines the size, so that is where the verdict is looked for.
        Some((meaning, Aspect::WithStanding)) => Some(match standing() {
            Some(standing) => Hover { markdown: paragraphs([standing, "---".into(), meaning.markdown]), ..meaning },
            None => meaning,
        }),
        None => Some(Hover { range: header, markdown: standing()? }),
    }
}
