//! One way to fail each rule of fatigue, and the mistakes that its statements can hold.

use crate::case::Base::Mr;
use crate::case::{Case, assert_all};

fn in_section(text: &str) -> Case {
    Mr.with("web_frame_spacing", format!("web_frame_spacing = 3.2 m\n{text}"))
}

fn hot_spot(lines: &str) -> Case {
    let readings = "reading = full_load, near 90, far 80\nreading = normal_ballast, near 60, far 50";
    in_section(&format!("hot_spot knuckle {{\n{lines}\n{readings}\n}}")).at("hot_spot")
}

pub fn failures() -> Vec<Case> {
    vec![
        in_section("frame_connection = 1").fails("stiffener-fatigue").at("panel side/stiffeners SL/stiffeners SL"),
        in_section(
            "hot_spot knuckle, plate \"inner_bottom/D\", weld_toe 12 {\nreading = full_load, near 260, far 220\n\
             reading = normal_ballast, near 150, far 120\n}",
        )
        .fails("hot-spot-fatigue")
        .at("hot_spot"),
    ]
}

#[test]
fn each_mistake_is_named_where_it_stands() {
    let with = |line: &str| hot_spot(&format!("plate = \"inner_bottom/D\"\nweld_toe = 12\n{line}"));
    assert_all(&[
        with(""),
        in_section("frame_connection = 33").fails("invalid-value").at("frame_connection"),
        in_section("frame_connection = 1\nframe_connection = 2").fails("duplicate").at("frame_connection = 2"),
        hot_spot("plate = \"inner_bottom/D\"").warns("hot-spot-fatigue").saying("needs `weld_toe`"),
        hot_spot("plate = \"inner_botom/D\"").fails("unknown-name").at("plate =").saying("no member"),
        hot_spot("plate = \"side/SL\"").fails("invalid-value").at("plate =").saying("several rows"),
        with("thicker_web = true").fails("invalid-value").at("thicker_web").saying("`knuckle` selects"),
        with("knuckle = hopper").warns("hot-spot-fatigue").saying("no simplified method"),
        with("reading = alternate, near 9, far 8")
            .warns("hot-spot-fatigue")
            .at("reading")
            .saying("only the conditions"),
        with("reading = full_load, near 9, far 8").fails("duplicate").at("reading/reading"),
        Mr.with("let pitch", "let pitch = 800 mm\nfatigue, design_draught 14").fails("invalid-value").at("fatigue"),
    ]);
}
