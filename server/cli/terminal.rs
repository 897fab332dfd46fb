//! Standard output and standard error.

use std::cell::RefCell;
use std::io::{self, IsTerminal, Write};

use annotate_snippets::Renderer;
use anstream::{AutoStream, ColorChoice};

use super::Exit;
use crate::plain::printable;

/// In colour only for a terminal, and not with `NO_COLOR`.
pub fn renderer() -> Renderer {
    if AutoStream::choice(&io::stdout()) == ColorChoice::Never { Renderer::plain() } else { Renderer::styled() }
}

/// For text that may hold colours, which an older Windows console needs translated.
pub fn show(text: &str) -> Result<(), String> {
    write(anstream::stdout().lock(), text.as_bytes())
}

/// Byte for byte.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), String> {
    write(io::stdout().lock(), bytes.as_ref())
}

/// A reader that has seen enough, as `head` has, changes neither the messages nor the exit status.
fn write(mut stream: impl Write, bytes: &[u8]) -> Result<(), String> {
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}")),
        _ => Ok(()),
    }
}

pub fn note(line: &str) {
    // There is nowhere left to say that standard error is closed.
    let _ = writeln!(io::stderr(), "{}", printable(line));
}

pub fn complain(trouble: &str) -> Exit {
    note(&format!("error: {trouble}"));
    Exit::Trouble
}

/// A line on standard error that is written over, and wiped at the end. Only a terminal gets it.
#[derive(Default)]
pub struct StatusLine(RefCell<String>);

impl StatusLine {
    pub fn show(&self, text: String) {
        let mut shown = self.0.borrow_mut();
        if *shown != text && io::stderr().is_terminal() {
            let _ = write!(io::stderr(), "\r{}\r{text}", " ".repeat(shown.len()));
        }
        *shown = text;
    }
}

impl Drop for StatusLine {
    fn drop(&mut self) {
        self.show(String::new());
    }
}
