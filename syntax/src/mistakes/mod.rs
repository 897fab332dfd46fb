//! Says what is wrong in an engineer's words. A header gets one error: the likeliest cause.

mod braces;
mod commas;
mod spelling;
mod unexpected;

use rowan::TextRange;

pub(crate) use self::braces::*;
use crate::SyntaxError;
use crate::grammar::{Failure, MAX_BRACKET_DEPTH, MAX_VALUE_LENGTH, Symbol};

const MAX_QUOTED_CHARS: usize = 40;

pub(crate) fn in_header(symbols: &[Symbol<'_>], failure: Option<Failure>, has_block: bool) -> Option<SyntaxError> {
    let misspelling = || (0..symbols.len()).find_map(|at| spelling::mistake(symbols, at));
    match failure {
        None => misspelling(),
        Some(Failure::TooComplex(at)) => Some(
            SyntaxError::new(
                range_of(&symbols[at..]),
                format!(
                    "this value is too long, or has too many brackets inside brackets: the limits are \
                     {MAX_VALUE_LENGTH} words and signs, and {MAX_BRACKET_DEPTH} deep"
                ),
            )
            .help("name its parts with `let`"),
        ),
        Some(Failure::Unexpected(at)) => misspelling()
            .or_else(|| commas::in_number(symbols))
            .or_else(|| commas::in_point(symbols, at))
            .or_else(|| Some(unexpected::explain(symbols, at, has_block))),
    }
}

fn range_of(symbols: &[Symbol<'_>]) -> TextRange {
    let ends = symbols.first().zip(symbols.last());
    ends.map(|(first, last)| first.token.range.cover(last.token.range)).unwrap_or_default()
}

/// The symbols as written, with one space wherever they are apart.
fn text_of(symbols: &[Symbol<'_>]) -> String {
    let mut text = String::new();
    for symbol in symbols {
        if !text.is_empty() && !symbol.touches_previous {
            text.push(' ');
        }
        text.push_str(symbol.token.text);
    }
    text
}

/// In backticks, and short enough for a message.
fn shown(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((cut, _)) => format!("`{}…`", &text[..cut]),
        None => format!("`{text}`"),
    }
}
