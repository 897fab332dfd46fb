use super::hull_girder_modulus::minimum;
use super::prelude::*;
use crate::net::arrangement::reaches_amidships;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-inertia",
        topic: "hull girder inertia",
        clause: "5/1/4.4.1",
        basis: Basis::Unconfirmed,
        requires: "Amidships the hull girder needs a least moment of inertia, whatever its steel: `0.03 L` times the minimum modulus for mild steel.",
        method: "It is checked within 0.4 L amidships, with half the corrosion addition gone (net50) and without panels that have `effective = false`.",
        cure: "Add steel far from the neutral axis, usually to the deck. A higher grade does not help.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let ship = context.particulars;
    (member == Member::Section && reaches_amidships(ship, context.section, 0.4)).then(|| {
        let (L, Z_R_MIN) = (ship.length, minimum(ship, 1.0, trace));
        step!(trace, Unconfirmed, "5/1/4.4.1", I_min: "m4" = 0.03 * Z_R_MIN * L);
        Verdict::at_least("a net inertia", I_min, context.neutral_axis_and_inertia(trace).1, "m4").into()
    })
}
