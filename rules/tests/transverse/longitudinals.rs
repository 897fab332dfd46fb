//! CSR-OT's loads and buckling on the members that run along the ship.

use crate::arithmetic::*;
use crate::design::*;

#[test]
fn ballast_in_harbour_presses_against_a_quarter_of_the_draught() {
    let design =
        centreline("").changing("content = ballast", "content = ballast; exchange = sequential; air_pipe = 15");
    let found = design.check("bottom/A", "plate-thickness");
    found.shows("P", found.step("P_in") - HEAD * 3.0);
}

#[test]
fn a_deck_load_grows_with_the_vertical_acceleration() {
    let found =
        centreline("").changing("role = deck", "role = deck; deck_load = 400").check("deck/A", "plate-thickness");
    // Case 2 governs, through its hull girder stress.
    found.shows("P", 400.0 * (1.0 + 0.4 * found.step("a_v") / 9.81));
}

#[test]
fn a_longitudinal_buckles_as_a_column_or_trips() {
    let with = |profile| centreline("").changing("T 300x12+100x16", profile).check("deck/DL.5", "stiffener-buckling");
    let column = with("T 200x12+150x16");
    column.shows("eta", column.step("sig_max") / 315.0);
    let tripping = with("FB 500x14");
    tripping.offers(315.0 * tripping.step("C_T"));
}

#[test]
fn a_cross_tie_resists_twisting() {
    let found =
        two_bulkheads("cross_tie X = T 1200x16+600x30 AH32, tank centre, height 11").check("X", "cross-tie-buckling");
    // At net50 the web is 14.75 mm thick, and each flange 598.25 x 28.25.
    let (d, b_f, t_f, t_w) = (1228.25f64, 598.25f64, 28.25f64, 14.75f64);
    let (I_sv, c_warp) = ((2.0 * b_f * t_f.powi(3) + d * t_w.powi(3)) / 3.0, d * d * b_f.powi(3) * t_f / 24.0);
    let polar = 1e4 * (found.step("I_y") + found.step("I_z"));
    found.shows("sig_ET", 206_000.0 * (I_sv / 2.6 + 2.0 * 9.869_604 * c_warp / 4e8) / polar);
}
