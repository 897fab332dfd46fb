//! Splits a row of stiffeners where only part of it fails, and sizes that part.

use scantling_hull::model::{Item, Section};
use scantling_rules::{Member, sizing};
use scantling_syntax::TextSize;

use super::draft::Draft;
use super::line::Line;
use super::resize::Place;
use super::row::Row;
use super::sizes::{offered, settle};
use super::{Action, Edit, Request};
use crate::analysis::{Analysis, Placed};

/// m that a stiffener may move by the rounding of its position.
const SAME_PLACE: f64 = 0.001;

pub fn split(request: Request, line: &Line) -> Option<Action> {
    let analysis = request.analysis;
    let row = Row::of(analysis, line)?;
    let place_in_row = |failure: &Placed| {
        let (section, member) = (analysis.section(failure.section)?, failure.check.member);
        Member::of_item(section, member.item(section)?).into_iter().position(|other| other == member)
    };
    let failing: Vec<usize> = line.failures(analysis).iter().filter_map(place_in_row).collect();
    let (first, last) = (*failing.iter().min()?, *failing.iter().max()?);
    let (before, weak, after) = (row.girths.get(..first)?, row.girths.get(first..=last)?, row.girths.get(last + 1..)?);
    if weak.len() == row.girths.len() {
        return None;
    }
    let (range, line_break) = (row.statement.range, row.text.line_break(row.statement.range.start()));
    let leading = statement_for(&row, before).map(|statement| statement + &line_break).unwrap_or_default();
    let trailing = statement_for(&row, after).map(|statement| line_break + &statement).unwrap_or_default();
    let text = format!("{leading}{}{trailing}", statement_for(&row, weak)?);
    let split = Draft::new(request, vec![Edit::new(row.text.id, range, text)])?;
    if !split.keeps_the_steel() || !keeps_the_places(analysis, &split.analysis) {
        return None;
    }
    let weak = Line::starting_at(&split.analysis, row.text.id, range.start() + TextSize::of(&leading))?;
    let (_, sized) = settle(split.as_request(), &weak, Place::Here, &sizing::cure)?;
    let title = format!("Split the row, and use {} for {}", offered(&sized, &weak), names(&split.analysis, &weak)?);
    let whole = split.followed_by(&sized).filter(Draft::passes_where_edited)?;
    Some(whole.weighed(&title).into_refactor())
}

fn statement_for(row: &Row, girths: &[f64]) -> Option<String> {
    let (&first, &last) = (girths.first()?, girths.last()?);
    let single = (girths.len() == 1).then(|| row.narrowed_to(first)).flatten();
    Some(row.text.copy(row.statement.range, single.unwrap_or_else(|| row.moved_to(first, last, girths.len()))))
}

/// In every section, since another can give the same line other positions.
fn keeps_the_places(before: &Analysis, after: &Analysis) -> bool {
    let is_same = |(old, new): (&Section, &Section)| {
        let mut pairs = old.longitudinals.iter().zip(&new.longitudinals);
        old.longitudinals.len() == new.longitudinals.len()
            && pairs.all(|(old, new)| old.root.distance(new.root) < SAME_PLACE)
    };
    before.section_models().into_iter().zip(after.section_models()).all(is_same)
}

/// As in "BL.3 to BL.5".
fn names(analysis: &Analysis, line: &Line) -> Option<String> {
    let (section, Item::Group(group)) = (line.section(analysis), line.first.1) else { return None };
    let mut names = section[group].longitudinals().map(|id| format!("{}.{}", section[group].name, section[id].number));
    let first = names.next()?;
    Some(names.last().map_or_else(|| first.clone(), |last| format!("{first} to {last}")))
}
