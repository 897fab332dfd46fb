//! The design moments of primary support members (8/2.6.4, 8/2.6.6, 8/2.6.7, CI-T6).

use scantling_hull::geometry::Point;
use scantling_hull::model::PrimaryKind;

use super::WebRules;
use super::loads::PrimaryLoad;
use super::ring::GENERAL;
use crate::check::Basis;
use crate::csr_ot::context::Context;
use crate::csr_ot::corrugation::Level;
use crate::maths::*;
use crate::mechanics::beam_models::point_load;
use crate::mechanics::envelope::Envelope;
use crate::net::arrangement::Arrangement;
use crate::net::ring::{Ring, Upright};
use crate::net::webs::Web;
use crate::trace::{Trace, input, lookup, step};

impl Context<'_> {
    /// `None` for a member whose modulus the rules leave alone.
    pub fn bending_moments(&self, web: &Web, load: &PrimaryLoad, trace: &mut Trace) -> Option<Envelope> {
        let (kind, span) = (web.primary.kind, web.bending_span(self.section));
        if matches!(kind, PrimaryKind::Floor | PrimaryKind::SideTransverse { .. } | PrimaryKind::CrossTie) {
            return None;
        }
        let (P, S) = self.mid_pressure(web, load, span.at(0.5), trace);
        input!(trace, l_bdg: "m" = self.counted_bending_span(web), "bending span ({})", if web.primary.span.is_some() { "given" } else { "default, from the section" });
        let Some(model) = self.general_model(web, trace) else {
            return Some(match kind {
                PrimaryKind::DeckTransverse { .. } => {
                    Envelope::level(self.deck_moment(web, load, [P, S, l_bdg], trace))
                }
                PrimaryKind::VerticalWeb => self.vertical_web_moments(self.upright(web, span.to, l_bdg), P, S, trace),
                _ => self.stringer_moments(web, [P, S, l_bdg], trace),
            });
        };
        let moments = model.moments(P, S, l_bdg, GENERAL, trace);
        Some(match kind {
            PrimaryKind::Beam { supports, force: Some((F, at)), .. } => {
                let (M_F, _) = point_load(supports, F, at / l_bdg, l_bdg, GENERAL, trace);
                moments.map(|moment| moment + M_F)
            }
            PrimaryKind::DeckTransverse { above_deck, side_connection } => {
                lookup!(trace, Text, "CI-T6", f_M: "" = if above_deck && side_connection.is_some() { 0.8 } else { 1.0 }, "0.8 above the deck, when the side connection is stated");
                // Nothing is taken off toward mid span, but for the inboard end's extra.
                let (inboard, outboard) = (f_M * moments.at(0.0), f_M * moments.at(1.0));
                Envelope([(0.2, inboard), (0.2001, outboard), (0.5, outboard), (0.8, outboard)])
            }
            _ => moments,
        })
    }

    /// 8/2.6.4.1 and 8/2.6.7.1 put a floor under it.
    pub fn counted_bending_span(&self, web: &Web) -> f64 {
        let least = match web.primary.kind {
            PrimaryKind::DeckTransverse { .. } => 0.6,
            PrimaryKind::Stringer { .. } => 0.5,
            _ => 0.0,
        };
        max(web.bending_span(self.section).length(), least * web.primary.length)
    }

    pub fn mid_inertia(&self, web: &Web) -> f64 {
        web.beam(web.mid_breadth(self.counted_bending_span(web), &mut Trace::default())).inertia
    }

    fn deck_moment(&self, web: &Web, load: &PrimaryLoad, [P, S, l_bdg]: [f64; 3], trace: &mut Trace) -> f64 {
        if load.is_from_above() {
            step!(trace, Text, "8/2.6.4.3", M_ex: "kNm" = 0.067 * P * S * pow(l_bdg, 2.0));
            return M_ex;
        }
        let (span, [start, end]) = (web.bending_span(self.section), web.effective_brackets());
        input!(trace, y_toe: "m" = max(min(start - span.from, end - (web.length - span.to)), 0.0), "from the end of the span to the bracket's toe");
        step!(trace, Text, "8/2.6.4.3", phi_t: "" = max(1.0 - 5.0 * y_toe / l_bdg, 0.6));
        let M_c = self.carried_over(web, load, l_bdg, trace);
        step!(trace, Text, "8/2.6.4.3", M_in: "kNm" = max(0.042 * phi_t * P * S * pow(l_bdg, 2.0) + M_c, 0.083 * P * S * pow(l_bdg, 2.0)));
        M_in
    }

    /// The moment that the side transverse, the vertical web or a corrugation passes to a deck transverse.
    fn carried_over(&self, deck: &Web, load: &PrimaryLoad, l_dt: f64, trace: &mut Trace) -> f64 {
        let (centre, ring, S) = (self.is_in_centre_tank(deck), self.ring(), deck.primary.spacing);
        let corrugation =
            deck.primary.tank.filter(|_| centre).and_then(|tank| Some((tank, self.corrugation_beside(tank)?)));
        if let Some((tank, bulkhead)) = corrugation {
            let y = deck.primary.ends[1].y;
            let pressures = self.section[bulkhead]
                .clear_heights()
                .map(|z| self.primary_pressure(load, Point::new(y, z), &mut Trace::default()));
            return self.corrugation_moment_over(bulkhead, tank, Level::UpperEnd, pressures, 1000.0 * S, trace);
        }
        let support = self.find_primary(deck.primary.tank.filter(|_| !centre), |kind| {
            if centre {
                matches!(kind, PrimaryKind::VerticalWeb)
            } else {
                matches!(kind, PrimaryKind::SideTransverse { .. })
            }
        });
        let (top, floor) = (deck.primary.ends[1], deck.primary.tank.map_or(0.0, |tank| self.layout[tank].bounds.min.z));
        let (upright, middle) = match &support {
            Some(web) => {
                let span = web.bending_span(self.section);
                (self.upright(web, span.to, span.length()), web.point(span.at(0.5)))
            }
            None => (
                Upright { length: top.z - floor, to_tie: false, tied: false },
                Point::new(top.y, top.z.midpoint(floor)),
            ),
        };
        if support.is_none() || ring == Ring::Other {
            if !deck.stand_ins {
                return 0.0;
            }
            trace.relies_on(Basis::Envelope);
        }
        let coefficient = match (ring, centre) {
            (Ring::CentrelineBulkhead, _) | (Ring::Other, false) => 0.056,
            _ if upright.to_tie || support.is_none() => 0.044,
            (Ring::Other, true) | (Ring::CentreTie(_), false) => 0.044,
            (Ring::CentreTie(_), true) => 0.016,
            (Ring::WingTies(_), true) => 0.015,
            (Ring::WingTies(_), false) => 0.041,
        };
        let name = if centre { "vertical web" } else { "side transverse" };
        lookup!(trace, Text, "Table 8.2.12", c: "" = coefficient, "for the {name}");
        input!(trace, l_v: "m" = upright.length, "bending span of the {name}");
        input!(trace, P_v: "kN/m2" = self.primary_pressure(load, middle, &mut Trace::default()), "pressure at its mid span");
        let most = if centre { 0.50 } else { 0.65 };
        let beta = support.map_or(most, |web| {
            let (I_dt, I_v) = (self.mid_inertia(deck), self.mid_inertia(&web));
            step!(trace, Unconfirmed, "8/2.6.4.3", beta: "" = min(max(0.9 * l_v / l_dt * I_dt / I_v, 0.10), most));
            beta
        });
        step!(trace, Unconfirmed, "8/2.6.4.3", M_c: "kNm" = c * beta * P_v * S * pow(l_v, 2.0));
        M_c
    }

    fn vertical_web_moments(&self, upright: Upright, P: f64, S: f64, trace: &mut Trace) -> Envelope {
        let (c_u, c_l) = match self.ring() {
            Ring::CentreTie(_) if !upright.to_tie => (0.012, 0.028),
            Ring::WingTies(_) if !upright.to_tie => (0.016, 0.032),
            _ => (0.057, 0.071),
        };
        let l_bdg = upright.length;
        step!(trace, Unconfirmed, "8/2.6.6.2", M_u: "kNm" = c_u * P * S * pow(l_bdg, 2.0));
        step!(trace, Unconfirmed, "8/2.6.6.2", M_l: "kNm" = c_l * P * S * pow(l_bdg, 2.0));
        // Spanning from the tie, the lower value holds well up the member.
        if upright.to_tie { Envelope::dipping(M_l, M_l, M_u) } else { Envelope::dipping(M_l, 0.7 * M_l, M_u) }
    }

    fn stringer_moments(&self, web: &Web, [P, S, l_bdg]: [f64; 3], trace: &mut Trace) -> Envelope {
        let (coefficient, tank) = match self.loads.arrangement {
            Arrangement::CentrelineBulkhead(_) => (0.073, "beside a centreline bulkhead"),
            _ if self.is_in_centre_tank(web) => (0.063, "centre tank"),
            _ => (0.083, "wing tank"),
        };
        lookup!(trace, Text, "8/2.6.7.2", c: "" = coefficient, "{tank}");
        step!(trace, Unconfirmed, "8/2.6.7.2", M: "kNm" = c * P * S * pow(l_bdg, 2.0));
        Envelope::dipping(M, 0.7 * M, M)
    }
}
