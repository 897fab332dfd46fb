use scantling_hull::schema::Content;

use super::prelude::*;
use crate::bulk;
use crate::shared::coverage;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "coverage",
        topic: "what is not described",
        clause: "1/1/2",
        requires: "The rules hold at every place along the ship, and for all its structure. A run with no errors says nothing of what the \
            files leave out, or of the rules that are not built in, so this lists both.",
        method: "For each hold: the stretches that no section's `extent` covers, and a bulkhead that is not described. For the ship: a \
            missing section amidships, design alterations that fall under a later edition, and what is not described of \
            the FE analysis and fatigue.\n\n\
            These are never checked: the ship's ends with slamming and bow flare, hatch covers and corners (Chapter 9); the \
            arrangement rules of 3/6; primary members (6/4); the double bottom of a flooded hold; the longitudinals that back the \
            side frames' brackets (6/2/3.4); the first three frames behind the collision bulkhead (6/2/3.3.2); welding. All this \
            is reported as not checked, which fails only with `--strict`.",
        cure: "Describe more of the ship, or waive this with a note of where the rest is checked.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

const NEVER: &str = "the ship's ends, slamming, hatch covers and corners, primary members, the double bottom of a flooded hold, \
    the backing of side frames and welding are outside Scantling's checks";

fn judge(whole: Whole, member: Member, _: &mut Trace) -> Option<Outcome> {
    let missing = match member {
        Member::Ship => {
            let (L, sections) = (whole.ship.particulars?.length, whole.sections);
            let amidships =
                sections.iter().any(|section| section.extent.forward >= 0.3 * L && section.extent.aft <= 0.7 * L);
            let notes = [
                (!amidships, "no section lies within 0.4 L amidships"),
                (
                    crate::scope::is_altered_under_later_rules(whole.ship),
                    "the design alterations fall under a later edition",
                ),
                (true, NEVER),
            ];
            let own = notes.into_iter().filter(|&(holds, _)| holds).map(|(_, note)| note.to_owned());
            own.chain(crate::fe::undescribed(whole)).chain(crate::fatigue::undescribed(whole)).collect()
        }
        Member::Compartment(id) if whole.ship[id].content == Content::DryBulk => bulk::undescribed(whole, id),
        _ => return None,
    };
    coverage::outcome(whole.ship, member, &missing)
}
