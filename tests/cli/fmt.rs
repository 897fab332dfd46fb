use std::fs;

use crate::harness::*;

const UNTIDY: &str = "# Bjørn\r\nSHIP{\r\nType=OTHER\r\n\tdepth =10 M\r\n}";
const TIDY: &str = "# Bjørn\r\nship {\r\n  type = other\r\n  depth = 10 m\r\n}\r\n";

#[test]
fn check_names_what_would_change_and_changes_nothing() {
    let folder = Folder::with(&[("a.ship", UNTIDY), ("b.ship", TIDY)]);
    assert_eq!(folder.run("fmt --check").exits(1).stdout, "would reformat a.ship\n");
    assert_eq!(folder.read("a.ship"), UNTIDY);
    assert_eq!(folder.run("fmt").exits(0).stdout, "reformatted a.ship\n");
    assert_eq!(folder.read("a.ship"), TIDY);
    assert_eq!(folder.run("fmt --check").exits(0).stdout, "");
}

#[test]
fn the_encoding_is_kept() {
    let windows_1252 = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<u8>>();
    let with_mark = |text: &str| format!("\u{feff}{text}").into_bytes();
    for encode in [utf16, windows_1252, with_mark] {
        let folder = Folder::with(&[]);
        folder.write("a.ship", encode(UNTIDY));
        folder.run("fmt a.ship").exits(0);
        assert_eq!(fs::read(folder.path("a.ship")).unwrap(), encode(TIDY));
    }
}

#[test]
fn a_file_with_a_syntax_error_is_left_alone_and_the_rest_are_formatted() {
    let broken = "ship   {\n depth = 19,5\n}\n";
    let folder = Folder::with(&[("a.ship", broken), ("b.ship", UNTIDY)]);
    folder.run("fmt").exits(1).complains("a.ship:2:").complains("a.ship is left alone");
    assert_eq!([folder.read("a.ship"), folder.read("b.ship")], [broken, TIDY]);
    assert_eq!(folder.pipe(broken, "fmt -").exits(1).stdout, broken);
}

#[test]
fn standard_input_goes_to_standard_output() {
    let folder = Folder::with(&[]);
    assert_eq!(folder.pipe(UNTIDY, "fmt -").exits(0).stdout, TIDY);
    assert_eq!(folder.pipe(TIDY, "fmt -").exits(0).stdout, TIDY);
    folder.pipe(UNTIDY, "fmt --check -").exits(1);
}

#[test]
fn a_read_only_file_is_trouble() {
    let folder = Folder::of(UNTIDY);
    let mut permissions = fs::metadata(folder.path("a.ship")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path("a.ship"), permissions).unwrap();
    folder.run("fmt").exits(2).complains("cannot write a.ship: it is read-only");
    assert_eq!(folder.read("a.ship"), UNTIDY);
}

#[test]
fn formatting_changes_no_result() {
    let shouted = TANKER.replace("strake ", "STRAKE  ").replace(" AH32", " ah32").replace(" = bottom", "=Bottom");
    let folder = Folder::of(&shouted);
    let before = folder.run("report a.ship").stdout;
    folder.run("fmt").exits(0).prints("reformatted");
    assert_eq!(folder.run("report a.ship").omits("INCOMPLETE").stdout, before);
}
