use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;

use super::cases::{Case, Condition};
use super::hull_girder::*;
use super::liquid::{Liquid, flooded};
use super::motions::{Accelerations, Motions};
use super::sea::Waves;
use crate::bulk::sample::{CAPESIZE, Sample, build};
use crate::csr_bc::worked::{SHIPS, value};
use crate::maths::{assert_close, assert_rounds_to, pi};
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

#[test]
fn beam_seas_combine_roll_with_heave_and_sway() {
    let mut trace = Trace::recording();
    let motions = Motions::of(&particulars(CAPESIZE), Condition::Full, &mut trace);
    let steps = trace.into_steps();
    let [a_0, T_R, theta] = ["a_0", "T_R", "theta"].map(|symbol| value(&steps, symbol));
    let (heave, roll) = (9.81 * a_0, theta.to_radians() * (2.0 * pi / T_R).powi(2));
    // The centre of rotation is at half the depth.
    let (across, up) = (9.81 * theta.to_radians().sin() + roll * (20.0 - 12.35), roll * 10.0);
    let expected =
        [("R1", across, 279f64.sqrt() / 40.0 * heave + up), ("P1", 0.3 * (heave + across), heave + 0.3 * up)];
    for (name, a_Y, a_Z) in expected {
        let found = motions.at(case(name), 140.0, Point::new(10.0, 20.0), &mut Trace::default());
        assert_close(found.a_Y, a_Y);
        assert_close(found.a_Z, a_Z);
    }
}

#[test]
fn head_seas_grow_toward_the_ends_and_change_phase_in_ballast() {
    let ship = particulars(CAPESIZE);
    let at = |condition, along| {
        waves(&ship, condition, along).wave_pressure(case("H1"), Point::new(5.625, 0.0), &mut Trace::default())
    };
    let growth = 0.3f64.powi(3) / 0.86;
    assert_close(at(Condition::Full, 0.2) / at(Condition::Full, 0.5), 1.0 + 12.0 * 0.5 * growth);
    assert_close(at(Condition::Full, 0.8) / at(Condition::Full, 0.5), 1.0 + 6.0 * 2.5 * growth);
    let amplitude = 2.7 * (10.75 - 0.21f64.powf(1.5)) * (1.0 + 0.6 * 1.42 - 125.0 / 279.0f64).sqrt() * 1.25;
    let k_p = 0.83 * (0.6 * pi).cos() - 0.17;
    assert_close(at(Condition::Ballast, 0.2), -(1.0 + 6.0 * growth) * k_p * amplitude);
}

#[test]
fn green_sea_on_a_short_ship() {
    let ship =
        particulars(Sample { particulars: [95.0, 45.0, 24.7, 18.2, 0.86], ship: "freeboard_length = 95", ..CAPESIZE });
    let at = |x| waves(&ship, Condition::Full, 0.5).on_deck(&ship, case("H1"), x, 24.7, &mut Trace::default());
    assert_close(at(47.5), 14.9 + 0.195 * 95.0);
    assert_close(at(95.0), 12.2 + 95.0 / 9.0 * 3.0 + 3.6);
}

#[test]
fn a_tank_at_sea_under_exchange_and_under_test() {
    const RHO_G: f64 = 1.025 * 9.81;
    let (moving, point) = (Accelerations { a_X: 1.0, a_Y: 2.0, a_Z: 3.0 }, Point::new(5.0, 1.0));
    // The ballast reaches from the bottom to the deck, and its air pipe 0.76 m above that.
    let tank = |lines: &str| {
        let (ship, section) =
            build(&CAPESIZE.text().replace("content = ballast", &format!("content = ballast\n{lines}")));
        let tanks = &section.layout.as_ref().unwrap().tanks;
        let tank = tanks.iter().find(|tank| tank.bounds.min.z == 0.0).unwrap();
        (Liquid::of(&ship[tank.compartment], tank, 24.7, None), tank.top_ends[0])
    };
    let ((liquid, y_B), trace, d_AP) = (tank("exchange = sequential"), &mut Trace::default(), 0.76);
    let at_rest = RHO_G * (23.7 + d_AP / 2.0);
    assert_close(liquid.at_sea(case("H1"), moving, 26.0, point, trace), at_rest + 1.025 * (3.0 * 23.7 + 0.75 * 26.0));
    assert_close(
        liquid.at_sea(case("R1"), moving, 26.0, point, trace),
        at_rest + 1.025 * (3.0 * 23.7 + 2.0 * (5.0 - y_B)),
    );
    assert_close(liquid.under_test(1.0, trace), 10.0 * (23.7 + 2.4));
    let flowing = tank("exchange = flow_through").0;
    assert_close(
        flowing.at_sea(case("F1"), Accelerations::default(), 26.0, point, trace),
        RHO_G * (23.7 + d_AP) + 25.0,
    );
}

#[test]
fn flood_water_has_a_least_head() {
    let (ship, trace) = (particulars(CAPESIZE), &mut Trace::default());
    assert_close(flooded(&ship, 24.7, 2.0, 4.7, trace), 1.025 * (9.81 + 1.2) * 20.0);
    assert_close(flooded(&ship, 24.7, 2.0, 24.7, trace), 9.81 * 2.4);
    assert_close(flooded(&Particulars { length: 100.0, ..ship }, 24.7, 2.0, 24.7, trace), 9.81 * 2.0);
}

#[test]
fn waves_count_in_part_when_flooded_and_in_harbour() {
    let (ship, trace) = (particulars(CAPESIZE), &mut Trace::default());
    let [at_sea, when_flooded, in_harbour] = [Service::AtSea, Service::Flooded, Service::InHarbour]
        .map(|service| moments(&ship, &[], 140.0, (service, true), trace).wave);
    assert_close(when_flooded, 0.8 * at_sea);
    assert_close(in_harbour, 0.4 * at_sea);
}
