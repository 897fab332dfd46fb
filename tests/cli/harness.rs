//! A scratch folder to run the program in, and ships to put there.

use std::ffi::OsString;
use std::fs;
use std::io::{Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// It passes.
pub const TANKER: &str = include_str!("../../examples/mr-tanker.ship");

/// 10 m square and 25 mm thick: 1 m2, and a plastic moment of 881,250 kNm.
pub const BOX: &str = "\
ship \"Box\" {
  type = other
  depth = 10
}

section box {
  panel walls {
    role = other
    path = (0, 0) -> (5, 0) -> (5, 10) -> (0, 10)
    strake A = 25 A
  }
}
";

pub const KEEL: &str = "midship/bottom/K";

/// The line of the tanker's keel strake, counted from 1.
pub fn keel_line() -> usize {
    TANKER.lines().position(|line| line.starts_with("    strake K = ")).unwrap() + 1
}

/// The tanker with something else in place of its keel's thickness and grade.
pub fn tanker_with_keel(plate: &str) -> String {
    let (before, rest) = TANKER.split_once("strake K = ").unwrap();
    format!("{before}strake K = {plate},{}", rest.split_once(',').unwrap().1)
}

/// The tanker's text up to its section, and the section.
pub fn tanker_in_two() -> (&'static str, &'static str) {
    TANKER.split_at(TANKER.find("section midship").unwrap())
}

/// `SCANTLING_BINARY` names another build of it.
fn program() -> OsString {
    std::env::var_os("SCANTLING_BINARY").unwrap_or(env!("CARGO_BIN_EXE_scantling").into())
}

pub struct Folder(TempDir);

pub struct Run {
    status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    /// Holds it as `a.ship`.
    pub fn of(ship: &str) -> Folder {
        Folder::with(&[("a.ship", ship)])
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The arguments are split at spaces.
    pub fn command(&self, arguments: &str) -> Command {
        self.prepared(Command::new(program()), arguments)
    }

    /// On Linux it is killed past 2 GB of address space or 60 s of processor time. Other systems lack the first cap.
    pub fn capped(&self, arguments: &str) -> Command {
        if !cfg!(target_os = "linux") {
            return self.command(arguments);
        }
        let mut shell = Command::new("sh");
        shell.args(["-c", r#"ulimit -v 2000000 && ulimit -t 60 && exec "$0" "$@""#]).arg(program());
        // Each thread reserves address space, so the cap would otherwise depend on the number of cores.
        shell.env("RAYON_NUM_THREADS", "2").env("MALLOC_ARENA_MAX", "2");
        self.prepared(shell, arguments)
    }

    pub fn run_capped(&self, arguments: &str) -> Run {
        Run::of(&mut self.capped(arguments))
    }

    fn prepared(&self, mut command: Command, arguments: &str) -> Command {
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    pub fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(input.as_bytes()).and_then(|()| file.rewind()).unwrap();
        Run::of(self.command(arguments).stdin(file))
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let Output { status, stdout, stderr } = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let (stdout, stderr) = (text(stdout), text(stderr));
        Run { status: status.code().unwrap_or_else(|| panic!("{status}: {stderr}")), stdout, stderr }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Run {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Run {
        assert!(self.stdout.contains(text), "no {text:?} in:\n{}", self.stdout);
        self
    }

    #[track_caller]
    pub fn omits(self, text: &str) -> Run {
        assert!(!self.stdout.contains(text), "{text:?} in:\n{}", self.stdout);
        self
    }

    #[track_caller]
    pub fn complains(self, text: &str) -> Run {
        assert!(self.stderr.contains(text), "no {text:?} in:\n{}", self.stderr);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

/// The objects of a JSON array whose fields hold the given texts.
pub fn having<'a>(array: &'a Value, fields: &[(&str, &str)]) -> Vec<&'a Value> {
    array.as_array().unwrap().iter().filter(|item| fields.iter().all(|&(name, text)| item[name] == text)).collect()
}

pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}
