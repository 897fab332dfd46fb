use super::prelude::*;
use crate::csr_h::stiffening::shear_depth;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "side-frame-shear",
        topic: "shear as a side frame",
        clause: "Pt 2 1/3/1",
        basis: Basis::Unconfirmed,
        requires: "A side frame needs the shear area `A_shr = 5e-3 alpha_S P s (l_SF - 2 l_B) / (C_t tau_eH)`. `alpha_S` is 1.1 in a hold of \
            a BC-A ship that may be empty, and `l_B` is the length of the lower bracket.",
        method: "The pressures are those of `side-frame-modulus`. A bracket that is not described counts as none, and a long one as a quarter of the span.",
        cure: "Thicken or deepen the web, or use a stronger grade.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    Outcome::of(context.frame_shear_area(&context.side_frame(member)?, trace).map(|demand| {
        let (A_shr, load, stiffener) = demand?;
        context.shown_loss(member, 1.0, trace);
        let (d_shr, t_w) = (shear_depth(&stiffener.span, trace), stiffener.span.net.web_thickness);
        step!(trace, Cross, "3/7", A_net: "cm2" = d_shr * t_w / 100.0);
        Some(Verdict::at_least("a net shear area", A_shr, A_net, "cm2").under(load.label()))
    }))
}
