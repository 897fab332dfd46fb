use scantling_hull::model::{Duty, GroupId};
use scantling_hull::profile::Form;

use super::prelude::*;
use crate::csr_bc::frames::SideFrame;
use crate::net::spans::Span;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "side-frame-bracket",
        topic: "its end brackets",
        clause: "6/2/3.3.3",
        basis: Basis::Envelope,
        requires: "At each end, a side frame and its bracket together need twice the modulus required at mid-span. In a ballast hold that includes \
            what `stiffener-modulus` requires. The upper bracket is at least as thick as the frame's web, net and as built, and the lower \
            one 1.5 mm thicker, net. The lower bracket's depth is at most `87 sqrt(k)` net thicknesses, or `73 sqrt(k)` if it is not a tee, \
            and its flange stands out at most `12 sqrt(k)`.",
        method: "The profile of a `lower_bracket` or `upper_bracket` is that of frame and bracket at the corner of the tank. Its web's height is \
            taken as the depth, which the rule would let be measured square to the flange. Side frames that lack either statement are \
            not checked. The least lengths of the brackets (3/6 Fig 20) are not available.",
        cure: "Deepen or thicken the bracket.",
        ..RULE
    },
    judge,
};

#[derive(Clone, Copy)]
enum Aspect {
    Modulus,
    Thickness,
    Depth,
    Flange,
}

fn modulus<'a>(
    context: &Context<'a>,
    frame: &SideFrame<'a>,
    bracket: &Span,
    stand_ins: bool,
    trace: &mut Trace,
) -> Option<Verdict> {
    let in_ballast_hold = context.ship[frame.hold.compartment].ballast_hold.value;
    let (w_mid, case) = trace.worst(
        [false, true],
        |&(w_mid, _)| w_mid,
        |as_stiffener, trace| {
            if as_stiffener {
                let verdict = in_ballast_hold
                    .then(|| context.required_modulus(&frame.stiffener, &frame.actions, stand_ins, trace))??;
                return Some((verdict.required, verdict.case?));
            }
            let load = context.frame_load(frame, trace)?;
            Some((context.frame_modulus(load, trace), load.case))
        },
    )?;
    trace.heading(|| "Bracket".into());
    // The requirement was worked out for the frame's steel.
    let [k_frame, k_bracket] = [&frame.stiffener.span, bracket].map(|span| k(span.yield_stress, trace));
    step!(trace, Text, "6/2/3.3.3", w_end: "cm3" = 2.0 * w_mid * max(k_bracket / k_frame, 1.0));
    Some(
        Verdict::at_least("a net modulus", w_end, context.offered_modulus(bracket, bracket.length, trace), "cm3")
            .under(case),
    )
}

fn thickness(context: &Context, frame: &Span, bracket: &Span, upper: bool, trace: &mut Trace) -> Verdict {
    input!(trace, t_w: "mm" = frame.net.web_thickness, "net web of the frame");
    let (t_add, t_built, t_lost) =
        (if upper { 0.0 } else { 1.5 }, frame.profile.web_thickness, context.shown_loss(bracket.member, 1.0, trace));
    step!(trace, Text, "6/2/3.3.3, 3/6/8.4.1", t_net: "mm" = max(t_w + t_add, t_built - t_lost));
    Verdict::thickness("a web", t_net, bracket.profile.web_thickness, t_lost)
}

fn proportion(context: &Context, bracket: &Span, aspect: Aspect, trace: &mut Trace) -> Option<Verdict> {
    let (Span { net, profile, .. }, k) = (bracket, k(bracket.yield_stress, trace));
    let t_lost = context.shown_loss(bracket.member, 1.0, trace);
    if let Aspect::Depth = aspect {
        let (h_LB, ratio) = (net.height - net.flange_thickness, if profile.form == Form::Tee { 87.0 } else { 73.0 });
        step!(trace, Unconfirmed, "6/2/3.3.3", t_net: "mm" = h_LB / (ratio * sqrt(k)));
        return Some(Verdict::thickness("a web", t_net, profile.web_thickness, t_lost));
    }
    let b_out = Some(crate::shared::proportions::outstand(profile)).filter(|_| profile.flange_breadth > 0.0)?;
    step!(trace, Text, "6/2/3.3.3", t_net: "mm" = b_out / (12.0 * sqrt(k)));
    Some(Verdict::thickness("a flange", t_net, profile.flange_thickness, t_lost))
}

fn of_bracket(
    context: &Context,
    member: Member,
    (group, upper): (GroupId, bool),
    trace: &mut Trace,
) -> Result<Option<Verdict>, Gap> {
    let frames = context.side_frames(Member::Frames(group))?;
    let aspects = [Aspect::Modulus, Aspect::Thickness, Aspect::Depth, Aspect::Flange];
    let cases = || {
        frames.iter().flat_map(|frame| aspects[..if upper { 2 } else { 4 }].iter().map(move |&aspect| (frame, aspect)))
    };
    Ok(sure_first(trace, |stand_ins, trace| {
        trace.worst(cases(), Verdict::score, |(frame, aspect), trace| {
            let bracket = context.at_bracket(&frame.stiffener.span, member)?;
            let verdict = match aspect {
                Aspect::Modulus => modulus(context, frame, &bracket, stand_ins, trace)?,
                Aspect::Thickness => thickness(context, &frame.stiffener.span, &bracket, upper, trace),
                _ => proportion(context, &bracket, aspect, trace)?,
            };
            Some(if upper { verdict.citing("6/2/3.3.4") } else { verdict })
        })
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    match member {
        Member::Frames(group) => context.loads.holds.lacking_brackets(context, group).map(Outcome::from),
        Member::Part(part) => match context.section[part].duty {
            Duty::FrameBracket { frames, upper, .. } => {
                Outcome::of(of_bracket(context, member, (frames, upper), trace))
            }
            _ => None,
        },
        _ => None,
    }
}
