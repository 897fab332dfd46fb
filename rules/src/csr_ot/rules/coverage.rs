use scantling_hull::layout::TankId;
use scantling_hull::model::{CompartmentId, Extent, PrimaryKind, Section};
use scantling_hull::schema::Content;
use scantling_hull::wording::{list, trimmed};

use super::prelude::*;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "coverage",
        topic: "what is not described",
        clause: "8/2.1.3.2",
        requires: "The rules hold at every place along the ship, and for all its structure. A run with no errors says nothing of what the \
            files leave out, so this lists it.",
        method: "For each cargo tank: the stretches that no section's `extent` covers, and the bulkhead and primary members that are not \
            described. For the ship: a missing section amidships, in the slamming region or at the bow, and design alterations \
            that fall under a later edition. The ship's ends (8/3 to 8/5), welding, end connections, the FE analysis and fatigue \
            are never checked. All this is reported as not checked, which fails only with `--strict`.",
        cure: "Describe more of the ship, or waive this with a note of where the rest is checked.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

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

fn of_tank(Whole { ship, sections }: Whole, id: CompartmentId) -> Vec<String> {
    let own: Vec<&Section> = sections
        .iter()
        .copied()
        .filter(|section| section.markers.iter().any(|marker| marker.compartment == id))
        .collect();
    if own.is_empty() {
        return vec!["no section passes through it".into()];
    }
    let stretches = ship[id]
        .extent
        .map(|extent| gaps(extent, own.iter().map(|section| section.extent).collect()))
        .unwrap_or_default();
    let mut missing: Vec<String> = stretches
        .iter()
        .map(|gap| format!("no section has an `extent` over x {} to {}", trimmed(gap.aft, 2), trimmed(gap.forward, 2)))
        .collect();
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
            let layout = section.layout.iter();
            layout.flat_map(|layout| layout.strips.iter().map(move |strip| (layout, strip))).any(|(layout, strip)| {
                section[strip.panel].role == role
                    && !section[strip.panel].corrugated
                    && strip.sides.iter().flatten().any(|&tank| layout[tank].compartment == id)
            })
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

fn of_ship(Whole { ship, sections }: Whole, L: f64) -> Vec<String> {
    let lacks = |aft: f64, forward: f64| {
        !sections.iter().any(|section| section.extent.forward > aft * L + 1e-6 && section.extent.aft <= forward * L)
    };
    let missing = [
        (lacks(0.2999, 0.7), "no section lies within 0.4 L amidships"),
        (lacks(0.7, 1.0), "no section lies forward of 0.7 L, where the bottom slams"),
        (lacks(0.9, 1.0), "none lies forward of 0.9 L, where waves strike the bow"),
        (crate::scope::is_altered_under_later_rules(ship), "the design alterations fall under a later edition"),
        (true, "the ship's ends, welding, end connections, the FE analysis and fatigue are outside Scantling's checks"),
    ];
    missing.into_iter().filter(|&(is_missing, _)| is_missing).map(|(_, text)| text.to_owned()).collect()
}

fn judge(whole: Whole, member: Member, _: &mut Trace) -> Option<Outcome> {
    let (subject, missing) = match member {
        Member::Ship => ("the ship".to_owned(), of_ship(whole, whole.ship.particulars?.length)),
        Member::Compartment(id) if whole.ship[id].content == Content::CargoOil => {
            (format!("tank {}", whole.ship[id].name), of_tank(whole, id))
        }
        _ => return None,
    };
    (!missing.is_empty())
        .then(|| Gap::new(Cause::NoMethod, format!("{subject} is only partly checked: {}", missing.join("; "))).into())
}
