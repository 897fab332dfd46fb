use super::prelude::*;
use crate::net::material::material_factor;
use crate::shared::grades::weaker_heights;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "higher-strength-extent",
        topic: "the extent of higher strength steel",
        clause: "5/1/2.4",
        basis: Basis::Unconfirmed,
        requires: "Higher strength steel in deck or bottom must reach so far toward the neutral axis that the weaker steel beyond it stays \
            within its own permissible stress.",
        method: "Each effective strake and longitudinal that is weaker than the deck above it, or the bottom below it, is held to the limits \
            of `hull-girder-modulus` with its own `k`, at its point furthest from the neutral axis.",
        cure: "Use a stronger grade for this member.",
        aim: Aim::Strength,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (R_eH, heights) = weaker_heights(context, member)?;
    let cases = heights.flat_map(|z| context.extremes().map(move |extreme| (z, extreme)));
    let verdict = trace.worst(cases, Verdict::score, |(z, extreme), trace| {
        let (M, (z_NA, I_v)) = (context.total_moment(extreme, trace), context.neutral_axis_and_inertia(trace));
        step!(trace, Cross, "5/1/2", sig_L: "N/mm2" = abs(M * (z - z_NA)) / I_v * 1e-3);
        let sig_perm = extreme.permissible_stress(context.particulars, material_factor(R_eH), trace);
        Some(Verdict::demand("a bending stress", sig_L, sig_perm, "N/mm2").under(extreme.label(["hogging", "sagging"])))
    });
    verdict.map(Outcome::from)
}
