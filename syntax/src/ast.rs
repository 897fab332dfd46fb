//! A typed view of the tree, without trivia. Ranges are byte offsets into the file, except within a [`TopLevel`].

use std::sync::Arc;

use rowan::{TextRange, TextSize};

/// A statement at the top of a file. Its ranges count from `start`, so an edit to another leaves it the very same.
#[derive(Clone, Debug)]
pub struct TopLevel {
    pub start: TextSize,
    pub statement: Arc<Statement>,
    /// The `include` statements in it, itself too. They spare each edit a walk through the whole file.
    pub includes: Arc<[Statement]>,
}

/// `word [name] ["=" value] {"," word value} ["{" {statement} "}"]`
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub range: TextRange,
    pub keyword: Word,
    pub name: Option<Word>,
    pub value: Option<Expr>,
    pub clauses: Vec<Clause>,
    pub body: Option<Vec<Statement>>,
    /// The statement's own line has a syntax error, so any part of it may be missing.
    pub broken: bool,
}

impl Statement {
    /// Calls `visit` on it and on every statement within it, in the order of the text.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Statement)) {
        visit(self);
        self.body.iter().flatten().for_each(|inner| inner.walk(visit));
    }
}

/// `, word value`
#[derive(Clone, Debug, PartialEq)]
pub struct Clause {
    pub keyword: Word,
    pub value: Expr,
}

/// A keyword or name. `text` is without quotes; `range` includes them.
#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    pub range: TextRange,
    pub text: String,
    pub quoted: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub range: TextRange,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Number(f64),
    Text(String),
    Name(String),
    /// Well-formed, but not checked against the calendar.
    Date {
        year: u16,
        month: u8,
        day: u8,
    },
    /// `L 475x11+150x25` has the form `L` and the parts `[[475, 11], [150, 25]]`.
    Profile {
        form: Word,
        parts: Vec<Vec<f64>>,
    },
    Negated(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// A word after an operand: a unit or a grade. It binds tighter than any operator.
    Suffixed(Box<Expr>, Word),
    /// `y`, `z` or `frame` before a whole sum.
    Prefixed(Word, Box<Expr>),
    Bracketed(Box<Expr>),
    Point(Box<Expr>, Box<Expr>),
    Range(Box<Expr>, Box<Expr>),
    /// Two or more values joined by `->`.
    Path(Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}
