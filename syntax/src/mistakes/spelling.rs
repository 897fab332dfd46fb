//! Mistakes within one token: a dash that may be no minus, an unclosed string, a date in a local form.

use super::shown;
use crate::grammar::Symbol;
use crate::lexer::Token;
use crate::quotes::{is_double_quoted, unquote};
use crate::{SyntaxError, SyntaxKind};

pub(super) fn mistake(symbols: &[Symbol<'_>], at: usize) -> Option<SyntaxError> {
    let token = symbols[at].token;
    match token.kind {
        SyntaxKind::Minus => dash(token, [symbols[..at].last(), symbols.get(at + 1)]),
        SyntaxKind::Text => quotes(token),
        SyntaxKind::ForeignDate => Some(date(token)),
        _ => None,
    }
}

/// In print, `14–16` is a range. A word processor makes `—` of `--`.
fn dash(token: &Token<'_>, neighbours: [Option<&Symbol<'_>>; 2]) -> Option<SyntaxError> {
    let is_end =
        |end: &Symbol<'_>| end.kind() == SyntaxKind::Number && end.token.range.intersect(token.range).is_some();
    let is_range = neighbours.into_iter().all(|neighbour| neighbour.is_some_and(is_end));
    (token.text == "—" || (token.text == "–" && is_range)).then(|| {
        SyntaxError::new(token.range, format!("the dash `{}` could be a minus or a range", token.text))
            .help("write `-` to subtract, or `..` for a range")
    })
}

fn quotes(token: &Token<'_>) -> Option<SyntaxError> {
    let contents = unquote(token.text);
    let message = match token.text {
        text if is_double_quoted(text) => return None,
        text if text.starts_with('"') => "the closing `\"` is missing",
        _ => "text goes between double quotes, not single ones",
    };
    let cured = format!("\"{}\"", contents.replace('"', "'"));
    Some(SyntaxError::new(token.range, message).help(format!("write {}", shown(&cured))).replacement(cured))
}

fn date(token: &Token<'_>) -> SyntaxError {
    let error = SyntaxError::new(token.range, format!("the date `{}` is not written as year-month-day", token.text));
    match iso_date(token.text) {
        Some(date) => error.help(format!("write `{date}`")).replacement(date),
        None => error.help("15 March 2011 is written `2011-03-15`"),
    }
}

/// `None` where it would be a guess: 03/04/2011 is in March in Houston and in April in Glasgow.
fn iso_date(text: &str) -> Option<String> {
    let numbers: Vec<u16> = text.split(['.', '/', '-']).filter_map(|number| number.parse().ok()).collect();
    let (year, month, day) = match numbers[..] {
        [year @ 1900..=2099, month, day] => (year, month, day),
        [day, month, year @ 1900..=2099] if text.contains('.') || day > 12 || day == month => (year, month, day),
        [month, day @ 13..=31, year @ 1900..=2099] => (year, month, day),
        _ => return None,
    };
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then(|| format!("{year}-{month:02}-{day:02}"))
}
