//! What is welded to a web, and the proportions of it all.

use crate::arithmetic::*;
use crate::design::*;

/// Everything here is in the top of the tank, and loses 4 mm.
fn fitted(fittings: &str) -> Design {
    centreline(&format!("deck_transverse D = T 2000x16+400x30 AH32 {{; tank = cargo; {fittings}; }}"))
}

const ACROSS: &str = "web_stiffeners S = FB 150x12 A, every 800";
const TRIPPING: &str = "tripping_brackets T = 12 A, every 3.5 m, base 600";

fn across(l: f64, t_w: f64) -> f64 {
    1.14e-5 * l * 640_000.0 * t_w * (2500.0 * l / 800.0 - 1.6 / l) * 315.0 / 235.0
}

#[test]
fn web_stiffeners_need_an_inertia_either_way() {
    let net = stack(&[(640.0, 12.0), (8.0, 150.0)]);
    fitted(ACROSS).check("D/S", "web-stiffener-inertia").requires(across(2.0, 12.0)).offers(net.I);
    let along = |more: &str| fitted(&format!("{ACROSS}, run along;{more}")).check("D/S", "web-stiffener-inertia");
    along("").requires(0.72 * 196.0 * net.A * 315.0 / 235.0);
    along(TRIPPING).requires(0.72 * 3.5 * 3.5 * net.A * 315.0 / 235.0).offers(net.I);
    fitted(ACROSS).check("D/S", "minimum-thickness").requires(2.5 + 0.015 * 200.0 + 4.0);
    fitted(ACROSS).check("D/S", "slenderness").requires(rounded(150.0 / 22.0) + 4.0);
}

#[test]
fn fittings_reach_across_the_deepest_segment() {
    let design = fitted(&format!("{ACROSS};{TRIPPING};segment end = T 3000x20+400x30 AH32, to 3"));
    design.check("D/S", "web-stiffener-inertia").requires(across(3.0, 16.0));
    design.check("D/T", "slenderness").requires(rounded(3000f64.hypot(600.0) / 75.0) + 4.0);
}

#[test]
fn edge_stiffeners_grow_with_their_edge() {
    let edge = "{; edge_stiffener = FB 120x14 AH32; }";
    let design = fitted(&format!(
        "bracket B = 16 AH32, length 2, depth 1.5 {edge};{TRIPPING} {edge}
        opening M, height 600, length 1200 {edge};opening N, height 400 {edge}"
    ));
    for (owner, depth) in [("B", 75.0 * 2.5 * m()), ("T", 50.0 * 2f64.hypot(0.6) * m()), ("M", 60.0 * m()), ("N", 50.0)]
    {
        design.check(&format!("D/{owner}/edge_stiffener"), "edge-stiffener-depth").requires(depth).offers(120.0);
    }
    design.check("D/B", "slenderness").requires(rounded(1200.0 / 70.0 * m()) + 4.0);
    assert!(design.find("D/T", "slenderness").is_none());
}

#[test]
fn a_flange_must_be_held_against_tripping() {
    let A_f = 398.0 * 28.0;
    let root = f64::sqrt(A_f / (A_f + 2000.0 * 14.0 / 3.0) * 235.0 / 315.0);
    assert!(!fitted("").check("D", "tripping-brackets").requires(400.0 * 0.022 * root).offers(14.0).passes());
    assert!(fitted(TRIPPING).check("D", "tripping-brackets").offers(3.5).passes());
    fitted("").changing("T 2000", "L 2000").check("D", "tripping-brackets").requires(400.0 * 0.033 * root);
    fitted("").changing("+400x30", "+150x20").check("D", "tripping-brackets").requires(3.0);
}

#[test]
fn webs_and_brackets_have_their_proportions() {
    fitted("").check("D", "slenderness").requires(rounded(20.0 * m()) + 4.0).offers(16.0);
    fitted(ACROSS).check("D", "slenderness").requires(rounded(8.0 * m()) + 4.0).offers(16.0);
    let design = fitted(&format!("bracket B = 16 AH32, length 2, depth 1.5;{TRIPPING}"));
    // 1200 mm deep, square to an edge of 2500 mm.
    design.check("D/B", "slenderness").requires(rounded(1200.0 / (20.0 * 0.48 + 16.0) * m()) + 4.0);
    design.check("D/T", "slenderness").requires(rounded(2000f64.hypot(600.0) / 75.0) + 4.0);
    for (name, t_min) in [("D", 5.5), ("D/B", 5.5), ("D/T", 5.0)] {
        design.check(name, "minimum-thickness").requires(t_min + 0.015 * 200.0 + 4.0);
    }
}

/// In the double side, low enough to lose 3 mm. It carries 500 mm of plating.
pub fn platform(fittings: &str) -> Design {
    let row = "from z 5, to z 17, every 1000";
    centreline("")
        .changing(row, &format!("{row};stiffeners P = T 1000x12+150x16 AH32, at z 13.5, access true {{;{fittings};}}"))
}

#[test]
fn a_bare_platform_keeps_a_stiffeners_limits_and_must_not_buckle_in_shear() {
    let design = platform("");
    design.check("inner_side/P.1", "slenderness").requires(rounded(1000.0 / 75.0 * m()) + 3.0);
    assert!(design.find("inner_side/P.1", "stiffener-buckling").is_some());
    assert!(design.find("inner_side/P.1", "tripping-brackets").is_none());
    let K = 3f64.sqrt() * (5.34 + 4.0 / 16.0);
    let lam = (315.0 / (K * 0.9 * 206_000.0 * 0.009f64.powi(2))).sqrt();
    let check = design.check("inner_side/P.1", "access-stiffener");
    let P = check.step("P_in");
    check.requires(0.5 * P * 500.0 * 3.75 / ((1016.0 + 12.0) * 9.0)).offers(0.95 * 0.84 / lam * TAU);
}

#[test]
fn a_stiffened_platform_takes_a_primary_members_limits() {
    let design = platform("web_stiffeners S = FB 100x10 A, every 500, run along");
    let name = "inner_side/P.1";
    assert_eq!(design.corrosion(name), 3.0);
    design.check(name, "minimum-thickness").requires(3.5 + 0.015 * 200.0 + 3.0);
    design.check(name, "slenderness").requires(rounded(5.0 * m()) + 3.0);
    design.check(name, "tripping-brackets").requires(3.0).offers(4.0);
    assert!(design.find(name, "stiffener-buckling").is_none());
    let net = stack(&[(400.0, 9.0), (7.0, 100.0)]);
    design.check("inner_side/P/S", "web-stiffener-inertia").requires(1.43 * 16.0 * net.A * 315.0 / 235.0).offers(net.I);
    let lam = (315.0 / (4.0 * 0.9 * 206_000.0 * 0.018f64.powi(2))).sqrt();
    design.check(name, "access-stiffener").offers(1.13 * (1.0 / lam - 0.22 / (lam * lam)) * 315.0);
}
