use scantling_hull::model::StrakeId;
use scantling_hull::profile::{Form, Profile};

use super::prelude::*;
use crate::csr_ot::plating::PlatePanel;
use crate::csr_ot::stiffening::Span;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "slenderness",
        topic: "slenderness",
        clause: "10/2.2.1",
        basis: Basis::Envelope,
        requires: "Each flat part of breadth `b` needs `t_net >= (b / C) sqrt(sig_yd / 235)`, so that it does not buckle before it \
            yields. `C` is 100 for the hull envelope, tank boundaries and the webs of primary members, and 125 for other \
            plating; 75 for the web of an angle or tee, 41 for a bulb, 22 for a flat bar, and 12 for a flange's outstand. A \
            flange is at least a quarter of its web's depth wide. A stiffener also needs the inertia `C l^2 A sig_yd / 235`.",
        method: "The worst of a member's parts is reported. Breadths are as built. A bulb counts with its whole height, and an \
            outstand runs from the middle of the web. An unstiffened bilge is left to its own formula.\n\n\
            The rules give no limit for plating with a free edge. In the hull girder it is held to a flange's, as a safe-side \
            stand-in; with `effective = false` it is not limited.",
        cure: "Thicken the part, or close up the stiffeners. A higher grade makes it worse.",
        ..RULE
    },
    judge,
};

pub fn net_thickness(part: &str, breadth: f64, coefficient: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    input!(trace, b: "mm" = breadth, "breadth of the {part}");
    lookup!(trace, Text, "Table 10.2.1", C: "" = coefficient, "for the {part}");
    step!(trace, Cross, "10/2.2.1", t_net: "mm" = b / C * sqrt(sig_yd / 235.0));
    t_net
}

pub fn outstand(profile: &Profile) -> f64 {
    if profile.form == Form::Tee {
        profile.flange_breadth / 2.0
    } else {
        profile.flange_breadth - profile.web_thickness / 2.0
    }
}

fn of_panel(context: &Context, panel: PlatePanel, trace: &mut Trace) -> Option<f64> {
    let (strip, own) = (panel.strip, &context.section[panel.strip.panel]);
    let is_tank = || strip.sides.iter().flatten().any(|&tank| context.compartment(tank).content.is_liquid());
    let (part, breadth, C) = match own.role {
        _ if context.layout.is_unstiffened_bilge(strip.bay) => return None,
        _ if panel.bay.has_free_edge() && !panel.is_transversely_stiffened() => {
            if !own.effective {
                return None;
            }
            trace.relies_on(Basis::Envelope);
            ("free-edged plate", 1000.0 * panel.bay.breadth, 12.0)
        }
        _ if strip.is_envelope() || (own.tight && is_tank()) => {
            ("hull envelope or tank boundary", panel.sides().short, 100.0)
        }
        Role::Girder | Role::Stringer => ("primary member's web", panel.sides().short, 100.0),
        _ => ("plate panel", panel.sides().short, 125.0),
    };
    Some(net_thickness(part, breadth, C, context.yield_stress(strip.strake, trace), trace))
}

fn of_strake(context: &Context, strake: StrakeId, trace: &mut Trace) -> Option<Verdict> {
    let t_net =
        trace.worst(context.plate_panels(strake), |&t_net| t_net, |panel, trace| of_panel(context, panel, trace))?;
    Some(context.thickness_verdict(Member::Strake(strake), "", t_net, context.section[strake].thickness, trace))
}

/// 10/2.2.2
pub fn required_inertia(span: &Span, in_hull_girder: bool, trace: &mut Trace) -> f64 {
    lookup!(trace, Text, "10/2.2.2", C: "" = if in_hull_girder { 1.43 } else { 0.72 }, "{} hull girder stress", if in_hull_girder { "under" } else { "clear of" });
    input!(trace, l: "m" = span.length, "length between supports");
    input!(trace, A: "cm2" = span.net.on_plate(0.8 * span.spacing, span.plate_thickness).area, "net area, with plating 0.8 of the spacing wide");
    input!(trace, sig_yd: "N/mm2" = span.plate_yield_stress, "yield stress of the plating");
    step!(trace, Cross, "10/2.2.2", I_req: "cm4" = C * pow(l, 2.0) * A * sig_yd / 235.0);
    I_req
}

#[derive(Clone, Copy)]
enum Part {
    Web,
    Flange,
    FlangeBreadth,
    Inertia,
}

pub fn of_span(context: &Context, span: &Span, in_hull_girder: bool, trace: &mut Trace) -> Option<Verdict> {
    let (profile, sig_yd) = (&span.profile, span.yield_stress);
    trace.worst([Part::Web, Part::Flange, Part::FlangeBreadth, Part::Inertia], Verdict::score, |part, trace| match part
    {
        Part::Web => {
            let (part, C) = match profile.form {
                Form::Flat => ("flat bar", 22.0),
                Form::Bulb => ("web of a bulb", 41.0),
                _ => ("web", 75.0),
            };
            let t_net = net_thickness(part, profile.web_height, C, sig_yd, trace);
            Some(context.thickness_verdict(span.member, "a web", t_net, profile.web_thickness, trace))
        }
        Part::Flange if profile.has_flange() => {
            let t_net = net_thickness("flange's outstand", outstand(profile), 12.0, sig_yd, trace);
            Some(context.thickness_verdict(span.member, "a flange", t_net, profile.flange_thickness, trace))
        }
        Part::FlangeBreadth if profile.has_flange() => {
            let d_w = profile.web_height;
            step!(trace, Text, "Table 10.2.1", b_f_min: "mm" = 0.25 * d_w);
            Some(Verdict::at_least("a flange breadth", b_f_min, profile.flange_breadth, "mm"))
        }
        Part::Inertia => {
            let required = required_inertia(span, in_hull_girder, trace);
            context.shown_loss(span.member, 1.0, trace);
            let inertia =
                span.net.on_plate(0.8 * span.spacing, span.plate_thickness).inertia * pow(span.sin_phi_w(), 2.0);
            input!(trace, I_net: "cm4" = inertia, "net inertia, with the same plating");
            Some(Verdict::at_least("a net inertia", required, I_net, "cm4").citing("10/2.2.2"))
        }
        _ => None,
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let verdict = match member {
        Member::Strake(strake) => of_strake(context, strake, trace),
        _ => trace.worst(&context.stiffeners(member), Verdict::score, |stiffener, trace| {
            of_span(context, &stiffener.span, stiffener.in_hull_girder, trace)
        }),
    };
    verdict.map(Outcome::from)
}
