//! Ship motions and accelerations (4/2).

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;

use super::cases::{Case, Condition, F_P, Wave};
use crate::maths::*;
use crate::mechanics::g;
use crate::trace::{Trace, input, lookup, step};

#[derive(Clone, Copy, Debug)]
pub struct Motions {
    /// The draught over the scantling draught.
    pub f_T: f64,
    pub T_R: f64,
    pub sin_theta: f64,
    sin_Phi: f64,
    a_heave: f64,
    /// rad/s2
    a_pitch: f64,
    a_roll: f64,
    /// The height of the centre of rotation.
    z_R: f64,
    L: f64,
}

/// m/s2. A positive `a_Z` adds to gravity, and a positive `a_Y` presses toward port.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Accelerations {
    pub a_X: f64,
    pub a_Y: f64,
    pub a_Z: f64,
}

impl Motions {
    pub fn of(ship: &Particulars, condition: Condition, trace: &mut Trace) -> Motions {
        trace.heading(|| format!("Motions in {}", condition.name()));
        let Particulars { length: L, breadth: B, depth: D, draught: T_S, block_coefficient: C_B, speed: V, .. } = *ship;
        let (f_p, (radius, height)) = (F_P, [(0.35, 0.12), (0.45, 0.33), (0.40, 0.25)][condition as usize]);
        input!(trace, T_LC: "m" = condition.draught(ship), "draught in {}", condition.name());
        lookup!(trace, Text, "4/2/2.1.1", k_r: "m" = radius * B, "roll radius of gyration: {radius} B");
        let stated = [ship.loaded_gm, ship.ballast_gm, None][condition as usize].filter(|&GM| GM > height * B);
        lookup!(trace, Text, "4/2/2.1.1", GM: "m" = stated.unwrap_or(height * B), "{}", stated.map_or(format!("default, {height} B"), |_| "given".into()));
        lookup!(trace, Text, "4/2/2.1.1", k_b: "" = if ship.bilge_keels.value { 1.0 } else { 1.2 }, "{} bilge keels", if ship.bilge_keels.value { "with" } else { "without" });
        step!(trace, Cross, "4/2", a_0: "" = f_p * (1.58 - 0.47 * C_B) * (2.4 / sqrt(L) + 34.0 / L - 600.0 / pow(L, 2.0)));
        step!(trace, Cross, "4/2/2.3", a_heave: "m/s2" = a_0 * g);
        step!(trace, Cross, "4/2/2.1.1", T_R: "s" = 2.3 * k_r / sqrt(GM));
        step!(trace, Cross, "4/2/2.1.1", theta: "deg" = 9000.0 * (1.25 - 0.025 * T_R) * f_p * k_b / ((B + 75.0) * pi));
        step!(trace, Cross, "4/2/2.2.1", T_P: "s" = sqrt(2.0 * pi * 0.6 * (1.0 + T_LC / T_S) * L / g));
        step!(trace, Unconfirmed, "4/2/2.2.1", Phi: "deg" = f_p * 960.0 / L * pow(V / C_B, 0.25));
        step!(trace, Unconfirmed, "4/2/3.2.1", a_roll: "rad/s2" = theta * pi / 180.0 * pow(2.0 * pi / T_R, 2.0));
        step!(trace, Unconfirmed, "4/2/3.2.1", a_pitch: "rad/s2" = Phi * pi / 180.0 * pow(2.0 * pi / T_P, 2.0));
        step!(trace, Unconfirmed, "4/2/3.2.1", z_R: "m" = min(D / 4.0 + T_LC / 2.0, D / 2.0));
        step!(trace, Text, "4/2/3.2.1", sin_theta: "" = sin(theta * pi / 180.0));
        step!(trace, Text, "4/2/3.2.1", sin_Phi: "" = sin(Phi * pi / 180.0));
        Motions { f_T: T_LC / T_S, T_R, sin_theta, sin_Phi, a_heave, a_pitch, a_roll, z_R, L }
    }

    /// With the factors of 4/4 Table 3. Surge is 0.2 of heave, and sway 0.3.
    #[inline]
    pub fn at(&self, case: Case, x: f64, Point { y, z }: Point, trace: &mut Trace) -> Accelerations {
        const CLAUSE: &str = "4/2/3.2.1";
        let Motions { f_T, sin_theta, sin_Phi, a_heave, a_pitch, a_roll, z_R, L, .. } = *self;
        let (phase, side) = (case.phase, case.weather);
        match case.wave {
            Wave::H => {
                step!(trace, Unconfirmed, CLAUSE, a_X: "m/s2" = phase * (g * sin_Phi - 0.8 * 0.2 * a_heave + a_pitch * (z - z_R)));
                step!(trace, Unconfirmed, CLAUSE, a_Z: "m/s2" = phase * (0.6 * f_T * a_heave + a_pitch * max(abs(x - 0.45 * L), 0.2 * L)));
                Accelerations { a_X, a_Y: 0.0, a_Z }
            }
            Wave::F => Accelerations::default(),
            Wave::R => {
                step!(trace, Unconfirmed, CLAUSE, a_Y: "m/s2" = phase * side * (g * sin_theta + a_roll * (z - z_R)));
                step!(trace, Unconfirmed, CLAUSE, a_Z: "m/s2" = phase * (sqrt(L) / 40.0 * a_heave + side * a_roll * y));
                Accelerations { a_X: 0.0, a_Y, a_Z }
            }
            Wave::P => {
                step!(trace, Unconfirmed, CLAUSE, a_Y: "m/s2" = phase * side * 0.3 * (a_heave + g * sin_theta + a_roll * (z - z_R)));
                step!(trace, Unconfirmed, CLAUSE, a_Z: "m/s2" = phase * (a_heave + side * 0.3 * a_roll * y));
                Accelerations { a_X: 0.0, a_Y, a_Z }
            }
        }
    }
}
