//! Putting quotes on names and taking them off.

use rowan::TextSize;

use crate::SyntaxKind;
use crate::lexer::lex;

const QUOTES: [char; 9] = ['"', '“', '”', '„', '«', '»', '\'', '‘', '’'];

/// `name` as it must be written after a keyword: in quotes only if it needs them.
///
/// Strings have no escapes, so a `"` inside the name becomes `'` and a line break becomes a space.
pub fn quote_name(name: &str) -> String {
    let kinds: Vec<_> = lex(name, TextSize::new(0)).iter().map(|token| token.kind).collect();
    match kinds[..] {
        [SyntaxKind::Word] | [SyntaxKind::Number] | [SyntaxKind::Number, SyntaxKind::Word] => name.to_owned(),
        _ => format!("\"{}\"", name.replace('"', "'").replace(['\r', '\n'], " ")),
    }
}

/// Whether a `Text` token starts and ends with double quotes, straight or not.
pub(crate) fn is_double_quoted(string: &str) -> bool {
    let double = &QUOTES[..6];
    string.strip_prefix(double).is_some_and(|rest| rest.ends_with(double))
}

/// The contents of a `Text` token, whose quotes may be typographic or unclosed.
pub(crate) fn unquote(string: &str) -> &str {
    let rest = string.strip_prefix(QUOTES).unwrap_or(string);
    rest.strip_suffix(QUOTES).unwrap_or(rest)
}
