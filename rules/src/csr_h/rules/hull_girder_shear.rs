use scantling_hull::model::StrakeId;

use super::prelude::*;
use crate::csr_h::stresses::{Extreme, Operation};
use crate::net::arrangement::Arrangement;
use crate::net::material::material_factor;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-shear",
        topic: "hull girder shear",
        clause: "5/1/3",
        basis: Basis::Envelope,
        requires: "The shear stress must stay within 120/k at sea and when flooded, and 105/k in harbour. A bulkhead between cargo tanks \
            loses thickness for the double bottom's load, most at its foot and at the tank's ends.",
        method: "The shear flow is calculated directly for the net50 section, and each strake that is not level is checked where its flow \
            peaks. The still water force is the one stated, or else a tanker's minimum.\n\n\
            The rules' loading conditions for the double bottom are not available. In their place it takes empty tanks at the \
            scantling draught, or full ones at the ballast draught, so a failure that only this correction causes is a warning. \
            The further loss at a bulkhead's stringers is not available, and a bulkhead that passes is not checked where one is \
            described. A bulk carrier's correction applies to its loading conditions, not to the permissible force that is checked here.",
        cure: "Thicken the plate or use a stronger grade. Away from the tank's ends, stating `shear` in `still_water` may show a lower force.",
        ..RULE
    },
    judge,
};

/// `corrected` counts the double bottom's load, where the rules give it.
pub fn under(
    context: &Context,
    strake: StrakeId,
    extreme: Extreme,
    corrected: bool,
    trace: &mut Trace,
) -> Option<Verdict> {
    let k = material_factor(context.section[strake].material.yield_stress);
    let is_covered = context.loads.arrangement != Arrangement::Other;
    let (Q, flow) = (context.total_shear(extreme, trace), context.shear_flow());
    let worst = trace.worst(context.shear_strips(strake), |&tau: &f64| tau, |strip, trace| {
        let own = &context.layout[strip];
        trace.heading(|| format!("Plating from {} to {}", own.ends[0], own.ends[1]));
        lookup!(trace, Cross, "5 App 1", q_v: "1/m" = flow[strip].peak, "shear flow for a unit force, by direct calculation");
        let t = context.shear_thickness(own, extreme.station.x, corrected && is_covered, trace);
        step!(trace, Cross, "5/1/3", tau: "N/mm2" = Q * q_v / max(t, 0.0));
        Some(tau)
    });
    let mild = if extreme.operation == Operation::Harbour { 105.0 } else { 120.0 };
    step!(trace, [(extreme.operation.basis(), "5/1/3")], tau_perm: "N/mm2" = mild / k);
    Some(
        Verdict::demand("a shear stress", worst?, tau_perm, "N/mm2")
            .under(extreme.label(["positive shear", "negative shear"])),
    )
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    context.shear_strips(strake).next()?;
    if let Some(gap) = context.shear_gap() {
        return Some(gap.into());
    }
    let verdict = sure_first(trace, |corrected, trace| {
        trace.worst(context.extremes(), Verdict::score, |extreme, trace| {
            under(context, strake, extreme, corrected, trace)
        })
    })?;
    let lacking = context.missing_shear_correction(strake).filter(|_| verdict.passes());
    Some(lacking.map_or(verdict.into(), |reason| Gap::new(Cause::NoMethod, reason).into()))
}
