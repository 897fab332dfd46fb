use super::prelude::*;
use super::slenderness::required_inertia;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-inertia",
        topic: "its stiffness",
        clause: "8/2/4.1.2",
        basis: Basis::Unconfirmed,
        requires: "A deck transverse must be stiff enough to hold the compressed deck longitudinals straight: \
            `I_n50 >= 300 l_bdg^4 I_st / (S^3 s)`.",
        method: "`I_st` is the greatest inertia that `slenderness` asks of a deck longitudinal in the middle half of the span. The \
            transverse counts with plating 0.8 of its spacing wide.",
        cure: "Deepen the web, or enlarge the flange.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (web, longitudinals) = context.deck_transverse(member)?;
    let (l_bdg, S) = (context.bending_span_of(&web), web.primary.spacing);
    context.shown_loss(member, 0.5, trace);
    input!(trace, I_n50: "cm4" = web.beam(0.8 * S).inertia, "inertia of the transverse");
    let verdict = trace.worst(&longitudinals, Verdict::score, |own, trace| {
        let (I_st, s) = (required_inertia(&own.span, own.in_hull_girder, trace), own.span.s(trace));
        step!(trace, Cross, "8/2/4.1.2", I_min: "cm4" = 300.0 * pow(l_bdg, 4.0) * I_st / (pow(S, 3.0) * s));
        Some(Verdict::at_least("a net inertia", I_min, I_n50, "cm4"))
    });
    verdict.map(Outcome::from)
}
