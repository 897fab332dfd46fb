//! Panels, strakes, stiffeners, bays and section properties.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Support;
use scantling_hull::model::{LongitudinalId, StrakeId};

use crate::*;

#[test]
fn a_plain_box_has_its_closed_form_properties() {
    let text = "ship {\n type = other\n depth = 10\n}\nsection box {\n panel all {\n role = other\n path = (0, 0) -> (5, 0) -> (5, 10) -> (0, 10)\n strake A = 25 A\n }\n}";
    let found = read(text).sound().gross_properties();
    // Flanges: 2 * 0.25 * 5^2; sides: 2 * 0.025 * 10^3 / 12.
    for (actual, expected) in [
        (found.area, 1.0),
        (found.centroid.z, 5.0),
        (found.inertia, 12.5 + 25.0 / 6.0),
        (found.inertia_horizontal, 12.5 + 25.0 / 6.0),
    ] {
        assert_near(actual, expected, 1e-4);
    }
}

#[test]
fn area_counts_both_sides_and_the_centreline_once() {
    let section = edited(&[("HP 300x12", "FB 300x10")]).sound();
    let plating = 2.0
        * (2.0 * 18.0 + 12.0 * 16.0 + std::f64::consts::PI * 20.0 + 16.0 * 16.0 + 16.0 * 16.0 + 30.0 * 16.0)
        + 18.0 * 14.0;
    let area = plating / 1e3 + 2.0 * (13.0 * 7800.0 + 15.0 * 3000.0) / 1e6;
    assert_near(section.gross_properties().area, area, 1e-4);
    assert_near(section.steel_per_metre(), 7.85 * area, 1e-3);
    assert_eq!(section.longitudinal_count(), 2 * (13 + 15));
}

#[test]
fn what_is_not_effective_weighs_but_does_not_bend() {
    let (with, without) =
        (read(TANKER).sound(), edited(&[("role = bulkhead", "role = bulkhead\n    effective = false")]).sound());
    assert_near(with.gross_properties().area - without.gross_properties().area, 18.0 * 0.014, 1e-9);
    assert_eq!(with.steel_per_metre(), without.steel_per_metre());
}

#[test]
fn rows_run_either_way_and_share_their_count() {
    let rows = "from y 3, to y 1, every 1000\n    stiffeners BL = FB 200x12 A, at 5.5\n    stiffeners X = FB 200x12 A, from y 7, every 500, count 2";
    let section = edited(&[("from y 1, to y 13, every 1000", rows)]).sound();
    let found: Vec<(usize, f64)> =
        section.longitudinals[..6].iter().map(|member| (member.number, member.root.y)).collect();
    assert_eq!(found, [(1, 3.0), (2, 2.0), (3, 1.0), (4, 5.5), (1, 7.0), (2, 7.5)]);
}

#[test]
fn webs_stand_on_the_side_that_the_role_or_toward_gives() {
    let web = |edits: &[(&str, &str)], index: usize| edited(edits).sound().longitudinals[index].web;
    assert_eq!([web(&[], 0), web(&[], 13)], [Point::new(0.0, 1.0), Point::new(-1.0, 0.0)]);
    assert_eq!(web(&[("count 15", "count 15, toward outboard")], 13), Point::new(1.0, 0.0));
    edited(&[("count 15", "count 15, toward up")]).says(&["names neither side"]);
}

#[test]
fn a_slope_can_be_measured_along_and_carry_upright_webs() {
    let deck = "path = (0, 21) -> (4, 18) -> (16, 18)\n    stiffeners DL = FB 200x12 A, from y 0.8, every 1000, count 2, measured along, web upright";
    let section = edited(&[("path = (0, 18) -> (16, 18)", deck), ("(0, 0) -> (0, 18)", "(0, 0) -> (0, 21)")]).sound();
    let second = &section.longitudinals[29];
    assert_near(second.root.y, 1.6, 1e-9);
    assert_near(second.web_angle, 0.8f64.asin().to_degrees(), 1e-9);
    assert_eq!(second.web, Point::new(0.0, -1.0));
}

#[test]
fn bays_end_at_stiffeners_joints_and_the_turn_of_the_bilge() {
    let section = edited(&[("K = 18 AH32, to y 2", "K = 18 AH32, to y 1.5")]).sound();
    let layout = section.layout.as_ref().unwrap();
    let bays =
        |strake| layout.strips_of(StrakeId(strake)).iter().map(|&strip| &layout[layout[strip].bay]).collect::<Vec<_>>();
    let supports = |strake, index: usize| bays(strake)[index].edges.map(|edge| edge.support);
    assert_eq!([supports(0, 0), supports(2, 0)], [[Support::Plating, Support::Stiffener], [Support::TurnOfBilge; 2]]);
    // The seam lies inside a bay, which both strakes share whole.
    assert_eq!([bays(0)[1].breadth, bays(1)[0].breadth], [1.0, 1.0]);
    assert_near(layout.seat(LongitudinalId(3)).spacing, 1.0, 1e-9);
}

#[test]
fn with_no_support_on_the_centreline_a_bay_spans_both_halves() {
    let section = edited(&[("(0, 0) -> (0, 18)", "(0, 2) -> (0, 18)")]).sound();
    let layout = section.layout.as_ref().unwrap();
    assert_near(layout[layout[layout.strips_of(StrakeId(0))[0]].bay].breadth, 2.0, 1e-9);
    assert_near(layout.seat(LongitudinalId(0)).spacing, 1.5, 1e-9);
}

#[test]
fn frames_span_between_the_panels_that_cross_them() {
    let stringer = "frames F = T 300x10+100x14 A, every 800\n  }\n  panel shelf {\n    role = stringer\n    path = (14, 8) -> (16, 8)\n    strake W = 12 A";
    let section = edited(&[("stiffeners SL = HP 300x12 AH32, from z 3, every 1000, count 15", stringer)]).sound();
    assert_eq!(section.layout.unwrap().frame_spans.iter().map(|span| span.length).collect::<Vec<_>>(), [6.0, 10.0]);
}

#[test]
fn ends_join_within_20_mm_whether_short_or_long() {
    for end in ["17.985", "18.015"] {
        assert!(edited(&[("(14, 2) -> (14, 18)", &format!("(14, 2) -> (14, {end})"))]).sound().layout.is_some());
    }
    let found = edited(&[("(14, 2) -> (14, 18)", "(14, 2) -> (14, 17.95)")]);
    found.says(&[
        "panel `inner` ends at (14, 17.95) without meeting anything",
        "panel `deck` is 50 mm away, and the two would meet at (14, 18)",
    ]);
    assert_eq!(
        (found.sections[0].layout.is_none(), &found.sections[0].faults[..]),
        (true, &[Point::new(14.0, 17.95)][..])
    );
}

#[test]
fn faulty_geometry_is_one_error_that_says_where() {
    let island =
        "panel loose {\n    role = other\n    path = (3, 9) -> (4, 9)\n    strake A = 10 A\n  }\n  panel deck {";
    let twice =
        "panel again {\n    role = deck\n    path = (3, 18) -> (5, 18)\n    strake A = 10 A\n  }\n  panel inner {";
    let mistakes: [(&str, &str, &[&str]); 15] = [
        ("panel inner {", twice, &["panel `again` overlaps panel `deck` for 2 m"]),
        ("panel deck {", island, &["`loose` is not joined"]),
        ("(0, 0) -> (0, 18)", "(0.005, 0) -> (0.005, 18)", &["overlaps its own mirror image"]),
        ("(0, 18) -> (16, 18)", "(-16, 18) -> (16, 18)", &["reaches to starboard"]),
        ("radius 2", "radius 1", &["cannot join", "at least 1.414 m"]),
        ("to y 2", "to y 15", &["strake `K` ends at y 15, off its panel", "from y 0 to y 14"]),
        ("to y 2", "width 20", &["runs 6 m past the end"]),
        ("to y 2", "to z 0", &["more than one place"]),
        (", to y 2", "", &["does not say where it ends"]),
        ("A = 16 AH32", "A = 16 AH32, to y 10", &["leaves the last 4 m"]),
        ("count 15", "count 17", &["puts a stiffener at z 19, off its panel"]),
        ("count 15", "count 15\n    stiffeners X = FB 100x10 A, at z 5", &["`SL.3` already stands at (16, 5)"]),
        ("role = side", "role = inner_side", &["part of the hull's outer skin"]),
        ("role = bulkhead", "role = side", &["lies inside the hull"]),
        ("breadth = 32", "breadth = 30", &["the shell reaches y 16"]),
    ];
    for (old, new, words) in mistakes {
        edited(&[(old, new)]).says(words);
    }
}

#[test]
fn a_strake_that_cannot_be_read_leaves_its_neighbour_in_doubt() {
    let found = edited(&[("K = 18 AH32", "K = 18 XX")]);
    let section = &found.sections[0];
    assert!(section.incomplete && section.layout.is_some());
    assert_eq!(
        (section.strakes[0].name.as_str(), section.strakes[0].from, section.strakes[0].doubtful),
        ("A", 0.0, true)
    );
}

#[test]
fn no_line_can_be_lost_or_cut_short_so_that_reading_panics() {
    let lines: Vec<&str> = TANKER.lines().collect();
    let mut built = 0;
    for (index, line) in lines.iter().enumerate() {
        for kept in 0..line.len() {
            let description = read_text(&[&lines[..index], &[&line[..kept]], &lines[index + 1..]].concat().join("\n"));
            built += description
                .ship
                .iter()
                .flat_map(|ship| description.sections.iter().map(|plan| plan.build(ship)))
                .count();
        }
    }
    assert!(built > 1000);
}
