//! The `scantling` program: files and caches, editor features, the language server and the command line.
//!
//! It holds no formula. Everything that it shows is a view of the records that `scantling_rules` yields.

pub mod analysis;
pub mod diagnostics;
pub mod source;
