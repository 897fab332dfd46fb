//! The table of plates and stiffeners, in and out.

use super::{body, filled, noting, report};
use crate::harness::{BOX, Folder, Run, TANKER, having};
use crate::workbook::workbook;

/// As an office might keep it: no panels, roles or kinds.
const PLAIN: &str = "\
y1 [mm],z1 [mm],y2 [mm],z2 [mm],R [mm],t,Profile,Spacing,Material,Remark
0,0,8000,0,,15,,,AH32,keel
8000,0,10000,2000,2000,16,,,AH32,
10000,2000,10000,12000,,14,,,A,
0,12000,10000,12000,,13,,,NV D36,
0,2000,8000,2000,,12,,,A,
8000,0,8000,12000,,11,,,A,
800,0,7200,0,,,HP 200x10,800,AH32,
10000,6000,,,,,250 x 14 FB,,MS,
";

fn import(table: &str) -> Run {
    Folder::with(&[("t.csv", table)]).run("import t.csv")
}

fn table_of(ship: &str) -> String {
    Folder::of(ship).run("report a.ship --format table").exits(0).stdout
}

#[test]
fn a_bare_table_becomes_panels_with_roles() {
    let run = noting(noting(import(PLAIN).exits(0), "mean nothing here: Remark"), "MS as A");
    let run = (run.prints("role = bilge\n    path = (8, 0) -> (10, 2), radius 2 m"))
        .prints("stiffeners BL = HP 200x10 AH32, from y 0.8, to y 7.2, every 800")
        .prints("stiffeners SL = FB 250x14 A, at z 6")
        .prints("role = deck\n    path = (0, 12) -> (10, 12)\n    strake A = 13 DH36")
        .prints("role = inner_bottom\n    path = (0, 2) -> (8, 2)")
        .prints("role = girder\n    path = (8, 0) -> (8, 2)")
        .prints("role = inner_side\n    path = (8, 2) -> (8, 12)")
        .prints("# space NAME = (4, 7)");
    Folder::of(&run.stdout).run("check a.ship").exits(1).prints("needs `type`");
}

#[test]
fn a_workbook_and_a_table_with_decimal_commas_read_the_same() {
    let expected = import(PLAIN).stdout;
    assert_eq!(body(&import(&PLAIN.replace(',', ";").replace(";15;", ";15,0;")).stdout), body(&expected));
    let folder = Folder::with(&[]);
    folder.write("t.xlsx", workbook(&[("old", &PLAIN.replace("AH32", "A")), ("new", PLAIN)]));
    folder.run("import t.xlsx").exits(2).complains("name one with `--sheet`");
    assert_eq!(body(&folder.run("import t.xlsx --sheet new").exits(0).stdout), body(&expected));
}

#[test]
fn a_faulty_row_is_named() {
    for (from, to, complaint) in [
        ("HP 200x10", "HP 205x10", "row 8: `HP 205x10` is not in the HP catalogue; the nearest size is `HP 200x10`"),
        ("HP 200x10,800", "HP 200x10,700", "row 8: spaces of 700 mm do not add up to the 6400 mm"),
        (",2000,16,", ",900,16,", "row 3: a radius of 0.9 m cannot join (8, 0) and (10, 2)"),
        (",14,,", ",,,", "row 4: it has neither a `thickness` nor a `profile`"),
        (",14,,", ",14,FB 90x9,", "row 4: it has both a thickness and a profile"),
        ("0,2000,8000,2000", "0,2000,,", "row 6: it needs a second point"),
        ("y2 [mm]", "y2", "row 2: 8000 m is not plausible for `y2`"),
        ("z1 [mm]", "height", "it has no column `z1`; the columns are"),
    ] {
        assert!(!import(&PLAIN.replace(from, to)).exits(2).complains(complaint).stderr.contains("``"));
    }
}

#[test]
fn a_section_survives_the_round_trip() {
    let particulars = ["type = other", "depth = 20"];
    for ship in [TANKER, BOX, include_str!("../../../examples/capesize.ship")] {
        let table = table_of(ship);
        let imported = filled(&import(&table).exits(0).stdout, &particulars);
        let imported =
            imported.replace("type = oil_tanker", "type = other").replace("type = bulk_carrier", "type = other");
        let (before, after) = (report(ship), report(&imported));
        assert_eq!(having(&after["text_errors"], &[]).len(), 0, "{}", after["text_errors"]);
        assert_eq!(before["sections"][0]["longitudinals"], after["sections"][0]["longitudinals"]);
        for value in ["area", "neutral_axis", "inertia", "inertia_horizontal"] {
            let [before, after] = [&before, &after].map(|own| own["sections"][0]["gross"][value].as_f64().unwrap());
            assert!((after / before - 1.0).abs() < 1e-4, "{value}: {before} became {after}");
        }
        assert_eq!(words_of(&table_of(&imported)), words_of(&table));
    }
}

/// Each row without its coordinates, which are rounded to mm on the way.
fn words_of(table: &str) -> Vec<String> {
    let header: Vec<&str> = table.lines().next().unwrap().split(',').collect();
    let row = |line: &str| {
        line.split(',')
            .zip(&header)
            .filter(|(_, name)| !name.starts_with(['y', 'z']))
            .map(|own| own.0)
            .collect::<Vec<_>>()
            .join(",")
    };
    let mut rows: Vec<String> = table.lines().map(row).collect();
    rows.sort();
    rows
}

#[test]
fn one_of_several_sections_is_chosen_and_names_stay_text() {
    let (_, section) = BOX.split_at(BOX.find("section").unwrap());
    let table = table_of(
        &(BOX.to_owned() + &section.replace("box", "fore").replace("walls", "\"=1+1\"").replace("25 A", "20 A")),
    );
    assert!(table.contains("fore,plate,'=1+1,other,A,0,0,5,0,20,A"), "{table}");
    let folder = Folder::with(&[("t.csv", &table)]);
    folder.run("import t.csv").exits(2).complains("the sections `box` and `fore`; choose one with `--section`");
    folder.run("import t.csv --section aft").exits(2).complains("no section `aft`");
    folder
        .run("import t.csv --section fore --x 9")
        .exits(0)
        .prints("section fore {\n  x = 9 m")
        .prints("panel \"=1+1\"")
        .omits("25 A");
}
