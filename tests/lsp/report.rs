//! `scantling/report`

use serde_json::{Value, json};

use crate::client::range;
use crate::harness::*;

#[test]
fn the_report_is_of_the_unsaved_text_with_its_slow_checks() {
    let mut buffer = Buffer::new(&thinned(TANKER));
    let page = buffer.attempt("scantling/report", json!({}))["result"].take();
    assert_eq!(page["uri"], UNTITLED);
    let html = page["html"].as_str().unwrap();
    assert!(html.contains("id=\"verdict\" class=\"fail\"") && html.contains("<td>ultimate-strength"));

    let everything = range(&buffer.text, 0..buffer.text.len());
    buffer.client.edit(UNTITLED, everything, "");
    assert_eq!(buffer.attempt("scantling/report", json!({})).get("result"), Some(&Value::Null));
}
