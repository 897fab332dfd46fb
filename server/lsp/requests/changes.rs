//! The requests whose answer is an edit: fixes, renaming and formatting.

use std::collections::HashMap;

use scantling_syntax::{TextRange, TextSize};
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::*;

use crate::analysis::Analysis;
use crate::fixes::{self, Action, ActionKind};
use crate::lsp::findings;
use crate::lsp::snapshot::{Snapshot, Subject};
use crate::source::SourceFile;
use crate::views::statements;
use crate::{ide, manual};

/// The protocol's code for a sound request that cannot be met. Editors show its message.
const REQUEST_FAILED: ErrorCode = ErrorCode::ServerError(-32803);

pub fn action_kind(kind: ActionKind) -> CodeActionKind {
    match kind {
        ActionKind::QuickFix => CodeActionKind::QUICKFIX,
        ActionKind::Refactor => CodeActionKind::REFACTOR_REWRITE,
    }
}

pub fn is_wanted(context: &CodeActionContext, kind: &CodeActionKind) -> bool {
    let name = format!("{}.", kind.as_str());
    let covers =
        |asked: &CodeActionKind| asked.as_str().is_empty() || name.starts_with(&format!("{}.", asked.as_str()));
    context.only.as_ref().is_none_or(|only| only.iter().any(covers))
}

pub fn actions(subject: Subject, params: CodeActionParams, cancelled: &dyn Fn() -> bool) -> Option<CodeActionResponse> {
    let Subject { snapshot, analysis, id, .. } = subject;
    let range = subject.sheet.offsets(params.range);
    let wanted = ActionKind::ALL.into_iter().filter(|&kind| is_wanted(&params.context, &action_kind(kind)));
    let wanted: Vec<_> = wanted.collect();
    // A finding that is only held over from before an edit must be made again before it can be fixed.
    let lines = statements::lines(subject.file, range);
    let is_held =
        subject.ship.held.iter().any(|old| old.location.file == id && old.location.range.intersect(lines).is_some());
    let ship = if is_held { subject.ship.completed() } else { subject.ship.clone() };

    let action = |action: Action| {
        let cured = action.diagnostics.iter().filter_map(|&index| ship.diagnostics.get(index));
        let cured = cured.filter(|found| found.location.file == id);
        let cured: Vec<_> = cured.map(|found| findings::diagnostic(snapshot, &subject.sheet, found)).collect();
        let edits =
            action.edits.into_iter().map(|edit| (analysis.file(edit.location.file), edit.location.range, edit.text));
        Some(CodeActionOrCommand::CodeAction(CodeAction {
            title: action.title,
            kind: Some(action_kind(action.kind)),
            diagnostics: (!cured.is_empty()).then_some(cured),
            edit: Some(workspace_edit(snapshot, edits.collect())?),
            is_preferred: action.preferred.then_some(true),
            ..CodeAction::default()
        }))
    };
    let of_lines = fixes::actions(analysis, &ship.diagnostics, id, range, &wanted, cancelled);
    let of_ship = super::sizing::actions(&subject, &params, &|_| !cancelled());
    Some(of_lines.into_iter().filter_map(action).chain(of_ship.into_iter().map(Into::into)).collect())
}

pub fn prepare_rename(subject: Subject, position: Position) -> Option<PrepareRenameResponse> {
    let (range, name) = ide::prepare_rename(subject.analysis, subject.id, subject.sheet.offset(position))?;
    Some(PrepareRenameResponse::RangeWithPlaceholder { range: subject.sheet.range(range), placeholder: name.into() })
}

pub fn rename(subject: Subject, others: &[&Analysis], params: RenameParams) -> Result<WorkspaceEdit> {
    let offset = subject.sheet.offset(params.text_document_position.position);
    let edits = ide::rename(subject.analysis, others, subject.id, offset, &params.new_name).map_err(refusal)?;
    let edits = edits.into_iter().map(|(place, text)| (place.file, place.range, text));
    workspace_edit(subject.snapshot, edits.collect())
        .ok_or_else(|| refusal("a file's path cannot be given to the editor".into()))
}

/// `None` for a file with syntax errors, which is left alone.
pub fn format(subject: Subject) -> Option<Vec<TextEdit>> {
    let old = subject.file.text();
    let new = scantling_syntax::format(&subject.file.tree, &manual::spelling)?;
    let whole = subject.sheet.range(TextRange::up_to(TextSize::of(old)));
    Some((new != old).then(|| TextEdit::new(whole, new)).into_iter().collect())
}

pub fn refusal(message: String) -> Error {
    Error { code: REQUEST_FAILED, message: message.into(), data: None }
}

/// All of the edits or none. With their versions, an editor can refuse edits to text that has since changed.
pub fn workspace_edit(snapshot: &Snapshot, mut edits: Vec<(&SourceFile, TextRange, String)>) -> Option<WorkspaceEdit> {
    edits.sort_by_key(|(file, ..)| &file.path);
    let by_file = edits.chunk_by(|a, b| a.0.path == b.0.path).map(|edits| {
        let sheet = snapshot.sheet(edits.first()?.0)?;
        let edits: Vec<_> =
            edits.iter().map(|(_, range, text)| TextEdit::new(sheet.range(*range), text.clone())).collect();
        Some((sheet, edits))
    });
    let by_file = by_file.collect::<Option<Vec<_>>>()?.into_iter();
    if !snapshot.editor.takes_versioned_edits {
        return Some(WorkspaceEdit::new(by_file.map(|(sheet, edits)| (sheet.url, edits)).collect::<HashMap<_, _>>()));
    }
    let documents = by_file.map(|(sheet, edits)| TextDocumentEdit {
        text_document: OptionalVersionedTextDocumentIdentifier { uri: sheet.url, version: sheet.version },
        edits: edits.into_iter().map(OneOf::Left).collect(),
    });
    Some(WorkspaceEdit { document_changes: Some(DocumentChanges::Edits(documents.collect())), ..Default::default() })
}
