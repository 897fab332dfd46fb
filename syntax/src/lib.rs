//! Lexer, parser, lossless tree and formatter for .ship files.
//!
//! Text passes through `lexer`, `lines` (where each statement ends), `nesting` (which braces pair up) and `grammar`
//! (one statement's own line). `parse` joins their results into a tree that holds every byte, whatever the input.

pub mod ast;
mod error;
mod format;
mod grammar;
mod kind;
mod lexer;
mod lines;
mod lower;
mod mistakes;
mod nesting;
mod parse;
mod quotes;
mod reparse;
mod tree;

pub use error::SyntaxError;
pub use format::{Spelling, format};
pub use kind::{SyntaxKind, SyntaxNode, SyntaxToken};
pub use parse::{LARGEST_TEXT, MOST_STATEMENTS};
pub use quotes::quote_name;
pub use rowan::{TextRange, TextSize};
pub use tree::Tree;
