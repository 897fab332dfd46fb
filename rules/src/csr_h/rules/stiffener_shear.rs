use super::prelude::*;
use crate::csr_h::stiffening::{factor, required_web};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-shear",
        topic: "web shear under pressure",
        clause: "6/5/1.1.1",
        basis: Basis::Unconfirmed,
        requires: "A stiffener's web must carry the shear force at its supports: `t_w = f_shr P s l_shr / (d_shr chi C_t tau_eH)`.",
        method: "Loads and spacing are as for `stiffener-modulus`. The shear span is the full span less half the spacing, unless \
            `shear_span` is given. Each stiffener is checked alone, even in a row with `grouped = true`.",
        cure: "Thicken or deepen the web, or use a stronger grade.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(part) = member {
        return context.judge_row(
            part,
            trace,
            |span, P, head, trace| required_web(span, P, (context.head_factor(head, trace), head.is_dynamic()), trace),
            |span, t_w, trace| context.thickness_verdict(member, "a web", t_w, span.profile.web_thickness, trace),
        );
    }
    let stiffeners = context.stiffeners(member);
    if let Some(gap) = stiffeners.iter().find_map(|stiffener| context.load_gap(stiffener.strip)) {
        return Some(gap.into());
    }
    let (t_w, load) = trace.worst(
        &stiffeners,
        |&(t_w, _)| t_w,
        |stiffener, trace| {
            let (intact, takes) = (context.intact_factor(stiffener), context.takes(stiffener));
            context.worst_on_stiffener(
                stiffener,
                |&(t_w, _)| t_w,
                trace,
                |load, P, trace| {
                    trace.heading(|| "Web of the stiffener".into());
                    takes(load).then(|| {
                        (
                            required_web(
                                &stiffener.span,
                                P,
                                (factor(load, intact, trace), load.dynamic.is_some()),
                                trace,
                            ),
                            *load,
                        )
                    })
                },
            )
        },
    )?;
    let built = stiffeners.first()?.span.profile.web_thickness;
    Some(context.thickness_verdict(member, "a web", t_w, built, trace).under(load.label()).into())
}
