use super::prelude::*;
use crate::csr_bc::girder::allowable_stress;
use crate::csr_bc::loads::hull_girder::Loading;
use crate::shared::grades::weaker_heights;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "higher-strength-extent",
        topic: "the extent of higher strength steel",
        clause: "5/1/4.5.1",
        basis: Basis::Unconfirmed,
        requires: "Higher strength steel in deck or bottom must reach far enough toward the neutral axis that the weaker steel beyond it is \
            not overstressed.",
        method: "Each effective strake and longitudinal that is weaker than the deck above it, or the bottom below it, is held to the limit \
            of `hull-girder-modulus` with its own `k`, at its point furthest from the neutral axis.",
        cure: "Use a stronger grade for this member.",
        aim: Aim::Strength,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (ReH, heights) = weaker_heights(context, member)?;
    let cases = heights.flat_map(|z| context.extremes().map(move |extreme| (z, extreme)));
    let verdict = trace.worst(cases, Verdict::score, |(z, extreme), trace| {
        let Loading { still: M_SW, wave: M_WV } = context.moments(extreme, trace);
        trace.heading(|| format!("Hull girder stress at z {z:.3}"));
        let (z_NA, I_v) = context.neutral_axis_and_inertia(trace);
        step!(trace, Cross, "5/1/2.1.2", sig_1: "N/mm2" = (M_SW + M_WV) * abs(z - z_NA) / I_v * 1e-3);
        let sig_ALL = allowable_stress(context.particulars, extreme.station.x, k(ReH, trace), trace);
        Some(Verdict::demand("a bending stress", sig_1, sig_ALL, "N/mm2").under(extreme.in_bending()))
    });
    verdict.map(Outcome::from)
}
