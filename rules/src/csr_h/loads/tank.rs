//! Pressures in tanks and flooded spaces (4/6), in kN/m2.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Tank;
use scantling_hull::model::{Compartment, Extent, Particulars};
use scantling_hull::schema::{Content, Exchange};

use super::cases::Factors;
use super::motions::{Accelerations, Motions, Scenario};
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// m: the least height of an air pipe above its tank, and above the deck.
const AIR_PIPE: f64 = 0.76;
/// kN/m2: the least setting of a relief valve, and the drop through an air pipe that overflows.
const OVERPRESSURE: f64 = 25.0;

/// A compartment full of liquid, in the shape of `tank`. A hold holds ballast.
#[derive(Clone, Copy)]
pub struct Liquid<'a> {
    pub ship: &'a Particulars,
    pub compartment: &'a Compartment,
    pub tank: &'a Tank,
}

/// How a full tank is accelerated in one case, and its point of least pressure then.
#[derive(Clone, Copy, Debug)]
pub struct Tilt {
    accelerations: Accelerations,
    x_0: f64,
    reference: Point,
}

impl Tilt {
    pub fn of(tank: &Tank, extent: Extent, motions: &Motions, factors: &Factors, trace: &mut Trace) -> Tilt {
        let accelerations @ Accelerations { a_X, a_Y, a_Z } =
            motions.at(factors, extent.middle(), tank.centroid, trace);
        let V = |corner: &Point| a_Y * corner.y + (a_Z + g) * corner.z;
        let corner =
            tank.outlines.iter().flatten().max_by(|a, b| V(a).total_cmp(&V(b))).copied().unwrap_or(tank.bounds.max);
        lookup!(trace, Cross, "4/6/1.3", x_0: "m" = if a_X > 0.0 { extent.forward } else { extent.aft }, "reference point: the corner of least pressure, {corner}");
        Tilt { accelerations, x_0, reference: corner }
    }

    /// `full` is the pair of ullage factors, and `z_0` the height of the reference point that counts.
    fn pressure(
        &self,
        [f_beta, rho_L, z_0]: [f64; 3],
        full: (f64, f64),
        x: f64,
        Point { y, z }: Point,
        trace: &mut Trace,
    ) -> f64 {
        let (Accelerations { a_X, a_Y, a_Z }, x_0, y_0, (f_ull_l, f_ull_t)) =
            (self.accelerations, self.x_0, self.reference.y, full);
        step!(trace, Cross, "4/6/1.3", P_ld: "kN/m2" =
            f_beta * rho_L * (a_Z * (z_0 - z) + f_ull_l * a_X * (x_0 - x) + f_ull_t * a_Y * (y_0 - y)));
        P_ld
    }
}

impl Liquid<'_> {
    fn is(&self, content: Content) -> bool {
        self.compartment.content == content
    }

    pub fn density(&self, trace: &mut Trace) -> f64 {
        let density = self.compartment.density;
        let value = if self.is(Content::DryBulk) { rho_sw } else { max(density.value, rho_sw) };
        input!(trace, rho_L: "t/m3" = value, "density in {} ({}), at least 1.025", self.compartment.name, given_or_default(density.given));
        rho_L
    }

    fn top(&self, trace: &mut Trace) -> f64 {
        let coaming = self.compartment.hold.coaming_top.filter(|_| self.is(Content::DryBulk));
        input!(trace, z_top: "m" = max(self.tank.bounds.max.z, coaming.unwrap_or(0.0)), "highest point of {}", self.compartment.name);
        z_top
    }

    fn air_pipe(&self, z_top: f64, trace: &mut Trace) -> f64 {
        if self.is(Content::DryBulk) {
            lookup!(trace, Unconfirmed, "4/6", h_air: "m" = 0.0, "a ballast hold has no air pipe");
            return h_air;
        }
        let pipe = self.compartment.air_pipe;
        let height = max(max(pipe.value, AIR_PIPE), self.ship.depth + AIR_PIPE - z_top);
        input!(trace, h_air: "m" = height, "air pipe above the tank ({}), ending at least 0.76 m above tank and deck", given_or_default(pipe.given));
        h_air
    }

    /// Zero where no relief valve is fitted.
    fn valve(&self, trace: &mut Trace) -> f64 {
        let valve = self.compartment.valve_pressure;
        let setting = if self.is(Content::CargoOil) || valve.given { max(valve.value, OVERPRESSURE) } else { 0.0 };
        input!(trace, P_PV: "kN/m2" = setting, "relief valve setting ({})", given_or_default(valve.given));
        P_PV
    }

    fn static_part(&self, overflows: bool, [rho_L, z_top]: [f64; 2], z: f64, trace: &mut Trace) -> f64 {
        if self.is(Content::CargoOil) {
            let P_PV = self.valve(trace);
            step!(trace, Cross, "4/6/1.2", P_ls: "kN/m2" = rho_L * g * (z_top - z) + P_PV);
            return P_ls;
        }
        let h_air = self.air_pipe(z_top, trace);
        if overflows && self.is(Content::Ballast) {
            lookup!(trace, Cross, "4/6/1.2", P_drop: "kN/m2" = OVERPRESSURE, "for flow through the air pipe");
            step!(trace, Cross, "4/6/1.2", P_ls: "kN/m2" = rho_L * g * (z_top - z + h_air) + P_drop);
            return P_ls;
        }
        step!(trace, Cross, "4/6/1.2", P_ls: "kN/m2" = rho_L * g * (z_top - z + 0.5 * h_air));
        P_ls
    }

    fn test_pressure(&self, z_top: f64, z: f64, trace: &mut Trace) -> f64 {
        if self.is(Content::DryBulk) {
            step!(trace, Text, "4/6 Table 13", P_ST: "kN/m2" = 10.0 * (z_top + 0.9 - z));
            return P_ST;
        }
        let (h_air, P_PV) = (self.air_pipe(z_top, trace), self.valve(trace));
        let basis = if self.is(Content::CargoOil) { crate::Basis::Unconfirmed } else { crate::Basis::Text };
        step!(trace, [(basis, "4/6 Table 13")], P_ST: "kN/m2" = 10.0 * (z_top + max(max(h_air, 2.4), 0.1 * P_PV) - z));
        P_ST
    }

    /// In harbour, or under test.
    pub fn static_pressure(&self, z: f64, trace: &mut Trace) -> f64 {
        let (rho_L, z_top) = (self.density(trace), self.top(trace));
        let (P_ls, P_ST) = (self.static_part(true, [rho_L, z_top], z, trace), self.test_pressure(z_top, z, trace));
        step!(trace, Text, "4/7 Table 1", P_in: "kN/m2" = max(max(P_ls, P_ST), 0.0));
        P_in
    }

    /// Static and dynamic together.
    pub fn at_sea(
        &self,
        (scenario, f_beta): (Scenario, f64),
        tilt: &Tilt,
        x: f64,
        point: Point,
        trace: &mut Trace,
    ) -> f64 {
        let (rho_L, z_top) = (self.density(trace), self.top(trace));
        let overflows = scenario == Scenario::Exchange && self.compartment.exchange.value == Exchange::FlowThrough;
        let P_ls = self.static_part(overflows, [rho_L, z_top], point.z, trace);
        let full = if self.is(Content::CargoOil) { (0.62, 0.67) } else { (1.0, 1.0) };
        let P_ld = tilt.pressure([f_beta, rho_L, tilt.reference.z], full, x, point, trace);
        step!(trace, Text, "4/6/1.1", P_in: "kN/m2" = max(P_ls + P_ld, 0.0));
        P_in
    }
}

/// `z_deck` is the freeboard deck at side. Without `tilt` it is the static pressure.
pub fn flooded(ship: &Particulars, z_deck: f64, tilt: Option<&Tilt>, x: f64, point: Point, trace: &mut Trace) -> f64 {
    let (damaged, z) = (ship.damaged_waterline, point.z);
    let level = if damaged.given { max(damaged.value, z_deck) } else { z_deck };
    input!(trace, z_FD: "m" = level, "{}", if level > z_deck { "deepest damaged waterline (given)" } else { "freeboard deck at side" });
    step!(trace, Cross, "4/6/1.4", P_fs: "kN/m2" = max(rho_sw * g * (z_FD - z), 0.0));
    let P_fd =
        tilt.map_or(0.0, |tilt| tilt.pressure([1.0, rho_sw, min(tilt.reference.z, z_FD)], (1.0, 1.0), x, point, trace));
    lookup!(trace, Cross, "4/6/1.1.2", d_0: "m" = min(0.02 * ship.length, 2.4), "least head: 0.02 L, up to 2.4 m");
    step!(trace, Unconfirmed, "4/6/1.1.2", P_in: "kN/m2" = max(P_fs + P_fd, rho_sw * g * d_0));
    P_in
}
