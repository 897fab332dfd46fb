use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "web-thickness-limit",
        topic: "the thickness of its web against its plating",
        clause: "6/3 Table 2",
        basis: Basis::Cross,
        requires: "The net thickness of a stiffener's web must be less than twice the net thickness of the plating that it stands on.",
        method: "At a seam the thinner plate counts. Exactly twice is let pass.",
        cure: "Use a deeper profile with a thinner web, or thicken the plating.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let verdict = trace.worst(&context.spans_of(member), Verdict::score, |span, trace| {
        input!(trace, t_p: "mm" = span.plate_thickness, "net thickness of the plating");
        let t_lost = context.shown_loss(member, 1.0, trace);
        step!(trace, Cross, "6/3 Table 2", t_w_max: "mm" = 2.0 * t_p + t_lost);
        Some(Verdict::at_most("a web", t_w_max, span.profile.web_thickness, "mm"))
    });
    verdict.map(Outcome::from)
}
