//! Floors, girders and side transverses.

use crate::arithmetic::*;
use crate::design::*;

fn floor(properties: &str) -> Design {
    centreline(&format!("floor F = 16 AH32 {{; tank = cargo; {properties}; }}"))
}

/// Set 13 on the floor of the centreline ship, over its spacing and span.
const FLOOR_LOAD: f64 = (HEAD * (16.0 - 0.33 * 12.0) + 200.0) * 4.0 * 12.0;

#[test]
fn a_floor_is_worst_at_the_hopper() {
    floor("").check("F", "primary-shear").under("13").requires(area_for(0.6 * FLOOR_LOAD)).offers(20.0 * 14.5);
    floor("fe_verified = true").check("F", "primary-shear").requires(0.85 * area_for(0.6 * FLOOR_LOAD));
    floor("").check("F", "minimum-thickness").requires(5.0 + 0.015 * 200.0 + 3.0);
}

#[test]
fn slots_and_openings_are_deducted() {
    floor("slots = 300;opening M, height 800").check("F", "primary-shear").offers(9.0 * 14.5);
    floor("slots = 900").check("F", "primary-depth").requires(2250.0).offers(2000.0);
    // It counts from half its length and a third of the web's depth before its middle.
    let y = 2.0 - 0.3 - 2.0 / 3.0;
    let check = floor("opening M, height 1200, length 600, at 2").check("F", "primary-shear");
    check.requires(area_for(0.4 * (1.0 - 2.0 * y / 12.0) * FLOOR_LOAD)).offers(8.0 * 14.5);
    let check = floor("opening M, height 1500, length 600, at 6").check("F", "primary-shear");
    check.requires(area_for(0.2 * FLOOR_LOAD)).offers(5.0 * 14.5);
}

#[test]
fn floors_between_two_bulkheads_have_their_own_factors() {
    let design = two_bulkheads("floor C = 16 AH32 {; tank = centre; }; floor W = 16 AH32 {; tank = wing; }");
    let P = cargo(20.0) - HEAD * 0.25 * 15.0;
    design.check("C", "primary-shear").requires(area_for(0.5 * P * 5.0 * 20.0));
    design.check("W", "primary-shear").requires(area_for(0.65 * P * 5.0 * 10.0));
}

#[test]
fn girders_are_checked_in_the_first_bay() {
    assert!(centreline("").find("side_girder/A", "girder-shear").is_none());
    let (design, P) = (centreline("").changing("x = 100", "x = 90"), FLOOR_LOAD / 48.0);
    let Q = 0.14 * (1.072 - 0.0357 * 3.0) * (1.2 - 4.0 / 18.0) * P * 144.0;
    design.check("side_girder/A", "girder-shear").requires(area_for(Q)).offers(20.0 * 13.5);
    assert!(design.find("centre_girder/A", "girder-shear").is_none());
    design.changing("(6, 2)", "(6, 2);openings = 600").check("side_girder/A", "girder-shear").offers(14.0 * 13.5);
    centreline("").in_cargo_tank("wash_bulkheads = 1").check("side_girder/A", "girder-shear").requires(area_for(Q));

    let Q = 0.21 * (0.00935 * 16.0 - 0.163 * 4.0 + 1.289) * (1.3 - 5.0 / 12.0) * (cargo(20.0) - HEAD * 3.75) * 400.0;
    let design = two_bulkheads("").changing("x = 130", "x = 144");
    design.check("centre_girder/A", "girder-shear").requires(area_for(Q)).offers(20.0 * 14.5);
}

fn side(properties: &str) -> Design {
    centreline(&format!(
        "side_transverse W = 16 AH32 {{; tank = cargo; upper_bracket = 1; {properties}; }}
        deck_transverse D = T 2000x16+400x30 AH32 {{; tank = cargo; }}"
    ))
}

/// It runs 14 m from the inner bottom to the deck transverse, with a hopper of 2 m and a bracket of 1 m.
fn side_forces(c_u: f64, c_l: f64) -> [f64; 2] {
    let (P_u, P_l) = (cargo(2.5), cargo(15.0));
    [4.0 * (c_u * 14.0 * (P_u + P_l) - P_u), 4.0 * (c_l * 14.0 * (P_u + P_l) - 2.0 * P_l)]
}

#[test]
fn a_side_transverse_is_worst_above_the_hopper() {
    let [Q_u, Q_l] = side_forces(0.12, 0.29);
    side("").check("W", "primary-shear").under("4").requires(area_for(Q_l)).offers(20.0 * 14.0);
    // The lower force holds for a fifth of the 11 m above the hopper, to 4.2 m.
    side("opening M, height 600, at 5").check("W", "primary-shear").requires(area_for(Q_l)).offers(14.0 * 14.0);
    side("opening M, height 1600, length 300, at 12").check("W", "primary-shear").requires(area_for(Q_u)).offers(56.0);
}

#[test]
fn three_stringers_relieve_a_side_transverse() {
    let stringer = |name: &str, [from, to]: [f64; 2], z: f64| {
        format!("panel {name} {{; role = stringer; path = ({from}, {z}) -> ({to}, {z}); strake A = 12 A; }}")
    };
    let two = side("").with(&stringer("a", [14.0, 16.0], 6.5));
    let three = two.clone().with(&stringer("b", [14.0, 16.0], 10.5)).with(&stringer("c", [14.0, 16.0], 14.5));
    three.check("W", "primary-shear").requires(area_for(side_forces(0.09, 0.21)[1]));
    let halves = two.with(&stringer("b", [14.0, 15.0], 10.5)).with(&stringer("c", [15.0, 16.0], 10.5));
    halves.check("W", "primary-shear").requires(area_for(side_forces(0.12, 0.29)[1]));
}

#[test]
fn a_wing_tie_props_a_side_transverse() {
    let design = two_bulkheads(
        "side_transverse W = 16 AH32 {; tank = wing; }; cross_tie X = T 1200x16+600x30 AH32 {; tank = wing; height = 12; }",
    );
    let (P_u, P_l) = (cargo(0.0), cargo(19.0));
    design.check("W", "primary-shear").requires(area_for(5.0 * (0.2 * 20.0 * (P_u + P_l) - 2.0 * P_l)));
}

#[test]
fn next_to_a_bulkhead_the_general_models_serve() {
    floor("next_to_bulkhead = true").check("F", "primary-shear").requires(area_for(0.5 * FLOOR_LOAD));
    // Model D, over the 11 m from z 4 to z 15.
    side("next_to_bulkhead = true").check("W", "primary-shear").requires(area_for(0.7 * cargo(8.5) * 4.0 * 11.0));
}
