use super::prelude::*;
use crate::csr_ot::stiffening::SpanRules;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-shear",
        topic: "web shear under pressure",
        clause: "Table 8.2.6",
        basis: Basis::Unconfirmed,
        requires: "A stiffener's web must carry the shear force at its supports: `t_w_net = f_shr P s l_shr / (d_shr C_t tau_yd)`.",
        method: "Loads, spacing and yield stress are as for `stiffener-modulus`. The shear span is the full span less half the \
            spacing, unless `shear_span` is given.",
        cure: "Thicken or deepen the web, or use a stronger grade.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(part) = member {
        return context.judge_row(part, trace, |span, P, criteria, trace| {
            context.thickness_verdict(
                member,
                "a web",
                span.required_web(P, criteria, trace),
                span.profile.web_thickness,
                trace,
            )
        });
    }
    let stiffeners = context.stiffeners(member);
    if let Some(gap) = stiffeners.iter().find_map(|stiffener| context.load_gap(&context.sources(stiffener.strip))) {
        return Some(gap.into());
    }
    let (t_w_net, load) = trace.worst(
        &stiffeners,
        |&(t_w_net, _)| t_w_net,
        |stiffener, trace| {
            context.worst_on_stiffener(stiffener, trace, |load, P, trace| {
                stiffener.span.required_web(P, load.criteria(), trace)
            })
        },
    )?;
    let built = stiffeners.first()?.span.profile.web_thickness;
    Some(context.thickness_verdict(member, "a web", t_w_net, built, trace).under(load.label()).into())
}
