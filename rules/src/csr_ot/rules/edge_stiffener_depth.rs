use scantling_hull::model::Edge;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "edge-stiffener-depth",
        topic: "its depth",
        clause: "10/2.4.3.1",
        requires: "The stiffener on the edge of an opening or a bracket is at least `C l sqrt(sig_yd / 235)` deep, and never under 50 mm. \
            `C` is 75 on an end bracket, and 50 on a tripping bracket or an opening.",
        method: "Unless `length` is given, `l` is the bracket's free edge, or the opening's longer side.",
        cure: "Use a deeper stiffener.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (part, edge, length) = context.edge_stiffener(member)?;
    input!(trace, l: "m" = length, "length of the stiffener");
    lookup!(trace, Text, "10/2.4.3.1", C: "" = if edge == Edge::EndBracket { 75.0 } else { 50.0 }, "75 on an end bracket, else 50");
    let sig_yd = part.material.yield_stress;
    step!(trace, Text, "10/2.4.3.1", d_min: "mm" = max(C * l * sqrt(sig_yd / 235.0), 50.0));
    Some(Verdict::at_least("a depth", d_min, part.size.profile()?.web_height, "mm").into())
}
