//! CSR-OT's fatigue. The lives were worked out by a separate script, which sums the damage block by block.

use scantling_rules::{Basis, Cause};

use super::*;

const RULE: &str = "stiffener-fatigue";
const SECTION: &str = "web_frame_spacing = 4";
const ANGLES: (&str, &str) = ("SL = HP 340x14", "SL = L 350x12+125x20");

fn with(lines: &str, edits: &[(&str, &str)]) -> Checked {
    checked(&[&[(SECTION, &*format!("{SECTION}\n{lines}"))], edits].concat())
}

fn at_the_top(lines: &str) -> String {
    format!("{lines}\nsection mid")
}

#[track_caller]
fn assert_life(ship: &Checked, member: &str, years: f64) {
    let verdict = ship.verdict(member, if member.contains('.') { RULE } else { "hot-spot-fatigue" });
    assert!((verdict.offered / years - 1.0).abs() < 0.002, "{member} lasts {}, not {years}", verdict.offered);
    assert_eq!(verdict.passes(), years >= verdict.required);
}

#[test]
fn each_kind_of_plating_has_its_worked_life() {
    let ship = with("frame_connection = 1", &[ANGLES]);
    for (member, years) in [
        ("mid/bottom/BL.5", 16.96),
        ("mid/deck/DL.5", 27.82),
        ("mid/inner_bottom/TL.5", 32.51),
        ("mid/centre/CL.15", 145.83),
        ("mid/side/SL.12", 2.34),
    ] {
        assert_life(&ship, member, years);
    }
    assert_close(ship.step("mid/side/SL.12", RULE, "K_n"), 1.7713);
    assert_eq!(ship.find("mid/deck/DL.5", RULE).unwrap().basis, Basis::Unconfirmed);
}

#[test]
fn the_hull_girder_loses_a_quarter_of_its_corrosion_addition() {
    let ship = with("frame_connection = 1", &[]);
    let (gross, net50) = (ship.sections[0].section.gross_properties(), ship.sections[0].net50().unwrap());
    assert_close(ship.step("mid/deck/DL.5", RULE, "I_v"), (gross.inertia + net50.inertia) / 2.0);
}

#[test]
fn a_bulkhead_is_checked_at_the_end_of_the_tank_and_governs() {
    let ship = with("frame_connection = 1\nbulkhead_connection = 1", &[]);
    assert_life(&ship, "mid/bottom/BL.5", 10.8);
    assert_eq!(ship.verdict("mid/bottom/BL.5", RULE).case.unwrap().load, "at a bulkhead");
    // A quarter of the way from the centre girder to the side.
    assert_close(ship.step("mid/bottom/BL.5", RULE, "K_d"), (1.15 + 1.5) / 2.0);
    assert_close(ship.step("mid/inner_bottom/TL.5", RULE, "K_d"), 1.15);
    let steps = ship.explain("mid/side/SL.12", RULE).steps;
    let by_condition: Vec<f64> = steps.iter().filter(|step| step.symbol == "K_d").map(|step| step.value).collect();
    assert_close(by_condition[0], 1.3 - 0.15 * (10.4 - 9.0) / 9.0);
    assert_close(by_condition[1], 1.15);
}

#[test]
fn the_ships_service_changes_the_life() {
    let serving = |lines: &str| with("frame_connection = 1", &[("section mid", &at_the_top(lines))]);
    assert_life(&serving("still_water, full_load_moment -800 MNm, ballast_moment 1100 MNm"), "mid/bottom/BL.5", 24.98);
    assert_life(&serving("fatigue, design_draught 9"), "mid/bottom/BL.5", 16.78);
    let longer = serving("fatigue, design_life 40");
    assert_life(&longer, "mid/bottom/BL.5", 16.96);
    assert_eq!(longer.verdict("mid/bottom/BL.5", RULE).required, 40.0);
}

#[test]
fn the_curve_follows_the_table_and_its_notes() {
    let [E, F, F2, G] = [1.04e12, 0.63e12, 0.43e12, 0.25e12];
    // A tee on the bottom, a tee on the deck, and bulbs low and high on the side.
    let members = ["mid/bottom/BL.5", "mid/deck/DL.5", "mid/side/SL.12", "mid/side/SL.21"];
    for (connection, curves) in [
        ("1", [F2, F2, G, G]),
        ("1, attachment 150", [F, F, F2, F2]),
        ("3, attachment 151, clearance 8", [F2; 4]),
        ("4", [F2, F, G, F2]),
        ("5, attachment 100, clearance 8", [E; 4]),
        ("26, attachment 100, clearance 8", [F2, F, F2, F]),
        ("31", [F2, F, F2, F]),
        ("32", [E, F, E, E]),
    ] {
        let ship = with(&format!("frame_connection = {connection}"), &[]);
        assert_eq!(members.map(|member| ship.step(member, RULE, "K2")), curves, "{connection}");
    }
}

#[test]
fn brackets_shorten_the_span_and_move_the_toe() {
    let ship = with("frame_connection = 5, span 3.2, offset 320", &[]);
    let step = |symbol| ship.step("mid/bottom/BL.5", RULE, symbol);
    assert_close(step("sig_unit"), 800.0 * 3.2 * 3.2 * (0.06 - 0.6 + 1.0) / (12.0 * step("Z_net50")));
}

#[test]
fn the_factors_pass_from_zone_to_zone() {
    // At y 4, f1 of the bottom in ballast.
    let [midship, aft, forward] = [0.97 - 0.49 / 8.0, -0.2 / 8.0, 0.85 - 0.9 / 8.0];
    for (extent, next, x, f1) in [
        ("50 .. 70", "70 .. 90", "65", (midship + aft) / 2.0),
        ("50 .. 70", "70 .. 90", "55", aft),
        ("30 .. 50", "50 .. 70", "45", aft),
        ("155 .. 175", "135 .. 155", "157.5", 0.75 * midship + 0.25 * forward),
    ] {
        let next = at_the_top(&format!("compartment next, content cargo_oil, extent {next}"));
        let edits =
            [("90 .. 110", extent), ("90 .. 110", extent), ("x = 100", &format!("x = {x}")), ("section mid", &next)];
        assert_close(with("frame_connection = 1", &edits).step("mid/bottom/BL.5", RULE, "f1"), f1);
    }
}

#[test]
fn only_stated_connections_are_checked_and_the_innermost_counts() {
    assert!(checked(&[]).checks.iter().all(|(_, check)| check.rule.id != RULE));
    let edits = [
        ("role = deck", "role = deck\nframe_connection = 5"),
        ("at y 15", "at y 15 {\nframe_connection = 5, attachment 100\n}"),
    ];
    let ship = with("frame_connection = 1", &edits);
    let members = ["mid/bottom/BL.5", "mid/deck/DL.5", "mid/deck/DL.18"];
    assert_eq!(members.map(|member| ship.step(member, RULE, "K2")), [0.43e12, 0.63e12, 1.04e12]);
    assert!(ship.find("mid/girder/GL.1", RULE).is_none());
}

#[test]
fn what_the_method_does_not_cover_has_no_verdict() {
    let cause = |ship: Checked, member| ship.find(member, RULE).unwrap().gap().map(|gap| gap.cause);
    let edited = |edit| with("frame_connection = 1", &[edit]);
    assert_eq!(
        cause(edited(("tight = true", "tight = true\nframe_connection = 1")), "mid/girder/GL.1"),
        Some(Cause::NoMethod)
    );
    assert_eq!(cause(edited(("at y 15", "at y 15, ends pinned")), "mid/deck/DL.18"), Some(Cause::NoMethod));
    assert_eq!(
        cause(edited(("ballast\n  extent = 90 .. 110", "ballast")), "mid/bottom/BL.5"),
        Some(Cause::MissingInput)
    );
    let (ship, problems) = check(&TANKER.replace(SECTION, &format!("{SECTION}\nframe_connection = 5, span 4 t")));
    assert_eq!((cause(ship, "mid/bottom/BL.5"), problems.len()), (Some(Cause::Unreadable), 1));
}

#[test]
fn a_hot_spot_lies_half_a_thickness_beyond_the_weld_toe() {
    let knuckle = |weld_toe: u32| {
        let readings = "reading = full_load, near 205, far 165\nreading = normal_ballast, near 120, far 100, mean -60";
        with(&format!("hot_spot K, plate \"inner_bottom/A\", weld_toe {weld_toe} {{\n{readings}\n}}"), &[])
    };
    // The plate is 16 mm net50, so the centres lie at 8 and 24 mm and the hot spot at 20: ranges of 175 and 105.
    assert_life(&knuckle(12), "mid/K", 30.66);
    assert_close(knuckle(12).step("mid/K", "hot-spot-fatigue", "S_R"), 0.6 * 105.0);
    assert_close(knuckle(30).step("mid/K", "hot-spot-fatigue", "S"), 100.0);
}

#[test]
fn a_derived_section_inherits_connections_but_no_hot_spot() {
    let spot = "frame_connection = 1\nhot_spot K, plate \"inner_bottom/A\", weld_toe 12";
    let text = edited(&[(SECTION, &format!("{SECTION}\n{spot}"))]) + "section next, based_on mid, x 104\n";
    let (ship, _) = check(&text);
    assert!(ship.find("next/bottom/BL.5", RULE).is_some() && ship.find("next/K", "hot-spot-fatigue").is_none());
    assert_eq!(ship.status("mid/K", "hot-spot-fatigue"), Status::NotChecked);
}
