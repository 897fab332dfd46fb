use super::hull_girder_modulus::permissible_stress;
use super::prelude::*;
use crate::net::material::material_factor;
use crate::shared::grades::weaker_heights;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "higher-strength-extent",
        topic: "the extent of higher strength steel",
        clause: "8/1.6.3",
        basis: Basis::Cross,
        requires: "Higher strength steel in deck or bottom must reach far enough toward the neutral axis that the weaker steel beyond it \
            is not overstressed: to a depth `z_hts = z_1 (1 - sig_perm / sig_1)`. Along the ship it continues until mild steel will do.",
        method: "Each effective strake and longitudinal that is weaker than the deck above it, or the bottom below it, is held to the \
            seagoing limit of Table 8.1.3 with its own `k`, at its point furthest from the neutral axis. That is the same \
            condition. Along the ship, it holds in each section described, and `hull-girder-modulus` holds deck and bottom to their own steel.",
        cure: "Use a stronger grade for this member.",
        aim: Aim::Strength,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (sig_yd, heights) = weaker_heights(context, member)?;
    let cases = heights.flat_map(|z| context.extremes().map(move |extreme| (z, extreme)));
    let verdict = trace.worst(cases, Verdict::score, |(z, extreme), trace| {
        let moments = context.moments(extreme.station, trace);
        trace.heading(|| format!("Hull girder stress at z {z:.3}"));
        let sig_hg =
            abs(context.vertical_stress(moments.sea.of(extreme.hogging) + moments.wave.of(extreme.hogging), z, trace));
        let sig_perm = permissible_stress(context.particulars, extreme.station.x, true, material_factor(sig_yd), trace);
        Some(Verdict::demand("a bending stress", sig_hg, sig_perm, "N/mm2").under(extreme.label()))
    });
    verdict.map(Outcome::from)
}
