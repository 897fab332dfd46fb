//! The design shear forces of primary support members (8/2.6.3 to 8/2.6.7, CI-T6).

use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::Role;

use super::loads::PrimaryLoad;
use super::ring::GENERAL;
use crate::csr_ot::context::Context;
use crate::csr_ot::loads::g;
use crate::maths::*;
use crate::mechanics::beam_models::point_load;
use crate::mechanics::envelope::Envelope;
use crate::net::arrangement::Arrangement;
use crate::net::ring::Ring;
use crate::net::webs::Web;
use crate::trace::{Trace, input, step};

impl Context<'_> {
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
            (PrimaryKind::DeckTransverse { above_deck: false, .. }, _) if model.is_none() || load.is_from_above() => {
                let (D, rho) = (
                    self.particulars.depth,
                    web.primary.tank.map_or(f64::NAN, |tank| self.liquid(tank).density(&mut Trace::default())),
                );
                let (c_1, b_ctr) = match self.loads.arrangement {
                    Arrangement::TwoBulkheads { centre, .. }
                        if !load.is_from_above() && !self.is_in_centre_tank(web) =>
                    {
                        (0.04, self.layout[centre].bounds.max.y - self.layout[centre].bounds.min.y)
                    }
                    _ => (0.0, 0.0),
                };
                step!(trace, Unconfirmed, "8/2.6.4.4", Q: "kN" = 0.65 * P * S * l_shr + c_1 * D * b_ctr * S * rho * g);
                Envelope::level(Q)
            }
            (PrimaryKind::DeckTransverse { .. }, Some(model)) => {
                let shears = model.shears(P, S, l_shr, GENERAL, trace);
                Envelope::dipping(shears.at(0.0), shears.at(1.0), shears.at(1.0))
            }
            (PrimaryKind::Beam { supports, force: Some((F, at)), .. }, Some(model)) => {
                let (_, Q_F) = point_load(supports, F, at / web.length, web.length, GENERAL, trace);
                model.shears(P, S, l_shr, GENERAL, trace).map(|shear| shear + Q_F)
            }
            (_, Some(model)) => model.shears(P, S, l_shr, GENERAL, trace),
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
        let inner_side = web.primary.ends[0].y + 0.02;
        let stringers = self.section.panels.iter().filter(|panel| panel.role == Role::Stringer);
        let stringers = stringers
            .map(|panel| panel.path.bounds())
            .filter(|own| (own.min.y..own.max.y).contains(&inner_side))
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
