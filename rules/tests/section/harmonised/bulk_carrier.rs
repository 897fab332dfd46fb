use scantling_rules::Cause;

use super::*;

#[track_caller]
fn bulker(edits: &[(&str, &str)]) -> Checked {
    let text = edits.iter().fold(include_str!("bulker.ship").to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    });
    let (found, problems) = check(&text);
    assert!(problems.iter().all(|problem| problem.contains("has no effect")), "{problems:?}");
    found
}

const BC_C: (&str, &str) = ("speed = 15", "speed = 15\n  notation = bc_c");
const COILS: (&str, &str) =
    ("cargo_mass = 10000", "cargo_mass = 10000\n  steel_coils, mass 25, length 1.5, diameter 1.6, tiers 2, dunnages 3");

fn cause(found: &Checked, member: &str, rule: &str) -> Cause {
    found.find(member, rule).unwrap().gap().unwrap().cause
}

#[test]
fn heavy_cargo_wears_a_hold_more() {
    let members =
        ["inner_bottom/A", "hopper/A", "side/SF.1", "side/SF/lower_bracket", "side/SF/upper_bracket", "side/M"];
    let additions = |found: Checked| members.map(|member| found.addition(&format!("mid/{member}")));
    // With ballast beneath: 3.7 + 1.2. Twice 2.0, 2.2 and 1.8. With the sea between the draughts: 2.0 + 1.5.
    assert_eq!(additions(bulker(&[])), [5.5, 5.5, 4.5, 5.0, 4.5, 4.0]);
    assert_eq!(additions(bulker(&[BC_C])), [4.5, 4.5, 3.0, 3.0, 2.5, 3.5]);
}

#[test]
fn the_notation_picks_the_cargo_that_governs_the_inner_bottom() {
    let set = |edits: &[_]| bulker(edits).verdict("mid/inner_bottom/A", "plate-thickness").case.unwrap().set;
    let light_ballast = ("content = ballast", "content = void");
    assert_eq!(set(&[]), "BC-7");
    assert_eq!(set(&[("speed = 15", "speed = 15\n  notation = bc_b"), light_ballast]), "BC-3");
    assert_eq!(set(&[BC_C, light_ballast]), "BC-1");
    assert_eq!(set(&[("alternate_mass = 18000", "empty_in_alternate = true"), light_ballast]), "BC-3");
}

#[test]
fn ore_stands_in_a_heap_on_the_inner_bottom() {
    let (found, member) = (bulker(&[]), "mid/inner_bottom/A");
    let step = |symbol| found.step(member, "plate-thickness", symbol);
    // 18000 t and a tenth of 10000, above hoppers that are 3 m high and wide, and under a heap's two slopes.
    let slope = 17.5_f64.to_radians().tan();
    let h_C = (19000.0 / 3.0 / 24.0 + 9.0 + 8.0 * 8.0 * slope) / 32.0;
    assert_close(step("h_C"), h_C);
    assert_close(step("P_bs"), 3.0 * 9.81 * (step("z_C") - 2.0));
    assert_close(step("t"), 0.0158 * 850.0 * (step("P_in") / (0.7 * step("C_a") * 355.0)).sqrt());
    assert_eq!(found.step("mid/inner_bottom/TL.3", "stiffener-modulus", "chi"), 0.9);
}

#[test]
fn a_cargo_mass_or_a_shear_force_is_never_guessed() {
    for (edit, member, rule) in [
        ("cargo_mass = 10000", "mid/hopper/A", "plate-thickness"),
        ("alternate_mass = 18000", "mid/side/SF.1", "side-frame-modulus"),
        ("still_water, shear 50000", "mid/side/M", "hull-girder-shear"),
    ] {
        assert_eq!(cause(&bulker(&[(edit, "")]), member, rule), Cause::MissingInput, "{edit}");
    }
    assert_eq!(cause(&bulker(&[]), "mid/coaming/A", "plate-thickness"), Cause::NoMethod);
}

#[test]
fn side_frames_and_their_brackets() {
    let (found, frame) = (bulker(&[("alternate_mass = 18000", "empty_in_alternate = true")]), "mid/side/SF.1");
    let P = found.step(frame, "side-frame-modulus", "P");
    assert_eq!(found.verdict(frame, "side-frame-modulus").case.unwrap().set, "SEA-1");
    // 1580 cm3 and 26.7 cm2 were worked out for this frame under 130 kN/m2.
    let (Z, A) =
        (found.verdict(frame, "side-frame-modulus").required, found.verdict(frame, "side-frame-shear").required);
    assert!((Z * 130.0 / P - 1580.0).abs() < 0.501 && (A * 130.0 / P - 26.7).abs() < 0.05, "{Z} {A} {P}");
    assert_close(found.verdict(frame, "side-frame-shear").offered, (520.0 + 16.0) * 9.5 / 100.0);
    assert_eq!(found.verdict(frame, "minimum-thickness").required, 10.0 + 4.5);
    assert!(found.find(frame, "stiffener-modulus").is_none());
    let shallow = bulker(&[("T 800x15+200x20", "T 300x15+100x20")]);
    let required = shallow.verdict("mid/side/SF/upper_bracket", "side-frame-bracket").required;
    assert_close(required, 2.0 * shallow.verdict(frame, "side-frame-modulus").required);
    let thin = bulker(&[("T 800x17", "T 700x13")]);
    assert_eq!(thin.verdict("mid/side/SF/lower_bracket", "side-frame-bracket").required, 9.5 + 1.5 + 5.0);
    let bare = bulker(&[("      lower_bracket = T 800x17+200x20 DH32, length 1.1\n", "")]);
    assert_eq!(cause(&bare, frame, "side-frame-bracket"), Cause::MissingInput);
}

#[test]
fn a_ballast_hold_is_tested_to_above_its_coaming() {
    let found = bulker(&[("cargo_mass = 10000", "cargo_mass = 10000\n  ballast_hold = true")]);
    let verdict = found.verdict("mid/side/SF.1", "stiffener-modulus");
    assert!(["WB-4", "WB-6"].contains(&verdict.case.unwrap().set));
    assert!(verdict.required >= 0.9999 * 10.0 * (19.0 + 0.9 - 9.5) * 900.0 * 81.0 / (10.0 * 0.75 * 315.0));
}

#[test]
fn the_grab_grows_with_the_ship_and_spares_a_light_one() {
    let t_G = |edits: &[_]| bulker(edits).step("mid/inner_bottom/A", "grab", "t_G");
    let by_mass = |mass: f64| 0.62 * (850.0_f64 * 0.72).sqrt() * (mass / 20.0).powf(0.25);
    assert_close(t_G(&[]), by_mass(30.0));
    assert_close(t_G(&[("speed = 15", "speed = 15\n  grab_mass = 20")]), by_mass(30.0));
    assert_close(t_G(&[("speed = 15", "speed = 15\n  grab_mass = 40")]), by_mass(40.0));
    assert_close(bulker(&[]).step("mid/hopper/A", "grab", "t_G"), by_mass(30.0) * 0.55 / 0.62);
    assert!(bulker(&[BC_C]).find("mid/inner_bottom/A", "grab").is_none());
    assert!(bulker(&[]).find("mid/topside/A", "grab").is_none());
}

#[test]
fn coils_bear_on_the_inner_bottom_through_their_dunnage() {
    let stout = ("T 400x12+150x20 AH36", "T 400x24+150x20 AH36");
    let (found, member) = (bulker(&[COILS, stout]), "mid/inner_bottom/TL.3");
    let step = |symbol| found.step(member, "steel-coils", symbol);
    // Dunnage lies at 0, 0.5, 1.0, 1.8 and 2.3 m: five of the three under each coil, in two tiers.
    assert_close(step("M"), 25.0 * 2.0 * 5.0 / 3.0);
    let K_3 = 2.7 - 6.0 * 2.3 * 2.3 / (3.0 * 4.0 * 2.7);
    assert_close(found.verdict(member, "steel-coils").required, 1000.0 * K_3 * step("F") / (8.0 * step("C_s") * 355.0));
    let (found, member) = (bulker(&[COILS]), "mid/inner_bottom/TL.3");
    let step = |symbol| found.step(member, "steel-coils", symbol);
    assert_close(step("t_w"), 500.0 * step("F") / ((420.0 + 20.5) * step("C_t") * 355.0 / 3f64.sqrt()));
    assert!(found.verdict("mid/inner_bottom/A", "steel-coils").required > 0.0);
    assert_eq!(cause(&found, "mid/hopper/A", "steel-coils"), Cause::NoMethod);
    assert!(found.find("mid/side/M", "steel-coils").is_none());
    assert!(bulker(&[]).find(member, "steel-coils").is_none());
}

#[test]
fn a_flooded_moment_counts_for_the_hull_girder() {
    let found = bulker(&[("shear 50000", "shear 50000, flooded_hogging 2500000")]);
    let verdict = found.verdict("mid/deck", "hull-girder-modulus");
    assert_eq!(verdict.case.unwrap().condition, "flooded");
    assert_close(verdict.required, (2_500_000.0 + 0.8 * WAVE_HOGGING) * 0.72 / 190.0 / 1000.0);
}

#[test]
fn a_single_side_needs_tough_steel_at_the_hopper() {
    let found = bulker(&[("M = 20 DH32", "M = 20 AH32"), ("+200x20 DH32", "+200x20 AH32")]);
    for member in ["mid/side/M", "mid/side/SF/lower_bracket"] {
        assert_eq!(found.verdict(member, "steel-grade").words, Some(["DH32", "AH32"]), "{member}");
    }
    assert_eq!(found.status("mid/side/L", "steel-grade"), Status::Pass);
}
