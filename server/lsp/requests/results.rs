//! The results of the checks, in the text: hovers, inlay hints and code lenses.

use serde_json::json;
use tower_lsp::lsp_types::*;

use super::markdown;
use crate::lsp::snapshot::Subject;
use crate::views::{self, Hint, HintKind, Lens};
use crate::workspace::fault;

/// The editor's plugin implements it.
const SHOW_SECTION: &str = "scantling.showSection";

pub fn hover(subject: Subject, position: Position) -> Option<Hover> {
    fault::staged("a hover", subject.file.text());
    let found = views::hover(subject.analysis, subject.id, subject.sheet.offset(position))?;
    Some(Hover {
        contents: HoverContents::Markup(markdown(found.markdown)),
        range: Some(subject.sheet.range(found.range)),
    })
}

pub fn inlay_hints(subject: Subject, range: Range) -> Option<Vec<InlayHint>> {
    let hint = |hint: Hint| InlayHint {
        position: subject.sheet.position(hint.offset),
        label: match hint.kind {
            // Set off as a comment, or `to y 1.2` and a utilisation of `1.00` would run together.
            HintKind::Verdict => format!("# {}", hint.label).into(),
            _ => hint.label.into(),
        },
        kind: (hint.kind == HintKind::Unit).then_some(InlayHintKind::TYPE),
        text_edits: None,
        tooltip: hint.tooltip.map(InlayHintTooltip::String),
        padding_left: Some(true),
        padding_right: None,
        data: None,
    };
    Some(views::inlay_hints(subject.analysis, subject.id, subject.sheet.offsets(range)).into_iter().map(hint).collect())
}

pub fn code_lenses(subject: Subject) -> Option<Vec<CodeLens>> {
    let lens = |lens: Lens| {
        let arguments = vec![json!(subject.sheet.url), json!(lens.section)];
        let command = Command::new(lens.title, SHOW_SECTION.into(), Some(arguments));
        CodeLens { range: subject.sheet.range(lens.range), command: Some(command), data: None }
    };
    Some(views::code_lenses(subject.analysis, subject.id).into_iter().map(lens).collect())
}
