//! The grammar of a header: a statement without its block.

use std::ops::Range;

use chumsky::error::Cheap;
use chumsky::prelude::*;
use chumsky::primitive::select;

use crate::SyntaxKind::{self, *};
use crate::lexer::{Token, is_position_prefix};

/// Together these bound the depth of a value's tree, which is built, walked and dropped by recursion.
pub(crate) const MAX_BRACKET_DEPTH: usize = 16;
pub(crate) const MAX_VALUE_LENGTH: usize = 200;

/// A token that is not trivia, with what the grammar needs to know of its neighbours.
#[derive(Clone, Copy)]
pub(crate) struct Symbol<'a> {
    pub token: &'a Token<'a>,
    /// Its place among all tokens, trivia included.
    pub index: usize,
    /// How many brackets are open before it.
    pub depth: usize,
    pub touches_previous: bool,
    /// A comma with a digit hard against either side.
    pub is_between_digits: bool,
    /// `y`, `z` or `frame` with something after it to apply to.
    pub is_prefix: bool,
}

impl Symbol<'_> {
    pub fn kind(&self) -> SyntaxKind {
        self.token.kind
    }

    pub fn starts_clause(&self) -> bool {
        self.kind() == Comma && self.depth == 0 && !self.is_between_digits
    }
}

/// Appends the symbols of the header that spans `header`.
pub(crate) fn push_symbols<'a>(symbols: &mut Vec<Symbol<'a>>, tokens: &'a [Token<'a>], header: Range<usize>) {
    let own = &tokens[header.clone()];
    let is_numeric = |token: Option<&Token<'_>>| token.is_some_and(|token| matches!(token.kind, Number | Dimensions));
    let mut depth = 0_usize;
    for (at, token) in own.iter().enumerate().filter(|(_, token)| !token.kind.is_trivia()) {
        let (previous, rest) = (own[..at].last(), &own[at + 1..]);
        let operand_follows = || {
            let next = rest.iter().find(|next| !next.kind.is_trivia());
            next.is_some_and(|next| matches!(next.kind, Number | Word | Minus | OpenBracket))
        };
        symbols.push(Symbol {
            token,
            index: header.start + at,
            depth,
            touches_previous: previous.is_some_and(|previous| !previous.kind.is_trivia()),
            is_between_digits: token.kind == Comma && is_numeric(previous) && is_numeric(rest.first()),
            is_prefix: token.kind == Word && is_position_prefix(token.text) && operand_follows(),
        });
        match token.kind {
            OpenBracket => depth += 1,
            CloseBracket => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
}

/// A node of the tree to be, over a range of its header's symbols.
pub(crate) struct Shape {
    pub kind: SyntaxKind,
    pub symbols: Range<usize>,
    pub children: Vec<Shape>,
}

fn shape(kind: SyntaxKind, span: SimpleSpan, children: Vec<Shape>) -> Shape {
    Shape { kind, symbols: span.into_range(), children }
}

/// Why a header could not be read, and at which symbol. One past the last stands for the end of the line.
#[derive(Clone, Copy)]
pub(crate) enum Failure {
    Unexpected(usize),
    TooComplex(usize),
}

type Symbols<'a> = &'a [Symbol<'a>];
type Extra = extra::Err<Cheap>;
type Rule<'a, T> = Boxed<'a, 'a, Symbols<'a>, T, Extra>;

pub(crate) struct Grammar<'a> {
    header: Rule<'a, Vec<Shape>>,
    readable_parts: Rule<'a, Vec<Shape>>,
}

impl<'a> Grammar<'a> {
    pub fn new() -> Self {
        let value = value();
        Self { header: header(value.clone()), readable_parts: readable_parts(value) }
    }

    /// The name, value and clauses of a header; after a failure, those that are whole.
    pub fn read(&self, symbols: Symbols<'a>) -> (Vec<Shape>, Option<Failure>) {
        let (readable, failure) = match first_over_limit(symbols) {
            Some(at) => {
                let part_start =
                    symbols[..at].iter().rposition(|symbol| symbol.starts_clause() || symbol.kind() == Equals);
                (&symbols[..part_start.unwrap_or(0)], Failure::TooComplex(at))
            }
            None => match self.header.parse(symbols).into_result() {
                Ok(shapes) => return (shapes, None),
                Err(errors) => (symbols, Failure::Unexpected(errors.first().map_or(0, |error| error.span().start))),
            },
        };
        (self.readable_parts.parse(readable).into_output().unwrap_or_default(), Some(failure))
    }
}

fn first_over_limit(symbols: Symbols<'_>) -> Option<usize> {
    let mut length = 0;
    symbols.iter().position(|symbol| {
        // Paths and clauses are flat lists, so they may be as long as they like.
        let starts_afresh = symbol.depth == 0 && matches!(symbol.kind(), Arrow | Comma);
        length = if starts_afresh { 0 } else { length + 1 };
        length > MAX_VALUE_LENGTH || symbol.depth > MAX_BRACKET_DEPTH
    })
}

fn such_that<'a>(test: impl Fn(&Symbol<'a>) -> bool + Copy) -> impl Parser<'a, Symbols<'a>, (), Extra> + Copy {
    select(move |symbol: Symbol<'a>, _| test(&symbol).then_some(()))
}

fn a<'a>(kind: SyntaxKind) -> impl Parser<'a, Symbols<'a>, (), Extra> + Copy {
    such_that(move |symbol| symbol.kind() == kind)
}

fn any_of<'a>(kinds: &'static [SyntaxKind]) -> impl Parser<'a, Symbols<'a>, (), Extra> + Copy {
    such_that(move |symbol| kinds.contains(&symbol.kind()))
}

fn header<'a>(value: Rule<'a, Shape>) -> Rule<'a, Vec<Shape>> {
    a(Word)
        .ignore_then(name().or_not())
        .then(a(Equals).ignore_then(value.clone()).or_not())
        .then(clause(value).repeated().collect::<Vec<_>>())
        .map(|((name, value), clauses)| name.into_iter().chain(value).chain(clauses).collect())
        .boxed()
}

/// Accepts anything. A value counts only if it is whole, since the `19` of `19,5` would mislead.
fn readable_parts<'a>(value: Rule<'a, Shape>) -> Rule<'a, Vec<Shape>> {
    let comma = such_that(Symbol::starts_clause);
    let part_end = comma.rewind().or(end());
    let rest_of_part = such_that(|symbol| !symbol.starts_clause()).repeated();
    let rest_of_name = such_that(|symbol| !symbol.starts_clause() && symbol.kind() != Equals).repeated();
    let whole_value = a(Equals).ignore_then(value.clone()).then_ignore(part_end).or_not().then_ignore(rest_of_part);
    let whole_clause = clause(value).then_ignore(part_end).map(Some).or(comma.then(rest_of_part).map(|_| None));
    a(Word)
        .ignore_then(name())
        .or_not()
        .then_ignore(rest_of_name)
        .then(whole_value)
        .then(whole_clause.repeated().collect::<Vec<_>>())
        .map(|((name, value), clauses)| name.into_iter().chain(value).chain(clauses.into_iter().flatten()).collect())
        .boxed()
}

fn name<'a>() -> impl Parser<'a, Symbols<'a>, Shape, Extra> + Clone {
    const PIECES: &[SyntaxKind] = &[Word, Number, Dimensions];
    let further_piece = such_that(|symbol| symbol.touches_previous && PIECES.contains(&symbol.kind()));
    let bare = any_of(PIECES).then_ignore(further_piece.repeated());
    a(Text).or(bare).map_with(|(), extra| shape(Name, extra.span(), Vec::new()))
}

fn clause<'a>(value: Rule<'a, Shape>) -> impl Parser<'a, Symbols<'a>, Shape, Extra> + Clone {
    a(Comma).then(a(Word)).ignore_then(value).map_with(|value, extra| shape(Clause, extra.span(), vec![value]))
}

fn value<'a>() -> Rule<'a, Shape> {
    recursive(|value| {
        let sum = sum(value.boxed());
        // The second branch excludes the prefix, or `y -(y -(y -(…` would be tried both ways at every level.
        let position = choice((
            such_that(|symbol| symbol.is_prefix)
                .ignore_then(sum.clone())
                .map_with(|sum, extra| shape(Prefixed, extra.span(), vec![sum])),
            such_that(|symbol| !symbol.is_prefix).rewind().ignore_then(sum),
        ));
        let range = position
            .clone()
            .foldl_with(a(DotDot).ignore_then(position).repeated().at_most(1), |from, to, extra| {
                shape(SyntaxKind::Range, extra.span(), vec![from, to])
            })
            .boxed();
        range.clone().then(a(Arrow).ignore_then(range).repeated().collect::<Vec<_>>()).map_with(
            |(first, mut points), extra| {
                if points.is_empty() {
                    return first;
                }
                points.insert(0, first);
                shape(Path, extra.span(), points)
            },
        )
    })
    .boxed()
}

fn sum<'a>(value: Rule<'a, Shape>) -> Rule<'a, Shape> {
    let suffixed = operand(value).foldl_with(any_of(&[Word, Unit, Text]).repeated(), |operand, (), extra| {
        shape(Suffixed, extra.span(), vec![operand])
    });
    let negated =
        a(Minus).repeated().foldr_with(suffixed, |(), operand, extra| shape(Negated, extra.span(), vec![operand]));
    chain(chain(negated.boxed(), &[Star, Slash]), &[Plus, Minus])
}

fn chain<'a>(operand: Rule<'a, Shape>, operators: &'static [SyntaxKind]) -> Rule<'a, Shape> {
    let further = any_of(operators).ignore_then(operand.clone()).repeated();
    operand.foldl_with(further, |left, right, extra| shape(Binary, extra.span(), vec![left, right])).boxed()
}

fn operand<'a>(value: Rule<'a, Shape>) -> impl Parser<'a, Symbols<'a>, Shape, Extra> + Clone {
    let leaf = choice((
        any_of(&[Number, Text, Date]).to(Literal),
        a(Word).then(a(Dimensions)).then(a(Plus).then(a(Dimensions)).repeated()).to(Profile),
        a(Word).to(Reference),
    ));
    let bracketed = value.clone().then(a(Comma).ignore_then(value).or_not());
    choice((
        leaf.map_with(|kind, extra| shape(kind, extra.span(), Vec::new())),
        bracketed.delimited_by(a(OpenBracket), a(CloseBracket)).map_with(|(first, second), extra| match second {
            Some(second) => shape(Point, extra.span(), vec![first, second]),
            None => shape(Bracketed, extra.span(), vec![first]),
        }),
    ))
}
