//! Still water and wave bending moments (7/2.1, 7/3.4). Hogging is positive.

use scantling_hull::model::{Particulars, StillWater};

use super::motions::Condition;
use crate::maths::*;
use crate::net::still_water::{Pair, permissible, stated};
use crate::trace::{Trace, input, lookup, step};

#[derive(Clone, Copy, Debug)]
pub struct Moments {
    pub sea: Pair,
    pub harbour: Pair,
    pub wave: Pair,
}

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
pub const STILL_WATER_DISTRIBUTION: [(f64, f64); 6] =
    [(0.0, 0.0), (0.1, 0.15), (0.3, 1.0), (0.7, 1.0), (0.9, 0.15), (1.0, 0.0)];

/// Seagoing.
pub fn least_still_water(ship: &Particulars, x: f64, trace: &mut Trace) -> Pair {
    let (L, B, Cb, along) = (ship.length, ship.breadth, ship.block_coefficient, x / ship.length);
    let C_wv = wave_coefficient(ship, trace);
    lookup!(trace, Text, "7/2.1.2.2", f_sw: "" = interpolate(&STILL_WATER_DISTRIBUTION, along), "at {along:.3} L");
    step!(trace, Cross, "7/2.1.2.1", M_min_hog: "kNm" = 0.01 * f_sw * C_wv * pow(L, 2.0) * B * (11.97 - 1.9 * Cb));
    step!(trace, Cross, "7/2.1.2.1", M_min_sag: "kNm" = -0.05185 * f_sw * C_wv * pow(L, 2.0) * B * (Cb + 0.7));
    Pair { hog: M_min_hog, sag: M_min_sag }
}

/// 7/2.1.2.3
pub const HARBOUR_OVER_SEA: f64 = 1.25;

impl Moments {
    /// The harbour moments add no basis of their own: who uses them calls [`Moments::in_harbour`].
    pub fn at(ship: &Particulars, stations: &[StillWater], x: f64, trace: &mut Trace) -> Moments {
        trace.heading(|| format!("Hull girder moments at x {x:.2}"));
        let least = least_still_water(ship, x, trace);
        let (hog, sag) = (
            permissible(stated(stations, x, |at| at.hogging), least.hog),
            permissible(stated(stations, x, |at| at.sagging), -least.sag),
        );
        input!(trace, M_sw_hog: "kNm" = hog.0, "permissible seagoing hogging moment: {}", hog.1);
        input!(trace, M_sw_sag: "kNm" = -sag.0, "permissible seagoing sagging moment: {}", sag.1);
        let harbour = |pick: fn(&StillWater) -> Option<f64>, sea: f64, least: f64| {
            stated(stations, x, pick)
                .map_or(HARBOUR_OVER_SEA * sea, |given| given.max(sea).max(HARBOUR_OVER_SEA * least))
        };
        let harbour = Pair {
            hog: harbour(|at| at.harbour_hogging, hog.0, least.hog),
            sag: -harbour(|at| at.harbour_sagging, sag.0, -least.sag),
        };
        Moments { sea: Pair { hog: M_sw_hog, sag: M_sw_sag }, harbour, wave: wave_moments(ship, x, trace) }
    }

    /// `None` is the larger of hogging and sagging.
    pub fn in_harbour(&self, hogging: Option<bool>, trace: &mut Trace) -> f64 {
        let moment = hogging.map_or(self.harbour.larger(), |hogging| self.harbour.of(hogging));
        let is_default = moment == HARBOUR_OVER_SEA * self.sea.of(moment >= 0.0);
        lookup!(trace, Unconfirmed, "7/2.1.2.3", M_sw_harb: "kNm" = moment, "permissible harbour moment: {}", if is_default { "default, 1.25 times seagoing" } else { "given, and no less than the rule minimum" });
        M_sw_harb
    }
}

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
            let moments = Moments::at(&ship, &[], x, trace);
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
        let at = |share: f64| Moments::at(&VLCC, &[], share * VLCC.length, &mut Trace::default());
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
