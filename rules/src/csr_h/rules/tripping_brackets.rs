use scantling_hull::model::StrakeId;
use scantling_hull::profile::Form;

use super::prelude::*;
use crate::net::fittings::Flange;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "tripping-brackets",
        topic: "the spacing of its tripping brackets",
        clause: "8/2/5.1.1",
        basis: Basis::Cross,
        requires: "The flange of a primary member must be held against tipping at least every \
            `b_f C sqrt(A_f / (A_f + A_w / 3) * 235 / R_eH)` m. `C` is 0.022 for a symmetric flange and 0.033 for one to one side. \
            The brackets need not be closer than 3 m on the hull envelope or the boundary of a tank or hold, or 4 m elsewhere.",
        method: "Areas are net50. With no `tripping_brackets`, the whole bending span is unsupported. The 4 m holds for a `beam` on \
            plating that is not tight. A longitudinal that is enlarged for access and has web stiffeners is checked too.",
        cure: "Fit tripping brackets, close them up, or widen the flange.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Flange { profile, A_f, A_w, sig_yd: R_eH, unbraced } = context.braced_flange(member)?;
    let is_tight = |&strake: &StrakeId| context.section[context.section[strake].panel].tight;
    let is_open = context
        .web(member)
        .is_some_and(|web| !web.primary.plating.is_empty() && !web.primary.plating.iter().any(is_tight));
    lookup!(trace, Cross, "8/2/5.1.1", S_b_min: "m" = if is_open { 4.0 } else { 3.0 }, "on {} plating", if is_open { "open" } else { "tight" });
    lookup!(trace, Cross, "8/2/5.1.1", C: "" = if profile.form == Form::Tee { 0.022 } else { 0.033 }, "0.022 for a symmetric flange, else 0.033");
    let b_f = profile.flange_breadth;
    step!(trace, Cross, "8/2/5.1.1", S_b: "m" = max(b_f * C * sqrt(A_f / (A_f + A_w / 3.0) * 235.0 / R_eH), S_b_min));
    Some(Verdict::at_most("an unsupported flange length", S_b, unbraced, "m").into())
}
