use super::prelude::*;
use crate::csr_bc::frames::FrameLoad;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "side-frame-shear",
        topic: "shear as a side frame",
        clause: "6/2/3.3.1",
        basis: Basis::Unconfirmed,
        requires: "At mid-span, the web of a side frame needs `A_sh = 1.1 alpha_S 5 p s (l - 2 l_B) / tau_a`. `alpha_S` is 1.1 in a hold of a BC-A \
            ship that may be empty, and otherwise 1.",
        method: "Pressure and span are those of `side-frame-modulus`. `l_B` is the `length` of the `lower_bracket`, and 0 with none.",
        cure: "Thicken or deepen the web, use a stronger grade, or lengthen the lower bracket.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Frames(group) = member else { return None };
    Outcome::of(context.side_frames(member).map(|frames| {
        trace.worst(&frames, Verdict::score, |frame, trace| {
            let (FrameLoad { p, s, l, R_Y, case }, empty) = (context.frame_load(frame, trace)?, frame.hold.may_be_empty(context.ship));
            lookup!(trace, Text, "6/2/3.3.1", alpha_S: "" = if empty { 1.1 } else { 1.0 }, "the hold {} be empty at full draught", if empty { "may" } else { "may not" });
            input!(trace, l_B: "m" = context.section.frame_bracket(group, false).map_or(0.0, |(_, length)| length), "length of the lower bracket");
            step!(trace, Unconfirmed, "6/2/3.3.1", A_req: "cm2" = 1.1 * alpha_S * 5.0 * p * s * (l - 2.0 * l_B) / (R_Y / sqrt(3.0)));
            Some(Verdict::at_least("a net shear area", A_req, context.offered_shear_area(&frame.stiffener.span, trace), "cm2").under(case))
        })
    }))
}
