//! Whole statements to fill in, made from the schema's examples.

use scantling_hull::schema::{self, Type};
use scantling_syntax::ast::{Expr, ExprKind, Statement};
use scantling_syntax::{TextRange, Tree};

use super::{Completion, CompletionKind};

/// With the schema's own example of a bottom, these make up a double hull.
const PANELS: &str = include_str!("panels.ship");

pub fn of(kind: &'static schema::Statement) -> Vec<Completion> {
    let texts = [kind.example].into_iter().chain((*kind == schema::PANEL).then_some(PANELS));
    let snippets = texts.flat_map(|text| {
        Tree::parse(text).statements().into_iter().map(move |statement| snippet(kind, text, &statement))
    });
    snippets.collect()
}

fn snippet(kind: &'static schema::Statement, text: &str, statement: &Statement) -> Completion {
    let mut stops = Vec::new();
    add_stops(kind, statement, &mut stops);
    let (mut snippet, mut done) = (String::new(), statement.range.start());
    for (number, stop) in (1..).zip(stops) {
        let default = &text[stop.range];
        snippet += &escaped(&text[TextRange::new(done, stop.range.start())]);
        snippet += &match stop.ty {
            Some(Type::Choice(choices)) => {
                let others = choices.iter().map(|choice| choice.word).filter(|&word| word != default);
                format!("${{{number}|{}|}}", [default].into_iter().chain(others).collect::<Vec<_>>().join(","))
            }
            _ => format!("${{{number}:{}}}", escaped(default)),
        };
        done = stop.range.end();
    }
    snippet += &escaped(&text[TextRange::new(done, statement.range.end())]);
    let name = statement.name.as_ref().filter(|_| *kind == schema::PANEL).map(|name| format!(" {}", name.text));
    let label = format!("{}{} …", kind.keyword, name.unwrap_or_default());
    let whole = Completion::new(CompletionKind::Snippet, label).detail("an example to fill in");
    Completion { text: text[statement.range].to_owned(), snippet: Some(snippet), ..whole.help(kind.help) }
}

struct Stop {
    range: TextRange,
    ty: Option<Type>,
}

/// In the order of the text.
fn add_stops(parent_or_own: &'static schema::Statement, statement: &Statement, stops: &mut Vec<Stop>) {
    let kind = parent_or_own.child(&statement.keyword.text).unwrap_or(parent_or_own);
    let ty = |word: &str| kind.property(word).map(|property| property.ty);
    if let Some(name) = &statement.name {
        stops.push(Stop { range: if name.quoted { within_quotes(name.range) } else { name.range }, ty: None });
    }
    let clauses = statement.clauses.iter().map(|clause| (&clause.keyword, &clause.value));
    for (keyword, value) in statement.value.iter().map(|value| (&statement.keyword, value)).chain(clauses) {
        stops.extend(parts(value).into_iter().map(|range| Stop { range, ty: ty(&keyword.text) }));
    }
    statement.body.iter().flatten().for_each(|inner| add_stops(kind, inner, stops));
}

/// What the engineer will want to change: not the units, axes and arrows.
fn parts(value: &Expr) -> Vec<TextRange> {
    match &value.kind {
        ExprKind::Text(_) => vec![within_quotes(value.range)],
        ExprKind::Suffixed(inner, word) if scantling_hull::units::find(&word.text).is_some() => parts(inner),
        ExprKind::Suffixed(inner, grade) => [parts(inner), vec![grade.range]].concat(),
        ExprKind::Prefixed(_, inner) => parts(inner),
        ExprKind::Point(first, second) | ExprKind::Range(first, second) => [parts(first), parts(second)].concat(),
        ExprKind::Path(points) => points.iter().flat_map(parts).collect(),
        _ => vec![value.range],
    }
}

fn within_quotes(range: TextRange) -> TextRange {
    let quote = scantling_syntax::TextSize::of('"');
    TextRange::new(range.start() + quote, range.end() - quote)
}

fn escaped(text: &str) -> String {
    text.replace('\\', r"\\").replace('$', r"\$").replace('}', r"\}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_statement_has_a_snippet_that_parses() {
        for kind in schema::all_statements() {
            let snippets = of(kind);
            assert!(!snippets.is_empty(), "{}", kind.keyword);
            assert!(snippets.iter().all(|snippet| Tree::parse(&snippet.text).errors().is_empty()), "{}", kind.keyword);
        }
    }

    #[test]
    fn the_stops_are_the_name_and_the_values() {
        assert_eq!(of(&schema::STRAKE)[0].snippet.as_deref(), Some("strake ${1:A} = ${2:20} ${3:AH36}, to y ${4:7}"));
    }
}
