//! A scratch folder with a server on it, ships to put there, and ways to read the server's answers.

use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};
use tempfile::TempDir;
use tower_lsp::lsp_types::Url;

use crate::client::{Client, place, pushed, range};

/// It passes.
pub const TANKER: &str = include_str!("../../examples/mr-tanker.ship");
pub const THIN_KEEL: &str = "strake K = 6 AH32";
/// Any URI will do for a buffer that was never saved.
pub const UNTITLED: &str = "untitled:Untitled-1";

/// The tanker, or a part of it, with `THIN_KEEL`.
pub fn thinned(text: &str) -> String {
    let (before, rest) = text.split_once("strake K = ").unwrap();
    format!("{before}{THIN_KEEL},{}", rest.split_once(',').unwrap().1)
}

/// The tanker with `include "PATH"` in place of its section and all that follows, and that text.
pub fn tanker_including(path: &str) -> (String, &'static str) {
    let (head, section) = TANKER.split_at(TANKER.find("section midship").unwrap());
    (format!("{head}include \"{path}\"\n"), section)
}

pub struct Folder(TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn uri(&self, name: &str) -> String {
        Url::from_file_path(self.path(name)).unwrap().into()
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// With no workspace.
    pub fn editor(&self, capabilities: Value) -> Client {
        Client::start(&self.path(".cache"), json!({"capabilities": capabilities}))
    }

    pub fn editor_with_workspace(&self) -> Client {
        let folders = json!([{"uri": self.uri(""), "name": "hull"}]);
        Client::start(&self.path(".cache"), json!({"capabilities": {}, "workspaceFolders": folders}))
    }
}

/// One unsaved buffer, in which `$0` marks the cursor.
pub struct Buffer {
    pub client: Client,
    pub text: String,
    cursor: usize,
    _cache: Folder,
}

impl Buffer {
    pub fn new(marked: &str) -> Buffer {
        Buffer::in_editor(json!({}), marked)
    }

    pub fn in_editor(capabilities: Value, marked: &str) -> Buffer {
        let cache = Folder::with(&[]);
        let mut buffer = Buffer { client: cache.editor(capabilities), text: String::new(), cursor: 0, _cache: cache };
        buffer.set(marked);
        buffer
    }

    pub fn set(&mut self, marked: &str) -> &mut Buffer {
        (self.text, self.cursor) = (marked.replacen("$0", "", 1), marked.find("$0").unwrap_or(0));
        self.client.open(UNTITLED, &self.text);
        self
    }

    /// With the document, the cursor's position and `more` as parameters. Gives the whole answer.
    pub fn attempt(&mut self, method: &str, more: Value) -> Value {
        let mut params = place(UNTITLED, &self.text, self.cursor);
        params.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap());
        let id = self.client.ask(method, params);
        self.client.answer(id)
    }

    pub fn request_with(&mut self, method: &str, more: Value) -> Value {
        let mut answer = self.attempt(&format!("textDocument/{method}"), more);
        assert!(answer.get("error").is_none(), "{method}: {answer}");
        answer["result"].take()
    }

    pub fn request(&mut self, method: &str) -> Value {
        self.request_with(method, json!({}))
    }

    pub fn diagnostics(&mut self) -> Vec<Value> {
        self.client.diagnostics(UNTITLED)
    }

    pub fn text_in(&self, range: &Value) -> &str {
        text_in(&self.text, range)
    }
}

impl Client {
    pub fn close(&mut self, uri: &str) {
        self.notify("textDocument/didClose", document(uri));
    }

    /// Waits until what was last pushed for the file, open or not, is as wanted.
    pub fn until(&mut self, uri: &str, is_wanted: impl Fn(&[Value]) -> bool) -> Vec<Value> {
        self.wait("the wanted diagnostics", |log| {
            pushed(log, uri).next_back()?["diagnostics"].as_array().filter(|found| is_wanted(found)).cloned()
        })
    }

    pub fn until_sent(&mut self, method: &str) -> Value {
        self.wait(method, |log| log.iter().find(|message| message["method"] == method).cloned())
    }

    pub fn until_progress_ends(&mut self) {
        self.wait("progress", |log| {
            log.iter().any(|message| message["params"]["value"]["kind"] == "end").then_some(())
        });
    }
}

pub fn document(uri: &str) -> Value {
    json!({"textDocument": {"uri": uri}})
}

pub fn range_of(text: &str, part: &str) -> Value {
    let start = text.find(part).unwrap();
    range(text, start..start + part.len())
}

fn offset(text: &str, position: &Value) -> usize {
    let number = |name: &str| position[name].as_u64().unwrap() as usize;
    let line_start: usize = text.split_inclusive('\n').take(number("line")).map(str::len).sum();
    let units: Vec<u16> = text[line_start..].encode_utf16().take(number("character")).collect();
    line_start + String::from_utf16(&units).unwrap().len()
}

pub fn text_in<'a>(text: &'a str, range: &Value) -> &'a str {
    &text[offset(text, &range["start"])..offset(text, &range["end"])]
}

pub fn edited(text: &str, edits: &Value) -> String {
    let ends = |edit: &Value| offset(text, &edit["range"]["start"])..offset(text, &edit["range"]["end"]);
    let mut edits: Vec<&Value> = edits.as_array().unwrap().iter().collect();
    edits.sort_by_key(|edit| ends(edit).start);
    edits.iter().rfold(text.to_owned(), |mut text, edit| {
        text.replace_range(ends(edit), edit["newText"].as_str().unwrap());
        text
    })
}

/// One field of each element of a list. `null` is an empty list.
pub fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().into_iter().flatten().map(|element| element[field].as_str().unwrap()).collect()
}

pub fn has(diagnostics: &[Value], code: &str) -> bool {
    diagnostics.iter().any(|found| found["code"] == code)
}

pub fn has_thin_plate(diagnostics: &[Value]) -> bool {
    has(diagnostics, "minimum-thickness")
}

pub fn has_no_error(diagnostics: &[Value]) -> bool {
    diagnostics.iter().all(|found| found["severity"] != 1)
}
