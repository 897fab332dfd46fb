//! What is reported, and how it reaches the editor.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::client::pushed;
use crate::harness::*;

fn pulls() -> Value {
    json!({"textDocument": {"diagnostic": {}, "publishDiagnostics": {}}, "workspace": {"diagnostics": {"refreshSupport": true}}})
}

#[test]
fn the_server_finds_what_the_command_line_finds() {
    let ship = thinned(TANKER)
        .replace("HP 320x12", "HP 200x9")
        .replace("plating = 14", "plating = 7")
        .replace("let pitch", "let spare = pich\nlet pitch");
    let folder = Folder::with(&[("a.ship", &ship)]);
    let check = Command::new(env!("CARGO_BIN_EXE_scantling"))
        .args(["check", "--format", "json"])
        .arg(folder.path("a.ship"))
        .output();
    let report: Value = serde_json::from_slice(&check.unwrap().stdout).unwrap();
    let expected = report["diagnostics"].as_array().unwrap().iter();
    let fields = ["line", "column", "end_line", "end_column", "severity", "code", "message"];
    let expected: Vec<_> = expected.map(|found| fields.map(|field| found[field].clone())).collect();
    assert!(expected.len() > 10);

    let as_on_the_command_line = |found: &Value| {
        let from_1 = |end: &str, part: &str| json!(found["range"][end][part].as_u64().unwrap() + 1);
        let severity = ["error", "warning", "info"][found["severity"].as_u64().unwrap() as usize - 1];
        let message = found["message"].as_str().unwrap().lines().next();
        let (start, end) = ("start", "end");
        [
            from_1(start, "line"),
            from_1(start, "character"),
            from_1(end, "line"),
            from_1(end, "character"),
            json!(severity),
            found["code"].clone(),
            json!(message),
        ]
    };
    let mut editor = folder.editor(json!({}));
    editor.open(&folder.uri("a.ship"), &ship);
    editor.until(&folder.uri("a.ship"), |found| found.iter().map(as_on_the_command_line).eq(expected.clone()));
    let pulled = editor.request("textDocument/diagnostic", document(&folder.uri("a.ship")));
    assert_eq!(pulled["items"].as_array().unwrap().iter().map(as_on_the_command_line).collect::<Vec<_>>(), expected);
}

#[test]
fn a_failure_marks_the_number_and_links_to_its_rule() {
    let mut buffer = Buffer::new(&thinned(TANKER));
    let found = buffer.diagnostics().into_iter().find(|found| found["code"] == "minimum-thickness").unwrap();
    assert_eq!(
        (buffer.text_in(&found["range"]), &found["source"], &found["severity"]),
        ("6", &json!("scantling"), &json!(1))
    );
    let lines: Vec<_> = found["message"].as_str().unwrap().lines().collect();
    assert!(lines[1].starts_with("utilisation") && lines[2].starts_with("help: "), "{lines:?}");
    let page = Url::parse(found["codeDescription"]["href"].as_str().unwrap()).unwrap().to_file_path().unwrap();
    assert_eq!(fs::read_to_string(page).ok(), scantling::manual::rule_page("minimum-thickness"));
}

#[test]
fn a_cache_folder_that_cannot_be_written_costs_only_the_link() {
    let folder = Folder::with(&[(".cache", "a file, where the folder should be")]);
    let mut editor = folder.editor(json!({}));
    editor.open(UNTITLED, &thinned(TANKER));
    let found = editor.diagnostics(UNTITLED);
    assert!(has_thin_plate(&found) && found.iter().all(|found| found.get("codeDescription").is_none()));
}

#[test]
fn findings_follow_edits_and_leave_with_their_document() {
    let ship = thinned(TANKER);
    let mut buffer = Buffer::new(&ship);
    assert!(has_thin_plate(&buffer.diagnostics()));
    buffer.client.edit(UNTITLED, range_of(&ship, THIN_KEEL), "strake K = 20 AH32");
    assert!(!has_thin_plate(&buffer.diagnostics()));
    buffer.client.change(UNTITLED, json!([{"text": ship}]));
    assert!(has_thin_plate(&buffer.diagnostics()));
    buffer.client.close(UNTITLED);
    buffer.client.until(UNTITLED, <[_]>::is_empty);
}

#[test]
fn a_file_with_no_ship_gets_its_syntax_errors_and_one_notice() {
    let part = tanker_including("").1.replacen("strake J = ", "strake J = = ", 1);
    let found = json!(Buffer::new(&part).diagnostics());
    assert_eq!(each(&found, "code"), ["syntax", "no-ship"]);
    assert!(each(&found, "message")[1].starts_with("nothing is checked"));
}

#[test]
fn slow_checks_follow_with_progress_and_ask_for_new_hints_and_lenses() {
    let refresh = json!({"refreshSupport": true});
    let capabilities =
        json!({"window": {"workDoneProgress": true}, "workspace": {"inlayHint": refresh, "codeLens": refresh}});
    let mut buffer = Buffer::in_editor(capabilities, TANKER);
    buffer.client.until_progress_ends();
    assert_eq!(buffer.client.log[0]["method"], "textDocument/publishDiagnostics");
    assert_eq!(buffer.client.until_sent("$/progress")["params"]["value"]["kind"], "begin");
    buffer.client.until_sent("workspace/inlayHint/refresh");
    buffer.client.until_sent("workspace/codeLens/refresh");
}

#[test]
fn findings_do_not_flicker_while_the_slow_checks_are_made_again() {
    let ship = TANKER.replace("plating = 14", "plating = 5");
    let mut buffer = Buffer::in_editor(json!({"window": {"workDoneProgress": true}}), &ship);
    buffer.client.until_progress_ends();
    let complete = json!(buffer.diagnostics());
    let first = &pushed(&buffer.client.log, UNTITLED).next().unwrap()["diagnostics"];
    assert_eq!([first, &complete].map(|found| each(found, "code").contains(&"ultimate-strength")), [false, true]);
    buffer.client.log.clear();
    buffer.client.edit(UNTITLED, range_of(&ship, "plating = 5"), "plating = 5.01");
    buffer.client.edit(UNTITLED, range_of(&ship, "# MR"), "\n# MR");
    buffer.client.until_progress_ends();
    buffer.diagnostics();
    for params in pushed(&buffer.client.log, UNTITLED) {
        let (mut codes, mut expected) = (each(&params["diagnostics"], "code"), each(&complete, "code"));
        codes.sort_unstable();
        expected.sort_unstable();
        assert_eq!(codes, expected);
    }
}

#[test]
fn an_editor_that_pulls_is_pushed_nothing_and_is_told_when_to_pull_again() {
    let (ship, section) = tanker_including("part.ship");
    let folder = Folder::with(&[("ship.ship", &ship), ("part.ship", &thinned(section))]);
    let (root, part) = (folder.uri("ship.ship"), folder.uri("part.ship"));
    let mut editor = folder.editor(pulls());
    assert_eq!(editor.capabilities["diagnosticProvider"]["interFileDependencies"], true);
    editor.open(&root, &ship);
    editor.until_sent("workspace/diagnostic/refresh");

    let first = editor.request("textDocument/diagnostic", document(&root));
    let again = json!({"textDocument": {"uri": root}, "previousResultId": first["resultId"]});
    assert_eq!(
        (&first["kind"], &editor.request("textDocument/diagnostic", again)["kind"]),
        (&json!("full"), &json!("unchanged"))
    );

    let all = editor.request("workspace/diagnostic", json!({"previousResultIds": []}));
    let closed = all["items"].as_array().unwrap().iter().find(|report| report["uri"] == part).unwrap();
    assert!(has_thin_plate(closed["items"].as_array().unwrap()));
    editor.close(&root);
    let previous = json!({"previousResultIds": [{"uri": part, "value": closed["resultId"]}]});
    assert_eq!(editor.request("workspace/diagnostic", previous)["items"][0]["items"], json!([]));
    assert!(editor.log.iter().all(|message| message["method"] != "textDocument/publishDiagnostics"));
}

#[test]
fn an_editor_that_cannot_be_told_to_pull_again_is_pushed_to() {
    let capabilities = json!({"textDocument": {"diagnostic": {}, "publishDiagnostics": {}}});
    let mut buffer = Buffer::in_editor(capabilities, &thinned(TANKER));
    assert_eq!(buffer.client.capabilities.get("diagnosticProvider"), None);
    assert!(has_thin_plate(&buffer.diagnostics()));
}
