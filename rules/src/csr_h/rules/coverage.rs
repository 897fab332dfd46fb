use scantling_hull::model::CompartmentId;
use scantling_hull::schema::Content;

use super::prelude::*;
use crate::shared::coverage;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "coverage",
        topic: "what is not described",
        clause: "1/1",
        requires: "The rules hold at every place along the ship, and for all its structure. A run with no errors says nothing of what the \
            files leave out, so this lists it.",
        method: "For each cargo tank or hold: the stretches that no section's `extent` covers, and the transverse structure that is not \
            described. For the ship: a missing section amidships, in the slamming region or at the bow, and what is not described of \
            the FE analysis and fatigue. The special rules for the ship's ends, the shear of double bottom girders, welding and the \
            strength of end connections are never checked; nor, in a bulk carrier, hatch covers, coamings and \
            hatch corners, or the allowable loading of a flooded hold. All this is reported as not checked, which fails only with `--strict`.",
        cure: "Describe more of the ship, or waive this with a note of where the rest is checked.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn of_tank(whole: Whole, id: CompartmentId) -> Vec<String> {
    let part_filled = "cargo of `heavy_density` in a part-filled tank has no rule here, so state it as `density`";
    let mut missing = coverage::of_tank(whole, id);
    missing.extend(whole.ship[id].heavy_density.map(|_| part_filled.to_owned()));
    missing
}

fn of_hold(whole: Whole, id: CompartmentId) -> Vec<String> {
    let mut bulkheads = whole.sections.iter().flat_map(|section| &section.bulkheads);
    let closed = bulkheads.any(|bulkhead| bulkhead.panel.is_none() && bulkhead.sides[0].1 == id);
    let missing = [
        (!closed, "no `bulkhead` is described"),
        (whole.ship[id].hold.foremost.value, "the inertia of the frames behind the collision bulkhead is not checked"),
        (
            true,
            "its hatch cover, coaming and hatch corners, and its allowable loading when flooded, are outside Scantling's checks",
        ),
    ];
    let own = missing.into_iter().filter(|&(is_missing, _)| is_missing).map(|(_, text)| text.to_owned());
    coverage::of_length(whole, id).into_iter().chain(own).collect()
}

fn judge(whole: Whole, member: Member, _: &mut Trace) -> Option<Outcome> {
    let missing = match member {
        Member::Ship => {
            let never = "the special rules for the ship's ends, the shear of double bottom girders, welding and the strength of end connections are outside Scantling's checks";
            [
                coverage::of_ship(whole)?,
                crate::fe::undescribed(whole),
                crate::fatigue::undescribed(whole),
                vec![never.into()],
            ]
            .concat()
        }
        Member::Compartment(id) if whole.ship[id].content == Content::CargoOil => of_tank(whole, id),
        Member::Compartment(id) if whole.ship[id].content == Content::DryBulk => of_hold(whole, id),
        _ => return None,
    };
    coverage::outcome(whole.ship, member, &missing)
}
