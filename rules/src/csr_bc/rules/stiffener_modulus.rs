use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-modulus",
        topic: "bending under pressure",
        clause: "6/2/3.2.3",
        basis: Basis::Envelope,
        requires: "A stiffener must carry the pressure on its share of the plating in bending, together with the hull girder stress: \
            `w = p s l^2 1e3 / (m lam_S R_Y)`. A hold's side frames must meet this only in a ballast hold.",
        method: "The loads are those of `plate-thickness`, taken at the plate. The span is the web frame spacing, or a frame's length, unless \
            `span` is given. The attached plate is as wide as the spacing, up to a fifth of the span.\n\n\
            Two things are safe-side stand-ins, and a failure that only they cause is a warning. Ends that are not fixed, which the \
            rules judge case by case, take the moments of beam theory. The brackets of side frames shorten the span only when \
            `span` is given.\n\n\
            With `grouped = true`, each stiffener of the row needs the larger of the row's mean requirement and 90% of its \
            greatest, if that is less than its own (6/2/3.2.2).",
        cure: "Use a deeper profile or a stronger grade, close up the spacing, or shorten the span with brackets.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(part) = member {
        return context.judge_row(part, trace, |beam, p, regime, trace| {
            let w_req = beam.modulus(p, regime, None, trace);
            Verdict::at_least("a net modulus", w_req, context.offered_modulus(beam.span, beam.l, trace), "cm3")
        });
    }
    context.judge_stiffener(member, trace, |stiffener, actions, stand_ins, trace| {
        context.required_modulus(stiffener, actions, stand_ins, trace)
    })
}
