use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-shape",
        topic: "the corrugation's shape",
        clause: "8/2.5.7",
        basis: Basis::Unconfirmed,
        requires: "A corrugation's webs stand at 55 to 90 degrees, and its depth is at least a fifteenth of its length. In a ship 16 m deep \
            or more it stands on a lower stool, which is at least as high and as wide as the corrugation is deep.",
        method: "The dimension furthest out is reported. The length is that between the stools.",
        cure: "Change the corrugation's `depth`, `web` or stool.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Bulkhead(id) = member else { return None };
    let (shape, [bottom, top]) = (context.section[id].corrugation?, context.section[id].clear_heights());
    input!(trace, l_cg: "m" = top - bottom, "length of the corrugation");
    step!(trace, Unconfirmed, "8/2.5.7.4", d_min: "mm" = 1000.0 * l_cg / 15.0);
    let stool = |quantity, size: f64| Verdict::at_least(quantity, shape.depth, 1000.0 * size, "mm").citing("8/2.5.7.8");
    let verdicts = [
        Some(Verdict::at_least("a corrugation depth", d_min, shape.depth, "mm").citing("8/2.5.7.4")),
        Some(Verdict::at_least("a corrugation angle", 55.0, shape.angle(), "deg").citing("8/2.5.6.2")),
        (context.particulars.depth >= 16.0)
            .then(|| stool("a lower stool height", shape.stools[0].map_or(0.0, |stool| stool.height))),
        shape.stools[0].map(|lower| stool("a lower stool width", min(lower.width, lower.base_width))),
    ];
    trace.worst(verdicts, Verdict::score, |verdict, _| Some(verdict?.written_at(shape.origin.head))).map(Outcome::from)
}
