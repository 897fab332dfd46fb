use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "strake-length",
        topic: "the plate's length",
        clause: "CI-T8 Rev.2",
        requires: "A plate should be no shorter than its strake is wide, so that the thickness does not step too often along the ship.",
        method: "It is checked for each strake that states its `extent`. A strake across the centreline counts with both halves.",
        cure: "Move a butt, or split the strake.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    input!(trace, l: "m" = context.section[strake].extent?.length(), "from butt to butt");
    input!(trace, b: "m" = context.run_width(*context.layout.strips_of(strake).first()?, |strip| strip.strake == strake), "width of the strake");
    Some(Verdict::at_least("a length", b, l, "m").into())
}
