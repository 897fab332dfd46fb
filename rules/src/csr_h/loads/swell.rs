//! The amplitude of each design wave's pressure on the hull (4/5/1.3), in kN/m2.

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;

use super::cases::{Case, Wave};
use super::hull_girder::wave_coefficient;
use super::motions::{Motions, Scenario, Voyage};
use crate::maths::*;
use crate::mechanics::g;
use crate::trace::{Trace, lookup, step};

/// One design wave at one station.
#[derive(Clone, Copy, Debug)]
pub struct Swell {
    wave: Wave,
    pub T_LC: f64,
    /// The breadth at the waterline.
    pub B_x: f64,
    B: f64,
    C_B: f64,
    f_T: f64,
    f_xL: f64,
    f_beta: f64,
    f_ps: f64,
    f_nl: f64,
    H: f64,
    sin_theta: f64,
    /// On the weather and the lee side: on the centreline, and at the ship's side. It is linear between them.
    k_p: [[f64; 2]; 2],
}

fn clause(wave: Wave) -> &'static str {
    ["4/5/1.3.2", "4/5/1.3.3", "4/5/1.3.4", "4/5/1.3.5", "4/5/1.3.6", "4/5/1.3.7", "4/5/1.3.8"][wave as usize]
}

fn non_linear_factor(wave: Wave, scenario: Scenario, f_xL: f64) -> f64 {
    let [aft, middle, forward] = match (wave, scenario == Scenario::Extreme) {
        (Wave::HSM | Wave::HSA, true) => [0.7, 0.9, 0.6],
        (Wave::HSM | Wave::HSA, false) => [0.85, 0.95, 0.8],
        (Wave::FSM, true) | (Wave::OST, false) => [0.9; 3],
        (Wave::FSM, false) => [0.95; 3],
        (Wave::BSR, _) => [1.0; 3],
        (Wave::BSP, _) => [0.6, 0.8, 0.6],
        (Wave::OST, true) => [0.8; 3],
        (Wave::OSA, true) => [0.5, 0.8, 0.6],
        (Wave::OSA, false) => [0.75, 0.9, 0.8],
    };
    interpolate(&[(0.0, aft), (0.3, middle), (0.7, middle), (1.0, forward)], f_xL)
}

/// `y` is `f_yB`, and `t` is `f_T`.
#[rustfmt::skip]
fn phase_factor(wave: Wave, weather: bool, [f_xL, y, t]: [f64; 3]) -> f64 {
    let nodes: &[(f64, f64)] = match (wave, weather) {
        (Wave::HSM, _) => &[(0.0, -0.25 * t * (1.0 + y)), (0.3 - 0.1 * t, -1.0), (0.35 - 0.1 * t, 1.0),
            (0.8 - 0.2 * t, 1.0), (0.9 - 0.2 * t, -1.0)],
        (Wave::HSA, _) => &[(0.0, 1.5 - t - 0.5 * y), (0.3 - 0.1 * t, -1.0), (0.5 - 0.2 * t, 1.0),
            (0.8 - 0.2 * t, 1.0), (0.9 - 0.2 * t, -1.0)],
        (Wave::FSM, _) => &[(0.0, -0.75 - 0.25 * y), (0.35 - 0.1 * t, -1.0), (0.5 - 0.2 * t, 1.0), (0.75, 1.0),
            (0.8, -1.0), (1.0, -0.75 - 0.25 * y)],
        (Wave::BSR | Wave::BSP, _) => &[(0.0, 1.0)],
        (Wave::OST, true) => &[(0.2, 1.0), (0.4, -1.0), (0.5, -1.0), (0.7, -0.1 + (1.6 * t - 1.5) * y),
            (0.9, 0.8 + 0.2 * y), (1.0, -1.0 + y)],
        (Wave::OST, false) => &[(0.0, 1.0), (0.2, 1.0 + (0.75 - 1.5 * t) * y), (0.4, -1.0 + (1.75 - 0.5 * t) * y),
            (0.5, -1.0 + (1.75 - 0.5 * t) * y), (0.7, -0.1 + (0.25 - 0.3 * t) * y),
            (0.9, 0.8 - (0.9 * t + 0.85) * y), (1.0, -1.0 + (0.5 - 0.5 * t) * y)],
        (Wave::OSA, true) => &[(0.0, 0.75 - 0.5 * y), (0.2, t - 0.25 + (1.25 - t) * y), (0.4, 1.0),
            (0.5, 1.25 - 0.5 * t + (0.5 * t - 0.25) * y), (0.6, 1.5 - t + (t - 1.07) * y),
            (0.85, 0.5 * t - 1.25 + (0.25 - 0.5 * t) * y)],
        (Wave::OSA, false) => &[(0.0, 0.75), (0.2, t - 0.25 + (0.35 * t - 0.47) * y), (0.4, 1.0 + (2.7 * t - 3.2) * y),
            (0.5, 1.25 - 0.5 * t + (2.7 * t - 3.2) * y), (0.6, 1.5 - t + (2.68 * t - 3.19) * y),
            (0.85, 0.5 * t - 1.25 + (0.2 - 0.1 * t) * y)],
    };
    interpolate(nodes, f_xL)
}

impl Swell {
    pub fn of(
        ship: &Particulars,
        (voyage, motions): (Voyage, &Motions),
        wave: Wave,
        [x, B_x]: [f64; 2],
        trace: &mut Trace,
    ) -> Swell {
        trace.heading(|| format!("Wave {wave:?} at x {x:.2}"));
        let (L, Voyage { condition, scenario }, T_theta) = (ship.length, voyage, motions.T_theta);
        let (f_T, f_xL, C_w) = (condition.f_T(ship), (x / L).clamp(0.0, 1.0), wave_coefficient(ship, trace));
        let (length, formula) = match wave {
            Wave::HSM | Wave::HSA => (0.6 * (1.0 + f_T) * L, "0.6 (1 + f_T) L"),
            Wave::FSM => (0.6 * (1.0 + 2.0 / 3.0 * f_T) * L, "0.6 (1 + 2/3 f_T) L"),
            Wave::BSR => (g * pow(T_theta, 2.0) / (2.0 * pi), "g T_theta^2 / (2 pi)"),
            Wave::BSP => (0.2 * (1.0 + 2.0 * f_T) * L, "0.2 (1 + 2 f_T) L"),
            Wave::OST => (0.45 * L, "0.45 L"),
            Wave::OSA => (0.7 * L, "0.7 L"),
        };
        lookup!(trace, Cross, clause(wave), lambda: "m" = length, "wave length: {formula}, with f_T = {f_T:.3}");
        step!(trace, Cross, clause(wave), H: "" = C_w * sqrt((max(L, 110.0) + lambda - 125.0) / L));
        lookup!(trace, Cross, clause(wave), f_nl: "" = non_linear_factor(wave, scenario, f_xL), "at {f_xL:.3} L");
        Swell {
            wave,
            T_LC: condition.draught(ship),
            B_x,
            B: ship.breadth,
            C_B: ship.block_coefficient,
            f_T,
            f_xL,
            f_beta: scenario.f_beta(wave),
            f_ps: scenario.f_ps(),
            f_nl,
            H,
            sin_theta: motions.sin_theta,
            k_p: [true, false].map(|weather| [0.0, 1.0].map(|f_yB| phase_factor(wave, weather, [f_xL, f_yB, f_T]))),
        }
    }

    /// Without the factors that may lower it.
    pub fn unreduced(self) -> Swell {
        let k_p = self.k_p.map(|side| side.map(|k_p| max(abs(k_p), 1.0)));
        Swell { f_beta: 1.0, f_ps: 1.0, f_nl: 1.0, k_p, ..self }
    }

    /// `y` is `f_yB`.
    fn amplitude_factor(&self, weather: bool, y: f64, trace: &mut Trace) -> f64 {
        let (x, t) = (self.f_xL, self.f_T);
        let A = || 22.0 - 15.0 * t + 3.0 * (22.0 * (x - 0.8) - 0.25 * (2.0 - t));
        let factor = match (self.wave, weather) {
            (Wave::HSM | Wave::HSA, _) if x < 0.15 => {
                (0.5 + t) * ((3.0 - 2.0 * sqrt(y)) - 20.0 / 9.0 * x * (7.0 - 6.0 * sqrt(y))) + 2.0 / 3.0 * (1.0 - t)
            }
            (Wave::HSM | Wave::HSA, _) if x >= 0.7 => {
                let across = 2.0 * (1.0 - y) * (18.0 / self.C_B * t * (x - 0.7) - 0.25 * (2.0 - t));
                1.0 + (x - 0.7) * (40.0 / 3.0 * t - 5.0 + across)
            }
            (Wave::FSM, _) if x < 0.2 => 1.0 + (3.75 - 2.0 * t) * (1.0 - 5.0 * x) * (1.0 - y),
            (Wave::FSM, _) if x >= 0.9 => 1.0 + 20.0 * (1.0 - y) * (x - 0.9),
            (Wave::OST, true) if x <= 0.2 => 1.0 + 3.5 * (1.0 - y) * (1.0 - 5.0 * x),
            (Wave::OST, false) if x <= 0.2 => 1.0 + (3.5 - (4.0 * t - 0.5) * y) * (1.0 - 5.0 * x),
            (Wave::OST, false) if x > 0.8 => 1.0 + 4.0 * (1.0 - t) * (5.0 * x - 4.0) * y,
            (Wave::OSA, true) if x <= 0.2 => {
                trace.relies_on(crate::Basis::Unconfirmed);
                1.0 + 3.0 * (2.0 - t) * (1.0 - 5.0 * x) * (1.0 - y)
            }
            (Wave::OSA, true) if x > 0.8 => 1.0 + (x - 0.8) * (1.0 - y) * A(),
            (Wave::OSA, false) if x <= 0.2 => {
                1.0 + 3.0 * (2.0 - t) * (1.0 - 5.0 * x) + (28.0 * x - 5.0 + 3.0 * t * (1.0 - 5.0 * x)) * y
            }
            (Wave::OSA, false) if x <= 0.5 => 1.0 + (1.0 - 2.0 * x) * y,
            (Wave::OSA, false) if x <= 0.8 => 1.0 + 1.5 * (2.0 * x - 1.0) * y,
            (Wave::OSA, false) => 1.0 + (1.5 * (2.0 * x - 1.0) - (x - 0.8) * A()) * y + (x - 0.8) * A(),
            _ => 1.0,
        };
        lookup!(trace, Cross, clause(self.wave), k_a: "" = factor, "amplitude factor at {x:.3} L");
        k_a
    }

    /// With the sign of the case's phase, for a point that is not above the waterline.
    pub fn amplitude(&self, case: &Case, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        let Swell { wave, T_LC, B_x, B, f_T, f_beta, f_ps, f_nl, H, sin_theta, .. } = *self;
        let (clause, weather) = (clause(wave), (y >= 0.0) == (case.side > 0.0));
        let s = if wave.runs_along_the_ship() { -case.phase } else { case.phase };
        if matches!(wave, Wave::BSR | Wave::BSP) {
            step!(trace, Cross, clause, f_yB1: "" = min(abs(2.0 * y) / B, 1.0));
            if wave == Wave::BSR {
                let q = case.side;
                step!(trace, Cross, clause, P: "kN/m2" = s * f_beta * f_nl * (q * 10.0 * y * sin_theta + 0.88 * f_ps * H * (f_yB1 + 1.0)));
                return P;
            }
            let (a, b) = if weather { (2.0, 2.5) } else { (2.0 / 3.0, 0.5) };
            step!(trace, Cross, clause, f_yz: "" = a * z / T_LC + b * f_yB1 + 0.5);
            step!(trace, Cross, clause, P: "kN/m2" = s * 4.5 * f_beta * f_ps * f_nl * f_yz * H);
            return P;
        }
        lookup!(trace, Cross, clause, f_yB: "" = if B_x > 0.0 { min(abs(2.0 * y) / B_x, 1.0) } else { 0.0 }, "|2 y| over the waterline breadth, {B_x:.2} m");
        let (factor, [a, b, c]) = match (wave, weather) {
            (Wave::HSM, _) => (3.0 * (1.21 - 0.66 * f_T), [1.0; 3]),
            (Wave::HSA, _) => (2.4 * (1.21 - 0.66 * f_T), [1.0; 3]),
            (Wave::OST, true) => {
                trace.relies_on(crate::Basis::Unconfirmed);
                (1.38, [5.0, 3.5, 1.5])
            }
            (Wave::OST, false) => (1.38, [1.5, 0.0, 1.5]),
            (Wave::OSA, true) => (0.81 * (1.0 + 0.5 * f_T), [5.5, 5.3, 2.2]),
            (Wave::OSA, false) => (0.81 * (1.0 + 0.5 * f_T), [0.9, 0.4, 2.2]),
            _ => (2.6, [1.0; 3]),
        };
        lookup!(trace, Cross, clause, f_h: "" = factor, "the wave's own factor, at f_T = {f_T:.3}");
        step!(trace, Cross, clause, f_yz: "" = a * z / T_LC + b * f_yB + c);
        let (k_a, [middle, side]) = (self.amplitude_factor(weather, f_yB, trace), self.k_p[usize::from(!weather)]);
        lookup!(trace, Cross, clause, k_p: "" = middle + (side - middle) * f_yB, "phase factor at {:.3} L", self.f_xL);
        step!(trace, Cross, clause, P: "kN/m2" = s * f_beta * f_ps * f_nl * f_h * k_a * k_p * f_yz * H);
        P
    }
}
