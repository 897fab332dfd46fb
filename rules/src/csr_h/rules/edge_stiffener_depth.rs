use scantling_hull::model::Edge;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "edge-stiffener-depth",
        topic: "its depth",
        clause: "8/2/5.3.1",
        basis: Basis::Cross,
        requires: "The stiffener on the edge of a bracket or an opening is at least `C l sqrt(R_eH / 235)` deep, and never under 50 mm. \
            `C` is 75 on an end bracket, and 50 on a tripping bracket or an opening.",
        method: "Unless `length` is given, `l` is the bracket's free edge, or the opening's longer side.",
        cure: "Use a deeper stiffener.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (part, edge, length) = context.edge_stiffener(member)?;
    let (factor, clause, place) = match edge {
        Edge::EndBracket => (75.0, "8/2/5.3.1", "an end bracket"),
        Edge::TrippingBracket(_) => (50.0, "8/2/5.3.1", "a tripping bracket"),
        Edge::Opening => (50.0, "8/2/6.2", "an opening"),
    };
    input!(trace, l: "m" = length, "length of the stiffener");
    lookup!(trace, Cross, clause, C: "" = factor, "on {place}");
    let R_eH = part.material.yield_stress;
    step!(trace, Cross, clause, h_w: "mm" = max(C * l * sqrt(R_eH / 235.0), 50.0));
    Some(Verdict::at_least("a depth", h_w, part.size.profile()?.web_height, "mm").citing(clause).into())
}
