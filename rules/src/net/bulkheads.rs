//! How the plating and stiffeners of a bulkhead span.

use scantling_hull::geometry::Point;
use scantling_hull::layout::TankId;
use scantling_hull::model::{BulkheadId, Duty, PartId, Primary, PrimaryKind, Row};
use scantling_hull::wording::trimmed;

use super::Net;
use super::panels::Sides;
use super::spans::Span;
use crate::check::{Cause, Gap};
use crate::maths::*;
use crate::member::Member;

/// The shares of a bulkhead's breadth at which pressures are taken.
pub const AT_THE_SIDES: &[f64] = &[0.0, 1.0];
pub const IN_THE_MIDDLE: &[f64] = &[0.5];

/// With the heights of its ends.
type PlacedSpan = (Span, [f64; 2]);

impl Net<'_> {
    /// The point of a bulkhead at this share of a tank's breadth from starboard. A longitudinal one has only its own `y`.
    pub fn bulkhead_point(&self, id: BulkheadId, tank: TankId, share: f64, z: f64) -> Point {
        let across = || {
            let [starboard, port] = self.layout[tank].sides_at(z);
            starboard + share * (port - starboard)
        };
        Point::new(self.section[id].panel.map_or_else(across, |panel| self.section[panel].path.bounds().max.y), z)
    }

    /// Where a member's pressure is taken, `at` m from its start: for a stringer, in the middle of the plating that it carries.
    pub fn load_point_on(&self, primary: &Primary, at: f64) -> Point {
        let mut point = primary.ends[0].toward(primary.ends[1], at / primary.length);
        if let PrimaryKind::Stringer { bulkhead, .. } = primary.kind {
            let below = self.bulkhead_supports(bulkhead).into_iter().rfind(|&z| z < point.z).unwrap_or(point.z);
            point.z = below.midpoint(point.z) + primary.spacing / 2.0;
        }
        point
    }

    /// The heights of its bottom, its stringers and its top.
    pub fn bulkhead_supports(&self, id: BulkheadId) -> Vec<f64> {
        let ([bottom, top], stringers) = (self.section[id].heights, self.section.stringers_of(id));
        [bottom]
            .into_iter()
            .chain(stringers.into_iter().map(|stringer| self.section[stringer].ends[0].z))
            .chain([top])
            .collect()
    }

    /// The stretches of height that a row is checked on, each with its span.
    fn stretches(&self, bulkhead: BulkheadId, row: &Row) -> Vec<([f64; 2], f64)> {
        match row.span {
            _ if row.stool.is_some() => vec![(row.heights, row.heights[1] - row.heights[0])],
            Some(span) if !row.vertical => vec![(row.heights, span)],
            _ => {
                let supports = self.bulkhead_supports(bulkhead);
                supports
                    .windows(2)
                    .map(|pair| ([pair[0], pair[1]], pair[1] - pair[0]))
                    .filter(|(heights, _)| overlap(*heights, row.heights))
                    .collect()
            }
        }
    }

    /// The bulkhead and stool of a plate, and each of its plate panels with the height at which it is loaded.
    pub fn bulkhead_panels(&self, part: PartId) -> Option<Result<BulkheadPanels, Gap>> {
        let (bulkhead, heights) = match self.section[part].duty {
            Duty::Plating { bulkhead, heights, .. } => (bulkhead, heights),
            Duty::StoolSides { bulkhead, upper, spacing } => {
                let [bottom, top] = self.section[bulkhead].stool_heights(upper);
                return Some(Ok(BulkheadPanels {
                    bulkhead,
                    stool: Some(upper),
                    panels: vec![(Sides::of(spacing / 1000.0, top - bottom), bottom)],
                }));
            }
            _ => return None,
        };
        if let Some(corrugation) = self.section[bulkhead].corrugation {
            let ([bottom, top], widest) =
                (self.section[bulkhead].clear_heights(), max(corrugation.flange, corrugation.web) / 1000.0);
            return Some(Ok(BulkheadPanels {
                bulkhead,
                stool: None,
                panels: vec![(Sides::of(widest, top - bottom), heights[0])],
            }));
        }
        let rows = self
            .section
            .parts_of(bulkhead)
            .filter_map(|(_, part)| if let Duty::Stiffeners { row, .. } = part.duty { Some(row) } else { None });
        let mut rows: Vec<Row> = rows.collect();
        rows.sort_by(|a, b| a.heights[0].total_cmp(&b.heights[0]));
        let between = match bays_between(&rows, self.section[bulkhead].heights, heights) {
            Ok(bays) => bays,
            Err(gap) => return Some(Err(gap)),
        };
        rows.retain(|row| overlap(row.heights, heights));
        let panels = rows.iter().flat_map(|row| {
            // The bay between two horizontals may start below the strake.
            let lowest = max(heights[0] - if row.vertical { 0.0 } else { row.spacing / 1000.0 }, row.heights[0]);
            let stretches =
                self.stretches(bulkhead, row).into_iter().filter(move |(stretch, _)| overlap(*stretch, heights));
            stretches.map(move |(stretch, span)| (Sides::of(row.spacing / 1000.0, span), max(lowest, stretch[0])))
        });
        Some(Ok(BulkheadPanels { bulkhead, stool: None, panels: panels.chain(between).collect() }))
    }

    /// The plates of a bulkhead, or of one of its stools, that lie between two heights.
    pub fn bulkhead_plates(
        &self,
        bulkhead: BulkheadId,
        stool: Option<bool>,
        heights: [f64; 2],
    ) -> impl Iterator<Item = (PartId, [f64; 2])> + Clone {
        self.section.parts_of(bulkhead).filter_map(move |(id, part)| match part.duty {
            Duty::Plating { heights: own, .. } if stool.is_none() && own[0] <= heights[1] && own[1] >= heights[0] => {
                Some((id, own))
            }
            Duty::StoolSides { upper, .. } if stool == Some(upper) => Some((id, heights)),
            _ => None,
        })
    }

    /// Each span of any stiffener: on the section's plating, on a bulkhead or on a web.
    pub fn spans_of(&self, member: Member) -> Vec<Span> {
        let Member::Part(id) = member else { return self.stiffeners(member).into_iter().map(|own| own.span).collect() };
        let on_bulkhead = self.bulkhead_spans(id).into_iter().flat_map(|found| found.2).map(|(span, _)| span);
        on_bulkhead.chain(self.web_stiffener_spans(id)).collect()
    }

    /// Each span of a row of bulkhead stiffeners, on each plate.
    pub fn bulkhead_spans(&self, id: PartId) -> Option<(BulkheadId, Row, Vec<PlacedSpan>)> {
        let (part, member) = (&self.section[id], Member::Part(id));
        let (Duty::Stiffeners { bulkhead, row }, Some(profile)) = (part.duty, part.size.profile()) else { return None };
        let spans = self.stretches(bulkhead, &row).into_iter().flat_map(|(stretch, length)| {
            let covered = [max(stretch[0], row.heights[0]) + 0.02, min(stretch[1], row.heights[1]) - 0.02];
            self.bulkhead_plates(bulkhead, row.stool, covered).map(move |(plate, heights)| {
                let span = Span {
                    member,
                    profile,
                    net: profile.shape(self.loss(member, 1.0)),
                    yield_stress: part.material.yield_stress,
                    plate_thickness: max(
                        self.section[plate].size.thickness() - self.loss(Member::Part(plate), 1.0),
                        0.0,
                    ),
                    plate_yield_stress: self.section[plate].material.yield_stress,
                    spacing: row.spacing,
                    length: max(length, row.span.unwrap_or(0.0)),
                    bending_span: row.span,
                    shear_span: row.shear_span,
                    ends: row.ends,
                    cantilever: false,
                    vertical: row.vertical,
                    web_angle: 90.0,
                };
                (span, if row.vertical { stretch } else { [max(heights[0], row.heights[0]); 2] })
            })
        });
        Some((bulkhead, row, spans.collect()))
    }
}

pub struct BulkheadPanels {
    pub bulkhead: BulkheadId,
    pub stool: Option<bool>,
    pub panels: Vec<(Sides, f64)>,
}

/// The bays of a strake that lie beyond or between the rows, each with its lower edge. `rows` run from the lowest up.
fn bays_between(rows: &[Row], [bottom, top]: [f64; 2], strake: [f64; 2]) -> Result<Vec<(Sides, f64)>, Gap> {
    let (mut bays, mut reached, mut below) = (Vec::new(), bottom, None);
    for above in rows.iter().map(Some).chain([None]) {
        let bare = [reached, above.map_or(top, |row| row.heights[0])];
        if overlap(bare, strake) {
            let horizontals = [below, above].into_iter().flatten().filter(|row: &&Row| !row.vertical);
            let span = horizontals.filter_map(|row| row.span).reduce(max).filter(|&span| bare[1] - bare[0] <= span);
            let span = span.ok_or_else(|| {
                let [from, to] = bare.map(|z| trimmed(z, 2));
                Gap::new(
                    Cause::MissingInput,
                    format!("no `verticals` or `horizontals` stiffen it from z {from} to z {to}"),
                )
            })?;
            bays.push((Sides::of(bare[1] - bare[0], span), bare[0]));
        }
        if let Some(row) = above.filter(|row| row.heights[1] > reached) {
            (reached, below) = (row.heights[1], above);
        }
    }
    Ok(bays)
}

fn overlap(a: [f64; 2], b: [f64; 2]) -> bool {
    min(a[1], b[1]) - max(a[0], b[0]) > 0.02
}
