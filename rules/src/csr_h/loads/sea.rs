//! The pressure of the sea on the shell and on exposed decks (4/5), in kN/m2.

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;
use scantling_hull::schema::Freeboard;

use super::cases::Case;
use super::swell::Swell;
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::net::outline::DeckEdge;
use crate::trace::{Trace, given_or_default, input, lookup, step};

pub fn hydrostatic(T_LC: f64, z: f64, trace: &mut Trace) -> f64 {
    step!(trace, Text, "4/5/1.2", P_S: "kN/m2" = rho_sw * g * max(T_LC - z, 0.0));
    P_S
}

/// 4/5 Table 30
pub fn least_green_sea(ship: &Particulars, x: f64, trace: &mut Trace) -> f64 {
    input!(trace, L_LL: "m" = ship.freeboard_length.value, "freeboard length ({})", given_or_default(ship.freeboard_length.given));
    let r = min((x + L_LL - ship.length) / L_LL, 1.0);
    if L_LL >= 100.0 {
        lookup!(trace, Cross, "4/5/2", a: "" = if ship.freeboard.value == Freeboard::B { 0.0726 } else { 0.356 }, "for the type of freeboard ({})", given_or_default(ship.freeboard.given));
        step!(trace, Cross, "4/5/2", P_D_min: "kN/m2" = 34.3 + (14.8 + a * (L_LL - 100.0)) * max(4.0 * r - 3.0, 0.0));
        P_D_min
    } else if r <= 0.75 {
        step!(trace, Cross, "4/5/2", P_D_min: "kN/m2" = 14.9 + 0.195 * L_LL);
        P_D_min
    } else {
        step!(trace, Cross, "4/5/2", P_D_min: "kN/m2" = 12.2 + L_LL / 9.0 * (5.0 * r - 2.0) + 3.6 * r);
        P_D_min
    }
}

impl Swell {
    /// Above the waterline it falls from the value at the waterline on the point's own side.
    pub fn wave_pressure(&self, case: &Case, point: Point, trace: &mut Trace) -> f64 {
        let (T_LC, z) = (self.T_LC, point.z);
        if z <= T_LC {
            let P = self.amplitude(case, point, trace);
            step!(trace, Text, "4/5/1.3", P_W: "kN/m2" = max(P, rho_sw * g * (z - T_LC)));
            return P_W;
        }
        let P_wl = self.amplitude(case, Point::new((self.B_x / 2.0).copysign(point.y), T_LC), trace);
        step!(trace, Unconfirmed, "4/5/1.3", P_W: "kN/m2" = max(P_wl - rho_sw * g * (z - T_LC), 0.0));
        P_W
    }

    pub fn on_shell(&self, case: &Case, point: Point, trace: &mut Trace) -> f64 {
        let (P_W, P_S) = (self.wave_pressure(case, point, trace), hydrostatic(self.T_LC, point.z, trace));
        step!(trace, Text, "4/5/1.1", P_ex: "kN/m2" = max(P_S + P_W, 0.0));
        P_ex
    }

    /// On the freeboard deck. `least` is asked only in head and following seas.
    pub fn on_deck(
        &self,
        case: &Case,
        edge: DeckEdge,
        y: f64,
        least: impl FnOnce(&mut Trace) -> f64,
        trace: &mut Trace,
    ) -> f64 {
        let (B_dk, at_edge) = (edge.breadth, |side: f64| Point::new(side * edge.breadth / 2.0, edge.height));
        let P_port = self.wave_pressure(case, at_edge(1.0), trace);
        if case.wave.runs_along_the_ship() {
            let (P_WD, P_D_min) = (P_port, least(trace));
            step!(trace, Text, "4/5/2", P_D: "kN/m2" = max(P_WD, P_D_min));
            return P_D;
        }
        let P_stbd = self.wave_pressure(case, at_edge(-1.0), trace);
        step!(trace, Cross, "4/5/2", P_D: "kN/m2" = P_stbd + (P_port - P_stbd) * (0.5 + y / B_dk));
        P_D
    }
}
