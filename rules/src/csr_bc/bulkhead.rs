//! The plating and stiffeners of transverse bulkheads and their stools, under pressure.

use scantling_hull::model::{BulkheadId, PartId};

use super::context::{Context, R_Y};
use super::loads::spaces::beside;
use super::plating::{self, Demand, net_thickness, severity, usable_share};
use super::pressures::{Action, Regime};
use super::stiffening::{self, Beam};
use crate::bulk::corrugation::flooded_thickness;
use crate::bulk::flooding::{FloodClauses, bounds_a_hold, floods};
use crate::check::{Gap, Outcome, Verdict};
use crate::net::folds::Folded;
use crate::stand_in::sure_first;
use crate::trace::Trace;

pub const FLOODING: &FloodClauses = &FloodClauses { loads: "4/6/3.3", thickness: "6/1/3.2.3", strength: "6/2/3.6" };

/// The shares of the breadth at which a liquid or a heap of cargo presses hardest.
const ACROSS: [f64; 3] = [0.0, 0.5, 1.0];

impl<'a> Context<'a> {
    /// With `stool`, on that stool's sides.
    fn bulkhead_actions(&self, id: BulkheadId, stool: Option<bool>) -> Result<Vec<Action<'a>>, Gap> {
        let bulkhead = &self.section[id];
        // One side of a lower stool may have all of its slope.
        let cos_alpha = bulkhead.stool(false).filter(|_| stool == Some(false)).map_or(0.0, |own| {
            let spread = (own.base_width - own.width).max(0.0);
            spread / spread.hypot(own.height)
        });
        let mut actions = Vec::new();
        let is_beside = |compartment| beside(bulkhead, stool).any(|side| side.1 == compartment);
        for space in self.loads.spaces.iter().filter(|space| is_beside(space.compartment)) {
            space.gap.clone().map_or(Ok(()), Err)?;
            // A hold's corrugations have a flooding rule of their own.
            let floods = stool.is_some() || bulkhead.corrugation.is_none() || space.hold.is_none();
            actions.extend(
                space.actions(0, false, Some(cos_alpha)).filter(|action| floods || action.regime() != Regime::Flooded),
            );
        }
        self.region_gap().map_or(Ok(actions), Err)
    }

    /// `None` for a part that is not such plating.
    pub fn bulkhead_thickness(&self, part: PartId, trace: &mut Trace) -> Result<Option<Demand>, Gap> {
        let Some(found) = self.bulkhead_panels(part).transpose()? else { return Ok(None) };
        let (actions, tank) =
            (self.bulkhead_actions(found.bulkhead, found.stool)?, self.section[found.bulkhead].sides[0].0);
        let R_Y = R_Y(self.section[part].material.yield_stress, trace);
        let places = found
            .panels
            .iter()
            .flat_map(|&(sides, z)| ACROSS.map(|share| (sides, self.bulkhead_point(found.bulkhead, tank, share, z))));
        Ok(trace.worst(
            places,
            |demand: &Demand| demand.0,
            |(sides, point), trace| {
                let (p, lam_P, load) = trace.worst(
                    self.loads_from(&actions),
                    |&(p, lam_P, _)| severity(p, lam_P),
                    |load, trace| {
                        Some((
                            self.pressure(&load, point, trace),
                            usable_share(load.action.regime(), None, R_Y, trace),
                            load,
                        ))
                    },
                )?;
                Some((
                    net_thickness(sides, None, (p, lam_P), R_Y, trace),
                    self.label(&load),
                    plating::clause(load.action.regime()),
                ))
            },
        ))
    }

    /// Of a corrugation's flange or web. `None` where no hold lies beside it.
    pub fn flooded_thickness(&self, folded: &Folded, is_web: bool, trace: &mut Trace) -> Result<Option<Demand>, Gap> {
        let floods =
            if bounds_a_hold(self, folded.bulkhead) { floods(self, folded.bulkhead, FLOODING)? } else { Vec::new() };
        Ok(trace.worst(
            &floods,
            |demand: &Demand| demand.0,
            |flood, trace| Some((flooded_thickness(folded, flood, is_web, trace), flood.label(), FLOODING.thickness)),
        ))
    }

    /// The worst verdict of `judge` over the spans of a row of bulkhead stiffeners and their pressures.
    pub fn judge_row(
        &self,
        part: PartId,
        trace: &mut Trace,
        judge: impl Fn(&Beam, f64, Regime, &mut Trace) -> Verdict,
    ) -> Option<Outcome> {
        let (bulkhead, row, spans) = self.bulkhead_spans(part)?;
        let tank = self.section[bulkhead].sides[0].0;
        Outcome::of(self.bulkhead_actions(bulkhead, row.stool).map(|actions| {
            sure_first(trace, |stand_ins, trace| {
                let places = spans.iter().flat_map(|placed| ACROSS.map(|share| (placed, share)));
                trace.worst(places, Verdict::score, |((span, [low, high]), share), trace| {
                    let points =
                        [*low, low.midpoint(*high), *high].map(|z| self.bulkhead_point(bulkhead, tank, share, z));
                    let beam = Beam::of(span, self.effective_span(span, stand_ins, trace), stand_ins, trace);
                    trace.worst(self.loads_from(&actions), Verdict::score, |load, trace| {
                        let p = if low < high {
                            self.pressure_along(&load, points, trace)
                        } else {
                            self.pressure(&load, points[0], trace)
                        };
                        let regime = load.action.regime();
                        Some(judge(&beam, p, regime, trace).under(self.label(&load)).citing(stiffening::clause(regime)))
                    })
                })
            })
        }))
    }
}
