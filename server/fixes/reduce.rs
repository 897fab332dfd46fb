//! Reduces an oversized line to the lightest size that the whole ship can bear.

use scantling_rules::sizing::is_in_fe_model;
use scantling_rules::{Cause, Check, Status};

use super::draft::Draft;
use super::line::{Line, Use, scantling};
use super::resize::{Place, Resizing};
use super::sizes::offered;
use super::{Action, Request};
use crate::analysis::{Analysis, Placed};

pub fn reductions(request: Request, line: &Line) -> Vec<Action> {
    let has_let = scantling(request.analysis, line.first).source.size_definition.is_some();
    let shared = has_let.then(|| reduce(request, &line.with_sharers(request.analysis), Place::Definition)).flatten();
    reduce(request, line, Place::Here).into_iter().chain(shared).collect()
}

fn reduce(request: Request, line: &Line, place: Place) -> Option<Action> {
    let (analysis, checks) = (request.analysis, line.checks(request.analysis));
    // A check that is waived, or waits for input, would let the size fall without limit.
    let lacks_only_a_method = |check: &Check| check.gap().is_some_and(|gap| gap.cause == Cause::NoMethod);
    let is_sound = |placed: &Placed| placed.check.status() == Status::Pass || lacks_only_a_method(placed.check);
    let is_whole = line.uses.iter().all(|&(section, _)| !analysis.sections[section].section().incomplete);
    let is_modelled = |&(section, item): &Use| is_in_fe_model(analysis.sections[section].section(), item);
    if line.uses.iter().any(is_modelled) || checks.is_empty() || !checks.iter().all(is_sound) || !is_whole {
        return None;
    }
    let attempt = |size| {
        let resizing = Resizing::unchanged(analysis, line).sized(size);
        resizing.draft(request, place).filter(|draft| does_no_harm(analysis, draft)).map(|draft| (resizing, draft))
    };
    let (resizing, draft) = line.lightest_that_works(request, attempt)?;
    let title = format!("Reduce to {}{}", offered(&draft, line), resizing.through(analysis, place)?);
    let mut action = draft.weighed(&title).into_refactor();
    if let Some(unchecked) = checks.iter().find(|placed| placed.check.gap().is_some()) {
        action.title += &format!("; not checked for {}", unchecked.check.rule.topic);
    }
    Some(action)
}

/// Nothing stops passing, even under a waiver, and a hull girder that falls short does not fall shorter.
fn does_no_harm(base: &Analysis, draft: &Draft) -> bool {
    let shortfall = |analysis: &Analysis, like: Placed| {
        let mut checks = analysis.sections.get(like.section?)?.checks();
        let same = checks.find(|check| (check.rule.id, check.member) == (like.check.rule.id, like.check.member))?;
        same.verdict().filter(|verdict| !verdict.passes()).map(|verdict| verdict.utilisation)
    };
    let is_harmless = || {
        let is_of_girder = |placed: &Placed| {
            base.section(placed.section).is_some_and(|section| placed.check.member.item(section).is_none())
        };
        let mut of_girder = draft.analysis.checks().filter(is_of_girder);
        draft.newly(|check| check.status() != Status::Pass).is_empty()
            && of_girder.all(|placed| shortfall(&draft.analysis, placed) <= shortfall(base, placed))
    };
    is_harmless() && {
        draft.analysis.complete();
        is_harmless()
    }
}
