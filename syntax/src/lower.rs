//! Turns the lossless tree into the typed view. It walks green nodes, which unlike `SyntaxNode`s cost no allocation.

use std::sync::Arc;

use rowan::{GreenNodeData, GreenTokenData, NodeOrToken, TextRange, TextSize};

use crate::SyntaxKind;
use crate::ast::{Clause, Expr, ExprKind, Operator, Statement, TopLevel, Word};
use crate::lexer::dimensions;
use crate::quotes::unquote;

pub(crate) fn file(root: &GreenNodeData) -> Vec<Statement> {
    statements(Element::alone(root))
}

/// Shares what it can with `earlier`: another tree, and what this function made of it.
pub(crate) fn top_level(root: &GreenNodeData, earlier: Option<(&GreenNodeData, &[TopLevel])>) -> Arc<[TopLevel]> {
    let mut earlier = earlier.into_iter().flat_map(|(root, lowered)| Element::alone(root).statements().zip(lowered));
    let lower = |node: Element<'_>| {
        let green = node.green.into_node()?;
        let same = earlier.next().filter(|(old, _)| old.green.into_node().is_some_and(|old| std::ptr::eq(old, green)));
        let start = node.range.start();
        if let Some((_, old)) = same {
            return Some(TopLevel { start, ..old.clone() });
        }
        let (statement, mut includes) = (statement(Element::alone(green)), Vec::new());
        statement.walk(&mut |inner| {
            if inner.keyword.text.eq_ignore_ascii_case("include") {
                includes.push(Statement { body: None, ..inner.clone() });
            }
        });
        Some(TopLevel { start, statement: Arc::new(statement), includes: includes.into() })
    };
    Element::alone(root).statements().filter_map(lower).collect()
}

#[derive(Clone, Copy)]
struct Element<'a> {
    green: NodeOrToken<&'a GreenNodeData, &'a GreenTokenData>,
    range: TextRange,
}

impl<'a> Element<'a> {
    fn alone(green: &'a GreenNodeData) -> Element<'a> {
        Element { green: NodeOrToken::Node(green), range: TextRange::up_to(green.text_len()) }
    }

    fn statements(self) -> impl Iterator<Item = Element<'a>> {
        self.children().filter(|child| matches!(child.kind(), SyntaxKind::Statement | SyntaxKind::BrokenStatement))
    }

    fn kind(self) -> SyntaxKind {
        self.green.kind().into()
    }

    /// Empty for a node.
    fn text(self) -> &'a str {
        self.green.into_token().map_or("", GreenTokenData::text)
    }

    /// Without trivia.
    fn children(self) -> impl Iterator<Item = Element<'a>> {
        let mut offset: TextSize = self.range.start();
        let children = self.green.into_node().into_iter().flat_map(GreenNodeData::children);
        children
            .map(move |green| {
                let range = TextRange::at(offset, green.text_len());
                offset = range.end();
                Element { green, range }
            })
            .filter(|child| !child.kind().is_trivia())
    }
}

fn statements(parent: Element<'_>) -> Vec<Statement> {
    parent.statements().map(statement).collect()
}

fn statement(node: Element<'_>) -> Statement {
    let no_keyword = || Word { range: TextRange::empty(node.range.start()), text: String::new(), quoted: false };
    let mut statement = Statement {
        range: node.range,
        keyword: node.children().next().filter(|first| first.kind() == SyntaxKind::Word).map_or_else(no_keyword, word),
        name: None,
        value: None,
        clauses: Vec::new(),
        body: None,
        broken: node.kind() == SyntaxKind::BrokenStatement,
    };
    for child in node.children().filter(|child| child.green.as_node().is_some()) {
        match child.kind() {
            SyntaxKind::Name => statement.name = Some(name(child)),
            SyntaxKind::Clause => statement.clauses.extend(clause(child)),
            SyntaxKind::Block => statement.body = Some(statements(child)),
            SyntaxKind::Skipped => statement.broken = true,
            _ => statement.value = expr(child),
        }
    }
    statement
}

fn word(token: Element<'_>) -> Word {
    let quoted = token.kind() == SyntaxKind::Text;
    let text = if quoted { unquote(token.text()) } else { token.text() };
    Word { range: token.range, text: text.to_owned(), quoted }
}

fn name(node: Element<'_>) -> Word {
    match node.children().next() {
        Some(only) if only.range == node.range => word(only),
        _ => Word { range: node.range, text: node.children().map(Element::text).collect(), quoted: false },
    }
}

fn clause(node: Element<'_>) -> Option<Clause> {
    let mut after_comma = node.children().skip(1);
    Some(Clause { keyword: word(after_comma.next()?), value: expr(after_comma.next()?)? })
}

fn expr(node: Element<'_>) -> Option<Expr> {
    let mut children = node.children();
    let first = children.next()?;
    let boxed = |child: Option<Element<'_>>| expr(child?).map(Box::new);
    let kind = match node.kind() {
        SyntaxKind::Literal => literal(first)?,
        SyntaxKind::Reference => ExprKind::Name(first.text().to_owned()),
        SyntaxKind::Profile => {
            let parts = children.filter(|child| child.kind() == SyntaxKind::Dimensions);
            let numbers = |part: Element<'_>| dimensions(part.text()).filter_map(|size| size.parse().ok()).collect();
            ExprKind::Profile { form: word(first), parts: parts.map(numbers).collect() }
        }
        SyntaxKind::Negated => ExprKind::Negated(boxed(children.next())?),
        SyntaxKind::Binary => {
            ExprKind::Binary(operator(children.next()?)?, boxed(Some(first))?, boxed(children.next())?)
        }
        SyntaxKind::Suffixed => ExprKind::Suffixed(boxed(Some(first))?, word(children.next()?)),
        SyntaxKind::Prefixed => ExprKind::Prefixed(word(first), boxed(children.next())?),
        SyntaxKind::Bracketed => ExprKind::Bracketed(boxed(children.next())?),
        SyntaxKind::Point => ExprKind::Point(boxed(children.next())?, boxed(children.nth(1))?),
        SyntaxKind::Range => ExprKind::Range(boxed(Some(first))?, boxed(children.nth(1))?),
        SyntaxKind::Path => ExprKind::Path(node.children().step_by(2).map(expr).collect::<Option<_>>()?),
        _ => return None,
    };
    Some(Expr { range: node.range, kind })
}

fn literal(token: Element<'_>) -> Option<ExprKind> {
    let text = token.text();
    Some(match token.kind() {
        SyntaxKind::Number => ExprKind::Number(text.parse().ok()?),
        SyntaxKind::Date => ExprKind::Date {
            year: text.get(..4)?.parse().ok()?,
            month: text.get(5..7)?.parse().ok()?,
            day: text.get(8..)?.parse().ok()?,
        },
        _ => ExprKind::Text(unquote(text).to_owned()),
    })
}

fn operator(token: Element<'_>) -> Option<Operator> {
    match token.kind() {
        SyntaxKind::Plus => Some(Operator::Add),
        SyntaxKind::Minus => Some(Operator::Subtract),
        SyntaxKind::Star => Some(Operator::Multiply),
        SyntaxKind::Slash => Some(Operator::Divide),
        _ => None,
    }
}
