//! The loads against values that were worked out apart from this code, for a VLCC and a Capesize.

use proptest::prelude::*;
use scantling_hull::geometry::Point;
use scantling_hull::model::{Extent, Particulars, Stated};
use scantling_hull::read::read_text;

use super::cargo::{Stowage, pressure_ratio};
use super::cases::Case;
use super::hull_girder::{STILL_WATER, WaveEnvelope, least_still_water_shear, wave_shear};
use super::motions::{Condition, Motions, Scenario, Voyage};
use super::sea::least_green_sea;
use super::swell::Swell;
use super::tank::{Liquid, Tilt};
use crate::bulk::sample::{CAPESIZE, Sample};
use crate::bulk::{Cargo, Holds};
use crate::maths::assert_rounds_to;
use crate::net::arrangement::TankRow;
use crate::trace::Trace;

fn ship([L, B, D, T, C_B, T_BAL]: [f64; 6], rest: &str) -> String {
    format!(
        "ship {{\ntype = oil_tanker\ncontract = 2020-01-01\nlength = {L}\nbreadth = {B}\ndepth = {D}\ndraught = {T}\n\
         block_coefficient = {C_B}\nballast_draught = {T_BAL}\nspeed = 15\n}}\n{rest}"
    )
}

pub const VLCC: [f64; 6] = [316.0, 58.0, 31.0, 22.0, 0.82, 10.0];

pub fn particulars(sizes: [f64; 6]) -> Particulars {
    read_text(&ship(sizes, "")).ship.unwrap().particulars.unwrap()
}

/// Each loaded and in ballast.
fn columns() -> [(Particulars, Voyage); 4] {
    let (vlcc, capesize) = (particulars(VLCC), particulars([279.0, 45.0, 24.7, 18.2, 0.86, 8.5]));
    [
        (vlcc, Condition::Full),
        (vlcc, Condition::Ballast),
        (capesize, Condition::HeavyCargo),
        (capesize, Condition::Ballast),
    ]
    .map(|(ship, condition)| (ship, Voyage { condition, scenario: Scenario::Extreme }))
}

fn case(name: &str) -> &'static Case {
    Case::ALL.iter().find(|case| case.name == name).unwrap()
}

fn quiet<T>(work: impl FnOnce(&mut Trace) -> T) -> T {
    work(&mut Trace::default())
}

fn motions(ship: &Particulars, voyage: Voyage) -> Motions {
    quiet(|trace| Motions::of(ship, voyage, trace))
}

fn wave_pressure((ship, voyage): &(Particulars, Voyage), case: &Case, along: f64, point: Point) -> f64 {
    let place = [along * ship.length, ship.breadth];
    quiet(|trace| {
        Swell::of(ship, (*voyage, &motions(ship, *voyage)), case.wave, place, trace).wave_pressure(case, point, trace)
    })
}

#[track_caller]
fn assert_all<const N: usize>(found: [f64; N], expected: [f64; N], decimals: i32) {
    found.into_iter().zip(expected).for_each(|(found, expected)| assert_rounds_to(found, expected, decimals));
}

#[test]
fn motions_match() {
    let expected = [
        ([17.75, 17.37, 6.18, 3.09, 4.95], [15.5, 0.555, 0.832, 2.773], [0.03797, 0.01852]),
        ([13.76, 19.51, 6.18, 3.75, 6.12], [12.75, 0.555, 0.832, 2.773], [0.07098, 0.02470]),
        ([13.00, 22.08, 6.97, 3.86, 5.16], [12.35, 0.595, 0.892, 2.974], [0.09004, 0.02371]),
        ([12.12, 22.61, 6.97, 4.16, 6.36], [10.425, 0.595, 0.892, 2.974], [0.10599, 0.03161]),
    ];
    for ((ship, voyage), (coarse, linear, angular)) in columns().into_iter().zip(expected) {
        let own = motions(&ship, voyage);
        let [theta, phi] = [own.sin_theta, own.sin_phi].map(|sine| sine.asin().to_degrees());
        let [side, bow] = [(0.5, 0.5), (1.0, 0.0)]
            .map(|(x, y)| quiet(|trace| own.envelope(x * ship.length, y * ship.breadth, trace)));
        assert_all([own.T_theta, theta, phi, side, bow], coarse, 2);
        assert_all([own.R, own.a_surge, own.a_sway, own.a_heave], linear, 3);
        assert_all([own.a_roll, own.a_pitch], angular, 5);
    }
}

#[test]
fn accelerations_match() {
    for (name, expected) in [
        ("HSM-1", [[-0.78, 0.0, 2.20], [-0.84, 0.0, 1.92], [-0.86, 0.0, 2.43], [-0.91, 0.0, 2.15]]),
        ("BSR-1P", [[0.0, -3.52, 1.38], [0.0, -4.49, 2.42], [0.0, -4.80, 1.91], [0.0, -5.19, 2.68]]),
        ("BSP-1P", [[-0.27, -1.51, 3.29], [-0.08, -1.79, 3.20], [-0.30, -1.87, 3.67], [-0.08, -2.01, 3.46]]),
        ("OSA-1P", [[1.15, -0.60, -2.26], [1.29, -0.96, -2.41], [1.27, -0.75, -2.48], [1.40, -1.09, -2.70]]),
    ] {
        for ((ship, voyage), expected) in columns().into_iter().zip(expected) {
            let (factors, point) =
                (case(name).factors(voyage.condition.f_T(&ship)), Point::new(ship.breadth / 4.0, ship.depth));
            let found = quiet(|trace| motions(&ship, voyage).at(&factors, 0.75 * ship.length, point, trace));
            assert_all([found.a_X, found.a_Y, found.a_Z], expected, 2);
        }
    }
}

#[test]
fn hull_girder_loads_match() {
    let [vlcc, capesize] =
        [[6483.0, -4891.0, 9700.0, -10429.0, -10950.0, 10185.0], [3857.0, -3009.0, 6098.0, -6415.0, -6736.0, 6403.0]];
    let expected = [
        (vlcc, 7370.0, [90.3, 84.0]),
        (vlcc, 3350.0, [90.3, 84.0]),
        (capesize, 4786.0, [62.9, 59.8]),
        (capesize, 2235.0, [62.9, 59.8]),
    ];
    for ((ship, voyage), (vertical, horizontal, shear)) in columns().into_iter().zip(expected) {
        let (x, trace) = (ship.length / 2.0, &mut Trace::default());
        let (moments, envelope) = (STILL_WATER.moments(&ship, &[], x, trace), WaveEnvelope::at(&ship, x, trace));
        let [sagging, hogging, oblique] =
            ["HSM-1", "HSM-2", "OST-2P"].map(|name| envelope.in_case(&ship, voyage, case(name), trace));
        let found =
            [moments.sea.hog, moments.sea.sag, moments.wave.hog, moments.wave.sag, sagging.M_wv_LC, hogging.M_wv_LC];
        assert_all(found.map(|moment| moment / 1000.0), vertical, 0);
        assert_rounds_to(oblique.M_wh_LC / 0.9 / 1000.0, horizontal, 0);
        assert_all([true, false].map(|positive| wave_shear(&ship, 1.5 * x, positive, trace) / 1000.0), shear, 1);
    }
    let row = TankRow { length: 50.0, breadth: 58.0, density: 1.025, volume: Some(30800.0 + 2.0 * 19000.0) };
    assert_rounds_to(quiet(|trace| least_still_water_shear(&particulars(VLCC), row, true, trace)) / 1000.0, 144.3, 1);
}

/// At the keel, then the bilge and the waterline to port, then the same to starboard; a row for each of [`columns`].
#[rustfmt::skip]
const AMIDSHIPS: [(&str, [[f64; 5]; 4]); 14] = [
    ("HSM-1", [[-22.5, -45.0, 0.0, -45.0, 0.0], [-32.9, -65.8, 0.0, -65.8, 0.0],
        [-22.0, -44.0, 0.0, -44.0, 0.0], [-32.0, -64.1, 0.0, -64.1, 0.0]]),
    ("HSM-2", [[22.5, 45.0, 67.5, 45.0, 67.5], [32.9, 65.8, 98.7, 65.8, 98.7],
        [22.0, 44.0, 66.0, 44.0, 66.0], [32.0, 64.1, 96.1, 64.1, 96.1]]),
    ("HSA-1", [[-17.2, -34.3, 0.0, -34.3, 0.0], [-25.1, -50.1, 0.0, -50.1, 0.0],
        [-16.8, -33.5, 0.0, -33.5, 0.0], [-24.4, -48.8, 0.0, -48.8, 0.0]]),
    ("HSA-2", [[17.2, 34.3, 51.5, 34.3, 51.5], [25.1, 50.1, 75.2, 50.1, 75.2],
        [16.8, 33.5, 50.3, 33.5, 50.3], [24.4, 48.8, 73.2, 48.8, 73.2]]),
    ("FSM-1", [[-33.5, -66.9, 0.0, -66.9, 0.0], [-31.3, -62.6, 0.0, -62.6, 0.0],
        [-32.6, -65.2, 0.0, -65.2, 0.0], [-30.4, -60.9, 0.0, -60.9, 0.0]]),
    ("FSM-2", [[33.5, 66.9, 100.4, 66.9, 100.4], [31.3, 62.6, 93.9, 62.6, 93.9],
        [32.6, 65.2, 97.8, 65.2, 97.8], [30.4, 60.9, 91.3, 60.9, 91.3]]),
    ("BSR-1P", [[11.1, 91.5, 91.5, -47.0, 0.0], [9.4, 96.3, 96.3, -58.7, 0.0],
        [9.2, 86.0, 86.0, -49.3, 0.0], [8.8, 86.8, 86.8, -51.6, 0.0]]),
    ("BSR-2P", [[-11.1, -91.5, 0.0, 47.0, 47.0], [-9.4, -96.3, 0.0, 58.7, 58.7],
        [-9.2, -86.0, 0.0, 49.3, 49.3], [-8.8, -85.5, 0.0, 51.6, 51.6]]),
    ("BSP-1P", [[17.0, 101.9, 169.9, 34.0, 56.6], [15.5, 93.1, 155.1, 31.0, 51.7],
        [16.5, 98.8, 164.7, 32.9, 54.9], [15.0, 89.8, 149.7, 29.9, 49.9]]),
    ("BSP-2P", [[-17.0, -101.9, 0.0, -34.0, 0.0], [-15.5, -93.1, 0.0, -31.0, 0.0],
        [-16.5, -98.8, 0.0, -32.9, 0.0], [-15.0, -85.5, 0.0, -29.9, 0.0]]),
    ("OST-1P", [[-18.3, -60.9, 0.0, 4.6, 9.1], [-18.3, -60.9, 0.0, 9.1, 18.3],
        [-17.7, -58.9, 0.0, 4.4, 8.8], [-17.7, -58.9, 0.0, 8.8, 17.7]]),
    ("OST-2P", [[18.3, 60.9, 121.9, -4.6, 0.0], [18.3, 60.9, 121.9, -9.1, 0.0],
        [17.7, 58.9, 117.7, -4.4, 0.0], [17.7, 58.9, 117.7, -8.8, 0.0]]),
    ("OSA-1P", [[19.7, 89.5, 155.1, 7.8, 10.4], [21.9, 74.6, 129.3, -22.0, 0.0],
        [19.1, 86.9, 150.6, 7.5, 10.1], [21.2, 72.4, 125.5, -21.3, 0.0]]),
    ("OSA-2P", [[-19.7, -89.5, 0.0, -7.8, 0.0], [-21.9, -74.6, 0.0, 22.0, 29.6],
        [-19.1, -86.9, 0.0, -7.5, 0.0], [-21.2, -72.4, 0.0, 21.3, 28.7]]),
];

#[test]
fn wave_pressures_amidships_match() {
    for (name, rows) in AMIDSHIPS {
        for (column @ (ship, voyage), expected) in columns().iter().zip(rows) {
            let (y, T) = (ship.breadth / 2.0, voyage.condition.draught(ship));
            let points = [(0.0, 0.0), (y, 0.0), (y, T), (-y, 0.0), (-y, T)];
            assert_all(points.map(|(y, z)| wave_pressure(column, case(name), 0.5, Point::new(y, z))), expected, 1);
        }
    }
}

#[test]
fn wave_pressures_toward_the_ends_match() {
    for (name, expected) in [
        ("HSM-1", [[33.7, 33.7], [-39.4, -39.4], [0.0, 0.0], [107.1, 107.1]]),
        ("HSA-1", [[14.0, 14.0], [-30.0, -30.0], [0.0, 0.0], [81.6, 81.6]]),
        ("FSM-1", [[77.9, 77.9], [-58.5, -58.5], [-58.5, -58.5], [54.9, 54.9]]),
        ("BSR-1P", [[51.3, -17.9], [51.3, -17.9], [51.3, -17.9], [51.3, -17.9]]),
        ("BSP-1P", [[63.7, 26.0], [76.4, 31.1], [76.4, 31.1], [63.7, 26.0]]),
        ("OST-1P", [[102.8, 34.8], [0.0, 2.9], [-15.8, -4.3], [49.4, -1.7]]),
        ("OSA-1P", [[67.0, 36.4], [69.6, 27.1], [14.6, 2.1], [-89.0, -41.0]]),
    ] {
        for (along, expected) in [0.1, 0.3, 0.65, 0.9].into_iter().zip(expected) {
            assert_all(
                [14.5, -14.5].map(|y| wave_pressure(&columns()[0], case(name), along, Point::new(y, 5.5))),
                expected,
                1,
            );
        }
    }
}

#[test]
fn the_least_green_sea_matches() {
    let ship = Particulars { freeboard_length: Stated { value: 320.0, given: true }, ..particulars(VLCC) };
    assert_all([0.5, 0.9].map(|r| quiet(|trace| least_green_sea(&ship, r * 320.0 - 4.0, trace))), [34.3, 90.2], 1);
}

#[test]
fn cargo_tank_pressures_match() {
    let tank = "compartment oil, content cargo_oil, extent 133 .. 183\ncompartment skin, content void\n\
        section s {\nx = 158\nweb_frame_spacing = 5\nspace oil = (1, 10)\nspace skin = (20, 10)\n";
    let panels = [
        ("bottom", "(0, 0) -> (29, 0)"),
        ("side", "(29, 0) -> (29, 31)"),
        ("deck", "(0, 31) -> (29, 31)"),
        ("inner_bottom", "(0, 3) -> (11, 3)"),
        ("inner_side", "(11, 3) -> (11, 31)"),
    ];
    let panels =
        panels.map(|(role, path)| format!("panel {role} {{\nrole = {role}\npath = {path}\nstrake A = 20 A\n}}\n"));
    let description = read_text(&ship(VLCC, &format!("{tank}{}}}\n", panels.concat())));
    let ship = description.ship.unwrap();
    let layout = description.sections[0].build(&ship).0.layout.unwrap();
    let tank = layout.tanks.iter().find(|tank| tank.compartment.0 == 0).unwrap();
    let ((particulars, voyage), trace) = (&columns()[0], &mut Trace::default());
    let liquid = Liquid { ship: particulars, compartment: &ship.compartments[0], tank };
    assert_rounds_to(liquid.static_pressure(3.0, trace), 306.5, 1);
    for (name, P_ld) in [("HSM-1", 35.4), ("HSM-2", -15.5), ("BSR-1P", 55.2), ("BSP-1P", 81.3)] {
        let (extent, case) = (Extent { aft: 133.0, forward: 183.0 }, case(name));
        let tilt = Tilt::of(tank, extent, &motions(particulars, *voyage), &case.factors(1.0), trace);
        let scenario = (Scenario::Extreme, Scenario::Extreme.f_beta(case.wave));
        let P_in = liquid.at_sea(scenario, &tilt, 133.0, Point::new(11.0, 3.0), trace);
        assert_rounds_to(P_in - (1.025 * 9.81 * 28.0 + 25.0), P_ld, 1);
    }
}

#[test]
fn dry_cargo_pressures_match() {
    assert_all(
        [0.0, 45.0, 90.0, 135.0].map(|alpha| quiet(|trace| pressure_ratio(alpha, 35.0, trace))),
        [1.0, 0.713, 0.426, 0.128],
        3,
    );
    let description = read_text(&Sample { hold: "stool_volume = 600", ..CAPESIZE }.text());
    let ship = description.ship.unwrap();
    let (section, trace) = (description.sections[0].build(&ship).0, &mut Trace::default());
    let holds = Holds::of(&ship, &section, section.layout.as_ref().unwrap());
    let (hold, particulars) = (holds.iter().next().unwrap(), columns()[2].0);
    for (mass, condition, expected) in
        [(20000.0, Condition::HeavyCargo, [241.7, 59.9]), (38000.0, Condition::AlternateHeavy, [396.6, 98.3])]
    {
        let surface =
            hold.part_filled(&hold.volumes(&ship).unwrap(), Cargo { mass, density: 3.0, repose: 35.0 }, "", trace);
        let (stowage, point) = (Stowage { rho_C: 3.0, psi: 35.0, surface, x_G: 139.5 }, Point::new(0.0, 2.5));
        let motions = motions(&particulars, Voyage { condition, scenario: Scenario::Extreme });
        let moving = (0.8, motions.at(&case("BSP-1P").factors(1.0), 139.5, surface.centre, trace));
        let [P_bs, P_in] = [None, Some(moving)].map(|moving| stowage.pressure(moving, 0.0, 139.5, point, trace));
        assert_all([P_bs, P_in - P_bs], expected, 1);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: proptest::test_runner::RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    /// From the deck edge to starboard, round by the keel to the deck edge to port, in steps of 2 cm.
    #[test]
    fn the_sea_pressure_is_continuous_round_the_hull(column in 0..4usize, index in 0..22usize, along in 0.0..=1.0) {
        let ((ship, voyage), case) = (columns()[column], &Case::ALL[index]);
        let (half, trace) = (ship.breadth / 2.0, &mut Trace::default());
        let swell = Swell::of(&ship, (voyage, &motions(&ship, voyage)), case.wave, [along * ship.length, ship.breadth], trace);
        let steps = ((half + ship.depth) / 0.02) as i32;
        let girths = (-steps..=steps).map(|step| f64::from(step) * 0.02);
        let points = girths.map(|girth| Point::new(girth.clamp(-half, half), (girth.abs() - half).max(0.0)));
        let pressures: Vec<f64> = points.map(|point| swell.on_shell(case, point, trace)).collect();
        // The head sea's amplitude near the stern goes as the root of y, which is steep at the keel.
        prop_assert!(pressures.windows(2).all(|pair| (pair[1] - pair[0]).abs() < 5.0 && pair[0] >= 0.0));
    }

    #[test]
    fn the_sea_pressure_is_continuous_along_the_ship(column in 0..4usize, index in 0..22usize, y in -22.0..22.0) {
        let at = |along: f64| wave_pressure(&columns()[column], &Case::ALL[index], along, Point::new(y, 4.0));
        for corner in [0.15, 0.2, 0.5, 0.7, 0.8, 0.9] {
            prop_assert!((at(corner - 1e-7) - at(corner + 1e-7)).abs() < 0.01, "at {corner} L");
        }
    }

    #[test]
    fn starboard_cases_mirror_port_cases(column in 0..4usize, index in 0..22usize, along in 0.0..=1.0, y in 0.01..22.0_f64, z in 0.0..24.0) {
        let (column @ (ship, voyage), case) = (&columns()[column], &Case::ALL[index]);
        let twin = Case::ALL.iter().find(|other| (other.wave, other.phase, -other.side) == (case.wave, case.phase, case.side)).unwrap_or(case);
        let [one, other] = [(case, y), (twin, -y)].map(|(case, y)| {
            let (x, point, trace) = (along * ship.length, Point::new(y, z), &mut Trace::default());
            let moving = motions(ship, *voyage).at(&case.factors(voyage.condition.f_T(ship)), x, point, trace);
            let girder = WaveEnvelope::at(ship, x, trace).in_case(ship, *voyage, case, trace);
            [wave_pressure(column, case, along, point), moving.a_X, moving.a_Y * y, moving.a_Z, girder.M_wv_LC, girder.M_wh_LC * y]
        });
        prop_assert!(one.iter().zip(other).all(|(a, b)| (a - b).abs() <= 1e-9 * a.abs().max(1.0)), "{one:?} {other:?}");
    }
}
