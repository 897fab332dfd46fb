use scantling_hull::model::{Duty, Edge, Host, PrimaryKind, ShallowBracket};

use super::prelude::*;
use crate::csr_ot::primary::WebRules;
use crate::csr_ot::primary::loads::PrimaryLoad;
use crate::net::webs::Web;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-shear",
        topic: "shear",
        clause: "8/2.6",
        basis: Basis::Envelope,
        requires: "The web of a floor, transverse, vertical web, stringer or beam must carry its design shear force: \
            `A_net50 = 10 Q / (C_t tau_yd)`, with `C_t` 0.70 for static loads and 0.85 with dynamic ones.",
        method: "Loads and models are those of `primary-modulus`. The area is checked at the toes of the brackets and wherever an \
            `opening` or `segment` starts or ends. Slots, and openings within a third of the web's depth, are deducted (4/2.5.1). \
            An opening with no `at` is deducted everywhere. Three or more stringer panels in the double side lower a side \
            transverse's force, whose span runs from the hopper to the upper bracket.\n\n\
            Where the toe fails and its `bracket` states `toe_depth`, the member still passes if it does so both there, with the \
            bracket's web, and at the inner section, with its sloping face plate and the span measured to it (CI-T4). That \
            clears the same profile up to mid span, but not where an opening weakens it. A bracket thinner or weaker than the \
            web counts for less, and its face plate is the lesser of the member's flange and the `edge_stiffener`.",
        cure: "Thicken or deepen the web, use a stronger grade, move an opening toward mid span, or close the slots with collars.",
        ..RULE
    },
    judge,
};

/// The net50 area needed at a share of the shear span, which reaches `further` m into each bracket.
pub fn required(
    context: &Context,
    web: &Web,
    loads: &[PrimaryLoad],
    share: f64,
    further: f64,
    trace: &mut Trace,
) -> Option<(f64, LoadCase)> {
    let sig_yd = web.sig_yd;
    trace.worst(loads, |found: &(f64, LoadCase)| found.0, |load, trace| {
        input!(trace, Q: "kN" = context.shear_forces(web, load, further, trace)?.at(share), "design shear force at {share:.2} of the span");
        lookup!(trace, Text, "Table 8.2.10", C_t: "" = load.criteria().pick(0.70, 0.85), "{:?}", load.criteria());
        let f_FE = web.fe_share(trace);
        step!(trace, Unconfirmed, "8/2.6", A_req: "cm2" = f_FE * 10.0 * Q / (C_t * sig_yd / sqrt(3.0)));
        Some((A_req, load.label()))
    })
}

/// What a mm of the bracket at an end is worth in mm of the member's web, and the cm2 of its face plate.
fn bracket_worth(context: &Context, web: &Web, end: usize) -> (f64, f64) {
    let (mut worth, mut face_plate) = (1.0, web.flange_area());
    for (id, part) in context.section.parts_on(Host::Primary(web.id)) {
        let (loss, strength) = (context.loss(Member::Part(id), 0.5), part.material.yield_stress / web.sig_yd);
        match (part.duty, part.size.profile()) {
            (Duty::Bracket { bracket, .. }, _) if bracket.at[end] => {
                worth = min(max(part.size.thickness() - loss, 0.0) * strength / web.t_w(), 1.0);
            }
            (Duty::EdgeStiffener { edge: Edge::EndBracket, .. }, Some(profile)) => {
                face_plate = min(face_plate, profile.shape(loss).area / 100.0 * min(strength, 1.0));
            }
            _ => {}
        }
    }
    (worth, face_plate)
}

/// The worse of sections A and B of CI-T4.
fn within_bracket(
    context: &Context,
    web: &Web,
    loads: &[PrimaryLoad],
    at: f64,
    bracket: ShallowBracket,
    trace: &mut Trace,
) -> Option<Verdict> {
    let share = web.shear_span().share(at);
    let (worth, A_f) = bracket_worth(context, web, usize::from(share > 0.5));
    trace.worst([false, true], Verdict::score, |inner, trace| {
        let (further, added) =
            if inner { (bracket.inner_distance, bracket.inner_depth) } else { (0.0, bracket.toe_depth) };
        let (A_req, case) = required(context, web, loads, share, further, trace)?;
        trace.heading(|| format!("Section {} of the bracket", if inner { "B" } else { "A" }));
        let A_web = web.shear_area(at + further * if share < 0.5 { -1.0 } else { 1.0 }, worth * added, trace);
        let theta = if inner { bracket.inner_slope.to_radians() } else { 0.0 };
        step!(trace, Text, "CI-T4", A_shr: "cm2" = A_web + 1.3 * A_f * sin(2.0 * theta) * sin(theta));
        Some(Verdict::at_least("a net shear area", A_req, A_shr, "cm2").under(case).citing("CI-T4"))
    })
}

fn along_the_span(context: &Context, web: &Web, loads: &[PrimaryLoad], trace: &mut Trace) -> Option<Verdict> {
    let (span, quiet) = (web.shear_span(), Trace::default);
    let places = context.places_on(web, span);
    let plain = |at: f64, trace: &mut Trace| {
        let (A_req, case) = required(context, web, loads, span.share(at), 0.0, trace)?;
        context.shown_loss(Member::Part(web.part), 0.5, trace);
        Some(Verdict::at_least("a net shear area", A_req, web.shear_area(at, 0.0, trace), "cm2").under(case))
    };
    // A shallow bracket answers for each failing place in its half of the span that is no worse off than the toe.
    let bracket_for = |at: f64| {
        let end = usize::from(span.share(at) > 0.5);
        let (bracket, toe) = (web.brackets[end]?.shallow?, [span.from, span.to][end]);
        let (here, at_toe) = (plain(at, &mut quiet())?, plain(toe, &mut quiet())?);
        let no_worse = here.offered >= at_toe.offered && here.utilisation <= at_toe.utilisation + 1e-9;
        (places.contains(&toe) && no_worse && !here.passes()).then_some((toe, bracket))
    };
    trace.worst(&places, Verdict::score, |&at, trace| match bracket_for(at) {
        Some((toe, bracket)) => within_bracket(context, web, loads, toe, bracket, trace),
        None => plain(at, trace),
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context.web(member).filter(|web| !matches!(web.primary.kind, PrimaryKind::CrossTie))?;
    Outcome::of(context.primary_loads(&web).map(|loads| {
        sure_first(trace, |stand_ins, trace| along_the_span(context, &Web { stand_ins, ..web }, &loads, trace))
    }))
}
