//! Vertical webs, cross ties, and the two sections of a shallow bracket.

use std::f64::consts::PI;

use crate::arithmetic::*;
use crate::deck_transverses::RING;
use crate::design::*;

fn web(properties: &str) -> Design {
    centreline(&format!("vertical_web V = T 2000x16+400x30 AH32 {{; tank = cargo; {properties}; }}"))
}

#[test]
fn a_vertical_web_is_worst_at_its_foot() {
    let (design, P) = (web(""), cargo(8.0));
    let check = design.check("V", "primary-modulus");
    check.requires(modulus_for(0.071 * P * 4.0 * 256.0)).offers(usual_web(end_breadth(16.0, 4.0)).Z);
    design.check("V", "primary-shear").requires(area_for(4.0 * 0.28 * 16.0 * (cargo(0.0) + cargo(16.0)))).offers(280.0);
    design.changing("T 2000", "T 2400").check("V", "primary-depth").requires(0.14 * 16_000.0);
}

#[test]
fn a_segment_answers_for_its_own_stretch() {
    let design =
        web("segment top = T 1500x16+400x30 AH32, from 13;segment waist = T 1500x16+400x30 AH32, from 7, to 9");
    let M_l = 0.071 * cargo(8.0) * 4.0 * 256.0;
    design.check("V/top", "primary-modulus").requires(modulus_for(0.057 * cargo(8.0) * 4.0 * 256.0));
    design.check("V/top", "primary-shear").requires(area_for(4.0 * 0.17 * 16.0 * (cargo(0.0) + cargo(16.0))));
    // From the whole at 3.2 m to 70% at 8 m. Clear of the top, its web loses 1.25 mm and its flange 1.75 mm.
    let offered = stack(&[(mid_breadth(16.0, 4.0), 14.0), (14.75, 1500.0), (398.25, 28.25)]).Z;
    design.check("V/waist", "primary-modulus").requires(modulus_for(M_l * (0.7 + 0.3 / 4.8))).offers(offered);
}

#[test]
fn a_long_bracket_widens_the_attached_plating() {
    // The span starts 1.5 m up. A thin foot makes that end govern.
    let design = web("bracket B = 16 AH32, length 3, depth 2, at start;segment foot = T 2000x16+400x30 AH32, to 4");
    let breadth = end_breadth(14.5, 4.0).midpoint(mid_breadth(14.5, 4.0));
    let check = design.check("V/foot", "primary-modulus");
    check.requires(modulus_for(0.071 * cargo(7.25) * 4.0 * 14.5 * 14.5));
    check.offers(stack(&[(breadth, 14.0), (14.75, 2000.0), (398.25, 28.25)]).Z);
    let (P_u, P_l) = (cargo(0.0), cargo(14.5));
    let (Q_u, Q_l) = (4.0 * 0.17 * 16.0 * (P_u + P_l), 4.0 * (0.28 * 16.0 * (P_u + P_l) - 3.0 * P_l));
    design.check("V/foot", "primary-shear").requires(area_for(Q_l.max(1.2 * Q_u)));
}

#[test]
fn a_tie_props_the_web_or_ends_its_span() {
    // It runs 18 m, up to the deck transverse at z 20.
    let (design, P, ends) = (two_bulkheads(RING), cargo(11.0), cargo(2.0) + cargo(20.0));
    design.check("V", "primary-modulus").requires(modulus_for(0.028 * P * 5.0 * 324.0));
    design.check("V", "primary-shear").requires(area_for(5.0 * 0.18 * 18.0 * ends));
    design.check("V", "primary-depth").requires(0.09 * 18_000.0);
    let low = design.changing("height = 11", "height = 6");
    low.check("V", "primary-modulus").requires(modulus_for(0.071 * P * 5.0 * 196.0));
    low.check("V", "primary-shear").requires(area_for(5.0 * 0.28 * 14.0 * ends));
    wing_ties().check("V", "primary-modulus").requires(modulus_for(0.032 * P * 5.0 * 324.0));
}

#[test]
fn with_no_tie_a_web_between_three_tanks_is_model_d() {
    let design = two_bulkheads("vertical_web V = T 2000x16+400x30 AH32 {; tank = wing; }");
    design.check("V", "primary-modulus").requires(modulus_for(cargo(10.0) * 5.0 * 400.0 / 10.0));
    design.check("V", "primary-shear").requires(area_for(0.7 * cargo(10.0) * 5.0 * 20.0));
}

fn wing_ties() -> Design {
    two_bulkheads(&RING.replace("tank = centre; height", "tank = wing; height"))
}

/// kN, under a static load. Its web is 14.75 mm and its flanges 598.25 by 28.25 mm.
fn permissible(l: f64) -> f64 {
    let (b, t_f, t_w, d, E) = (598.25f64, 28.25f64, 14.75f64, 1228.25f64, 206_000.0);
    let Section { A, I: I_y, .. } = stack(&[(b, t_f), (t_w, 1200.0), (b, t_f)]);
    let I_z = (2.0 * t_f * b.powi(3) + 1200.0 * t_w.powi(3)) / 12e4;
    let euler = PI * PI * E * 2.0 / (l * l) * 1e-4;
    let (I_sv, c_warp) = ((2.0 * b * t_f.powi(3) + d * t_w.powi(3)) / 3e4, d * d * b.powi(3) * t_f / 24e6);
    let sig_E = f64::min(euler * I_z / A, (E / 2.6 * I_sv + euler * c_warp) / (I_y + I_z));
    0.1 * A * 0.65 * if sig_E <= 157.5 { sig_E } else { 315.0 * (1.0 - 315.0 / (4.0 * sig_E)) }
}

#[test]
fn a_centre_tie_carries_the_wing_tanks() {
    let design = two_bulkheads(RING);
    design.check("X", "cross-tie-buckling").under("4").requires(cargo(11.0) * 9.0 * 5.0).offers(permissible(20.0));
    design.changing("height = 11", "height = 11;span = 8").check("X", "cross-tie-buckling").offers(permissible(8.0));
}

#[test]
fn a_wing_tie_carries_the_mean_of_cargo_and_sea() {
    // The side transverse spans 15.5 m, from the hopper to the wing's deck transverse.
    let check = wing_ties().check("X", "cross-tie-buckling");
    let (P_in, P_ex) = (check.under("14").step("P_in"), check.step("P_ex"));
    check.requires((P_in * 9.0 + P_ex * 7.75) / 2.0 * 5.0).offers(permissible(12.0) * 0.75 / 0.65);
}

/// A deck transverse whose 280 cm2 do not suffice for a shear span of 8 m.
fn bracketed(bracket: &str, more: &str) -> Design {
    centreline(&format!(
        "deck_transverse D = T 2000x16+400x30 AH32 {{; tank = cargo; shear_span = 8
        bracket B = {bracket}, length 4, depth 1.5, toe_depth 600, inner_distance 1, inner_depth 800, inner_slope 20; {more}; }}"
    ))
}

#[test]
fn a_shallow_bracket_is_checked_at_two_sections() {
    let (at_a, at_b) = (area_for(0.65 * 800.0 * 8.0), area_for(0.65 * 800.0 * 10.0));
    let sloping = 1.3 * 3.98 * 28.0 * 40f64.to_radians().sin() * 20f64.to_radians().sin();
    assert!(at_a > 280.0);
    let check = bracketed("16 AH32", "").check("D", "primary-shear");
    assert!(check.requires(at_b).offers(28.0 * 14.0 + sloping).passes());
    assert_eq!(check.record().clause(), "CI-T4");
    let low_toe = bracketed("16 AH32", "").changing("toe_depth 600", "toe_depth 200");
    assert!(!low_toe.check("D", "primary-shear").requires(at_a).offers(22.0 * 14.0).passes());
    // Half as thick at net50, it adds half as much.
    bracketed("9 AH32", "").check("D", "primary-shear").requires(at_b).offers(24.0 * 14.0 + sloping);
}

#[test]
fn a_shallow_bracket_does_not_clear_an_opening_or_a_segment() {
    let required = area_for(0.65 * 800.0 * 8.0);
    let holed = bracketed("16 AH32", "opening M, height 100, at 4.5");
    assert!(!holed.check("D", "primary-shear").requires(required).offers(19.0 * 14.0).passes());
    let pieced = bracketed("16 AH32", "segment s = T 2000x16+400x30 AH32, from 4, to 4.5");
    assert!(!pieced.check("D/s", "primary-shear").requires(required).offers(280.0).passes());
}
