//! The loads on a transverse or corrugated bulkhead.

use scantling_hull::layout::TankId;
use scantling_hull::model::{BulkheadId, CompartmentId, PartId};
use scantling_hull::schema::Content;
use scantling_hull::wording::trimmed;

use crate::check::{Gap, LoadCase, Outcome, Verdict};
use crate::csr_ot::context::Context;
use crate::csr_ot::loads::factors::Case;
use crate::csr_ot::loads::motions::Condition;
use crate::csr_ot::loads::sets::{Criteria, Load, Source};
use crate::csr_ot::loads::tank::{Liquid, flooded};
use crate::csr_ot::loads::tank_accelerations;
use crate::net::arrangement::extent_of;
use crate::net::bulkheads::AT_THE_SIDES;
use crate::net::spans::Span;
use crate::trace::Trace;

/// One side of a bulkhead, loaded with the other empty.
#[derive(Clone, Copy)]
pub struct Head<'a> {
    load: Load<'a>,
    side: (TankId, CompartmentId),
    x: f64,
    bulkhead: BulkheadId,
    /// Of the tank's breadth, from starboard.
    across: f64,
}

impl Head<'_> {
    pub fn tank(&self) -> TankId {
        self.side.0
    }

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
        let places = if bulkhead.panel.is_some() { &shares[..1] } else { shares };
        let head = |source, side, dynamic: Option<(Condition, Case)>, x, across| Head {
            load: Load { source, from: 0, station: &self.loads.mid_tank, dynamic },
            side,
            x,
            bulkhead: id,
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
        let point = self.bulkhead_point(head.bulkhead, id, head.across, z);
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
