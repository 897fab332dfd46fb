//! Primary members and their fittings.

use scantling_hull::problem::Severity;
use scantling_rules::Status;

use super::*;
use crate::arithmetic::*;
use crate::bulkheads::PLANE;

/// mm of attached plating.
fn breadth(l: f64, S: f64) -> f64 {
    1000.0 * S * f64::min(1.12 / (1.0 + 1.75 / (l / (S * 3f64.sqrt())).powf(1.6)), 1.0)
}

#[test]
fn a_floor_carries_the_cargo_less_the_sea() {
    let design = harmonised(centreline("floor F = 16 AH32, tank cargo"));
    let Q = 0.6 * (cargo(16.0) - HEAD * 3.0) * 4.0 * 12.0;
    design.check("F", "primary-shear").requires(0.85 * area_for(Q)).offers(2000.0 * 14.5 / 100.0);
    design.check("F", "minimum-thickness").requires(rounded(0.6 * 200f64.sqrt()) + 3.0);
}

#[test]
fn a_deck_transverse_can_fail_but_not_pass() {
    let with = |profile: &str| harmonised(centreline(&format!("deck_transverse D = {profile} AH32, tank cargo")));
    let (light, M) = (with("T 1200x16+400x30"), 0.083 * cargo(0.0) * 4.0 * 14.0 * 14.0);
    let offered = stack(&[(breadth(14.0, 4.0), 14.0), (14.0, 1200.0), (398.0, 28.0)]).Z;
    light.check("D", "primary-modulus").requires(0.85 * modulus_for(M)).offers(offered);
    assert_eq!(light.check("D", "primary-depth").requires(1400.0).record().severity(), Some(Severity::Warning));
    light
        .check("D", "tripping-brackets")
        .requires(8.8 * f64::sqrt(111.44 / (111.44 + 56.0) * 235.0 / 315.0))
        .offers(14.0);
    for rule in ["primary-modulus", "primary-shear"] {
        assert_eq!(with("T 2600x18+600x36").check("D", rule).record().status(), Status::NotChecked);
    }
}

#[test]
fn a_vertical_web_on_the_centreline_is_worst_at_its_foot() {
    let design = harmonised(centreline("vertical_web W = T 2000x16+400x30 AH32, tank cargo"));
    design.check("W", "primary-modulus").requires(0.85 * modulus_for(0.071 * cargo(8.0) * 4.0 * 256.0));
    design.check("W", "primary-depth").requires(0.14 * 16_000.0);
}

#[test]
fn a_stringer_is_a_beam_with_fixed_ends() {
    // It carries the plating from z 5 to z 10.
    let (design, load) = (harmonised(centreline(PLANE)), cargo(10.5) * 5.0 * 14.0);
    design.check("T/S1", "primary-modulus").requires(modulus_for(load * 14.0 / 12.0));
    let shear = design.check("T/S1", "primary-shear");
    assert_eq!(shear.requires(area_for(load / 2.0)).record().severity(), Some(Severity::Warning));
    let I_st = 1.14e-5 * 3.0 * 800.0 * 800.0 * 13.5 * (2500.0 * 3.0 / 800.0 - 1600.0 / 3000.0) * 315.0 / 235.0;
    design.check("T/S1/W", "web-stiffener-inertia").requires(I_st);
}

#[test]
fn a_beam_takes_its_force_with_the_pressure() {
    let design = harmonised(centreline("beam G = T 800x14+300x20 AH32, on deck, at y 6, span 4, spacing 2, force 500"));
    design.check("G", "primary-modulus").requires(modulus_for(cargo(0.0) * 2.0 * 16.0 / 12.0 + 500.0 * 4.0 / 8.0));
    design
        .check("G", "primary-shear")
        .requires(area_for(cargo(0.0) * 4.0 + 250.0))
        .offers((800.0 + 18.0 + 14.0) * 12.0 / 100.0);
}

#[test]
fn a_cross_tie_is_a_strut() {
    let ring = "vertical_web W = T 2000x16+400x30 AH32, tank centre; cross_tie X = T 1200x16+600x30 AH32, tank centre, height 11";
    let found = harmonised(two_bulkheads(ring)).check("X", "cross-tie-buckling");
    // Net, the web is 1203.5 x 13.5 and each flange 596.5 x 26.5.
    let (A, I) = (1203.5 * 13.5 + 2.0 * 596.5 * 26.5, (53.0 * 596.5f64.powi(3) + 1203.5 * 13.5f64.powi(3)) / 12.0);
    found.requires(cargo(11.0) * 10.0 * 5.0).shows("sig_EC", 2.0 * 9.869_604 * 206_000.0 * I / (A * 4e8));
    found.offers(0.65 * 0.1 * found.step("A_n50") * found.step("critical"));
}

#[test]
fn a_web_with_no_stiffeners_buckles_as_one_panel_of_its_whole_length() {
    let utilisation = |sides: &str| {
        let elements = format!("elements E, on G{sides} {{; stress 1, case sea, sx 0, sy -9, txy 9; }}");
        let design = harmonised(centreline("beam G = T 900x14+300x24 AH32, on deck, at y 6, span 6, spacing 3"));
        design.modelled(&elements).check("M/E.G", "fe-buckling").verdict().utilisation
    };
    assert_near(utilisation(""), utilisation(", panel_length 6000, panel_breadth 900"), 1e-9);
    assert!(utilisation("") > utilisation(", panel_length 1000, panel_breadth 900"));
}
