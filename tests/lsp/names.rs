//! Definition, references, highlights, links and renaming.

use serde_json::{Value, json};

use crate::client::place;
use crate::harness::*;

const NAMES: &str = "\
let t = 10
let pitch = 800
material HT27 {
  yield = 265
}
compartment tank {
  content = void
}
section aft {
  let t = 12
  let inner = 1
  space tank = (1, 1)
  panel deck {
    strake A = t HT27
  }
}
section fore {
  based_on = aft
  panel side {
    strake A = t HT27
    strake B = t HT27, to
  }
}
";

/// With the cursor just after `before`.
fn at(before: &str) -> String {
    NAMES.replacen(before, &format!("{before}$0"), 1)
}

fn lines(found: &Value) -> Vec<u64> {
    found.as_array().unwrap().iter().map(|each| each["range"]["start"]["line"].as_u64().unwrap() + 1).collect()
}

#[test]
fn a_name_leads_to_the_definition_that_is_in_force() {
    let mut buffer = Buffer::new("");
    for (before, line) in [("strake A = ", 10), ("strake B = ", 1), ("t HT", 3), ("space ta", 6), ("based_on = aft", 9)]
    {
        assert_eq!(lines(&json!([buffer.set(&at(before)).request("definition")])), [line], "{before}");
    }
    assert_eq!(buffer.set(&at("content = vo")).request("definition"), Value::Null);
}

#[test]
fn references_and_highlights_respect_blocks_and_reach_into_broken_lines() {
    let mut buffer = Buffer::new(&at("let t"));
    for (with_definition, expected) in [(true, &[1, 20, 21][..]), (false, &[20, 21])] {
        let found = buffer.request_with("references", json!({"context": {"includeDeclaration": with_definition}}));
        assert_eq!(lines(&found), expected);
    }
    let highlights = buffer.set(&at("strake A = t")).request("documentHighlight");
    assert_eq!(
        (lines(&highlights), &highlights[0]["kind"], &highlights[1]["kind"]),
        (vec![10, 14], &json!(3), &json!(2))
    );
}

#[test]
fn renaming_changes_every_use_and_adds_quotes_where_they_are_needed() {
    let mut buffer = Buffer::new("");
    for (before, name, expected) in [
        ("material HT", "S265", NAMES.replace("HT27", "S265")),
        ("space t", "No 1", NAMES.replace("tank", "\"No 1\"")),
        ("section a", "1A", NAMES.replace("section aft", "section 1A").replace("= aft", "= \"1A\"")),
        ("let pi", "tank", NAMES.replace("pitch", "tank")),
    ] {
        let edit = buffer.set(&at(before)).request_with("rename", json!({"newName": name}));
        assert_eq!(edited(NAMES, &edit["changes"][UNTITLED]), expected);
    }
    let prepared = buffer.set(&at("space t")).request("prepareRename");
    assert_eq!((buffer.text_in(&prepared["range"]), &prepared["placeholder"]), ("tank", &json!("tank")));
    assert_eq!(buffer.set(&at("spa")).request("prepareRename"), Value::Null);
}

#[test]
fn a_name_that_would_clash_or_not_read_is_refused() {
    let mut buffer = Buffer::new("");
    for (before, name, reason) in [
        ("let t", "pitch", "already defined, in line 2"),
        ("let pi", "inner", "already defined, in line 11"),
        ("let in", "pitch", "already defined, in line 2"),
        ("let t", "HT27", "already defined"),
        ("section a", "fore", "already defined"),
        ("let t", "ah36", "steel grade"),
        ("material H", "mm", "unit"),
        ("let t", "z", "meaning of its own"),
        ("let t", "web height", "one word"),
        ("space t", " ", "empty"),
        ("spa", "room", "can be renamed"),
    ] {
        let answer = buffer.set(&at(before)).attempt("textDocument/rename", json!({"newName": name}));
        assert!(
            answer["error"]["message"].as_str().is_some_and(|message| message.contains(reason)),
            "{name}: {answer}"
        );
    }
    let as_a_unit = buffer
        .set("let $0steel = AH36\nlet plate = 12 steel\n")
        .attempt("textDocument/rename", json!({"newName": "mm"}));
    assert!(as_a_unit["error"]["message"].as_str().unwrap().contains("no longer mean"));
}

#[test]
fn a_name_in_a_shared_file_is_renamed_in_every_ship_that_includes_it() {
    let (ship, section) = tanker_including("part.ship");
    let folder =
        Folder::with(&[("a.ship", &ship), ("b.ship", &ship), ("part.ship", section), ("unrelated.ship", TANKER)]);
    let mut editor = folder.editor(json!({"workspace": {"workspaceEdit": {"documentChanges": true}}}));
    editor.open(&folder.uri("a.ship"), &ship);
    let mut params = place(&folder.uri("a.ship"), &ship, ship.find("tank_top").unwrap());
    params["newName"] = json!("double_bottom");
    let changes = editor.request("textDocument/rename", params)["documentChanges"].take();
    let expected = [("a.ship", json!(1), &*ship), ("b.ship", Value::Null, &ship), ("part.ship", Value::Null, section)];
    assert_eq!(changes.as_array().unwrap().len(), expected.len());
    for (change, (name, version, text)) in changes.as_array().unwrap().iter().zip(expected) {
        assert_eq!(change["textDocument"], json!({"uri": folder.uri(name), "version": version}));
        assert_eq!(edited(text, &change["edits"]), text.replace("tank_top", "double_bottom"));
    }
}

#[test]
fn links_and_definitions_cross_files() {
    let (ship, section) = tanker_including("part.ship");
    let folder = Folder::with(&[("ship.ship", &ship), ("part.ship", section)]);
    let (mut editor, root, part) = (folder.editor(json!({})), folder.uri("ship.ship"), folder.uri("part.ship"));
    editor.open(&part, section);
    let definition = editor.request("textDocument/definition", place(&part, section, section.find("pitch").unwrap()));
    assert_eq!((&definition["uri"], text_in(&ship, &definition["range"])), (&json!(root), "pitch"));
    editor.open(&root, &ship);
    let links = editor.request("textDocument/documentLink", document(&root));
    assert_eq!(links, json!([{"range": range_of(&ship, "\"part.ship\""), "target": part}]));
    assert_eq!(
        editor.request("textDocument/definition", place(&root, &ship, ship.find("part.ship").unwrap()))["uri"],
        part
    );
}

const MEMBERS: &str = "\
compartment tank {
  content = void
}
section aft {
  space tank = (1, 1)
  panel deck {
    strake A = 10 AH32, to y 1
    strake B = 10 AH32
  }
  panel side {
    strake A = 11 AH32
  }
  bulkhead end, closes tank
  beam G = T 900x14+250x18 A, on deck
}
section fore {
  based_on = aft
  remove tank
  panel deck {
    strake A = 12 AH32
    remove B
    strake C = 12 AH32
  }
}
section bow {
  panel deck {
  }
}
";

fn in_members(before: &str) -> String {
    MEMBERS.replacen(before, &format!("{before}$0"), 1)
}

#[test]
fn names_within_sections_lead_to_what_they_override_remove_or_stand_on() {
    let mut buffer = Buffer::new("");
    for (before, line) in
        [("closes ta", 1), (", on de", 6), ("remove B", 8), ("remove ta", 5), ("remove tank\n  panel de", 6)]
    {
        assert_eq!(lines(&json!([buffer.set(&in_members(before)).request("definition")])), [line], "{before}");
    }
    let found = buffer
        .set(&in_members("panel de"))
        .request_with("references", json!({"context": {"includeDeclaration": true}}));
    assert_eq!(lines(&found), [6, 14, 19]);
}

#[test]
fn renaming_keeps_the_links_between_sections() {
    let mut buffer = Buffer::new("");
    let of_deck = MEMBERS.replacen("panel deck", "panel 2nd", 2).replace("on deck", "on \"2nd\"");
    for (before, name, expected) in [
        ("panel de", "2nd", of_deck),
        ("strake A", "K", MEMBERS.replace("A = 10", "K = 10").replace("A = 12", "K = 12")),
        ("remove B", "D", MEMBERS.replace("strake B", "strake D").replace("remove B", "remove D")),
        ("compartment t", "1P", MEMBERS.replace("closes tank", "closes \"1P\"").replace("tank", "1P")),
    ] {
        let edit = buffer.set(&in_members(before)).request_with("rename", json!({"newName": name}));
        assert_eq!(edited(MEMBERS, &edit["changes"][UNTITLED]), expected, "{edit}");
    }
    // The other section's own strake would become an override.
    let answer = buffer.set(&in_members("strake A")).attempt("textDocument/rename", json!({"newName": "C"}));
    assert!(answer["error"]["message"].as_str().unwrap().contains("already defined, in line 22"));
}
