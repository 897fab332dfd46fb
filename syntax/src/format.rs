//! The one way to lay out a file. It changes spacing and spelling, never meaning.

use rowan::{NodeOrToken, TextSize, WalkEvent};

use crate::SyntaxKind::*;
use crate::lexer::{dimensions, lex};
use crate::quotes::unquote;
use crate::{SyntaxKind, SyntaxNode, SyntaxToken, Tree};

const BYTE_ORDER_MARK: &str = "\u{FEFF}";
const INDENT: &str = "  ";

/// The part a word plays, for a caller who knows how such words are spelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling<'a> {
    Keyword,
    /// A unit or a grade.
    Suffix,
    /// A bare word that is the whole value of the statement or clause with this keyword, itself already respelt.
    Value {
        keyword: &'a str,
    },
}

type Speller<'a> = &'a dyn Fn(Spelling<'_>, &str) -> Option<&'static str>;

/// `None` if the text has syntax errors. `spell` gives a word's canonical spelling, or `None` to leave it as written.
pub fn format(tree: &Tree, spell: Speller<'_>) -> Option<String> {
    if !tree.errors().is_empty() {
        return None;
    }
    let mut printer = Printer::new(tree.text());
    for event in tree.root().preorder_with_tokens() {
        let WalkEvent::Enter(NodeOrToken::Token(token)) = event else { continue };
        match token.kind() {
            Whitespace => {}
            Newline => printer.line_breaks += 1,
            _ => printer.print(token, spell),
        }
    }
    let formatted = printer.finish();
    // A space can change how odd text reads: `2`, a zero-width space and `x3` would become the sizes `2 x3`.
    Some(if token_kinds(&formatted).eq(token_kinds(tree.text())) { formatted } else { tree.text().to_owned() })
}

/// Units count as words, since `kN.m` may be respelt `kNm`.
fn token_kinds(text: &str) -> impl Iterator<Item = SyntaxKind> {
    let kinds = lex(text, TextSize::new(0)).into_iter().map(|token| token.kind);
    kinds.filter(|kind| !kind.is_trivia()).map(|kind| if kind == Unit { Word } else { kind })
}

struct Printer {
    output: String,
    line_end: &'static str,
    previous: Option<SyntaxToken>,
    /// In the source, since `previous`.
    line_breaks: usize,
    depth: usize,
}

impl Printer {
    fn new(source: &str) -> Self {
        let line_end = match source.find(['\r', '\n']).map(|at| &source[at..]) {
            Some(rest) if rest.starts_with("\r\n") => "\r\n",
            Some(rest) if rest.starts_with('\r') => "\r",
            _ => "\n",
        };
        let output = if source.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK } else { "" }.to_owned();
        Self { output, line_end, previous: None, line_breaks: 0, depth: 0 }
    }

    fn print(&mut self, token: SyntaxToken, spell: Speller<'_>) {
        self.depth -= usize::from(token.kind() == CloseBrace);
        if let Some(previous) = &self.previous {
            let line_breaks = line_breaks_between(previous, &token, self.line_breaks);
            if line_breaks > 0 {
                self.output += &self.line_end.repeat(line_breaks);
                self.output += &INDENT.repeat(self.depth + usize::from(continues_statement(&token)));
            } else if has_space_between(previous, &token) {
                self.output.push(' ');
            }
        }
        self.output += &spelt(&token, spell);
        self.depth += usize::from(token.kind() == OpenBrace);
        self.previous = Some(token);
        self.line_breaks = 0;
    }

    fn finish(mut self) -> String {
        if self.previous.is_some() {
            self.output += self.line_end;
        }
        self.output
    }
}

fn parent_kind(token: &SyntaxToken) -> Option<SyntaxKind> {
    token.parent().map(|parent| parent.kind())
}

fn continues_statement(token: &SyntaxToken) -> bool {
    token.parent().is_some_and(|parent| match parent.kind() {
        File | Block => false,
        Statement => parent.text_range().start() != token.text_range().start(),
        _ => true,
    })
}

fn line_breaks_between(previous: &SyntaxToken, token: &SyntaxToken, written: usize) -> usize {
    match (previous.kind(), token.kind()) {
        (OpenBrace, CloseBrace) => written.min(1),
        (_, Comment) if written == 0 => 0,
        (OpenBrace, _) | (_, CloseBrace) => 1,
        (CloseBrace, _) => written.clamp(1, 2),
        _ if continues_statement(token) => written.min(1),
        _ => written.min(2),
    }
}

fn has_space_between(previous: &SyntaxToken, token: &SyntaxToken) -> bool {
    let both_in = |kind| parent_kind(token) == Some(kind) && token.parent() == previous.parent();
    match (previous.kind(), token.kind()) {
        (_, Comment) => true,
        (OpenBracket, _) | (_, CloseBracket | Comma | CloseBrace) => false,
        (Minus, _) => parent_kind(previous) != Some(Negated),
        (Plus, _) | (_, Plus) => !both_in(Profile),
        _ => !both_in(Name) && token.text() != "°",
    }
}

fn spelt(token: &SyntaxToken, spell: Speller<'_>) -> String {
    let text = token.text();
    let respelt = |role: Spelling<'_>| spell(role, text).unwrap_or(text).to_owned();
    match (token.kind(), parent_kind(token)) {
        // Read as Windows-1252, the last byte of a character in another code page may look like a no-break space.
        (Comment, _) => text.trim_ascii_end().to_owned(),
        (Minus, _) => "-".into(),
        (Arrow, _) => "->".into(),
        (DotDot, _) => "..".into(),
        (Text, _) => format!("\"{}\"", unquote(text)),
        (Word, Some(Statement | Clause)) => respelt(Spelling::Keyword),
        (Word | Unit, Some(Suffixed)) => respelt(Spelling::Suffix),
        (Word, Some(Prefixed)) => text.to_ascii_lowercase(),
        (Word, Some(Profile)) => text.to_ascii_uppercase(),
        (Dimensions, Some(Profile)) => dimensions(text).collect::<Vec<_>>().join("x"),
        (Word, Some(Reference)) => match token.parent_ancestors().nth(1).and_then(|owner| keyword_of(&owner)) {
            Some(keyword) => respelt(Spelling::Value { keyword: &spelt(&keyword, spell) }),
            None => text.to_owned(),
        },
        _ => text.to_owned(),
    }
}

fn keyword_of(node: &SyntaxNode) -> Option<SyntaxToken> {
    let mut tokens = node.children_with_tokens().filter_map(NodeOrToken::into_token);
    matches!(node.kind(), Statement | Clause).then(|| tokens.find(|token| token.kind() == Word))?
}
