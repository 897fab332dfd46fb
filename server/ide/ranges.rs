//! The stretches of text that can be folded away or selected as one.

use scantling_syntax::{SyntaxKind, TextRange, TextSize};

use crate::source::SourceFile;

/// Lines are counted from 0. The first stays in view, and the last is the last one hidden.
#[derive(Debug, PartialEq)]
pub struct Fold {
    pub first_line: usize,
    pub last_line: usize,
    pub is_comment: bool,
}

/// Blocks, statements of several lines, and runs of comment lines.
pub fn folds(file: &SourceFile) -> Vec<Fold> {
    let starts_line = |offset: TextSize| {
        file.text()[TextRange::new(file.line_starts()[file.line_of(offset)], offset)].trim().is_empty()
    };
    let mut folds: Vec<Fold> = Vec::new();
    for element in file.tree.root().descendants_with_tokens() {
        let range = element.text_range();
        match element.kind() {
            SyntaxKind::Statement | SyntaxKind::BrokenStatement => {
                let text = file.text()[range].trim_end();
                let [first_line, last_line] = [0.into(), TextSize::of(text)].map(|at| file.line_of(range.start() + at));
                let closing_line = usize::from(text.ends_with('}') && last_line > first_line);
                folds.push(Fold { first_line, last_line: last_line - closing_line, is_comment: false });
            }
            SyntaxKind::Comment if starts_line(range.start()) => {
                let line = file.line_of(range.start());
                match folds.last_mut().filter(|run| run.is_comment && run.last_line + 1 == line) {
                    Some(run) => run.last_line = line,
                    None => folds.push(Fold { first_line: line, last_line: line, is_comment: true }),
                }
            }
            _ => {}
        }
    }
    folds.retain(|fold| fold.last_line > fold.first_line);
    folds
}

/// Ever larger ranges around `offset`, from its word to the whole file. There is at least one.
pub fn selections(file: &SourceFile, offset: TextSize) -> Vec<TextRange> {
    let root = file.tree.root();
    let weight = |kind: SyntaxKind| (!kind.is_trivia(), matches!(kind, SyntaxKind::Word | SyntaxKind::Number));
    let touching = root.token_at_offset(offset.min(root.text_range().end()));
    let Some(token) = touching.max_by_key(|token| weight(token.kind())) else { return vec![root.text_range()] };
    let own = (!matches!(token.kind(), SyntaxKind::Whitespace | SyntaxKind::Newline)).then(|| token.text_range());
    let mut ranges: Vec<_> = own.into_iter().chain(token.parent_ancestors().map(|node| node.text_range())).collect();
    ranges.dedup();
    ranges
}
