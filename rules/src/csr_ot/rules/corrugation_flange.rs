use super::prelude::*;
use crate::csr_ot::corrugation::{FoldRules, Level};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-flange",
        topic: "buckling of the corrugation's flange",
        clause: "8/2.5.7.5",
        basis: Basis::Unconfirmed,
        requires: "The flange of a corrugation on a lower stool must not buckle under its bending stress: \
            `t_net = 0.00657 b_f sqrt(sig_b) / C_f`.",
        method: "The stress is the greater of those at the lower end and at mid length, with the moments of `corrugation-modulus` and \
            the thickness as given. Above two thirds of the length, 80% suffices.",
        cure: "Thicken the plating, or narrow the flange.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let folded = context.folded(member).filter(|folded| folded.has_lower_stool())?;
    context.judge_folded(&folded, trace, |head, trace| {
        let levels = folded.levels().filter(|&(level, _)| level != Level::UpperEnd);
        let t_net = trace.worst(
            levels,
            |&t_net| t_net,
            |(level, share), trace| {
                let M_cg = context.corrugation_moment(&folded, head, level, trace);
                Some(share * folded.counted(level).buckling_thickness(M_cg, trace))
            },
        )?;
        Some(context.thickness_verdict(member, "a flange", t_net, folded.built[0], trace))
    })
}
