use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "side-frame-modulus",
        topic: "bending as a side frame",
        clause: "Pt 2 1/3/1",
        basis: Basis::Unconfirmed,
        requires: "A side frame of a single side bulk carrier needs `Z = 1.125 alpha_m P s l_SF^2 / (10 C_s R_eH)` at mid span. `alpha_m` is \
            0.42 for BC-A and otherwise 0.36, and the span counts as at least a quarter of the depth.",
        method: "The sea and each cargo are taken alone, with the larger of the pressure at mid span and the mean of the ends.",
        cure: "Use a deeper profile or a stronger grade, or close up the frames.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    Outcome::of(context.frame_modulus(&context.side_frame(member)?, trace).map(|demand| {
        let (Z, load, stiffener) = demand?;
        Some(
            Verdict::at_least("a net modulus", Z, context.offered_modulus(&stiffener.span, trace), "cm3")
                .under(load.label()),
        )
    }))
}
