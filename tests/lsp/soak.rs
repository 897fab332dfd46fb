//! Random edits, with requests and cancellations in flight, must end in the findings of a fresh `check`.

use std::collections::BTreeSet;
use std::ops::Range;
use std::process::Command;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::client::{Client, place, program, pushed, range};
use crate::edits::random_edit;
use crate::harness::{Folder, tanker_including};

const NAMES: [&str; 2] = ["a.ship", "mid.ship"];
const SECOND_SECTION: &str = "section forward {\n  based_on = midship\n  x = 95 m\n}\n";
/// The edits that stand at any moment. With more, little would be left to check.
const MOST_STANDING: usize = 4;
const MOST_IN_FLIGHT: usize = 8;
const CANCELLED: i64 = -32800;
const METHODS: [&str; 14] = [
    "textDocument/codeAction",
    "textDocument/codeLens",
    "textDocument/completion",
    "textDocument/definition",
    "textDocument/documentHighlight",
    "textDocument/documentSymbol",
    "textDocument/foldingRange",
    "textDocument/formatting",
    "textDocument/hover",
    "textDocument/inlayHint",
    "textDocument/references",
    "textDocument/semanticTokens/full",
    "textDocument/signatureHelp",
    "scantling/drawing",
];

struct Soak {
    folder: Folder,
    client: Client,
    random: Rng,
    texts: [String; 2],
    /// The edits that undo those which stand, each with its file.
    undo: Vec<(usize, Range<usize>, String)>,
    in_flight: Vec<u64>,
    requests: usize,
    cancelled: usize,
}

impl Soak {
    fn new() -> Soak {
        let (root, section) = tanker_including(NAMES[1]);
        let texts = [root + SECOND_SECTION, section.to_owned()];
        let folder = Folder::with(&[(NAMES[0], &texts[0]), (NAMES[1], &texts[1])]);
        let mut client = folder.editor(json!({}));
        NAMES.iter().zip(&texts).for_each(|(name, text)| client.open(&folder.uri(name), text));
        let (undo, in_flight, requests, cancelled) = Default::default();
        Soak { folder, client, random: Rng::with_seed(1), texts, undo, in_flight, requests, cancelled }
    }

    fn replace(&mut self, file: usize, old: Range<usize>, new: &str) {
        self.client.edit(&self.folder.uri(NAMES[file]), range(&self.texts[file], old.clone()), new);
        self.texts[file].replace_range(old, new);
    }

    fn undo(&mut self) -> Option<usize> {
        let (file, range, text) = self.undo.pop()?;
        self.replace(file, range, &text);
        Some(file)
    }

    /// Gives the file that it changed.
    fn edit(&mut self) -> usize {
        if self.random.usize(..MOST_STANDING) < self.undo.len() {
            return self.undo().unwrap();
        }
        let file = usize::from(self.random.u8(..5) > 0);
        let (old, new) = random_edit(&self.texts[file], &mut self.random);
        self.undo.push((file, old.start..old.start + new.len(), self.texts[file][old.clone()].into()));
        self.replace(file, old, &new);
        file
    }

    fn ask(&mut self, file: usize) {
        let text = &self.texts[file];
        let offset = (self.random.usize(..=text.len())..).find(|&at| text.is_char_boundary(at)).unwrap();
        let method = self.random.choice(METHODS).unwrap();
        let mut params = place(&self.folder.uri(NAMES[file]), text, offset);
        params["range"] = range(text, if method.ends_with("inlayHint") { 0..text.len() } else { offset..offset });
        params["context"] =
            json!({"diagnostics": [], "includeDeclaration": true, "triggerKind": 1, "isRetrigger": false});
        params["options"] = json!({"tabSize": 2, "insertSpaces": true});
        let id = self.client.ask(method, params);
        self.in_flight.push(id);
        self.requests += 1;
        if self.random.u8(..3) == 0 {
            self.client.notify("$/cancelRequest", json!({"id": self.random.choice(&self.in_flight)}));
        }
    }

    fn take_answers(&mut self, left: usize) {
        while self.in_flight.len() > left {
            let answer = self.client.answer(self.in_flight.remove(0));
            let is_cancelled = answer["error"]["code"] == CANCELLED;
            assert!(is_cancelled || answer.get("result").is_some(), "{answer}\n{}", self.texts.concat());
            self.cancelled += usize::from(is_cancelled);
        }
    }

    /// In another folder, so that the server has only the edits to go by.
    fn fresh_check(&self) -> Value {
        let saved = Folder::with(&[(NAMES[0], &self.texts[0]), (NAMES[1], &self.texts[1])]);
        let output = Command::new(program()).args(["check", "--format", "json"]).current_dir(saved.path("")).output();
        serde_json::from_slice::<Value>(&output.unwrap().stdout).unwrap()["diagnostics"].take()
    }

    /// Gives the number of findings.
    fn agree_with_a_fresh_check(&mut self) -> usize {
        let mut fresh = self.fresh_check();
        // A file that is part of no ship is an error to `check`, and only a notice in an editor.
        while fresh.to_string().contains("it has no `ship` statement") {
            self.undo().unwrap();
            fresh = self.fresh_check();
        }
        self.take_answers(0);
        for name in NAMES {
            let in_file = fresh.as_array().unwrap().iter().filter(|found| found["file"] == name);
            let (wanted, uri): (BTreeSet<_>, _) = (in_file.map(as_checked).collect(), self.folder.uri(name));
            self.client.diagnostics(&uri);
            self.client.wait(&format!("{wanted:#?}"), |log| {
                let shown = pushed(log, &uri).next_back()?["diagnostics"].as_array()?;
                (shown.iter().map(as_shown).collect::<BTreeSet<_>>() == wanted).then_some(())
            });
        }
        fresh.as_array().unwrap().len()
    }

    /// Keeps the last findings of each file.
    fn shorten_log(&mut self) {
        let mut seen = BTreeSet::new();
        self.client.log.reverse();
        self.client
            .log
            .retain(|message| message["params"]["uri"].as_str().is_none_or(|uri| seen.insert(uri.to_owned())));
        self.client.log.reverse();
    }

    /// `None` off Linux.
    fn resident_megabytes(&self) -> Option<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.client.process.id())).ok()?;
        Some(status.split_once("VmRSS:")?.1.split_whitespace().next()?.parse::<f64>().ok()? / 1024.0)
    }
}

fn as_checked(found: &Value) -> String {
    let place = ["line", "column", "end_line", "end_column"].map(|name| found[name].as_u64().unwrap() - 1);
    let severity = ["error", "warning", "info"].iter().position(|&word| found["severity"] == word).unwrap() + 1;
    let lines: Vec<&str> = ["message", "label"].iter().filter_map(|name| found[name].as_str()).collect();
    format!("{place:?} {severity} {} {}", found["code"], lines.join("\n"))
}

/// Without the help, for which `check` looks up the size that passes.
fn as_shown(found: &Value) -> String {
    let place = [("start", "line"), ("start", "character"), ("end", "line"), ("end", "character")];
    let place = place.map(|(end, part)| found["range"][end][part].as_u64().unwrap());
    let message = found["message"].as_str().unwrap().split("\nhelp: ").next().unwrap();
    format!("{place:?} {} {} {message}", found["severity"], found["code"])
}

/// Gives the server's memory after each round.
fn soak(rounds: usize, edits: usize) -> Vec<f64> {
    let (mut soak, mut memory, mut findings) = (Soak::new(), Vec::new(), 0);
    for _ in 0..rounds {
        for _ in 0..edits {
            let file = soak.edit();
            soak.ask(file);
            soak.take_answers(MOST_IN_FLIGHT);
            // The other edits come in bursts.
            if soak.random.bool() {
                soak.client.diagnostics(&soak.folder.uri(NAMES[file]));
                soak.shorten_log();
            }
        }
        findings += soak.agree_with_a_fresh_check();
        memory.extend(soak.resident_megabytes());
    }
    let Soak { requests, cancelled, .. } = soak;
    println!("{requests} edits and requests, {cancelled} cancelled in time, {findings} findings compared");
    assert!(findings > 0 && cancelled < requests);
    memory
}

#[test]
fn after_random_edits_the_findings_are_those_of_a_fresh_check() {
    soak(6, 15);
}

#[test]
#[ignore = "it takes minutes: see docs/validation.md"]
fn after_thirty_thousand_edits_they_still_are_and_memory_is_flat() {
    let memory = soak(300, 100);
    let sixths: Vec<f64> = memory.chunks(50).map(|sixth| sixth.iter().sum::<f64>() / 50.0).collect();
    println!("mean resident MB in each 5000 edits: {sixths:.1?}");
    // The allocator's pools, one for each thread that has run at once, take the first half to fill.
    assert!(sixths.is_empty() || sixths[5] < 1.05 * sixths[3]);
}
