//! Which files `check` takes, and as part of which ship.

use serde_json::Value;

use crate::harness::*;

fn ships(output: &Value) -> Vec<&str> {
    output["ships"].as_array().unwrap().iter().map(|ship| ship["file"].as_str().unwrap()).collect()
}

#[test]
fn an_included_file_is_checked_once_as_part_of_its_ship() {
    let (head, section) = tanker_in_two();
    let section = section.replacen("role = bilge", "role = bilje", 1);
    let folder = Folder::with(&[("z.ship", &format!("{head}include \"mid.ship\"\n")), ("mid.ship", &section)]);
    for paths in ["", "mid.ship z.ship", "z.ship ./z.ship ."] {
        let output = folder.run(&format!("check --format json {paths}")).exits(1).json();
        assert_eq!(ships(&output), ["z.ship"]);
        let errors = having(&output["diagnostics"], &[("severity", "error")]);
        assert!(errors.len() == 1 && errors[0]["file"] == "mid.ship", "{errors:?}");
    }
}

#[test]
fn particulars_that_two_variants_share_are_no_ship_of_their_own() {
    let (head, section) = tanker_in_two();
    let variant = format!("include \"common.ship\"\n{section}");
    let folder = Folder::with(&[("common.ship", head), ("v1.ship", &variant), ("v2.ship", &variant)]);
    assert_eq!(ships(&folder.run("check --format json").exits(0).json()), ["v1.ship", "v2.ship"]);
}

#[test]
fn files_that_include_each_other_are_still_checked() {
    let folder = Folder::with(&[("a.ship", &format!("{BOX}include \"b.ship\"")), ("b.ship", "include \"a.ship\"")]);
    folder.run("check").exits(1).prints("error[include]").prints("Failed: 1 error,");
}

#[test]
fn a_file_that_belongs_to_no_ship_never_passes() {
    let folder = Folder::with(&[("a.ship", BOX), ("part.ship", tanker_in_two().1), ("empty.ship", "")]);
    let run = folder.run("check --format short").exits(1).prints("a.ship: Box").omits("unknown-name");
    run.prints("part.ship:1:1: error[missing-property]: this file is not checked").prints("empty.ship:1:1: error");
    folder.run("check part.ship").exits(1);
    folder.run("check empty.ship").exits(1);
}

#[test]
fn a_misspelt_ship_statement_is_pointed_out() {
    Folder::of(&BOX.replace("ship", "shp")).run("check").exits(1).prints("did you mean `ship`?");
}

#[test]
fn a_folder_with_no_ship_file_is_trouble() {
    let folder = Folder::with(&[("notes/a.txt", BOX), ("hull/a.ship", BOX)]);
    folder.run("check notes").exits(2).complains("there is no .ship file in notes");
    folder.run("check hull notes").exits(2).prints("Box");
    folder.run("check notes/a.txt").exits(0);
}

#[test]
fn folders_are_searched_in_depth_but_not_where_ignored() {
    let files = [("deep/er/A.SHIP", BOX), (".hidden/b.ship", "}"), ("old/c.ship", "}"), (".ignore", "old/\n")];
    let folder = Folder::with(&files);
    folder.run("check").exits(0).prints("A.SHIP: Box");
    folder.run("check old/c.ship").exits(1);
}

#[test]
fn an_unreadable_file_is_named_and_the_rest_are_checked() {
    let folder = Folder::with(&[("a.ship", "PK\u{3}\u{4}\0 and so on"), ("b.ship", BOX)]);
    let run = folder.run("check . gone.ship").exits(2).prints("b.ship: Box").prints("Incomplete: ");
    run.complains("cannot read a.ship: it is not a text file")
        .complains("cannot read gone.ship: there is no such file");
    assert_eq!(folder.run("check gone.ship --format json").exits(2).json()["troubles"].as_array().unwrap().len(), 1);
}

#[test]
fn one_unreadable_file_among_a_hundred_fails_the_run_and_costs_only_itself() {
    let folder = Folder::with(&[]);
    (0..100).for_each(|index| folder.write(&format!("{index}.ship"), BOX));
    folder.write("57.ship", &utf16(BOX)[..41]);
    let output = folder.run_capped("check --format json").exits(2).complains("cannot read 57.ship").json();
    assert_eq!((ships(&output).len(), output["troubles"].as_array().unwrap().len()), (99, 1));
    assert!(!ships(&output).contains(&"57.ship"));
}

#[test]
fn standard_input_includes_from_the_current_folder() {
    let (head, section) = tanker_in_two();
    let folder = Folder::with(&[("mid.ship", section)]);
    folder.pipe(&format!("{head}include \"mid.ship\""), "check -").exits(0).prints("<stdin>: MR product tanker");
    folder.pipe("", "check -").exits(1);
}

#[test]
fn a_file_saved_on_windows_gives_the_same_findings() {
    let text = tanker_with_keel("9.5 AH32");
    let folder = Folder::of(&text);
    let plain = folder.run("check").exits(1).stdout;
    folder.write("a.ship", utf16(&text.replace('\n', "\r\n")));
    assert_eq!(folder.run("check").stdout, plain);
}
