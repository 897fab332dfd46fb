//! Extents, still water by station, tapering and coverage.

use crate::*;

#[test]
fn a_section_with_an_extent_is_as_bad_as_its_worse_end() {
    let [whole, aft, forward, middle] =
        ["extent = 90 .. 110", "x = 90", "x = 110", "x = 100"].map(|place| checked(&[("x = 100", place)]));
    let mut worse_than_mid_tank = 0;
    for (name, check) in whole.checks.iter().filter(|(_, check)| check.verdict().is_some()) {
        let at = |found: &Checked| found.verdict(name, check.rule.id).utilisation;
        assert_close(at(&whole), at(&aft).max(at(&forward)));
        worse_than_mid_tank += usize::from(middle.find(name, check.rule.id).is_some() && at(&whole) > at(&middle));
    }
    assert!(worse_than_mid_tank > 10);
}

#[test]
fn stated_moments_run_linearly_between_stations() {
    let table = "still_water, x 80, hogging 2000 MNm\nstill_water, x 160, hogging 1600 MNm\nsection mid";
    assert_close(checked(&[("section mid", table)]).step("mid/bottom/A", "plate-buckling", "M_sw_hog"), 1.9e6);
}

#[test]
fn a_table_that_dips_under_the_minimum_between_stations_fails() {
    // Both stations meet the minimum, but the line between them cuts its corner at 0.3 L.
    let found = checked(&[(
        "section mid",
        "still_water, x 20, hogging 200 MNm\nstill_water, x 100, hogging 1310 MNm\nsection mid",
    )]);
    let verdict = found.verdict("ship/still_water.1", "still-water-moment");
    assert_eq!((verdict.case.unwrap().x, verdict.offered, verdict.passes()), (Some(60.0), 755_000.0, false));
}

/// A tank from 0.1 L to 0.2 L, whose section is based on the midship one.
fn aft(particulars: &str, body: &str) -> Checked {
    let tanks =
        "compartment slop, content cargo_oil, extent 20 .. 40\ncompartment wing, content ballast, extent 20 .. 40\n";
    let section = format!(
        "section aft, based_on mid, x 30 {{\n remove cargo\n remove ballast\n space slop = (5, 10)\n space wing = (15, 10)\n{body}\n}}\n"
    );
    let (found, problems) =
        check(&(edited(&[("speed = 15", &format!("speed = 15\n{particulars}"))]) + tanks + &section));
    assert_eq!(problems, [""; 0]);
    found
}

#[test]
fn the_taper_is_a_straight_line_read_at_the_middle_of_the_plate() {
    let body = "panel side {\n end_thickness = 8\n strake L = 12 AH32, extent 25 .. 45\n strake Q = 12 AH32\n strake S = 12 AH32, end_thickness 30\n}";
    let found = aft("aft_peak_bulkhead = 10", body);
    let t_m = |strake: &str| found.step(&format!("aft/side/{strake}"), "tapering", "t_m");
    // Amidships, pressure governs this strake; shear and sloshing are left out.
    assert_eq!(t_m("L"), found.verdict("mid/side/L", "plate-thickness").required - 3.0);
    assert_close(found.step("aft/side/L", "tapering", "t_int"), 8.0 + (t_m("L") - 8.0) * (35.0 - 10.0) / (60.0 - 10.0));
    assert_close(found.step("aft/side/Q", "tapering", "t_int"), 8.0 + (t_m("Q") - 8.0) * (30.0 - 10.0) / (60.0 - 10.0));
    assert_eq!(found.step("aft/side/S", "tapering", "t_int"), t_m("S"));
    assert!(found.find("mid/side/L", "tapering").is_none() && found.find("aft/centre/A", "tapering").is_none());
}

#[test]
fn a_thinned_strake_asks_for_what_its_taper_needs() {
    let reason = |particulars, body| {
        aft(particulars, body).find("aft/side/L", "tapering").unwrap().gap().map(|gap| gap.reason.to_string())
    };
    assert_eq!(reason("", "panel side {\n strake L = 25 AH32\n}"), None);
    assert_eq!(reason("", "panel side {\n strake L = 10 AH32\n}").unwrap(), "panel `side` needs `end_thickness`");
    assert_eq!(
        reason("", "panel side {\n strake L = 10 AH32, end_thickness 8\n}").unwrap(),
        "ship `Box` needs `aft_peak_bulkhead`"
    );
}

#[test]
fn the_midship_minima_stop_at_the_midship_region() {
    let found = aft("", "");
    assert!(found.find("aft", "hull-girder-inertia").is_none());
    assert!(
        found.verdict("aft/deck", "hull-girder-modulus").required
            < 0.7 * found.verdict("mid/deck", "hull-girder-modulus").required
    );
}

#[test]
fn a_plate_is_no_shorter_than_it_is_wide() {
    let found = checked(&[("K = 18 AH32,", "K = 18 AH32, extent 99 .. 102,")]);
    assert_close(found.verdict("mid/bottom/K", "strake-length").utilisation, 3.2 / 3.0);
}

#[test]
fn what_is_not_described_is_listed() {
    let reason = |edits: &[(&str, &str)]| {
        checked(edits).find("ship/cargo", "coverage").unwrap().gap().unwrap().reason.to_string()
    };
    assert!(
        reason(&[("x = 100", "extent = 95 .. 105")])
            .contains("over x 90 to 95; no section has an `extent` over x 105 to 110; no `bulkhead`, `floor`")
    );
    assert!(!reason(&[("x = 100", "extent = 90 .. 110\n  floor F = 14 A, tank cargo")]).contains(['9']));
    assert!(!reason(&[("x = 100", "x = 100\n  floor F = 14 A, tank cargo")]).contains("`floor`"));
}

#[test]
fn the_midship_region_includes_its_ends() {
    let has_inertia_check = |x: f64| {
        let tanks = ("extent = 90 .. 110", "extent = 50 .. 150");
        checked(&[tanks, tanks, ("x = 100", &format!("x = {x}"))]).find("mid", "hull-girder-inertia").is_some()
    };
    assert_eq!([59.99, 60.0, 140.0, 140.01].map(has_inertia_check), [false, true, true, false]);
}
