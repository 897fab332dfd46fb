//! Each request's answer, converted from what `ide`, `views`, `fixes` and `drawing` say in plain offsets.

pub mod changes;
pub mod drawing;
pub mod navigation;
pub mod report;
pub mod results;
pub mod sizing;
pub mod structure;
pub mod typing;

use tower_lsp::lsp_types::{MarkupContent, MarkupKind};

fn markdown(value: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value }
}
