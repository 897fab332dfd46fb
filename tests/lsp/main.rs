//! The language server, as the real program over stdio.

#![allow(clippy::unwrap_used, clippy::panic, reason = "the helpers of tests fail as tests do")]

mod client;
mod completion;
mod damage;
mod diagnostics;
#[path = "../fuzz/edits.rs"]
mod edits;
mod files;
mod harness;
mod incremental;
mod names;
mod report;
mod results;
mod settings;
mod sizing;
mod soak;
mod structure;
mod tables;
mod traps;
