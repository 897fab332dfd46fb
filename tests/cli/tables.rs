//! Stress tables as people save them.

use serde_json::Value;

use crate::harness::*;
use crate::workbook::workbook;

const HEADER: &str = "element,case,group,y,z,thickness,sx [MPa],sy [MPa],txy [MPa]";
const CALM: &str = "1,B1,BOTTOM,2,0,12.5,-100,0,0";
/// On strake B, with a von Mises stress of 260.5 against 0.8 * 315 = 252.
const HIGH: &str = "4711,B1,BOTTOM,-6,0,12.5,-260.5,0,0";

fn folder(lines: &str, table: impl AsRef<[u8]>) -> Folder {
    let model = "fe_model tanks {\ntable = \"results/s.csv\"\nsign = tension_positive\nload_case B1, loads dynamic\nelements BOTTOM, on bottom";
    let folder =
        Folder::of(&TANKER.replacen("  panel bottom {", &format!("{model}\n{lines}\n}}\n  panel bottom {{"), 1));
    folder.write("results/s.csv", table);
    folder
}

/// Errors and warnings.
fn complaints(lines: &str, table: impl AsRef<[u8]>) -> Vec<Value> {
    let found = folder(lines, table).run("check --format json").json();
    found["diagnostics"].as_array().unwrap().iter().filter(|found| found["severity"] != "info").cloned().collect()
}

fn plain() -> String {
    format!("{HEADER}\n{CALM}\n{HIGH}\n")
}

#[test]
fn every_way_of_saving_gives_the_same_finding_and_names_its_row() {
    let (plain, european) = (plain(), plain().replace(',', ";").replace('.', ","));
    let titled = format!("Run 7, \"final\"\n\n{HEADER},,\n,,,\n{CALM}\n\n{HEADER}\n{HIGH}");
    let in_pascal = "ELEM\tLoad Case\tSet\tY_mm\tZ (mm)\tt / m\tσx, Pa\tSigma Y in Pa\tτxy [kPa]\n4711\tb1\tbottom\t-6000\t0\t0.0125\t-2.605D+08\t0\t0";
    let units_below = format!("{}\n,,,m,m,mm,[N/mm²],N/mm²,N/mm²\n{HIGH}", HEADER.replace(" [MPa]", ""));
    let own_headers = format!("要素,case,group,y,z,thickness,Mid X,sy,txy,sx\n{HIGH},0");
    let own_columns = "encoding = \"shift_jis\"\nstress_unit = MPa\ncolumns, element \"要素\", sx \"mid x\"";
    let cases: [(&str, Vec<u8>, u32); 11] = [
        ("", plain.clone().into(), 3),
        ("", format!("\u{feff}sep=;\r\n{}", european.replace('\n', "\r\n")).into(), 4),
        ("", utf16(&european.replace(';', "\t")), 3),
        ("", plain.replace('\n', "\r").into(), 3),
        ("", plain.replace("-260.5", "\"−260,5\"").replace("12.5", "\"12,5\"").into(), 3),
        ("", titled.clone().into(), 8),
        ("", in_pascal.into(), 2),
        ("", encoding_rs::WINDOWS_1252.encode(&units_below).0.into(), 3),
        (own_columns, encoding_rs::SHIFT_JIS.encode(&own_headers).0.into(), 2),
        ("", workbook(&[("Notes", "Hull 101"), ("Results", &titled)]), 8),
        ("sheet = \"run 2\"", workbook(&[("Run 1", &format!("{HEADER}\n{CALM}")), ("Run 2", &plain)]), 3),
    ];
    for (index, (lines, table, row)) in cases.into_iter().enumerate() {
        let found = complaints(lines, table);
        let wanted = "bottom strake b has a von mises stress of 260.5 n/mm2 at element 4711 in load case b1; csr-ot table 9.2.1 allows 252 n/mm2";
        assert!(
            found.len() == 1 && found[0]["message"].as_str().unwrap().to_lowercase() == wanted,
            "{index}: {found:#?}"
        );
        assert!(found[0]["label"].as_str().unwrap().ends_with(&format!("row {row} of s.csv")), "{index}: {found:#?}");
    }
}

#[test]
fn a_faulty_or_ambiguous_table_names_the_cause_and_passes_nothing() {
    let with = |old: &str, new: &str| plain().replacen(old, new, 1).into_bytes();
    let cases: [(Vec<u8>, &str); 19] = [
        (with("sx [MPa]", "sx"), "row 1 of s.csv: `sx` has no unit"),
        (with("sx [MPa]", "sx [mm]"), "`mm` is no unit of that"),
        (with("thickness", "Sxx [MPa]"), "both `Sxx [MPa]` and `sx [MPa]` could be the column `sx`"),
        (with("case", "run"), "it has no column `case`"),
        (with("txy [MPa]", "note"), "row 2 of s.csv: `txy` has no value"),
        (Vec::new(), "it is empty"),
        (with("-260.5,0,0", "-260,5,0,7"), "row 3 of s.csv: it has 10 cells, but the header has 9"),
        (with("-260.5", "#DIV/0!"), "row 3 of s.csv: `#DIV/0!` in `sx [MPa]` is not a number"),
        (with("-260.5", "NaN"), "is not a number"),
        (with("-260.5", "-2.6e8"), "is not plausible for `sx [MPa]`"),
        (plain().replace("MPa", "Pa").into(), "the largest stress in `results/s.csv` is only"),
        (
            plain().replace(',', ";").replace("12.5", "12").replace("260.5", "1.260").into(),
            "`-1.260` in `sx [MPa]` could have decimals or thousands",
        ),
        (plain().replace(',', ";").replace("260.5", "260,5").into(), "lacks the decimal point of this table"),
        (with("4711", "1"), "row 3 of s.csv: element 1 in load case `B1` is also in row 2"),
        (with("4711,B1", "Max,B1"), "`Max` is not a whole number"),
        (with("-6,0", "-6,19"), "row 3 of s.csv: element 4711 of `elements BOTTOM` lies 19 m from the member"),
        (plain().replace(',', " ").into(), "it has no columns"),
        (workbook(&[("A", &plain()), ("B", &plain())]), "a table on each of the sheets `A` and `B`"),
        (workbook(&[("A", &plain())])[..200].to_vec(), "not a sound xlsx workbook"),
    ];
    for (table, cause) in cases {
        let report = folder("", table).run("report --format csv a.ship").exits(0);
        let lines: Vec<&str> = report
            .stdout
            .lines()
            .filter(|line| line.contains(",table,") || line.starts_with("midship/tanks"))
            .collect();
        assert!(lines[0].contains(cause) && lines[0].contains(",error,"), "{cause}: {lines:#?}");
        assert!(lines.len() > 2 && lines[1..].iter().all(|line| line.contains(",not_checked,")), "{cause}: {lines:#?}");
    }
}

#[test]
fn an_error_in_a_row_points_at_its_cell() {
    let folder = folder("", plain().replace("-260.5", "high"));
    folder.run("check --format short").exits(1).prints("s.csv:3:26: error[table]");
    folder.run("check").prints("4711,B1,BOTTOM,-6,0,12.5,high,0,0").prints("^^^^");
}

#[test]
fn no_row_is_left_out_silently_and_no_tie_is_empty() {
    let table = format!("{HEADER}\n{CALM}\n{}\n", HIGH.replace("BOTTOM", "KEEL"));
    let messages = |lines| {
        complaints(lines, &table).iter().map(|found| found["message"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert!(
        messages("")[0].contains("no statement ties 1 row of `KEEL` to a member, starting with element 4711 in row 3")
    );
    folder("", &table).run("check --strict").exits(1);
    folder("ignore KEEL, because \"a dummy\"", &table)
        .run("check")
        .exits(0)
        .prints("this leaves 1 row of FE model tanks unchecked: a dummy");
    assert!(
        messages("elements K, on bottom, group \"KEEL, KEL\"")
            .contains(&"`elements K` finds no row of the group `KEL`".to_owned())
    );
    assert!(
        messages("elements K, on bottom, numbers \"4711, 4712\"")
            .contains(&"`elements K` finds no row of element 4712".to_owned())
    );
    assert!(messages("elements K, on bottom, y_range -7 .. -5")[0].contains("at element 4711"));
}

#[test]
fn a_missing_table_is_an_error() {
    let folder = folder("", "");
    std::fs::remove_file(folder.path("results/s.csv")).unwrap();
    folder.run("check").exits(1).prints("cannot read `results/s.csv`: there is no such file");
}
