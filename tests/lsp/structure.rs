//! Symbols, folds, selections, colours and formatting.

use serde_json::{Value, json};

use crate::harness::*;

const HALF_TYPED: &str = "\
# One
# Two
let t = 12 mm
section \"ø 1\" {
  panel deck { # 🚢
    role = deck
    stiffeners L = HP 220x12 AH36,
      at y t
    strake A = t AH36, to
  }
  panel
";

#[test]
fn the_outline_nests_where_the_editor_can_show_that() {
    let capabilities = json!({"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}});
    let mut buffer = Buffer::in_editor(capabilities, HALF_TYPED);
    let outline = buffer.request("documentSymbol");
    let parts = &outline[1]["children"][0]["children"];
    assert_eq!((each(&outline, "name"), each(parts, "name")), (vec!["t", "ø 1"], vec!["L", "A"]));
    assert_eq!(
        (buffer.text_in(&parts[0]["selectionRange"]), &parts[0]["detail"]),
        ("L", &json!("stiffeners HP 220x12 AH36"))
    );

    let flat = Buffer::new(HALF_TYPED).request("documentSymbol");
    assert_eq!((&flat[4]["name"], &flat[4]["containerName"]), (&json!("A"), &json!("ø 1/deck")));
}

#[test]
fn the_outline_has_the_transverse_structure_but_not_its_properties() {
    let text = "section a {\n  floor F = 16 A {\n    spacing = 3\n    opening M {\n      edge_stiffener = FB 100x12 A\n    }\n  }\n}\n";
    assert_eq!(each(&Buffer::new(text).request("documentSymbol"), "name"), ["a", "F", "M", "edge_stiffener"]);
}

#[test]
fn workspace_symbols_come_from_closed_files_and_unsaved_buffers() {
    let folder =
        Folder::with(&[("open.ship", "let saved_top = 1"), ("deep/closed.ship", "let Tank_Top = 1\nlet other = 2")]);
    let mut editor = folder.editor_with_workspace();
    editor.open(&folder.uri("open.ship"), "let hopper_top = 1");
    let found = editor.request("workspace/symbol", json!({"query": "top"}));
    assert_eq!(each(&found, "name"), ["hopper_top", "Tank_Top"]);
    assert_eq!(found[1]["location"]["uri"], folder.uri("deep/closed.ship"));
}

#[test]
fn blocks_long_statements_and_comments_fold() {
    let folds = Buffer::new(HALF_TYPED).request("foldingRange");
    let fold = |start: u32, end: u32| json!({"startLine": start, "endLine": end});
    assert_eq!(folds, json!([{"startLine": 0, "endLine": 1, "kind": "comment"}, fold(3, 10), fold(4, 8), fold(6, 7)]));
}

#[test]
fn a_selection_grows_from_the_word_to_the_file() {
    let mut buffer = Buffer::new("ship {\n  depth = 2 * 9.5 m\n}\n");
    let found = buffer.request_with("selectionRange", json!({"positions": [{"line": 1, "character": 14}]}));
    let chain = std::iter::successors(Some(&found[0]), |inner| inner.get("parent"));
    let texts: Vec<_> = chain.map(|selection| buffer.text_in(&selection["range"])).collect();
    assert_eq!(texts[..4], ["9.5", "9.5 m", "2 * 9.5 m", "depth = 2 * 9.5 m"]);
    assert_eq!(texts.last(), Some(&buffer.text.as_str()));
}

#[test]
fn each_word_is_coloured_for_what_it_is() {
    let mut buffer = Buffer::new(HALF_TYPED);
    let data: Vec<usize> = serde_json::from_value(buffer.request("semanticTokens/full")["data"].take()).unwrap();
    let legend = &buffer.client.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    let (mut line, mut column, mut coloured) = (0, 0, Vec::new());
    for token in data.chunks(5) {
        (line, column) = (line + token[0], if token[0] == 0 { column + token[1] } else { token[1] });
        let range = json!({"start": {"line": line, "character": column}, "end": {"line": line, "character": column + token[2]}});
        coloured.push(format!("{}:{}", buffer.text_in(&range), legend[token[3]].as_str().unwrap()));
    }
    assert_eq!(
        coloured.join(" "),
        "# One:comment # Two:comment let:keyword t:variable 12:number mm:modifier section:keyword \"ø 1\":class \
         panel:keyword deck:class # 🚢:comment role:property deck:enumMember stiffeners:keyword L:class HP:function \
         220x12:number AH36:type at:property y:keyword t:variable strake:keyword A:class t:variable AH36:type \
         to:property panel:keyword"
    );
}

#[test]
fn formatting_tidies_a_sound_file_and_leaves_a_broken_one_alone() {
    let options = json!({"options": {"tabSize": 8, "insertSpaces": false}});
    let mut buffer = Buffer::new("SHIP \"🚢\"{ # kept\r\nType=Other\r\n      depth=10 M}");
    let tidy = "ship \"🚢\" { # kept\r\n  type = other\r\n  depth = 10 m\r\n}\r\n";
    let edits = buffer.request_with("formatting", options.clone());
    assert_eq!(edited(&buffer.text, &edits), tidy);
    assert_eq!(buffer.set(tidy).request_with("formatting", options.clone()), json!([]));
    assert_eq!(buffer.set(HALF_TYPED).request_with("formatting", options), Value::Null);
}

#[test]
fn an_empty_or_unknown_document_is_answered() {
    let mut buffer = Buffer::new("");
    for uri in [UNTITLED, "untitled:never-opened"] {
        let start = json!({"line": 0, "character": 0});
        let more = json!({
            "textDocument": {"uri": uri}, "positions": [start], "range": {"start": start, "end": start},
            "context": {"diagnostics": [], "includeDeclaration": true, "triggerKind": 1, "isRetrigger": false},
        });
        for method in [
            "hover",
            "completion",
            "signatureHelp",
            "definition",
            "references",
            "documentHighlight",
            "prepareRename",
            "documentSymbol",
            "foldingRange",
            "selectionRange",
            "semanticTokens/full",
            "documentLink",
            "inlayHint",
            "codeLens",
            "codeAction",
        ] {
            let answer = buffer.request_with(method, more.clone());
            assert!(uri == UNTITLED || answer.is_null(), "{method}: {answer}");
        }
    }
}
