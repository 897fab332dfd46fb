//! The design moments and shear forces of primary support members (8/2.6.3 to 8/2.6.7, CI-T6).

use scantling_hull::geometry::Point;
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::{Connection, Role};

use super::Web;
use super::general::{Model, point_load};
use super::loads::PrimaryLoad;
use crate::check::Basis;
use crate::csr_ot::arrangement::Arrangement;
use crate::csr_ot::context::Context;
use crate::csr_ot::loads::g;
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

/// A magnitude along a span: linear between shares of it, and level beyond them.
#[derive(Clone, Copy, Debug)]
pub struct Envelope(pub [(f64, f64); 4]);

impl Envelope {
    pub fn level(value: f64) -> Envelope {
        Envelope::dipping(value, value, value)
    }

    /// The end values hold over a fifth of the span each.
    pub fn dipping(start: f64, middle: f64, end: f64) -> Envelope {
        Envelope([(0.2, start), (0.5, middle), (0.5001, middle), (0.8, end)])
    }

    pub fn at(self, share: f64) -> f64 {
        interpolate(&self.0, share)
    }

    fn map(self, change: impl Fn(f64) -> f64) -> Envelope {
        Envelope(self.0.map(|(share, value)| (share, change(value))))
    }
}

/// The columns of Tables 8.2.12 to 8.2.15.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Ring {
    CentrelineBulkhead,
    /// With the tie's height.
    CentreTie(f64),
    WingTies(f64),
    /// The tables have no column for it.
    Other,
}

/// An upright member's length for the formulas, and whether that runs only down to the cross tie.
#[derive(Clone, Copy)]
struct Upright {
    length: f64,
    to_tie: bool,
    tied: bool,
}

impl Web<'_> {
    fn point(&self, at: f64) -> Point {
        self.primary.ends[0].toward(self.primary.ends[1], at / self.primary.length)
    }
}

impl Context<'_> {
    fn ring(&self) -> Ring {
        let tie = self.section.primaries.iter().find(|primary| matches!(primary.kind, PrimaryKind::CrossTie));
        match (self.loads.arrangement, tie) {
            (Arrangement::CentrelineBulkhead(_), _) => Ring::CentrelineBulkhead,
            (Arrangement::TwoBulkheads { centre, .. }, Some(tie)) if tie.tank == Some(centre) => {
                Ring::CentreTie(tie.ends[0].z)
            }
            (Arrangement::TwoBulkheads { .. }, Some(tie)) => Ring::WingTies(tie.ends[0].z),
            _ => Ring::Other,
        }
    }

    pub fn is_in_centre_tank(&self, web: &Web) -> bool {
        matches!(self.loads.arrangement, Arrangement::TwoBulkheads { centre, .. } if web.primary.tank == Some(centre))
    }

    /// For a span that reaches up to `top`, in m from the member's start.
    fn upright(&self, web: &Web, top: f64, length: f64) -> Upright {
        let tie = match (self.ring(), web.primary.kind) {
            (Ring::WingTies(z), _) | (Ring::CentreTie(z), PrimaryKind::VerticalWeb) => {
                Some(top - (z - web.primary.ends[0].z))
            }
            _ => None,
        };
        let to_tie = tie.filter(|&to_tie| to_tie > 0.7 * length);
        Upright { length: min(to_tie.unwrap_or(length), length), to_tie: to_tie.is_some(), tied: tie.is_some() }
    }

    /// The model of 8/7, for a member that 8/2.6 does not fit.
    fn general_model(&self, web: &Web, trace: &mut Trace) -> Option<Model> {
        let unusual = web.primary.next_to_bulkhead || self.loads.arrangement == Arrangement::Other;
        match web.primary.kind {
            PrimaryKind::Beam { supports, load, .. } => Some(Model::of(supports, load, trace)),
            PrimaryKind::DeckTransverse { above_deck: true, side_connection } => {
                let (rigid, centre) = (side_connection == Some(Connection::Rigid), self.is_in_centre_tank(web));
                Some(if rigid || centre { Model::A } else { Model::B.reversed() })
            }
            PrimaryKind::VerticalWeb if unusual || self.ring() == Ring::Other => Some(Model::D.reversed()),
            PrimaryKind::SideTransverse { .. } if unusual => Some(Model::D.reversed()),
            _ => unusual.then_some(Model::A),
        }
    }

    fn mid_pressure(&self, web: &Web, load: &PrimaryLoad, at: f64, trace: &mut Trace) -> (f64, f64) {
        let pressure = self.primary_pressure(load, web.point(at), trace);
        trace.heading(|| self.section[web.part].description.clone());
        input!(trace, P: "kN/m2" = pressure, "pressure at mid span");
        input!(trace, S: "m" = web.primary.spacing, "breadth of plating that it carries");
        (P, S)
    }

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
        let moments = model.moments(P, S, l_bdg, trace);
        Some(match kind {
            PrimaryKind::Beam { supports, force: Some((F, at)), .. } => {
                let (M_F, _) = point_load(supports, F, at / l_bdg, l_bdg, trace);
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
        if load.is_green_sea() {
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

    /// The moment that the side transverse or the vertical web passes to a deck transverse.
    fn carried_over(&self, deck: &Web, load: &PrimaryLoad, l_dt: f64, trace: &mut Trace) -> f64 {
        let (centre, ring, S) = (self.is_in_centre_tank(deck), self.ring(), deck.primary.spacing);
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
                let from = if let PrimaryKind::SideTransverse { brackets: [hopper, _] } = web.primary.kind {
                    hopper
                } else {
                    span.from
                };
                (self.upright(web, span.to, span.to - from), web.point(from.midpoint(span.to)))
            }
            None => (
                Upright { length: top.z - floor, to_tie: false, tied: false },
                Point::new(top.y, top.z.midpoint(floor)),
            ),
        };
        if support.is_none() || ring == Ring::Other {
            trace.relies_on(Basis::Envelope);
        }
        let coefficient = match (ring, centre) {
            (Ring::CentrelineBulkhead, _) | (Ring::Other, false) => 0.056,
            _ if upright.to_tie => 0.044,
            (Ring::Other, true) | (Ring::CentreTie(_), false) => 0.044,
            (Ring::CentreTie(_), true) => 0.016,
            (Ring::WingTies(_), centre) => {
                if centre {
                    0.015
                } else {
                    0.041
                }
            }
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

    /// With the shear span taken `further` m into the bracket at each end (CI-T4). `None` for a cross tie.
    pub fn shear_forces(&self, web: &Web, load: &PrimaryLoad, further: f64, trace: &mut Trace) -> Option<Envelope> {
        let (kind, span) = (web.primary.kind, web.shear_span());
        let model = self.general_model(web, trace);
        match kind {
            PrimaryKind::CrossTie => return None,
            PrimaryKind::SideTransverse { brackets } if model.is_none() => {
                return Some(self.upright_shears(web, load, brackets, trace));
            }
            PrimaryKind::VerticalWeb if model.is_none() => {
                return Some(self.upright_shears(
                    web,
                    load,
                    web.effective_brackets().map(|arm| max(arm - further, 0.0)),
                    trace,
                ));
            }
            _ => {}
        }
        let (P, S) = self.mid_pressure(web, load, span.at(0.5), trace);
        input!(trace, l_shr: "m" = span.length() + 2.0 * further, "shear span ({})", if web.primary.shear_span.is_some() { "given" } else { "default, from the section" });
        Some(match (kind, model) {
            (PrimaryKind::DeckTransverse { above_deck: false, .. }, _) if model.is_none() || load.is_green_sea() => {
                let (D, rho) = (
                    self.particulars.depth,
                    web.primary.tank.map_or(f64::NAN, |tank| self.liquid(tank).density(&mut Trace::default())),
                );
                let (c_1, b_ctr) = match self.loads.arrangement {
                    Arrangement::TwoBulkheads { centre, .. }
                        if !load.is_green_sea() && !self.is_in_centre_tank(web) =>
                    {
                        (0.04, self.layout[centre].bounds.max.y - self.layout[centre].bounds.min.y)
                    }
                    _ => (0.0, 0.0),
                };
                step!(trace, Unconfirmed, "8/2.6.4.4", Q: "kN" = 0.65 * P * S * l_shr + c_1 * D * b_ctr * S * rho * g);
                Envelope::level(Q)
            }
            (PrimaryKind::DeckTransverse { .. }, Some(model)) => {
                let shears = model.shears(P, S, l_shr, trace);
                Envelope::dipping(shears.at(0.0), shears.at(1.0), shears.at(1.0))
            }
            (PrimaryKind::Beam { supports, force: Some((F, at)), .. }, Some(model)) => {
                let (_, Q_F) = point_load(supports, F, at / web.length, web.length, trace);
                model.shears(P, S, l_shr, trace).map(|shear| shear + Q_F)
            }
            (_, Some(model)) => model.shears(P, S, l_shr, trace),
            (PrimaryKind::Floor, None) => floor_shears(self.floor_factors(web), P, S, l_shr, trace),
            _ => {
                step!(trace, Unconfirmed, "8/2.6.7", Q: "kN" = 0.5 * P * S * l_shr);
                Envelope::dipping(Q, 0.5 * Q, Q)
            }
        })
    }

    /// Table 8.2.11: inboard, and at the hopper.
    fn floor_factors(&self, web: &Web) -> [f64; 2] {
        match self.loads.arrangement {
            Arrangement::CentrelineBulkhead(_) => [0.4, 0.6],
            _ if self.is_in_centre_tank(web) => [0.5, 0.5],
            _ => [0.5, 0.65],
        }
    }

    fn upright_shears(&self, web: &Web, load: &PrimaryLoad, [h_l, h_u]: [f64; 2], trace: &mut Trace) -> Envelope {
        let [lower, upper] = [h_l / 2.0, web.length - h_u / 2.0]
            .map(|at| trace.in_background(|trace| self.primary_pressure(load, web.point(at), trace)));
        trace.heading(|| self.section[web.part].description.clone());
        input!(trace, P_l: "kN/m2" = lower, "pressure at mid height of the lower bracket or hopper");
        input!(trace, P_u: "kN/m2" = upper, "pressure at mid height of the upper bracket");
        let (upright, ring, S) = (self.upright(web, web.length, web.length), self.ring(), web.primary.spacing);
        let propped = upright.tied && !upright.to_tie;
        let stringers = self
            .section
            .panels
            .iter()
            .filter(|panel| panel.role == Role::Stringer && panel.path.bounds().max.y > web.primary.ends[0].y + 0.02)
            .count();
        let (c_u, c_l, c_w, clause) = match web.primary.kind {
            PrimaryKind::VerticalWeb => {
                let (c_u, c_l) = if propped { (0.075, 0.18) } else { (0.17, 0.28) };
                (c_u, c_l, if ring == Ring::CentrelineBulkhead { 0.57 } else { 0.50 }, "8/2.6.6.4")
            }
            _ if propped => (0.08, 0.20, 0.35, "8/2.6.5.1"),
            _ if stringers >= 3 => (0.09, 0.21, 0.35, "8/2.6.5.1"),
            _ => (0.12, 0.29, 0.35, "8/2.6.5.1"),
        };
        input!(trace, l: "m" = upright.length, "length from the deck transverse to the {}", if upright.to_tie { "cross tie" } else { "inner bottom" });
        step!(trace, Unconfirmed, clause, Q_u: "kN" = max(S * (c_u * l * (P_u + P_l) - h_u * P_u), 0.0));
        step!(trace, Unconfirmed, clause, Q_l: "kN" = max(max(S * (c_l * l * (P_u + P_l) - h_l * P_l), c_w * c_l * S * l * (P_u + P_l)), 1.2 * Q_u));
        let middle = if upright.to_tie {
            Q_l
        } else if upright.tied {
            Q_l.midpoint(Q_u)
        } else {
            0.5 * Q_l
        };
        Envelope::dipping(Q_l, middle, Q_u)
    }
}

fn floor_shears([f_start, f_end]: [f64; 2], P: f64, S: f64, l_shr: f64, trace: &mut Trace) -> Envelope {
    step!(trace, Unconfirmed, "8/2.6.3.2", Q_start: "kN" = f_start * P * S * l_shr);
    step!(trace, Unconfirmed, "8/2.6.3.2", Q_end: "kN" = f_end * P * S * l_shr);
    step!(trace, Unconfirmed, "8/2.6.3.2", Q_least: "kN" = 0.2 * P * S * l_shr);
    Envelope([(0.0, Q_start), (0.5 - 0.1 / f_start, Q_least), (0.5 + 0.1 / f_end, Q_least), (1.0, Q_end)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floors_match_the_worked_values() {
        for (T_sc, S, l_shr, f_end, area) in [(22.0, 5.6, 14.0, 0.5, 681.0), (13.0, 3.5, 11.5, 0.6, 248.0)] {
            let shears = floor_shears([0.4, f_end], 1.025 * 9.81 * T_sc, S, l_shr, &mut Trace::default());
            assert_rounds_to(10.0 * shears.at(1.0) / (0.7 * 315.0 / 3f64.sqrt()), area, 0);
            // f = f_end (1 - 2 y / l), and at least 0.2.
            assert_rounds_to(shears.at(0.9) / shears.at(1.0), 0.8, 9);
            assert_rounds_to(shears.at(0.5) / shears.at(1.0), 0.2 / f_end, 9);
        }
    }
}
