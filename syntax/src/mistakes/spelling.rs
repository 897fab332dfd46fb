//! Mistakes within one token: a word processor's punctuation, an unclosed string, a date in a local form.

use super::shown;
use crate::lexer::Token;
use crate::quotes::unquote;
use crate::{SyntaxError, SyntaxKind};

pub(super) fn mistake(token: &Token<'_>) -> Option<SyntaxError> {
    match token.kind {
        SyntaxKind::Minus => lookalike(token, "-", "a typographic dash"),
        SyntaxKind::Arrow => lookalike(token, "->", "a typographic arrow"),
        SyntaxKind::DotDot => lookalike(token, "..", "an ellipsis"),
        SyntaxKind::Text => quotes(token),
        SyntaxKind::ForeignDate => Some(date(token)),
        _ => None,
    }
}

fn lookalike(token: &Token<'_>, plain: &str, what: &str) -> Option<SyntaxError> {
    (token.text != plain).then(|| {
        SyntaxError::new(token.range, format!("`{}` is {what}, not `{plain}`", token.text))
            .help(format!("write `{plain}`"))
            .replacement(plain)
    })
}

fn quotes(token: &Token<'_>) -> Option<SyntaxError> {
    let contents = unquote(token.text);
    let message = match token.text.strip_prefix('"') {
        Some(rest) if rest.ends_with('"') => return None,
        Some(rest) if rest == contents => "the closing `\"` is missing",
        _ if token.text.starts_with('\'') => "text goes between double quotes, not single ones",
        _ => "text goes between straight quotes, not typographic ones",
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
