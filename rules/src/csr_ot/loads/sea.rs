//! Sea and green sea pressures (7/2.2.2, 7/3.5.2, 7/6.3.5, 7/6.3.6), in kN/m2.

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;

use super::factors::Case;
use super::hull_girder::wave_coefficient;
use super::motions::{Condition, roll};
use super::{g, rho_sw};
use crate::maths::*;
use crate::net::outline::DeckEdge;
use crate::trace::{Trace, input, lookup, step};

/// The envelope of the wave pressure at one section and draught.
#[derive(Clone, Copy, Debug)]
pub struct Waves {
    pub T_LC: f64,
    B_local: f64,
    /// P1 and P2 on the centreline, at the bilge and at the waterline.
    pressures: [[f64; 2]; 3],
    f_op: f64,
}

/// Where on the shell a point lies, which decides how pressures are interpolated to it.
#[derive(Clone, Copy, Debug)]
pub enum Shell {
    Bottom,
    /// With its lower and upper turn.
    Bilge([Point; 2]),
    Side,
}

pub fn hydrostatic(T_LC: f64, z: f64, trace: &mut Trace) -> f64 {
    step!(trace, Cross, "7/2.2.2", P_hys: "kN/m2" = rho_sw * g * max(T_LC - z, 0.0));
    P_hys
}

/// `f_s` and `f_lng`.
pub fn lengthwise_factors(ship: &Particulars, x: f64, trace: &mut Trace) -> (f64, f64) {
    let (Cb, along) = (ship.block_coefficient, x / ship.length);
    let lengthwise =
        |aft, middle, forward| interpolate(&[(0.0, aft), (0.2, middle), (0.7, middle), (1.0, forward)], along);
    lookup!(trace, Text, "7/3.5.2.1", f_s: "" = lengthwise(Cb + 1.33 / sqrt(Cb), Cb, Cb + 1.33 / Cb), "at {along:.3} L");
    lookup!(trace, Text, "7/3.5.2.1", f_lng: "" = lengthwise(1.0, 0.7, 1.0), "at {along:.3} L");
    (f_s, f_lng)
}

impl Waves {
    pub fn at(ship: &Particulars, condition: Condition, x: f64, waterline_breadth: f64, trace: &mut Trace) -> Waves {
        trace.heading(|| format!("Wave pressure at x {x:.2}, {}", condition.name()));
        let (B, Cb, T_sc, along) = (ship.breadth, ship.block_coefficient, ship.draught, x / ship.length);
        input!(trace, T_LC: "m" = condition.draught(ship), "draught of this condition");
        input!(trace, B_local: "m" = max(waterline_breadth, 0.5 * B), "breadth at that waterline, at least 0.5 B");
        let (C_wv, (_, theta)) = (wave_coefficient(ship, trace), roll(ship, condition, trace));
        let (f_s, f_lng) = lengthwise_factors(ship, x, trace);
        step!(trace, Text, "7/3.5.2.1", P11: "kN/m2" = (3.0 * f_s + 0.8) * C_wv);
        step!(trace, Unconfirmed, "7/3.5.2.1", w: "kN/m2" = 135.0 * B_local / (4.0 * (B + 75.0)));
        let pressures = [("on the centreline", -0.25, 0.0), ("at the bilge", 1.0, 0.0), ("at the waterline", 1.0, T_LC)].map(|(place, f2, z)| {
            trace.heading(|| format!("Wave pressure {place}"));
            step!(trace, Text, "7/3.5.2.1", f1: "" = f_lng - f_lng * f2 + f2);
            step!(trace, Unconfirmed, "7/3.5.2.1", P1: "kN/m2" = 2.0 * 0.9 * ((P11 + w - 1.2 * (T_LC - z)) * f1 + w * f2));
            step!(trace, Unconfirmed, "7/3.5.2.1", e: "" = T_LC / T_sc * Cb * (0.7 + 2.0 * z / T_LC) / 14.0);
            step!(trace, Unconfirmed, "7/3.5.2.1", P2: "kN/m2" = 26.0 * 0.65
                * ((B_local * theta / 8.0 + (0.25 * B_local + 0.8 * C_wv) * e) * f1 + (B_local * theta / 8.0 + 0.25 * B_local * e) * f2));
            [P1, P2]
        });
        Waves { T_LC, B_local, pressures, f_op: interpolate(&[(0.0, 0.8), (0.2, 1.0)], along) }
    }

    /// Static and dynamic together.
    pub fn on_shell(&self, case: Case, shell: Shell, point: Point, trace: &mut Trace) -> f64 {
        let (Waves { T_LC, B_local, .. }, Point { y, z }, side) = (*self, point, usize::from(point.y < 0.0));
        let [P_ex_ctr, P_ex_bilge, P_ex_WL] = self.pressures.map(|[P1, P2]| max(P1, P2));
        let [f_ctr, f_bilge, f_WL] =
            [case.factors.f_ctr, case.factors.f_bilge[side], case.factors.f_WL[side]].map(|factor| case.signed(factor));
        step!(trace, Unconfirmed, "7/6.3.5", P_ctr: "kN/m2" = f_ctr * P_ex_ctr);
        step!(trace, Unconfirmed, "7/6.3.5", P_bilge: "kN/m2" = f_bilge * P_ex_bilge);
        step!(trace, Unconfirmed, "7/6.3.5", P_WL: "kN/m2" = f_WL * P_ex_WL);
        let on_bottom = |y: f64, trace: &mut Trace| {
            step!(trace, Unconfirmed, "7/6.3.5", P_wv_dyn: "kN/m2" = P_ctr + (P_bilge - P_ctr) * min(abs(y) / (0.5 * B_local), 1.0));
            P_wv_dyn
        };
        let on_side = |z: f64, trace: &mut Trace| {
            step!(trace, Unconfirmed, "7/6.3.5", P_wv_dyn: "kN/m2" = P_bilge + (P_WL - P_bilge) * z / T_LC);
            P_wv_dyn
        };
        let P_wv_dyn = match shell {
            _ if z > T_LC => {
                step!(trace, Unconfirmed, "7/6.3.5", P_wv_dyn: "kN/m2" = P_WL - 10.0 * (z - T_LC));
                P_wv_dyn
            }
            Shell::Bilge([lower, upper]) if z > lower.z + 1e-9 => {
                let (z_lower, z_upper) = (lower.z, min(upper.z, T_LC));
                let (P_lower, P_upper) = (on_bottom(lower.y, trace), on_side(z_upper, trace));
                step!(trace, Text, "7/6.3.5", P_wv_dyn: "kN/m2" = P_lower + (P_upper - P_lower) * (z - z_lower) / (z_upper - z_lower));
                P_wv_dyn
            }
            Shell::Bottom | Shell::Bilge(_) => on_bottom(y, trace),
            Shell::Side => on_side(z, trace),
        };
        let P_hys = hydrostatic(T_LC, z, trace);
        step!(trace, Text, "Table 7.6.1", P_ex: "kN/m2" = max(P_hys + P_wv_dyn, 0.0));
        P_ex
    }

    pub fn on_deck(&self, ship: &Particulars, case: Case, deck: DeckEdge, y: f64, trace: &mut Trace) -> f64 {
        let (Waves { T_LC, f_op, .. }, [P1_WL, P2_WL]) = (*self, self.pressures[2]);
        let (L, B_wdk, f_WL) = (ship.length, deck.breadth, case.signed(case.factors.f_WL[usize::from(y < 0.0)]));
        input!(trace, z_dkT: "m" = deck.height - T_LC, "deck edge above the waterline");
        step!(trace, Unconfirmed, "7/6.3.6.2", P_A: "kN/m2" = (0.8 + L / 750.0) * (f_WL * f_op * P1_WL - 10.0 * z_dkT));
        step!(trace, Unconfirmed, "7/6.3.6.2", P_B: "kN/m2" = 0.8 * (0.5 + abs(y) / B_wdk) * (f_WL * P2_WL - 10.0 * z_dkT));
        let floored = f_WL == 1.0 && T_LC >= 0.9 * ship.draught - 1e-9;
        lookup!(trace, Text, "7/6.3.6.2", P_min: "kN/m2" = if floored { 34.3 } else { 0.0 }, "least green sea pressure in this case");
        step!(trace, Unconfirmed, "7/6.3.6.2", P_wdk: "kN/m2" = max(max(P_A, P_B), P_min));
        P_wdk
    }
}

#[cfg(test)]
mod tests {
    use super::super::factors::Table;
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    fn waves(ship: &Particulars) -> Waves {
        Waves::at(ship, Condition::Full, ship.length / 2.0, ship.breadth, &mut Trace::default())
    }

    fn largest(pressure: impl Fn(Case) -> f64) -> f64 {
        Table::of(false, false).both_ways().map(pressure).fold(0.0, f64::max)
    }

    #[test]
    fn wave_pressures_match_the_worked_values() {
        for (ship, expected) in
            [(VLCC, [19.7, 21.4, 68.5, 100.4, 116.1, 174.9]), (MR, [22.9, 16.1, 62.2, 74.3, 90.3, 119.9])]
        {
            waves(&ship)
                .pressures
                .as_flattened()
                .iter()
                .zip(expected)
                .for_each(|(&found, expected)| assert_rounds_to(found, expected, 1));
        }
    }

    #[test]
    fn bottom_and_deck_pressures_match_the_worked_values() {
        for (ship, bottom, green_sea) in [(VLCC, 281.1, 67.9), (MR, 178.2, 47.9)] {
            let (waves, deck) = (waves(&ship), DeckEdge { height: ship.depth, breadth: ship.breadth });
            assert_rounds_to(
                largest(|case| {
                    waves.on_shell(case, Shell::Bottom, Point::new(ship.breadth / 4.0, 0.0), &mut Trace::default())
                }),
                bottom,
                1,
            );
            assert_rounds_to(
                largest(|case| waves.on_deck(&ship, case, deck, ship.breadth / 2.0, &mut Trace::default())),
                green_sea,
                1,
            );
        }
    }

    #[test]
    fn green_sea_has_its_floor_on_a_high_deck() {
        let deck = DeckEdge { height: 45.0, breadth: VLCC.breadth };
        assert_eq!(largest(|case| waves(&VLCC).on_deck(&VLCC, case, deck, 0.0, &mut Trace::default())), 34.3);
    }

    #[test]
    fn pressure_is_continuous_round_the_bilge_and_through_the_waterline() {
        let (waves, turns) = (waves(&VLCC), [Point::new(26.4, 0.0), Point::new(29.0, 2.6)]);
        for case in Table::of(false, false).both_ways() {
            let at = |shell, point| waves.on_shell(case, shell, point, &mut Trace::default());
            assert_rounds_to(at(Shell::Bilge(turns), turns[0]), at(Shell::Bottom, turns[0]), 6);
            assert_rounds_to(at(Shell::Bilge(turns), turns[1]), at(Shell::Side, turns[1]), 6);
            assert_rounds_to(at(Shell::Side, Point::new(29.0, 22.0)), at(Shell::Side, Point::new(29.0, 22.00001)), 2);
        }
    }
}
