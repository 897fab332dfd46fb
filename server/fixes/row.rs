//! A `stiffeners` statement with `from` and `every`, and how to write it for other positions.

use scantling_hull::geometry::{Axis, Path};
use scantling_hull::model::{Group, Item, Section};
use scantling_hull::schema::{Measured, Words};
use scantling_hull::wording::trimmed;
use scantling_syntax::TextRange;
use scantling_syntax::ast::{Expr, ExprKind, Statement};

use super::Edit;
use super::line::Line;
use super::text::Text;
use crate::analysis::Analysis;
use crate::views::statements::property;

pub struct Row<'a> {
    pub text: Text<'a>,
    pub statement: &'a Statement,
    pub section: &'a Section,
    pub group: &'a Group,
    /// From the first stiffener to the last.
    pub girths: Vec<f64>,
    /// What `from` is measured along.
    axis: Axis,
}

/// The axis of a position, looking through a `let`.
pub fn axis_of(analysis: &Analysis, text: Text, position: &Expr) -> Axis {
    let names = &analysis.description.names;
    let is_here = |span| analysis.locate(span) == text.location(position.range);
    let prefix = match &position.kind {
        ExprKind::Prefixed(word, _) => Some(word.text.as_str()),
        _ => names
            .references
            .iter()
            .find(|reference| is_here(reference.span))
            .and_then(|reference| names.symbols.get(reference.symbol)?.value.as_ref()?.split(' ').next()),
    };
    match prefix {
        Some("y" | "Y") => Axis::Y,
        Some("z" | "Z") => Axis::Z,
        _ => Axis::Girth,
    }
}

/// As the format writes it, to a tenth of a millimetre.
pub fn position(path: &Path, axis: Axis, girth: f64) -> String {
    let value = trimmed(path.measure(axis, girth), 4);
    match axis {
        Axis::Y => format!("y {value}"),
        Axis::Z => format!("z {value}"),
        Axis::Girth => format!("{value} m"),
    }
}

impl<'a> Row<'a> {
    pub fn of(analysis: &'a Analysis, line: &Line) -> Option<Row<'a>> {
        let Item::Group(id) = line.first.1 else { return None };
        let (section, statement) = (line.section(analysis), line.statement(analysis)?);
        let (text, group) = (Text::of(analysis, line.location(analysis).file), &section[id]);
        let girths: Vec<f64> = group.longitudinals().map(|member| section[member].girth).collect();
        let axis = axis_of(analysis, text, property(statement, "from")?.1);
        (girths.len() > 1).then_some(Row { text, statement, section, group, girths, axis })
    }

    fn path(&self) -> &Path {
        &self.section[self.group.panel].path
    }

    /// m between two girths, as `every` measures it.
    pub fn reach(&self, from: f64, to: f64) -> f64 {
        let measured = property(self.statement, "measured").map(|(_, value)| self.text.at(value.range));
        let axis =
            if measured.and_then(Measured::from_word) == Some(Measured::Along) { Axis::Girth } else { self.axis };
        (self.path().measure(axis, to) - self.path().measure(axis, from)).abs()
    }

    pub fn set(&self, name: &str, value: String) -> Option<Edit> {
        Some(Edit::new(self.text.id, property(self.statement, name)?.1.range, value))
    }

    /// Makes it a row of `count` from the girth `first` to `last`. An end that stays keeps its text.
    pub fn moved_to(&self, first: f64, last: f64, count: usize) -> Vec<Edit> {
        let place = |name, girth: f64, old: Option<&f64>| {
            self.set(name, position(self.path(), self.axis, girth)).filter(|_| old != Some(&girth))
        };
        let ends = [place("from", first, self.girths.first()), place("to", last, self.girths.last())];
        ends.into_iter().chain([self.set("count", count.to_string())]).flatten().collect()
    }

    /// Makes it one stiffener `at` a girth. `None` when its properties stand in a block.
    pub fn narrowed_to(&self, girth: f64) -> Option<Vec<Edit>> {
        let (mut end, mut edits) = (self.statement.value.as_ref()?.range.end(), Vec::new());
        for clause in &self.statement.clauses {
            let start = std::mem::replace(&mut end, clause.value.range.end());
            edits.extend(match clause.keyword.text.to_ascii_lowercase().as_str() {
                "from" => {
                    let range = clause.keyword.range.cover(clause.value.range);
                    Some(Edit::new(self.text.id, range, format!("at {}", position(self.path(), self.axis, girth))))
                }
                "to" | "count" | "every" => Some(Edit::new(self.text.id, TextRange::new(start, end), "")),
                _ => None,
            });
        }
        (edits.len() == 3).then_some(edits)
    }
}
