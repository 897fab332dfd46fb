//! Cuts text into tokens. Every byte belongs to one, and no token depends on another line.
//!
//! What a word processor makes of `"`, `-`, `->` and `..` gets the kind that was meant. The formatter restores the
//! plain spelling, and `mistakes` reports the few that leave doubt.

use logos::Logos;
use rowan::{TextRange, TextSize};

use crate::SyntaxKind;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub kind: SyntaxKind,
    pub text: &'a str,
    pub range: TextRange,
}

#[derive(Logos, Clone, Copy)]
#[logos(subpattern decimal = r"[0-9]+(\.[0-9]+)?")]
#[logos(subpattern space = r"[\t\p{Zs}]")]
#[logos(subpattern year = r"(19|20)[0-9]{2}")]
enum Lexeme {
    #[regex(r"[\t\x0C\p{Zs}\u{200B}\u{FEFF}]+", |_| SyntaxKind::Whitespace)]
    #[regex(r"\r\n|\r|\n", |_| SyntaxKind::Newline)]
    #[regex(r"#[^\r\n]*", |_| SyntaxKind::Comment, allow_greedy = true)]
    #[regex(r"[\p{XID_Start}_][\p{XID_Continue}²³]*", |_| SyntaxKind::Word)]
    // `AH 36`. Nowhere else in a value can a number follow such a word.
    #[regex(r"(?i-u:[adef]h)(?&space)+[0-9]{2}", |_| SyntaxKind::Word)]
    // Korean and Japanese keyboards have a character for each unit.
    #[regex(r"((?i-u:t|kg|k?n)/|㎏/)?[㎜㎝㎟㎠㎡㎥]|[㎏㎪㎫]", |_| SyntaxKind::Unit)]
    #[regex(r"(?i-u:t|k?gf?|[km]?n)/(?i-u:[cm]?m)(\^?[23]|²|³)", |_| SyntaxKind::Unit)]
    #[regex(r"(?i-u:t|[km]?n)[./·](?i-u:m)|(?i-u:m/s)(\^?2|²)?|°C?|%", |_| SyntaxKind::Unit, priority = 20)]
    #[regex(r"((?&decimal)|\.[0-9]+)([eE][+-]?[0-9]+)?", |_| SyntaxKind::Number)]
    #[regex(r"(?&decimal)((?&space)*[xX×](?&space)*(?&decimal))+", |_| SyntaxKind::Dimensions)]
    #[regex(r#""[^"\r\n]*""#, |_| SyntaxKind::Text)]
    #[regex(r#"[“”„«»][^"“”„«»\r\n]*["“”«»]|['‘’][^'‘’\r\n]*['‘’]"#, |_| SyntaxKind::Text)]
    #[regex(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", |_| SyntaxKind::Date, priority = 100)]
    #[regex(r"[0-9]{1,2}(/[0-9]{1,2}/|-[0-9]{1,2}-)(?&year)", |_| SyntaxKind::ForeignDate)]
    #[regex(r"[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}", |_| SyntaxKind::ForeignDate)]
    #[regex(r"(?&year)(-[0-9]{1,2}-[0-9]{1,2}|\.[0-9]{1,2}\.[0-9]{1,2})", |_| SyntaxKind::ForeignDate)]
    #[regex(r"(?&year)/[01][0-9]/[0-3][0-9]", |_| SyntaxKind::ForeignDate)]
    #[token("=", |_| SyntaxKind::Equals)]
    #[token(",", |_| SyntaxKind::Comma)]
    #[regex(r"[-−–—‐‑]>|[→\u{F0E0}]", |_| SyntaxKind::Arrow)]
    #[regex(r"\.\.\.?|…", |_| SyntaxKind::DotDot)]
    #[token("+", |_| SyntaxKind::Plus)]
    #[regex(r"[-−–—‐‑]", |_| SyntaxKind::Minus)]
    #[token("*", |_| SyntaxKind::Star)]
    #[token("/", |_| SyntaxKind::Slash)]
    #[token("(", |_| SyntaxKind::OpenBracket)]
    #[token(")", |_| SyntaxKind::CloseBracket)]
    #[token("{", |_| SyntaxKind::OpenBrace)]
    #[token("}", |_| SyntaxKind::CloseBrace)]
    Plain(SyntaxKind),
    #[regex(r#""[^"\r\n]*"#, allow_greedy = true)]
    UnclosedString,
}

/// The tokens of `text`, which starts at `offset` in its file.
pub(crate) fn lex(text: &str, mut offset: TextSize) -> Vec<Token<'_>> {
    let mut tokens = Vec::with_capacity(text.len() / 2);
    let mut rest = text;
    while !rest.is_empty() {
        let (kind, length) = first_token(rest);
        let (text, after) = rest.split_at(length);
        let range = TextRange::at(offset, TextSize::of(text));
        tokens.push(Token { kind, text, range });
        offset = range.end();
        rest = after;
    }
    tokens
}

fn first_token(text: &str) -> (SyntaxKind, usize) {
    let letters = || text.bytes().take_while(u8::is_ascii_alphabetic).count();
    match longest_match(text) {
        Some((Lexeme::Plain(SyntaxKind::Word), _)) if is_profile_without_space(text, letters()) => {
            (SyntaxKind::Word, letters())
        }
        // `m/span` is a division, not `m/s` and `pan`.
        Some((Lexeme::Plain(SyntaxKind::Unit), length)) if letters() > 0 && continues_word(&text[length..]) => {
            (SyntaxKind::Word, letters())
        }
        Some((Lexeme::Plain(kind), length)) => (kind, length),
        Some((Lexeme::UnclosedString, length)) => (SyntaxKind::Text, unclosed_string(&text[..length]).len()),
        None => (SyntaxKind::Unknown, text.chars().next().map_or(0, char::len_utf8)),
    }
}

/// A word processor may have curled the closing quote alone.
fn unclosed_string(line: &str) -> &str {
    if let Some(quote) = line.find('”') {
        return &line[..quote + '”'.len_utf8()];
    }
    // Swallowing the brace of `ship "Name {` would make two mistakes out of one.
    let line = line.trim_end();
    line.strip_suffix(['{', '}']).unwrap_or(line).trim_end()
}

fn longest_match(text: &str) -> Option<(Lexeme, usize)> {
    let mut lexer = Lexeme::lexer(text);
    Some((lexer.next()?.ok()?, lexer.span().end))
}

/// `HP220x12`. Longer words, such as `tank2x4`, stay names.
fn is_profile_without_space(text: &str, letters: usize) -> bool {
    let rest = &text[letters..];
    (1..=2).contains(&letters)
        && rest.starts_with(|c: char| c.is_ascii_digit())
        && matches!(
            longest_match(rest),
            Some((Lexeme::Plain(SyntaxKind::Dimensions), length)) if !continues_word(&rest[length..])
        )
}

fn continues_word(rest: &str) -> bool {
    rest.starts_with(|c: char| c.is_alphanumeric() || c == '_')
}

/// `y`, `z` or `frame`.
pub(crate) fn is_position_prefix(word: &str) -> bool {
    ["y", "z", "frame"].iter().any(|prefix| word.eq_ignore_ascii_case(prefix))
}

/// The numbers of a `Dimensions` token, as written.
pub(crate) fn dimensions(text: &str) -> impl Iterator<Item = &str> {
    text.split(['x', 'X', '×']).map(str::trim)
}
