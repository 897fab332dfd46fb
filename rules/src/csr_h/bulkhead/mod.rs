//! What the pressures ask of the plating and stiffeners of transverse and corrugated bulkheads (6/4, 6/5).

pub mod heads;

use scantling_hull::model::PartId;
use scantling_hull::wording::trimmed;

use super::context::Context;
use super::plating::{net_thickness, permissible_share};
use super::stiffening::along_a_span;
use crate::bulk::corrugation::flooded_thickness;
use crate::bulk::flooding::{FloodClauses, bounds_a_hold, floods};
use crate::check::{Gap, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::bulkheads::{AT_THE_SIDES, BulkheadPanels};
use crate::net::folds::Folded;
use crate::net::panels::Framing;
use crate::net::spans::Span;
use crate::trace::{Trace, lookup, step};
use heads::Head;

pub const FLOODING: &FloodClauses = &FloodClauses { loads: "4/6/3.1", thickness: "Pt 2 1/3/3", strength: "Pt 2 1/3/3" };

impl Context<'_> {
    /// The thickness of a plane strake, or of a stool's sides.
    pub fn judge_bulkhead_plate(
        &self,
        part: PartId,
        found: &BulkheadPanels,
        trace: &mut Trace,
    ) -> Result<Option<Verdict>, Gap> {
        let (heads, plate) = (self.heads(found.bulkhead, AT_THE_SIDES, found.stool)?, &self.section[part]);
        let cases = found.panels.iter().flat_map(|panel| heads.iter().map(move |head| (panel, head)));
        let worst = trace.worst(
            cases,
            |&(t, _)| t,
            |(&(sides, z), head), trace| {
                let (P, R_eH) = (self.head_pressure(head, z, trace), plate.material.yield_stress);
                trace.heading(|| "Plating".into());
                let C_a = permissible_share(Framing::Other, head.is_dynamic(), 0.0, R_eH, trace);
                Some((net_thickness(sides, P, [self.head_factor(head, trace), C_a, R_eH], trace), head))
            },
        );
        Ok(worst.map(|(t, head)| {
            self.thickness_verdict(Member::Part(part), "", t, plate.size.thickness(), trace).under(head.label())
        }))
    }

    /// The worse of flange and web, under the pressures of the intact ship and beside a flooded hold.
    pub fn judge_corrugated_plate(&self, folded: &Folded, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
        let (mut heads, of_a_hold) = (self.heads(folded.id, AT_THE_SIDES, None)?, bounds_a_hold(self, folded.bulkhead));
        heads.retain(|head| !(of_a_hold && head.load.is_flooding()));
        let floods = if of_a_hold { floods(self, folded.bulkhead, FLOODING)? } else { Vec::new() };
        let (z, cases) = (folded.heights[0], [(false, false), (true, false), (false, true), (true, true)]);
        Ok(trace.worst(cases, Verdict::score, |(is_web, flooded), trace| {
            let ((t, case), clause) = if flooded {
                let worst = trace.worst(
                    &floods,
                    |&(t, _)| t,
                    |flood, trace| Some((flooded_thickness(folded, flood, is_web, trace), flood.label())),
                );
                (worst?, FLOODING.thickness)
            } else {
                let worst = trace.worst(
                    &heads,
                    |&(t, _)| t,
                    |head, trace| {
                        Some((
                            intact_thickness(
                                folded,
                                self.head_pressure(head, z, trace),
                                head.is_dynamic(),
                                is_web,
                                trace,
                            ),
                            head.label(),
                        ))
                    },
                );
                (worst?, "6/4/1.2")
            };
            let verdict = if is_web {
                folded.web_verdict(self, t, trace)
            } else {
                self.thickness_verdict(folded.member, "a flange", t, folded.built[0], trace)
            };
            Some(verdict.under(case).citing(clause))
        }))
    }

    /// `demand` gives what a head asks of a span under its pressure, and `judge` the verdict on the greatest of those.
    pub fn judge_row(
        &self,
        id: PartId,
        trace: &mut Trace,
        demand: impl Fn(&Span, f64, &Head, &mut Trace) -> f64,
        judge: impl Fn(&Span, f64, &mut Trace) -> Verdict,
    ) -> Option<Outcome> {
        let (bulkhead, row, spans) = self.bulkhead_spans(id)?;
        Outcome::of(self.heads(bulkhead, AT_THE_SIDES, row.stool).map(|heads| {
            trace.worst(&spans, Verdict::score, |&(ref span, [low, high]), trace| {
                let (required, head) = trace.worst(
                    &heads,
                    |&(required, _)| required,
                    |head, trace| {
                        let mut P = self.head_pressure(head, low.midpoint(high), trace);
                        if low != high {
                            P = along_a_span(
                                P,
                                [high, low].map(|z| self.head_pressure(head, z, &mut Trace::default())),
                                trace,
                            );
                        }
                        trace.heading(|| format!("Stiffener from z {} to z {}", trimmed(low, 3), trimmed(high, 3)));
                        Some((demand(span, P, head, trace), head))
                    },
                )?;
                Some(judge(span, required, trace).under(head.label()))
            })
        }))
    }
}

/// Net. The thicker plate of a built-up corrugation must also make up for the thinner.
fn intact_thickness(folded: &Folded, P: f64, dynamic: bool, is_web: bool, trace: &mut Trace) -> f64 {
    trace.heading(|| format!("{} of the corrugation", if is_web { "Web" } else { "Flange" }));
    let (Folded { shape, t_f, t_w, sig_yd: R_eH, .. }, is_thicker) = (*folded, (folded.t_w > folded.t_f) == is_web);
    let (b_p, t_2) = if is_web { (shape.web, t_f) } else { (shape.flange, t_w) };
    lookup!(trace, Text, "6/4/1.2.1", C_CB: "" = if dynamic { 0.9 } else { 0.75 }, "{}", if dynamic { "AC-SD" } else { "AC-S" });
    step!(trace, Cross, "6/4/1.2.1", t: "mm" = 0.0158 * b_p * sqrt(abs(P) / (C_CB * R_eH)));
    if t_f == t_w || !is_thicker {
        return t;
    }
    step!(trace, Cross, "6/4/1.2.2", t_1: "mm" = max(sqrt(max(0.0005 * pow(b_p, 2.0) * abs(P) / (C_CB * R_eH) - pow(t_2, 2.0), 0.0)), t));
    t_1
}
