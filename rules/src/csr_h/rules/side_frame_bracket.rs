use scantling_hull::model::{Duty, PartId};
use scantling_hull::profile::Form;

use super::prelude::*;
use crate::csr_h::side_frames::SideFrame;
use crate::net::material::material_factor;
use crate::net::spans::Span;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "side-frame-bracket",
        topic: "its end brackets",
        clause: "Pt 2 1/3/1",
        basis: Basis::Unconfirmed,
        requires: "At each end, a side frame and its bracket together need twice the modulus required at mid span. The upper bracket is as \
            thick as the frame's web, and the lower one 1.5 mm thicker, both net. The lower bracket is no deeper than \
            `87 sqrt(k)` times its thickness, or `73 sqrt(k)` with an angle's flange.",
        method: "The worst of these is reported. A bracket of weaker steel than its frame needs more modulus in proportion. The brackets' \
            lengths, their flanges, and the longitudinals that back them in the tanks are not checked.",
        cure: "Deepen or thicken the bracket.",
        ..RULE
    },
    judge,
};

#[derive(Clone, Copy)]
enum Limit {
    Modulus,
    Thickness,
    Depth,
}

fn of_bracket<'a>(
    context: &Context<'a>,
    frame: &SideFrame<'a>,
    id: PartId,
    upper: bool,
    trace: &mut Trace,
) -> Result<Option<Verdict>, Gap> {
    let (part, member) = (&context.section[id], Member::Part(id));
    let Some(profile) = part.size.profile() else { return Err(Gap::unreadable()) };
    context.frame_modulus(frame, &mut Trace::default())?;
    let (net, R_eH_b) = (profile.shape(context.loss(member, 1.0)), part.material.yield_stress);
    Ok(trace.worst([Limit::Modulus, Limit::Thickness, Limit::Depth], Verdict::score, |limit, trace| match limit {
        Limit::Modulus => {
            let (Z, load, stiffener) = trace.in_background(|trace| context.frame_modulus(frame, trace)).ok()??;
            let R_eH = stiffener.span.yield_stress;
            step!(trace, Cross, "Pt 2 1/3/1", Z_b: "cm3" = 2.0 * Z * max(R_eH / R_eH_b, 1.0));
            let offered = context.offered_modulus(&Span { member, profile, net, ..stiffener.span }, trace);
            Some(Verdict::at_least("a net modulus", Z_b, offered, "cm3").under(load.label()))
        }
        Limit::Thickness => {
            input!(trace, t_w: "mm" = frame.spans.first()?.span.net.web_thickness, "net thickness of the frame's web");
            let more = if upper { 0.0 } else { 1.5 };
            step!(trace, Cross, "Pt 2 1/3/1", t_b: "mm" = t_w + more);
            Some(context.thickness_verdict(member, "a web", t_b, profile.web_thickness, trace))
        }
        Limit::Depth if !upper => {
            let (h_LB, k, C) =
                (profile.web_height, material_factor(R_eH_b), if profile.form == Form::Tee { 87.0 } else { 73.0 });
            step!(trace, Unconfirmed, "Pt 2 1/3/1", t_LB: "mm" = h_LB / (C * sqrt(k)));
            Some(context.thickness_verdict(member, "a web", t_LB, profile.web_thickness, trace))
        }
        Limit::Depth => None,
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(id) = member {
        let Duty::FrameBracket { frames, upper, .. } = context.section[id].duty else { return None };
        let Some(frame) = context.side_frame(Member::Frames(frames)) else {
            return Some(
                Gap::new(Cause::NoMethod, "only the brackets of a hold's frames on a single side have a rule").into(),
            );
        };
        return Outcome::of(of_bracket(context, &frame, id, upper, trace));
    }
    context.loads.holds.lacking_brackets(context, context.side_frame(member)?.group).map(Outcome::from)
}
