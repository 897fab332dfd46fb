//! One way to fail each rule of fatigue and of a bulk carrier's FE results, and the mistakes that its statements can hold.

use crate::case::Base::{Handymax, Mr};
use crate::case::{Case, REGION, assert_all};
use crate::harness::{Folder, Run, having};

fn in_section(text: &str) -> Case {
    Mr.with("web_frame_spacing", format!("web_frame_spacing = 3.2 m\n{text}"))
}

fn hot_spot(lines: &str) -> Case {
    let readings = "reading = full_load, near 90, far 80\nreading = normal_ballast, near 60, far 50";
    in_section(&format!("hot_spot knuckle {{\n{lines}\n{readings}\n}}")).at("hot_spot")
}

fn bulk_model(lines: &str) -> Case {
    let head = "web_frame_spacing = 2.4 m\nfe_model holds {\nsign = tension_positive\nsx_runs = along";
    Handymax.with("section empty_hold/web_frame_spacing", format!("{head}\n{lines}\n}}"))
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
        bulk_model("deflection P1, length 20, breadth 23, aft 0, forward 0, bottom 134")
            .fails("fe-deflection")
            .at("deflection"),
        bulk_model(
            "elements shell, on \"bottom/A\", thickness 14.5 {\nstress 7, case P1, length 900, sx 9, sy 0, txy 0\n}",
        )
        .fails("fe-mesh")
        .at("elements shell"),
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

#[test]
fn the_bulk_carrier_example_passes_each_of_its_fe_rules() {
    let arguments = "report --format json ../bulk-fe-results/bulk-carrier.ship";
    let report = Run::of(Folder::with(&[]).command(arguments).current_dir(REGION)).exits(0).json();
    assert!(having(&report["checks"], &[("status", "fail")]).is_empty());
    let coarse = ["fe-thickness", "fe-mesh", "fe-yield", "fe-buckling", "fe-deflection", "fine-mesh-screening"];
    for rule in coarse.into_iter().chain(["fine-mesh-size", "fine-mesh-yield", "hot-spot-fatigue"]) {
        let count = |status| having(&report["checks"], &[("rule", rule), ("status", status)]).len();
        assert!(count("pass") > 0 && count("not_checked") == 0, "{rule}");
    }
}
