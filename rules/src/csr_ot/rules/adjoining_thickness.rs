use scantling_hull::layout::BayId;

use super::plate_thickness::{self, Demand};
use super::prelude::*;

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
    let (Member::Strake(strake), layout) = (member, context.layout) else { return None };
    let panel = context.section[strake].panel;
    if context.section[panel].role != Role::Bilge {
        return None;
    }
    let is_bilge = |bay: BayId| layout[bay].strips.iter().all(|&strip| context.role(&layout[strip]) == Role::Bilge);
    let edges = layout
        .strips
        .iter()
        .filter(|strip| strip.panel == panel && !strip.twin)
        .flat_map(|strip| &layout[strip.bay].edges);
    let bays = edges.flat_map(|edge| {
        [edge.beyond, layout.flat_beside(edge).and_then(|(flat, far)| layout[flat].edges[far].beyond)]
    });
    let bays = bays.flatten().map(|(bay, _)| bay).filter(|&bay| !is_bilge(bay));
    let strips = bays.flat_map(|bay| &layout[bay].strips).map(|&strip| &layout[strip]);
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
