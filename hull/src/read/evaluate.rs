//! Works out expressions: `let` names, units and grades.

use std::collections::HashMap;
use std::fmt;

use scantling_syntax::ast::{Expr, ExprKind, Statement, Word};

use super::quantity::Quantity;
use super::{Names, Reference, Symbol, SymbolKind};
use crate::model::{Date, FrameTable, GRADES, Material, Origin};
use crate::problem::{Code, MOST_MISTAKES, Problem};
use crate::profile::Profile;
use crate::schema::{self, Type};
use crate::span::{Anchor, Span};
use crate::units::{self, UNITS};
use crate::wording::nearest;

/// Keeps a chain of names that each refer to a later one from overflowing the stack.
const DEEPEST: usize = 300;
/// Bytes of text and paths that all uses of names may copy between them.
const MOST_COPIED: usize = 128 << 20;

#[derive(Clone, Copy, Debug)]
pub(super) struct ScopeId(usize);

/// Where an expression stands.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub anchor: Anchor,
    pub scope: ScopeId,
}

/// A failure whose problem has been recorded.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reported;

#[derive(Clone, Debug)]
pub(super) enum Value {
    Number(Quantity),
    Text(String),
    Date(Date),
    Profile(Profile),
    /// A word that is no `let`: a grade, a choice or a name.
    Word(String),
    Graded(Box<Value>, String),
    Prefixed(Prefix, Quantity),
    Point(Quantity, Quantity),
    Path(Vec<[Quantity; 2]>),
    Range(Box<Value>, Box<Value>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prefix {
    Y,
    Z,
    Frame,
}

struct Scope<'a> {
    parent: Option<ScopeId>,
    span: Option<Span>,
    lets: HashMap<&'a str, usize>,
}

pub(super) struct Let<'a> {
    pub expr: Option<&'a Expr>,
    pub place: Place,
    symbol: usize,
    state: State,
}

enum State {
    Waiting,
    Working,
    Done(Result<Value, Reported>),
}

#[derive(Default)]
pub(super) struct Reader<'a> {
    pub problems: Vec<Problem>,
    pub names: Names,
    pub lacks_a_file: bool,
    /// Those that could be read.
    pub materials: Vec<(Material, Origin)>,
    /// `Some(Err)` when there is one that could not be read.
    pub frame_table: Option<Result<FrameTable, Reported>>,
    scopes: Vec<Scope<'a>>,
    lets: Vec<Let<'a>>,
    globals: HashMap<(SymbolKind, &'a str), usize>,
    depth: usize,
    copied: usize,
}

impl<'a> Reader<'a> {
    pub fn report(&mut self, problem: Problem) -> Reported {
        self.problems.push(problem);
        Reported
    }

    pub fn open_scope(&mut self, parent: Option<ScopeId>, span: Option<Span>) -> ScopeId {
        self.scopes.push(Scope { parent, span, lets: HashMap::new() });
        ScopeId(self.scopes.len() - 1)
    }

    fn add_symbol(
        &mut self,
        kind: SymbolKind,
        name: &Word,
        syntax: &Statement,
        anchor: Anchor,
        scope: Option<Span>,
    ) -> usize {
        let (head, whole) = (anchor.span(name.range), anchor.span(syntax.range));
        self.names.symbols.push(Symbol { kind, name: name.text.clone(), head, whole, scope, value: None });
        self.names.symbols.len() - 1
    }

    pub fn define(&mut self, kind: SymbolKind, syntax: &'a Statement, anchor: Anchor) {
        if let Some(name) = &syntax.name {
            let symbol = self.add_symbol(kind, name, syntax, anchor, None);
            self.globals.entry((kind, &name.text)).or_insert(symbol);
        }
    }

    pub fn define_let(&mut self, syntax: &'a Statement, place: Place) {
        let Some(name) = &syntax.name else { return };
        let symbol = self.add_symbol(SymbolKind::Let, name, syntax, place.anchor, self.scopes[place.scope.0].span);
        let expr = syntax.value.as_ref().filter(|_| !syntax.broken);
        self.lets.push(Let { expr, place, symbol, state: State::Waiting });
        if self.scopes[place.scope.0].lets.insert(&name.text, self.lets.len() - 1).is_some() {
            // Either value could be the one meant, so neither is used.
            let index = self.lets.len() - 1;
            self.lets[index].state = State::Done(Err(Reported));
        }
    }

    /// Whether something of this kind has the name. If so, `span` is noted as a use of it.
    pub fn refer(&mut self, kind: SymbolKind, name: &str, span: Span) -> bool {
        let symbol = self.globals.get(&(kind, name)).copied();
        self.names.references.extend(symbol.map(|symbol| Reference { span, symbol }));
        symbol.is_some()
    }

    fn visible(&self, scope: ScopeId) -> impl Iterator<Item = &Scope<'a>> {
        std::iter::successors(Some(&self.scopes[scope.0]), |scope| scope.parent.map(|parent| &self.scopes[parent.0]))
    }

    fn let_index(&self, name: &str, scope: ScopeId) -> Option<usize> {
        self.visible(scope).find_map(|scope| scope.lets.get(name).copied())
    }

    pub fn find_let(&self, name: &str, scope: ScopeId) -> Option<&Let<'a>> {
        self.let_index(name, scope).map(|index| &self.lets[index])
    }

    fn suggested_lets(&self, scope: ScopeId) -> Vec<&'a str> {
        if self.problems.len() > MOST_MISTAKES {
            return Vec::new();
        }
        let mut names: Vec<&str> = self.visible(scope).flat_map(|scope| scope.lets.keys().copied()).collect();
        names.sort_unstable();
        names
    }

    pub fn is_grade(&self, word: &str) -> bool {
        Material::built_in(word).is_some() || self.globals.contains_key(&(SymbolKind::Material, word))
    }

    /// Unused ones too, so that their mistakes show.
    pub fn evaluate_lets(&mut self) {
        for index in 0..self.lets.len() {
            let head = self.names.symbols[self.lets[index].symbol].head;
            let value = self.value_of_let(index, head).ok().map(|value| value.to_string());
            self.names.symbols[self.lets[index].symbol].value = value;
        }
    }

    fn value_of_let(&mut self, index: usize, used_at: Span) -> Result<Value, Reported> {
        let Let { expr, place, symbol, ref state } = self.lets[index];
        match state {
            State::Done(value) => return value.clone(),
            State::Working => {
                let message = format!("`{}` is defined in terms of itself", self.names.symbols[symbol].name);
                return Err(self.report(Problem::error(Code::InvalidValue, used_at, message)));
            }
            State::Waiting => self.lets[index].state = State::Working,
        }
        let value = expr.ok_or(Reported).and_then(|expr| match self.evaluate(expr, place)? {
            Value::Word(word) if !self.means_something(&word) => Err(self.unknown_name(&word, expr, place)),
            value => Ok(value),
        });
        self.lets[index].state = State::Done(value.clone());
        value
    }

    fn means_something(&self, word: &str) -> bool {
        let is_choice = |ty: Type| matches!(ty, Type::Choice(all) if all.iter().any(|choice| choice.word.eq_ignore_ascii_case(word)));
        self.is_grade(word)
            || [SymbolKind::Section, SymbolKind::Compartment]
                .into_iter()
                .any(|kind| self.globals.contains_key(&(kind, word)))
            || flag(word).is_some()
            || schema::all_statements()
                .iter()
                .flat_map(|statement| statement.properties)
                .any(|property| is_choice(property.ty))
    }

    pub fn unknown_name(&mut self, word: &str, expr: &Expr, place: Place) -> Reported {
        let problem =
            Problem::error(Code::UnknownName, place.anchor.span(expr.range), format!("`{word}` is not defined"));
        self.report(
            problem
                .suggest(nearest(word, self.suggested_lets(place.scope)), format!("define it with `let {word} = …`")),
        )
    }

    pub fn evaluate(&mut self, expr: &Expr, place: Place) -> Result<Value, Reported> {
        if self.depth > DEEPEST {
            let message = format!("this value depends on a chain of more than {DEEPEST} others");
            return Err(self.invalid(expr, place, message));
        }
        self.depth += 1;
        let value = self.evaluate_unguarded(expr, place);
        self.depth -= 1;
        value
    }

    fn evaluate_unguarded(&mut self, expr: &Expr, place: Place) -> Result<Value, Reported> {
        Ok(match &expr.kind {
            ExprKind::Number(value) => Value::Number(Quantity::bare(*value)),
            ExprKind::Text(text) => Value::Text(text.clone()),
            ExprKind::Name(name) => self.name(name, place.anchor.span(expr.range), place.scope)?,
            &ExprKind::Date { year, month, day } => Value::Date(Date { year, month, day }),
            ExprKind::Profile { form, parts } => Value::Profile(self.profile(form, parts, expr, place)?),
            ExprKind::Bracketed(inner) => self.evaluate(inner, place)?,
            ExprKind::Negated(inner) => {
                let (number, grade) = self.graded_number(inner, place)?;
                graded(number.scaled(-1.0), grade)
            }
            ExprKind::Binary(operator, left, right) => {
                let (left, right) = (self.graded_number(left, place), self.graded_number(right, place));
                let ((left, left_grade), (right, right_grade)) = (left?, right?);
                let number = left.combine(*operator, right).map_err(|cause| self.invalid(expr, place, cause))?;
                graded(number, right_grade.or(left_grade))
            }
            ExprKind::Suffixed(inner, word) => self.suffixed(inner, word, place)?,
            ExprKind::Prefixed(word, inner) => {
                let prefix = match word.text.to_ascii_lowercase().as_str() {
                    "y" => Prefix::Y,
                    "z" => Prefix::Z,
                    _ => Prefix::Frame,
                };
                Value::Prefixed(prefix, self.number(inner, place)?)
            }
            ExprKind::Point(y, z) => Value::Point(self.number(y, place)?, self.number(z, place)?),
            ExprKind::Range(from, to) => Value::Range(self.range_end(from, place)?, self.range_end(to, place)?),
            ExprKind::Path(parts) => Value::Path(self.path(parts, place)?),
        })
    }

    fn invalid(&mut self, expr: &Expr, place: Place, message: impl Into<String>) -> Reported {
        self.report(Problem::error(Code::InvalidValue, place.anchor.span(expr.range), message))
    }

    fn name(&mut self, name: &str, span: Span, scope: ScopeId) -> Result<Value, Reported> {
        let Some(index) = self.let_index(name, scope) else {
            self.refer(SymbolKind::Material, name, span);
            return Ok(Value::Word(name.to_owned()));
        };
        self.names.references.push(Reference { span, symbol: self.lets[index].symbol });
        let value = self.value_of_let(index, span)?;
        self.copied += value.bytes();
        if self.copied > MOST_COPIED && value.bytes() > 0 {
            let message = format!("with `{name}`, names stand for too much: more than {} MB in all", MOST_COPIED >> 20);
            let problem = Problem::error(Code::InvalidValue, span, message);
            return Err(self.report(problem.help("shorten the long texts and paths, or use them less often")));
        }
        Ok(value)
    }

    fn profile(&mut self, form: &Word, parts: &[Vec<f64>], expr: &Expr, place: Place) -> Result<Profile, Reported> {
        Profile::from_dimensions(&form.text, parts).map_err(|invalid| {
            let problem =
                Problem::error(Code::InvalidValue, place.anchor.span(expr.range), invalid.message).help(invalid.help);
            self.report(match invalid.instead {
                Some(profile) => problem.replace_with(profile.to_string()),
                None => problem,
            })
        })
    }

    /// Reports that `value` is not what was `expected`; a stray word is taken for a misspelt name.
    fn unexpected(&mut self, value: &Value, expected: &str, expr: &Expr, place: Place) -> Reported {
        match value {
            Value::Word(word) if !self.is_grade(word) => self.unknown_name(word, expr, place),
            _ => self.invalid(expr, place, format!("expected {expected}, but this is {}", value.noun())),
        }
    }

    fn number(&mut self, expr: &Expr, place: Place) -> Result<Quantity, Reported> {
        match self.evaluate(expr, place)? {
            Value::Number(number) => Ok(number),
            other => Err(self.unexpected(&other, "a number", expr, place)),
        }
    }

    fn graded_number(&mut self, expr: &Expr, place: Place) -> Result<(Quantity, Option<String>), Reported> {
        match self.evaluate(expr, place)?.without_grade() {
            (Value::Number(number), grade) => Ok((number, grade)),
            (other, _) => Err(self.unexpected(&other, "a number", expr, place)),
        }
    }

    fn range_end(&mut self, expr: &Expr, place: Place) -> Result<Box<Value>, Reported> {
        match self.evaluate(expr, place)? {
            value @ (Value::Number(_) | Value::Prefixed(..)) => Ok(Box::new(value)),
            other => Err(self.unexpected(&other, "a number or a frame", expr, place)),
        }
    }

    fn path(&mut self, parts: &[Expr], place: Place) -> Result<Vec<[Quantity; 2]>, Reported> {
        const MOST_POINTS: usize = 2000;
        let mut points = Vec::new();
        for part in parts {
            match self.evaluate(part, place)? {
                Value::Point(y, z) => points.push([y, z]),
                Value::Path(more) => points.extend(more),
                other => return Err(self.unexpected(&other, "a point `(y, z)`", part, place)),
            }
            if points.len() > MOST_POINTS {
                return Err(self.invalid(part, place, format!("a path can have at most {MOST_POINTS} points")));
            }
        }
        Ok(points)
    }

    fn suffixed(&mut self, inner: &Expr, word: &Word, place: Place) -> Result<Value, Reported> {
        let (value, span) = (self.evaluate(inner, place)?, place.anchor.span(word.range));
        if let Some(unit) = units::find(&word.text).filter(|_| !word.quoted) {
            let mut convert = |number: Quantity| {
                number.with_unit(unit).map_err(|cause| self.report(Problem::error(Code::InvalidValue, span, cause)))
            };
            return match value {
                Value::Number(number) => convert(number).map(Value::Number),
                Value::Point(y, z) => Ok(Value::Point(convert(y)?, convert(z)?)),
                Value::Profile(_) if *unit == units::MM => Ok(value),
                other => Err(self.unexpected(&other, &format!("a number before `{}`", word.text), inner, place)),
            };
        }
        let grade = if self.is_grade(&word.text) {
            self.refer(SymbolKind::Material, &word.text, span);
            word.text.clone()
        } else {
            match self.name(&word.text, span, place.scope)? {
                Value::Word(grade) if self.is_grade(&grade) => grade,
                _ => return Err(self.unknown_suffix(word, place)),
            }
        };
        match value {
            Value::Number(_) | Value::Profile(_) => Ok(Value::Graded(Box::new(value), grade)),
            Value::Graded(size, _) if !matches!(inner.kind, ExprKind::Suffixed(..)) => Ok(Value::Graded(size, grade)),
            other => {
                Err(self.unexpected(&other, &format!("a thickness or profile before `{}`", word.text), inner, place))
            }
        }
    }

    fn unknown_suffix(&mut self, word: &Word, place: Place) -> Reported {
        let known = GRADES.iter().map(|grade| &*grade.name).chain(self.names.of_kind(SymbolKind::Material));
        let known = known.chain(UNITS.iter().map(|unit| unit.symbol)).chain(self.suggested_lets(place.scope));
        let problem = Problem::error(
            Code::UnknownName,
            place.anchor.span(word.range),
            format!("`{}` is neither a unit nor a steel grade", word.text),
        );
        let advice = "grades are A, B, D, E and AH32 to FH40, or a `material` of your own; a property after a value needs a comma before it";
        let problem = problem.suggest(nearest(&word.text, known).filter(|&name| name != word.text), advice);
        self.report(problem)
    }
}

pub(super) fn flag(word: &str) -> Option<bool> {
    word.to_ascii_lowercase().parse().ok()
}

fn graded(number: Quantity, grade: Option<String>) -> Value {
    match grade {
        Some(grade) => Value::Graded(Box::new(Value::Number(number)), grade),
        None => Value::Number(number),
    }
}

impl Value {
    pub fn without_grade(self) -> (Value, Option<String>) {
        match self {
            Value::Graded(size, grade) => (*size, Some(grade)),
            other => (other, None),
        }
    }

    /// Of the parts that can be of any length.
    fn bytes(&self) -> usize {
        match self {
            Value::Text(text) | Value::Word(text) | Value::Graded(_, text) => text.len(),
            Value::Path(points) => size_of_val(&points[..]),
            _ => 0,
        }
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Value::Number(number) => number.measured.map_or("a number", |(_, unit)| unit.dimension.noun()),
            Value::Text(_) => "text",
            Value::Date(_) => "a date",
            Value::Profile(_) => "a profile",
            Value::Word(_) => "a word",
            Value::Graded(size, _) if matches!(**size, Value::Profile(_)) => "a profile with its grade",
            Value::Graded(..) => "a thickness with its grade",
            Value::Prefixed(Prefix::Frame, _) => "a frame number",
            Value::Prefixed(..) => "a position on a panel",
            Value::Point(..) => "a point",
            Value::Path(_) => "a path",
            Value::Range(..) => "a range",
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Number(number) => write!(f, "{number}"),
            Value::Text(text) => write!(f, "\"{text}\""),
            Value::Date(date) => write!(f, "{date}"),
            Value::Profile(profile) => write!(f, "{profile}"),
            Value::Word(word) => f.write_str(word),
            Value::Graded(size, grade) => write!(f, "{size} {grade}"),
            Value::Prefixed(Prefix::Y, number) => write!(f, "y {number}"),
            Value::Prefixed(Prefix::Z, number) => write!(f, "z {number}"),
            Value::Prefixed(Prefix::Frame, number) => write!(f, "frame {number}"),
            Value::Point(y, z) => write!(f, "({y}, {z})"),
            Value::Path(points) => {
                f.write_str(&points.iter().map(|[y, z]| format!("({y}, {z})")).collect::<Vec<_>>().join(" -> "))
            }
            Value::Range(from, to) => write!(f, "{from} .. {to}"),
        }
    }
}
