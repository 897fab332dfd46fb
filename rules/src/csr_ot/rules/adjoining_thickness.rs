use super::plate_thickness::{self, Demand};
use super::prelude::*;
use crate::shared::bilge;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "adjoining-thickness",
        topic: "the thickness of its neighbours",
        clause: "8/2.2.3.1",
        basis: Basis::Unconfirmed,
        requires: "The bilge must be no thinner than is required of the bottom and side plating next to it.",
        method: "The requirement is the net thickness that pressure asks of the bay on each side of the curve, with that bay's own \
            steel. Where a narrow flat strip lies between the curve and the first longitudinal, the bay beyond it counts too. \
            It is the neighbours' required thickness that matters, not the one they were given.",
        cure: "Thicken the bilge.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let strips = bilge::neighbours(context, strake)?;
    if let Some(gap) = strips.clone().find_map(|strip| context.load_gap(&context.sources(strip))) {
        return Some(gap.into());
    }
    let (t_net, case, _) = trace.worst(
        strips,
        |demand: &Demand| demand.0,
        |strip, trace| plate_thickness::flat(context, context.plate_panel(strip), trace),
    )?;
    Some(context.thickness_verdict(member, "", t_net, context.section[strake].thickness, trace).under(case).into())
}
