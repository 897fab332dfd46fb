//! The bulkheads of tanks.

use scantling_rules::Status;

use super::*;
use crate::arithmetic::*;
use crate::bulkheads::PLANE;

#[test]
fn a_plane_bulkhead_carries_the_cargo() {
    let (design, t) = (harmonised(centreline(PLANE)), plate(800.0, cargo(16.0), 0.8));
    design.check("T/A", "plate-thickness").under("OT-3").shows("t", t).requires(rounded(t) + 2.5).offers(20.0);
    design.check("T/A", "minimum-thickness").requires(4.5 + 0.02 * 200.0 + 2.5);
    design.check("T/A", "slenderness").requires(rounded(8.0 * m()) + 2.5);
    let offered = stack(&[(800.0, 17.5), (10.0, 604.0), (196.0, 18.0)]).Z;
    design
        .check("T/V", "stiffener-modulus")
        .requires(cargo(13.0) * 800.0 * 36.0 / (10.0 * 0.75 * 315.0))
        .offers(offered);
    design.check("T/V", "stiffener-shear").shows("t_w", 0.7 * cargo(13.0) * 800.0 * 5.6 / (639.5 * 0.75 * TAU));
}

#[test]
fn a_heavier_cargo_beyond_the_bulkhead_governs() {
    let beyond =
        "compartment next, content cargo_oil, extent 112 .. 130, density 1.5, valve_pressure 200;compartment ballast";
    let design = harmonised(centreline(PLANE))
        .changing("compartment ballast", beyond)
        .changing("closes = cargo", "closes = cargo;beyond = next");
    design.check("T/A", "plate-thickness").under("OT-3").shows("P_in", 1.5 * 9.81 * 16.0 + 200.0);
}

#[test]
fn sloshing_loads_a_bulkhead() {
    let (design, P) = (harmonised(centreline(PLANE)), HEAD * 24.0 * (0.4 - (0.39 - 1.7 * 0.12) * 200.0 / 350.0));
    design.check("T/A", "sloshing").shows("P_slh", P).shows("t", plate(800.0, P, 0.8));
    design.check("T/V", "sloshing").requires(P * 800.0 * 36.0 / (12.0 * 0.75 * 315.0));
    design.check("bottom/A", "sloshing").shows("P_slh", 12.0);
}

#[test]
fn the_corrugation_of_a_tank_is_checked_for_pressure_alone() {
    let folded =
        "bulkhead T {; closes = cargo; strake A = 24 AH32, web 18; corrugation, flange 1000, web 700, depth 650; }";
    let design = harmonised(centreline(folded));
    // The flange is the thicker, and makes up for a web that is 14 mm net.
    let t_1 = f64::sqrt(0.0005 * 1e6 * cargo(16.0) / (0.75 * 315.0) - 14.0 * 14.0);
    design.check("T/A", "plate-thickness").under("OT-3").requires(rounded(t_1) + 4.0).offers(24.0);
    for rule in ["corrugation-modulus", "corrugation-shear"] {
        assert_eq!(design.check("T/A", rule).record().status(), Status::NotChecked);
    }
    assert_eq!(design.check("T", "stool-plating").record().status(), Status::NotChecked);
}
