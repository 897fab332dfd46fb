//! Adds stiffeners to a row until it and the plating under it pass.

use scantling_hull::layout::Strip;
use scantling_hull::model::Item;
use scantling_hull::units;
use scantling_hull::wording::trimmed;
use scantling_syntax::ast::ExprKind;

use super::draft::Draft;
use super::line::Line;
use super::row::Row;
use super::search::first_that_works;
use super::{Action, Edit, Request};
use crate::analysis::Analysis;
use crate::views::statements::property;

/// mm. Any closer, and a welder cannot get between them.
const CLOSEST: f64 = 400.0;

/// For a row, or for each row that stiffens a strake.
pub fn close_up(request: Request, line: &Line) -> Vec<Action> {
    let (analysis, (index, item)) = (request.analysis, line.first);
    let section = line.section(analysis);
    let Item::Strake(strake) = item else { return close_up_row(request, line).into_iter().collect() };
    let rows = section.groups_of(section[strake].panel).filter(|_| line.is_too_weak(analysis));
    let rows = rows.map(|group| Line::of(analysis, (index, Item::Group(group))));
    let stiffens = |line: &Line| {
        Row::of(analysis, line).is_some_and(|row| plating(&row).iter().any(|strip| strip.strake == strake))
    };
    rows.filter(stiffens).filter_map(|row| close_up_row(request, &row)).collect()
}

fn close_up_row(request: Request, line: &Line) -> Option<Action> {
    let analysis = request.analysis;
    let row = Row::of(analysis, line)?;
    let plating = plating(&row);
    let mut strakes: Vec<_> = plating.iter().map(|strip| strip.strake).collect();
    strakes.dedup();
    let of_strakes = strakes.into_iter().map(|strake| Line::of(analysis, (line.first.0, Item::Strake(strake))));
    let served: Vec<Line> = of_strakes.chain([line.clone()]).collect();
    let passes = |analysis: &Analysis| !served.iter().any(|line| line.is_too_weak(analysis));
    if passes(analysis) {
        return None;
    }
    let supports = supports(&row)?;
    let counts = row.girths.len() + 1..=2 * row.girths.len() + 1;
    let layouts: Vec<Spread> = counts.filter_map(|count| Spread::of(&row, supports, count)).collect();
    let attempt = |spread: Spread| {
        Draft::new(request, spread.edits(&row)?).filter(|draft| passes(&draft.analysis)).map(|draft| (spread, draft))
    };
    // Often no spacing is close enough, and the closest shows that at once.
    attempt(*layouts.last()?)?;
    let (Spread { count, every, .. }, draft) = first_that_works(layouts.into_iter(), attempt)?;
    let (name, were) = (&row.group.name, row.girths.len());
    Some(draft.weighed(&format!("Close up {name} to every {every} mm: {count} stiffeners for {were}")).into_refactor())
}

/// Spreads this many stiffeners over the plating that the row stiffens.
pub fn with_count(row: &Row, count: usize) -> Option<Vec<Edit>> {
    Spread::of(row, supports(row)?, count)?.edits(row)
}

/// The girths of the supports beyond each end of the row.
fn supports(row: &Row) -> Option<[f64; 2]> {
    let girths: Vec<f64> = plating(row).iter().flat_map(|strip| strip.girths).collect();
    Some([girths.iter().copied().reduce(f64::min)?, girths.iter().copied().reduce(f64::max)?])
}

/// The strips of the row's panel in the bays on either side of each of its stiffeners, in path order.
fn plating<'a>(row: &Row<'a>) -> Vec<&'a Strip> {
    let Some(layout) = &row.section.layout else { return Vec::new() };
    let seats = row.group.longitudinals().map(|member| layout.seat(member));
    let bays: Vec<_> =
        seats.flat_map(|seat| [Some(seat.strip), seat.other_strip]).flatten().map(|strip| layout[strip].bay).collect();
    let own = row.section.strakes_of(row.group.panel).flat_map(|strake| layout.strips_of(strake));
    own.map(|&strip| &layout[strip]).filter(|strip| bays.contains(&strip.bay)).collect()
}

/// Stiffeners spaced evenly between two supports.
#[derive(Clone, Copy)]
struct Spread {
    count: usize,
    /// Girths.
    first: f64,
    last: f64,
    /// Whole mm.
    every: f64,
}

impl Spread {
    fn edits(self, row: &Row) -> Option<Vec<Edit>> {
        let mut edits = row.moved_to(self.first, self.last, self.count);
        edits.push(row.set("every", spacing_text(row, self.every))?);
        Some(edits)
    }

    /// An end that is already nearer to its support than the new spacing stays where it is.
    fn of(row: &Row, [low, high]: [f64; 2], count: usize) -> Option<Spread> {
        let (first, last) = (*row.girths.first()?, *row.girths.last()?);
        let (start, end, direction) = if first < last { (low, high, 1.0) } else { (high, low, -1.0) };
        let (lead, trail, gaps) = ((first - start).abs(), (end - last).abs(), count as f64 - 1.0);
        let ways = [(lead + trail, gaps), (lead, gaps + 1.0), (trail, gaps + 1.0), (0.0, gaps + 2.0)];
        let step = ways.into_iter().map(|(kept, gaps)| (high - low - kept) / gaps).fold(0.0, f64::max);
        let first = if lead <= step { first } else { start + direction * (step * 1000.0).round() / 1000.0 };
        let reach = row.reach(first, first + direction * step * gaps);
        let every = (1000.0 * reach / gaps + 1e-6).floor();
        let last = first + direction * step * gaps * (every * gaps / 1000.0 / reach);
        (every >= CLOSEST).then_some(Spread { count, first, last, every })
    }
}

/// In the unit that `every` is written in.
fn spacing_text(row: &Row, every: f64) -> String {
    let unit = property(row.statement, "every").and_then(|(_, value)| match &value.kind {
        ExprKind::Suffixed(_, word) => Some((word, units::find(&word.text)?)),
        _ => None,
    });
    unit.map_or_else(
        || every.to_string(),
        |(word, unit)| format!("{} {}", trimmed(every / 1000.0 / unit.si, 5), word.text),
    )
}
