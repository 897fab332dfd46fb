use super::prelude::*;
use crate::csr_bc::stiffening::{Beam, clause};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-shear",
        topic: "shear under pressure",
        clause: "6/2/3.2.3",
        basis: Basis::Envelope,
        requires: "A stiffener's web must carry the pressure to its supports: `A_sh = 5 p s l / (tau_a sin(phi))`, with `tau_a = R_Y / sqrt(3)`.",
        method: "Loads, span, stand-ins and grouping are those of `stiffener-modulus`. These rules have one span for both, so `shear_span` is not \
            used. The shear area is the profile's height times its net web thickness.",
        cure: "Thicken or deepen the web, or use a stronger grade.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let verdict = |beam: &Beam, A_req, trace: &mut Trace| {
        Verdict::at_least("a net shear area", A_req, context.offered_shear_area(beam.span, trace), "cm2")
    };
    if let Member::Part(part) = member {
        return context
            .judge_row(part, trace, |beam, p, regime, trace| verdict(beam, beam.shear_area(p, regime, trace), trace));
    }
    context.judge_stiffener(member, trace, |stiffener, actions, stand_ins, trace| {
        let beam =
            Beam::of(&stiffener.span, context.effective_span(&stiffener.span, stand_ins, trace), stand_ins, trace);
        let (A_req, case, regime) = context.worst_load(
            stiffener,
            actions,
            |&A_req| A_req,
            trace,
            |load, p, trace| Some(beam.shear_area(p, load.action.regime(), trace)),
        )?;
        Some(verdict(&beam, A_req, trace).under(case).citing(clause(regime)))
    })
}
