//! "Fix all", and optimizing a section. Both take long, so an editor that can ask later is first given only a title.

use scantling_hull::span::Location;
use scantling_rules::Status;
use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::*;

use super::changes::{is_wanted, workspace_edit};
use crate::fixes::ship::{self, Goal, Job, Refusal};
use crate::lsp::snapshot::{Snapshot, Subject};
use crate::plain::printable;
use crate::views::statements;

pub const FIX_ALL: CodeActionKind = CodeActionKind::new("source.fixAll.scantling");
const OPTIMIZE: CodeActionKind = CodeActionKind::REFACTOR_REWRITE;

/// What an action carries until it is chosen.
#[derive(Serialize, Deserialize)]
struct Order {
    uri: Url,
    /// The section to optimize. With none, the ship is fixed.
    section: Option<String>,
}

type Proceed<'a> = &'a dyn Fn(ship::Progress) -> bool;

pub fn actions(subject: &Subject, params: &CodeActionParams, proceed: Proceed) -> Vec<CodeAction> {
    let (analysis, context) = (subject.analysis, &params.context);
    let (is_lazy, is_automatic) =
        (subject.snapshot.editor.resolves_actions, context.trigger_kind == Some(CodeActionTriggerKind::AUTOMATIC));
    let action = |title: String, kind: CodeActionKind, section: Option<String>| {
        let data = serde_json::to_value(Order { uri: params.text_document.uri.clone(), section }).ok();
        CodeAction { title, kind: Some(kind), data, ..CodeAction::default() }
    };
    let mut actions = Vec::new();
    // Many people have "fix all" on save for other languages. Changing steel on save takes a setting that names us.
    let may_fix = match &context.only {
        Some(only) => only.contains(&FIX_ALL) || (!is_automatic && is_wanted(context, &FIX_ALL)),
        None => is_lazy,
    };
    if may_fix && (!analysis.is_complete() || analysis.checks().any(|placed| placed.check.status() == Status::Fail)) {
        actions.push(action("Fix all: raise every size and grade that fails".into(), FIX_ALL, None));
    }
    let lines = statements::lines(subject.file, subject.sheet.offsets(params.range));
    let is_here = |head: Location| head.file == subject.id && lines.contains_range(head.range);
    let may_optimize = is_wanted(context, &OPTIMIZE) && (is_lazy || !is_automatic);
    for checked in analysis.sections.iter().filter(|_| may_optimize) {
        let section = checked.section();
        if is_here(analysis.locate(section.origin.head)) && checked.checker.net50().is_some() {
            let title = format!("Optimize section {}", printable(&section.name));
            actions.push(action(title, OPTIMIZE, Some(section.name.clone())));
        }
    }
    if is_lazy {
        return actions;
    }
    let resolved = actions.into_iter().filter_map(|action| resolve(subject.snapshot, action, proceed).ok());
    resolved.map(|(action, _)| action).filter(|action| action.edit.is_some()).collect()
}

/// Whether it is one of these actions, and still without its edit.
pub fn is_unresolved(action: &CodeAction) -> bool {
    action.data.is_some() && action.edit.is_none()
}

/// The action with its edit, if there is anything to change, and what to tell the user.
pub fn resolve(snapshot: &Snapshot, action: CodeAction, proceed: Proceed) -> Result<(CodeAction, String), Refusal> {
    let gone = || Refusal::Because("the file or its section is no longer there".into());
    let order: Order = action.data.clone().and_then(|data| serde_json::from_value(data).ok()).ok_or_else(gone)?;
    let analysis = snapshot.subject(&order.uri).ok_or_else(gone)?.analysis;
    let index = |name: &String| analysis.sections.iter().position(|checked| checked.section().name == *name);
    let only = order.section.as_ref().map(|name| index(name).ok_or_else(gone)).transpose()?;
    let goal = if only.is_some() { Goal::Optimize } else { Goal::Fix };
    let resized = ship::resize(analysis, Job { goal, limits: &analysis.sizing_limits(), only, proceed })?;
    let edits = resized.edits(analysis).into_iter();
    let edits: Vec<_> = edits.map(|edit| (analysis.file(edit.location.file), edit.location.range, edit.text)).collect();
    let mut sentences = if edits.is_empty() { vec!["Nothing to change".into()] } else { resized.weights(analysis) };
    sentences.extend(resized.sizing.unmet.iter().cloned());
    let edit = (!edits.is_empty()).then(|| workspace_edit(snapshot, edits).ok_or_else(gone)).transpose()?;
    let message = sentences.iter().map(|sentence| format!("{sentence}. ")).collect::<String>() + &resized.tally();
    let message = [vec![message], resized.stale_models(analysis)].concat().join(" ");
    Ok((CodeAction { edit, data: None, ..action }, printable(&message).into_owned()))
}
