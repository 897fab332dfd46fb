//! Finds statements and their parts in a file's text.

use scantling_hull::span::Location;
use scantling_syntax::ast::{Expr, Statement, Word};
use scantling_syntax::{TextRange, TextSize};

use crate::analysis::Analysis;
use crate::source::SourceFile;

/// The statements that hold `offset`, outermost first.
pub fn around(file: &SourceFile, offset: TextSize) -> Vec<&Statement> {
    fn holder(block: &[Statement], offset: TextSize) -> Option<&Statement> {
        block.iter().rfind(|statement| statement.range.contains_inclusive(offset))
    }
    std::iter::successors(holder(file.statements(), offset), |outer| holder(outer.body.as_ref()?, offset)).collect()
}

/// The innermost statement that holds the start of `location`.
pub fn at(analysis: &Analysis, location: Location) -> Option<&Statement> {
    around(analysis.file(location.file), location.range.start()).pop()
}

/// Its name, or its keyword if it has none.
pub fn head(statement: &Statement) -> TextRange {
    statement.name.as_ref().unwrap_or(&statement.keyword).range
}

/// All but its block.
pub fn header(statement: &Statement) -> TextRange {
    let last = statement.clauses.last().map(|clause| &clause.value).or(statement.value.as_ref());
    TextRange::new(statement.range.start(), last.map_or(head(statement), |value| value.range).end())
}

/// Its properties, whether written after commas or in its block. Other statements of the block may be among them.
pub fn properties(statement: &Statement) -> impl Iterator<Item = (&Word, &Expr)> {
    fn clauses(statement: &Statement) -> impl Iterator<Item = (&Word, &Expr)> {
        statement.clauses.iter().map(|clause| (&clause.keyword, &clause.value))
    }
    let lines = statement.body.iter().flatten().filter(|line| line.name.is_none());
    let of_lines = lines.flat_map(|line| line.value.iter().map(|value| (&line.keyword, value)).chain(clauses(line)));
    clauses(statement).chain(of_lines)
}

pub fn property<'a>(statement: &'a Statement, name: &str) -> Option<(&'a Word, &'a Expr)> {
    properties(statement).find(|(keyword, _)| keyword.text.eq_ignore_ascii_case(name))
}

/// The whole lines that `range` touches, without the last one's line break.
pub fn lines(file: &SourceFile, range: TextRange) -> TextRange {
    let (starts, text) = (file.line_starts(), file.text());
    let last = file.line_of(range.end());
    let next = starts.get(last + 1).copied().unwrap_or(TextSize::of(text));
    let content = text[TextRange::new(starts[last], next)].trim_end_matches(['\r', '\n']);
    TextRange::new(starts[file.line_of(range.start())], starts[last] + TextSize::of(content))
}
