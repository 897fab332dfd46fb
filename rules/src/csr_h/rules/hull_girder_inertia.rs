use super::prelude::*;
use crate::csr_h::loads::hull_girder::wave_coefficient;
use crate::net::arrangement::reaches_amidships;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-inertia",
        topic: "hull girder inertia",
        clause: "5/1/2",
        basis: Basis::Cross,
        requires: "Within 0.4 L amidships the hull girder needs `I_y >= 2.7 C_w L^3 B (C_B + 0.7) 1e-8`, whatever its steel.",
        method: "The inertia is net50, without panels that have `effective = false`.",
        cure: "Add steel far from the neutral axis, usually to the deck. A higher grade does not help.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let ship = Some(context.particulars)
        .filter(|ship| member == Member::Section && reaches_amidships(ship, context.section, 0.4))?;
    let (L, B, C_B, C_w) = (ship.length, ship.breadth, ship.block_coefficient, wave_coefficient(ship, trace));
    step!(trace, Cross, "5/1/2", I_yR: "m4" = 2.7 * C_w * pow(L, 3.0) * B * (C_B + 0.7) * 1e-8);
    Some(Verdict::at_least("a net inertia", I_yR, context.neutral_axis_and_inertia(trace).1, "m4").into())
}
