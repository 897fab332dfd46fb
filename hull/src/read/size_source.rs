//! Finds the text that a fix must replace to change a size or a grade.

use scantling_syntax::TextRange;
use scantling_syntax::ast::{Expr, ExprKind, Word};

use super::evaluate::{Place, Reader};
use crate::model::{SizeSource, Slot};
use crate::span::Span;
use crate::units;

/// A fix changes the `let` that this many names lead to, however far the chain goes on.
const FURTHEST: usize = 100;

/// The last operand and the grade written after it, as in `t + 2 AH36`.
fn trailing_grade(expr: &Expr) -> Option<(&Expr, &Word)> {
    match &expr.kind {
        ExprKind::Suffixed(operand, word) if word.quoted || units::find(&word.text).is_none() => Some((operand, word)),
        ExprKind::Binary(_, _, right) => trailing_grade(right),
        _ => None,
    }
}

impl<'a> Reader<'a> {
    /// Only for an expression that has been evaluated, and so has no circle of names.
    pub(super) fn size_source(&self, expr: &Expr, place: Place) -> SizeSource {
        let mut source = self.written(expr, place);
        let (mut expr, mut place) = (expr, place);
        let mut grade = trailing_grade(expr).map(|(_, word)| (word, place));
        source.grade_definition = grade.and_then(|(word, place)| self.grade_definition(word, place));
        for _ in 0..FURTHEST {
            let Some((inner, inner_place)) = self.let_behind_size(expr, place) else { break };
            (expr, place) = (inner, inner_place);
            let written = self.written(expr, place);
            source.size_definition = Some(written.size);
            if let (None, Some((_, word))) = (grade, trailing_grade(expr)) {
                grade = Some((word, place));
                source.grade_definition = self.grade_definition(word, place).or(written.grade);
            }
        }
        source
    }

    fn written(&self, expr: &Expr, place: Place) -> SizeSource {
        let graded = trailing_grade(expr);
        let size = TextRange::new(expr.range.start(), graded.map_or(expr, |(operand, _)| operand).range.end());
        let (range, unit) = match graded.map_or(expr, |(operand, _)| operand) {
            Expr { range, kind: ExprKind::Suffixed(number, unit) }
                if *range == size && matches!(number.kind, ExprKind::Number(_)) =>
            {
                (number.range, units::find(&unit.text).copied())
            }
            _ => (size, None),
        };
        SizeSource {
            size: Slot { span: place.anchor.span(range), unit },
            grade: graded.map(|(_, word)| place.anchor.span(word.range)),
            size_definition: None,
            grade_definition: None,
        }
    }

    fn let_behind_size(&self, expr: &Expr, place: Place) -> Option<(&'a Expr, Place)> {
        let size = trailing_grade(expr).map_or(expr, |(operand, _)| operand);
        let ExprKind::Name(name) = &size.kind else { return None };
        let found = self.find_let(name, place.scope).filter(|_| size.range.start() == expr.range.start())?;
        Some((found.expr?, found.place))
    }

    fn grade_definition(&self, word: &Word, mut place: Place) -> Option<Span> {
        if self.is_grade(&word.text) {
            return None;
        }
        let (mut name, mut span) = (&word.text, None);
        for _ in 0..FURTHEST {
            let Some(found) = self.find_let(name, place.scope) else { break };
            let expr = found.expr?;
            (place, span) = (found.place, Some(found.place.anchor.span(expr.range)));
            let ExprKind::Name(next) = &expr.kind else { break };
            name = next;
        }
        span
    }
}
