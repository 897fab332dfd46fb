//! Past a limit comes a clear refusal, and well within it the work is done. Each run is under a cap on memory and time.

use std::fs::File;

use crate::harness::*;
use crate::workbook::{archive, sheet, workbook};

const STRAKE: &str = "    strake A = 25 A\n";

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

/// The box, with more in its panel.
fn in_panel(text: &str) -> String {
    BOX.replace(STRAKE, &format!("{STRAKE}{text}\n"))
}

/// The box, with more in its section.
fn in_section(text: &str) -> String {
    BOX.replace("  panel walls", &format!("{text}\n  panel walls"))
}

/// `rows` panels across the box, with 100 stiffeners on each.
fn stiffened_decks(rows: usize) -> String {
    let deck = |index| {
        let z = 0.06 * (index + 1) as f64;
        let stiffeners = "stiffeners L = FB 40x5 A, from 0.045, every 45, count 100";
        format!("panel d{index} {{\nrole = stringer\npath = (0, {z}) -> (5, {z})\nstrake A = 5 A\n{stiffeners}\n}}")
    };
    in_section(&lines(rows, deck))
}

#[track_caller]
fn refuses(ship: &str, cause: &str) {
    let run = Folder::of(ship).run_capped("check a.ship").exits(1).prints(cause);
    assert!(run.stdout.len() < 2 << 20);
}

#[test]
fn numbers_that_would_make_endless_rows() {
    let row = |rest: &str| in_panel(&format!("stiffeners L = FB 100x10 A, from 1, {rest}"));
    refuses(&row("every 500, count 1000000000"), "a whole number from 1 to 2000");
    for spacing in ["0", "-500", "1e-300", "1e999"] {
        refuses(&row(&format!("every {spacing}, to 9")), "is not plausible for `every`");
    }
    refuses(&row("every 1/0, to 9"), "divides by zero");
    refuses(&row(&format!("every 500, to {}", "9".repeat(100_000))), "is not plausible for `to`");
}

#[test]
fn nesting() {
    for opening in ["(", "-", "-(y ", "1+"] {
        refuses(&format!("{BOX}let a = {}1", opening.repeat(100_000)), "200 words and signs, and 16 deep");
    }
    refuses(&format!("{BOX}{}{}", "a {".repeat(100_000), "}".repeat(100_000)), "nested more than 32 deep");
    refuses(&format!("{BOX}{}", "{".repeat(100_000)), "more mistakes");
}

#[test]
fn the_size_of_a_file() {
    let folder = Folder::with(&[("a.ship", &format!("{BOX}include \"b.ship\"")), ("c.ship", BOX)]);
    File::create(folder.path("b.ship")).unwrap().set_len(1 << 30).unwrap();
    let run = folder.run_capped("check").exits(2).complains("cannot read b.ship: it is larger than 16 MB");
    run.prints("cannot include `b.ship`").prints("c.ship: Box");
    refuses(&format!("{BOX}{}", "a\n".repeat(500_000)), "more than 500000 statements");
    refuses(&BOX.replace("walls", &"w".repeat(201)), "at most 200 characters");
    folder.write("scantling.toml", "#".repeat(65 << 10));
    folder.run_capped("check c.ship").exits(2).prints("it is larger than 64 kB");
}

#[test]
fn a_file_of_mistakes_shows_only_the_first() {
    let unknown = lines(10_000, |index| format!("let known{index} = unknown{index}"));
    refuses(&format!("{BOX}{unknown}"), "9000 more mistakes");
    refuses(&format!("{BOX}{}", "a = ? {} ".repeat(20_000)), "--> a.ship:13:8996");
}

#[test]
fn chains_of_lets() {
    let chain = |first: &str, count, next: fn(usize) -> String| {
        format!("{BOX}let a0 = {first}\n{}", lines(count, |index| format!("let a{} = {}", index + 1, next(index))))
    };
    refuses(&chain("1", 2000, |at| format!("a{at} + a{at}")), "too large to work out");
    refuses(&chain("(0, 0) -> (1, 1)", 100, |at| format!("a{at} -> a{at}")), "at most 2000 points");
    refuses(&chain("a1", 10_000, |at| format!("a{}", at + 2)), "a chain of more than 300");
    refuses(&chain("a1", 1, |_| "a0".into()), "defined in terms of itself");
    refuses(&chain(&format!("\"{}\"", "a".repeat(1 << 20)), 10_000, |at| format!("a{at}")), "too much");
    let long = chain("25", 10_000, |at| format!("a{at}")).replace("= 25 A", "= a10000 A");
    Folder::of(&long).run_capped("check").exits(0);
}

#[test]
fn includes() {
    refuses(&format!("{BOX}include \"a.ship\""), "it leads back to this file");
    refuses(&format!("{BOX}include \"..\""), "it is a folder");
    if cfg!(unix) {
        refuses(&format!("{BOX}include \"/dev/zero\""), "it is not an ordinary file");
    }
    let folder = Folder::of(&format!("{BOX}include \"0\""));
    (0..40).for_each(|depth| folder.write(&depth.to_string(), format!("include \"{}\"", depth + 1)));
    folder.run_capped("check a.ship").exits(1).prints("nested more than 32 deep");
    for depth in 0..6 {
        folder.write(&depth.to_string(), lines(100, |_| format!("section s {{ include \"{}\" }}", depth + 1)));
    }
    folder.run_capped("check a.ship").exits(1).prints("more than 500000 statements or 16 MB");
}

#[test]
fn sections_and_what_they_inherit() {
    let heirs = |count| lines(count, |index| format!("section s{index}, based_on box"));
    refuses(&format!("{BOX}{}", heirs(2000)), "at most 2000 sections");
    let large = in_panel(&lines(1000, |index| format!("stiffeners L{index} = FB 100x10 A, at 1")));
    refuses(&format!("{large}{}", heirs(1500)), "inherit more than 1000000");
    let circle = lines(1000, |index| format!("section s{index}, based_on s{}", (index + 1) % 1000));
    refuses(&format!("{BOX}{circle}"), "is based on itself");
}

#[test]
fn the_size_of_a_section() {
    let panel = |index: usize, path: &str| format!("panel p{index}, role other, path {path} {{ strake A = 9 A }}");
    refuses(&stiffened_decks(101), "more than 10000 stiffeners");
    refuses(&in_panel(&lines(20_000, |index| format!("strake S{index} = 9 A"))), "more than 20000 statements");
    refuses(&in_section(&lines(1000, |index| panel(index, "(0, 5) -> (5, 5)"))), "more than 1000 panels");
    let up =
        (0..2000).map(|index| format!("({}, {})", index % 2, 0.05 * f64::from(index))).collect::<Vec<_>>().join(" -> ");
    refuses(&in_section(&lines(5, |index| panel(index, &up))), "more than 10000 points");
    let grid = lines(400, |index| {
        let at = 20.0 + 0.1 * index as f64;
        panel(
            index,
            &if index % 2 == 0 { format!("({at}, 19) -> ({at}, 61)") } else { format!("(19, {at}) -> (61, {at})") },
        )
    });
    refuses(&in_section(&grid), "meet more than 20000 times");
}

#[test]
fn large_ships_are_checked() {
    let section = BOX.split_once("section box").unwrap().1;
    let padded = |index| format!("{}section s{index}{section}", "# A note on this section.\n".repeat(100));
    let many = format!("{BOX}{}", lines(400, padded));
    assert!(many.len() > 1 << 20);
    Folder::of(&many).run_capped("check").exits(0).prints("s399");
    let report = Folder::of(&stiffened_decks(40)).run_capped("report a.ship").exits(0);
    report.prints("8000 longitudinals").omits("INCOMPLETE");
}

fn import(name: &str, table: impl AsRef<[u8]>) -> Run {
    let folder = Folder::with(&[]);
    folder.write(name, table);
    folder.run_capped(&format!("import {name}"))
}

const PLATE: &str = "y1,z1,y2,z2,t,grade\n0,0,5,0,15,A\n";

#[test]
fn the_size_of_a_table() {
    let folder = Folder::with(&[]);
    File::create(folder.path("t.csv")).unwrap().set_len((1 << 30) + 1).unwrap();
    folder.run_capped("import t.csv").exits(2).complains("larger than 1024 MB");
    import("t.csv", format!("{PLATE}\"{}", PLATE.repeat(50_000))).exits(2).complains("row 3 is longer than 1 MB");
    import("t.csv", format!("{PLATE}{}1", ",".repeat(1000))).exits(2).complains("row 3 has a value beyond column 1000");
    let grid = lines(200, |index| format!("{0},0,{0},21,9,A\n0,{0},21,{0},9,A", 0.1 * (index + 1) as f64));
    import("t.csv", format!("{PLATE}{grid}")).exits(2).complains("its plates meet more than 20000 times");
    // So a spreadsheet saves a table whose rows are formatted to their ends.
    import("t.csv", PLATE.replace('\n', &format!("{}\n", ",".repeat(16_378)))).exits(0);
}

/// With the unpacked size that the archive states for one of its parts changed.
fn claiming(mut archive: Vec<u8>, part: &str, size: u32) -> Vec<u8> {
    const SIZE_BEFORE_NAME: usize = 22;
    let name = archive.windows(part.len()).rposition(|name| name == part.as_bytes()).unwrap();
    archive[name - SIZE_BEFORE_NAME..][..4].copy_from_slice(&size.to_le_bytes());
    archive
}

#[test]
fn workbooks_that_are_vast_or_claim_to_be_small() {
    let (plain, first) = (workbook(&[("A", PLATE)]), "xl/worksheets/sheet1.xml");
    import("t.xlsx", claiming(plain.clone(), first, 1 << 31)).exits(2).complains("unpacked, it is larger than 1024 MB");
    import("t.xlsx", claiming(plain.clone(), "xl/workbook.xml", 1 << 28)).exits(2).complains("larger than 128 MB");
    import("t.xlsx", claiming(plain, first, 100)).exits(2).complains("not a sound xlsx workbook");

    let with_rows =
        |rows: &str| archive(&[("A", sheet(PLATE).replace("</sheetData>", &format!("{rows}</sheetData>")))]);
    let formatted = lines(20_000, |index| format!("<row><c r=\"XFD{}\" s=\"0\"/></row>", 50 * index + 3));
    import("t.xlsx", with_rows(&formatted)).exits(0).prints(" = 15 A");
    let far = import("t.xlsx", with_rows("<row><c r=\"XFD1048576\"><v>1</v></c></row>"));
    far.exits(2).complains("row 1048576 has a value beyond column 1000");
}

fn with_stresses(rows: usize, row: impl Fn(usize) -> String) -> Folder {
    let model =
        "fe_model m {\ntable = \"s.csv\"\nsign = tension_positive\nstress_unit = MPa\nelements B, on \"bottom/A\"\n}";
    let ship = TANKER.replacen("  panel bottom {", &format!("{model}\n  panel bottom {{"), 1);
    Folder::with(&[("a.ship", &ship), ("s.csv", &format!("element,case,group,t,sx,sy,txy\n{}", lines(rows, row)))])
}

#[test]
fn load_cases() {
    with_stresses(2001, |case| format!("1,{case},B,12.5,50,0,0"))
        .run_capped("check")
        .exits(1)
        .prints("2000 load cases");
}

#[test]
#[ignore = "without optimisation it takes minutes: see docs/validation.md"]
fn rows_of_stresses() {
    let row = |index: usize| format!("{},{},B,12.5,50,0,0", index / 10, index % 10);
    with_stresses(1_000_000, row).run_capped("check").exits(0);
    with_stresses(5_000_001, row).run_capped("check").exits(1).prints("more than 5000000 rows");
}

#[test]
fn a_message_to_the_server() {
    let request = r#"{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}"#;
    let folder = Folder::with(&[]);
    folder
        .write("in", format!("Content-Length: 99999999999\r\n\r\nContent-Length: {}\r\n\r\n{request}", request.len()));
    let run = Run::of(folder.capped("lsp").stdin(File::open(folder.path("in")).unwrap()));
    run.prints("the message is larger than 64 MB").prints("serverInfo");
}
