//! A small edit to a ship, and what the real program must then report.

use std::collections::HashMap;
use std::fs;
use std::sync::OnceLock;

use rayon::prelude::*;
use serde_json::Value;

use crate::harness::{Folder, TANKER};

pub const REGION: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/vlcc-cargo-region");
pub const TRANSVERSE: &str = include_str!("transverse.ship");

#[derive(Clone, Copy)]
pub enum Base {
    Mr,
    /// The VLCC with no other section, which is quicker to check.
    Midship,
    Region,
    /// Every transverse statement, in a bare hull whose failures are waived.
    Transverse,
    Handymax,
}

/// By file name.
type Files = HashMap<String, Vec<String>>;

impl Base {
    fn files(self) -> Files {
        let file = |name: &str, text: &str| (name.to_owned(), text.lines().map(str::to_owned).collect());
        match self {
            Base::Mr => [file("mr.ship", TANKER)].into(),
            Base::Transverse => [file("transverse.ship", TRANSVERSE)].into(),
            Base::Handymax => [file("handymax.ship", include_str!("../../examples/handymax.ship"))].into(),
            Base::Region => {
                let paths = fs::read_dir(REGION).unwrap().map(|entry| entry.unwrap().path());
                let read = |path: std::path::PathBuf| {
                    file(path.file_name().unwrap().to_str().unwrap(), &fs::read_to_string(&path).unwrap())
                };
                paths.map(read).collect()
            }
            Base::Midship => {
                let mut files = Base::Region.files();
                for other in ["midbody.ship", "aft.ship", "forward.ship", "bow.ship"] {
                    files.insert(other.into(), Vec::new());
                }
                files
            }
        }
    }

    fn root(self) -> &'static str {
        match self {
            Base::Mr => "mr.ship",
            Base::Midship | Base::Region => "vlcc.ship",
            Base::Transverse => "transverse.ship",
            Base::Handymax => "handymax.ship",
        }
    }

    fn check(self, files: &Files) -> (Option<i32>, Vec<Value>) {
        let folder = Folder::with(&[]);
        files.iter().for_each(|(name, lines)| folder.write(name, lines.join("\n")));
        let output = folder.command(&format!("check --format json {}", self.root())).output().unwrap();
        let json: Value = serde_json::from_slice(&output.stdout).unwrap();
        (output.status.code(), json["diagnostics"].as_array().unwrap().clone())
    }

    /// What is reported before any edit, which is never an error or a warning.
    fn notes(self) -> &'static [Value] {
        static NOTES: [OnceLock<Vec<Value>>; 5] = [const { OnceLock::new() }; 5];
        NOTES[self as usize].get_or_init(|| {
            let (status, found) = self.check(&self.files());
            let complaints: Vec<&Value> = found.iter().filter(|found| found["severity"] != "info").collect();
            assert_eq!((status, complaints), (Some(0), Vec::new()));
            found
        })
    }

    /// The file and line index of a place such as `aft.ship/panel deck/strake A`: in that file, or else the root, each
    /// step finds the next line that starts with it. Sizes are left out, so that resizing an example breaks no case.
    fn find(self, files: &Files, place: &'static str) -> (&'static str, usize) {
        let named = place.split_once('/').filter(|(file, _)| file.ends_with(".ship"));
        let (file, steps) = named.unwrap_or((self.root(), place));
        let next = |from: usize, step| {
            let offset = files[file][from..].iter().position(|line| line.trim_start().starts_with(step));
            from + offset.unwrap_or_else(|| panic!("`{place}` is not in {file}")) + 1
        };
        (file, steps.split('/').fold(0, next) - 1)
    }

    /// Puts `text` in place of a line.
    pub fn with(self, place: &'static str, text: impl Into<String>) -> Case {
        Case { base: self, edits: Vec::new(), code: "", severity: None, place, words: "" }.and(place, text)
    }
}

pub struct Case {
    base: Base,
    edits: Vec<(&'static str, String)>,
    pub code: &'static str,
    /// `None` for a ship that still passes.
    severity: Option<&'static str>,
    place: &'static str,
    words: &'static str,
}

impl Case {
    pub fn and(mut self, place: &'static str, text: impl Into<String>) -> Case {
        self.edits.push((place, text.into()));
        self
    }

    pub fn fails(self, code: &'static str) -> Case {
        Case { code, severity: Some("error"), ..self }
    }

    pub fn warns(self, code: &'static str) -> Case {
        Case { code, severity: Some("warning"), ..self }
    }

    pub fn leaves_unchecked(self, code: &'static str) -> Case {
        Case { code, severity: Some("info"), ..self }
    }

    /// Where it is reported in the edited ship, if not at the first edit.
    pub fn at(self, place: &'static str) -> Case {
        Case { place, ..self }
    }

    pub fn saying(self, words: &'static str) -> Case {
        Case { words, ..self }
    }

    fn fault(&self) -> Option<String> {
        let mut files = self.base.files();
        for (place, text) in &self.edits {
            let (file, line) = self.base.find(&files, place);
            files.get_mut(file).unwrap().splice(line..=line, text.split('\n').map(str::to_owned));
        }
        let (status, found) = self.base.check(&files);
        let is_kind = |found: &&Value| found["code"] == self.code && found["message"].to_string().contains(self.words);
        let as_expected = match self.severity {
            None => found.iter().all(|found| found["severity"] == "info"),
            Some(severity) => {
                let (file, line) = self.base.find(&files, self.place);
                let is_there = |found: &Value| found["file"] == file && found["line"] == line + 1;
                found.iter().filter(is_kind).any(|found| is_there(found) && found["severity"] == severity)
            }
        };
        let is_new = !self.base.notes().iter().any(|note| is_kind(&note) && note["severity"].as_str() == self.severity);
        let shown = found.iter().filter(is_kind).chain(found.iter().filter(|found| found["severity"] != "info"));
        let shown: Vec<String> = shown.take(4).map(Value::to_string).collect();
        (!(as_expected && is_new && status == Some(i32::from(self.severity == Some("error"))))).then(|| {
            let Case { edits, severity, code, place, words, .. } = self;
            let wanted = format!("{edits:?} should newly give {severity:?} {code} {words:?} at `{place}`");
            format!("{wanted}, but exits with {status:?} after:\n{}", shown.join("\n"))
        })
    }
}

pub fn assert_all(cases: &[Case]) {
    let faults: Vec<String> = cases.par_iter().filter_map(Case::fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}
