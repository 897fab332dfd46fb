//! Ships that are split over files.

use std::fs;

use serde_json::{Value, json};

use crate::client::Client;
use crate::harness::*;

/// The tanker in two files, of which `part` holds the section with a thin keel.
fn split(root: &str, part: &str, written: &str) -> Folder {
    let (ship, section) = tanker_including(written);
    Folder::with(&[(root, &ship), (part, &thinned(section))])
}

fn open_saved(editor: &mut Client, folder: &Folder, name: &str) -> Vec<Value> {
    editor.open(&folder.uri(name), &fs::read_to_string(folder.path(name)).unwrap());
    editor.diagnostics(&folder.uri(name))
}

#[test]
fn an_included_file_finds_its_ship_nearby_with_no_workspace() {
    let folder = split("ship.ship", "sections/part.ship", "sections\\part.ship");
    assert!(has_thin_plate(&open_saved(&mut folder.editor(json!({})), &folder, "sections/part.ship")));
}

#[test]
fn an_included_file_finds_its_ship_anywhere_in_the_workspace() {
    let folder = split("ships/101/ship.ship", "shared/part.ship", "../../shared/part.ship");
    assert!(has_thin_plate(&open_saved(&mut folder.editor_with_workspace(), &folder, "shared/part.ship")));

    let mut editor = folder.editor(json!({}));
    assert!(has(&open_saved(&mut editor, &folder, "shared/part.ship"), "no-ship"));
    let event = json!({"added": [{"uri": folder.uri("ships"), "name": "ships"}], "removed": []});
    editor.notify("workspace/didChangeWorkspaceFolders", json!({"event": event}));
    editor.until(&folder.uri("shared/part.ship"), has_thin_plate);
}

#[test]
fn the_file_with_the_ship_statement_need_not_be_the_root() {
    let (head, section) = tanker_including("nothing.ship");
    let head = head.replace("include \"nothing.ship\"", "");
    let folder = Folder::with(&[
        ("particulars.ship", &head),
        ("all.ship", &format!("include \"particulars.ship\"\n{}", thinned(section))),
    ]);
    let mut editor = folder.editor(json!({}));
    open_saved(&mut editor, &folder, "particulars.ship");
    editor.until(&folder.uri("all.ship"), has_thin_plate);
}

#[test]
fn a_complete_ship_is_not_excused_by_a_file_that_includes_it() {
    let variant = "include \"b.ship\"\nallow \"minimum-thickness\", because \"a study\"\n";
    let folder = Folder::with(&[("a.ship", variant), ("b.ship", &thinned(TANKER))]);
    let mut editor = folder.editor(json!({}));
    assert!(has_thin_plate(&open_saved(&mut editor, &folder, "b.ship")));
    open_saved(&mut editor, &folder, "a.ship");
    let pulled = editor.request("textDocument/diagnostic", document(&folder.uri("b.ship")));
    assert!(has_thin_plate(pulled["items"].as_array().unwrap()));
}

#[test]
fn an_open_ship_is_preferred_and_a_shared_file_has_the_findings_of_each() {
    let (ship, section) = tanker_including("part.ship");
    let wide = ship.replace("let pitch = 800 mm", "let pitch = 1600 mm");
    let folder = Folder::with(&[("a.ship", &wide), ("b.ship", &ship), ("part.ship", section)]);
    let mut editor = folder.editor(json!({}));
    open_saved(&mut editor, &folder, "b.ship");
    assert!(has_no_error(&open_saved(&mut editor, &folder, "part.ship")));
    open_saved(&mut editor, &folder, "a.ship");
    editor.until(&folder.uri("part.ship"), |found| has(found, "plate-thickness"));
    editor.close(&folder.uri("a.ship"));
    editor.until(&folder.uri("part.ship"), has_no_error);
}

#[test]
fn an_unsaved_buffer_wins_over_the_disk_until_it_is_closed() {
    let folder = split("ship.ship", "part.ship", "part.ship");
    let (mut editor, part) = (folder.editor(json!({})), folder.uri("part.ship"));
    open_saved(&mut editor, &folder, "ship.ship");
    editor.until(&part, has_thin_plate);
    editor.open(&part, tanker_including("").1);
    assert!(has_no_error(&editor.diagnostics(&part)));
    editor.close(&part);
    editor.until(&part, has_thin_plate);
    editor.close(&folder.uri("ship.ship"));
    editor.until(&part, <[_]>::is_empty);
}

#[test]
fn an_edit_to_one_file_updates_the_whole_ship() {
    let (ship, section) = tanker_including("part.ship");
    let folder = Folder::with(&[("ship.ship", &ship), ("part.ship", section)]);
    let mut editor = folder.editor(json!({"workspace": {"inlayHint": {"refreshSupport": true}}}));
    open_saved(&mut editor, &folder, "ship.ship");
    open_saved(&mut editor, &folder, "part.ship");
    editor.log.clear();
    editor.edit(&folder.uri("ship.ship"), range_of(&ship, "pitch = 800"), "pitch = 1600");
    editor.until(&folder.uri("part.ship"), |found| has(found, "plate-thickness"));
    editor.until_sent("workspace/inlayHint/refresh");
    editor.edit(&folder.uri("ship.ship"), range_of(&ship, "include"), "# include");
    editor.until(&folder.uri("part.ship"), |found| found.len() == 1 && has(found, "no-ship"));
}

#[test]
fn changes_on_disk_are_noticed_with_no_word_from_the_editor() {
    let folder = split("ship.ship", "part.ship", "part.ship");
    let (mut editor, root, part) = (folder.editor(json!({})), folder.uri("ship.ship"), folder.uri("part.ship"));
    open_saved(&mut editor, &folder, "ship.ship");
    editor.until(&part, has_thin_plate);

    fs::rename(folder.path("part.ship"), folder.path("moved.ship")).unwrap();
    editor.until(&part, <[_]>::is_empty);
    editor.until(&root, |found| has(found, "include"));

    fs::rename(folder.path("moved.ship"), folder.path("part.ship")).unwrap();
    editor.until(&part, has_thin_plate);
    editor.until(&root, |found| !has(found, "include"));
}

#[test]
fn a_ship_that_appears_on_disk_takes_in_an_open_part_and_lets_it_go_when_deleted() {
    let (ship, section) = tanker_including("part.ship");
    let folder = Folder::with(&[("part.ship", &thinned(section))]);
    let mut editor = folder.editor(json!({}));
    assert!(has(&open_saved(&mut editor, &folder, "part.ship"), "no-ship"));
    folder.write("ship.ship", &ship);
    editor.until(&folder.uri("part.ship"), has_thin_plate);
    fs::remove_file(folder.path("ship.ship")).unwrap();
    editor.until(&folder.uri("part.ship"), |found| found.len() == 1 && has(found, "no-ship"));
}

#[test]
fn a_circle_of_includes_is_an_error_where_it_closes() {
    let (ship, section) = tanker_including("part.ship");
    let folder = Folder::with(&[("ship.ship", &ship), ("part.ship", &format!("{section}include \"ship.ship\"\n"))]);
    assert!(has(&open_saved(&mut folder.editor(json!({})), &folder, "part.ship"), "include"));
}

#[test]
fn a_buffer_that_was_never_saved_has_no_folder_to_include_from() {
    let found = Buffer::new(&tanker_including("examples/vlcc.ship").0).diagnostics();
    assert!(each(&json!(found), "message").iter().any(|message| message.contains("save it first")), "{found:?}");
}

#[cfg(unix)]
#[test]
fn a_buffer_opened_through_a_link_still_wins_over_the_disk() {
    let folder = split("real/ship.ship", "real/part.ship", "part.ship");
    std::os::unix::fs::symlink(folder.path("real"), folder.path("link")).unwrap();
    let mut editor = folder.editor(json!({}));
    open_saved(&mut editor, &folder, "real/ship.ship");
    editor.until(&folder.uri("real/part.ship"), has_thin_plate);
    assert!(has_thin_plate(&open_saved(&mut editor, &folder, "link/part.ship")));
    editor.until(&folder.uri("real/part.ship"), <[_]>::is_empty);
}
