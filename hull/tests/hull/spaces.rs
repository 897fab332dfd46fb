//! Spaces, as found from the geometry.

use scantling_hull::layout::Placement;

use crate::*;

#[test]
fn each_side_of_a_tight_centreline_is_a_tank_of_its_own() {
    let section = read(TANKER).sound();
    let tanks = &section.layout.unwrap().tanks;
    assert_eq!(
        tanks.iter().map(|tank| tank.placement).collect::<Vec<_>>(),
        [Placement::Port, Placement::Starboard].repeat(2)
    );
    assert_eq!(
        (tanks[0].area, tanks[0].centroid.y, tanks[0].centroid.z, tanks[0].top_ends),
        (14.0 * 16.0, 7.0, 10.0, [0.0, 14.0])
    );
    // The double bottom, the double side and a quarter circle; its top is the deck over the double side.
    assert_near(tanks[2].area, 28.0 + 32.0 + std::f64::consts::PI, 2e-3);
    assert_eq!(tanks[2].top_ends, [14.0, 16.0]);
}

#[test]
fn an_open_centreline_makes_one_tank() {
    let section = edited(&[("role = bulkhead", "role = bulkhead\n    tight = false")]).sound();
    assert!(section.layout.unwrap().tanks.iter().all(|tank| tank.placement == Placement::Centre));
}

#[test]
fn a_leak_names_the_way_through() {
    edited(&[("role = inner_bottom", "role = inner_bottom\n    tight = false")])
        .says(&["`ballast` is open to space `cargo`", "through panel `inner`"]);
    edited(&[("-> (14, 18)", "-> (14, 17)\n    free_edge = true")])
        .says(&["open to space", "the boundary stops at (14, 17)"]);
    edited(&[("(5, 10)", "(5, 30)")]).says(&["open to the sea", "no panels enclose this point"]);
    edited(&[("(5, 10)", "(0, 10)")]).says(&["lies on panel `centre`"]);
}

#[test]
fn an_enclosed_space_must_be_named_and_the_point_suggested_will_do() {
    edited(&[("  space cargo = (5, 10)\n", "")]).says(&["the enclosed space around (7, 10) has no name"]);
    edited(&[("(5, 10)", "(7, 10)")]).sound();
}

#[test]
fn a_hatch_closes_a_space_and_weighs_nothing() {
    let open = (
        "(0, 18) -> (16, 18)",
        "(0, 18) -> (3, 18)\n    free_edge = true\n    strake E = 16 AH32\n  }\n  panel wing {\n    role = deck\n    free_edge = true\n    path = (9, 18) -> (16, 18)",
    );
    edited(&[open]).says(&["`cargo` at (5, 10) is open to the sea"]);
    let closed = edited(&[open, ("  panel bottom", "  hatch lid = (3, 18) -> (9, 18)\n  panel bottom")]).sound();
    assert_near(read(TANKER).sound().gross_properties().area - closed.gross_properties().area, 2.0 * 6.0 * 0.016, 1e-9);
}
