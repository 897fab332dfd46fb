//! Finds where each statement's own line ends, leaving a flat list of headers and braces.

use std::ops::Range;

use crate::SyntaxKind;
use crate::lexer::Token;

const TAB_WIDTH: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ItemKind {
    /// A statement without its block.
    Header,
    Open,
    Close,
}

pub(crate) struct Item {
    pub kind: ItemKind,
    /// Indices of its tokens, with no trivia at either end.
    pub tokens: Range<usize>,
    pub starts_line: bool,
    /// Of the line on which it, or the statement before it on that line, starts.
    pub indent: usize,
}

pub(crate) fn items(tokens: &[Token<'_>]) -> Vec<Item> {
    let mut items = Vec::new();
    let (mut index, mut indent, mut starts_line) = (0, 0, true);
    while let Some(token) = tokens.get(index) {
        if token.kind.is_trivia() {
            starts_line |= token.kind == SyntaxKind::Newline;
            index += 1;
            continue;
        }
        if starts_line {
            indent = indent_before(tokens, index);
        }
        let (kind, end) = match token.kind {
            SyntaxKind::OpenBrace => (ItemKind::Open, index + 1),
            SyntaxKind::CloseBrace => (ItemKind::Close, index + 1),
            _ => (ItemKind::Header, header_end(tokens, index, if starts_line { indent } else { 0 })),
        };
        items.push(Item { kind, tokens: index..end, starts_line, indent });
        starts_line = false;
        index = end;
    }
    items
}

fn indent_before(tokens: &[Token<'_>], index: usize) -> usize {
    let width = |c| match c {
        '\t' => TAB_WIDTH,
        '\u{FEFF}' | '\u{200B}' => 0,
        _ => 1,
    };
    let space = tokens[..index].last().filter(|token| token.kind == SyntaxKind::Whitespace);
    space.map_or(0, |space| space.text.chars().map(width).sum())
}

fn header_end(tokens: &[Token<'_>], start: usize, indent: usize) -> usize {
    let mut last = start;
    let mut line_break_pending = false;
    for (index, token) in tokens.iter().enumerate().skip(start) {
        match token.kind {
            SyntaxKind::OpenBrace | SyntaxKind::CloseBrace => break,
            SyntaxKind::Newline if !matches!(tokens[last].kind, SyntaxKind::Comma | SyntaxKind::Arrow) => break,
            SyntaxKind::Newline => line_break_pending = true,
            SyntaxKind::Whitespace | SyntaxKind::Comment => {}
            _ if line_break_pending && is_new_statement(tokens, last, index, indent) => break,
            _ => (last, line_break_pending) = (index, false),
        }
    }
    last + 1
}

/// Whether the line that starts at `first` stands alone, although the one before it ends in the `,` or `->` at `last`.
fn is_new_statement(tokens: &[Token<'_>], last: usize, first: usize, indent: usize) -> bool {
    use SyntaxKind::{Arrow, CloseBrace, Equals, Newline, OpenBrace, Text, Whitespace, Word};
    let kinds = |range: Range<usize>| tokens[range].iter().map(|token| token.kind).filter(|&kind| kind != Whitespace);
    let line = || kinds(first..tokens.len());
    let landmark = line().find(|kind| matches!(kind, Equals | OpenBrace | CloseBrace | Newline));
    if landmark == Some(Equals) {
        return true;
    }
    let after_blank_line = kinds(last..first).zip(kinds(last..first).skip(1)).any(|pair| pair == (Newline, Newline));
    let cannot_be_a_point = tokens[last].kind == Arrow && line().take(2).eq([Word, Text]);
    tokens[first].kind == Word
        && indent_before(tokens, first) <= indent
        && (landmark == Some(OpenBrace) || after_blank_line || cannot_be_a_point)
}
