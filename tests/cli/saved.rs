//! Ships and settings as people save, type and paste them.

use std::fs;

use encoding_rs::{EUC_KR, WINDOWS_1252};

use crate::harness::*;

/// With a keel that fails, and a value of each kind that a word processor alters.
fn clean() -> String {
    let extras = "content = cargo_oil\n  density = 1.025 t/m3";
    tanker_with_keel("9.5 AH32").replace("content = cargo_oil", extras).replace("= 12 AH32", "= 12 own")
        + "\nmaterial own {\n  yield = 315 N/mm2\n  grade = A\n}\n"
}

/// As Word leaves it, in characters that Windows-1252 has.
fn from_word() -> String {
    let pairs = [
        ("\"MR product tanker\"", "“MR product tanker”"),
        (" - ", " – "),
        ("->", "–>"),
        ("..", "…"),
        ("0x1", "0×1"),
        ("160x8", "160 X 8"),
        ("mm2", "mm²"),
        ("m3", "m³"),
        ("AH32", "AH 32"),
        (" m\n", "\u{A0}m\n"),
        ("  strake", "\tStrake"),
    ];
    pairs.iter().fold(clean(), |text, (plain, typed)| {
        assert!(text.contains(plain), "{plain}");
        text.replace(plain, typed)
    })
}

fn from_a_pdf() -> String {
    let text = clean().replace(" - ", " − ").replace("->", "→").replace("0x1", "0\u{2009}×\u{2009}1");
    text.replace("AH32", "ah\u{202F}32").replace("N/mm2", "N/㎟").replace("800 mm", "800㎜").replace("t/m3", "t/㎥")
}

fn ways_of_saving() -> [(&'static str, Vec<u8>); 8] {
    let (text, word) = (clean(), from_word());
    [
        ("a byte order mark and CRLF", format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into()),
        ("CR", text.replace('\n', "\r").into()),
        ("tabs and no last line end", text.replace("  ", "\t").trim_end().into()),
        ("UTF-16", utf16(&word.replace('\n', "\r\n"))),
        ("UTF-16, high byte first", text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("Windows-1252", WINDOWS_1252.encode(&word).0.into()),
        ("Word", word.into()),
        ("a PDF", from_a_pdf().into()),
    ]
}

fn checks(folder: &Folder) -> String {
    folder.run("report a.ship --format csv").exits(0).stdout
}

#[test]
fn every_way_of_saving_gives_the_same_checks_before_and_after_fmt() {
    let folder = Folder::of(&clean());
    let wanted = checks(&folder);
    assert!(wanted.contains(",fail,") && !wanted.contains(",error,"));
    for (way, bytes) in ways_of_saving() {
        folder.write("a.ship", bytes);
        assert!(checks(&folder) == wanted, "{way}");
        folder.run("fmt").exits(0);
        folder.run("fmt --check").exits(0);
        assert!(checks(&folder) == wanted, "{way}, formatted");
    }
}

#[test]
fn fmt_gives_pasted_text_its_plain_spelling() {
    let folder = Folder::with(&[]);
    for pasted in [from_word(), from_a_pdf()] {
        assert_eq!(folder.pipe(&pasted, "fmt -").exits(0).stdout, clean());
    }
}

#[test]
fn fix_changes_the_size_and_leaves_every_other_byte() {
    let folder = Folder::of(&clean());
    folder.run("fix a.ship --write").exits(0);
    let fixed = folder.read("a.ship");
    let size = fixed.split_once("strake K = ").unwrap().1.split_once(' ').unwrap().0;
    let encodings: [fn(&str) -> Vec<u8>; 2] =
        [|text| utf16(&text.replace('\n', "\r\n")), |text| WINDOWS_1252.encode(&text.replace('\n', "\r")).0.into()];
    for encode in encodings {
        folder.write("a.ship", encode(&from_word()));
        folder.run("fix a.ship --write").exits(0).prints("Wrote 1 file");
        let wanted = encode(&from_word().replace("K = 9.5 ", &format!("K = {size} ")));
        assert!(fs::read(folder.path("a.ship")).unwrap() == wanted);
    }
}

#[test]
fn names_may_be_in_any_script() {
    let rename = |text: &str| {
        let names =
            [("midship", "중앙단면"), ("cargo_3", "货油舱3"), ("ballast_3", "バラスト_3"), ("stringer_1", "Vægér_1")];
        names.iter().fold(text.to_owned(), |text, (old, new)| text.replace(old, new))
    };
    let wanted = rename(&checks(&Folder::of(&clean())));
    let folder = Folder::of(&rename(&clean()).replace("pitch", "간격"));
    // Excel needs the mark to read anything but ASCII.
    assert!(checks(&folder) == format!("\u{feff}{wanted}"));
    folder.run("check").exits(1).prints("error[minimum-thickness]");
    folder.run("fmt --check").exits(0);
}

#[test]
fn a_name_in_an_old_code_page_is_blamed_on_the_encoding() {
    let folder = Folder::with(&[]);
    folder.write("a.ship", EUC_KR.encode(&BOX.replace("walls", "외판")).0);
    folder.run("check").exits(1).prints("save it as UTF-8");
}

#[test]
fn what_is_ambiguous_names_its_cause() {
    for (plain, typed, cause) in [
        ("14.5 AH32", "14,5 AH32", "`14,5` has a decimal comma"),
        ("2012-09-20", "03/04/2011", "is not written as year-month-day"),
        ("14.5 AH32", "16–1.5 AH32", "could be a minus or a range"),
        ("depth = 19", "depth ＝ 19", "full-width"),
    ] {
        Folder::of(&TANKER.replace(plain, typed)).run("check").exits(1).prints(cause).prints("Failed: 1 error");
    }
}

#[test]
fn settings_read_the_same_however_they_are_saved() {
    let plain = "# Bjørn\nmax-utilisation = 0.5\nexclude = [\"b.ship\"]\n";
    let folder = Folder::with(&[("a.ship", TANKER), ("b.ship", "}"), ("scantling.toml", plain)]);
    let wanted = folder.run("check --format short").exits(1).prints("1 file excluded").stdout;
    let pasted = plain.replace("\"b.ship\"", "“b.ship”").replace(" = ", "\u{A0}= ");
    for bytes in [utf16(plain), plain.replace('\n', "\r").into(), WINDOWS_1252.encode(&pasted).0.into()] {
        folder.write("scantling.toml", bytes);
        assert_eq!(folder.run("check --format short").stdout, wanted);
    }
}
