//! Fatigue in the editor, and the interpretations that hovers list.

use crate::design::*;

fn with(lines: &str) -> Design {
    tanker(&[("  web_frame_spacing", &format!("  {lines}\n  web_frame_spacing"))])
}

#[track_caller]
fn assert_holds(hover: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(hover.contains(part), "no `{part}` in:\n{hover}"));
}

#[test]
fn a_connection_shows_the_worst_longitudinal_that_has_it() {
    let hover = with("frame_connection = 1").hover("frame_connection = 1|");
    assert_holds(&hover, &["**Fails**", "a fatigue life", "DM_full", "on curve F2", "**CI-T2**"]);
}

#[test]
fn a_larger_profile_cures_a_short_life() {
    let design = tanker(&[("role = side", "role = side\n    frame_connection = 1")]);
    let short = |design: &Design| design.diagnostics.iter().filter(|found| found.code == "stiffener-fatigue").count();
    assert!(short(&design) > 0);
    assert!(short(&design.applied(&design.preferred("stiffeners SL"))) < short(&design));
}

#[test]
fn a_hot_spot_shows_its_life_and_the_answers_on_its_clause() {
    let readings = "reading = full_load, near 260, far 220\nreading = normal_ballast, near 100, far 90";
    let design = with(&format!("hot_spot knuckle, plate \"inner_bottom/T\", weld_toe 12 {{\n{readings}\n}}"));
    let hover = design.hover("hot_spot |knuckle");
    assert_holds(&hover, &["**Fails**", "T_life", "on curve D", "**Answer 185**", "**Answer 1097**"]);
    assert!(!hover.contains("Amendment"));
}
