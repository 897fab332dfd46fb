//! Pressures in tanks and flooded spaces (7/2.2.3, 7/3.5.4, 7/6.3.7), in kN/m2.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Placement, Tank};
use scantling_hull::model::{Compartment, Extent, Particulars};
use scantling_hull::schema::{Content, Exchange};

use super::factors::Case;
use super::motions::Accelerations;
use super::{g, rho_sw};
use crate::maths::*;
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// m: the least height of an air pipe above its tank, and above the deck.
const AIR_PIPE: f64 = 0.76;

#[derive(Clone, Copy)]
pub struct Liquid<'a> {
    pub ship: &'a Particulars,
    pub compartment: &'a Compartment,
    pub tank: &'a Tank,
}

impl Liquid<'_> {
    fn is_cargo(&self) -> bool {
        self.compartment.content == Content::CargoOil
    }

    pub fn density(&self, trace: &mut Trace) -> f64 {
        let density = self.compartment.density;
        input!(trace, rho: "t/m3" = max(density.value, rho_sw), "density in {} ({}), at least 1.025", self.compartment.name, given_or_default(density.given));
        rho
    }

    fn top(&self, trace: &mut Trace) -> f64 {
        input!(trace, z_top: "m" = self.tank.bounds.max.z, "highest point of {}", self.compartment.name);
        z_top
    }

    fn air_pipe_top(&self, trace: &mut Trace) -> f64 {
        let pipe = self.compartment.air_pipe;
        let height = max(self.tank.bounds.max.z + max(pipe.value, AIR_PIPE), self.ship.depth + AIR_PIPE);
        input!(trace, z_air: "m" = height, "top of the air pipe ({}), at least 0.76 m above tank and deck", given_or_default(pipe.given));
        z_air
    }

    /// Zero where no relief valve is fitted.
    fn valve(&self, trace: &mut Trace) -> f64 {
        let valve = self.compartment.valve_pressure;
        let setting = if self.is_cargo() || valve.given { max(valve.value, 25.0) } else { 0.0 };
        input!(trace, P_valve: "kN/m2" = setting, "relief valve setting ({})", given_or_default(valve.given));
        P_valve
    }

    /// In harbour, or under test.
    pub fn static_pressure(&self, z: f64, trace: &mut Trace) -> f64 {
        let (z_top, z_air, P_valve) = (self.top(trace), self.air_pipe_top(trace), self.valve(trace));
        step!(trace, Cross, "7/2.2.3", P_test: "kN/m2" = max(rho_sw * g * (max(z_air, z_top + 2.4) - z), rho_sw * g * (z_top - z) + P_valve));
        let rho = self.density(trace);
        if self.is_cargo() {
            step!(trace, Cross, "Table 7.6.1", P_in: "kN/m2" = max(P_test, rho * g * (z_top - z) + P_valve));
            return P_in;
        }
        lookup!(trace, Text, "7/2.2.3", P_drop: "kN/m2" = if self.compartment.content == Content::Ballast { 25.0 } else { 0.0 }, "for flow through the air pipe");
        step!(trace, Cross, "Table 7.6.1", P_in: "kN/m2" = max(P_test, rho * g * (z_air - z) + P_drop));
        P_in
    }

    /// Static and dynamic together.
    pub fn at_sea(
        &self,
        case: Case,
        accelerations: Accelerations,
        extent: Extent,
        x: f64,
        Point { y, z }: Point,
        trace: &mut Trace,
    ) -> f64 {
        let (Accelerations { a_v, a_t, a_lng }, factors) = (accelerations, case.factors);
        let (rho, exchange) = (self.density(trace), self.compartment.exchange);
        let overflows = self.compartment.content == Content::Ballast && exchange.value == Exchange::FlowThrough;
        let z_0 = if overflows { self.air_pipe_top(trace) } else { self.top(trace) };
        let (over, reason) = match self.compartment.content {
            Content::CargoOil => (self.valve(trace) - 25.0, "valve setting above 25"),
            Content::Ballast if overflows => (25.0, "flow-through exchange"),
            Content::Ballast => (0.0, "sequential exchange"),
            _ => (0.0, "no overpressure"),
        };
        lookup!(trace, Text, "Table 7.6.1", P_over: "kN/m2" = over, "{reason}{}", if overflows && !exchange.given { " (default)" } else { "" });
        let place = self.tank.placement as usize;
        let lengthwise = if self.tank.placement == Placement::Centre && !self.is_cargo() { 3 } else { place };
        let [f_v, f_t, f_lng] =
            [factors.f_v[place], factors.f_t, factors.f_lng[lengthwise]].map(|factor| case.signed(factor));
        let (f_ull_t, f_ull_lng) = if self.is_cargo() { (0.67, 0.62) } else { (1.0, 1.0) };
        let (y_0, x_0) =
            (self.tank.top_ends[usize::from(f_t > 0.0)], if f_lng > 0.0 { extent.forward } else { extent.aft });
        let f_beta = case.f_beta();
        step!(trace, Cross, "7/6.3.7", P_in_dyn: "kN/m2" =
            f_beta * rho * (f_v * a_v * (z_0 - z) + f_t * f_ull_t * a_t * (y_0 - y) + f_lng * f_ull_lng * a_lng * (x_0 - x)));
        step!(trace, Cross, "Table 7.6.1", P_in: "kN/m2" = max(rho * g * (z_0 - z) + P_over + P_in_dyn, 0.0));
        P_in
    }
}

pub fn flooded(ship: &Particulars, z: f64, trace: &mut Trace) -> f64 {
    input!(trace, z_dam: "m" = ship.damaged_waterline.value, "deepest damaged waterline ({})", if ship.damaged_waterline.given { "given" } else { "default, the depth" });
    step!(trace, Cross, "7/2.2.3", P_flood: "kN/m2" = rho_sw * g * max(z_dam - z, 0.0));
    P_flood
}
