use scantling_hull::schema::Content;

use super::prelude::*;
use crate::shared::coverage;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "coverage",
        topic: "what is not described",
        clause: "8/2.1.3.2",
        requires: "The rules hold at every place along the ship, and for all its structure. A run with no errors says nothing of what the \
            files leave out, so this lists it.",
        method: "For each cargo tank: the stretches that no section's `extent` covers, and the bulkhead and primary members that are not \
            described. For the ship: a missing section amidships, in the slamming region or at the bow, and design alterations \
            that fall under a later edition. The FE analysis and fatigue are checked as far as they are described. The ship's \
            ends (8/3 to 8/5), welding and the strength of end connections are never checked. All this is reported as not checked, which fails only with `--strict`.",
        cure: "Describe more of the ship, or waive this with a note of where the rest is checked.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(whole: Whole, member: Member, _: &mut Trace) -> Option<Outcome> {
    let missing = match member {
        Member::Ship => {
            let never = "the ship's ends, welding and the strength of end connections are outside Scantling's checks";
            [
                coverage::of_ship(whole)?,
                crate::fe::undescribed(whole),
                crate::fatigue::undescribed(whole),
                vec![never.into()],
            ]
            .concat()
        }
        Member::Compartment(id) if whole.ship[id].content == Content::CargoOil => coverage::of_tank(whole, id),
        _ => return None,
    };
    coverage::outcome(whole.ship, member, &missing)
}
