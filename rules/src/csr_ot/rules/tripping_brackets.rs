use scantling_hull::model::{Host, PrimaryKind};
use scantling_hull::profile::Form;

use super::prelude::*;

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
    let (host, A_f, A_w) = match (member, context.web(member)) {
        (_, Some(web)) if !matches!(web.primary.kind, PrimaryKind::CrossTie) => {
            (Host::Primary(web.id), web.flange_area(), web.built.web_height * web.t_w() / 100.0)
        }
        (Member::Longitudinal(id), _) if context.is_stiffened_platform(member) => {
            let net = context.net50_shape(id);
            (
                Host::Stiffeners(context.section[id].group),
                net.flange_breadth * net.flange_thickness / 100.0,
                (net.height - net.flange_thickness) * net.web_thickness / 100.0,
            )
        }
        _ => return None,
    };
    let scantling = context.section.scantling(member.item(context.section)?);
    let (profile, sig_yd) =
        (scantling.size.profile().filter(|profile| profile.has_flange())?, scantling.material.yield_stress);
    let (b_f, C) = (profile.flange_breadth, if profile.form == Form::Tee { 0.022 } else { 0.033 });
    step!(trace, Cross, "10/2.3.3.1", s_max: "m" = max(b_f * C * sqrt(A_f / (A_f + A_w / 3.0) * 235.0 / sig_yd), 3.0));
    input!(trace, s: "m" = context.host_web(host)?.unbraced, "unsupported length of the flange");
    Some(Verdict::at_most("an unsupported flange length", s_max, s, "m").into())
}
