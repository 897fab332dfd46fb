//! `allow` statements: which checks they waive, and which of them are mistakes.

use std::collections::HashSet;

use scantling_hull::model::{Section, Ship, Waiver};
use scantling_hull::problem::{Code, Problem};
use scantling_hull::wording::nearest;

use crate::check::{Cause, Check, Status};
use crate::member::Member;
use crate::rule::{all_rules, rules_named};

/// The innermost `allow` around the member waives a failure, or a check that could not be made.
pub(crate) fn applied(check: Check, ship: &Ship, section: Option<&Section>) -> Check {
    let unreadable = check.gap().is_some_and(|gap| gap.cause == Cause::Unreadable);
    if check.status() == Status::Pass || unreadable || !check.rule.can_be_waived() {
        return check;
    }
    let own = match (check.member, section) {
        (Member::Compartment(compartment), _) => [&ship[compartment].waivers[..], &[], &[]],
        (Member::Bulkhead(bulkhead), Some(section)) => [&section[bulkhead].waivers[..], &[], &section.waivers],
        (Member::HotSpot(spot), Some(section)) => [&section[spot].waivers[..], &[], &section.waivers],
        (Member::Fe(own), Some(section)) => [own.waivers(section)[0], own.waivers(section)[1], &section.waivers],
        (member, Some(section)) => [
            member.item(section).map_or(&[][..], |item| section.scantling(item).waivers),
            member.panel(section).map_or(&[][..], |panel| &section[panel].waivers),
            &section.waivers,
        ],
        (_, None) => [&[][..]; 3],
    };
    let waiver =
        own.into_iter().flatten().chain(&ship.waivers).find(|waiver| waiver.rule.eq_ignore_ascii_case(check.rule.id));
    Check { waiver: waiver.cloned().map(Box::new), ..check }
}

fn all_waivers<'a>(ship: &'a Ship, sections: &'a [&'a Section]) -> impl Iterator<Item = &'a Waiver> {
    let in_section = |section: &'a &'a Section| {
        let of_items = section.items().flat_map(|item| section.scantling(item).waivers);
        section
            .waivers
            .iter()
            .chain(section.panels.iter().flat_map(|panel| &panel.waivers))
            .chain(section.bulkheads.iter().flat_map(|bulkhead| &bulkhead.waivers))
            .chain(section.hot_spots.iter().flat_map(|spot| &spot.waivers))
            .chain(section.fe.members().flat_map(|member| member.waivers(section)[0]))
            .chain(of_items)
    };
    ship.waivers
        .iter()
        .chain(ship.compartments.iter().flat_map(|compartment| &compartment.waivers))
        .chain(sections.iter().flat_map(in_section))
}

/// Unknown rule ids, and waivers that `checks` do not use. A rule for which `is_pending` holds has not run yet.
pub fn review_waivers<'a>(
    ship: &Ship,
    sections: &[&Section],
    checks: impl Iterator<Item = &'a Check>,
    is_pending: impl Fn(&crate::Rule) -> bool,
) -> Vec<Problem> {
    let (mut used, mut unreadable) = (HashSet::new(), sections.iter().any(|section| section.layout.is_none()));
    for check in checks {
        used.extend(check.waiver.as_ref().map(|waiver| waiver.origin.whole));
        unreadable |= check.gap().is_some_and(|gap| matches!(gap.cause, Cause::Unreadable | Cause::OutOfScope));
    }
    let review = |waiver: &Waiver| {
        let (id, span) = (&waiver.rule, waiver.origin.head);
        let Some(rule) = rules_named(id).next() else {
            let problem = Problem::error(Code::UnknownName, span, format!("there is no rule `{id}`"));
            return Some(match nearest(id, all_rules().map(|rule| rule.id)) {
                Some(meant) => problem.help(format!("did you mean `{meant}`?")).replace_with(format!("\"{meant}\"")),
                None => problem.help("`scantling rules` lists them"),
            });
        };
        if !rule.can_be_waived() {
            return Some(Problem::error(Code::InvalidValue, span, format!("`{id}` cannot be waived")));
        }
        let unused = !used.contains(&waiver.origin.whole) && !unreadable && !rules_named(id).any(&is_pending);
        if !unused && waiver.reason.starts_with("TODO") {
            let problem = Problem::warning(
                Code::InvalidValue,
                span,
                format!("this waives `{id}`, but its reason is still to be written"),
            );
            return Some(problem.help("say why the failure is acceptable, and who agreed"));
        }
        unused.then(|| {
            Problem::warning(Code::UnusedAllow, span, format!("this `allow` waives nothing: `{id}` does not fail here"))
                .help("remove it, so that it cannot hide a later failure")
        })
    };
    all_waivers(ship, sections).filter_map(review).collect()
}
