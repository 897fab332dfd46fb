//! Bottom slamming and bow impact, at 0.95 L in the centreline ship.

use super::*;
use crate::arithmetic::*;

fn at_the_bow() -> Design {
    harmonised(centreline("")).at_the_bow()
}

#[test]
fn the_bottom_is_slammed() {
    let P = 130.0 * 9.81 * (5.95 - 10.5 * 0.03f64.powf(0.2)) * (-0.0125 * 20f64.powf(0.705)).exp();
    at_the_bow().check("bottom/A", "bottom-slamming").shows("t_net", plate(800.0, P, 1.0) / 1.3);
    let stiffener = at_the_bow().changing("T 400x12+150x20", "T 400x18+150x20").check("bottom/BL.2", "bottom-slamming");
    stiffener
        .requires(P * 800.0 * 16.0 / (16.0 * 0.9 * 315.0))
        .offers(0.75 * 403.0 * 403.0 * 15.0 / 2000.0 + 147.0 * 17.0 * 411.5 / 1000.0);
    // The factor rises from nothing amidships to 1 at 0.844 L.
    let further_aft = at_the_bow().changing("170 .. 194", "138 .. 162").changing("x = 190", "x = 150");
    further_aft.check("bottom/A", "bottom-slamming").shows("P_SL", P * 0.25 / 0.344);
}

#[test]
fn waves_strike_the_side() {
    // It is greatest halfway from the scantling draught to the deck.
    let P = 2f64.sqrt() * 1.025 * 0.75 * (0.514 * 11.25 * 40f64.to_radians().sin() + 200f64.sqrt()).powi(2);
    at_the_bow().check("side/A", "bow-impact").shows("P_FB", P).shows("t_net", plate(1000.0, P, 1.0));
}

#[test]
fn a_stringer_at_the_bow_is_reported_as_not_checked() {
    let design =
        at_the_bow().with("panel shelf, role stringer, path (14, 12.5) -> (16, 12.5) {; strake A = 12 AH32; }");
    assert!(design.check("shelf/A", "bow-impact").reason().contains("on its edge"));
}

#[test]
fn a_slammed_web_and_the_girder_behind_it() {
    let found = at_the_bow().changing("T 400x12+150x20", "T 400x7+300x40").check("bottom/BL.2", "bottom-slamming");
    // The shear span is 4 m less half a spacing, and the depth that of the net profile and plate.
    found.shows("t_w", 0.5 * found.step("P_SL") * 800.0 * 3.6 / ((437.0 + 3.0 + 15.0) * TAU));
    let girder = at_the_bow().check("side_girder/A", "bottom-slamming");
    girder.shows("t_w", 2000.0 / 70.0 * m());
}

#[test]
fn the_flange_of_an_angle_counts_in_part() {
    let found = at_the_bow().changing("T 400x12+150x20", "L 400x18+303x20").check("bottom/BL.2", "bottom-slamming");
    let beta = 1e6 * (15.0 * 3.6f64).powi(2) / (80.0 * 9e4 * 17.0 * 411.5) + 15.0 / 600.0;
    found.shows("gamma", (1.0 + (3.0 + 12.0 * beta).sqrt()) / 4.0);
}
