//! What holds for importing any file.

use std::fs;

use scantling::import::{Options, import};
use scantling_syntax::Tree;

use crate::model::{Exporter, USUAL};
use crate::workbook::{archive, sheet};

const TABLE: &str = "\
kind,panel,role,name,y1 [m],z1 [m],y2 [m],z2 [m],radius,thickness,profile,spacing,grade,toward,content
plate,bottom,bottom,K,0,0,8,0,,15,,,AH32,,
plate,,,,8,0,10,2,2,16,,,AH32,,
plate,side,,,10,2,10,12,,14,,,A,,
plate,,deck,,0,12,10,12,,13,,,NV D36,,
plate,,,,0,2,8,2,,12,,,A,,
plate,,,,8,0,8,12,,11,,,A,,
stiffener,bottom,,BL,0.8,0,7.2,0,,,HP 200x10,800,AH32,up,
stiffener,,,,10,6,,,,,T 400x11+150x20,,MS,,
space,,,cargo,4,7,,,,,,,,,cargo_oil
";

pub fn models() -> Vec<String> {
    let older = Exporter { version: "2.8.6", length: ("Umm", 1000.0), by_guid: true };
    let arc = |x| USUAL.nurbs(x, 2, "0 0 0 1 1 1", &[([8.0, 0.0], 1.0), ([10.0, 0.0], 0.7), ([10.0, 2.0], 1.0)]);
    let bilge = USUAL.plate_within(&USUAL.contour([40.0, 60.0], [[8.0, 0.0], [10.0, 2.0]], arc), 15.0);
    let small = |exporter: Exporter, more: &str| {
        let bottom =
            exporter.plate(&[[0.0, 0.0], [8.0, 0.0]], 10.0) + &exporter.stiffener([2.0, 0.0], "flat", [0.0, 1.0]);
        exporter.model(&exporter.panel("P", &(bottom + more)), "")
    };
    vec![small(USUAL, &bilge), small(older, ""), USUAL.tanker("", "")]
}

/// One that starts with `<` is a sheet of a workbook.
pub fn tables() -> Vec<String> {
    vec![TABLE.into(), TABLE.replace(',', ";").replace('.', ","), sheet(TABLE)]
}

pub fn model(bytes: &[u8]) {
    gives_a_ship_or_a_reason("m.3docx", bytes, Some(50.0));
}

pub fn table(bytes: &[u8]) {
    match bytes {
        [b'<', ..] => gives_a_ship_or_a_reason("t.xlsx", &archive(&[("Plates", bytes)]), None),
        _ => gives_a_ship_or_a_reason("t.csv", bytes, None),
    }
}

fn gives_a_ship_or_a_reason(name: &str, bytes: &[u8], x: Option<f64>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, bytes).unwrap();
    match import(&path, name, Options { x, whole: bytes.len() % 4 == 3, ..Options::default() }) {
        Err(causes) => assert!(!causes.is_empty() && causes.iter().all(|cause| !cause.is_empty())),
        Ok(imported) => {
            assert_eq!(Tree::parse(&imported.text).errors(), [], "{}", imported.text);
            for problem in scantling_hull::read::read_text(&imported.text).problems {
                let is_no_number = ["`NaN` is not defined", "`inf` is not defined"].contains(&problem.message.as_str());
                assert!(!is_no_number, "{}", imported.text);
            }
        }
    }
}
