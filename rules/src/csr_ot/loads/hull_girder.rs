//! Still water and wave bending moments (7/2.1, 7/3.4). Hogging is positive.

use scantling_hull::model::Particulars;

use super::motions::Condition;
use crate::check::Basis;
use crate::maths::*;
use crate::net::still_water::Pair;
pub use crate::shared::still_water::Moments;
use crate::shared::still_water::StillWaterRules;
use crate::trace::{Trace, lookup, step};

pub fn wave_coefficient(ship: &Particulars, trace: &mut Trace) -> f64 {
    let L = ship.length;
    if L <= 350.0 {
        step!(trace, Cross, "7/3.4.1", C_wv: "" = 10.75 - pow(max(300.0 - L, 0.0) / 100.0, 1.5));
        C_wv
    } else {
        step!(trace, Cross, "7/3.4.1", C_wv: "" = 10.75 - pow((L - 350.0) / 150.0, 1.5));
        C_wv
    }
}

fn wave_distribution(ship: &Particulars, x: f64, trace: &mut Trace) -> f64 {
    let along = x / ship.length;
    lookup!(trace, Text, "7/3.4.1.2", f_wv: "" = interpolate(&[(0.0, 0.0), (0.4, 1.0), (0.65, 1.0), (1.0, 0.0)], along), "at {along:.3} L");
    f_wv
}

pub fn wave_moments(ship: &Particulars, x: f64, trace: &mut Trace) -> Pair {
    let (L, B, Cb) = (ship.length, ship.breadth, ship.block_coefficient);
    let (C_wv, f_wv) = (wave_coefficient(ship, trace), wave_distribution(ship, x, trace));
    step!(trace, Cross, "7/3.4.1", M_wv_hog: "kNm" = 0.19 * f_wv * C_wv * pow(L, 2.0) * B * Cb);
    step!(trace, Cross, "7/3.4.1", M_wv_sag: "kNm" = -0.11 * f_wv * C_wv * pow(L, 2.0) * B * (Cb + 0.7));
    Pair { hog: M_wv_hog, sag: M_wv_sag }
}

pub fn horizontal_moment(ship: &Particulars, condition: Condition, x: f64, trace: &mut Trace) -> f64 {
    let (L, Cb, T_LC) = (ship.length, ship.block_coefficient, condition.draught(ship));
    let (C_wv, f_wv) = (wave_coefficient(ship, &mut Trace::default()), wave_distribution(ship, x, trace));
    step!(trace, Unconfirmed, "7/3.4.2", M_wv_h: "kNm" = (0.3 + L / 2000.0) * f_wv * C_wv * pow(L, 2.0) * T_LC * Cb);
    M_wv_h
}

/// Where the distribution of the still water minimum has a corner, as shares of the length.
const STILL_WATER_DISTRIBUTION: [(f64, f64); 6] =
    [(0.0, 0.0), (0.1, 0.15), (0.3, 1.0), (0.7, 1.0), (0.9, 0.15), (1.0, 0.0)];

/// Seagoing.
fn least_still_water(ship: &Particulars, x: f64, trace: &mut Trace) -> Pair {
    let (L, B, Cb, along) = (ship.length, ship.breadth, ship.block_coefficient, x / ship.length);
    let C_wv = wave_coefficient(ship, trace);
    lookup!(trace, Text, "7/2.1.2.2", f_sw: "" = interpolate(&STILL_WATER_DISTRIBUTION, along), "at {along:.3} L");
    step!(trace, Cross, "7/2.1.2.1", M_min_hog: "kNm" = 0.01 * f_sw * C_wv * pow(L, 2.0) * B * (11.97 - 1.9 * Cb));
    step!(trace, Cross, "7/2.1.2.1", M_min_sag: "kNm" = -0.05185 * f_sw * C_wv * pow(L, 2.0) * B * (Cb + 0.7));
    Pair { hog: M_min_hog, sag: M_min_sag }
}

pub const STILL_WATER: StillWaterRules = StillWaterRules {
    least: least_still_water,
    distribution: &STILL_WATER_DISTRIBUTION,
    wave: wave_moments,
    harbour_over_sea: 1.25,
    harbour: (Basis::Unconfirmed, "7/2.1.2.3"),
};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn moments_match_the_worked_values() {
        for (ship, C_wv, expected) in [
            (VLCC, 10.750, [9700.0, -10410.0, 6483.0, -4907.0, 8869.0]),
            (MR, 9.336, [1383.0, -1502.0, 951.0, -708.0, 1138.0]),
        ] {
            let (x, trace) = (ship.length / 2.0, &mut Trace::default());
            assert_rounds_to(wave_coefficient(&ship, trace), C_wv, 3);
            let moments = STILL_WATER.moments(&ship, &[], x, trace);
            let found = [
                moments.wave.hog,
                moments.wave.sag,
                moments.sea.hog,
                moments.sea.sag,
                horizontal_moment(&ship, Condition::Full, x, trace),
            ];
            found.into_iter().zip(expected).for_each(|(found, expected)| assert_rounds_to(found / 1000.0, expected, 0));
            assert_rounds_to(moments.harbour.hog / moments.sea.hog, 1.25, 9);
        }
    }

    #[test]
    fn moments_fall_toward_the_ends() {
        let at = |share: f64| STILL_WATER.moments(&VLCC, &[], share * VLCC.length, &mut Trace::default());
        assert_rounds_to(at(0.2).wave.hog / at(0.5).wave.hog, 0.5, 9);
        assert_rounds_to(at(0.8).wave.sag / at(0.5).wave.sag, 0.2 / 0.35, 9);
        assert_rounds_to(at(0.2).sea.hog / at(0.5).sea.hog, (0.15 + 1.0) / 2.0, 9);
        assert_rounds_to(at(0.95).sea.sag / at(0.5).sea.sag, 0.075, 9);
    }

    #[test]
    fn the_wave_coefficient_falls_again_above_350_m() {
        assert_rounds_to(wave_coefficient(&Particulars { length: 500.0, ..VLCC }, &mut Trace::default()), 9.75, 9);
    }
}
