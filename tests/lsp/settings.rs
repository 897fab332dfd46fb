//! `scantling.toml` in the editor.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::harness::*;

const SETTINGS: &str = "scantling.toml";

#[test]
fn the_editor_and_the_command_line_agree() {
    let (text, settings) = (thinned(TANKER), "max-utilisation = 0.8\n[severity]\nminimum-thickness = \"warning\"\n");
    let folder = Folder::with(&[("hull/a.ship", &text), (SETTINGS, settings)]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_scantling"));
    let output = command.args(["check", "--format", "json"]).current_dir(folder.path("")).output().unwrap();
    let output: Value = serde_json::from_slice(&output.stdout).unwrap();
    let expected = output["diagnostics"].as_array().unwrap().iter().map(|found| {
        let severity = ["", "error", "warning", "info"].iter().position(|&word| found["severity"] == word).unwrap();
        (found["line"].as_u64().unwrap() - 1, severity as u64, found["message"].as_str().unwrap())
    });
    let expected: BTreeSet<_> = expected.collect();
    for words in ["scantling.toml allows 0.8", "lowered from error"] {
        assert!(expected.iter().any(|(.., message)| message.contains(words)));
    }

    let (mut editor, uri) = (folder.editor(json!({})), folder.uri("hull/a.ship"));
    editor.open(&uri, &text);
    editor.until(&uri, |found| {
        let shown = found.iter().map(|found| {
            let message = found["message"].as_str().unwrap().lines().next().unwrap();
            (found["range"]["start"]["line"].as_u64().unwrap(), found["severity"].as_u64().unwrap(), message)
        });
        shown.collect::<BTreeSet<_>>() == expected
    });
}

#[test]
fn findings_follow_the_file_as_it_is_made_saved_spoilt_and_removed() {
    let text = thinned(TANKER);
    let folder = Folder::with(&[("a.ship", &text)]);
    let (mut editor, uri) = (folder.editor(json!({})), folder.uri("a.ship"));
    let thin_plate_is = |severity: u8| {
        move |found: &[Value]| {
            found.iter().any(|found| found["code"] == "minimum-thickness" && found["severity"] == severity)
        }
    };
    editor.open(&uri, &text);
    editor.until(&uri, thin_plate_is(1));

    folder.write(SETTINGS, "severity.minimum-thickness = \"warning\"");
    editor.until(&uri, thin_plate_is(2));

    folder.write(SETTINGS, "exclude = [\"a.ship\"]");
    editor.until(&uri, |found| found.len() == 1 && has(found, "excluded"));

    folder.write(SETTINGS, "exclude = [\"a.ship\"]\nseverty = 1");
    let found = editor.until(&uri, |found| has(found, "settings") && thin_plate_is(1)(found));
    let mistake = found.iter().find(|found| found["code"] == "settings").unwrap();
    assert!(mistake["message"].as_str().unwrap().contains("scantling.toml, line 2: there is no setting `severty`"));
    let link = &mistake["relatedInformation"][0]["location"];
    assert!(link["uri"].as_str().unwrap().ends_with(SETTINGS) && link["range"]["start"]["line"] == 1);

    fs::remove_file(folder.path(SETTINGS)).unwrap();
    editor.until(&uri, |found| !has(found, "settings") && thin_plate_is(1)(found));
}

#[test]
fn a_part_is_checked_with_a_ship_that_is_not_excluded_if_it_has_one() {
    let (ship, section) = tanker_including("part.ship");
    let part = thinned(section);
    let files = [("a.ship", &*ship), ("b.ship", &ship), ("part.ship", &part), (SETTINGS, "exclude = [\"a.ship\"]")];
    let folder = Folder::with(&files);
    let (mut editor, uri) = (folder.editor(json!({})), folder.uri("part.ship"));
    editor.open(&uri, &part);
    editor.until(&uri, has_thin_plate);
    folder.write(SETTINGS, "exclude = [\"?.ship\"]");
    editor.until(&uri, |found| has(found, "excluded") && !has_thin_plate(found));
}
