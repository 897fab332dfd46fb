#![allow(clippy::unwrap_used)]

use roxmltree::Node;
use scantling::drawing::{self, Options};

use crate::sheet::*;

/// The corners of a member's first shape, on the sheet.
fn corners(member: Node) -> Vec<[f64; 2]> {
    let shape = member.children().find(|node| node.has_tag_name("path")).unwrap();
    let m = shape.attribute("transform").map_or(vec![1.0, 0.0, 0.0, 1.0, 0.0, 0.0], numbers);
    let placed = |p: &[f64]| [m[0] * p[0] + m[2] * p[1] + m[4], m[1] * p[0] + m[3] * p[1] + m[5]];
    numbers(shape.attribute("d").unwrap()).chunks(2).map(placed).collect()
}

#[test]
fn each_member_is_drawn_once_and_leads_to_its_statement() {
    for text in [MR, BOX] {
        let analysis = analyse(text);
        let svg = drawing::draw(&analysis, 0, Options::default());
        let (sheet, members) = (Sheet::parse(&svg), drawing::members(&analysis, 0));
        assert_eq!(sheet.having("data-member").count(), members.len());
        for (name, location) in members {
            let member = sheet.member(&name);
            assert!(member.has_tag_name("g") && !title(member).is_empty());
            assert!(member.children().any(|shape| shape.attribute("stroke-opacity") == Some("0")), "{name}");
            let own_name = name.rsplit('/').next().unwrap().split('.').next().unwrap();
            assert_eq!(text[location.range].split(' ').nth(1), Some(own_name));
        }
    }
}

#[test]
fn a_profile_has_its_true_shape_and_place() {
    let svg = draw(BOX);
    let sheet = Sheet::parse(&svg);
    let [start, seam] = corners(sheet.member("model/bottom/A"))[..] else { panic!("a flat strake has two ends") };
    let per_mm = (seam[0] - start[0]) / 400.0;
    let in_mm = |[x, y]: [f64; 2]| {
        [(x - start[0]) / per_mm - 350.0, (start[1] - y) / per_mm].map(|mm| (2.0 * mm).round() / 2.0)
    };
    // L 40x25x3x3 hangs from the deck at y 260, with its flange outboard.
    let angle: Vec<_> = corners(sheet.member("model/port_deck/DL.1")).into_iter().map(in_mm).collect();
    for corner in [[258.5, 500.0], [261.5, 463.0], [283.5, 463.0], [283.5, 460.0], [258.5, 460.0]] {
        assert!(angle.contains(&corner), "{corner:?} in {angle:?}");
    }
    let frames: Vec<_> = corners(sheet.member("model/starboard/SF.1")).into_iter().map(in_mm).collect();
    assert_eq!(frames, [[-350.0, 0.0], [-350.0, 500.0], [-310.0, 500.0], [-310.0, 0.0]]);
    assert!(sheet.says("hatch lid") && sheet.says("SF, frames every 250: FB 40x4 A") && sheet.says("0.1 m"));
}

#[test]
fn the_datums_and_spaces_are_named() {
    let analysis = analyse(VLCC);
    let svg = drawing::draw(&analysis, 0, Options::default());
    let sheet = Sheet::parse(&svg);
    for words in ["CL", "Baseline", "Scantling draught 20 m", "cargo_centre", "cargo_wing", "ballast_3", "BL.1–13: L"]
    {
        assert!(sheet.says(words), "{words}");
    }
    let axis = numbers(sheet.texts().into_iter().find(|text| text.starts_with("Neutral axis")).unwrap())[0];
    assert!((axis - analysis.sections[0].section().gross_properties().centroid.z).abs() < 1e-3);
}

#[test]
fn a_gap_is_ringed_where_it_is() {
    let svg = draw(&edited(MR, "(inner_hull, 19.1)", "(inner_hull, 18.8)"));
    let sheet = Sheet::parse(&svg);
    let ring = sheet.having("data-fault").next().unwrap();
    assert_eq!(corners(sheet.member("midship/inner_side/E")).last(), Some(&[number(ring, "cx"), number(ring, "cy")]));
    assert!(sheet.says("fault at (14.1, 18.8)") && sheet.says("The geometry is faulty") && sheet.says("cargo_3"));
    assert!(sheet.having("data-member").all(|member| sheet.legend_for(member) == "not checked"));
}

#[test]
fn an_empty_or_missing_section_says_so() {
    let analysis = analyse("ship {\n  type = other\n  depth = 1\n}\nsection empty {\n}\n");
    for (index, words) in [(0, "This section has no panel yet."), (1, "There is no section to draw.")] {
        assert!(Sheet::parse(&drawing::draw(&analysis, index, Options::default())).says(words));
        assert!(drawing::members(&analysis, index).is_empty());
    }
}

#[test]
fn a_file_is_drawn_at_every_stage_of_typing_it() {
    for (text, step) in [(BOX, 7), (MR, 97)] {
        for end in (0..text.len()).step_by(step) {
            let svg = draw(&text[..end]);
            let view = Sheet::parse(&svg).view_box();
            assert!((100.0..4000.0).contains(&view[2]) && (50.0..4000.0).contains(&view[3]), "{view:?} at {end}");
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "at {end}");
        }
    }
}
