use scantling_rules::{Basis, Cause};

use super::*;

fn tanker(edits: &[(&str, &str)]) -> Checked {
    checked(&[&[("2010-01-01", "2015-07-01")], edits].concat())
}

/// Makes the cargo tank's static set govern.
const HIGH_VALVE: (&str, &str) = ("cargo_oil", "cargo_oil\n  valve_pressure = 200");
const IN_HARBOUR: (&str, &str) = ("compartment cargo", "still_water, harbour_hogging 3000000\ncompartment cargo");

#[test]
fn the_contract_date_selects_it() {
    let cited = |found: Checked| found.find("mid/bottom/A", "plate-thickness").unwrap().citation();
    assert_eq!(cited(tanker(&[])), "CSR-H 6/4/1.1");
    assert_eq!(cited(checked(&[("2010-01-01", "2015-06-30")])), "CSR-OT 8/2.2.2");
}

#[test]
fn corrosion_follows_both_faces() {
    let found = tanker(&[("to z 15.2", "to z 12")]);
    for (member, addition) in [
        ("bottom/A", 3.0),
        ("side/L", 3.0),
        // 1.5 between the draughts, and 1.2 in the tank.
        ("side/Q", 3.5),
        ("deck/D", 4.0),
        ("inner_bottom/A", 4.0),
        ("centre/A", 2.5),
        ("centre/T", 4.0),
        // At 14.8 m and 15.6 m, with the top zone from 15 m.
        ("centre/CL.16", 2.5),
        ("centre/CL.17", 4.0),
    ] {
        assert_eq!(found.addition(&format!("mid/{member}")), addition, "{member}");
    }
    let heated = tanker(&[("cargo_oil", "cargo_oil\n  heated = true")]);
    assert_eq!(["mid/inner_bottom/A", "mid/inner_bottom/TL.1"].map(|member| heated.addition(member)), [4.5, 3.5]);
}

#[test]
fn minimum_thicknesses_follow_the_length_and_the_region() {
    let required =
        |found: &Checked, member: &str| found.verdict(&format!("mid/{member}"), "minimum-thickness").required;
    let found = tanker(&[]);
    for (member, net, addition) in [
        ("bottom/K", 7.5 + 6.0, 3.0),
        ("bottom/A", 5.5 + 6.0, 3.0),
        ("deck/D", 4.5 + 4.0, 4.0),
        ("inner_bottom/A", 5.5 + 6.0, 4.0),
        ("girder/W", 5.5 + 5.0, 3.0),
        ("bottom/BL.1", 3.5 + 3.0, 3.0),
    ] {
        assert_eq!(required(&found, member), net + addition, "{member}");
    }
    let at_the_ends = |x| required(&tanker(&[("content = cargo_oil", "content = void"), ("x = 100", x)]), "bottom/A");
    assert_eq!([at_the_ends("x = 105"), at_the_ends("x = 95")], [6.5 + 6.0 + 3.0, 7.0 + 6.0 + 3.0]);
}

#[test]
fn a_web_follows_the_plating_that_it_stands_on() {
    let found = tanker(&[HIGH_VALVE, ("strake A = 18 AH32\n    stiffeners TL", "strake A = 30 A\n    stiffeners TL")]);
    let t_p = found.step("mid/inner_bottom/TL.17", "minimum-thickness", "t");
    assert!(t_p > 17.0, "{t_p}");
    assert_close(found.step("mid/inner_bottom/TL.17", "minimum-thickness", "t_min"), 0.4 * t_p);
    assert_eq!(found.verdict("mid/bottom/BL.5", "web-thickness-limit").required, 2.0 * (16.0 - 3.0) + 3.0);
}

#[test]
fn a_plate_under_the_relief_valve_takes_the_harbour_moment() {
    let found = tanker(&[HIGH_VALVE, IN_HARBOUR]);
    let (member, P) = ("mid/centre/T", RHO_G * (18.0 - 14.0) + 200.0);
    assert_eq!(found.verdict(member, "plate-thickness").case.unwrap().set, "OT-3");
    let C_a = 0.9 - 0.5 * found.stress(3e6, 14.0) / 315.0;
    assert!(C_a < 0.8);
    assert_close(found.step(member, "plate-thickness", "t"), 0.0158 * 800.0 * (P / (C_a * 315.0)).sqrt());
}

#[test]
fn a_stiffener_under_the_relief_valve_takes_the_moment_that_adds() {
    let found = tanker(&[HIGH_VALVE, IN_HARBOUR]);
    // At z 2.8 the cargo presses on the plate's side, so hogging adds compression at the flange.
    let (member, P) = ("mid/inner_side/IL.1", RHO_G * (18.0 - 2.8) + 200.0);
    let (verdict, C_s) = (found.verdict(member, "stiffener-modulus"), 0.85 + found.stress(3e6, 2.8) / 315.0);
    assert_eq!(verdict.case.unwrap().set, "OT-3");
    assert_close(verdict.required, P * 800.0 * 16.0 / (12.0 * C_s * 315.0));
    let step = |symbol| found.step(member, "stiffener-shear", symbol);
    assert_close(step("t_w"), 0.5 * step("P_in") * 800.0 * 3.6 / ((340.0 + 13.0) * step("C_t") * 315.0 / 3f64.sqrt()));
}

#[test]
fn ballast_exchange_flows_through_the_air_pipe_unless_it_is_sequential() {
    let with = |exchange: &str| {
        let found = tanker(&[("content = ballast", &format!("content = ballast\n  exchange = {exchange}"))]);
        found.verdict("mid/girder/GL.1", "stiffener-modulus")
    };
    assert_eq!(with("flow_through").case.unwrap().set, "WB-2");
    assert!(with("flow_through").required > with("sequential").required);
}

#[test]
fn a_dry_space_is_flooded_to_the_deck() {
    let dry = [("content = ballast", "content = void"), ("content = cargo_oil", "content = void")];
    let found = tanker(&dry);
    let member = "mid/inner_bottom/A";
    assert_eq!(found.verdict(member, "plate-thickness").case.unwrap().load, "flooding");
    assert_close(found.step(member, "plate-thickness", "P_fs"), RHO_G * 16.0);
    assert_eq!(found.step(member, "plate-thickness", "chi"), 1.15);
    let unbounded = tanker(&[("content = ballast\n  extent = 90 .. 110", "content = void")]);
    assert_eq!(unbounded.find(member, "plate-thickness").unwrap().gap().unwrap().cause, Cause::MissingInput);
}

#[test]
fn the_hull_girder_takes_the_heading_factor() {
    let found = tanker(&[]);
    assert_close(
        found.verdict("mid/deck", "hull-girder-modulus").required,
        (STILL_HOGGING + 1.05 * WAVE_HOGGING) * 0.78 / 190.0 / 1000.0,
    );
    assert_close(found.verdict("mid", "hull-girder-inertia").required, 2.7 * 9.75 * 8e6 * 32.0 * 1.5e-8);
    let in_harbour = tanker(&[("compartment cargo", "still_water, harbour_sagging 3000000\ncompartment cargo")]);
    assert_close(in_harbour.verdict("mid/keel", "hull-girder-modulus").required, 3000.0 * 0.78 / 143.0);
}

#[test]
fn shear_takes_the_least_still_water_force_and_a_stand_in_only_warns() {
    let found = tanker(&[]);
    let Q = 0.4 * RHO_G * 32.0 * 20.0 * 12.0 + 1.05 * 0.52 * 0.7 * 9.75 * 200.0 * 32.0 * 0.8;
    assert_close(found.step("mid/side/Q", "hull-girder-shear", "Q"), Q);
    assert_close(found.verdict("mid/side/Q", "hull-girder-shear").offered, 120.0 / 0.78);
    let basis = |found: &Checked| found.find("mid/centre/A", "hull-girder-shear").unwrap().basis;
    assert_eq!(basis(&found), Basis::Envelope);
    let overloaded = tanker(&[("compartment cargo", "still_water, shear 400000\ncompartment cargo")]);
    assert_eq!(
        (overloaded.status("mid/centre/A", "hull-girder-shear"), basis(&overloaded)),
        (Status::Fail, Basis::Unconfirmed)
    );
}

#[test]
fn keel_bilge_sheer_strake_and_stringer_follow_their_neighbours() {
    let found = tanker(&[("strake A = 16 AH32\n", "strake A = 19 AH32\n"), ("Q = 16", "Q = 21"), ("D = 20", "D = 22")]);
    // The neighbour's net thickness, and the member's own corrosion addition.
    for (member, required) in [("bottom/K", 19.0), ("bilge/B", 19.0), ("deck/S", 22.0)] {
        assert_eq!(found.verdict(&format!("mid/{member}"), "adjoining-thickness").required, required, "{member}");
    }
    assert_eq!(found.verdict("mid/side/S", "adjoining-thickness").required, 21.0 - 3.5 + 3.5);
    assert!(found.find("mid/bottom/A", "adjoining-thickness").is_none());
}

/// A bottom longitudinal whose net properties were worked out apart from this code.
#[test]
fn a_tee_matches_the_worked_values() {
    let found = tanker(&[
        ("web_frame_spacing = 4", "web_frame_spacing = 5.1"),
        ("strake A = 16 AH32\n", "strake A = 20 AH32\n"),
        (
            "T 400x12+150x20 AH32, from y 0.8, to y 14.4, every 800",
            "T 600x12+200x25 AH32, from y 0.8, to y 14.5, every 910",
        ),
    ]);
    let member = "mid/bottom/BL.8";
    assert_eq!(found.verdict(member, "stiffener-modulus").offered.round(), 3491.0);
    assert_eq!(
        ["d_shr", "l_shr"].map(|symbol| (found.step(member, "stiffener-shear", symbol) * 1e3).round()),
        [642e3, 4645.0]
    );
    // Of 9.31 mm for the web and 9.50 for the flange, only the web falls short.
    assert_eq!((found.step(member, "slenderness", "t") * 100.0).round(), 931.0);
    assert_eq!(found.status(member, "slenderness"), Status::Fail);
    assert_eq!((found.step("mid/bottom/A", "slenderness", "t") * 100.0).round(), 1054.0);
}

#[test]
fn steel_classes_fall_toward_the_ends() {
    let grade = |x: &'static str| {
        let found = tanker(&[
            ("x = 100", x),
            ("90 .. 110", "10 .. 110"),
            ("90 .. 110", "10 .. 110"),
            ("B = 18 AH32", "B = 32 A"),
            ("A = 16 AH32\n", "A = 32 A\n"),
        ]);
        ["mid/bilge/B", "mid/bottom/A"].map(|member| found.verdict(member, "steel-grade").words.unwrap()[0])
    };
    assert_eq!(
        ["x = 100", "x = 50", "x = 20"].map(grade),
        [["grade E", "grade D"], ["grade D", "grade A"], ["grade B", "grade A"]]
    );
}

#[test]
fn every_calculation_gives_the_verdict_that_was_reported() {
    let found = tanker(&[("x = 100", "extent = 90 .. 110")]);
    for (name, check) in
        found.checks.iter().filter(|(name, check)| name.starts_with("mid") && check.rule.pace == Pace::Quick)
    {
        let Explanation { check: explained, steps } = found.explain(name, check.rule.id);
        assert!(steps.iter().all(|step| step.substituted.is_none() || !step.clause.is_empty()), "{steps:#?}");
        let figures = |check: &Check| (check.verdict().map(|verdict| (verdict.utilisation, verdict.case)), check.basis);
        assert_eq!(figures(&explained), figures(check), "{name} {}", check.rule.id);
        assert!(check.basis <= check.rule.basis, "{name} {}", check.rule.id);
    }
}

#[test]
fn a_stiffened_bilge_needs_the_lesser_of_the_flat_and_the_curved_thickness() {
    let close = "strake B = 18 AH32\n stiffeners GB = HP 340x14 AH32, from 0.2, count 9, every 220";
    let clause = |found: Checked| found.find("mid/bilge/B", "plate-thickness").unwrap().citation();
    assert_eq!(clause(tanker(&[])), "CSR-H 6/4/2.2");
    assert_eq!(clause(tanker(&[("strake B = 18 AH32", close)])), "CSR-H 6/4/1.1");
}
