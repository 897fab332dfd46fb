use scantling_hull::profile::Form;
use scantling_hull::schema::Content;

use super::prelude::*;
use crate::net::panels::PlatePanel;
use crate::net::spans::Span;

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
            is held to a flange's, as a safe-side stand-in.",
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

pub fn of_span(context: &Context, span: &Span, is_longitudinal: bool, trace: &mut Trace) -> Option<Verdict> {
    let (Span { member, profile, net, yield_stress: R_eH, .. }, flanged) = (*span, span.profile.has_flange());
    let h_w = if flanged { net.height - net.flange_thickness } else { net.height };
    trace.worst([Limit::Web, Limit::Flange, Limit::FlangeBreadth, Limit::Inertia], Verdict::score, |limit, trace| {
        match limit {
            Limit::Web => {
                let (part, C) = match profile.form {
                    Form::Flat => ("flat bar", 22.0),
                    Form::Bulb => ("web of a bulb", 45.0),
                    _ => ("web", 75.0),
                };
                let t = net_thickness(part, h_w, (C, Basis::Text), R_eH, trace);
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
            Limit::FlangeBreadth if flanged => {
                let t_lost = context.shown_loss(member, 1.0, trace);
                step!(trace, Text, "8/2/3.1.2", b_f_min: "mm" = 0.25 * h_w + t_lost);
                Some(Verdict::at_least("a flange breadth", b_f_min, profile.flange_breadth, "mm").citing("8/2/3.1.2"))
            }
            Limit::Inertia => {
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

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let verdict = if let Member::Strake(strake) = member {
        let t = trace.worst(context.plate_panels(strake), |&t| t, |panel, trace| of_panel(context, panel, trace))?;
        context.thickness_verdict(member, "", t, context.thinnest(member)?, trace).citing("8/2/2.1")
    } else {
        trace.worst(&context.stiffeners(member), Verdict::score, |own, trace| {
            of_span(context, &own.span, own.in_hull_girder, trace)
        })?
    };
    Some(verdict.into())
}
