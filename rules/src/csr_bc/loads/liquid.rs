//! The pressure of liquid in a tank or a ballast hold, at sea and under test, and of flood water (4/6).

use scantling_hull::geometry::Point;
use scantling_hull::layout::Tank;
use scantling_hull::model::{Compartment, Particulars};
use scantling_hull::schema::{Content, Exchange};

use super::cases::Case;
use super::motions::Accelerations;
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::trace::{Trace, given_or_default, input, step};

/// m above the deck at side.
const LEAST_AIR_PIPE: f64 = 0.76;

#[derive(Clone, Copy, Debug)]
pub struct Liquid {
    density: f64,
    z_top: f64,
    /// From the top to the end of the air pipe.
    d_AP: f64,
    /// kN/m2
    valve_pressure: f64,
    /// Starboard and port.
    top_ends: [f64; 2],
    flow_through: bool,
    /// m above the top.
    test_head: f64,
}

impl Liquid {
    /// `z_deck` is the deck at side. `coaming_top` is that of a ballast hold.
    pub fn of(compartment: &Compartment, tank: &Tank, z_deck: f64, coaming_top: Option<f64>) -> Liquid {
        let (z_top, pipe, valve) =
            (coaming_top.unwrap_or(tank.bounds.max.z), compartment.air_pipe, compartment.valve_pressure);
        let is_hold = coaming_top.is_some();
        Liquid {
            density: if is_hold { rho_sw } else { max(compartment.density.value, rho_sw) },
            z_top,
            d_AP: if is_hold && !pipe.given { 0.0 } else { max(pipe.value, z_deck + LEAST_AIR_PIPE - z_top) },
            valve_pressure: if valve.given { valve.value } else { 0.0 },
            top_ends: tank.top_ends,
            flow_through: (is_hold || compartment.content == Content::Ballast)
                && compartment.exchange.value == Exchange::FlowThrough,
            test_head: if is_hold { 0.9 } else { 2.4 },
        }
    }

    /// The worse of sailing with the tank full, and exchanging its ballast by flow-through. `l_H` is its length.
    #[inline]
    pub fn at_sea(
        &self,
        case: Case,
        Accelerations { a_X, a_Y, a_Z }: Accelerations,
        l_H: f64,
        Point { y, z }: Point,
        trace: &mut Trace,
    ) -> f64 {
        let (rho_L, p_PV, phase) = (self.density, self.valve_pressure, case.phase);
        input!(trace, z_TOP: "m" = self.z_top, "top of the tank");
        input!(trace, d_AP: "m" = self.d_AP, "air pipe above it");
        step!(trace, Unconfirmed, "4/6/2.1.1", p_BS: "kN/m2" = max(rho_L * g * (z_TOP - z) + max(0.5 * rho_L * g * d_AP, p_PV), 25.0));
        let p_BW = if case.is_beam_sea() {
            input!(trace, y_B: "m" = self.top_ends[usize::from(a_Y < 0.0)], "the end of the top that lies highest");
            step!(trace, Text, "4/6/2.2.1", p_BW: "kN/m2" = rho_L * (a_Z * (z_TOP - z) + a_Y * (y - y_B)));
            p_BW
        } else {
            step!(trace, Text, "4/6/2.2.1", p_BW: "kN/m2" = rho_L * (a_Z * (z_TOP - z) + a_X * phase * 0.75 * l_H));
            p_BW
        };
        if !self.flow_through {
            step!(trace, Text, "4/6/2.2.1", p_in: "kN/m2" = max(p_BS + p_BW, 0.0));
            return p_in;
        }
        step!(trace, Unconfirmed, "4/6/2.1.2", p_flow: "kN/m2" = rho_L * g * (z_TOP - z + d_AP) + 25.0);
        step!(trace, Text, "4/6/2.2.1", p_in: "kN/m2" = max(p_BS + p_BW, p_flow));
        p_in
    }

    /// An air pipe ends above the deck, so one formula gives the head of every kind of tank in Table 2.
    pub fn under_test(&self, z: f64, trace: &mut Trace) -> f64 {
        let Liquid { z_top: z_TOP, d_AP, valve_pressure: p_PV, test_head: h_test, .. } = *self;
        step!(trace, Text, "4/6 Table 2", z_ST: "m" = z_TOP + max(d_AP, max(h_test, p_PV / 10.0)));
        step!(trace, Unconfirmed, "4/6/4.1.1", p_ST: "kN/m2" = max(10.0 * (z_ST - z), 0.0));
        p_ST
    }
}

/// `z_deck` is the deck at side.
#[inline]
pub fn flooded(ship: &Particulars, z_deck: f64, a_Z: f64, z: f64, trace: &mut Trace) -> f64 {
    let (waterline, L) = (ship.damaged_waterline, ship.length);
    input!(trace, z_F: "m" = if waterline.given { waterline.value } else { z_deck }, "flooding level ({})", given_or_default(waterline.given));
    step!(trace, Text, "4/6/3.2.1", d_0: "m" = min(0.02 * L, 2.4));
    step!(trace, Unconfirmed, "4/6/3.2.1", p_F: "kN/m2" = max(rho_sw * g * (1.0 + 0.6 * a_Z / g) * (z_F - z), g * d_0));
    p_F
}
