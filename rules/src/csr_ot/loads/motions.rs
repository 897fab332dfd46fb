//! Ship motions and accelerations (7/3.2, 7/3.3).

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;
use scantling_hull::wording::trimmed;

use super::g;
use crate::maths::*;
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// A loading condition of Table 7.3.1, at one of the draughts that the load sets use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Full,
    /// 0.9 of the scantling draught, for primary members.
    Deep,
    Part,
    Ballast,
}

impl Condition {
    pub const ALL: [Condition; 4] = [Condition::Full, Condition::Deep, Condition::Part, Condition::Ballast];

    pub fn name(self) -> &'static str {
        ["full load", "deep load", "part load", "ballast draught"][self as usize]
    }

    pub fn draught(self, ship: &Particulars) -> f64 {
        [ship.draught, 0.9 * ship.draught, 0.6 * ship.draught, ship.ballast_draught][self as usize]
    }

    /// A stated GM counts when it is above the rule's, since a stiffer ship rolls harder.
    pub fn gm(self, ship: &Particulars, trace: &mut Trace) -> f64 {
        let (share, stated) =
            [(0.12, ship.loaded_gm), (0.12, ship.loaded_gm), (0.24, ship.part_load_gm), (0.33, ship.ballast_gm)]
                [self as usize];
        let given = stated.filter(|&gm| gm > share * ship.breadth);
        lookup!(trace, Text, "Table 7.3.1", GM: "m" = given.unwrap_or(share * ship.breadth), "{}", if given.is_some() { "given".into() } else { format!("default, {share} B") });
        GM
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Motions {
    pub U_roll: f64,
    pub theta: f64,
    pub U_pitch: f64,
    pub phi: f64,
    pub a_0: f64,
}

/// m/s2
#[derive(Clone, Copy, Debug)]
pub struct Accelerations {
    pub a_v: f64,
    pub a_t: f64,
    pub a_lng: f64,
}

/// The period and the angle.
pub fn roll(ship: &Particulars, condition: Condition, trace: &mut Trace) -> (f64, f64) {
    roll_with(ship, condition.gm(ship, trace), [0.35, 0.35, 0.40, 0.45][condition as usize], trace)
}

/// `share` is the radius of gyration over the breadth.
pub fn roll_with(ship: &Particulars, GM: f64, share: f64, trace: &mut Trace) -> (f64, f64) {
    let B = ship.breadth;
    lookup!(trace, Text, "Table 7.3.1", r: "m" = share * B, "roll radius of gyration, {} B", trimmed(share, 3));
    let keels = ship.bilge_keels;
    lookup!(trace, Text, "7/3.2.2.2", f_bk: "" = if keels.value { 1.0 } else { 1.2 }, "{} bilge keels ({})", if keels.value { "with" } else { "without" }, given_or_default(keels.given));
    step!(trace, Cross, "7/3.2.2.1", U_roll: "s" = 2.30 * r / sqrt(GM));
    step!(trace, Cross, "7/3.2.2.2", theta: "rad" = 50.0 / (B + 75.0) * (1.25 - 0.025 * U_roll) * f_bk);
    (U_roll, theta)
}

pub fn pitch_angle(ship: &Particulars, trace: &mut Trace) -> f64 {
    let (L, Cb, V) = (ship.length, ship.block_coefficient, ship.speed);
    step!(trace, Unconfirmed, "7/3.2.3.2", phi: "rad" = 960.0 * pow(max(V, 10.0) / Cb, 0.25) / L * pi / 180.0);
    phi
}

pub fn acceleration_parameter(ship: &Particulars, trace: &mut Trace) -> f64 {
    let (L, Cb) = (ship.length, ship.block_coefficient);
    step!(trace, Cross, "7/3.3.2", a_0: "" = (1.58 - 0.47 * Cb) * (2.4 / sqrt(L) + 34.0 / L - 600.0 / pow(L, 2.0)));
    a_0
}

impl Motions {
    pub fn of(ship: &Particulars, condition: Condition, trace: &mut Trace) -> Motions {
        trace.heading(|| format!("Motions, {}", condition.name()));
        let (L, T_sc) = (ship.length, ship.draught);
        input!(trace, T_LC: "m" = condition.draught(ship), "draught of this condition");
        let (U_roll, theta) = roll(ship, condition, trace);
        step!(trace, Cross, "7/3.2.3.1", U_pitch: "s" = sqrt(0.6 * (2.0 * pi / g) * (1.0 + T_LC / T_sc) * L));
        Motions { U_roll, theta, U_pitch, phi: pitch_angle(ship, trace), a_0: acceleration_parameter(ship, trace) }
    }
}

impl Accelerations {
    pub fn at(
        ship: &Particulars,
        condition: Condition,
        x: f64,
        Point { y, z }: Point,
        trace: &mut Trace,
    ) -> Accelerations {
        let Motions { U_roll, theta, U_pitch, phi, a_0 } = Motions::of(ship, condition, trace);
        let (L, D, T_LC) = (ship.length, ship.depth, condition.draught(ship));
        trace.heading(|| format!("Accelerations at x {x:.2}, y {y:.2}, z {z:.2}"));
        step!(trace, Text, "7/3.3.4", R: "m" = max(z - (D / 4.0 + T_LC / 2.0), z - D / 2.0));
        step!(trace, Cross, "7/3.3.3", w_r: "rad/s2" = theta * pow(2.0 * pi / U_roll, 2.0));
        step!(trace, Cross, "7/3.3.3", w_p: "rad/s2" = phi * pow(2.0 * pi / U_pitch, 2.0));
        step!(trace, Cross, "7/3.3.3", a_v: "m/s2" =
            sqrt(pow(a_0 * g, 2.0) + pow((0.3 + L / 325.0) * w_p * abs(x - 0.45 * L), 2.0) + pow(1.2 * w_r * abs(y), 2.0)));
        step!(trace, Cross, "7/3.3.4", a_t: "m/s2" = sqrt(pow(0.3 * a_0 * g, 2.0) + pow(g * sin(theta) + w_r * R, 2.0)));
        step!(trace, Cross, "7/3.3.5", a_lng: "m/s2" = 0.7 * sqrt(pow(0.2 * a_0 * g, 2.0) + pow(L / 325.0 * (g * sin(phi) + w_p * R), 2.0)));
        Accelerations { a_v, a_t, a_lng }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn motions_match_the_worked_values() {
        for (ship, a_0, full, ballast, pitch) in [
            (VLCC, 0.2826, [17.70, 17.4], [13.72, 19.5], [15.58, 6.33]),
            (MR, 0.4305, [13.19, 24.6], [10.22, 26.6], [11.56, 11.48]),
        ] {
            for (condition, [period, angle]) in [(Condition::Full, full), (Condition::Ballast, ballast)] {
                let motions = Motions::of(&ship, condition, &mut Trace::default());
                assert_rounds_to(motions.U_roll, period, 2);
                assert_rounds_to(motions.theta.to_degrees(), angle, 1);
            }
            let motions = Motions::of(&ship, Condition::Full, &mut Trace::default());
            assert_rounds_to(motions.a_0, a_0, 4);
            assert_rounds_to(motions.U_pitch, pitch[0], 2);
            assert_rounds_to(motions.phi.to_degrees(), pitch[1], 2);
        }
    }

    #[test]
    fn accelerations_match_the_worked_values() {
        for (ship, centre, expected) in
            [(VLCC, Point::new(0.0, 17.0), [2.81, 3.50, 0.87]), (MR, Point::new(7.05, 10.5), [4.47, 4.81, 0.98])]
        {
            let found = Accelerations::at(&ship, Condition::Part, ship.length / 2.0, centre, &mut Trace::default());
            [found.a_v, found.a_t, found.a_lng]
                .into_iter()
                .zip(expected)
                .for_each(|(found, expected)| assert_rounds_to(found, expected, 2));
        }
    }
}
