//! Yield, the agreement of model and design, and an outside program's buckling results.

use crate::corrugations::{lengthwise, on_stools};
use crate::design::*;

const FLOOR: &str = "floor F = 16 AH36, tank centre";

/// One element of the statement `E`.
fn element(on: &str, row: &str) -> String {
    format!("elements E, on {on} {{; stress 1, {row}; }}")
}

fn limit(design: Design, on: &str, patch: &str, case: &str) -> f64 {
    let design = design.modelled(&element(on, &format!("case {case}, sx 1, sy 0, txy 0")));
    design.check(&format!("M/E.{patch}"), "fe-yield").verdict().required
}

#[test]
fn the_von_mises_stress_is_of_the_membrane_stresses() {
    // 100^2 + 100 * 50 + 50^2 + 3 * 50^2 = 25000
    let stress = 25_000f64.sqrt();
    let surfaces = "sx_top 150, sy_top -20, txy_top 70, sx_bottom 50, sy_bottom -80, txy_bottom 30";
    for row in ["sx 100, sy -50, txy 50", surfaces] {
        two_bulkheads("")
            .modelled(&element("deck", &format!("case sea, {row}")))
            .check("M/E.A", "fe-yield")
            .offers(stress);
    }
    let top_alone = two_bulkheads("").modelled(&element("deck", "case sea, sx_top 9, sy_top 0, txy_top 0"));
    assert!(top_alone.check("M/E.A", "fe-yield").reason().contains("only one surface"));
}

#[test]
fn each_kind_of_member_has_its_row_of_table_9_2_1() {
    for (on, patch, shares) in [
        ("centre_girder", "A", [1.0, 0.8]),
        ("deck", "A", [0.9, 0.72]),
        ("hopper", "A", [0.9, 0.72]),
        ("wall", "W", [0.9, 0.72]),
        ("bottom", "A", [0.8, 0.64]),
        ("inner_bottom", "A", [0.8, 0.64]),
    ] {
        // No statement names `port`, so it is static.
        assert_eq!(
            ["sea", "port"].map(|case| limit(two_bulkheads(""), on, patch, case)),
            shares.map(|share| share * 315.0),
            "{on}"
        );
    }
    assert_eq!(limit(two_bulkheads(FLOOR), "F", "F", "sea"), 355.0);
    assert_eq!(limit(two_bulkheads(FLOOR), "F, tight true", "F", "sea"), 0.9 * 355.0);
    assert_eq!(limit(centreline(&on_stools()), "\"C/A\"", "A", "sea"), 0.8 * 315.0);
    assert_eq!(limit(lengthwise(), "wall", "W", "sea"), 0.9 * 315.0);
}

#[test]
fn the_notes_of_table_9_2_1_change_the_limit() {
    let knuckle = |case| limit(two_bulkheads(FLOOR), "F, concentration true", "F", case);
    assert_eq!([knuckle("sea"), knuckle("port")], [315.0, 0.8 * 355.0]);
    assert_eq!(limit(two_bulkheads(FLOOR), "F, under_corrugation true", "F", "sea"), 0.9 * 355.0);
    let no_stool =
        "bulkhead C {; closes = centre; strake A = 30 AH32; corrugation, flange 1000, web 1300, depth 1200; }";
    assert_eq!(limit(two_bulkheads(no_stool), "C", "A", "sea"), 0.8 * 0.9 * 315.0);
    for (on, patch, share) in [("wall", "W", 1.0), ("inner_side", "A", 0.9)] {
        let design = two_bulkheads("").modelled(&element(on, "case sea, sx 1, sy 0, txy 0"));
        design
            .changing("loads dynamic", "loads dynamic, alike_sides true")
            .check(&format!("M/E.{patch}"), "fe-yield")
            .requires(share * 315.0);
    }
}

#[test]
fn the_worst_row_is_that_with_the_highest_share_of_its_own_limit() {
    let rows = "stress 1, case sea, sx 270, sy 0, txy 0; stress 1, case port, sx -220, sy 0, txy 0";
    let design = two_bulkheads("").modelled(&format!("elements E, on deck {{; {rows}; }}"));
    let (check, checker) = (design.check("M/E.A", "fe-yield"), design.checker());
    check.offers(220.0).requires(226.8);
    assert_eq!(check.record().place(Some(&checker.section)).unwrap(), "at element 1 in load case port");
}

#[test]
fn a_rod_takes_its_axial_stress() {
    let design = two_bulkheads("cross_tie X = T 1400x16+600x30 AH32, tank centre, height 12");
    design.modelled(&element("X", "case sea, axial -200")).check("M/E.X", "fe-yield").offers(200.0).requires(315.0);
}

#[test]
fn a_fine_mesh_has_the_limits_of_table_9_2_3() {
    for (weld, case, allowed) in [
        (true, "sea", 1.5 / 0.78),
        (false, "sea", 1.7 / 0.78),
        (true, "port", 1.2 / 0.72),
        (false, "port", 1.36 / 0.72),
    ] {
        let rows =
            element(&format!("F, at_weld {weld}"), &format!("case {case}, sx 400, sy 0, txy 0, length 50, breadth 51"));
        let design = two_bulkheads(FLOOR).modelled(&format!("mesh = fine; {rows}"));
        design.check("M/E.F", "fine-mesh-yield").requires(235.0 * allowed).offers(400.0);
        assert!(!design.check("M/E.F", "fine-mesh-size").offers(51.0).passes());
        assert!(design.find("M/E.F", "fe-yield").is_none());
    }
}

#[test]
fn the_model_must_have_the_designs_net_thickness() {
    let t_corr = two_bulkheads("").corrosion("deck/A");
    let with = |mesh: &str, t: f64, stress: f64| {
        two_bulkheads("").modelled(&format!(
            "mesh = {mesh}; {}",
            element("deck", &format!("case sea, sx {stress}, sy 0, txy 0, thickness {t}"))
        ))
    };
    let net50 = 16.0 - t_corr / 2.0;
    assert!(with("coarse", net50 + 0.05, 100.0).check("M/E.A", "fe-thickness").passes());
    assert!(with("fine", 16.0 - t_corr, 100.0).check("M/E.A", "fe-thickness").passes());
    assert!(!with("fine", net50, 100.0).check("M/E.A", "fe-thickness").passes());

    let stouter = with("coarse", net50 + 0.5, 100.0);
    assert!(!stouter.check("M/E.A", "fe-thickness").requires(net50).offers(net50 + 0.5).passes());
    assert!(stouter.check("M/E.A", "fe-yield").reason().contains("too low"));
    assert!(
        stouter
            .changing("sign =", "allow \"fe-thickness\", because \"agreed\"; sign =")
            .check("M/E.A", "fe-yield")
            .passes()
    );

    let lighter = with("coarse", net50 - 3.0, 290.0);
    assert!(lighter.check("M/E.A", "fe-thickness").reason().contains("run the model again"));
    assert!(!lighter.check("M/E.A", "fe-yield").offers(290.0).passes());
}

#[test]
fn only_an_element_across_a_seam_may_have_its_neighbours_thickness() {
    let two_strakes =
        || two_bulkheads("").changing("strake W = 16 AH32", "strake V = 20 AH32, to z 10; strake W = 16 AH32");
    let mean = 18.0 - two_strakes().corrosion("wall/W") / 2.0;
    let at = |z: f64| {
        two_strakes().modelled(&element(
            "wall",
            &format!("case sea, y -10, z {z}, length 800, sx 1, sy 0, txy 0, thickness {mean}"),
        ))
    };
    assert!(at(10.3).check("M/E.W", "fe-thickness").passes());
    assert!(!at(10.5).check("M/E.W", "fe-thickness").passes());
    assert!(at(10.5).find("M/E.V", "fe-yield").is_none());
}

#[test]
fn a_face_plates_rod_must_have_its_net50_area() {
    let tie = || two_bulkheads("cross_tie X = T 1400x16+600x30 AH32, tank centre, height 12");
    let with = |area: f64| {
        tie().modelled(&element("X", &format!("case sea, axial 1, section_area {area}"))).check("M/E.X", "fe-thickness")
    };
    // A face plate in a cargo tank has 1.4 + 1.4 mm of wastage, rounded up to 3, and 0.5 mm in reserve.
    assert!(with(600.0 * 28.25).passes());
    assert!(!with(600.0 * 30.0).requires(600.0 * 28.25).passes());
}

#[test]
fn another_buckling_programs_limit_is_scaled_by_its_least_ratio() {
    let with = |program: &str, case| {
        two_bulkheads("")
            .modelled(&format!("{program}; {}", element("deck", &format!("case {case}, buckling 0.75"))))
            .check("M/E.A", "fe-buckling")
    };
    with("buckling_program, is_reference true", "sea").requires(1.0).offers(0.75);
    let other = "buckling_program {; test_case 1, reference 0.8, found 0.84; test_case 2, reference 0.5, found 0.45; }";
    assert!(with(other, "sea").requires(0.9).passes());
    assert!(!with(other, "port").requires(0.72).passes());
    assert!(with("", "sea").reason().contains("needs a `buckling_program`"));
    let partly = with(other, "port, sx 1, sy 0, txy 0; stress 1, case sea");
    assert!(partly.reason().contains("no `buckling` utilisation in load case port"));
}

#[test]
fn plating_with_no_utilisation_is_told_its_row_of_table_d_5_1() {
    let girder = "panel outer, role girder, path (20, 0) -> (20, 2) {; strake A = 14 A; }";
    for (on, patch, words) in [
        ("deck", "A", "a stiffened panel by method 1"),
        ("outer", "A", "a stiffened panel by method 1"),
        ("centre_girder", "A", "a stiffened panel by method 2"),
        ("F", "F", "a stiffened panel by method 2"),
        ("D", "D", "an unstiffened panel by method 2"),
    ] {
        let design =
            two_bulkheads(&format!("{FLOOR}; {girder}; deck_transverse D = T 2600x14+500x30 AH32, tank centre"));
        let check =
            design.modelled(&element(on, "case sea, sx 1, sy 0, txy 0")).check(&format!("M/E.{patch}"), "fe-buckling");
        assert!(check.reason().contains(words), "{on}: {}", check.reason());
    }
}

#[test]
fn a_cure_thickens_the_part_of_the_profile_that_fails() {
    let thickest = |row: &str| {
        let tie = two_bulkheads("cross_tie X = T 1400x16+600x30 AH32, tank centre, height 12");
        let design = tie.modelled(&element("X", &format!("case sea, {row}")));
        let cures = design.checker().fe_cures(design.check("M/E.X", "fe-yield").record());
        cures.last().unwrap().0.size.to_string()
    };
    // The stress is just under 1.2 times the limit: 6 mm more on the flange, or 3.2 mm, rounded up, on the web.
    assert_eq!(thickest("axial -377.9"), "T 1400x16+600x36");
    assert_eq!(thickest("sx -377.9, sy 0, txy 0"), "T 1400x19.5+600x30");
}
