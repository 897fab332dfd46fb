//! Hovers, hints, lenses, fixes and drawings, as they cross the protocol. Their content has tests of its own.

use serde_json::{Value, json};

use crate::client::range;
use crate::harness::*;

fn thin_tanker() -> Buffer {
    Buffer::new(&thinned(TANKER).replace("K = 6", "K = $06"))
}

#[test]
fn a_hover_on_a_thin_plate_gives_its_checks() {
    let hover = thin_tanker().request("hover");
    assert_eq!(hover["contents"]["kind"], "markdown");
    assert!(hover["contents"]["value"].as_str().unwrap().contains("minimum-thickness"), "{hover}");
}

#[test]
fn hints_are_for_the_range_that_was_asked() {
    let mut buffer = thin_tanker();
    let keel = buffer.text.lines().find(|line| line.contains(THIN_KEEL)).unwrap();
    let line = range_of(&buffer.text, keel);
    let hints = buffer.request_with("inlayHint", json!({"range": line}));
    assert!(each(&hints, "label").contains(&"mm"), "{hints}");
    assert!(hints.as_array().unwrap().iter().all(|hint| hint["position"]["line"] == line["start"]["line"]));
    assert_eq!(hints.as_array().unwrap().last().unwrap()["position"], line["end"]);
}

#[test]
fn a_section_s_lens_opens_its_drawing() {
    let mut buffer = Buffer::new(TANKER);
    let lens = buffer.request("codeLens")[0].take();
    assert_eq!(buffer.text_in(&lens["range"]), "midship");
    assert_eq!(lens["command"]["command"], "scantling.showSection");
    assert_eq!(lens["command"]["arguments"], json!([UNTITLED, "midship"]));
}

#[test]
fn the_preferred_fix_clears_its_errors() {
    let mut buffer = thin_tanker();
    let mut actions = |only: &str| {
        let keel = range_of(&buffer.text, THIN_KEEL);
        buffer.request_with("codeAction", json!({"range": keel, "context": {"diagnostics": [], "only": [only]}}))
    };
    assert!(each(&actions("refactor"), "kind").iter().all(|&kind| kind == "refactor.rewrite"));
    assert_eq!(actions("source.organizeImports"), json!([]));
    let fix = actions("quickfix")[0].take();
    assert_eq!((&fix["isPreferred"], &fix["kind"]), (&json!(true), &json!("quickfix")));
    let (shown, cured) = (buffer.diagnostics(), fix["diagnostics"].as_array().unwrap());
    assert!(has_thin_plate(cured) && cured.iter().all(|found| shown.contains(found)));
    let fixed = edited(&buffer.text, &fix["edit"]["changes"][UNTITLED]);
    assert!(!has_thin_plate(&buffer.set(&fixed).diagnostics()));
}

#[test]
fn a_fix_can_reach_a_let_in_a_closed_file() {
    let (ship, section) = tanker_including("part.ship");
    let (ship, section) = (format!("let keel = 6\n{ship}"), thinned(section).replace("K = 6", "K = keel"));
    let folder = Folder::with(&[("ship.ship", &ship), ("part.ship", &section)]);
    let (mut editor, part) = (folder.editor(json!({})), folder.uri("part.ship"));
    editor.open(&part, &section);
    let context = json!({"diagnostics": [], "only": ["quickfix"]});
    let params = json!({"textDocument": {"uri": part}, "range": range_of(&section, "K = keel"), "context": context});
    let actions = editor.request("textDocument/codeAction", params);
    let edits =
        actions.as_array().unwrap().iter().find_map(|action| action["edit"]["changes"].get(folder.uri("ship.ship")));
    folder.write("ship.ship", &edited(&ship, edits.unwrap()));
    editor.until(&part, |found| !has_thin_plate(found));
}

#[test]
fn a_drawing_is_of_the_named_section_or_the_one_at_the_cursor() {
    let mut buffer = Buffer::new(&format!("{TANKER}\nsection fore {{\n  based_on = midship$0\n  x = 95 m\n}}\n"));
    let mut draw = |more| buffer.attempt("scantling/drawing", more);
    let at_cursor = draw(json!({}))["result"].take();
    assert_eq!((&at_cursor["section"], &at_cursor["sections"]), (&json!("fore"), &json!(["midship", "fore"])));
    assert_eq!(draw(json!({"position": null}))["result"]["section"], "midship");
    assert_eq!(draw(json!({"section": "nowhere"})).get("result"), Some(&Value::Null));
    assert_eq!(draw(json!({"colourBy": "mood"}))["error"]["code"], -32602);
    for more in [json!({"colourBy": "thickness"}), json!({"theme": "dark"})] {
        let other = draw(more)["result"]["svg"].take();
        assert!(other.is_string() && other != at_cursor["svg"]);
    }

    let named = draw(json!({"section": "midship"}))["result"].take();
    let keel = named["members"].as_array().unwrap().iter().find(|member| member["id"] == "midship/bottom/K").unwrap();
    assert!(keel["uri"] == UNTITLED && buffer.text_in(&keel["range"]).starts_with("strake K = "));
    assert!(named["svg"].as_str().unwrap().contains("data-member=\"midship/bottom/K\""));

    let everything = range(&buffer.text, 0..buffer.text.len());
    buffer.client.edit(UNTITLED, everything, "");
    assert_eq!(buffer.attempt("scantling/drawing", json!({})).get("result"), Some(&Value::Null));
}
