use super::prelude::*;
use crate::csr_bc::loads::hull_girder::stated_moment;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "still-water-moment",
        topic: "its still water moments",
        clause: "4/3/2.2",
        requires: "The design still water moments are the greatest that the ship's loading conditions give. These rules set no minimum. \
            Until the moments are known, a preliminary midship value may be used: `0.175 C L^2 B (C_B + 0.7)` less the wave moment.",
        method: "The figure of how the preliminary moment falls toward the ends is not available, so the midship value is used at every \
            section. That is on the safe side, and can fail a sound design. A section that reaches outside 0.4 L amidships \
            with no stated moment therefore gets a warning.",
        cure: "State `hogging` and `sagging` in `still_water`, at stations that span the section.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, _: &mut Trace) -> Option<Outcome> {
    let (L, table) = (context.particulars.length, &context.ship.still_water);
    let is_assumed = |x: f64| {
        abs(x / L - 0.5) > 0.2 + 1e-9 && [true, false].iter().any(|&hogging| stated_moment(table, x, hogging).is_none())
    };
    let reason = "`still_water` gives no `hogging` and `sagging` here, so the larger midship values stand in for them";
    (member == Member::Section && context.loads.stations.iter().any(|station| is_assumed(station.x)))
        .then(|| Gap::new(Cause::MissingInput, reason).into())
}
