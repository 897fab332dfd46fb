//! CSR-H's screening of longitudinals for fatigue, on the box tanker and the plain bulk carrier.

use std::f64::consts::PI;

use scantling_rules::{Basis, Cause};

use super::*;

const RULE: &str = "stiffener-fatigue";

fn tanker(lines: &str) -> Checked {
    checked(&[("2010-01-01", "2020-01-01"), ("x = 100", &format!("x = 100\n{lines}"))])
}

/// The first value that the calculation gives the symbol. A tanker's full load comes before its ballast.
#[track_caller]
fn first(ship: &Checked, member: &str, symbol: &str) -> f64 {
    ship.explain(member, RULE).steps.iter().find(|step| step.symbol == symbol).unwrap().value
}

#[test]
fn a_bottom_longitudinal_adds_both_moments_and_the_sea() {
    let (ship, member) = (tanker("frame_connection = 1, attachment 200"), "mid/bottom/BL.5");
    let girder = ship.sections[0].net50().unwrap();
    let M_wv = 0.9 * (0.27 - 10.0 * 200e-5) * 0.19 * 9.75 * 200.0 * 200.0 * 32.0 * 0.8;
    let M_wh = 0.9 * (0.24 + 3.0 * 200e-5) * (0.31 + 200.0 / 2800.0) * 9.75 * 200.0 * 200.0 * 12.0 * 0.8;
    // Its flange is at (4, 0.42).
    let bending = M_wv * (girder.centroid.z - 0.42) / girder.inertia + M_wh * 4.0 / girder.inertia_horizontal;
    // The beam sea BSP, whose length is 120 m, presses the most here.
    let P_W = 1.15 * 0.3 * 4.5 * (2.5 * 0.25 + 0.5) * 9.75 * (195.0f64 / 200.0).sqrt();
    let r = 4000.0 * (1.0 - 1.0 / 3f64.sqrt()) / 800.0;
    assert_close(first(&ship, member, "b_eff"), 800.0 * 1.04 / (1.0 + 3.0 / r.powf(1.35)));
    let local = 1.6 * 800.0 * 16.0 * P_W / (12.0 * first(&ship, member, "Z_net50"));
    assert_close(first(&ship, member, "d_FS"), 2.0 * (0.95 * 1.36 * bending / 1000.0 + local));
    assert_eq!(ship.find(member, RULE).unwrap().gap().unwrap().cause, Cause::NoMethod);
}

#[test]
fn a_lightly_loaded_longitudinal_is_cleared() {
    // Near both neutral axes, on a short span.
    let ship = tanker("frame_connection = 1, span 1");
    let check = ship.find("mid/centre/CL.8", RULE).unwrap();
    assert_eq!((check.status(), check.basis), (Status::Pass, Basis::Envelope));
}

#[test]
fn a_full_tank_presses_from_its_furthest_corner() {
    let (ship, member) = (tanker("frame_connection = 1"), "mid/inner_bottom/TL.5");
    // The cargo tank's centre is at (100, 7, 10), which is 1 m above the centre of rotation and 10 m forward of it.
    let a_0 = (1.58 - 0.47 * 0.8) * (2.4 / 200f64.sqrt() + 34.0 / 200.0 - 0.015) * 9.81;
    let T_theta = 2.3 * PI * 11.2 / (9.81 * 3.84f64).sqrt();
    let theta = (9000.0 * (1.25 - 0.025 * T_theta) / (107.0 * PI)).to_radians() * 0.9 * (0.23 - 0.0128);
    let phi = (1350.0 * 200f64.powf(-0.94) * (1.0 + (2.57 / 1962f64.sqrt()).powf(1.2))).to_radians();
    let roll = theta * (2.0 * PI / T_theta).powi(2);
    let pitch = 0.9 * (0.28 - 0.022) * (3.1 / 1962f64.sqrt() + 1.0) * phi * 2.0 * PI * 9.81 / 240.0;
    let a_X = 9.81 * (0.9 * (0.25 - 0.016) * phi).sin() + 0.9 * (0.27 - 0.038) * 0.2 * a_0 + pitch;
    let a_Y = 9.81 * theta.sin() + 0.9 * (0.24 - 0.0128) * 0.3 * a_0 + roll;
    let a_Z = 0.9 * (0.29 - 0.034) * a_0 + 7.0 * roll + 10.0 * pitch;
    assert_close(first(&ship, member, "P_ld"), 1.025 * (10.0 * a_X + 10.0 * a_Y + 16.0 * a_Z));
}

#[test]
fn an_unknown_type_takes_the_highest_factors_unless_its_own_are_given() {
    let factors = |line: &str| {
        let ship = tanker(line);
        ["K_a", "K_b"].map(|symbol| first(&ship, "mid/deck/DL.5", symbol))
    };
    assert_eq!(factors("frame_connection = 1"), [1.45, 1.6]);
    assert_eq!(factors("frame_connection = 1, attachment 150"), [1.28, 1.6]);
    assert_eq!(factors("frame_connection = 9"), [1.52, 1.67]);
    assert_eq!(factors("frame_connection = 9, axial_factor 1.27, bending_factor 1.3"), [1.27, 1.3]);
}

#[test]
fn bulkheads_and_hot_spots_get_no_verdict() {
    let ship = tanker("bulkhead_connection = 1\nhot_spot knuckle, plate \"inner_bottom/A\"");
    let cause = |member, rule| ship.find(member, rule).unwrap().gap().unwrap().cause;
    assert_eq!([cause("mid/deck/DL.5", RULE), cause("mid/knuckle", "hot-spot-fatigue")], [Cause::NoMethod; 2]);
}

#[test]
fn a_bulk_carrier_spends_its_life_in_its_worst_condition() {
    let text = include_str!("harmonised/bulker.ship").replace("x = 100", "x = 100\nframe_connection = 1");
    let (ship, member) = (check(&text).0, "mid/deck/DL.5");
    // The flange is 24 mm, less half of 4 mm.
    assert_close(ship.step(member, RULE, "f_FS"), 1.07);
    let (range, cycles) = (ship.step(member, RULE, "d_FS"), 31.557e6 * 0.85 * 25.0 / (4.0 * 200f64.log10()));
    assert_close(ship.step(member, RULE, "D_corr"), cycles * 6.0 * (range / 100f64.ln()).powi(3) / 7.6e11);
    assert!(ship.step("mid/inner_bottom/TL.5", RULE, "T_F") > 0.0);
}

#[test]
fn coverage_says_what_is_left_of_fatigue() {
    let note = |ship: Checked| {
        let (_, check) =
            ship.checks.iter().find(|(_, check)| check.member == Member::Ship && check.rule.id == "coverage").unwrap();
        check.gap().unwrap().reason.to_string()
    };
    for ship in [checked(&[]), tanker("")] {
        assert!(note(ship).contains("fatigue is not checked, since no `frame_connection`"));
    }
    let described = note(tanker("frame_connection = 1"));
    assert!(
        described.contains("fatigue at bulkheads is not checked") && !described.contains("at web frames"),
        "{described}"
    );
}
