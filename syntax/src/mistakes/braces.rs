//! Braces that are missing, surplus or misplaced.

use crate::lexer::Token;
use crate::{SyntaxError, SyntaxKind};

pub(crate) fn unclosed_block(open: &Token<'_>) -> SyntaxError {
    SyntaxError::new(open.range, "this block is never closed").help("add a `}` after its last line")
}

pub(crate) fn unopened_block(end_of_header: &Token<'_>) -> SyntaxError {
    SyntaxError::new(end_of_header.range, "a `{` is missing at the end of this line")
        .help("the indented lines below end in a `}`, but nothing opens their block")
        .replacement(format!("{} {{", end_of_header.text))
}

pub(crate) fn surplus_brace(brace: &Token<'_>) -> SyntaxError {
    let message = match brace.kind {
        SyntaxKind::OpenBrace => "this `{` opens no block",
        _ => "this `}` closes no block",
    };
    SyntaxError::new(brace.range, message).help("remove it").replacement("")
}

pub(crate) fn block_without_statement(open: &Token<'_>) -> SyntaxError {
    SyntaxError::new(open.range, "this block does not say what it describes")
        .help("put a keyword and a name before the `{`")
}

/// `gap_and_brace` runs from the end of the header through the `{`.
pub(crate) fn brace_on_next_line(gap_and_brace: &[Token<'_>]) -> SyntaxError {
    let error = |range| SyntaxError::new(range, "the `{` belongs at the end of the line above");
    let mut ranges = gap_and_brace.iter().map(|token| token.range);
    if gap_and_brace.iter().any(|token| token.kind == SyntaxKind::Comment) {
        error(ranges.next_back().unwrap_or_default())
    } else {
        error(ranges.reduce(|all, next| all.cover(next)).unwrap_or_default()).replacement(" {")
    }
}

pub(crate) fn nested_too_deeply(open: &Token<'_>, limit: usize) -> SyntaxError {
    SyntaxError::new(open.range, format!("blocks are nested more than {limit} deep here"))
}
