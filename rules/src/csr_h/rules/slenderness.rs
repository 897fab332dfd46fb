use scantling_hull::model::{Duty, Host, PartId};
use scantling_hull::profile::Form;
use scantling_hull::schema::Content;

use super::prelude::*;
use crate::net::fittings::{FlatPart, slender_quantity};
use crate::net::panels::PlatePanel;
use crate::net::spans::Span;
use crate::shared::proportions::outstand;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "slenderness",
        topic: "slenderness",
        clause: "8/2",
        basis: Basis::Envelope,
        requires: "Each flat part of breadth `b` needs `t >= (b / C) sqrt(R_eH / 235)`. `C` is 100 for the hull envelope, the boundaries of \
            tanks and holds and the webs of primary members, and 125 for other plating; 75 for the web of an angle or tee, 45 for \
            a bulb, 22 for a flat bar, and 12 for a flange's outstand. A flange is at least a quarter of its web's depth wide. A \
            stiffener also needs the inertia `C l^2 A R_eH / 235`.",
        method: "The worst of a member's parts is reported. Dimensions are net, and an outstand runs from the middle of the web. Curved \
            bilge plating and corrugations are exempt. Plating with a free edge has no limit in the rules; in the hull girder it \
            is held to a flange's, as a safe-side stand-in. The web of a primary member counts with the spacing of its web \
            stiffeners. An end bracket counts with its depth square to its free edge, and a `C` of 70 with an edge stiffener, or 21 to \
            36 without. A tripping bracket whose edge is longer than 75 thicknesses needs an edge stiffener. A longitudinal that is \
            enlarged for access and has web stiffeners counts as a primary member.",
        cure: "Thicken the part, or close up the stiffeners. A higher grade makes it worse.",
        ..RULE
    },
    judge,
};

/// `coefficient` is `C`, with how well it is confirmed.
pub fn net_thickness(
    part: &str,
    breadth: f64,
    (coefficient, basis): (f64, Basis),
    R_eH: f64,
    trace: &mut Trace,
) -> f64 {
    input!(trace, b: "mm" = breadth, "breadth of the {part}");
    lookup!(trace, [(basis, "8/2")], C: "" = coefficient, "for the {part}");
    step!(trace, Cross, "8/2", t: "mm" = b / C * sqrt(R_eH / 235.0));
    t
}

fn of_panel(context: &Context, panel: PlatePanel, trace: &mut Trace) -> Option<f64> {
    let (strip, own) = (panel.strip, &context.section[panel.strip.panel]);
    let is_loaded = |content: Content| content.is_liquid() || content == Content::DryBulk;
    let bounds_a_load =
        own.tight && strip.sides.iter().flatten().any(|&tank| is_loaded(context.compartment(tank).content));
    let (part, breadth, C) = match own.role {
        _ if panel.bay.bilge_radius.is_some() || own.corrugated => return None,
        _ if panel.bay.has_free_edge() && !panel.is_transversely_stiffened() => {
            own.effective.then_some(("free-edged plate", 1000.0 * panel.bay.breadth, (12.0, Basis::Envelope)))?
        }
        _ if strip.is_envelope() => ("hull envelope", panel.sides().short, (100.0, Basis::Cross)),
        Role::Girder | Role::Stringer => ("primary member's web", panel.sides().short, (100.0, Basis::Cross)),
        _ if bounds_a_load => ("boundary of a tank or hold", panel.sides().short, (100.0, Basis::Unconfirmed)),
        _ => ("plate panel", panel.sides().short, (125.0, Basis::Cross)),
    };
    Some(net_thickness(part, breadth, C, context.section[strip.strake].material.yield_stress, trace))
}

/// 8/2/3.1.3
pub fn required_inertia(span: &Span, is_longitudinal: bool, trace: &mut Trace) -> f64 {
    lookup!(trace, Text, "8/2/3.1.3", C: "" = if is_longitudinal { 1.43 } else { 0.72 }, "for {}", if is_longitudinal { "a longitudinal" } else { "another stiffener" });
    input!(trace, l: "m" = span.length, "length between supports");
    input!(trace, A_eff: "cm2" = span.net.on_plate(0.8 * span.spacing, span.plate_thickness).area, "net area, with plating 0.8 of the spacing wide");
    input!(trace, R_eH: "N/mm2" = span.plate_yield_stress, "yield stress of the plating");
    step!(trace, Cross, "8/2/3.1.3", I_st: "cm4" = C * pow(l, 2.0) * A_eff * R_eH / 235.0);
    I_st
}

#[derive(Clone, Copy)]
enum Limit {
    Web,
    Flange,
    FlangeBreadth,
    Inertia,
}

/// With a span, and whether that is a longitudinal's, its inertia is checked too.
fn of_profile(context: &Context, member: Member, span: Option<(&Span, bool)>, trace: &mut Trace) -> Option<Verdict> {
    let scantling = context.section.scantling(member.item(context.section)?);
    let (profile, R_eH) = (scantling.size.profile()?, scantling.material.yield_stress);
    let net = span.map_or_else(|| profile.shape(context.loss(member, 1.0)), |(span, _)| span.net);
    let flanged = profile.has_flange();
    let platform = match member {
        Member::Longitudinal(id) if context.is_stiffened_platform(member) => {
            Some(Host::Stiffeners(context.section[id].group))
        }
        _ => None,
    };
    let h_w = if flanged { net.height - net.flange_thickness } else { net.height };
    trace.worst([Limit::Web, Limit::Flange, Limit::FlangeBreadth, Limit::Inertia], Verdict::score, |limit, trace| {
        match limit {
            Limit::Web => {
                let (part, C) = match profile.form {
                    Form::Flat => ("flat bar", 22.0),
                    Form::Bulb => ("web of a bulb", 45.0),
                    _ => ("web", 75.0),
                };
                let (part, b, C) = platform.map_or((part, h_w, (C, Basis::Text)), |host| {
                    ("stiffened web", context.web_panel_breadth(host, h_w), (100.0, Basis::Unconfirmed))
                });
                let t = net_thickness(part, b, C, R_eH, trace);
                Some(context.thickness_verdict(member, "a web", t, profile.web_thickness, trace).citing("8/2/3.1.1"))
            }
            Limit::Flange if flanged => {
                let outstand = if profile.form == Form::Tee {
                    net.flange_breadth / 2.0
                } else {
                    net.flange_breadth - net.web_thickness / 2.0
                };
                let t = net_thickness("flange's outstand", outstand, (12.0, Basis::Text), R_eH, trace);
                Some(
                    context
                        .thickness_verdict(member, "a flange", t, profile.flange_thickness, trace)
                        .citing("8/2/3.1.1"),
                )
            }
            Limit::FlangeBreadth if flanged && platform.is_none() => {
                let t_lost = context.shown_loss(member, 1.0, trace);
                step!(trace, Text, "8/2/3.1.2", b_f_min: "mm" = 0.25 * h_w + t_lost);
                Some(Verdict::at_least("a flange breadth", b_f_min, profile.flange_breadth, "mm").citing("8/2/3.1.2"))
            }
            Limit::Inertia => {
                let (span, is_longitudinal) = span?;
                let required = required_inertia(span, is_longitudinal, trace);
                context.shown_loss(member, 1.0, trace);
                let inertia =
                    net.on_plate(0.8 * span.spacing, span.plate_thickness).inertia * pow(span.sin_phi_w(), 2.0);
                input!(trace, I_net: "cm4" = inertia, "net inertia, with the same plating");
                Some(Verdict::at_least("a net inertia", required, I_net, "cm4").citing("8/2/3.1.3"))
            }
            _ => None,
        }
    })
}

fn of_flat_part(context: &Context, id: PartId, flat: FlatPart, trace: &mut Trace) -> Option<Verdict> {
    let (member, part) = (Member::Part(id), &context.section[id]);
    let (R_eH, quantity) =
        (part.material.yield_stress, if part.size.profile().is_some() { "a web" } else { slender_quantity(part.duty) });
    let (t, clause) = match flat {
        FlatPart::Web(b) => (net_thickness("primary member's web", b, (100.0, Basis::Cross), R_eH, trace), "8/2/4.1.1"),
        FlatPart::Bulkhead(b) => {
            (net_thickness("boundary of a tank or hold", b, (100.0, Basis::Unconfirmed), R_eH, trace), "8/2/2.1")
        }
        FlatPart::Bracket { throat, edge, edge_stiffened } => {
            let C = if edge_stiffened { 70.0 } else { 20.0 * (throat / edge).clamp(0.25, 1.0) + 16.0 };
            (net_thickness("bracket, square to its free edge", throat, (C, Basis::Cross), R_eH, trace), "8/2/5.2.1")
        }
        FlatPart::FreeEdge(length) => {
            input!(trace, l_b: "mm" = length, "free edge, which has no stiffener");
            step!(trace, Cross, "8/2/5.1.2", t: "mm" = l_b / 75.0);
            (t, "8/2/5.1.2")
        }
    };
    Some(context.thickness_verdict(member, quantity, t, context.thinnest(member)?, trace).citing(clause))
}

fn of_part(context: &Context, id: PartId, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let (member, part) = (Member::Part(id), &context.section[id]);
    let flange = match (part.duty, part.size.profile()) {
        _ if context.folded(member).is_some() => return Ok(None),
        // The limits of `side-frame-bracket` hold instead.
        (Duty::FrameBracket { .. }, _) => return Ok(None),
        (Duty::Stiffeners { .. }, _) => {
            let spans = context.spans_of(member);
            return Ok(trace
                .worst(&spans, Verdict::score, |span, trace| of_profile(context, member, Some((span, false)), trace)));
        }
        (Duty::Primary { .. }, profile) => profile.filter(|profile| profile.has_flange()),
        (_, Some(_)) => return Ok(of_profile(context, member, None, trace)),
        (_, None) => None,
    };
    let flat = context.flat_part(id)?;
    Ok(trace.worst([false, true], Verdict::score, |is_flange, trace| {
        if !is_flange {
            return of_flat_part(context, id, flat?, trace);
        }
        let t = net_thickness(
            "flange's outstand",
            outstand(&flange?),
            (12.0, Basis::Cross),
            part.material.yield_stress,
            trace,
        );
        Some(context.face_plate_verdict(id, t, flange?.flange_thickness, trace).citing("8/2/4.1.1"))
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(id) = member {
        return Outcome::of(of_part(context, id, trace));
    }
    let verdict = if let Member::Strake(strake) = member {
        let t = trace.worst(context.plate_panels(strake), |&t| t, |panel, trace| of_panel(context, panel, trace))?;
        context.thickness_verdict(member, "", t, context.thinnest(member)?, trace).citing("8/2/2.1")
    } else {
        trace.worst(&context.stiffeners(member), Verdict::score, |own, trace| {
            of_profile(context, member, Some((&own.span, own.in_hull_girder)), trace)
        })?
    };
    Some(verdict.into())
}
