//! A stress table that changes on disk.

use std::fs;

use serde_json::{Value, json};

use crate::harness::*;

fn ship() -> String {
    let model = "fe_model tanks {\ntable = \"s.csv\"\nsign = tension_positive\nelements BOTTOM, on \"bottom/B\"\n}";
    TANKER.replacen("  panel bottom {", &format!("{model}\n  panel bottom {{"), 1)
}

fn table(stress: &str) -> String {
    format!("element,case,group,t,sx [MPa],sy [MPa],txy [MPa]\n7,B8,BOTTOM,12.5,{stress},0,0\n")
}

fn says(words: &str) -> impl Fn(&[Value]) -> bool {
    move |found| found.iter().any(|found| found["message"].as_str().unwrap().contains(words))
}

#[test]
fn saving_the_table_refreshes_the_findings_with_no_word_from_the_editor() {
    let folder = Folder::with(&[("a.ship", &ship())]);
    let (mut editor, uri) = (folder.editor(json!({})), folder.uri("a.ship"));
    editor.open(&uri, &ship());
    editor.until(&uri, says("there is no such file"));

    folder.write("s.csv", &table("300"));
    let found = editor.until(&uri, says("stress of 300 N/mm2 at element 7 in load case B8"));
    let link = &found.iter().find(|found| found["code"] == "fe-yield").unwrap()["relatedInformation"][0]["location"];
    assert_eq!((&link["uri"], &link["range"]["start"]["line"]), (&json!(folder.uri("s.csv")), &json!(1)));

    folder.write("s.csv", &table("oops"));
    editor.until(&uri, says("row 2 of s.csv: `oops`"));
    folder.write("s.csv", &table("100"));
    editor.until(&uri, |found| has_no_error(found) && has(found, "fe-buckling"));
}

/// The file is changed behind an unchanged time and size, so only a second reading could show it.
#[test]
fn only_an_edit_to_the_tables_format_reads_it_again() {
    let mut text = ship();
    let folder = Folder::with(&[("a.ship", &text)]);
    let (mut editor, uri) = (folder.editor(json!({})), folder.uri("a.ship"));
    let save = |stress| {
        let draft = folder.path("draft.csv");
        fs::write(&draft, table(stress)).unwrap();
        fs::File::options().write(true).open(&draft).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
        fs::rename(draft, folder.path("s.csv")).unwrap();
    };
    save("300");
    editor.open(&uri, &text);
    editor.until(&uri, says("stress of 300 N/mm2"));
    save("400");

    for (old, new, words) in [
        ("sign = tension_positive", "sign = tension", "`sign` cannot be"),
        ("speed = 15 kn", "speed = 14 kn", "`sign` cannot be"),
        (
            "sign = tension",
            "load_case B8, loads dynamic\nsign = tension_positive",
            "300 N/mm2 at element 7 in load case B8; CSR-OT Table 9.2.1 allows 252",
        ),
        ("sign =", "decimal = point\nsign =", "stress of 400 N/mm2"),
    ] {
        editor.edit(&uri, range_of(&text, old), new);
        text = text.replacen(old, new, 1);
        editor.until(&uri, says(words));
    }
}
