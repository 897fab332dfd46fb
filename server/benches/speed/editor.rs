//! The language server, driven over stdio.

use std::ops::Range;
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;
use tower_lsp::lsp_types::Url;

use crate::client::{Client, place, pushed, range};
use crate::measure::{RUNS, print, print_ratio, timed};
use crate::ships;

const EDITS: usize = 300;
/// mm: less than any strake may be.
const THIN: &str = "5";

/// A server with one ship open.
struct Editor {
    client: Client,
    uri: String,
    _folder: TempDir,
}

impl Editor {
    fn open(text: &str) -> Editor {
        let folder = tempfile::tempdir().unwrap();
        let uri = String::from(Url::from_file_path(folder.path().join("a.ship")).unwrap());
        let mut client = Client::start(folder.path(), json!({"capabilities": {}}));
        client.open(&uri, text);
        client.diagnostics(&uri);
        std::thread::sleep(Duration::from_secs(1));
        Editor { client, uri, _folder: folder }
    }

    fn edit(&mut self, range: Value, text: &str) {
        self.client.log.clear();
        self.client.edit(&self.uri, range, text);
    }

    fn time_sizes(&mut self, text: &str) -> Vec<f64> {
        timed(edits(text, &numbers(text, "= "), |_| THIN.into()), |(range, size, _)| {
            self.edit(range, &size);
            let found = self.client.diagnostics(&self.uri);
            let is_thin = found.iter().any(|found| found["message"].as_str().unwrap().contains(" is 5.0 mm"));
            assert_eq!(is_thin, size == THIN, "the diagnostics are not those of the edit");
        })
    }

    fn time_shifts(&mut self, text: &str, numbers: &[Range<usize>], count: usize) -> Vec<f64> {
        timed(edits(text, numbers, |old| format!("{:.2}", old + 0.01)).into_iter().take(count), |(range, number, _)| {
            self.edit(range, &number);
            self.client.diagnostics(&self.uri);
        })
    }

    /// A new draught changes every load, so nothing that was worked out can be kept.
    fn time_full_recheck(&mut self, text: &str) -> Vec<f64> {
        let draught = text.lines().find(|line| line.trim().starts_with("draught")).unwrap();
        let start = text.find(draught).unwrap() + draught.find("= ").unwrap() + 2;
        let number = start..start + text[start..].find([' ', '\n']).unwrap();
        self.time_shifts(text, &[number], RUNS + 1)
    }
}

pub fn edits_in_each_edition() {
    for (name, text) in ships::editions() {
        let mut editor = Editor::open(&text);
        let full = print(&format!("{name}: full recheck"), editor.time_full_recheck(&text), "ms", "");
        let size = print(&format!("{name}: edit of a size"), editor.time_sizes(&text), "ms", "p95 5 ms");
        print_ratio("to a full recheck", size, full, "");
        let seams = [numbers(&text, "to y "), numbers(&text, "to z ")].concat();
        let seam =
            print(&format!("{name}: edit of a seam"), editor.time_shifts(&text, &seams, EDITS), "ms", "p95 5 ms");
        print_ratio("to a full recheck", seam, full, "");
        if name.ends_with("csr_h") {
            let times = slow_checks(&mut editor.client, &editor.uri, &text, &numbers(&text, "= "));
            print(&format!("{name}: edit to buckling and collapse"), times, "ms", "50 ms");
        }
    }
}

/// The edits are all within the first section, which is the VLCC's own.
pub fn edits_among_sections() {
    let alone = print("1 section: edit of a size", Editor::open(ships::VLCC).time_sizes(ships::VLCC), "ms", "");
    let mut editor = Editor::open(&ships::with_sections(40));
    let among = print("40 sections: edit of a size", editor.time_sizes(ships::VLCC), "ms", "");
    print_ratio("to 1 section", among, alone, "1.5");
    let full = print("40 sections: full recheck", editor.time_full_recheck(ships::VLCC), "ms", "");
    print_ratio("an edit, to a full recheck", among, full, "");
}

pub fn requests() {
    let (text, mut editor) = (ships::VLCC, Editor::open(ships::VLCC));
    let after_each_space: Vec<_> = text.match_indices(' ').map(|(at, _)| place(&editor.uri, text, at + 1)).collect();
    for request in ["hover", "completion"] {
        let method = format!("textDocument/{request}");
        let times = timed(after_each_space.clone(), |place| drop(editor.client.request(&method, place)));
        print(request, times, "ms", "p95 5 ms");
    }
    let times = timed(edits(text, &numbers(text, "= "), |_| THIN.into()), |(range, size, start)| {
        editor.edit(range, &size);
        editor.client.request("textDocument/completion", place(&editor.uri, text, start));
    });
    print("edit to completion", times, "ms", "");
}

/// The deck's first strake goes from one thin size to another, so each edit changes what its buckling finding says.
fn slow_checks(editor: &mut Client, uri: &str, text: &str, sizes: &[Range<usize>]) -> Vec<f64> {
    let deck = sizes.iter().find(|size| size.start > text.find("role = deck").unwrap()).unwrap();
    let line = range(text, deck.clone())["start"]["line"].clone();
    let (mut written, mut said) = (deck.clone(), Value::Null);
    let times = timed(0..=RUNS, |run| {
        editor.log.clear();
        editor.edit(uri, range(text, written.clone()), ["8", "9"][run % 2]);
        written = deck.start..deck.start + 1;
        let is_news = |found: &&Value| {
            found["code"] == "plate-buckling" && found["range"]["start"]["line"] == line && found["message"] != said
        };
        said = editor.wait("buckling", |log| {
            Some(pushed(log, uri).next_back()?["diagnostics"].as_array()?.iter().find(is_news)?["message"].clone())
        });
    });
    // The first may have met a finding that was there before.
    times[1..].to_vec()
}

/// Where a number follows `lead` on a strake's line.
fn numbers(text: &str, lead: &str) -> Vec<Range<usize>> {
    let number = |(line, _)| {
        let start = line + text[line..].lines().next()?.find(lead)? + lead.len();
        let end = start + text[start..].find([' ', '\n', ','])?;
        text[start..end].parse::<f64>().is_ok().then_some(start..end)
    };
    text.match_indices("  strake ").filter_map(number).collect()
}

/// Each number in turn is changed and put back: the range, its new text, and the offset of its start.
fn edits(text: &str, numbers: &[Range<usize>], changed: impl Fn(f64) -> String) -> Vec<(Value, String, usize)> {
    let there_and_back = |at: &Range<usize>| {
        let (old, new) = (text[at.clone()].to_owned(), changed(text[at.clone()].parse().unwrap()));
        let edited = [&text[..at.start], &new].concat();
        [(range(text, at.clone()), new, at.start), (range(&edited, at.start..edited.len()), old, at.start)]
    };
    numbers.iter().cycle().flat_map(there_and_back).take(EDITS).collect()
}
