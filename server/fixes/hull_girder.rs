//! Quick fixes for the hull girder: every strake of its deck or bottom, thicker or stronger.

use scantling_hull::schema::Words;
use scantling_hull::wording::trimmed;
use scantling_rules::sizing::{self, GirderCure};
use scantling_rules::{Aim, Check, Member, Status};

use super::resize::{Place, Resizing};
use super::{Action, Request};
use crate::diagnostics::{Diagnostic, Finding};

pub fn cures(request: Request, diagnostic: &Diagnostic) -> Vec<Action> {
    let Finding::Check { section: Some(section), member, rule, .. } = diagnostic.finding else { return Vec::new() };
    let Some(checked) =
        request.analysis.sections.get(section).filter(|_| rule.aim == Aim::Size && is_of_girder(member))
    else {
        return Vec::new();
    };
    // Deck and keel share the section's line, and so its diagnostic.
    let mut failed: Vec<&Check> = checked
        .checks()
        .filter(|check| check.rule.id == rule.id && check.status() == Status::Fail)
        .filter(|check| is_of_girder(check.member))
        .collect();
    failed.sort_by_key(|check| check.member != member);
    let mut actions = Vec::new();
    for check in failed.into_iter().take_while(|_| !(request.cancelled)()) {
        for cure in sizing::hull_girder_cures(&checked.checker, check) {
            actions.extend(
                [Place::Here, Place::Definition]
                    .into_iter()
                    .filter_map(|place| offer(request, section, check, &cure, place)),
            );
        }
    }
    actions.into_iter().enumerate().map(|(index, action)| action.preferred_if(index == 0)).collect()
}

fn is_of_girder(member: Member) -> bool {
    matches!(member, Member::Section | Member::Deck | Member::Keel)
}

fn offer(request: Request, section: usize, failed: &Check, cure: &GirderCure, place: Place) -> Option<Action> {
    let resizing = Resizing::proposed(section, cure.proposal.clone());
    let through = resizing.through(request.analysis, place)?;
    let draft = resizing.draft(request, place)?;
    let is_same = |check: &&Check| (check.rule.id, check.member) == (failed.rule.id, failed.member);
    draft.analysis.sections.get(section)?.checks().find(is_same).filter(|check| check.status() == Status::Pass)?;
    let flange = cure.roles.iter().map(|role| role.word()).collect::<Vec<_>>().join(" and ");
    let title = if cure.added > 0.0 {
        format!("Add {} mm to every {flange} strake", trimmed(cure.added, 1))
    } else {
        format!("Raise every {flange} strake to {} N/mm2 steel", cure.proposal.changes.first()?.material.yield_stress)
    };
    Some(draft.weighed(&format!("{title}{through}")))
}
