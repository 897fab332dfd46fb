//! Whole sections from models.

use std::f64::consts::PI;

use super::model::{AFT, Exporter, FORWARD, USUAL, element, mirrored};
use super::{body, cut, cut_at, filled, noting, report};
use crate::harness::{Folder, having};

const REST: [&str; 4] = ["contract = 2011-03-15", "ballast_draught = 4 m", "block_coefficient = 0.8", "speed = 14 kn"];

#[test]
fn a_tanker_is_written_as_a_person_would() {
    let run = cut(&USUAL.tanker("", ""));
    assert_eq!(body(&run.stdout).trim_start(), include_str!("tanker.txt"));
    Folder::of(&run.stdout).run("fmt --check a.ship").exits(0);
}

#[test]
fn missing_particulars_are_asked_for_and_then_the_section_is_sound() {
    let text =
        noting(cut(&USUAL.tanker("", "")), "The ship's `contract`, `ballast_draught`, `block_coefficient` and `speed`")
            .stdout;
    Folder::of(&text).run("check a.ship").exits(1).prints("needs `block_coefficient`").prints("needs `speed`");
    let report = report(&filled(&text, &REST));
    assert_eq!(having(&report["text_errors"], &[]).len() + having(&report["text_warnings"], &[]).len(), 0, "{report}");
    let plates =
        3.0 * 16.0 + 5.0 * 14.0 + PI * 15.0 + 10.0 * 13.0 + 10.0 * 12.0 + (14.0 + 8f64.sqrt()) * 11.0 + 2.0 * 10.0;
    let area = (2.0 * plates + 2.0 * 17.0) / 1000.0 + 12.0 * 0.2 * 0.01;
    assert!((report["sections"][0]["gross"]["area"].as_f64().unwrap() / area - 1.0).abs() < 1e-3);
}

#[test]
fn every_schema_version_and_unit_gives_the_same_ship() {
    let usual = cut(&USUAL.tanker("", "")).stdout;
    for (version, length, by_guid) in [
        ("2.8.6", ("Um", 1.0), true),
        ("2.8.6", ("Umm", 1000.0), false),
        ("3.0.1", ("u1", 1000.0), true),
        ("3.1.0", ("u2", 1.0 / 0.0254), false),
        ("3.1.0", ("u3", 100.0), false),
    ] {
        let run = cut(&Exporter { version, length, by_guid }.tanker("", "")).omits("is not one of");
        assert_eq!(body(&run.stdout), body(&usual), "{version} in {}", length.0);
    }
    noting(cut(&Exporter { version: "4.0", ..USUAL }.tanker("", "")), "`4.0` is not one of 2.8 to 3.1");
    cut_at(&Exporter { length: ("ell", 1.0), ..USUAL }.tanker("", ""), 50.0)
        .exits(2)
        .complains("`ell` is no known unit");
}

#[test]
fn an_x_that_cuts_nothing_gets_the_models_range() {
    let model = USUAL.tanker("", "");
    cut_at(&model, -3.0).exits(2).complains("x = -3 m cuts no plating; the model runs from x = 40 m to 60 m");
    Folder::with(&[("m.3docx", &model)])
        .run("import m.3docx")
        .exits(2)
        .complains("`--x METRES`; the model runs from x = 40 m");
    cut_at(&USUAL.model(&USUAL.web_frames(), ""), 48.0)
        .exits(2)
        .complains("from x = 44 m to 56 m, all stand across it");
}

#[test]
fn a_cut_on_a_butt_or_a_web_frame_takes_what_lies_forward() {
    let block = |along, thickness| {
        USUAL.panel("P", &USUAL.plate_within(&USUAL.strip(along, &[[2.0, 9.0], [8.0, 9.0]]), thickness))
    };
    let platforms = block([AFT, 48.0], 8.0) + &block([48.0, FORWARD], 9.0);
    let run = cut_at(&USUAL.tanker(&platforms, ""), 48.0).exits(0).prints("web_frame_spacing = 4 m").prints("= 9 DH36");
    run.omits("= 8 DH36").omits("effective");
}

#[test]
fn what_stops_short_of_the_bulkheads_is_kept_out_of_the_hull_girder() {
    let platform =
        USUAL.panel("WALKWAY", &USUAL.plate_within(&USUAL.strip([45.0, FORWARD], &[[6.0, 9.0], [8.0, 9.0]]), 9.0));
    let carling = USUAL.stiffener_on(&USUAL.line((48.0, [5.0, 0.0]), (52.0, [5.0, 0.0])), "flat", [0.0, 1.0]);
    let run = cut(&USUAL.tanker(&(platform + &carling), "")).prints("role = other\n    effective = false").omits("y 5");
    noting(noting(run, "`effective = false`: WALKWAY"), "less than half the hold: stiffener");
}

#[test]
fn unlike_sides_are_both_written_and_one_side_is_mirrored() {
    let odd = USUAL.tanker(&USUAL.stiffener([-7.0, 0.0], "flat", [0.0, 1.0]), "");
    let run = noting(cut(&odd), "no match for the stiffener FB 200x10 at (-7, 0)");
    let run = run.prints("symmetric = false").prints("panel starboard_bilge").prints("from y -3.4, to y -1, every 800");
    let report = report(&filled(&run.prints("space \"WB S\"").stdout, &REST));
    assert_eq!((having(&report["text_errors"], &[]).len(), &report["sections"][0]["longitudinals"]), (0, &13.into()));

    let half = USUAL.model(&USUAL.tanker_side(-1.0), "");
    let run = noting(cut(&half), "Only the starboard side is given").prints("path = (8, 0) -> (10, 2), radius 2 m");
    noting(run.prints("# space NAME = (4, 7)"), "The section's `web_frame_spacing`");
    Folder::with(&[("m.3docx", &half)])
        .run("import m.3docx --x 50 --whole")
        .prints("symmetric = false")
        .prints("(-10, 2)");
}

#[test]
fn a_bulk_carrier_gets_its_hatch_topside_and_frames() {
    let members: [&[[f64; 2]]; 5] = [
        &[[0.0, 0.0], [10.0, 0.0]],
        &[[10.0, 12.0], [5.0, 12.0]],
        &[[0.0, 1.5], [7.0, 1.5], [10.0, 4.0]],
        &[[10.0, 8.5], [5.0, 11.4], [5.0, 13.0]],
        &[[7.0, 0.0], [7.0, 1.5]],
    ];
    let frame = |x| USUAL.stiffener_on(&USUAL.line((x, [10.0, 4.0]), (x, [10.0, 8.5])), "flat", [-1.0, 0.0]);
    let side = USUAL.plate(&[[10.0, 0.0], [10.0, 12.0]], 14.0) + &[48.8, 49.6, 50.4, 51.2].map(frame).concat();
    let half = [[7.0, 1.5], [10.0, 4.0], [10.0, 8.5], [5.0, 11.4], [5.0, 13.0]];
    let outline: Vec<_> = half.into_iter().chain(mirrored(&half).into_iter().rev()).collect();
    let structure = [
        members.map(|points| USUAL.panel("P", &USUAL.plate(points, 14.0))).concat(),
        USUAL.panel("SIDE", &side),
        USUAL.compartment("HOLD", "Cargo", &element("BulkCargo", "", ""), &outline),
        USUAL.compartment("DB", "ballast_tank", "", &[[0.0, 0.0], [10.0, 0.0], [10.0, 4.0], [7.0, 1.5], [0.0, 1.5]]),
        USUAL.compartment("TST", "top_wing_tank", "", &[[10.0, 8.5], [10.0, 12.0], [5.0, 12.0], [5.0, 11.4]]),
        USUAL.web_frames(),
    ];
    let run = noting(cut(&USUAL.model(&structure.concat(), "")), "The `content` of: TST");
    let run = (run.prints("type = bulk_carrier").prints("hatch cover = (0, 13) -> (5, 13)"))
        .prints("role = topside\n    path = (5, 12) -> (5, 11.4) -> (10, 8.5)")
        .prints("role = coaming\n    path = (5, 12) -> (5, 13)")
        .prints("frames SF = FB 200x10 A, every 800, from z 4, to z 8.5");
    let report = report(&filled(&run.stdout, &[&REST[..], &["content = ballast"]].concat()));
    assert_eq!(having(&report["text_errors"], &[]).len(), 0, "{}", report["text_errors"]);
}

#[test]
fn a_ship_is_never_overwritten_and_a_model_can_be_piped() {
    let model = USUAL.tanker("", "");
    let folder = Folder::with(&[("a.ship", "mine")]);
    folder.pipe(&model, "import - --x 50 -o a.ship").exits(2).complains("already exists");
    folder.pipe(&model, "import - --x 50 -o b.ship").exits(0).complains("Wrote b.ship");
    assert_eq!((folder.read("a.ship").as_str(), body(&folder.read("b.ship"))), ("mine", body(&cut(&model).stdout)));
}
