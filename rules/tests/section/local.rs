//! Plating and stiffeners.

use crate::*;

const RHO_G: f64 = 1.025 * 9.81;
/// Makes the cargo tank's static set govern.
const HIGH_VALVE: (&str, &str) = ("cargo_oil", "cargo_oil\n  valve_pressure = 200");

#[test]
fn minimum_thicknesses_follow_the_length() {
    let found = checked(&[]);
    // Net, rounded to 0.5 mm, and then the corrosion addition.
    let expected = [
        ("bottom/K", 12.5 + 3.0),
        ("bottom/A", 10.5 + 3.0),
        ("deck/D", 8.5 + 4.0),
        ("centre/A", 8.5 + 2.5),
        ("girder/W", 10.5 + 3.0),
        ("bottom/BL.1", 6.5 + 3.0),
    ];
    for (member, required) in expected {
        assert_eq!(found.verdict(&format!("mid/{member}"), "minimum-thickness").required, required, "{member}");
    }
}

#[test]
fn a_ballast_tank_is_tested_to_its_air_pipe_and_flows_through_it() {
    let found = checked(&[("content = ballast", "content = ballast\n  air_pipe = 30\n  exchange = sequential")]);
    let verdict = found.verdict("mid/girder/W", "plate-thickness");
    assert_eq!(verdict.case.unwrap().set, "6");
    assert_close(found.step("mid/girder/W", "plate-thickness", "P_in"), RHO_G * (18.0 + 30.0) + 25.0);
    let at_sea = |exchange: &str| {
        checked(&[("content = ballast", &format!("content = ballast\n  exchange = {exchange}"))])
            .verdict("mid/inner_side/IL.19", "stiffener-modulus")
            .required
    };
    assert!(at_sea("flow_through") > at_sea("sequential"));
}

#[test]
fn a_stiffener_carries_its_pressure_in_bending_and_shear() {
    let (found, member) = (checked(&[HIGH_VALVE]), "mid/centre/CL.8");
    // At z 8.4, close to the neutral axis, so C_s has its cap. The net web is 9.5 thick, and the plate 13.5.
    let P = RHO_G * (18.0 - 8.4) + 200.0;
    assert_close(found.verdict(member, "stiffener-modulus").required, P * 800.0 * 16.0 / (12.0 * 0.75 * 315.0));
    assert_close(
        found.step(member, "stiffener-shear", "t_w_net"),
        0.5 * P * 800.0 * 3.6 / (433.5 * 0.75 * 315.0 / 3f64.sqrt()),
    );
    // From the plate's outer face: plate 800 x 13.5, web 402.5 x 9.5, flange 147.5 x 17.5.
    let parts = [(800.0, 13.5, 6.75), (9.5, 402.5, 214.75), (147.5, 17.5, 424.75)];
    let sum = |term: &dyn Fn(f64, f64, f64) -> f64| parts.iter().map(|&(b, h, z)| term(b, h, z)).sum::<f64>();
    let axis = sum(&|b, h, z| b * h * z) / sum(&|b, h, _| b * h);
    assert_close(
        found.verdict(member, "stiffener-modulus").offered,
        sum(&|b, h, z| b * h * (h * h / 12.0 + (z - axis).powi(2))) / (433.5 - axis) / 1e3,
    );
}

#[test]
fn stated_spans_and_ends_change_the_demand_in_proportion() {
    let required = |extra: &str| {
        let edit = format!("CL = T 400x12+150x20 AH32{extra},");
        checked(&[HIGH_VALVE, ("CL = T 400x12+150x20 AH32,", &edit)])
            .verdict("mid/centre/CL.8", "stiffener-modulus")
            .required
    };
    assert_close(required(", span 3") / required(""), 9.0 / 16.0);
    assert_close(required(", ends pinned") / required(""), 12.0 / 8.0);
}

#[test]
fn a_stiffeners_steel_counts_up_to_a_limit_over_its_plates() {
    let found = checked(&[(
        "A = 16 AH32, to z 14\n    strake T = 15 AH32\n    stiffeners CL = T 400x12+150x20 AH32",
        "A = 16 A, to z 14\n    strake T = 15 A\n    stiffeners CL = T 400x12+150x20 AH40",
    )]);
    assert_close(found.step("mid/centre/CL.8", "stiffener-modulus", "sig_yd"), 1.35 * 235.0);
}

#[test]
fn a_group_shares_its_requirement_only_on_request() {
    let row = |edits: &[(&str, &str)]| {
        let found = checked(edits);
        (1..=19)
            .map(|number| found.verdict(&format!("mid/centre/CL.{number}"), "stiffener-modulus").required)
            .collect::<Vec<_>>()
    };
    let (alone, grouped) =
        (row(&[]), row(&[("CL = T 400x12+150x20 AH32,", "CL = T 400x12+150x20 AH32, grouped true,")]));
    let (mean, most) = (alone.iter().sum::<f64>() / 19.0, alone.iter().copied().fold(0.0, f64::max));
    assert_close(grouped.into_iter().fold(0.0, f64::max), mean.max(0.9 * most));
}

#[test]
fn vertical_frames_take_the_factors_of_vertical_stiffeners() {
    let found = checked(&[
        HIGH_VALVE,
        (
            "stiffeners CL = T 400x12+150x20 AH32, from z 2.8, to z 17.2, every 800",
            "frames V = T 900x14+250x25 AH32, every 700",
        ),
    ]);
    assert_close(
        found.verdict("mid/centre/V.1", "stiffener-modulus").required,
        (RHO_G * 8.0 + 200.0) * 700.0 * 256.0 / (10.0 * 0.75 * 315.0),
    );
    assert_close(found.step("mid/centre/V.1", "stiffener-shear", "f_shr"), 0.7);
    // Between frames the plate is 700 wide, is loaded at the strake's own lower edge, and takes the whole hull girder stress.
    let step = |symbol| found.step("mid/centre/T", "plate-thickness", symbol);
    assert_close(
        step("t_net"),
        0.0158 * 700.0 * ((RHO_G * 4.0 + 200.0) / ((0.9 - step("sig_hg").abs() / 315.0) * 315.0)).sqrt(),
    );
}

#[test]
fn the_bilge_counts_the_flats_beside_it() {
    let found = checked(&[]);
    let step = |symbol| found.step("mid/bilge/B", "plate-thickness", symbol);
    assert_close(step("r"), 1400.0 + 0.5 * (200.0 + 200.0));
    assert_close(step("t_net"), (1600.0f64.powi(2) * 4.0 * step("P_ex")).cbrt() / 100.0);
    assert_close(found.step("mid/bottom/BL.18", "stiffener-modulus", "s"), 800.0);
    let neighbours =
        ["bottom/A", "side/L"].map(|member| found.verdict(&format!("mid/{member}"), "plate-thickness").required);
    assert!(neighbours.contains(&found.verdict("mid/bilge/B", "adjoining-thickness").required));
    assert_eq!(found.status("mid/bilge/B", "plate-buckling"), Status::NotChecked);
    assert_close(found.verdict("mid/bilge/B", "bilge-support").utilisation, 200.0 / (800.0 / 3.0));
}

#[test]
fn thin_plating_may_reach_a_quarter_spacing_toward_the_bilge() {
    let found = checked(&[
        ("A = 16 AH32", "A = 13 AH32"),
        ("(0, 0) -> (14.6, 0)", "(0, 0) -> (14.65, 0)"),
        ("(14.6, 0) -> (16, 1.4)", "(14.65, 0) -> (16, 1.4)"),
    ]);
    assert_close(found.verdict("mid/bottom/A", "bilge-seam").utilisation, 250.0 / 200.0);
}

#[test]
fn the_quay_zone_runs_from_the_ballast_draught_to_above_the_deepest() {
    let found = checked(&[]);
    // From z 5.7 to z 15.
    let held = |[foot, head]: [&str; 2]| {
        let found = checked(&[("to z 4.8", foot), ("to z 15.2", head)]);
        ["L", "S"].map(|strake| found.find(&format!("mid/side/{strake}"), "quay-zone").is_some())
    };
    assert_eq!([["to z 5.7", "to z 15"], ["to z 5.75", "to z 14.95"]].map(held), [[false; 2], [true; 2]]);
    assert_close(
        found.step("mid/side/Q", "quay-zone", "t_net"),
        26.0 * 1.5 * (32.0 * 12.0 / 315f64.powi(2)).powf(0.25),
    );
}

#[test]
fn slenderness_limits_each_part() {
    let m = (315.0f64 / 235.0).sqrt();
    let t_net = |profile: &str| {
        checked(&[("CL = T 400x12+150x20", &format!("CL = {profile}"))]).step("mid/centre/CL.8", "slenderness", "t_net")
    };
    assert_close(t_net("T 600x11+200x30"), 600.0 / 75.0 * m);
    assert_close(t_net("T 400x12+300x14"), 150.0 / 12.0 * m);
    assert_close(t_net("L 400x12+156x14"), 150.0 / 12.0 * m);
    assert_close(t_net("FB 400x20"), 400.0 / 22.0 * m);
    assert_close(t_net("HP 430x14"), 430.0 / 41.0 * m);
    assert_close(checked(&[]).step("mid/centre/A", "slenderness", "t_net"), 800.0 / 100.0 * m);
    let verdict = |profile: &str| {
        checked(&[("CL = T 400x12+150x20", &format!("CL = {profile}"))]).verdict("mid/centre/CL.8", "slenderness")
    };
    assert_eq!(verdict("T 400x14+80x20").required, 100.0);
    // The net flat bar is 100 x 10, on 640 x 13.5 of plating.
    assert_close(verdict("FB 100x12.5").required, 1.43 * 16.0 * (10.0 + 86.4) * 315.0 / 235.0);
}

#[test]
fn steel_grades_follow_class_and_thickness() {
    let needs = |member: &str, edits: &[(&str, &str)]| {
        checked(edits).verdict(&format!("mid/{member}"), "steel-grade").words.unwrap()[0]
    };
    assert_eq!(needs("bottom/A", &[("A = 16 AH32", "A = 20 A")]), "grade A");
    assert_eq!(needs("bottom/A", &[("A = 16 AH32", "A = 20.5 A")]), "grade B");
    assert_eq!(needs("bottom/A", &[("A = 16 AH32", "A = 25.5 AH32")]), "DH32");
    assert_eq!(needs("deck/D", &[("D = 20 AH32", "D = 12 A")]), "grade B");
    for (member, old) in [("deck/C", "C = 20"), ("deck/S", "S = 20"), ("side/S", "S = 18"), ("bilge/B", "B = 18")] {
        assert_eq!(needs(member, &[(old, &format!("{} = 21", &old[..1]))]), "DH32", "{member}");
    }
    assert_eq!(needs("deck/D", &[("D = 20", "D = 21")]), "AH32");
    assert_eq!(needs("side/S", &[("length = 200", "length = 251")]), "EH32");
    for (breadth, grade) in [("breadth = 70", "AH32"), ("breadth = 71", "DH32")] {
        let edits = [("breadth = 32", breadth), ("role = bulkhead", "role = other"), ("C = 20", "C = 21")];
        assert_eq!(needs("deck/C", &edits), grade);
    }
    assert_eq!(checked(&[("A = 16 AH32", "A = 52 EH32")]).status("mid/bottom/A", "steel-grade"), Status::NotChecked);
}

#[test]
fn keel_and_class_iii_strakes_have_least_widths() {
    let found = checked(&[("to y 1.6", "to y 0.8"), ("S = 18 AH32", "S = 22 DH32"), ("to z 15.2", "to z 16.8")]);
    let sizes = |member, rule| {
        Some(found.verdict(member, rule)).map(|verdict| [verdict.required, verdict.offered.round()]).unwrap()
    };
    assert_eq!(
        [sizes("mid/bottom/K", "keel-width"), sizes("mid/side/S", "strake-width")],
        [[1800.0, 1600.0], [1800.0, 1200.0]]
    );
}
