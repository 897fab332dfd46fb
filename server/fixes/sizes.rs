//! Quick fixes that give a failing line another size or grade.

use scantling_hull::model::{Item, Size};
use scantling_rules::sizing::{self, Change, Proposal};
use scantling_rules::{Aim, Checker, Status};

use super::draft::Draft;
use super::line::{Line, scantling};
use super::resize::{Place, Resizing, by_steel, joined, spelled};
use super::{Action, Request};
use crate::analysis::Placed;

/// Each round meets a demand that the one before left open, so a few are plenty.
const MOST_ROUNDS: usize = 12;

pub type Search<'a> = &'a dyn Fn(&Checker, &[Item]) -> Option<Proposal>;

pub fn cures(request: Request, line: &Line) -> Vec<Action> {
    let analysis = request.analysis;
    let here = |search: Search| settle(request, line, Place::Here, search).map(|(_, draft)| draft);
    let steel = |draft: &Draft| line.section(&draft.analysis).item_steel(line.first.1);
    let lightest = here(&sizing::cure);
    let rival = lightest.as_ref().and_then(|lightest| scantling(&lightest.analysis, line.first).size.profile());
    let other_form = here(&|checker, items| sizing::other_form(checker, items, rival))
        .filter(|other| lightest.as_ref().is_none_or(|own| steel(other) < steel(own) - 1e-9));
    let harmless = lightest.as_ref().and_then(|lightest| harmless_profile(request, line, lightest));
    let offer = |draft: Draft| {
        let title = format!("Use {}", offered(&draft, line));
        draft.weighed(&title)
    };
    let mut actions: Vec<Action> = [harmless, lightest, other_form].into_iter().flatten().map(offer).collect();
    actions.extend(tougher_neighbours(request, line));
    if let Some(first) = actions.first_mut() {
        first.preferred = true;
    }
    if line.fails(analysis) {
        actions.extend(at_definition(request, &line.with_sharers(analysis), &sizing::cure));
    }
    if line.is_too_weak(analysis) {
        actions.extend(here(&sizing::stronger_grade).map(offer));
        actions.extend(at_definition(request, line, &sizing::stronger_grade));
    }
    actions
}

/// The lightest profile that passes can have less steel than the one that fails, and the hull girder may miss it.
/// This is then the lightest that makes nothing else fail.
fn harmless_profile<'a>(request: Request<'a>, line: &Line, lightest: &Draft) -> Option<Draft<'a>> {
    let [own, found] = [request.analysis, &lightest.analysis].map(|analysis| scantling(analysis, line.first).size);
    if by_steel(&found, &own).is_ge() || !lightest.adds_errors() {
        return None;
    }
    let (resizing, ample) = settle_above(request, line, Place::Here, &sizing::cure, Some(own))?;
    if ample.adds_errors() {
        return None;
    }
    let attempt = |size| {
        let draft = resizing.clone().sized(size).draft(request, Place::Here)?;
        (!line.fails(&draft.analysis) && !draft.adds_errors()).then_some(draft)
    };
    Some(line.lightest_that_works(ample.as_request(), attempt).unwrap_or(ample))
}

/// The size and grade that the line has in the draft.
pub fn offered(draft: &Draft, line: &Line) -> String {
    spelled(&Change::none(line.section(&draft.analysis), line.first.1))
}

fn at_definition(request: Request, line: &Line, search: Search) -> Option<Action> {
    let source = scantling(request.analysis, line.first).source;
    source.size_definition.map(|slot| slot.span).or(source.grade_definition)?;
    let (resizing, draft) = settle(request, line, Place::Definition, search)?;
    let title = format!("Use {}{}", offered(&draft, line), resizing.through(request.analysis, Place::Definition)?);
    Some(draft.weighed(&title))
}

/// One size with which the line passes in every section. Each section's search sees only that section, so the
/// answer for the worst is tried on the models of all, and raised until none is left failing. Only then is it written.
pub fn settle<'a>(request: Request<'a>, line: &Line, place: Place, search: Search) -> Option<(Resizing, Draft<'a>)> {
    // A plate is never made thinner, but a profile that fails can give way to a lighter one of a better shape.
    let sizes = line.uses.iter().map(|&found| scantling(request.analysis, found).size);
    settle_above(request, line, place, search, sizes.max_by(by_steel).filter(|_| line.is_plate(request.analysis)))
}

fn settle_above<'a>(
    request: Request<'a>,
    line: &Line,
    place: Place,
    search: Search,
    mut floor: Option<Size>,
) -> Option<(Resizing, Draft<'a>)> {
    let analysis = request.analysis;
    line.fails(analysis).then_some(())?;
    let mut resizing = Resizing::unchanged(analysis, line);
    let copy = |(section, items): (usize, _)| (section, analysis.sections[section].checker.clone(), items);
    let mut trials: Vec<(usize, Checker, Vec<Item>)> = line.by_section().map(copy).collect();
    for _ in (0..MOST_ROUNDS).take_while(|_| !(request.cancelled)()) {
        let failing = trials.iter().filter_map(|trial| Some((sizing::worst_failure(&trial.1, &trial.2)?, trial)));
        let Some((_, &(section, ref checker, ref items))) = failing.reduce(|a, b| if b.0 > a.0 { b } else { a }) else {
            let draft = resizing.draft(request, place).filter(|draft| !line.fails(&draft.analysis))?;
            return Some((resizing, draft));
        };
        let changes = search(checker, items)?.changes;
        let sizes: Vec<Size> = changes.iter().map(|change| change.size).collect();
        for change in changes {
            let (_, wanted) =
                resizing.0.iter_mut().find(|(index, own)| (*index, own.item) == (section, change.item))?;
            *wanted = joined(wanted.clone(), change);
        }
        let size = match (sizes.into_iter().max_by(by_steel)?, floor) {
            (found, Some(floor @ Size::Profile(_))) if found != floor && by_steel(&found, &floor).is_le() => {
                let sections: Vec<_> = trials.iter().map(|(_, checker, items)| (checker, items.clone())).collect();
                Size::Profile(sizing::next_profile(&sections, floor.profile()?)?)
            }
            (found, floor) => floor.into_iter().chain([found]).max_by(by_steel)?,
        };
        (floor, resizing) = (Some(size), resizing.sized(size));
        for (index, checker, _) in &mut trials {
            resizing.as_written(analysis, place, *index).for_each(|change| change.apply(&mut checker.section));
        }
    }
    None
}

fn tougher_neighbours(request: Request, line: &Line) -> Option<Action> {
    let analysis = request.analysis;
    let is_about_grade = |placed: &Placed| placed.check.rule.aim != Aim::Size && placed.check.status() == Status::Fail;
    let failed: Vec<Placed> = line.checks(analysis).into_iter().filter(is_about_grade).collect();
    let propose = |placed: &Placed| {
        let section = placed.section?;
        Some(Resizing::proposed(
            section,
            sizing::tougher_neighbours(&analysis.sections[section].checker, placed.check)?,
        ))
    };
    let resizing = Resizing(failed.iter().filter_map(propose).flat_map(|resizing| resizing.0).collect());
    let draft = resizing.draft(request, Place::Here)?;
    if line.checks(&draft.analysis).into_iter().filter(is_about_grade).count() >= failed.len() {
        return None;
    }
    let describe = |(section, change): &(usize, Change)| {
        let name = Line::of(analysis, (*section, change.item)).statement(analysis)?.name.as_ref()?;
        Some(format!("{} for strake {}", scantling(&draft.analysis, (*section, change.item)).material.name, name.text))
    };
    let mut parts: Vec<String> = resizing.0.iter().filter_map(describe).collect();
    parts.sort();
    parts.dedup();
    Some(draft.weighed(&format!("Use {}", parts.join(" and "))))
}
