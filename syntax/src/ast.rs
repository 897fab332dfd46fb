//! A typed view of the tree, without trivia. Ranges are byte offsets into the file.

use rowan::TextRange;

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
