//! End-to-end tests of the command line, run on the real program.

// Helpers of tests may stop the test, as the tests themselves may.
#![allow(clippy::unwrap_used, clippy::panic)]

mod check;
mod ci;
mod docs;
mod draw;
mod editions;
mod explain;
mod files;
mod fmt;
mod harness;
mod import;
mod limits;
mod new;
mod notes;
mod report;
mod saved;
mod settings;
mod shell;
mod sizing;
mod tables;
mod transverse;
mod workbook;
