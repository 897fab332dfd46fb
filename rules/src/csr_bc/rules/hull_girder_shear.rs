use scantling_hull::model::StrakeId;

use super::prelude::*;
use crate::csr_bc::girder::Extreme;
use crate::csr_bc::loads::hull_girder::Loading;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-shear",
        topic: "hull girder shear",
        clause: "5/1/3.2.1",
        basis: Basis::Unconfirmed,
        requires: "The shear stress in the side shell, inner side, sloping plates and girders must stay within 120/k: at sea, in harbour, and \
            for a BC-A or BC-B ship with a hold flooded.",
        method: "The shear flow is calculated directly for the net50 section, and each strake that is not level is checked where its flow \
            peaks. The still water force is the one stated, or else the preliminary `0.3 C L B (C_B + 0.7)`.\n\n\
            No correction is made for the load that the double bottom carries to the bulkheads, since that depends on each loading \
            condition. State the shear force after that correction, or accept the safe side.",
        cure: "Thicken the plate or use a stronger grade. Stating `shear` in `still_water` may show a lower force.",
        ..RULE
    },
    judge,
};

/// `None` for a strake that is level.
pub fn under(context: &Context, strake: StrakeId, extreme: Extreme, trace: &mut Trace) -> Option<Verdict> {
    let flow = context.shear_strips(strake).map(|strip| context.shear_flow()[strip].peak).reduce(max)?;
    let Loading { still: Q_SW, wave: Q_WV } = context.shear_forces(extreme, trace);
    trace.heading(|| "Shear stress".into());
    context.shown_loss(Member::Strake(strake), 0.5, trace);
    step!(trace, Text, "5/1/2.2.1", Q: "kN" = Q_SW + Q_WV);
    let tau = context.shear_stress(Q, (flow, context.net50_thickness(strake)), trace);
    let k = k(context.section[strake].material.yield_stress, trace);
    step!(trace, Text, "5/1/3.2.1", tau_ALL: "N/mm2" = 120.0 / k);
    Some(Verdict::demand("a shear stress", tau, tau_ALL, "N/mm2").under(extreme.in_shear()))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let verdict =
        trace.worst(context.extremes(), Verdict::score, |extreme, trace| under(context, strake, extreme, trace));
    verdict.map(Outcome::from)
}
