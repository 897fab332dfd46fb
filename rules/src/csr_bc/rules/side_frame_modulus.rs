use scantling_hull::profile::Form;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "side-frame-modulus",
        topic: "bending as a side frame",
        clause: "6/2/3.3.1",
        basis: Basis::Unconfirmed,
        requires: "At mid-span, the side frame of a single side hold needs `w = 1.125 alpha_m p s l^2 1e3 / (9 R_Y)`. `alpha_m` is 0.42 in a BC-A \
            ship and 0.36 in any other. The frame must be a tee, unless it is of mild steel in a ship shorter than 190 m (3/6/8.3.1).",
        method: "Side frames are `frames` on a `side` panel with a hold behind it. `l` is the whole length between hopper and topside tank, and at \
            least a quarter of the depth; a stated `span` does not shorten it. `p` is the greatest sea, cargo or ballast pressure, each \
            taken as the larger of its mid-span value and its mean along the frame.",
        cure: "Use a deeper profile or a stronger grade, or raise the hopper or lower the topside tank.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    Outcome::of(context.side_frames(member).map(|frames| {
        trace.worst(&frames, Verdict::score, |frame, trace| {
            let (span, load) = (&frame.stiffener.span, context.frame_load(frame, trace)?);
            let w_req = context.frame_modulus(load, trace);
            let verdict =
                Verdict::at_least("a net modulus", w_req, context.offered_modulus(span, load.l, trace), "cm3")
                    .under(load.case);
            let may_be_asymmetric = context.particulars.length < 190.0 && span.yield_stress <= 235.0;
            if span.profile.form == Form::Tee || may_be_asymmetric || !verdict.passes() {
                return Some(verdict);
            }
            Some(Verdict {
                words: Some(["a built-up tee", "not a tee"]),
                ..Verdict::at_least("", 2.0, 1.0, "").citing("3/6/8.3.1")
            })
        })
    }))
}
