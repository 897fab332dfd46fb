//! Stands between the editor and tower-lsp, which stops at the first message it cannot decode and ignores `exit`.
//!
//! One thread reads and repairs the editor's messages. Another writes whole messages, the server's and the guard's
//! own, so that they never interleave. Neither queue is bounded, so an editor that writes without reading cannot
//! lock the two of us up.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::pin::Pin;
use std::task::{Context, Poll};
use std::thread;
use std::time::Duration;

use serde::Deserialize;
use serde_json::{Value, json};
use tokio::io::{AsyncWrite, AsyncWriteExt, DuplexStream};
use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};
use tokio::sync::{oneshot, watch};
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::{ClientSocket, LanguageServer, LspService, Server};

const MAX_MESSAGE_BYTES: usize = 64 << 20;
const MAX_HEADER_BYTES: usize = 4 << 10;
const PIPE_BYTES: usize = 64 << 10;
/// With tower-lsp's own limit of four, four slow requests would hold up the message that cancels them.
const MOST_HANDLERS: usize = 1024;
/// How long requests still in hand may take once the editor has left.
const GRACE: Duration = Duration::from_secs(3);

/// Serves on stdin and stdout until `exit` or the end of input. The exit code is 0 if `shutdown` came first, else 1.
pub async fn serve<S: LanguageServer>(service: LspService<S>, socket: ClientSocket) -> u8 {
    serve_on(BufReader::new(io::stdin()), io::stdout(), service, socket, GRACE).await
}

async fn serve_on<S: LanguageServer>(
    mut input: impl BufRead + Send + 'static,
    mut output: impl Write + Send + 'static,
    service: LspService<S>,
    socket: ClientSocket,
    grace: Duration,
) -> u8 {
    let (to_editor, mut outbox) = unbounded_channel::<Vec<u8>>();
    let (report_written, written) = oneshot::channel::<()>();
    thread::spawn(move || {
        while outbox.blocking_recv().is_some_and(|frames| output.write_all(&frames).and(output.flush()).is_ok()) {}
        drop(report_written);
    });

    let (to_server, inbox) = unbounded_channel();
    let (report_shutdown, was_shut_down) = oneshot::channel();
    let (report_overdue, overdue) = oneshot::channel::<()>();
    let refusals = to_editor.clone();
    thread::spawn(move || {
        let _ = report_shutdown.send(relay(&mut input, to_server, refusals));
        thread::sleep(grace);
        drop(report_overdue);
    });

    let (pipe, server_input) = tokio::io::duplex(PIPE_BYTES);
    let awaited_id = watch::Sender::new(None);
    let feed = feed(inbox, pipe, awaited_id.clone());
    let server = Server::new(server_input, WholeFrames { pending: Vec::new(), to_editor, awaited_id }, socket)
        .concurrency_level(MOST_HANDLERS);
    tokio::select! {
        _ = async { tokio::join!(feed, server.serve(service), written) } => {}
        _ = overdue => {}
    }
    u8::from(was_shut_down.await != Ok(true))
}

/// Waits for the answer to `initialize`, since tower-lsp turns away whatever a script sends hard on its heels.
/// That handler must therefore not wait for the editor.
async fn feed(mut inbox: UnboundedReceiver<Value>, mut pipe: DuplexStream, awaited_id: watch::Sender<Option<Value>>) {
    let mut answers = awaited_id.subscribe();
    while let Some(message) = inbox.recv().await {
        awaited_id.send_replace(message.get("id").filter(|_| message["method"] == "initialize").cloned());
        if pipe.write_all(&frame(&message)).await.is_err() || answers.wait_for(Option::is_none).await.is_err() {
            break;
        }
    }
}

fn has_answer(mut frames: &[u8], id: &Value) -> bool {
    let messages = std::iter::from_fn(|| serde_json::from_slice::<Value>(&read_frame(&mut frames).ok()?.ok()?).ok());
    messages.filter(|message| message.get("method").is_none()).any(|answer| answer["id"] == *id)
}

/// Passes messages on until `exit` or the end of input, and tells whether `shutdown` was among them.
///
/// `exit` is held back: it would cancel the requests before it, whereas the end of input lets them finish.
fn relay(input: &mut impl BufRead, to_server: UnboundedSender<Value>, to_editor: UnboundedSender<Vec<u8>>) -> bool {
    let mut was_shut_down = false;
    while let Ok(body) = read_frame(input) {
        // A closed queue means that its reader has gone, and then nobody is left to tell.
        match body.map_err(unreadable).and_then(|body| repaired(&body)) {
            Ok(message) if message["method"] == "exit" => break,
            Ok(message) => {
                was_shut_down |= message["method"] == "shutdown";
                drop(to_server.send(message));
            }
            Err(refusal) => drop(to_editor.send(frame(&refusal))),
        }
    }
    was_shut_down
}

fn frame(message: &Value) -> Vec<u8> {
    let body = message.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len()).into_bytes()
}

/// The next body, or why it is refused. The outer error is the end of input.
///
/// A refused body is not skipped by its length, which may be wrong. It reads as junk before the next `Content-Length`.
fn read_frame(input: &mut impl BufRead) -> io::Result<Result<Vec<u8>, String>> {
    let mut length = None;
    let mut has_headers = false;
    loop {
        let line = read_end_of_line(input)?.to_ascii_lowercase();
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse::<usize>().ok();
        } else if line.trim().is_empty() && has_headers {
            break;
        }
        has_headers |= !line.trim().is_empty();
    }
    Ok(match length {
        None => Err("the message has no valid Content-Length header".into()),
        Some(length) if length > MAX_MESSAGE_BYTES => {
            Err(format!("the message is larger than {} MB", MAX_MESSAGE_BYTES >> 20))
        }
        Some(length) => {
            let mut body = vec![0; length];
            input.read_exact(&mut body)?;
            Ok(body)
        }
    })
}

/// Reads a line of any length in bounded memory, by forgetting its start.
fn read_end_of_line(input: &mut impl BufRead) -> io::Result<String> {
    let mut line = Vec::new();
    while !line.ends_with(b"\n") {
        line.drain(..line.len().saturating_sub(MAX_HEADER_BYTES));
        if input.take(MAX_HEADER_BYTES as u64).read_until(b'\n', &mut line)? == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
    }
    Ok(String::from_utf8_lossy(&line).into_owned())
}

/// The message in a form that tower-lsp accepts, or else the reply that refuses it.
///
/// Bad characters are replaced rather than refused, because a dropped edit would leave the text out of step for good.
fn repaired(body: &[u8]) -> Result<Value, Value> {
    let text = without_lone_surrogates(&String::from_utf8_lossy(body));
    let mut message: Value = serde_json::from_str(&text).map_err(unreadable)?;
    let Some(fields) = message.as_object_mut() else { return Err(refusal(Id::Null, Error::invalid_request())) };
    let has_no_params = fields.get("params").is_none_or(Value::is_null);
    match fields.get("method").and_then(Value::as_str) {
        Some("initialized") if has_no_params => fields.insert("params".into(), json!({})),
        Some(method) if has_no_params || method == "shutdown" => fields.remove("params"),
        _ => None,
    };
    if fields.contains_key("method") {
        let id = Id::deserialize(&message["id"]).unwrap_or_default();
        Request::deserialize(&message).map_err(|_| refusal(id, Error::invalid_request()))?;
    } else {
        if !fields.contains_key("error") {
            fields.entry("result").or_insert(Value::Null);
        }
        Response::deserialize(&message).map_err(|_| refusal(Id::Null, Error::invalid_request()))?;
    }
    // lsp-types 0.94 looks for this capability under a name that lacks the final `s`.
    if let Some(Value::Object(workspace)) = message.pointer_mut("/params/capabilities/workspace") {
        workspace.extend(workspace.get("diagnostics").cloned().map(|stated| ("diagnostic".to_owned(), stated)));
    }
    Ok(message)
}

fn unreadable(reason: impl ToString) -> Value {
    refusal(Id::Null, Error { message: reason.to_string().into(), ..Error::parse_error() })
}

fn refusal(id: Id, error: Error) -> Value {
    json!(Response::from_error(id, error))
}

/// An editor sends half a surrogate pair when an edit splits an emoji. U+FFFD has the same length in UTF-16.
fn without_lone_surrogates(json: &str) -> String {
    const ESCAPE: usize = r"\u0000".len();
    let code_unit = |text: &str| u16::from_str_radix(text.strip_prefix(r"\u")?.get(..4)?, 16).ok();
    let mut output = String::with_capacity(json.len());
    let mut rest = json;
    while let Some(backslash) = rest.find('\\') {
        output += &rest[..backslash];
        rest = &rest[backslash..];
        let (length, replacement) = match code_unit(rest) {
            Some(0xD800..=0xDBFF) if matches!(code_unit(&rest[ESCAPE..]), Some(0xDC00..=0xDFFF)) => (2 * ESCAPE, None),
            Some(0xD800..=0xDFFF) => (ESCAPE, Some("\u{FFFD}")),
            _ if rest.starts_with(r"\\") => (2, None),
            _ => (1, None),
        };
        output += replacement.unwrap_or(&rest[..length]);
        rest = &rest[length..];
    }
    output + rest
}

/// Holds the server's output until it flushes, which it does only between messages.
struct WholeFrames {
    pending: Vec<u8>,
    to_editor: UnboundedSender<Vec<u8>>,
    /// The request whose answer `feed` is waiting for.
    awaited_id: watch::Sender<Option<Value>>,
}

impl AsyncWrite for WholeFrames {
    fn poll_write(mut self: Pin<&mut Self>, _: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.pending.extend_from_slice(bytes);
        Poll::Ready(Ok(bytes.len()))
    }

    fn poll_flush(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        let frames = std::mem::take(&mut self.pending);
        if !frames.is_empty() {
            self.awaited_id.send_if_modified(|id| id.take_if(|id| has_answer(&frames, id)).is_some());
            // tower-lsp panics once its output has failed, so it is not told that the editor has stopped reading.
            let _ = self.to_editor.send(frames);
        }
        Poll::Ready(Ok(()))
    }

    fn poll_shutdown(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.poll_flush(context)
    }
}

#[cfg(test)]
mod tests {
    use tower_lsp::jsonrpc::Result;
    use tower_lsp::lsp_types::{ExecuteCommandParams, InitializeParams, InitializeResult};

    use super::*;

    const PARSE_ERROR: i64 = -32700;
    const INVALID_REQUEST: i64 = -32600;

    struct Echo;

    #[tower_lsp::async_trait]
    impl LanguageServer for Echo {
        async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
            Ok(InitializeResult::default())
        }

        async fn shutdown(&self) -> Result<()> {
            Ok(())
        }

        async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
            if params.command == "hang" {
                std::future::pending::<()>().await;
            }
            Ok(Some(params.command.into()))
        }
    }

    fn framed(body: &str) -> String {
        format!("Content-Length: {}\r\n\r\n{body}", body.len())
    }

    fn echo(id: usize, escaped_text: &str) -> String {
        let params = format!(r#"{{"command":"{escaped_text}"}}"#);
        framed(&format!(r#"{{"jsonrpc":"2.0","id":{id},"method":"workspace/executeCommand","params":{params}}}"#))
    }

    fn shutdown(params: &str) -> String {
        framed(&format!(r#"{{"jsonrpc":"2.0","id":"last","method":"shutdown","params":{params}}}"#))
    }

    fn exit() -> String {
        framed(r#"{"jsonrpc":"2.0","method":"exit"}"#)
    }

    fn run(input: impl Read + Send + 'static, output: impl Write + Send + 'static, grace: Duration) -> u8 {
        let initialize = framed(r#"{"jsonrpc":"2.0","id":0,"method":"initialize","params":{"capabilities":{}}}"#);
        let input = BufReader::new(io::Cursor::new(initialize).chain(input));
        let (service, socket) = LspService::new(|_| Echo);
        let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
        runtime.block_on(serve_on(input, output, service, socket, grace))
    }

    /// The exit code, and every reply but the one to `initialize`.
    fn converse(input: impl Read + Send + 'static) -> (u8, Vec<Value>) {
        let (from_server, output) = io::pipe().unwrap();
        let replies = thread::spawn(move || {
            let mut from_server = BufReader::new(from_server);
            let bodies = std::iter::from_fn(|| read_frame(&mut from_server).ok());
            let replies = bodies.map(|body| serde_json::from_slice::<Value>(&body.unwrap()).unwrap());
            replies.filter(|reply| reply["id"] != 0).collect()
        });
        (run(input, output, Duration::MAX), replies.join().unwrap())
    }

    fn script(input: impl Into<Vec<u8>>) -> (u8, Vec<Value>) {
        converse(io::Cursor::new(input.into()))
    }

    #[test]
    fn exit_ends_the_server_while_input_is_still_open() {
        for params in ["null", "{}"] {
            let (input, mut editor) = io::pipe().unwrap();
            editor.write_all((shutdown(params) + &exit()).as_bytes()).unwrap();
            assert_eq!(converse(input), (0, vec![json!({"jsonrpc": "2.0", "id": "last", "result": null})]));
        }
    }

    #[test]
    fn the_exit_code_tells_whether_shutdown_came() {
        assert_eq!(script(exit()).0, 1);
        assert_eq!(script("").0, 1);
        assert_eq!(script("Content-Length: 99\r\n\r\n{").0, 1);
        assert_eq!(script(shutdown("null")).0, 0);
    }

    #[test]
    fn a_request_that_never_ends_does_not_keep_the_server_alive() {
        assert_eq!(run(io::Cursor::new(echo(1, "hang") + &exit()), io::sink(), Duration::ZERO), 1);
    }

    #[test]
    fn an_editor_that_stops_reading_causes_no_panic() {
        let (_, output) = io::pipe().unwrap();
        let input = (1..200).map(|id| echo(id, "a")).collect::<String>() + &shutdown("null");
        assert_eq!(run(io::Cursor::new(input), output, Duration::MAX), 0);
    }

    #[test]
    fn a_bad_message_is_refused_and_the_next_is_served() {
        let long_junk = "x".repeat(3 * MAX_HEADER_BYTES - 5);
        for (bad, code, id) in [
            (framed("{not json"), PARSE_ERROR, Value::Null),
            (framed(""), PARSE_ERROR, Value::Null),
            (framed(&"[".repeat(10_000)), PARSE_ERROR, Value::Null),
            ("Content-Length: many\r\n\r\n{}".into(), PARSE_ERROR, Value::Null),
            ("Content-Type: text\r\n\r\n{}".into(), PARSE_ERROR, Value::Null),
            ("Content-Length: 3\r\n\r\n{\"longer\":1}".into(), PARSE_ERROR, Value::Null),
            (format!("Content-Length: {}\r\n\r\n{long_junk}", MAX_MESSAGE_BYTES + 1), PARSE_ERROR, Value::Null),
            (framed("[]"), INVALID_REQUEST, Value::Null),
            (framed("{}"), INVALID_REQUEST, Value::Null),
            (framed(r#"{"jsonrpc":"2.0","id":1.5,"method":"a"}"#), INVALID_REQUEST, Value::Null),
            (framed(r#"{"jsonrpc":"1.0","id":7,"method":"a"}"#), INVALID_REQUEST, json!(7)),
        ] {
            let (_, replies) = script(bad.clone() + &echo(1, "alive"));
            let [refusal, answer] = &replies[..] else { panic!("{bad}: {replies:?}") };
            assert_eq!((&refusal["error"]["code"], &refusal["id"]), (&json!(code), &id), "{bad}");
            assert_eq!(answer["result"], "alive", "{bad}");
        }
    }

    #[test]
    fn untidy_headers_are_accepted() {
        let untidy = echo(1, "a").replace("Content-Length: ", "\r\nA: 1\nB: 2\ncontent-length:").replace("\r\n", "\n");
        assert_eq!(script(untidy).1, [json!({"jsonrpc": "2.0", "id": 1, "result": "a"})]);
    }

    #[test]
    fn broken_characters_are_replaced() {
        let (_, replies) = script(echo(1, r"\ud83d|\udea2|\ud83d\ud83d\udea2|\\ud83d|\u00f8\n"));
        assert_eq!(replies[0]["result"], "\u{FFFD}|\u{FFFD}|\u{FFFD}🚢|\\ud83d|ø\n");
        let latin_1: Vec<u8> = echo(1, "d~k").bytes().map(|byte| if byte == b'~' { 0xE6 } else { byte }).collect();
        assert_eq!(script(latin_1).1[0]["result"], "d\u{FFFD}k");
    }

    #[test]
    fn omitted_fields_are_filled_in() {
        assert_eq!(repaired(br#"{"jsonrpc":"2.0","method":"initialized"}"#).unwrap()["params"], json!({}));
        assert_eq!(repaired(br#"{"jsonrpc":"2.0","id":1}"#).unwrap().get("result"), Some(&Value::Null));
    }

    #[test]
    fn refusals_do_not_cut_into_long_answers() {
        let long = "a".repeat(2 * PIPE_BYTES);
        let (_, replies) = script((1..=10).map(|id| echo(id, &long) + &framed("?")).collect::<String>());
        assert_eq!(replies.iter().filter(|reply| reply["result"] == long).count(), 10);
        assert_eq!(replies.iter().filter(|reply| reply["error"]["code"] == PARSE_ERROR).count(), 10);
    }
}
