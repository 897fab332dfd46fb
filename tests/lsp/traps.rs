//! The known ways for a server built on tower-lsp, ropey and chumsky to go wrong.

use serde_json::{Value, json};

use crate::client::{place, pushed, range};
use crate::harness::*;

const INTERNAL_ERROR: i64 = -32603;

fn point(line: u32, character: u32) -> Value {
    json!({"start": {"line": line, "character": character}, "end": {"line": line, "character": character}})
}

fn names(buffer: &mut Buffer) -> Vec<String> {
    each(&buffer.request("documentSymbol"), "name").into_iter().map(String::from).collect()
}

#[test]
fn a_burst_of_edits_and_requests_keeps_its_order() {
    let mut buffer = Buffer::new("let a = 1\n");
    let (mut name, mut asked) = (String::from("a"), Vec::new());
    for (column, letter) in (5..305).zip(('a'..='z').cycle()) {
        buffer.client.edit(UNTITLED, point(0, column), &letter.to_string());
        name.push(letter);
        asked.push((buffer.client.ask("textDocument/documentSymbol", document(UNTITLED)), name.clone()));
    }
    for (id, name) in asked {
        assert_eq!(each(&buffer.client.answer(id)["result"], "name"), [name]);
    }
    buffer.diagnostics();
    assert!(pushed(&buffer.client.log, UNTITLED).map(|params| params["version"].as_i64()).is_sorted());
}

#[test]
fn an_editor_that_never_answers_the_server_is_still_answered() {
    let refresh = json!({"refreshSupport": true});
    let capabilities = json!({"window": {"workDoneProgress": true}, "workspace": {"inlayHint": refresh}});
    let mut buffer = Buffer::in_editor(capabilities, TANKER);
    buffer.client.answers_the_server = false;
    buffer.client.until_sent("window/workDoneProgress/create");
    buffer.client.until_sent("workspace/inlayHint/refresh");
    let keyword = place(UNTITLED, TANKER, TANKER.find("compartment cargo").unwrap());
    let ids: Vec<_> = (0..1500).map(|_| buffer.client.ask("textDocument/hover", keyword.clone())).collect();
    assert!(ids.into_iter().all(|id| buffer.client.answer(id)["result"].is_object()));
}

#[test]
fn exit_ends_the_program_while_its_input_is_open_and_tells_whether_shutdown_came() {
    for (shuts_down, status) in [(true, 0), (false, 1)] {
        let mut buffer = Buffer::new(TANKER);
        if shuts_down {
            assert_eq!(buffer.client.request("shutdown", Value::Null), Value::Null);
        }
        buffer.client.notify("exit", Value::Null);
        assert_eq!(buffer.client.process.wait().unwrap().code(), Some(status));
    }
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only a debug build can be made to panic")]
fn a_panic_costs_one_request() {
    let mut buffer = Buffer::new("# panic in a hover\nlet $0a = 1\n");
    assert_eq!(buffer.attempt("textDocument/hover", json!({}))["error"]["code"], INTERNAL_ERROR);
    assert_eq!(names(&mut buffer), ["a"]);
    assert!(buffer.set("let $0a = 1\n").request("hover").is_object());
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only a debug build can be made to panic")]
fn a_panic_in_the_checks_is_an_error_until_the_next_edit() {
    let mut buffer = Buffer::new("");
    for place in ["the quick checks", "the slow checks"] {
        buffer.set(&format!("# panic in {place}\n{}", thinned(TANKER)));
        buffer.client.until(UNTITLED, |found| has(found, "internal-error") && !has_no_error(found));
        assert!(has_no_error(&buffer.set(TANKER).diagnostics()));
    }
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only a debug build can be made to panic")]
fn a_panic_that_an_included_file_caused_ends_with_an_edit_to_that_file() {
    let (ship, section) = tanker_including("part.ship");
    let folder = Folder::with(&[("ship.ship", &ship)]);
    let mut editor = folder.editor(json!({}));
    editor.open(&folder.uri("part.ship"), &format!("# panic in the quick checks\n{section}"));
    editor.until(&folder.uri("ship.ship"), |found| has(found, "internal-error"));
    editor.change(&folder.uri("part.ship"), json!([{"text": thinned(section)}]));
    assert!(has_thin_plate(&editor.diagnostics(&folder.uri("part.ship"))));
    editor.until(&folder.uri("ship.ship"), |found| !has(found, "internal-error"));
}

#[test]
fn a_message_that_cannot_be_decoded_is_refused_and_the_server_goes_on() {
    let mut buffer = Buffer::new("let a = 1\n");
    buffer.client.send_text("{not json");
    buffer.client.wait("the refusal", |log| log.iter().any(|message| message["error"]["code"] == -32700).then_some(()));
    assert_eq!(buffer.attempt("textDocument/hover", json!({"position": "here"}))["error"]["code"], -32602);
    assert_eq!(buffer.attempt("textDocument/unheardOf", json!({}))["error"]["code"], -32601);
    assert_eq!(names(&mut buffer), ["a"]);
}

#[test]
fn half_an_emoji_keeps_the_text_in_step() {
    let mut buffer = Buffer::new("section \"ab\" {\n}\n");
    let change = json!({"range": point(0, 10), "text": "HALF"});
    let params = json!({"textDocument": {"uri": UNTITLED, "version": 2}, "contentChanges": [change]});
    let message = json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": params});
    buffer.client.send_text(&message.to_string().replace("HALF", r"\ud83d"));
    buffer.client.edit(UNTITLED, point(0, 12), "c");
    assert_eq!(names(&mut buffer), ["a\u{fffd}bc"]);
}

#[test]
fn columns_count_in_the_encoding_that_was_agreed() {
    let before = "ship \"ø船🚢\", depth ";
    let widths =
        [("utf-8", before.len()), ("utf-16", before.encode_utf16().count()), ("utf-32", before.chars().count())];
    for (encoding, column) in widths {
        let capabilities = json!({"general": {"positionEncodings": [encoding]}});
        let mut buffer = Buffer::in_editor(capabilities, &format!("{before}dep, type other\nlet deep = 10\n"));
        assert_eq!(buffer.client.capabilities["positionEncoding"], encoding);
        let unknown = buffer.diagnostics().into_iter().find(|found| found["code"] == "unknown-name").unwrap();
        assert_eq!(unknown["range"]["start"], json!({"line": 0, "character": column}), "{encoding}");
        buffer.client.edit(UNTITLED, point(0, column as u32 + 1), "e");
        assert!(!has(&buffer.diagnostics(), "unknown-name"), "{encoding}");
    }
}

#[test]
fn a_position_outside_the_text_is_clamped() {
    let mut buffer = Buffer::new("let a\nlet b = 2");
    buffer.client.edit(UNTITLED, point(0, 999), "x = 1");
    buffer.client.edit(UNTITLED, point(999, 999), "\nlet c = 3");
    assert_eq!(names(&mut buffer), ["ax", "b", "c"]);
    let far = json!({"position": {"line": u32::MAX, "character": u32::MAX}});
    for method in ["hover", "completion", "signatureHelp", "definition", "prepareRename", "documentHighlight"] {
        buffer.request_with(method, far.clone());
    }
}

#[test]
fn lines_end_at_lf_crlf_and_cr_only() {
    let mut buffer = Buffer::new("# \u{c}\u{b}\u{85}\u{2028}\u{2029}\rlet a = 1\r\nlet b = 2\nlet c = 3");
    buffer.client.edit(UNTITLED, point(2, 5), "x");
    let symbols = buffer.request("documentSymbol");
    assert_eq!(each(&symbols, "name"), ["a", "bx", "c"]);
    assert_eq!(symbols[2]["location"]["range"]["start"]["line"], 3);
}

#[test]
fn a_file_is_known_by_its_path_and_answered_in_the_editor_s_spelling() {
    let (ship, section) = tanker_including("dæk [1].ship");
    let folder = Folder::with(&[("ship.ship", &ship), ("dæk [1].ship", section)]);
    let spelt = |name: &str| folder.uri("NAME").replace("/NAME", &format!("/{name}"));
    let (escaped, raw) = (spelt("d%c3%a6k%20%5b1%5d.ship"), spelt("dæk [1].ship"));
    let mut editor = folder.editor(json!({}));
    editor.open(&folder.uri("ship.ship"), &ship);
    editor.open(&escaped, &thinned(section));
    assert!(has_thin_plate(&editor.diagnostics(&escaped)));
    editor.change(&raw, json!([{"text": section}]));
    editor.until(&escaped, has_no_error);
}

#[test]
fn a_missing_brace_or_a_half_typed_line_costs_one_error() {
    let ship = thinned(TANKER);
    let mut buffer = Buffer::new("");
    for broken in [
        ship.replacen("  }\n\n  panel side {", "\n  panel side {", 1),
        ship.replacen("strake J = ", "strake J = = ", 1),
    ] {
        let found = buffer.set(&broken).diagnostics();
        assert_eq!(found.iter().filter(|found| found["code"] == "syntax").count(), 1);
        assert!(has_thin_plate(&found));
    }
}

#[test]
fn deep_nesting_does_not_overflow_a_stack() {
    let mut buffer = Buffer::new("");
    let values = ["(", "-", "1 + ", "y "].map(|opening| format!("let a = {}$01", opening.repeat(20_000)));
    for text in values.into_iter().chain(["section a {".repeat(5_000) + "$0"]) {
        assert!(has(&buffer.set(&text).diagnostics(), "syntax"));
        for method in ["hover", "completion", "documentSymbol", "foldingRange"] {
            buffer.request(method);
        }
        buffer.request_with("selectionRange", json!({"positions": [{"line": 0, "character": 300}]}));
    }
}

#[test]
fn a_cancelled_request_is_answered_at_once_and_the_next_is_served() {
    let ship = thinned(TANKER);
    let mut buffer = Buffer::new(&ship);
    let everything = json!({"textDocument": {"uri": UNTITLED}, "range": range(&ship, 0..ship.len()), "context": {"diagnostics": []}});
    // More than tower-lsp would run at once, left to itself.
    let ids: Vec<_> = (0..6).map(|_| buffer.client.ask("textDocument/codeAction", everything.clone())).collect();
    ids.iter().for_each(|id| buffer.client.notify("$/cancelRequest", json!({"id": id})));
    assert!(ids.into_iter().all(|id| buffer.client.answer(id)["error"]["code"] == -32800));
    assert!(has_thin_plate(&buffer.diagnostics()));
}
