use scantling_hull::model::{Duty, Host};
use scantling_hull::schema::Run;

use super::prelude::*;
use super::slenderness::required_inertia;
use crate::net::spans::Span;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "web-stiffener-inertia",
        topic: "its stiffness",
        clause: "Table 10.2.2",
        basis: Basis::Cross,
        requires: "A web stiffener must be stiff enough to hold the web straight. Parallel to the flange it needs \
            `I = C l^2 A sig_yd / 235`. Square to it, `I = 1.14e-5 l s^2 t_w (2500 l / s - 2 s / (1000 l)) sig_yd / 235`.",
        method: "Sizes are fully corroded, with web plating 0.8 of the spacing wide, and the yield stress is the web's. On a \
            member with segments, each profile is tried. `C` is 1.43 on a \
            stiffener that is enlarged for access, which runs along the ship, and otherwise 0.72. The stiffeners of girders and \
            stringers that are panels get the same check from `slenderness`.",
        cure: "Use a deeper stiffener, or shorten it with tripping brackets.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Part(id) = member else { return None };
    let Duty::WebStiffeners { host, run, .. } = context.section[id].duty else { return None };
    trace
        .worst(&context.web_stiffener_spans(id), Verdict::score, |span, trace| {
            Some(on_web(context, span, host, run, trace))
        })
        .map(Outcome::from)
}

fn on_web(context: &Context, span: &Span, host: Host, run: Run, trace: &mut Trace) -> Verdict {
    let required = if run == Run::Along {
        required_inertia(span, matches!(host, Host::Stiffeners(_)), trace)
    } else {
        let (l, s, t_w, sig_yd) = (span.length, span.s(trace), span.plate_thickness, span.plate_yield_stress);
        step!(trace, Text, "Table 10.2.2", I_req: "cm4" = max(1.14e-5 * l * pow(s, 2.0) * t_w * (2.5 * 1000.0 * l / s - 2.0 * s / (1000.0 * l)), 0.0) * sig_yd / 235.0);
        I_req
    };
    context.shown_loss(span.member, 1.0, trace);
    input!(trace, I_net: "cm4" = span.net.on_plate(0.8 * span.spacing, span.plate_thickness).inertia, "net inertia, with web plating 0.8 of the spacing wide");
    Verdict::at_least("a net inertia", required, I_net, "cm4")
}
