//! Loading conditions, and the ship's motions and accelerations in each (4/3).

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;

use super::cases::{Factors, Wave};
use crate::maths::*;
use crate::mechanics::g;
use crate::trace::{Trace, given_or_default, input, lookup, step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Full,
    Part,
    Ballast,
    HeavyBallast,
    /// Homogeneous, with the holds part filled; steel coils too.
    HeavyCargo,
    AlternateLight,
    AlternateHeavy,
}

/// The design load scenarios that have waves (4/7 Table 1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scenario {
    Extreme,
    Exchange,
    Flooded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Voyage {
    pub condition: Condition,
    pub scenario: Scenario,
}

/// In m, s and radians.
#[derive(Clone, Copy, Debug)]
pub struct Motions {
    L: f64,
    /// The height of the centre of rotation.
    pub R: f64,
    pub T_theta: f64,
    pub sin_theta: f64,
    pub sin_phi: f64,
    pub a_surge: f64,
    pub a_sway: f64,
    pub a_heave: f64,
    pub a_roll: f64,
    pub a_pitch: f64,
}

/// m/s2, with gravity's share from roll and pitch, and without `f_beta`.
#[derive(Clone, Copy, Debug)]
pub struct Accelerations {
    pub a_X: f64,
    pub a_Y: f64,
    pub a_Z: f64,
}

impl Condition {
    pub fn name(self) -> &'static str {
        match self {
            Condition::Full => "full load",
            Condition::Part => "partial load",
            Condition::Ballast => "normal ballast",
            Condition::HeavyBallast => "heavy ballast",
            Condition::HeavyCargo => "homogeneous heavy cargo",
            Condition::AlternateLight => "alternate light cargo",
            Condition::AlternateHeavy => "alternate heavy cargo",
        }
    }

    pub fn draught(self, ship: &Particulars) -> f64 {
        match self {
            Condition::Part => 0.6 * ship.draught,
            Condition::Ballast => ship.ballast_draught,
            Condition::HeavyBallast => ship.heavy_ballast_draught.value,
            _ => ship.draught,
        }
    }

    pub fn f_T(self, ship: &Particulars) -> f64 {
        max(self.draught(ship) / ship.draught, 0.5)
    }

    /// `k_r` and `GM` as shares of the breadth (Tables 1 and 2).
    fn stability(self) -> (f64, f64) {
        match self {
            Condition::Full | Condition::AlternateLight => (0.35, 0.12),
            Condition::Part => (0.40, 0.24),
            Condition::Ballast => (0.45, 0.33),
            Condition::HeavyBallast => (0.40, 0.25),
            Condition::HeavyCargo => (0.42, 0.25),
            Condition::AlternateHeavy => (0.40, 0.20),
        }
    }
}

impl Scenario {
    pub fn f_ps(self) -> f64 {
        if self == Scenario::Extreme { 1.0 } else { 0.8 }
    }

    pub fn f_beta(self, wave: Wave) -> f64 {
        match (self, wave) {
            (Scenario::Extreme, Wave::HSM | Wave::FSM) => 1.05,
            (Scenario::Extreme, Wave::BSR | Wave::BSP) => 0.8,
            _ => 1.0,
        }
    }
}

impl Voyage {
    pub const COUNT: usize = 21;

    pub fn index(self) -> usize {
        3 * self.condition as usize + self.scenario as usize
    }
}

impl Motions {
    pub fn of(ship: &Particulars, Voyage { condition, scenario }: Voyage, trace: &mut Trace) -> Motions {
        trace.heading(|| format!("Motions in {}", condition.name()));
        let (L, B, D, C_B, f_T) = (ship.length, ship.breadth, ship.depth, ship.block_coefficient, condition.f_T(ship));
        let ((radius, height), keels) = (condition.stability(), ship.bilge_keels);
        input!(trace, T_LC: "m" = condition.draught(ship), "draught in {}", condition.name());
        lookup!(trace, Text, "4/3/2.1.1", k_r: "m" = radius * B, "roll radius of gyration: {radius} B");
        lookup!(trace, Text, "4/3/2.1.1", GM: "m" = height * B, "{height} B");
        lookup!(trace, Text, "4/3", f_p: "" = scenario.f_ps(), "for the design load scenario");
        lookup!(trace, Text, "4/3/2.1.1", f_BK: "" = if keels.value { 1.0 } else { 1.2 }, "{} bilge keels ({})", if keels.value { "with" } else { "no" }, given_or_default(keels.given));
        step!(trace, Cross, "4/3", a_0: "" = (1.58 - 0.47 * C_B) * (2.4 / sqrt(L) + 34.0 / L - 600.0 / pow(L, 2.0)));
        step!(trace, Cross, "4/3", R: "m" = min(D / 4.0 + T_LC / 2.0, D / 2.0));
        step!(trace, Cross, "4/3/2.1.1", T_theta: "s" = 2.3 * pi * k_r / sqrt(g * GM));
        step!(trace, Cross, "4/3/2.1.1", theta: "deg" = 9000.0 * (1.25 - 0.025 * T_theta) * f_p * f_BK / ((B + 75.0) * pi));
        step!(trace, Cross, "4/3/2.1", T_phi: "s" = sqrt(2.0 * pi * 0.6 * (1.0 + f_T) * L / g));
        step!(trace, Cross, "4/3/2.1", phi: "deg" = 1350.0 * f_p * pow(L, -0.94) * (1.0 + pow(2.57 / sqrt(g * L), 1.2)));
        step!(trace, Cross, "4/3/2.2", a_surge: "m/s2" = 0.2 * f_p * a_0 * g);
        step!(trace, Cross, "4/3/2.2", a_sway: "m/s2" = 0.3 * f_p * a_0 * g);
        step!(trace, Cross, "4/3/2.2", a_heave: "m/s2" = f_p * a_0 * g);
        // The angles hold f_p already. That it acts only once is not confirmed, and matters only below 1.
        trace.relies_on(if f_p < 1.0 { crate::Basis::Unconfirmed } else { crate::Basis::Cross });
        step!(trace, Cross, "4/3/2.2", a_roll: "rad/s2" = theta * pi / 180.0 * pow(2.0 * pi / T_theta, 2.0));
        step!(trace, Cross, "4/3/2.2", a_pitch: "rad/s2" = (3.1 / sqrt(g * L) + 1.0) * phi * pi / 180.0 * pow(2.0 * pi / T_phi, 2.0));
        let [sin_theta, sin_phi] = [theta, phi].map(|angle| sin(angle.to_radians()));
        Motions { L, R, T_theta, sin_theta, sin_phi, a_surge, a_sway, a_heave, a_roll, a_pitch }
    }

    pub fn at(&self, factors: &Factors, x: f64, Point { y, z }: Point, trace: &mut Trace) -> Accelerations {
        let Motions { L, R, sin_theta, sin_phi, a_surge, a_sway, a_heave, a_roll, a_pitch, .. } = *self;
        let Factors { C_XS, C_XP, C_XG, C_YS, C_YR, C_YG, C_ZH, C_ZR, C_ZP, .. } = *factors;
        trace.heading(|| format!("Accelerations at x {x:.2}, y {y:.2}, z {z:.2}"));
        step!(trace, Cross, "4/3/3.2", a_X: "m/s2" = -C_XG * g * sin_phi + C_XS * a_surge + C_XP * a_pitch * (z - R));
        step!(trace, Cross, "4/3/3.2", a_Y: "m/s2" = C_YG * g * sin_theta + C_YS * a_sway - C_YR * a_roll * (z - R));
        step!(trace, Cross, "4/3/3.2", a_Z: "m/s2" = C_ZH * a_heave + C_ZR * a_roll * y - C_ZP * a_pitch * (x - 0.45 * L));
        Accelerations { a_X, a_Y, a_Z }
    }

    /// The greatest vertical acceleration in any wave.
    pub fn envelope(&self, x: f64, y: f64, trace: &mut Trace) -> f64 {
        let Motions { L, a_heave, a_roll, a_pitch, .. } = *self;
        step!(trace, Cross, "4/3/3.3", a_z_env: "m/s2" =
            sqrt(pow(a_heave, 2.0) + pow((0.3 + L / 325.0) * a_pitch * (x - 0.45 * L), 2.0) + pow(1.2 * a_roll * y, 2.0)));
        a_z_env
    }
}
