use super::prelude::*;
use crate::shared::impact::bow::{BowRules, is_struck};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bow-web-spacing",
        topic: "the spacing of its webs",
        clause: "8/6.4.7.2",
        requires: "In the bow impact region, the web frames that carry longitudinals, or the stringers that carry frames, stand at most \
            `3 + 0.008 L` m apart, with L up to 300 m.",
        method: "The longest span of any side longitudinal or frame in the region is compared.",
        cure: "Close up the web frames, or add a stringer.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member != Member::Section || !context.is_at_the_bow() {
        return None;
    }
    let (L2, stiffeners) =
        (context.L2(), Member::of_section(context.section).into_iter().flat_map(|member| context.stiffeners(member)));
    input!(trace, S: "m" = stiffeners.filter(|own| is_struck(context, own.strip)).map(|own| own.span.length).reduce(max)?, "greatest spacing of primary members");
    step!(trace, Text, "8/6.4.7.2", S_max: "m" = 3.0 + 0.008 * L2);
    Some(Verdict::at_most("a spacing of webs", S_max, S, "m").into())
}
