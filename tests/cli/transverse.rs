//! Bulkheads and primary members in reports, calculations, summaries and drawings.

use crate::harness::*;

const TRANSVERSE: &str = include_str!("../views/transverse.ship");

fn folder(transverse: &str, more: &str) -> Folder {
    let ship = include_str!("../views/tanker.ship").replace("  space cargo", "  include \"b.ship\"\n  space cargo");
    Folder::with(&[("a.ship", &(ship + more)), ("b.ship", transverse)])
}

#[test]
fn a_report_has_their_inputs_and_their_corrosion() {
    let report = folder(TRANSVERSE, "").run("report a.ship --format json").exits(0).json();
    for (of, name, given) in [
        ("midship/G", "span", true),
        ("midship/DT", "span", false),
        ("ship", "service", false),
        ("ship/cargo", "web_openings", false),
        ("ship/still_water", "shear", false),
    ] {
        assert_eq!(having(&report["inputs"], &[("of", of), ("name", name)])[0]["given"], given, "{of} {name}");
    }
    let strake = having(&report["members"], &[("member", "midship/plane/P1")])[0];
    assert_eq!((strake["corrosion_addition"].as_f64(), strake["renewal_thickness"].as_f64()), (Some(2.5), Some(13.5)));
}

#[test]
fn each_can_be_explained() {
    let folder = folder(TRANSVERSE, "");
    folder.run("explain a.ship plane").exits(0).prints("midship/plane/S1/T").omits("No check");
    folder.run("explain a.ship DT/middle").exits(0).prints("primary-modulus (CSR-OT");
    folder.run("explain a.ship folded").exits(0).prints("corrugation-shape (CSR-OT");
    folder.run("explain a.ship ship/cargo").exits(0).prints("coverage (CSR-OT");
}

#[test]
fn the_summary_is_wrapped_and_has_one_line_for_tanks_that_lack_the_same() {
    let tanks = ["a", "b", "c"].map(|name| format!("compartment {name}, content cargo_oil, extent 20 .. 40\n"));
    let summary = folder(TRANSVERSE, &tanks.concat()).run("check a.ship").prints("(likewise b, c)").stdout;
    assert_eq!(summary.matches("no section passes through it").count(), 1);
    assert!(summary.lines().all(|line| line.len() <= 100), "{summary}");
}

#[test]
fn a_drawing_names_and_outlines_those_that_fail() {
    let folder = folder(&TRANSVERSE.replace("DT = T 1500x14", "DT = T 1500x8"), "");
    folder.run("draw a.ship -o a.svg");
    let drawing = folder.read("a.svg");
    assert!(drawing.contains("Transverse members that fail (1): deck transverse DT."), "{drawing}");
    assert!(drawing.contains("<title>deck transverse DT: fails</title>"));
}
