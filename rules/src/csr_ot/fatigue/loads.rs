//! The loads of Section 7 at a probability of 1e-4, in one loading condition.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Side, Tank};
use scantling_hull::model::{Compartment, Extent, Particulars};
use scantling_hull::schema::{Content, Voyage};

use super::voyage_name;
use crate::check::Gap;
use crate::csr_ot::loads::hull_girder::{horizontal_moment, wave_coefficient, wave_moments};
use crate::csr_ot::loads::motions::{Condition, acceleration_parameter, pitch_angle, roll_with};
use crate::csr_ot::loads::sea::lengthwise_factors;
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::net::Net;
use crate::net::arrangement::extent_of;
use crate::net::still_water::Pair;
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// How the ship floats and moves.
#[derive(Clone, Copy)]
pub struct Sailing {
    pub voyage: Voyage,
    pub T_LC: f64,
    ship: Particulars,
    Cb_LC: f64,
    B_local: f64,
    theta: f64,
    phi: f64,
    /// rad/s2
    w_r: f64,
    w_p: f64,
    a_0: f64,
}

/// The liquid on one side of a plate, at one point. Pressures are in kN/m2.
#[derive(Clone, Copy, Default)]
pub struct Liquid {
    pub still: f64,
    /// Vertical, transverse and longitudinal, each with its factors.
    amplitudes: [f64; 3],
}

impl Sailing {
    pub fn of(net: &Net, voyage: Voyage, trace: &mut Trace) -> Sailing {
        trace.heading(|| format!("Motions, {}", voyage_name(voyage)));
        let (ship, lifetime, loaded) = (*net.particulars, net.ship.lifetime, voyage == Voyage::FullLoad);
        let (L, B, T_sc) = (ship.length, ship.breadth, ship.draught);
        let (given, default, Cb_LC) = match loaded {
            true => (lifetime.design_draught, T_sc, None),
            false => (lifetime.normal_ballast_draught, ship.ballast_draught, lifetime.ballast_block_coefficient),
        };
        input!(trace, T_LC: "m" = given.unwrap_or(default), "draught of this condition ({})", given_or_default(given.is_some()));
        let gm = |condition: Condition| condition.gm(&ship, &mut Trace::default());
        let by_draught = |part, deep| interpolate(&[(0.6, part), (0.9, deep)], T_LC / T_sc);
        let (metacentre, gyration) = match loaded {
            true => (by_draught(gm(Condition::Part), gm(Condition::Full)), by_draught(0.40, 0.35)),
            false => (gm(Condition::Ballast), 0.45),
        };
        lookup!(trace, Text, "Table 7.3.1", GM: "m" = metacentre, "at this draught, or as given if that is more");
        let (U_roll, theta) = roll_with(&ship, GM, gyration, trace);
        step!(trace, Unconfirmed, "7/3.2.3.1", U_pitch: "s" = (1.0 + 0.75 * (L / 525.0 - 0.67)) * sqrt(0.6 * (2.0 * pi / g) * (1.0 + T_LC / T_sc) * L));
        let (phi, a_0) = (pitch_angle(&ship, trace), acceleration_parameter(&ship, trace));
        step!(trace, Cross, "7/3.3.3", w_r: "rad/s2" = theta * pow(2.0 * pi / U_roll, 2.0));
        step!(trace, Cross, "7/3.3.3", w_p: "rad/s2" = phi * pow(2.0 * pi / U_pitch, 2.0));
        input!(trace, B_local: "m" = max(net.layout.breadth_at(T_LC), 0.5 * B), "breadth at that waterline, at least 0.5 B");
        let Cb_LC = Cb_LC.unwrap_or(ship.block_coefficient);
        Sailing { voyage, T_LC, ship, Cb_LC, B_local, theta, phi, w_r, w_p, a_0 }
    }

    /// The ranges of the vertical and the horizontal wave moment, in kNm.
    pub fn moment_ranges(&self, x: f64, trace: &mut Trace) -> [f64; 2] {
        trace.heading(|| format!("Wave moments amidships, and their ranges at x {x:.2}"));
        let (afloat, amidships) = (Particulars { draught: self.T_LC, ..self.ship }, self.ship.length / 2.0);
        let Pair { hog: M_wv_hog, sag: M_wv_sag } = wave_moments(&afloat, amidships, trace);
        let M_wv_h = horizontal_moment(&afloat, Condition::Full, amidships, trace);
        let along = x / self.ship.length;
        let distribution = [(0.0, 0.0), (0.1, 0.1), (0.4, 1.0), (0.65, 1.0), (0.9, 0.1), (1.0, 0.0)];
        lookup!(trace, Text, "7/3.4.1.3", f_wv_fat: "" = interpolate(&distribution, along), "for fatigue, at {along:.3} L");
        step!(trace, Unconfirmed, "C/1.3.4", dM_v: "kNm" = 0.5 * f_wv_fat * (M_wv_hog - M_wv_sag));
        step!(trace, Unconfirmed, "C/1.3.5", dM_h: "kNm" = 0.5 * f_wv_fat * 2.0 * M_wv_h);
        [dM_v, dM_h]
    }

    fn wave_pressure(&self, x: f64, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        trace.heading(|| format!("Wave pressure at x {x:.2}, y {y:.2}, z {z:.2}"));
        let Sailing { T_LC, B_local, theta, ref ship, .. } = *self;
        let (B, Cb, T_sc, C_wv) = (ship.breadth, ship.block_coefficient, ship.draught, wave_coefficient(ship, trace));
        let (f_s, f_lng) = lengthwise_factors(ship, x, trace);
        lookup!(trace, Unconfirmed, "7/3.5.2.3", f_V: "" = interpolate(&[(0.7, 1.0), (1.0, 1.5)], x / ship.length), "for the ship's speed");
        let q = min(4.0 * abs(y) / B_local - 1.0, 1.0);
        lookup!(trace, Text, "7/3.5.2.1", f2: "" = if q < 0.0 { 0.25 * q } else { q }, "across the ship, before f_V");
        step!(trace, Unconfirmed, "7/3.5.2.1", w: "kN/m2" = 135.0 * B_local / (4.0 * (B + 75.0)));
        step!(trace, Unconfirmed, "7/3.5.2.3", P1: "kN/m2" = 2.0 * 0.5
            * (((3.0 * f_s + 0.8) * C_wv + w - 1.2 * (T_LC - z)) * (f_lng - f_lng * f2 + f_V * f2) + w * f_V * f2));
        step!(trace, Unconfirmed, "7/3.5.2.1", e: "" = T_LC / T_sc * Cb * (0.7 + 2.0 * z / T_LC) / 14.0);
        step!(trace, Unconfirmed, "7/3.5.2.3", P2: "kN/m2" = 26.0 * 0.5
            * ((B_local * theta / 8.0 + (0.25 * B_local + 0.8 * C_wv) * e) * (f_lng - f_lng * f2 + f2) + (B_local * theta / 8.0 + 0.25 * B_local * e) * f2));
        max(max(P1, P2), 0.0)
    }

    /// Half the range of the sea pressure, which near the waterline is wet only part of the time.
    pub fn sea_amplitude(&self, x: f64, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        let T_LC = self.T_LC;
        let P_WL = self.wave_pressure(x, Point::new(self.B_local / 2.0, T_LC), trace);
        step!(trace, Text, "7/3.5.2.3", h_WL: "m" = P_WL / 10.0);
        let (wet, dry) = (max(T_LC - h_WL, 0.0), min(T_LC + h_WL, self.ship.depth));
        let below = self.wave_pressure(x, Point::new(y, min(z, wet)), trace);
        lookup!(trace, Text, "7/3.5.2.3", P_ex_amp: "kN/m2" = interpolate(&[(wet, below), (T_LC, 0.5 * P_WL), (dry, 0.0)], z),
            "the wave pressure up to z {wet:.2}, half of {P_WL:.1} at the waterline, and none from z {dry:.2}");
        P_ex_amp
    }

    fn accelerations(&self, x: f64, Point { y, z }: Point, trace: &mut Trace) -> [f64; 3] {
        let Sailing { T_LC, Cb_LC, theta, phi, w_r, w_p, a_0, ref ship, .. } = *self;
        let (L, D, Cb) = (ship.length, ship.depth, ship.block_coefficient);
        step!(trace, Text, "7/3.3.4", R: "m" = max(z - (D / 4.0 + T_LC / 2.0), z - D / 2.0));
        step!(trace, Unconfirmed, "7/3.3.3", a_heave: "m/s2" = pow(Cb_LC / Cb, 2.0) * (1.2 - L / 1000.0) * a_0 * g);
        step!(trace, Cross, "7/3.3.3", a_v: "m/s2" = 0.45
            * sqrt(pow(a_heave, 2.0) + pow((0.3 + L / 325.0) * w_p * abs(x - 0.45 * L), 2.0) + pow(1.2 * w_r * abs(y), 2.0)));
        step!(trace, Cross, "7/3.3.4", a_t: "m/s2" = 0.5 * sqrt(pow(0.3 * a_0 * g, 2.0) + pow(g * sin(theta) + w_r * R, 2.0)));
        step!(trace, Unconfirmed, "7/3.3.5", a_lng: "m/s2" = 0.5 * 0.7 * sqrt(pow(0.2 * a_0 * g, 2.0) + pow(L / 325.0 * (g * sin(phi) + 1.7 * w_p * R), 2.0)));
        [a_v, a_t, a_lng]
    }

    fn density(&self, compartment: &Compartment) -> Option<f64> {
        match (compartment.content, self.voyage == Voyage::FullLoad) {
            (Content::CargoOil, true) => Some(max(compartment.homogeneous_density.unwrap_or(0.0), 0.9)),
            (Content::Ballast, false) | (Content::Fuel | Content::FreshWater, _) => {
                Some(max(compartment.density.value, rho_sw))
            }
            _ => None,
        }
    }

    /// Nothing, where that side is empty in this condition.
    pub fn liquid(&self, net: &Net, side: Side, x: f64, point: Point, trace: &mut Trace) -> Result<Liquid, Gap> {
        let Some(tank) = side else { return Ok(Liquid::default()) };
        let compartment = net.compartment(tank);
        let Some(density) = self.density(compartment) else { return Ok(Liquid::default()) };
        let extent = extent_of(compartment)?;
        trace.heading(|| format!("Pressure in {} at x {x:.2}, {point}", compartment.name));
        lookup!(trace, Text, "7/3.5.4.1", rho: "t/m3" = density, "at least 0.9 for cargo (CI-T2), and else 1.025");
        Ok(self.in_tank((&net.layout[tank], extent), compartment.content == Content::CargoOil, rho, (x, point), trace))
    }

    fn in_tank(
        &self,
        (tank, extent): (&Tank, Extent),
        is_cargo: bool,
        rho: f64,
        (x, Point { y, z }): (f64, Point),
        trace: &mut Trace,
    ) -> Liquid {
        let ([starboard, port], x_0, z_0) = (tank.top_ends, extent.middle(), tank.bounds.max.z);
        let (y_0, [a_v, a_t, a_lng]) = ((starboard + port) / 2.0, self.accelerations(x_0, tank.centroid, trace));
        let ullage = |width: f64, angle: f64| {
            let h = 0.5 * width * angle / 2.0;
            if is_cargo && h > 0.0 { min((abs(z_0 - z) + h) / (2.0 * h), 1.0) } else { 1.0 }
        };
        lookup!(trace, Unconfirmed, "7/3.5.4.5", f_ull_t: "" = ullage(port - starboard, self.theta), "from 0.5 at the top of a cargo tank to 1 below its ullage in roll");
        lookup!(trace, Unconfirmed, "7/3.5.4.5", f_ull_lng: "" = ullage(extent.length(), self.phi), "the same in pitch");
        lookup!(trace, Text, "Table 7.3.2", f_t: "" = if is_cargo { 0.9 } else { 0.6 }, "{}", if is_cargo { "cargo" } else { "ballast" });
        step!(trace, Cross, "7/2.2.3", P_in_tk: "kN/m2" = rho * g * max(z_0 - z, 0.0));
        step!(trace, Unconfirmed, "7/3.5.4.5", P_v: "kN/m2" = 0.9 * rho * a_v * abs(z_0 - z));
        step!(trace, Unconfirmed, "7/3.5.4.5", P_t: "kN/m2" = f_t * f_ull_t * rho * a_t * abs(y_0 - y));
        step!(trace, Unconfirmed, "7/3.5.4.5", P_lng: "kN/m2" = 0.4 * f_ull_lng * rho * a_lng * abs(x_0 - x));
        Liquid { still: P_in_tk, amplitudes: [P_v, P_t, P_lng] }
    }
}

/// Half the range of the pressure across a plate. Between two full tanks, heave and surge press on both sides at
/// once, while roll presses on one and draws on the other.
pub fn tank_amplitude([one, other]: [Liquid; 2], trace: &mut Trace) -> f64 {
    let ([P_v1, P_t1, P_lng1], [P_v2, P_t2, P_lng2]) = (one.amplitudes, other.amplitudes);
    step!(trace, Unconfirmed, "7/3.5.4.6", P_in_amp: "kN/m2" = abs(P_v1 - P_v2) + P_t1 + P_t2 + abs(P_lng1 - P_lng2));
    P_in_amp
}
