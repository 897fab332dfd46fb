use scantling_hull::fe::ZoneKind;

use super::prelude::*;
use crate::csr_ot::fe::MODELLING;
use crate::fe::agreement::AREA_TOLERANCE;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "sniped-stiffener-area",
        topic: "its area in the FE model",
        clause: "Table B.2.1",
        requires: "Within twice its depth of a sniped end, a stiffener's line element may have only 25% of its net50 area. \
            Elsewhere it has all of it.",
        method: "The element at each sniped end takes 25% and those between take 100%, as answer 135 advises for three elements or \
            more. With fewer, each is an end element, which is the safe side. An area within 2% counts as equal, and a smaller \
            one passes.",
        cure: "Reduce the area in the model, and run it again.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge(context, member, |_, zone| matches!(zone.kind, ZoneKind::Sniped(..)), |patch| {
        let (&ZoneKind::Sniped(end, middle), Some(profile)) = (&patch.zone.kind, patch.scantling().size.profile()) else { return Ok(None) };
        input!(trace, A_net50: "cm2" = profile.shape(context.loss(patch.structure(), 0.5)).area / 100.0, "net50 area of the stiffener");
        step!(trace, Text, "Table B.2.1", A_end: "cm2" = 0.25 * A_net50);
        let verdict = |quantity, allowed: f64, area: f64| {
            Verdict::at_most(quantity, if area <= (1.0 + AREA_TOLERANCE) * allowed { max(allowed, area) } else { allowed }, area, "cm2")
        };
        let between = middle.map(|area| verdict("a modelled area between its ends", A_net50, area)).filter(|verdict| !verdict.passes());
        let at_end = verdict("a modelled area at a sniped end", A_end, end);
        Ok(Some(between.filter(|_| at_end.passes()).unwrap_or(at_end)))
    })
}
