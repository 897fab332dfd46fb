//! Edits that cure a finding, each tried out before it is offered.

mod advice;
mod remedies;
mod text;

use scantling_hull::span::{FileId, Location};
use scantling_syntax::TextRange;

use crate::analysis::Analysis;
use crate::diagnostics::Diagnostic;
use crate::views::statements;
pub use advice::advice;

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
    let lines = statements::lines(analysis.file(file), range);
    let here = diagnostics.iter().enumerate().filter(|(_, diagnostic)| {
        diagnostic.location.file == file && lines.contains_inclusive(diagnostic.location.range.start())
    });
    let here = here.take_while(|_| wanted.contains(&ActionKind::QuickFix) && !cancelled());
    here.flat_map(|(index, diagnostic)| {
        let actions = remedies::of(analysis, diagnostic);
        actions.into_iter().map(move |action| Action { diagnostics: vec![index], ..action })
    })
    .collect()
}

impl Action {
    fn quick_fix(title: String, edits: Vec<Edit>) -> Action {
        Action { title, kind: ActionKind::QuickFix, preferred: false, edits, diagnostics: Vec::new() }
    }

    fn preferred_if(self, preferred: bool) -> Action {
        Action { preferred, ..self }
    }
}

impl Edit {
    fn new(file: FileId, range: TextRange, text: impl Into<String>) -> Edit {
        Edit { location: Location { file, range }, text: text.into() }
    }
}
