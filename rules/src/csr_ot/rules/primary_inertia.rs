use super::prelude::*;
use super::slenderness::required_inertia;
use crate::csr_ot::primary::WebRules;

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
    let (web, longitudinals) = context.deck_transverse(member)?;
    let (l_bdg, S) = (context.counted_bending_span(&web), web.primary.spacing);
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
