use super::plate_thickness;
use super::prelude::*;
use crate::net::material::rounded;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bilge-seam",
        topic: "the seam beside the bilge",
        clause: "8/2.2.3.2",
        basis: Basis::Unconfirmed,
        requires: "Plating that is thinner than an unstiffened bilge must be may reach at most a quarter of a spacing beyond the last \
            longitudinal, toward the bilge.",
        method: "It is checked for a bottom or side strake that lies between that longitudinal and the curve, and whose net thickness is \
            below what `plate-thickness` asks of the bilge. The rule words this as a concession, so exceeding it is a warning.",
        cure: "Move the longitudinal toward the bilge, or end the strake there and give the rest the bilge's thickness.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Strake(strake), layout) = (member, context.layout) else { return None };
    let flats =
        context.strips(strake).filter(|strip| strip.frames.is_none()).flat_map(|strip| [(strip, 0), (strip, 1)]);
    let verdict = trace.worst(flats, Verdict::score, |(strip, edge), trace| {
        let flat = &layout[strip.bay];
        let (curve, _) = layout.flat_beside(&flat.edges[edge]).filter(|&(curve, _)| layout.is_unstiffened_bilge(curve))?;
        let ((next, _), longitudinal) = (flat.edges[1 - edge].beyond?, flat.edges[1 - edge].point);
        let (bilge, _, _) = plate_thickness::demand(context, layout[layout[curve].strips[0]].strake, &mut Trace::default())?.ok()?;
        lookup!(trace, Unconfirmed, "8/2.2.3.2", t_bilge: "mm" = rounded(bilge), "net thickness required of the bilge");
        input!(trace, a: "mm" = 1000.0 * max(strip.ends[0].distance(longitudinal), strip.ends[1].distance(longitudinal)), "from the longitudinal at {longitudinal} to the seam");
        input!(trace, s: "mm" = 1000.0 * layout[next].breadth, "spacing beyond it");
        step!(trace, Text, "8/2.2.3.2", a_max: "mm" = s / 4.0);
        (context.net_thickness(strake) < t_bilge - 1e-9).then(|| Verdict::at_most("a reach toward the bilge", a_max, a, "mm"))
    });
    verdict.map(Outcome::from)
}
