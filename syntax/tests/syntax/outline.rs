//! Statements on one line, with every operation in square brackets, `!` for broken and no positions.

use scantling_syntax::Tree;
use scantling_syntax::ast::{Expr, ExprKind, Statement, Word};

pub fn outline(text: &str) -> String {
    statements(&Tree::parse(text).statements())
}

pub fn statements(list: &[Statement]) -> String {
    list.iter().map(statement).collect::<Vec<_>>().join("; ")
}

pub fn statement(statement: &Statement) -> String {
    let mut text = format!("{}{}", if statement.broken { "!" } else { "" }, word(&statement.keyword));
    text.extend(statement.name.iter().map(|name| format!(" {}", word(name))));
    text.extend(statement.value.iter().map(|value| format!(" = {}", expr(value))));
    text.extend(statement.clauses.iter().map(|clause| format!(", {} {}", word(&clause.keyword), expr(&clause.value))));
    text.extend(statement.body.iter().map(|body| format!(" {{{}}}", statements(body))));
    text
}

fn word(word: &Word) -> String {
    if word.quoted { format!("<{}>", word.text) } else { word.text.clone() }
}

fn expr(value: &Expr) -> String {
    match &value.kind {
        ExprKind::Number(number) => number.to_string(),
        ExprKind::Text(text) => format!("<{text}>"),
        ExprKind::Name(name) => name.clone(),
        ExprKind::Date { year, month, day } => format!("date({year} {month} {day})"),
        ExprKind::Profile { form, parts } => format!("{}{parts:?}", word(form)),
        ExprKind::Negated(operand) => format!("[-{}]", expr(operand)),
        ExprKind::Binary(operator, left, right) => format!("[{} {operator:?} {}]", expr(left), expr(right)),
        ExprKind::Suffixed(operand, suffix) => format!("[{} {}]", expr(operand), word(suffix)),
        ExprKind::Prefixed(prefix, sum) => format!("[{}: {}]", word(prefix), expr(sum)),
        ExprKind::Bracketed(inner) => format!("({})", expr(inner)),
        ExprKind::Point(y, z) => format!("({}, {})", expr(y), expr(z)),
        ExprKind::Range(from, to) => format!("[{} .. {}]", expr(from), expr(to)),
        ExprKind::Path(points) => format!("[{}]", points.iter().map(expr).collect::<Vec<_>>().join(" -> ")),
    }
}
