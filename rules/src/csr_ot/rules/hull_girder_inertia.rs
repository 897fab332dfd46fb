use scantling_hull::model::Particulars;

use super::prelude::*;
use crate::csr_ot::loads::hull_girder::wave_coefficient;
use crate::net::arrangement::reaches_amidships;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-inertia",
        topic: "hull girder inertia",
        clause: "8/1.2.2.1",
        basis: Basis::Cross,
        requires: "Within 0.4 L amidships the hull girder needs a least moment of inertia, which keeps it from being too flexible \
            whatever its steel: `I >= 2.7 C_wv L^3 B (Cb + 0.7) 1e-8`.",
        method: "The inertia is taken with half the corrosion addition gone (net50), without panels that have `effective = false`. \
            Webs start on the moulded line. `Cb` is not taken below 0.7, as for the modulus.",
        cure: "Add steel far from the neutral axis, usually to the deck. A higher grade does not help.",
        ..RULE
    },
    judge,
};

fn required(ship: &Particulars, trace: &mut Trace) -> f64 {
    let (L, B, Cb, C_wv) = (ship.length, ship.breadth, ship.block_coefficient, wave_coefficient(ship, trace));
    step!(trace, Cross, "8/1.2.2.1", I_v_min: "m4" = 2.7 * C_wv * pow(L, 3.0) * B * (max(Cb, 0.7) + 0.7) * 1e-8);
    I_v_min
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    (member == Member::Section && reaches_amidships(context.particulars, context.section, 0.4)).then(|| {
        let required = required(context.particulars, trace);
        Verdict::at_least("a net inertia", required, context.neutral_axis_and_inertia(trace).1, "m4").into()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn matches_the_worked_values() {
        assert_rounds_to(required(&VLCC, &mut Trace::default()), 807.0, 0);
        assert_rounds_to(required(&MR, &mut Trace::default()), 64.0, 0);
    }
}
