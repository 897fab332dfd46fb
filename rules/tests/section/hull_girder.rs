//! Bending, shear, buckling and collapse of the hull girder.

use scantling_rules::Basis;

use crate::*;

/// C_wv L^2 B, with C_wv = 10.75 - 1.
const WAVE: f64 = 9.75 * 200.0 * 200.0 * 32.0;
const SAGGING: [f64; 2] = [0.05185 * WAVE * 1.5, 0.11 * WAVE * 1.5];

fn still_water(body: &str) -> (&'static str, String) {
    ("section mid", format!("still_water {{\n{body}\n}}\nsection mid"))
}

fn with_still_water(body: &str) -> Checked {
    let (old, new) = still_water(body);
    checked(&[(old, &new)])
}

#[test]
fn net50_takes_half_of_each_members_own_addition() {
    let area = |edits: &[(&str, &str)]| checked(edits).sections[0].net50().unwrap().area;
    // Heating adds 0.5 mm to the inner bottom and side, and to the stiffeners behind them; the bulbs are left out here.
    let flat = ("IL = HP 340x14", "IL = FB 340x20");
    let stiffeners =
        17.0 * ((420.0 - 18.5) * 10.5 + 148.5 * 18.5 - (420.0 - 18.25) * 10.25 - 148.25 * 18.25) + 19.0 * 340.0 * 0.25;
    assert_close(
        area(&[flat]) - area(&[flat, ("cargo_oil", "cargo_oil\n  heated = true")]),
        2.0 * (30.0 * 0.25e-3 + stiffeners * 1e-6),
    );
}

#[test]
fn the_modulus_is_held_to_the_minimum_and_to_stated_moments() {
    let found = checked(&[]);
    let girder = found.sections[0].net50().unwrap();
    assert_close(found.verdict("mid/deck", "hull-girder-modulus").required, 0.9 * 0.78 * WAVE * 1.5e-6);
    assert_close(found.verdict("mid/deck", "hull-girder-modulus").offered, girder.inertia / (18.0 - girder.centroid.z));
    assert_close(found.verdict("mid/keel", "hull-girder-modulus").offered, girder.inertia / girder.centroid.z);
    assert_close(found.verdict("mid", "hull-girder-inertia").required, 2.7 * WAVE * 200.0 * 1.5e-8);
    assert_close(
        with_still_water("hogging = 2e6").verdict("mid/deck", "hull-girder-modulus").required,
        (2e6 + 0.19 * WAVE * 0.8) / (190.0 / 0.78) * 1e-3,
    );
    assert_close(
        with_still_water("harbour_sagging = 3e6").verdict("mid/keel", "hull-girder-modulus").required,
        3e6 / (143.0 / 0.78) * 1e-3,
    );
}

#[test]
fn a_moment_below_the_minimum_fails_and_is_not_used() {
    let found = with_still_water("sagging = 100 MNm");
    let verdict = found.verdict("ship/still_water.1", "still-water-moment");
    assert_close(verdict.required, SAGGING[0]);
    assert_eq!(verdict.offered, 1e5);
    assert_eq!(
        found.verdict("mid/deck/D", "plate-buckling").required,
        checked(&[]).verdict("mid/deck/D", "plate-buckling").required
    );
}

#[test]
fn the_deck_buckles_in_sagging_and_the_bottom_in_hogging_with_less_allowed() {
    let found = checked(&[]);
    let (girder, deck, bottom) = (
        found.sections[0].net50().unwrap(),
        found.verdict("mid/deck/D", "plate-buckling"),
        found.verdict("mid/bottom/A", "plate-buckling"),
    );
    assert_close(deck.required, (18.0 - girder.centroid.z) * (SAGGING[0] + SAGGING[1]) / girder.inertia * 1e-3);
    assert_close(
        bottom.required,
        girder.centroid.z * WAVE * (0.01 * (11.97 - 1.52) + 0.19 * 0.8) / girder.inertia * 1e-3,
    );
    let critical = |t: f64| {
        let lambda = (315.0 / (4.0 * 0.9 * 206_000.0 * (t / 800.0).powi(2))).sqrt();
        315.0 * 1.13 * (1.0 / lambda - 0.22 / lambda.powi(2))
    };
    assert_close(deck.offered, critical(16.0));
    assert_close(bottom.offered, 0.9 * critical(13.0));
    assert_close(found.verdict("mid/centre/CL.8", "stiffener-buckling").required, 30.0 / 0.78);
}

#[test]
fn weaker_steel_near_the_deck_is_held_to_its_own_limit() {
    let found = checked(&[("T = 15 AH32", "T = 15 B")]);
    let (girder, verdict) =
        (found.sections[0].net50().unwrap(), found.verdict("mid/inner_side/T", "higher-strength-extent"));
    assert_eq!(verdict.offered, 190.0);
    assert_close(
        verdict.required,
        (18.0 - girder.centroid.z) * WAVE * (0.01 * (11.97 - 1.52) + 0.19 * 0.8) / girder.inertia * 1e-3,
    );
    assert!(found.find("mid/inner_side/A", "higher-strength-extent").is_none());
}

#[test]
fn shear_takes_the_rule_minimum_and_the_wave() {
    let found = checked(&[]);
    let step = |symbol| found.step("mid/side/L", "hull-girder-shear", symbol);
    let (Q_sw, Q_wv) = (0.4 * 1.025 * 9.81 * 32.0 * 20.0 * 12.0, 0.3 * 0.7 * WAVE / 200.0 * 1.5);
    let verdict = found.verdict("mid/side/L", "hull-girder-shear");
    assert_close(verdict.required, (Q_sw + Q_wv) * step("q_v") / 14.5);
    assert_close(verdict.offered, 120.0 / 0.78);
    // Case 5, with a panel of 800 by 4000 and 13 mm net.
    let lambda = (315.0 / (3f64.sqrt() * (5.34 + 4.0 / 25.0) * 0.9 * 206_000.0 * (13.0f64 / 800.0).powi(2))).sqrt();
    assert_close(
        found.verdict("mid/side/L", "shear-buckling").offered,
        0.95 * (0.84 / lambda).min(1.0) * 315.0 / 3f64.sqrt(),
    );
    assert_close(with_still_water("shear = 20 MN").verdict("mid", "still-water-shear").required, Q_sw);
}

#[test]
fn a_longer_tank_next_door_sets_the_least_shear_force() {
    let found = checked(&[("section mid", "compartment next, content cargo_oil, extent 110 .. 140\nsection mid")]);
    assert_close(found.step("mid/side/L", "shear-buckling", "Q_sw"), 0.4 * 1.025 * 9.81 * 32.0 * 30.0 * 12.0);
}

#[test]
fn a_centreline_bulkhead_loses_thickness_toward_the_tanks_ends() {
    let found = checked(&[("x = 100", "x = 92")]);
    let step = |symbol| found.step("mid/centre/A", "hull-girder-shear", symbol);
    // Upright net50 areas: bilge and three side strakes; two inner side strakes; two bulkhead strakes and the girder.
    let (A_1, A_2, A_3) = (
        1.4 * 16.5 + 3.4 * 14.5 + 10.4 * 14.0 + 2.8 * 16.25,
        12.0 * 14.5 + 4.0 * 13.0,
        12.0 * 14.75 + 4.0 * 13.0 + 2.0 * 16.5,
    );
    let K_3 = 0.40 * (1.0 - 1.0 / 5.0) - (0.504 - 0.076 * A_1 / A_2 - 0.156 * A_2 / A_3);
    // Empty tanks at 0.9 of the draught lift more than full ones at 0.6 press: 10.8 m against 16 - 7.2.
    let F_db = 9.81 * 1.025 * 28.0 * 20.0 * 10.8;
    assert_close(step("dQ_3"), 0.5 * K_3 * F_db);
    let lowest = found
        .explain("mid/centre/A", "hull-girder-shear")
        .steps
        .iter()
        .rfind(|step| step.symbol == "t_d")
        .unwrap()
        .substituted
        .clone()
        .unwrap();
    let z_p: f64 = lowest.split("2 * (").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap();
    assert_close(
        step("t_sfc"),
        14.75 - 0.5 * K_3 * F_db / (16.0 * 120.0 / 0.78) * (1.0 - 2.0 / 10.0) * (2.0 - 2.0 * (z_p - 2.0) / 16.0),
    );
    assert_eq!(checked(&[]).step("mid/centre/A", "hull-girder-shear", "t_d"), 0.0);
}

/// The centreline bulkhead moved out to y 6, with the girder under it.
fn two_bulkheads(more: &str) -> Checked {
    let spaces = format!("space cargo = (3, 10)\n  space wing = (10, 10)\n  space duct = (3, 1)\n{more}");
    checked(&[
        ("x = 100", "x = 90"),
        (
            "section mid",
            "compartment wing, content cargo_oil, extent 90 .. 110\ncompartment duct, content void\nsection mid",
        ),
        ("space cargo = (5, 10)", &spaces),
        ("(0, 2) -> (0, 18)", "(6, 2) -> (6, 18)"),
        ("(0, 0) -> (0, 2)", "(6, 0) -> (6, 2)"),
    ])
}

#[test]
fn two_bulkheads_use_a_first_estimate_until_the_wing_tanks_webs_are_described() {
    let found = two_bulkheads("");
    let step = |found: &Checked, symbol| found.step("mid/centre/A", "hull-girder-shear", symbol);
    let f_3 =
        0.353 - 0.049 * step(&found, "A_1") / step(&found, "A_2") - 0.095 * step(&found, "A_2") / step(&found, "A_3");
    assert_close(step(&found, "K_3"), 0.5 * (1.0 - 1.0 / 5.0) / 1.5 - f_3);
    let W = 32.0 * 20.0 * 12.0;
    assert_close(step(&found, "Q_sw"), 1.025 * 9.81 * f64::max(0.225 * W, 0.5 * (0.98 * 28.0 * 16.0 * 20.0 - 0.7 * W)));

    let found = two_bulkheads("  floor F = 14 AH32, tank wing\n  deck_transverse D = T 1600x14+300x20 AH32, tank wing");
    // Net50 webs: the floor's 2000 x 12.5, and the transverse's 1600 x 12.
    let (A_Q, b_80, A_3) = (250.0 + 192.0, 0.8 * 8.0, step(&found, "A_3"));
    let R = (4.0 / 2.0 - 1.0) * A_Q / (1.0 + 300.0 * b_80 * b_80 * A_Q / step(&found, "I_psm"));
    assert_close(
        step(&found, "r"),
        1.0 / (A_3 / (step(&found, "A_1") + step(&found, "A_2")) + 2e4 * b_80 * A_3 / (20.0 * R)),
    );
}

#[test]
fn a_bulkhead_stringer_takes_more_thickness_at_the_tanks_end() {
    let bulkhead = "x = 90\n  bulkhead end, closes cargo {\n strake A = 16 AH32\n verticals V = T 600x12+200x20 AH32, every 800\n stringer S = T 2500x14+400x25 AH32, height 10\n }";
    let found = checked(&[("x = 100", bulkhead)]);
    // 80% of the 8 m to bottom and deck; both tanks 14 m wide; half way up the bulkhead.
    let Q_str = 0.8 * (10.0 * 8.0) * (0.63 * 28.0) * 6.4 * 0.5;
    let step = |symbol| found.step("mid/centre/A", "hull-girder-shear", symbol);
    assert_close(step("t_sfc") - step("t_str"), Q_str / (2.5 * 120.0 / 0.78));
    assert_eq!(found.find("mid/centre/A", "hull-girder-shear").unwrap().basis, Basis::Envelope);
}

#[test]
fn one_tank_abreast_needs_its_shear_force_stated() {
    let open = ("role = bulkhead", "role = bulkhead\n    tight = false");
    assert_eq!(checked(&[open]).status("mid/side/L", "hull-girder-shear"), Status::NotChecked);
    let (old, new) = still_water("shear = 30 MN");
    assert_close(checked(&[open, (old, &new)]).step("mid/side/L", "hull-girder-shear", "Q_sw"), 30_000.0);
}

#[test]
fn ultimate_strength_takes_both_combinations() {
    assert_close(checked(&[]).verdict("mid", "ultimate-strength").required, 1.1 * (SAGGING[0] + 1.2 * SAGGING[1]));
    assert_close(
        with_still_water("full_load_sagging = 900 MNm").verdict("mid", "ultimate-strength").required,
        1.1 * (9e5 + 1.3 * SAGGING[1]),
    );
    // A moment that passes with 1.2 and fails with 1.3 is not shown to comply, until the full load's is stated.
    let narrow = checked(&[]).verdict("mid", "ultimate-strength").offered / 1.1 - 1.25 * SAGGING[1];
    let found = with_still_water(&format!("sagging = {narrow:.0}"));
    assert_eq!(
        (found.status("mid", "ultimate-strength"), found.find("mid", "ultimate-strength").unwrap().basis),
        (Status::Fail, Basis::Envelope)
    );
    assert_eq!(
        with_still_water(&format!("sagging = {narrow:.0}\nfull_load_sagging = 500 MNm"))
            .status("mid", "ultimate-strength"),
        Status::Pass
    );
}

fn square_box(thickness: f64) -> scantling_rules::Ultimate {
    let text = format!(
        "ship, type other, depth 10\nsection box {{\n panel all, role other, path (0, 0) -> (5, 0) -> (5, 10) -> (0, 10) {{ strake A = {thickness} A }}\n}}"
    );
    check(&text).0.sections[0].ultimate().unwrap()
}

#[test]
fn an_unstiffened_box_collapses_when_its_flange_does() {
    let found = square_box(25.0);
    assert_close(found.plastic, 881_250.0);
    assert_close(found.hogging, found.sagging);
    // Beyond the hard corners of 0.5 m, the flange at yield strain is only 16% effective, so far less than half is left.
    assert!((0.2..0.6).contains(&(found.sagging / found.plastic)), "{found:?}");
}

#[test]
fn a_sniped_longitudinal_is_not_in_the_hull_girder() {
    let row = "    stiffeners DL = T 300x12+125x18 AH32, at y 15\n";
    let [sniped, none] = [&row.replace("y 15", "y 15, ends pinned")[..], ""].map(|row_now| checked(&[(row, row_now)]));
    assert_eq!(sniped.sections[0].net50().unwrap().inertia, none.sections[0].net50().unwrap().inertia);
    assert!(checked(&[]).sections[0].net50().unwrap().inertia > none.sections[0].net50().unwrap().inertia);
}
