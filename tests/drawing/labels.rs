use roxmltree::Node;
use scantling::drawing::{self, Options};
use scantling::template::{self, Order};
use scantling_hull::geometry::{Point, polygon};
use scantling_hull::model::Date;

use crate::sheet::*;

/// The box around a text's letters, in SVG's own coordinates.
fn outline(text: Node) -> Vec<Point> {
    let angle = text.attribute("transform").map_or(0.0, |rotation| numbers(rotation)[0].to_radians());
    let (along, size) = (Point::new(angle.cos(), angle.sin()), number(text, "font-size"));
    let start = Point::new(number(text, "x"), number(text, "y")) + along.left() * (0.15 * size);
    let (length, height) = (along * number(text, "textLength"), along.left() * (-0.9 * size));
    vec![start, start + length, start + length + height, start + height]
}

fn overlap(a: &[Point], b: &[Point]) -> bool {
    let reaches_into = |a: &[Point], b: &[Point]| {
        let mut rim =
            polygon::edges(a).flat_map(|(from, to)| (0..40).map(move |step| from.toward(to, f64::from(step) / 40.0)));
        rim.any(|point| polygon::contains(b, point))
    };
    a[0].distance(b[0]) < 800.0 && (reaches_into(a, b) || reaches_into(b, a))
}

#[test]
fn every_label_is_on_the_sheet_and_clear_of_the_others() {
    let failing = format!("{VLCC}\nstill_water {{\n  hogging = 30000 MNm\n}}\n");
    let narrow_strakes = template::tanker(Order {
        dimensions: [320.0, 60.0, 30.0].map(Some),
        contract: Some(Date { year: 2014, month: 6, day: 1 }),
    })
    .unwrap();
    for text in [MR, VLCC, BOX, &failing, &narrow_strakes] {
        let svg = draw(text);
        let sheet = Sheet::parse(&svg);
        assert!(![MR, VLCC, BOX].contains(&text) || !sheet.says("left out"));
        let view = sheet.view_box();
        let texts: Vec<_> = sheet.having("textLength").map(|node| (node.text(), outline(node))).collect();
        for (index, (words, own)) in texts.iter().enumerate() {
            let is_on_sheet =
                |at: &Point| (0.0..view[2]).contains(&(at.y - view[0])) && (0.0..view[3]).contains(&(at.z - view[1]));
            assert!(own.iter().all(is_on_sheet), "{words:?}");
            for (other_words, other) in &texts[..index] {
                assert!(!overlap(own, other), "{words:?} and {other_words:?}");
            }
        }
    }
}

#[test]
fn labels_that_find_no_room_are_counted() {
    let row = |row: u32| format!("    stiffeners R{row} = FB 20x3 A, at y {}\n", f64::from(3 * row) / 100.0);
    let rows: String = (1..=25).map(row).collect();
    let svg = draw(&edited(VLCC, "    role = bottom\n", &format!("    role = bottom\n{rows}")));
    let sheet = Sheet::parse(&svg);
    let written = sheet.texts().iter().filter(|text| text.contains("FB 20x3")).count();
    let note = sheet.texts().into_iter().find_map(|text| text.split_once("lack of room: ")).unwrap().1;
    assert!(written > 0 && written + note.trim_end_matches('.').parse::<usize>().unwrap() >= 25);
}

#[test]
fn names_stay_text() {
    let name = "<b a='1'>&\u{1}\u{ffff}]]>선";
    let text = edited(BOX, "\"Box\"", &format!("\"{name}\""));
    let analysis = analyse(&edited(&text, "strake B =", &format!("strake \"{name}\" =")));
    let svg = drawing::draw(&analysis, 0, Options::default());
    let sheet = Sheet::parse(&svg);
    assert!(!sheet.0.descendants().any(|node| node.has_tag_name("b")));
    assert!(sheet.says("<b a='1'>&\\u{1}\\u{ffff}]]>선: section model"));
    let (id, _) = drawing::members(&analysis, 0).into_iter().find(|(id, _)| id.contains("<b")).unwrap();
    assert!(title(sheet.member(&id)).contains("<b a='1'>&"));
}
