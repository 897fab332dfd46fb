//! "Fix all", and optimizing a section.

use serde_json::{Value, json};

use crate::harness::{Buffer, TANKER, UNTITLED, each, edited, has_no_error, range_of, thinned};

const SMALL: &str = include_str!("../views/tanker.ship");
const AUTOMATIC: u8 = 2;

fn in_modern_editor(text: &str) -> Buffer {
    let actions = json!({"resolveSupport": {"properties": ["edit"]}});
    Buffer::in_editor(json!({"textDocument": {"codeAction": actions}, "window": {"workDoneProgress": true}}), text)
}

fn actions(buffer: &mut Buffer, at: &str, context: Value) -> Value {
    let mut full = json!({"diagnostics": []});
    full.as_object_mut().unwrap().extend(context.as_object().cloned().unwrap());
    buffer.request_with("codeAction", json!({"range": range_of(&buffer.text, at), "context": full}))
}

fn applied(buffer: &Buffer, action: &Value) -> String {
    edited(&buffer.text, &action["edit"]["changes"][UNTITLED])
}

fn is_report(message: &Value) -> bool {
    message["params"]["value"]["kind"] == "report"
}

#[test]
fn fix_all_mends_the_ship_in_an_editor_that_cannot_ask_later() {
    let mut buffer = Buffer::new(&thinned(TANKER));
    let offered = actions(&mut buffer, "ship", json!({"only": ["source.fixAll"]}));
    assert_eq!(each(&offered, "kind"), ["source.fixAll.scantling"]);
    let fixed = applied(&buffer, &offered[0]);
    assert!(has_no_error(&buffer.set(&fixed).diagnostics()));
    assert_eq!(actions(&mut buffer, "ship", json!({"only": ["source.fixAll"]})), json!([]));
}

#[test]
fn on_save_it_runs_only_when_it_is_named() {
    let mut buffer = in_modern_editor(&thinned(TANKER));
    let mut on_save = |kind: &str| actions(&mut buffer, "ship", json!({"only": [kind], "triggerKind": AUTOMATIC}));
    assert_eq!(on_save("source.fixAll"), json!([]));
    assert_eq!(each(&on_save("source.fixAll.scantling"), "kind"), ["source.fixAll.scantling"]);
}

#[test]
fn a_section_is_optimized_once_that_is_chosen_with_progress_and_a_summary() {
    let mut buffer = in_modern_editor(&format!("sizing {{\n  profiles = bulbs\n}}\n{SMALL}"));
    assert_eq!(actions(&mut buffer, "web_frame_spacing", json!({"only": ["refactor"]})), json!([]));
    let offered = actions(&mut buffer, "section midship", json!({"only": ["refactor"]}));
    assert_eq!(each(&offered, "title"), ["Optimize section midship"]);
    assert!(offered[0].get("edit").is_none());
    let resolved = buffer.client.request("codeAction/resolve", offered[0].clone());
    let message = buffer.client.until_sent("window/showMessage")["params"]["message"].take();
    assert!(message.as_str().unwrap().starts_with("midship: ") && message.as_str().unwrap().contains("0 errors"));
    let last = |message: &Value| message["params"]["value"]["message"] == "taking off the last steel";
    buffer.client.wait("the last report", |log| log.iter().any(last).then_some(()));
    let lighter = applied(&buffer, &resolved);
    assert!(!lighter.contains("T 350x13"));
    assert!(has_no_error(&buffer.set(&lighter).diagnostics()));
}

#[test]
fn it_is_cancelled_by_its_request_or_by_its_progress() {
    // Choosing the spacing from the whole stock goes on for long enough to be interrupted.
    let text = format!("sizing {{\n  choose_spacing = true\n  choose_grades = true\n}}\n{TANKER}");
    for by_progress in [false, true] {
        let mut buffer = in_modern_editor(&text);
        let offered = actions(&mut buffer, "section midship", json!({"only": ["refactor"]}));
        let client = &mut buffer.client;
        let id = client.ask("codeAction/resolve", offered[0].clone());
        let token =
            client.wait("a report", |log| Some(log.iter().find(|own| is_report(own))?["params"]["token"].clone()));
        match by_progress {
            true => client.notify("window/workDoneProgress/cancel", json!({"token": token})),
            false => client.notify("$/cancelRequest", json!({"id": id})),
        }
        assert_eq!(client.answer(id)["error"]["code"], -32800);
        let ends = |own: &Value| own["params"]["token"] == token && own["params"]["value"]["kind"] == "end";
        client.wait("the end", |log| log.iter().any(ends).then_some(()));
        assert!(!client.log.iter().any(|own| own["method"] == "window/showMessage"));
    }
}

#[test]
fn a_text_with_a_mistake_is_refused_in_words() {
    let mut buffer = in_modern_editor(&thinned(TANKER));
    let offered = actions(&mut buffer, "ship", json!({"only": ["source"]}));
    buffer.set(&format!("{}\nnonsense\n", thinned(TANKER)));
    let id = buffer.client.ask("codeAction/resolve", offered[0].clone());
    assert_eq!(
        buffer.client.answer(id)["error"]["message"],
        "Nothing is sized until the errors in the text are mended."
    );
}
