//! A small editor that runs the real program and talks to it over stdio. The benchmark uses it too.

use std::collections::HashMap;
use std::ffi::OsString;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

/// Only stops a hung test; nothing is asserted about speed.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Client {
    pub process: Child,
    input: ChildStdin,
    messages: Receiver<Value>,
    last_id: u64,
    versions: HashMap<String, i64>,
    /// The server's answer to `initialize`.
    pub capabilities: Value,
    /// All that the server sent, but for the answers that were taken.
    pub log: Vec<Value>,
    pub answers_the_server: bool,
}

/// `SCANTLING_BINARY` names another build of it.
pub fn program() -> OsString {
    std::env::var_os("SCANTLING_BINARY").unwrap_or(env!("CARGO_BIN_EXE_scantling").into())
}

impl Client {
    /// `cache` stands in for the user's cache folder.
    pub fn start(cache: &Path, initialize: Value) -> Client {
        let mut command = Command::new(program());
        command.args(["lsp", "--stdio"]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        command.env("XDG_CACHE_HOME", cache).env("LOCALAPPDATA", cache).env("SCANTLING_TEST_PANICS", "1");
        let mut process = command.spawn().unwrap();
        let (input, mut output) = (process.stdin.take().unwrap(), BufReader::new(process.stdout.take().unwrap()));
        let (sender, messages) = channel();
        thread::spawn(move || std::iter::from_fn(|| read_message(&mut output)).try_for_each(|each| sender.send(each)));
        let (versions, capabilities, log) = Default::default();
        let mut client =
            Client { process, input, messages, last_id: 0, versions, capabilities, log, answers_the_server: true };
        client.capabilities = client.request("initialize", initialize)["capabilities"].take();
        client.notify("initialized", json!({}));
        client
    }

    pub fn send_text(&mut self, body: &str) {
        self.input.write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send_text(&json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    /// Gives the request's id, without waiting.
    pub fn ask(&mut self, method: &str, params: Value) -> u64 {
        self.last_id += 1;
        self.send_text(&json!({"jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params}).to_string());
        self.last_id
    }

    /// The whole message, with its result or error.
    pub fn answer(&mut self, id: u64) -> Value {
        let is_answer = |message: &Value| message["id"] == id && message.get("method").is_none();
        let index = self.wait("an answer", |log| log.iter().rposition(is_answer));
        self.log.remove(index)
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.ask(method, params);
        let mut answer = self.answer(id);
        assert!(answer.get("error").is_none(), "{method}: {answer}");
        answer["result"].take()
    }

    /// Reads messages until `probe` finds something in the log.
    pub fn wait<T>(&mut self, what: &str, probe: impl Fn(&[Value]) -> Option<T>) -> T {
        loop {
            if let Some(found) = probe(&self.log) {
                return found;
            }
            let message = self.messages.recv_timeout(PATIENCE);
            let message =
                message.unwrap_or_else(|why| panic!("waiting for {what}: {why}; last: {:#?}", self.log.last()));
            if self.answers_the_server && message.get("method").is_some() && message.get("id").is_some() {
                self.send_text(&json!({"jsonrpc": "2.0", "id": message["id"], "result": null}).to_string());
            }
            self.log.push(message);
        }
    }

    pub fn open(&mut self, uri: &str, text: &str) {
        let version = self.next_version(uri);
        let document = json!({"uri": uri, "languageId": "ship", "version": version, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    pub fn edit(&mut self, uri: &str, range: Value, text: &str) {
        self.change(uri, json!([{"range": range, "text": text}]));
    }

    pub fn change(&mut self, uri: &str, changes: Value) {
        let document = json!({"uri": uri, "version": self.next_version(uri)});
        self.notify("textDocument/didChange", json!({"textDocument": document, "contentChanges": changes}));
    }

    fn next_version(&mut self, uri: &str) -> i64 {
        *self.versions.entry(uri.into()).and_modify(|version| *version += 1).or_insert(1)
    }

    /// The first that are pushed for the document's present version, or any later ones that have come.
    pub fn diagnostics(&mut self, uri: &str) -> Vec<Value> {
        let version = self.versions[uri];
        self.wait("diagnostics", |log| {
            pushed(log, uri).next_back().filter(|params| params["version"] == version)?["diagnostics"]
                .as_array()
                .cloned()
        })
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// The parameters of each `publishDiagnostics` for one file.
pub fn pushed<'a>(log: &'a [Value], uri: &'a str) -> impl DoubleEndedIterator<Item = &'a Value> {
    let all = log.iter().filter(|message| message["method"] == "textDocument/publishDiagnostics");
    all.map(|message| &message["params"]).filter(move |params| params["uri"] == uri)
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let headers: Vec<String> = output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let mut body = vec![0; headers.first()?.strip_prefix("Content-Length: ")?.parse().ok()?];
    output.read_exact(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}

/// In UTF-16, for a text whose lines end in LF or CRLF.
pub fn position(text: &str, offset: usize) -> Value {
    let before = &text[..offset];
    let line_start = before.rfind('\n').map_or(0, |at| at + 1);
    json!({"line": before.matches('\n').count(), "character": before[line_start..].encode_utf16().count()})
}

pub fn range(text: &str, offsets: std::ops::Range<usize>) -> Value {
    json!({"start": position(text, offsets.start), "end": position(text, offsets.end)})
}

pub fn place(uri: &str, text: &str, offset: usize) -> Value {
    json!({"textDocument": {"uri": uri}, "position": position(text, offset)})
}
