//! Edits that cure a finding, each tried out before it is offered.

mod advice;
mod draft;
mod fe;
mod hull_girder;
mod limits;
mod line;
mod reduce;
mod remedies;
mod resize;
mod row;
mod search;
pub mod ship;
mod sizes;
mod spacing;
mod split_row;
mod split_strake;
mod text;
mod waive;

use scantling_hull::span::{FileId, Location};
use scantling_syntax::TextRange;

use crate::analysis::Analysis;
use crate::diagnostics::Diagnostic;
use crate::views::statements;
pub use advice::advice;
use line::Line;

#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub title: String,
    pub kind: ActionKind,
    /// The one to take without a second look. It never waives anything, and never leaves text to complete.
    pub preferred: bool,
    /// Against the text as analysed. They never overlap, and can lie in several files.
    pub edits: Vec<Edit>,
    /// What it cures, as indices into the diagnostics that were given.
    pub diagnostics: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionKind {
    QuickFix,
    Refactor,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edit {
    pub location: Location,
    pub text: String,
}

/// What every kind of fix is given.
#[derive(Clone, Copy)]
struct Request<'a> {
    analysis: &'a Analysis,
    /// Those on the lines asked about, each with its index.
    diagnostics: &'a [(usize, &'a Diagnostic)],
    cancelled: &'a dyn Fn() -> bool,
}

impl ActionKind {
    pub const ALL: [ActionKind; 2] = [ActionKind::QuickFix, ActionKind::Refactor];
}

/// The actions of the `wanted` kinds for the lines that `range` touches, the preferred ones first.
///
/// Once `cancelled` holds, it soon returns with what it has.
pub fn actions(
    analysis: &Analysis,
    diagnostics: &[Diagnostic],
    file: FileId,
    range: TextRange,
    wanted: &[ActionKind],
    cancelled: &dyn Fn() -> bool,
) -> Vec<Action> {
    let touched = Location { file, range: statements::lines(analysis.file(file), range) };
    let diagnostics: Vec<_> =
        diagnostics.iter().enumerate().filter(|(_, found)| meet(found.location, touched)).collect();
    let (request, lines) =
        (Request { analysis, diagnostics: &diagnostics, cancelled }, Line::all_in(analysis, touched));
    let lines = || lines.iter().take_while(|_| !cancelled());
    let findings = || diagnostics.iter().take_while(|_| !cancelled());
    let mut found = Vec::new();
    if wanted.contains(&ActionKind::QuickFix) {
        for &(index, diagnostic) in findings() {
            let remedies = remedies::of(analysis, diagnostic).into_iter();
            found.extend(remedies.map(|action| Action { diagnostics: vec![index], ..action }));
        }
        found.extend(lines().flat_map(|line| sizes::cures(request, line)));
        found.extend(findings().flat_map(|(_, diagnostic)| hull_girder::cures(request, diagnostic)));
        for action in findings().flat_map(|(_, diagnostic)| fe::cures(request, diagnostic)) {
            let is_alone = action.preferred && !found.iter().any(|other| other.preferred);
            found.push(action.preferred_if(is_alone));
        }
        for action in findings().filter_map(|(_, diagnostic)| limits::lower(request, diagnostic)) {
            let is_alone = !found.iter().any(|other| other.preferred);
            found.push(action.preferred_if(is_alone));
        }
        found.extend(findings().filter_map(|(_, diagnostic)| waive::waive(request, diagnostic)));
    }
    if wanted.contains(&ActionKind::Refactor) {
        for line in lines() {
            found.extend(split_row::split(request, line));
            found.extend(split_strake::split(request, line));
            found.extend(spacing::close_up(request, line));
            found.extend(reduce::reductions(request, line));
        }
    }
    found.sort_by_key(|action| !action.preferred);
    without_repeats(found)
}

fn meet(a: Location, b: Location) -> bool {
    a.file == b.file && a.range.intersect(b.range).is_some()
}

/// Several findings can lead to the same edit.
fn without_repeats(actions: Vec<Action>) -> Vec<Action> {
    let mut distinct: Vec<Action> = Vec::new();
    for action in actions {
        if !distinct.iter().any(|known| known.edits == action.edits) {
            distinct.push(action);
        }
    }
    distinct
}

impl Action {
    fn quick_fix(title: String, edits: Vec<Edit>) -> Action {
        Action { title, kind: ActionKind::QuickFix, preferred: false, edits, diagnostics: Vec::new() }
    }

    fn preferred_if(self, preferred: bool) -> Action {
        Action { preferred, ..self }
    }

    fn into_refactor(self) -> Action {
        Action { kind: ActionKind::Refactor, ..self }
    }
}

impl Edit {
    fn new(file: FileId, range: TextRange, text: impl Into<String>) -> Edit {
        Edit { location: Location { file, range }, text: text.into() }
    }
}
