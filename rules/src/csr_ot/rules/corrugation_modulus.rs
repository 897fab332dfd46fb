use super::prelude::*;
use crate::csr_ot::corrugation::FoldRules;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-modulus",
        topic: "bending of the corrugation",
        clause: "8/2.5.7.6",
        basis: Basis::Unconfirmed,
        requires: "One corrugation must carry its moments at the lower end, at mid length and at the upper end, which depend on how stiff \
            its stools are (Table 8.2.3). At mid length the permissible stress also allows for buckling of the flange.",
        method: "Sizes are fully corroded. Pressures are taken at half the tank's breadth, or for a longitudinal bulkhead at the tank's \
            ends. A strake that starts in the lower two thirds must meet both lower moments; one above may be 20% thinner than \
            that needs. The top strake also meets the upper end's.",
        cure: "Thicken the plating, use a stronger grade, or deepen the corrugation.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let folded = context.folded(member)?;
    context.judge_folded(&folded, trace, |head, trace| {
        trace.worst(folded.levels(), Verdict::score, |(level, _), trace| {
            let (M_cg, counted) = (context.corrugation_moment(&folded, head, level, trace), folded.counted(level));
            context.shown_loss(member, 1.0, trace);
            Some(Verdict::at_least(
                "a net modulus",
                counted.required_modulus(M_cg, head, level, trace),
                counted.modulus(trace),
                "cm3",
            ))
        })
    })
}
