use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bilge-support",
        topic: "the support of the bilge",
        clause: "8/2.3.1.2",
        requires: "Beside a bilge with no longitudinals, the first longitudinal should stand within a third of the usual spacing from \
            the end of the curve.",
        method: "The flat plating from each end of the curve to the first longitudinal or girder is compared with the bay beyond. \
            Plating with transverse frames is left out. The flat also enlarges the radius in the bilge's `plate-thickness`.",
        cure: "Move the longitudinal toward the bilge, or add one.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Strake(strake), layout) = (member, context.layout) else { return None };
    let curves = context.strips(strake).filter(|strip| layout.is_unstiffened_bilge(strip.bay));
    let flats = curves.flat_map(|strip| &layout[strip.bay].edges).filter_map(|edge| layout.flat_beside(edge));
    let verdict = trace.worst(flats, Verdict::score, |(flat, far), trace| {
        let (next, _) = layout[flat].edges[far].beyond.filter(|_| layout[layout[flat].strips[0]].frames.is_none())?;
        input!(trace, a: "mm" = 1000.0 * layout[flat].breadth, "flat plating up to {}", layout[flat].edges[far].point);
        input!(trace, s: "mm" = 1000.0 * layout[next].breadth, "spacing beyond it");
        step!(trace, Text, "8/2.3.1.2", a_max: "mm" = s / 3.0);
        Some(Verdict::at_most("a gap to the next longitudinal", a_max, a, "mm"))
    });
    verdict.map(Outcome::from)
}
