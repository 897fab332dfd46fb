use scantling_hull::model::PrimaryKind;

use super::prelude::*;
use super::slenderness::required_inertia;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-inertia",
        topic: "its stiffness",
        clause: "10/2.3.2.3",
        basis: Basis::Unconfirmed,
        requires: "A deck transverse must be stiff enough to hold the compressed deck longitudinals straight: \
            `I_net50 >= 300 l_bdg^4 I_req / (S^3 s)`.",
        method: "`I_req` is the greatest inertia that `slenderness` asks of a deck longitudinal in the middle half of the span. The \
            transverse counts with the attached plating of mid span.",
        cure: "Deepen the web, or enlarge the flange.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context.web(member).filter(|web| matches!(web.primary.kind, PrimaryKind::DeckTransverse { .. }))?;
    let (primary, section) = (web.primary, context.section);
    context.stretches_of(&web, web.bending_span(section)).first()?;
    let [from, to] = [0.25, 0.75].map(|share| primary.ends[0].toward(primary.ends[1], share).y);
    let is_carried = |&id: &_| {
        primary.plating.contains(&context.layout[context.layout.seat(id).strip].strake)
            && (from..=to).contains(&section[id].root.y)
    };
    let longitudinals: Vec<_> = section
        .longitudinal_ids()
        .filter(is_carried)
        .flat_map(|id| context.stiffeners(Member::Longitudinal(id)))
        .collect();
    let (l_bdg, S) = (context.counted_bending_span(&web), primary.spacing);
    let I_min = trace.worst(
        &longitudinals,
        |&I_min| I_min,
        |own, trace| {
            let (I_req, s) = (required_inertia(&own.span, own.in_hull_girder, trace), own.span.s(trace));
            step!(trace, Cross, "10/2.3.2.3", I_min: "cm4" = 300.0 * pow(l_bdg, 4.0) * I_req / (pow(S, 3.0) * s));
            Some(I_min)
        },
    )?;
    input!(trace, I_net50: "cm4" = web.beam(web.mid_breadth(l_bdg, trace)).inertia, "inertia of the transverse");
    Some(Verdict::at_least("a net inertia", I_min, I_net50, "cm4").into())
}
