//! The command line.

mod arguments;
mod check;
mod ci;
mod completions;
mod diff;
mod documents;
mod explain;
mod files;
mod format;
mod import;
mod members;
mod new;
mod run;
mod search;
mod ships;
mod sizing;
mod terminal;
mod values;

use std::process::ExitCode;

use clap::Parser;

use crate::workspace::fault;
use arguments::Command;

/// The exit status, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Clean = 0,
    /// There are errors in the design or its text.
    Errors = 1,
    /// The program could not do its job.
    Trouble = 2,
}

/// The error says what could not be done.
type Outcome = Result<Exit, String>;

pub fn run() -> ExitCode {
    // Windows shells leave wildcards for the program to expand.
    let command = Command::parse_from(wild::args_os());
    let exit = guarded(|| perform(command)).unwrap_or_else(|trouble| terminal::complain(&trouble));
    ExitCode::from(exit as u8)
}

fn perform(command: Command) -> Outcome {
    match command {
        Command::Check(arguments) => check::run(&arguments),
        Command::Report(arguments) => documents::report(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Rules => explain::list_rules(),
        Command::Fix(arguments) => sizing::fix(&arguments),
        Command::Optimize(arguments) => sizing::optimize(&arguments),
        Command::Fmt(arguments) => format::run(&arguments),
        Command::New(arguments) => new::run(&arguments),
        Command::Import(arguments) => import::run(&arguments),
        Command::Draw(arguments) => documents::draw(&arguments),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Completions { shell } => completions::run(shell),
        Command::Lsp { .. } => Ok(match crate::lsp::run() {
            0 => Exit::Clean,
            1 => Exit::Errors,
            _ => Exit::Trouble,
        }),
    }
}

/// A bug costs only this piece of work, and is never taken for a verdict on the design.
fn guarded<T>(work: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    fault::contained(work)
        .unwrap_or_else(|| Err("Scantling stopped on a fault of its own; please report it, with the file".into()))
}
