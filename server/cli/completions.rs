//! `scantling completions`

use clap::CommandFactory;
use clap_complete::Shell;

use super::arguments::Command;
use super::{Exit, Outcome, terminal};

pub fn run(shell: Shell) -> Outcome {
    // The generator panics if it cannot write, as into a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "scantling", &mut script);
    terminal::print(script).map(|()| Exit::Clean)
}
