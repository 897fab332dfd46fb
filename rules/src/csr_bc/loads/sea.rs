//! Pressures on the shell and the weather deck (4/5).

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;
use scantling_hull::schema::{Freeboard, Words};

use super::cases::{Case, Condition, F_P, Wave};
use super::hull_girder::wave_coefficient;
use super::motions::Motions;
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::trace::{Trace, input, lookup, step};

/// The design waves at one place along the ship, in one condition.
#[derive(Clone, Copy, Debug)]
pub struct Waves {
    T_LC: f64,
    B: f64,
    /// At the waterline.
    B_i: f64,
    /// kN/m2, by wave: what multiplies the terms in y and z.
    amplitudes: [f64; 4],
    /// kN/m3: the pressure that heel adds for each metre to the weather side.
    p_heel: f64,
    k_p: f64,
    /// The growth of head sea pressure toward the ends, and whether toward the bow.
    f_end: f64,
    forward: bool,
}

impl Waves {
    pub fn at(ship: &Particulars, condition: Condition, x: f64, breadth: f64, trace: &mut Trace) -> Waves {
        let Motions { f_T, T_R, sin_theta, .. } = Motions::of(ship, condition, trace);
        trace.heading(|| format!("Waves at x {x:.2}"));
        let Particulars { length: L, breadth: B, block_coefficient: C_B, .. } = *ship;
        let (C, f_p) = (wave_coefficient(ship, trace), F_P);
        let [f_nl_H, f_nl_R, f_nl_P] = [0.9, 0.8, 0.65];
        input!(trace, B_i: "m" = if breadth > 0.0 { breadth } else { B }, "breadth at the waterline");
        step!(trace, Unconfirmed, "4/5/1.3.1", p_H: "kN/m2" = 3.0 * f_p * f_nl_H * C * sqrt((L + 0.6 * (1.0 + f_T) * L - 125.0) / L));
        step!(trace, Unconfirmed, "4/5/1.3.1", p_F: "kN/m2" = 3.0 * f_p * f_nl_H * C * sqrt((L + 0.6 * (1.0 + 2.0 / 3.0 * f_T) * L - 125.0) / L));
        step!(trace, Unconfirmed, "4/5/1.4.1", p_R: "kN/m2" = 0.88 * f_p * f_nl_R * C * sqrt((L + g * pow(T_R, 2.0) / (2.0 * pi) - 125.0) / L));
        step!(trace, Unconfirmed, "4/5/1.4.1", p_heel: "kN/m3" = 10.0 * f_nl_R * sin_theta);
        // A short ship at a light draught would put a negative number under the root.
        step!(trace, Unconfirmed, "4/5/1.5.1", p_P: "kN/m2" = 4.5 * f_p * f_nl_P * C * sqrt(max(L + (0.2 + 0.4 * f_T) * L - 125.0, 0.0) / L));
        step!(trace, Unconfirmed, "4/5/1.3.1", f_end: "" = pow(abs(x / L - 0.5), 3.0) / C_B);
        let k_p = if condition == Condition::Full {
            lookup!(trace, Text, "4/5/1.3.1", k_p: "" = -1.0, "for local strength at full load");
            k_p
        } else {
            step!(trace, Unconfirmed, "4/5/1.3.1", k_p: "" = (1.25 - f_T) * cos(2.0 * pi * abs(x - 0.5 * L) / L) - f_T + 0.25);
            k_p
        };
        Waves {
            T_LC: condition.draught(ship),
            B,
            B_i,
            amplitudes: [p_H, p_F, p_R, p_P],
            p_heel,
            k_p,
            f_end,
            forward: x > L / 2.0,
        }
    }

    /// At or below the waterline.
    #[inline]
    pub fn wave_pressure(&self, case: Case, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        let Waves { T_LC, B, B_i, amplitudes: [p_H, p_F, p_R, p_P], p_heel, k_p, f_end, .. } = *self;
        let (phase, side) = (case.phase, case.weather);
        match case.wave {
            Wave::H => {
                let k_l = if self.forward {
                    step!(trace, Unconfirmed, "4/5/1.3.1", k_l: "" = 1.0 + 6.0 * (3.0 - abs(4.0 * y / B)) * f_end);
                    k_l
                } else {
                    step!(trace, Unconfirmed, "4/5/1.3.1", k_l: "" = 1.0 + 12.0 * (1.0 - sqrt(abs(2.0 * y / B))) * f_end);
                    k_l
                };
                step!(trace, Unconfirmed, "4/5/1.3.1", p_W: "kN/m2" = -phase * k_l * k_p * p_H * (z / T_LC + min(abs(2.0 * y) / B_i, 1.0) + 1.0));
                p_W
            }
            Wave::F => {
                step!(trace, Unconfirmed, "4/5/1.3.1", p_W: "kN/m2" = -phase * p_F * (z / T_LC + min(abs(2.0 * y) / B_i, 1.0) + 1.0));
                p_W
            }
            Wave::R => {
                step!(trace, Unconfirmed, "4/5/1.4.1", p_W: "kN/m2" = phase * (side * y * p_heel + p_R * (abs(2.0 * y) / B + 1.0)));
                p_W
            }
            Wave::P => {
                let on_weather_side = side * y >= 0.0;
                lookup!(trace, Text, "4/5/1.5.1", f_lee: "" = if on_weather_side { 1.0 } else { 1.0 / 3.0 }, "on the {} side", if on_weather_side { "weather" } else { "lee" });
                step!(trace, Unconfirmed, "4/5/1.5.1", p_W: "kN/m2" = phase * f_lee * p_P * (2.0 * abs(z) / T_LC + 3.0 * abs(2.0 * y) / B));
                p_W
            }
        }
    }

    /// Still water and wave together.
    #[inline]
    pub fn on_shell(&self, case: Case, point: Point, trace: &mut Trace) -> f64 {
        let (T_LC, z) = (self.T_LC, point.z);
        let wetted = if z > T_LC { Point::new((self.B_i / 2.0).copysign(point.y), T_LC) } else { point };
        let p_W = self.wave_pressure(case, wetted, trace);
        step!(trace, Cross, "4/5/1.1", p_sea: "kN/m2" = max(rho_sw * g * (T_LC - z) + p_W, 0.0));
        p_sea
    }

    /// On the freeboard deck, whose edge is at the height `z_deck`.
    pub fn on_deck(&self, ship: &Particulars, case: Case, x: f64, z_deck: f64, trace: &mut Trace) -> f64 {
        if !case.is_beam_sea() {
            return green_sea(ship, x, trace);
        }
        let [p_port, p_starboard] =
            [1.0, -1.0].map(|y| self.on_shell(case, Point::new(y, max(z_deck, self.T_LC + 1e-9)), trace));
        step!(trace, Text, "4/5/2.3.1", p_D: "kN/m2" = 0.4 * max(p_port, p_starboard));
        p_D
    }
}

/// 4/5 Table 4
fn green_sea(ship: &Particulars, x: f64, trace: &mut Trace) -> f64 {
    let L = ship.length;
    input!(trace, L_LL: "m" = ship.freeboard_length.value, "freeboard length");
    step!(trace, Text, "4/5/2.2.1", u: "" = max((x + L_LL - L) / L_LL, 0.75));
    if L_LL < 100.0 {
        step!(trace, Text, "4/5/2.2.1", p_D: "kN/m2" = max(14.9 + 0.195 * L_LL, 12.2 + L_LL / 9.0 * (5.0 * u - 2.0) + 3.6 * u));
        return p_D;
    }
    let freeboard = ship.freeboard.value;
    lookup!(trace, Text, "4/5/2.2.1", a: "" = if freeboard == Freeboard::B { 0.0726 } else { 0.356 }, "for a freeboard of {}", freeboard.word());
    step!(trace, Text, "4/5/2.2.1", p_D: "kN/m2" = 34.3 + (14.8 + a * (L_LL - 100.0)) * (4.0 * u - 3.0));
    p_D
}
