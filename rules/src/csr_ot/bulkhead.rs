//! The loads on a transverse or corrugated bulkhead, and how its plating and stiffeners span.

use scantling_hull::geometry::Point;
use scantling_hull::layout::TankId;
use scantling_hull::model::{BulkheadId, CompartmentId, Duty, PartId, Row};
use scantling_hull::schema::Content;
use scantling_hull::wording::trimmed;

use super::arrangement::extent_of;
use super::context::Context;
use super::loads::factors::Case;
use super::loads::motions::Condition;
use super::loads::sets::{Criteria, Load, Source};
use super::loads::tank::{Liquid, flooded};
use super::loads::tank_accelerations;
use super::plating::Sides;
use super::stiffening::Span;
use crate::check::{Cause, Gap, LoadCase, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::trace::Trace;

/// One side of a bulkhead, loaded with the other empty.
#[derive(Clone, Copy)]
pub struct Head<'a> {
    load: Load<'a>,
    side: (TankId, CompartmentId),
    x: f64,
    across: Across,
}

/// Where on the breadth of a bulkhead the pressure is taken.
#[derive(Clone, Copy)]
enum Across {
    /// From the starboard side of the tank.
    Share(f64),
    Y(f64),
}

/// The places that pressures are taken at: both sides of the tank, or its middle.
pub const AT_THE_SIDES: &[f64] = &[0.0, 1.0];
pub const IN_THE_MIDDLE: &[f64] = &[0.5];

impl Head<'_> {
    pub fn criteria(&self) -> Criteria {
        self.load.criteria()
    }

    pub fn label(&self) -> LoadCase {
        LoadCase { x: self.load.dynamic.map(|_| self.x), ..self.load.label() }
    }
}

impl<'a> Context<'a> {
    /// With `stool`, the liquid inside that stool presses too.
    pub fn heads(&self, id: BulkheadId, shares: &[f64], stool: Option<bool>) -> Result<Vec<Head<'a>>, Gap> {
        let bulkhead = &self.section[id];
        let places: Vec<Across> = match bulkhead.panel {
            Some(panel) => vec![Across::Y(self.section[panel].path.bounds().max.y)],
            None => shares.iter().map(|&share| Across::Share(share)).collect(),
        };
        let head = |source, side, dynamic: Option<(Condition, Case)>, x, across| Head {
            load: Load { source, from: 0, station: &self.loads.mid_tank, dynamic },
            side,
            x,
            across,
        };
        let mut heads = vec![head(Source::Flooding, bulkhead.sides[0], None, self.section.x, places[0])];
        let inside = stool.and_then(|upper| bulkhead.stool(upper)?.inside).map(|inside| (bulkhead.sides[0].0, inside));
        let mut sides: Vec<_> = bulkhead
            .sides
            .into_iter()
            .chain(inside)
            .filter(|&(_, compartment)| self.ship[compartment].content.is_liquid())
            .collect();
        sides.dedup();
        for side @ (tank, compartment) in sides {
            let (own, source) = (
                &self.ship[compartment],
                if self.ship[compartment].content == Content::CargoOil {
                    Source::Cargo(tank)
                } else {
                    Source::Liquid(tank)
                },
            );
            if own.doubtful {
                return Err(Gap::unreadable());
            }
            let extent = extent_of(own)?;
            heads.push(head(source, side, None, extent.aft, places[0]));
            for dynamic in source.condition().into_iter().flat_map(|condition| self.dynamic_cases(condition)) {
                heads.extend(places.iter().flat_map(|&across| {
                    [extent.aft, extent.forward].map(|x| head(source, side, Some(dynamic), x, across))
                }));
            }
        }
        self.region_gap().map_or(Ok(heads), Err)
    }

    pub fn head_pressure(&self, head: &Head, z: f64, trace: &mut Trace) -> f64 {
        let ((id, compartment), tank) = (head.side, &self.layout[head.side.0]);
        if head.load.source == Source::Flooding {
            trace.heading(|| format!("Flooding pressure at z {}", trimmed(z, 3)));
            return flooded(self.particulars, z, trace);
        }
        let point = match head.across {
            Across::Y(y) => Point::new(y, z),
            Across::Share(share) => tank
                .sides_at(z)
                .map(|y| Point::new(y, z))
                .into_iter()
                .reduce(|a, b| a.toward(b, share))
                .unwrap_or_default(),
        };
        let liquid = Liquid { ship: self.particulars, compartment: &self.ship[compartment], tank };
        match (head.load.dynamic, liquid.compartment.extent) {
            _ if compartment == tank.compartment => self.tank_pressure(id, head.load.dynamic, head.x, point, trace),
            (Some((condition, case)), Some(extent)) => {
                let accelerations =
                    trace.in_background(|trace| tank_accelerations(self.particulars, tank, extent, condition, trace));
                trace.heading(|| {
                    format!("Pressure in {} at {point}, with the factors of {}", liquid.compartment.name, case.clause)
                });
                liquid.at_sea(case, accelerations, extent, head.x, point, trace)
            }
            _ => liquid.static_pressure(z, trace),
        }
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
        let mut rows: Vec<Row> = rows.filter(|row| overlap(row.heights, heights)).collect();
        rows.sort_by(|a, b| a.heights[0].total_cmp(&b.heights[0]));
        // Horizontals reach the support beyond their last with a bay of their own spacing.
        let reach = |row: &Row| if row.vertical { 0.02 } else { row.spacing / 1000.0 + 0.02 };
        let covered = rows.iter().fold(heights[0], |top, row| {
            if row.heights[0] - reach(row) <= top { max(top, row.heights[1] + reach(row) / 2.0) } else { top }
        });
        if covered + rows.last().map_or(0.0, |row| reach(row) / 2.0) < heights[1] {
            return Some(Err(Gap::new(
                Cause::MissingInput,
                format!("no `verticals` or `horizontals` stiffen it above z {}", trimmed(covered, 1)),
            )));
        }
        let panels = rows.iter().flat_map(|row| {
            let lowest = if row.vertical {
                heights[0]
            } else {
                max(heights[0] - row.spacing / 1000.0, self.section[bulkhead].heights[0])
            };
            let stretches =
                self.stretches(bulkhead, row).into_iter().filter(move |(stretch, _)| overlap(*stretch, heights));
            stretches.map(move |(stretch, span)| {
                (Sides::of(row.spacing / 1000.0, span), max(lowest, max(stretch[0], row.heights[0]) - reach(row)))
            })
        });
        Some(Ok(BulkheadPanels {
            bulkhead,
            stool: None,
            panels: panels.map(|(sides, z)| (sides, max(z, self.section[bulkhead].heights[0]))).collect(),
        }))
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

    /// Each span of a row of bulkhead stiffeners, on each plate, with the heights of its ends.
    pub fn bulkhead_spans(&self, id: PartId) -> Option<(BulkheadId, Row, Vec<(Span, [f64; 2])>)> {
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

    /// The worst verdict of `judge` over the spans of a row of bulkhead stiffeners and their pressures.
    pub fn judge_row(
        &self,
        id: PartId,
        trace: &mut Trace,
        judge: impl Fn(&Span, f64, Criteria, &mut Trace) -> Verdict,
    ) -> Option<Outcome> {
        let (bulkhead, row, spans) = self.bulkhead_spans(id)?;
        Outcome::of(self.heads(bulkhead, AT_THE_SIDES, row.stool).map(|heads| {
            trace.worst(
                spans.iter().flat_map(|span| heads.iter().map(move |head| (span, head))),
                Verdict::score,
                |((span, heights), head), trace| {
                    let P = self.span_pressure(head, *heights, trace);
                    trace.heading(|| {
                        format!("Stiffener from z {} to z {}", trimmed(heights[0], 3), trimmed(heights[1], 3))
                    });
                    Some(judge(span, P, head.criteria(), trace).under(head.label()))
                },
            )
        }))
    }

    /// 3/5.2.2.3
    fn span_pressure(&self, head: &Head, [low, high]: [f64; 2], trace: &mut Trace) -> f64 {
        let P_mid = self.head_pressure(head, low.midpoint(high), trace);
        if low == high {
            return P_mid;
        }
        super::stiffening::along_a_span(
            P_mid,
            [low, high].map(|z| self.head_pressure(head, z, &mut Trace::default())),
            trace,
        )
    }
}

pub struct BulkheadPanels {
    pub bulkhead: BulkheadId,
    pub stool: Option<bool>,
    pub panels: Vec<(Sides, f64)>,
}

fn overlap(a: [f64; 2], b: [f64; 2]) -> bool {
    min(a[1], b[1]) - max(a[0], b[0]) > 0.02
}
