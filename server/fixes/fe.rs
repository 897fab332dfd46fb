//! Quick fixes for the checks of FE results. Each says what it means for the model.

use super::resize::{Place, Resizing, spelled};
use super::{Action, Request};
use crate::diagnostics::{Diagnostic, Finding};

/// Only one that leaves the model as it is can be preferred.
pub fn cures(request: Request, diagnostic: &Diagnostic) -> Vec<Action> {
    let Finding::Check { section: Some(section), member, rule, .. } = diagnostic.finding else { return Vec::new() };
    let Some(checked) = request.analysis.sections.get(section) else { return Vec::new() };
    let failed = checked.checks().find(|check| (check.member, check.rule.id) == (member, rule.id));
    let cures = failed.into_iter().flat_map(|failed| checked.checker.fe_cures(failed));
    let actions = cures.filter_map(|(change, assurance)| {
        let title = assurance.advice(&spelled(&change));
        let draft = Resizing(vec![(section, change)]).draft(request, Place::Here)?;
        Some(draft.weighed(&title).preferred_if(assurance.keeps_the_model()))
    });
    actions.collect()
}
