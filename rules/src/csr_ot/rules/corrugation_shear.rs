use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-shear",
        topic: "shear in the corrugation's web",
        clause: "8/2.5.7.3",
        basis: Basis::Unconfirmed,
        requires: "In the lowest 15% of a corrugation on a lower stool, the web must carry the shear force at the stool.",
        method: "Pressures are those of `corrugation-modulus`. A strake counts if it starts in that part.",
        cure: "Thicken the web, use a stronger grade, or deepen the corrugation.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let folded = context.folded(member).filter(|folded| folded.has_lower_stool() && folded.start() < 0.15)?;
    let (s_cg, l_cg, d_cg, sig_yd) = (folded.shape.spacing(), folded.length(), folded.shape.depth, folded.sig_yd);
    context.judge_folded(&folded, trace, |head, trace| {
        let [P_l, P_u] = context.end_pressures(&folded, head, trace);
        lookup!(trace, Text, "8/2.5.7.3", C_t: "" = head.criteria().pick(0.75, 0.9), "{:?}", head.criteria());
        step!(trace, Unconfirmed, "8/2.5.7.3", Q_cg: "kN" = s_cg * l_cg * abs(3.0 * P_l + P_u) / 8000.0);
        step!(trace, Unconfirmed, "8/2.5.7.3", t_w_net: "mm" = 1000.0 * Q_cg / (d_cg * C_t * sig_yd / sqrt(3.0)));
        Some(folded.web_verdict(context, t_w_net, trace))
    })
}
