//! Builds the lossless tree from headers and braces, and gathers the errors.

use rowan::{GreenNode, GreenNodeBuilder, TextRange, TextSize};

use crate::grammar::{Grammar, Shape, Symbol, push_symbols};
use crate::lexer::{Token, lex};
use crate::lines::{Item, items};
use crate::nesting::{Pairing, Step};
use crate::{SyntaxError, SyntaxKind, mistakes};

/// Bytes.
pub const LARGEST_TEXT: usize = 16 << 20;
/// Each brace counts as one, too.
pub const MOST_STATEMENTS: usize = 500_000;
/// Trees are walked and dropped by recursion, so their depth is limited.
const MAX_BLOCK_DEPTH: usize = 32;

pub(crate) struct Parsed {
    pub green: GreenNode,
    /// In the order of the text.
    pub errors: Vec<SyntaxError>,
    pub braces_balance: bool,
    /// No fewer than it has.
    pub statements: usize,
}

pub(crate) fn file(text: &str) -> Parsed {
    if text.len() > LARGEST_TEXT {
        return refused(text, format!("is larger than {} MB", LARGEST_TEXT >> 20));
    }
    let tokens = lex(text, TextSize::new(0));
    let items = items(&tokens);
    if items.len() > MOST_STATEMENTS {
        return refused(text, format!("has more than {MOST_STATEMENTS} statements and braces"));
    }
    let pairing = Pairing::new(&items);
    let braces_balance = pairing.is_balanced();
    let (green, errors) = build(SyntaxKind::File, &tokens, &pairing.steps(), 0);
    Parsed { green, errors, braces_balance, statements: items.len() }
}

/// One broken statement that holds all of the text.
fn refused(text: &str, cause: String) -> Parsed {
    let mut green = GreenNodeBuilder::new();
    green.start_node(SyntaxKind::File.into());
    green.start_node(SyntaxKind::BrokenStatement.into());
    green.token(SyntaxKind::Unknown.into(), text);
    green.finish_node();
    green.finish_node();
    let first = TextRange::up_to(text.chars().next().map(TextSize::of).unwrap_or_default());
    let errors = vec![SyntaxError::new(first, format!("this file is not read: it {cause}"))];
    Parsed { green: green.finish(), errors, braces_balance: false, statements: 1 }
}

/// Reads `text`, which starts at `offset` inside `depth` other blocks, if it is exactly one block with its braces.
pub(crate) fn block(text: &str, offset: TextSize, depth: usize) -> Option<Parsed> {
    let tokens = lex(text, offset);
    let items = items(&tokens);
    let pairing = Pairing::new(&items);
    if items.len() > MOST_STATEMENTS || !pairing.is_one_block() || items.last()?.tokens.end != tokens.len() {
        return None;
    }
    let steps = pairing.steps();
    let (green, errors) = build(SyntaxKind::Block, &tokens, steps.get(1..steps.len() - 1)?, depth + 1);
    Some(Parsed { green, errors, braces_balance: true, statements: items.len() })
}

fn build(root: SyntaxKind, tokens: &[Token<'_>], steps: &[Step<'_>], depth: usize) -> (GreenNode, Vec<SyntaxError>) {
    // The grammar is built once and borrows all that it will read, so the symbols of every header come first.
    let mut symbols = Vec::with_capacity(tokens.len());
    for step in steps {
        if let Step::Header(header) = step {
            push_symbols(&mut symbols, tokens, header.tokens.clone());
        }
    }
    let mut builder = Builder {
        grammar: Grammar::new(),
        tokens,
        symbols: &symbols,
        steps,
        next_token: 0,
        green: GreenNodeBuilder::new(),
        errors: Vec::new(),
    };
    builder.green.start_node(root.into());
    builder.statements(depth);
    builder.finish_node_at(tokens.len());
    builder.errors.sort_by_key(|error| error.range.start());
    (builder.green.finish(), builder.errors)
}

struct Builder<'a> {
    grammar: Grammar<'a>,
    tokens: &'a [Token<'a>],
    symbols: &'a [Symbol<'a>],
    /// Those not yet taken.
    steps: &'a [Step<'a>],
    next_token: usize,
    green: GreenNodeBuilder<'static>,
    errors: Vec<SyntaxError>,
}

impl<'a> Builder<'a> {
    /// Reads up to the end of the enclosing block, and returns the index of the token after it.
    fn statements(&mut self, depth: usize) -> usize {
        while let Some(&step) = self.steps.split_off_first() {
            match step {
                Step::Header(header) => self.statement(header, depth),
                Step::Open(open) | Step::MissingOpen { header: open } => {
                    self.errors.push(mistakes::block_without_statement(self.first_token(open)));
                    self.start_node_at(SyntaxKind::BrokenStatement, open.tokens.start);
                    self.block(open.tokens.start, depth);
                    self.green.finish_node();
                }
                Step::Surplus(brace) => {
                    self.errors.push(mistakes::surplus_brace(self.first_token(brace)));
                    self.start_node_at(SyntaxKind::Skipped, brace.tokens.start);
                    self.finish_node_at(brace.tokens.end);
                }
                Step::Close(close) => return close.tokens.end,
                Step::MissingClose { open, before } => {
                    self.errors.push(mistakes::unclosed_block(self.first_token(open)));
                    return self.end_of_unclosed_block(before);
                }
            }
        }
        self.tokens.len()
    }

    fn statement(&mut self, header: &Item, depth: usize) {
        let symbols = self.symbols_of(header);
        let opening =
            self.steps.first().copied().filter(|step| matches!(step, Step::Open(_) | Step::MissingOpen { .. }));
        let (shapes, failure) = self.grammar.read(symbols);
        let mistake = mistakes::in_header(symbols, failure, opening.is_some());
        let kind = if mistake.is_some() { SyntaxKind::BrokenStatement } else { SyntaxKind::Statement };
        self.errors.extend(mistake);

        self.start_node_at(kind, header.tokens.start);
        for shape in &shapes {
            self.shape(shape, symbols);
        }
        self.push_tokens_until(header.tokens.end);
        if let Some(opening) = opening {
            self.steps.split_off_first();
            let last = header.tokens.end - 1;
            if let Step::Open(open) = opening {
                if open.starts_line {
                    self.errors.push(mistakes::brace_on_next_line(&self.tokens[last + 1..open.tokens.end]));
                }
                self.block(open.tokens.start, depth);
            } else {
                self.errors.push(mistakes::unopened_block(&self.tokens[last]));
                self.block(header.tokens.end, depth);
            }
        }
        self.green.finish_node();
    }

    fn block(&mut self, start: usize, depth: usize) {
        if depth < MAX_BLOCK_DEPTH {
            self.start_node_at(SyntaxKind::Block, start);
            let end = self.statements(depth + 1);
            self.finish_node_at(end);
        } else {
            self.errors.push(mistakes::nested_too_deeply(&self.tokens[start], MAX_BLOCK_DEPTH));
            self.start_node_at(SyntaxKind::Skipped, start);
            let end = self.skip_block();
            self.finish_node_at(end);
        }
    }

    fn skip_block(&mut self) -> usize {
        let mut inner_blocks = 0;
        while let Some(&step) = self.steps.split_off_first() {
            match step {
                Step::Open(_) | Step::MissingOpen { .. } => inner_blocks += 1,
                Step::Close(close) if inner_blocks == 0 => return close.tokens.end,
                Step::MissingClose { before, .. } if inner_blocks == 0 => return self.end_of_unclosed_block(before),
                Step::Close(_) | Step::MissingClose { .. } => inner_blocks -= 1,
                Step::Header(_) | Step::Surplus(_) => {}
            }
        }
        self.tokens.len()
    }

    /// The block keeps the blank lines at its end, because that is where the next statement will be typed.
    fn end_of_unclosed_block(&self, before: Option<&Item>) -> usize {
        let line_break_before =
            |item: &Item| self.tokens[..item.tokens.start].iter().rposition(|token| token.kind == SyntaxKind::Newline);
        before.and_then(line_break_before).unwrap_or(self.tokens.len())
    }

    fn shape(&mut self, shape: &Shape, symbols: &[Symbol<'_>]) {
        self.start_node_at(shape.kind, symbols[shape.symbols.start].index);
        for child in &shape.children {
            self.shape(child, symbols);
        }
        self.finish_node_at(symbols[shape.symbols.end - 1].index + 1);
    }

    fn symbols_of(&self, header: &Item) -> &'a [Symbol<'a>] {
        let place_of = |index| self.symbols.partition_point(|symbol| symbol.index < index);
        &self.symbols[place_of(header.tokens.start)..place_of(header.tokens.end)]
    }

    fn first_token(&self, item: &Item) -> &'a Token<'a> {
        &self.tokens[item.tokens.start]
    }

    fn start_node_at(&mut self, kind: SyntaxKind, token: usize) {
        self.push_tokens_until(token);
        self.green.start_node(kind.into());
    }

    fn finish_node_at(&mut self, token: usize) {
        self.push_tokens_until(token);
        self.green.finish_node();
    }

    fn push_tokens_until(&mut self, end: usize) {
        while self.next_token < end {
            let token = &self.tokens[self.next_token];
            self.green.token(token.kind.into(), token.text);
            self.next_token += 1;
        }
    }
}
