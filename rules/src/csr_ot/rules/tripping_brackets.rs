use scantling_hull::profile::Form;

use super::prelude::*;
use crate::net::fittings::Flange;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "tripping-brackets",
        topic: "the spacing of its tripping brackets",
        clause: "10/2.3.3.1",
        basis: Basis::Cross,
        requires: "The flange of a primary member must be held against tipping at least every \
            `b_f C sqrt(A_f / (A_f + A_w / 3) * 235 / sig_yd)` m, though not closer than 3 m. `C` is 0.022 for a symmetric flange \
            and 0.033 for one to one side.",
        method: "Areas are net50. With no `tripping_brackets`, the whole bending span is unsupported. The rule also holds for a stiffener \
            that is enlarged for access and has web stiffeners (8/2.1.4.8).",
        cure: "Fit tripping brackets, close them up, or widen the flange.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Flange { profile, A_f, A_w, sig_yd, unbraced } = context.braced_flange(member)?;
    let (b_f, C) = (profile.flange_breadth, if profile.form == Form::Tee { 0.022 } else { 0.033 });
    step!(trace, Cross, "10/2.3.3.1", s_max: "m" = max(b_f * C * sqrt(A_f / (A_f + A_w / 3.0) * 235.0 / sig_yd), 3.0));
    input!(trace, s: "m" = unbraced, "unsupported length of the flange");
    Some(Verdict::at_most("an unsupported flange length", s_max, s, "m").into())
}
