//! The `scantling` program: files and caches, editor features, the language server and the command line.
//!
//! It holds no formula. Everything that it shows is a view of the records that `scantling_rules` yields.

pub mod analysis;
pub mod cli;
pub mod diagnostics;
pub mod drawing;
mod files;
pub mod fixes;
pub mod ide;
pub mod import;
pub mod lsp;
pub mod manual;
pub mod plain;
pub mod report;
pub mod settings;
pub mod source;
pub mod stresses;
pub mod table;
pub mod template;
pub mod views;
pub mod workspace;
