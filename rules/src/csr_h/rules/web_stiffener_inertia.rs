use scantling_hull::model::{Duty, Host};
use scantling_hull::schema::Run;

use super::prelude::*;
use super::slenderness::required_inertia;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "web-stiffener-inertia",
        topic: "its stiffness",
        clause: "8/2/4.2.2",
        basis: Basis::Unconfirmed,
        requires: "A web stiffener must be stiff enough to hold the web straight. Parallel to the flange it needs \
            `I = C l^2 A R_eH / 235`. Square to it, `I = 1.14e-5 l s^2 t_w (2500 l / s - 2 s / (1000 l)) R_eH / 235`.",
        method: "Sizes are fully corroded, with web plating 0.8 of the spacing wide, and the yield stress is the web's. Each profile of the \
            member is tried. `C` is 1.43 on a longitudinal, and otherwise 0.72.",
        cure: "Use a deeper stiffener, or shorten it with tripping brackets.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Part(id) = member else { return None };
    let Duty::WebStiffeners { host, run, spacing: s, .. } = context.section[id].duty else { return None };
    let verdict = trace.worst(&context.web_stiffener_spans(id), Verdict::score, |span, trace| {
        let (l, t_w, R_eH) = (span.length, span.plate_thickness, span.plate_yield_stress);
        context.shown_loss(member, 1.0, trace);
        input!(trace, I_net: "cm4" = span.net.on_plate(0.8 * s, t_w).inertia, "net inertia, with web plating 0.8 of the spacing wide");
        let required = if run == Run::Along {
            required_inertia(span, matches!(host, Host::Stiffeners(_)), trace)
        } else {
            step!(trace, Cross, "8/2/4.2.2", I_st: "cm4" = 1.14e-5 * l * pow(s, 2.0) * t_w * max(2500.0 * l / s - 2.0 * s / (1000.0 * l), 0.0) * R_eH / 235.0);
            I_st
        };
        Some(Verdict::at_least("a net inertia", required, I_net, "cm4"))
    });
    verdict.map(Outcome::from)
}
