//! Completion and signature help, mostly in blocks that are not closed yet.

use scantling_hull::schema::all_statements;
use serde_json::{Value, json};

use crate::client::{place, range};
use crate::harness::*;

const PANEL: &str =
    "let pitch = 800\nlet steel = AH36\nmaterial HT27 {\n  yield = 265\n}\nsection mid {\n  panel deck {\n    ";

fn labels(buffer: &mut Buffer, marked: &str) -> Vec<String> {
    each(&buffer.set(marked).request("completion"), "label").into_iter().map(String::from).collect()
}

fn item(buffer: &mut Buffer, marked: &str, label: &str) -> Value {
    let items = buffer.set(marked).request("completion");
    items.as_array().unwrap().iter().find(|item| item["label"] == label).unwrap_or_else(|| panic!("{items}")).clone()
}

#[test]
fn each_place_is_offered_what_belongs_there() {
    let in_panel = |line: &str| format!("{PANEL}{line}");
    let mut buffer = Buffer::new("");
    for (marked, offered, withheld) in [
        ("$0".into(), &["ship", "section", "let", "ship …"][..], &["panel", "length"][..]),
        ("ship {\n  length = 174\n  $0\n}".into(), &["breadth", "allow"], &["length", "section"]),
        ("ship {\n  len$0gth = 174\n}".into(), &["length"], &["let …"]),
        ("ship {\n}\n$0".into(), &["section"], &["length"]),
        ("ship {\n  type = $0".into(), &["oil_tanker"], &["bottom"]),
        ("ship {\n  speed = 15 $0".into(), &["kn", "m/s"], &["mm", "AH36"]),
        ("ship {\n  bilge_keels = t$0".into(), &["true", "false"], &["t"]),
        ("section a {\n}\nsection \"b 1\" {\n  based_on = $0\n}".into(), &["a"], &["b 1"]),
        ("compartment 1P {\n}\nsection a {\n  space $0".into(), &["1P"], &["a"]),
        ("section a {\n  panel deck {\n  }\n}\nsection b {\n  remove $0".into(), &["deck"], &["a"]),
        ("compartment c {\n}\nsection a {\n  bulkhead b {\n    closes = $0".into(), &["c"], &["a"]),
        (
            "section a {\n  panel p {\n  }\n}\nsection b {\n  panel q {\n  }\n  beam G {\n    on = $0\n  }\n}".into(),
            &["q"],
            &["p"],
        ),
        (
            "section a {\n  floor F {\n    opening M\n  }\n  floor G {\n    opening N\n  }\n}\n\
             section b {\n  based_on = a\n  floor F {\n    remove $0\n  }\n}"
                .into(),
            &["M"],
            &["N", "F"],
        ),
        ("section a {\n  let near = 1\n  x = $0".into(), &["near", "frame"], &["y"]),
        ("section a {\n  let far = 1\n}\nsection b {\n  x = $0".into(), &["frame"], &["far"]),
        ("let a = 1\nlet b = 2 * $0".into(), &["a"], &["b"]),
        ("panel deck {\n  $0\n}".into(), &["role", "strake"], &["panel"]),
        (in_panel("$0"), &["role", "strake", "stiffeners …"], &["panel", "x"]),
        (in_panel("str$0"), &["strake"], &["space"]),
        (in_panel("role = deck\n  }\n  $0"), &["panel", "panel bilge …"], &["role"]),
        (in_panel("role = inner_$0"), &["inner_side"], &["pitch"]),
        (in_panel("path = (0, $0"), &["pitch"], &["radius"]),
        (in_panel("path = (0, 0) -> (1, 1), $0"), &["radius"], &["path"]),
        (in_panel("strake A = 16 $0"), &["AH36", "HT27", "steel", "mm"], &["pitch", "kN"]),
        (in_panel("strake A = 16 AH36, $0"), &["to", "width"], &["every"]),
        (in_panel("strake A = 16 AH36, to $0"), &["y", "z", "pitch"], &["AH36"]),
        (in_panel("stiffeners L = $0"), &["FB 250x14", "HP 260x11", "pitch"], &["AH36"]),
        (in_panel("stiffeners L = HP $0"), &["260x11"], &["AH36"]),
        (in_panel("stiffeners L = HP 26$0"), &["260x11"], &["AH36"]),
        (in_panel("stiffeners L = HP 260x11 A$0"), &["AH36"], &["260x11"]),
        (in_panel("stiffeners L = HP 260x11 A, from y 1,\n      $0"), &["every"], &["from", "strake"]),
        (in_panel("stiffeners L = HP 260x11 A, at 1, toward $0"), &["up"], &["pitch"]),
        (in_panel("allow $0"), &["plate-thickness"], &["applicability", "syntax"]),
    ] {
        let labels = labels(&mut buffer, &marked);
        let is_offered = |label: &&str| labels.iter().any(|own| own == label);
        assert!(offered.iter().all(is_offered) && !withheld.iter().any(is_offered), "{marked}\n{labels:?}");
    }
}

#[test]
fn nothing_is_offered_in_a_comment_a_number_or_a_new_name() {
    let mut buffer = Buffer::new("");
    for line in ["# str$0", "strake A = 16$0", "strake $0", "allow \"x\", because \"it $0\"", "nonsense = $0"] {
        assert_eq!(labels(&mut buffer, &format!("{PANEL}{line}")), [""; 0], "{line}");
    }
}

#[test]
fn every_property_in_the_schema_is_offered() {
    let mut buffer = Buffer::new("");
    for statement in all_statements() {
        let labels = labels(&mut buffer, &format!("{} a, $0", statement.keyword));
        // A statement that shares its keyword with another is read as the first.
        if all_statements().iter().filter(|other| other.keyword == statement.keyword).count() == 1 {
            assert!(
                labels.iter().eq(statement.properties.iter().map(|property| property.name)),
                "{}",
                statement.keyword
            );
        }
    }
}

#[test]
fn a_completion_replaces_the_word_or_string_being_typed() {
    let mut buffer = Buffer::new("");
    for (marked, label, completed) in [
        ("ship {\n  brea$0\n}", "breadth", "ship {\n  breadth = \n}"),
        ("ship {\n  brea$0t = 3\n}", "breadth", "ship {\n  breadth = 3\n}"),
        ("allow \"plate-t$0\"", "plate-thickness", "allow \"plate-thickness\""),
        ("allow \"plate-t$0", "plate-thickness", "allow \"plate-thickness\""),
        (
            "compartment \"No 1\"\nsection a {\n  space $0",
            "No 1",
            "compartment \"No 1\"\nsection a {\n  space \"No 1\"",
        ),
        ("le$0", "let …", "let pitch = 850 mm"),
    ] {
        let edit = item(&mut buffer, marked, label)["textEdit"].take();
        assert_eq!(edited(&buffer.text, &json!([edit])), completed);
    }
}

#[test]
fn snippets_go_to_editors_that_take_them() {
    let capabilities = json!({"textDocument": {"completion": {"completionItem": {"snippetSupport": true}}}});
    let panel = item(&mut Buffer::in_editor(capabilities, ""), "section a {\n  pa$0\n}", "panel bilge …");
    assert_eq!(panel["insertTextFormat"], 2);
    assert!(
        panel["textEdit"]["newText"].as_str().unwrap().starts_with("panel ${1:bilge} {\n  role = ${2|bilge,bottom,")
    );
}

#[test]
fn a_space_opens_the_list_only_where_a_word_must_follow() {
    let mut buffer = Buffer::new("");
    let after_space = json!({"context": {"triggerKind": 2, "triggerCharacter": " "}});
    for (line, opens) in
        [("role = ", true), ("strake A = 16 ", true), ("", false), ("radius = 2 ", false), ("let a = 2 ", false)]
    {
        let items = buffer.set(&format!("{PANEL}{line}$0")).request_with("completion", after_space.clone());
        assert_eq!(items.is_array(), opens, "{line}");
    }
}

#[test]
fn an_included_file_is_completed_as_the_block_that_includes_it() {
    let ship = "ship {\n}\nsection a {\n  let pitch = 800\n  panel deck {\n    include \"parts/deck.ship\"\n  }\n}\n";
    let folder = Folder::with(&[("ship.ship", ship), ("parts/deck.ship", "")]);
    let (mut editor, part, text) = (folder.editor(json!({})), folder.uri("parts/deck.ship"), "\nradius = ");
    editor.open(&part, text);
    let mut offered =
        |uri: &str, text: &str, offset| editor.request("textDocument/completion", place(uri, text, offset));
    assert!(each(&offered(&part, text, 0), "label").contains(&"strake"));
    assert_eq!(each(&offered(&part, text, text.len()), "label"), ["pitch"]);
    assert_eq!(
        each(&offered(&folder.uri("ship.ship"), ship, ship.find("parts/").unwrap()), "label"),
        ["parts/deck.ship"]
    );
}

#[test]
fn signature_help_names_the_dimension_being_typed() {
    let mut buffer = Buffer::new("");
    for (value, expected) in [
        ("T $0", Some("web height")),
        ("T 450x$0", Some("web thickness")),
        ("T 450x11+$0", Some("flange breadth")),
        ("L 250x90x$0", Some("web thickness")),
        ("L 4$075x11+150x25 AH32", Some("web height")),
        ("L 2$050x90x12x16 AH32", Some("overall height")),
        ("hp220x1$0", Some("thickness")),
        ("HP 220x12 $0", None),
        ("HP 220x12 A, at 1$0", None),
        ("longitudinal $0", None),
    ] {
        let help = buffer.set(&format!("{PANEL}stiffeners L = {value}")).request("signatureHelp");
        let index = |name: &str| help[name].as_u64().unwrap_or(0) as usize;
        let dimension = &help["signatures"][index("activeSignature")]["parameters"][index("activeParameter")];
        assert_eq!(dimension["label"].as_str(), expected, "{value}");
    }
}

/// As far as the end of the second panel, which has every kind of line in it, and then the rest at once.
#[test]
fn every_keystroke_of_a_ship_is_answered() {
    let ship = format!("# Kjøl, 船底 🚢\n{}", thinned(TANKER));
    let (typed, rest) = ship.split_at(ship.find("  panel side").unwrap());
    let Buffer { client, .. } = &mut Buffer::new("");
    let mut with_content = [0; 3];
    for (offset, character) in typed.char_indices() {
        client.edit(UNTITLED, range(&ship, offset..offset), &character.to_string());
        let cursor = place(UNTITLED, &ship, offset + character.len_utf8());
        let asked = ["completion", "hover", "signatureHelp"]
            .map(|method| client.ask(&format!("textDocument/{method}"), cursor.clone()));
        for (id, count) in asked.into_iter().zip(&mut with_content) {
            let answer = client.answer(id);
            assert!(answer.get("error").is_none(), "{answer} after {}", &ship[..offset]);
            *count += usize::from(!answer["result"].is_null());
        }
        assert!(!has(&client.diagnostics(UNTITLED), "internal-error"), "after {}", &ship[..offset]);
        client.log.clear();
    }
    assert!(with_content.iter().all(|&count| count > 5), "{with_content:?}");
    client.edit(UNTITLED, range(&ship, typed.len()..typed.len()), rest);
    let thin = client.diagnostics(UNTITLED).into_iter().find(|found| found["code"] == "minimum-thickness").unwrap();
    assert_eq!(text_in(&ship, &thin["range"]), "6");
}
