//! What a ship's files leave out, so that a clean run is not taken for a complete one.

use scantling_hull::layout::TankId;
use scantling_hull::model::{CompartmentId, Extent, PrimaryKind, Section, Ship, StrakeId};
use scantling_hull::schema::{Content, Role};
use scantling_hull::wording::{list, trimmed};

use crate::check::{Cause, Gap, Outcome};
use crate::edition::Whole;
use crate::maths::max;
use crate::member::Member;

/// The parts of `whole` that none of `covered` reaches.
fn gaps(whole: Extent, mut covered: Vec<Extent>) -> Vec<Extent> {
    covered.sort_by(|a, b| a.aft.total_cmp(&b.aft));
    let (mut gaps, mut reached) = (Vec::new(), whole.aft);
    for extent in
        covered.into_iter().filter(|extent| extent.length() > 0.0).chain([Extent { aft: whole.forward, ..whole }])
    {
        gaps.extend(Some(Extent { aft: reached, forward: extent.aft }).filter(|gap| gap.length() > 0.01));
        reached = max(reached, extent.forward);
    }
    gaps
}

/// Those that pass through the compartment.
pub fn sections_in<'a>(whole: Whole<'a>, id: CompartmentId) -> Vec<&'a Section> {
    whole
        .sections
        .iter()
        .copied()
        .filter(|section| section.markers.iter().any(|marker| marker.compartment == id))
        .collect()
}

/// The stretches of a compartment that no section stands for.
pub fn of_length(whole: Whole, id: CompartmentId) -> Vec<String> {
    let (ship, own) = (whole.ship, sections_in(whole, id));
    if own.is_empty() {
        return vec!["no section passes through it".into()];
    }
    let stretches = ship[id]
        .extent
        .map(|extent| gaps(extent, own.iter().map(|section| section.extent).collect()))
        .unwrap_or_default();
    stretches
        .iter()
        .map(|gap| format!("no section has an `extent` over x {} to {}", trimmed(gap.aft, 2), trimmed(gap.forward, 2)))
        .collect()
}

/// The stretches, and the transverse structure, that a cargo oil tank lacks.
pub fn of_tank(whole: Whole, id: CompartmentId) -> Vec<String> {
    let (sections, own, mut missing) = (whole.sections, sections_in(whole, id), of_length(whole, id));
    if own.is_empty() {
        return missing;
    }
    let has_member = |is_kind: fn(PrimaryKind) -> bool, of_any_tank: bool| {
        own.iter().any(|section| {
            let is_own = |tank: TankId| {
                of_any_tank || section.layout.as_ref().is_some_and(|layout| layout[tank].compartment == id)
            };
            section.primaries.iter().any(|primary| is_kind(primary.kind) && primary.tank.is_some_and(is_own))
        })
    };
    let is_bounded_by = |role: Role| {
        own.iter().any(|section| {
            let Some(layout) = &section.layout else { return false };
            let panel = |strake: StrakeId| &section[section[strake].panel];
            let strakes =
                section.strake_ids().filter(|&strake| panel(strake).role == role && !panel(strake).corrugated);
            let mut strips = strakes.flat_map(|strake| layout.strips_of(strake));
            strips.any(|&strip| layout[strip].sides.iter().flatten().any(|&tank| layout[tank].compartment == id))
        })
    };
    let closed = sections
        .iter()
        .flat_map(|section| &section.bulkheads)
        .any(|bulkhead| bulkhead.panel.is_none() && bulkhead.sides[0].1 == id);
    let statements = [
        ("bulkhead", closed),
        ("floor", has_member(|kind| matches!(kind, PrimaryKind::Floor), false)),
        ("deck_transverse", has_member(|kind| matches!(kind, PrimaryKind::DeckTransverse { .. }), false)),
        (
            "side_transverse",
            has_member(|kind| matches!(kind, PrimaryKind::SideTransverse { .. }), false)
                || !is_bounded_by(Role::InnerSide),
        ),
        (
            "vertical_web",
            has_member(|kind| matches!(kind, PrimaryKind::VerticalWeb), true) || !is_bounded_by(Role::Bulkhead),
        ),
    ];
    let absent = list(statements.iter().filter(|(_, described)| !described).map(|&(keyword, _)| keyword), "or");
    missing.extend((!absent.is_empty()).then(|| format!("no {absent} is described")));
    missing
}

/// The parts of the ship that have no section.
pub fn of_ship(Whole { ship, sections }: Whole) -> Option<Vec<String>> {
    let L = ship.particulars?.length;
    let lacks = |aft: f64, forward: f64| {
        !sections.iter().any(|section| section.extent.forward > aft * L + 1e-6 && section.extent.aft <= forward * L)
    };
    let missing = [
        (lacks(0.2999, 0.7), "no section lies within 0.4 L amidships"),
        (lacks(0.7, 1.0), "no section lies forward of 0.7 L, where the bottom slams"),
        (lacks(0.9, 1.0), "none lies forward of 0.9 L, where waves strike the bow"),
        (crate::scope::is_altered_under_later_rules(ship), "the design alterations fall under a later edition"),
    ];
    Some(missing.into_iter().filter(|&(is_missing, _)| is_missing).map(|(_, text)| text.to_owned()).collect())
}

/// `None` when nothing is missing.
pub fn outcome(ship: &Ship, member: Member, missing: &[String]) -> Option<Outcome> {
    let subject = match member {
        Member::Compartment(id) => {
            format!("{} {}", if ship[id].content == Content::DryBulk { "hold" } else { "tank" }, ship[id].name)
        }
        _ => "the ship".to_owned(),
    };
    (!missing.is_empty())
        .then(|| Gap::new(Cause::NoMethod, format!("{subject} is only partly checked: {}", missing.join("; "))).into())
}
