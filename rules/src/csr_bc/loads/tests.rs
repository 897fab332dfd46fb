use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;

use super::cases::{Case, Condition};
use super::hull_girder::*;
use super::motions::Motions;
use super::sea::Waves;
use crate::bulk::sample::Sample;
use crate::csr_bc::worked::{SHIPS, value};
use crate::maths::assert_rounds_to;
use crate::trace::Trace;

fn particulars(sample: Sample) -> Particulars {
    sample.build().0.particulars.unwrap()
}

fn case(name: &str) -> Case {
    Case::ALL.into_iter().find(|case| case.name == name).unwrap()
}

fn waves(ship: &Particulars, condition: Condition, along: f64) -> Waves {
    Waves::at(ship, condition, along * ship.length, ship.breadth, &mut Trace::default())
}

#[test]
fn motions_match_the_worked_values() {
    for (worked, (a_0, rest)) in
        SHIPS.iter().zip([(0.3032, [15.59, 20.54, 14.64, 6.97]), (0.4092, [13.20, 24.57, 11.83, 10.72])])
    {
        let mut trace = Trace::recording();
        Motions::of(&particulars(worked.sample), Condition::Full, &mut trace);
        let steps = trace.into_steps();
        assert_rounds_to(value(&steps, "a_0"), a_0, 4);
        for (symbol, expected) in ["T_R", "theta", "T_P", "Phi"].into_iter().zip(rest) {
            assert_rounds_to(value(&steps, symbol), expected, 2);
        }
    }
}

#[test]
fn hull_girder_loads_match_the_worked_values() {
    let expected =
        [([4090.0, 6098.0, 3784.0, 6404.0, 5705.0], 62_599.0), ([1110.0, 1634.0, 1019.0, 1725.0, 1334.0], 25_850.0)];
    for (worked, (in_MNm, Q_WV)) in SHIPS.iter().zip(expected) {
        let (ship, trace) = (particulars(worked.sample), &mut Trace::default());
        let [hog, sag] =
            [true, false].map(|hogging| moments(&ship, &[], ship.length / 2.0, (Service::AtSea, hogging), trace));
        let horizontal = horizontal_moment(&ship, Condition::Full, ship.length / 2.0, trace);
        for (found, expected) in [hog.still, hog.wave, sag.still, sag.wave, horizontal].into_iter().zip(in_MNm) {
            assert_rounds_to(found / 1000.0, expected, 0);
        }
        assert_rounds_to(shear_forces(&ship, &[], 0.8 * ship.length, (Service::AtSea, true), trace).wave, Q_WV, 0);
        assert_rounds_to(
            shear_forces(&ship, &[], 0.25 * ship.length, (Service::Flooded, false), trace).wave / (0.8 * 0.92),
            Q_WV,
            0,
        );
    }
}

#[test]
fn waterline_pressures_match_the_worked_values() {
    for (worked, pressures) in SHIPS.iter().zip([[114.2, 107.5, 83.9, 167.2], [94.3, 87.9, 71.6, 132.3]]) {
        let ship = particulars(worked.sample);
        for (name, expected) in ["H1", "F2", "R1", "P1"].into_iter().zip(pressures) {
            let waterline = Point::new(ship.breadth / 2.0, ship.draught);
            assert_rounds_to(
                waves(&ship, Condition::Full, 0.5).on_shell(case(name), waterline, &mut Trace::default()),
                expected,
                1,
            );
        }
    }
}

#[test]
fn green_sea_grows_forward_with_a_smaller_freeboard() {
    let on_deck = |lines, along: f64, name| {
        let ship = particulars(Sample { ship: lines, ..SHIPS[0].sample });
        waves(&ship, Condition::Full, along).on_deck(&ship, case(name), along * 279.0, 24.7, &mut Trace::default())
    };
    assert_rounds_to(on_deck("", 0.5, "H1"), 34.3, 9);
    assert_rounds_to(on_deck("", 0.9, "F2"), 34.3 + (14.8 + 0.356 * 179.0) * 0.6, 9);
    assert_rounds_to(on_deck("freeboard = type_b", 0.9, "F2"), 34.3 + (14.8 + 0.0726 * 179.0) * 0.6, 9);
    assert_rounds_to(on_deck("", 0.5, "P1 from starboard"), 0.4 * (167.2 - 1.025 * 9.81 * 6.5), 1);
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn sea_pressure_is_continuous_round_the_hull(which in 0..2usize, condition in 0..3usize, along in 0.0..1.0) {
        let ship = particulars(SHIPS[which].sample);
        let (waves, half) = (waves(&ship, Condition::ALL[condition], along), ship.breadth / 2.0);
        let steps = ((half + ship.depth) / 0.02) as i32;
        let round: Vec<Point> = (-steps..=steps).map(|step| {
            let girth = 0.02 * f64::from(step);
            Point::new(girth.clamp(-half, half), (girth.abs() - half).max(0.0))
        }).collect();
        for case in Case::ALL {
            let pressures: Vec<f64> = round.iter().map(|&point| waves.on_shell(case, point, &mut Trace::default())).collect();
            // The steepest is the root of y in a head sea, at the keel aft.
            prop_assert!(pressures.windows(2).all(|pair| (pair[0] - pair[1]).abs() < 2.5 && pair[0] >= 0.0), "{}", case.name);
        }
    }

    #[test]
    fn a_sea_from_starboard_mirrors_one_from_port(condition in 0..3usize, along in 0.0..1.0, y in 0.0..22.5, z in 0.0..24.7) {
        let (ship, condition, trace) = (particulars(SHIPS[0].sample), Condition::ALL[condition], &mut Trace::default());
        let (waves, motions) = (waves(&ship, condition, along), Motions::of(&ship, condition, trace));
        let (point, x) = (Point::new(y, z), along * ship.length);
        for own in Case::ALL {
            let mirror = Case { weather: -own.weather, ..own };
            prop_assert_eq!(waves.on_shell(own, point, trace), waves.on_shell(mirror, point.mirrored(), trace));
            let (a, b) = (motions.at(own, x, point, trace), motions.at(mirror, x, point.mirrored(), trace));
            prop_assert_eq!((a.a_X, a.a_Y, a.a_Z), (b.a_X, -b.a_Y, b.a_Z));
            let ((vertical, horizontal), mirrored) = (own.girder_factors(motions.f_T), mirror.girder_factors(motions.f_T));
            prop_assert_eq!((vertical, -horizontal), mirrored);
        }
    }
}
