use scantling_hull::model::{Host, Item, PartId, StrakeId};
use scantling_hull::profile::Form;

use super::prelude::*;
use crate::net::fittings::{FlatPart, slender_quantity};
use crate::net::panels::PlatePanel;
use crate::net::spans::Span;
use crate::shared::proportions::outstand;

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
            outstand runs from the middle of the web. An unstiffened bilge is left to its own formula. The web of a \
            primary member counts with the spacing of its web stiffeners. An end bracket counts with its depth square to its free \
            edge, and a `C` of 70 with an edge stiffener, or 21 to 36 without. A tripping bracket whose edge is longer than 75 \
            thicknesses needs an edge stiffener.\n\n\
            The rules give no limit for plating with a free edge. In the hull girder it is held to a flange's, as a safe-side \
            stand-in; with `effective = false` it is not limited.",
        cure: "Thicken the part, or close up the stiffeners. A higher grade makes it worse.",
        ..RULE
    },
    judge,
};

const WEB_OF_PRIMARY: &str = "primary member's web";

fn net_thickness(part: &str, breadth: f64, coefficient: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    input!(trace, b: "mm" = breadth, "breadth of the {part}");
    lookup!(trace, Text, "Table 10.2.1", C: "" = coefficient, "for the {part}");
    step!(trace, Cross, "10/2.2.1", t_net: "mm" = b / C * sqrt(sig_yd / 235.0));
    t_net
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
        Role::Girder | Role::Stringer => (WEB_OF_PRIMARY, panel.sides().short, 100.0),
        _ => ("plate panel", panel.sides().short, 125.0),
    };
    Some(net_thickness(part, breadth, C, context.yield_stress(strip.strake, trace), trace))
}

fn of_strake(context: &Context, strake: StrakeId, trace: &mut Trace) -> Option<Verdict> {
    let t_net =
        trace.worst(context.plate_panels(strake), |&t_net| t_net, |panel, trace| of_panel(context, panel, trace))?;
    Some(context.thickness_verdict(Member::Strake(strake), "", t_net, context.thinnest(Member::Strake(strake))?, trace))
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

/// Without `span`, only its proportions are checked.
fn of_profile(context: &Context, member: Member, span: Option<(&Span, bool)>, trace: &mut Trace) -> Option<Verdict> {
    let (section, item) = (context.section, member.item(context.section)?);
    let (profile, sig_yd) = (&section.scantling(item).size.profile()?, section.scantling(item).material.yield_stress);
    let as_primary = match (item, context.web(member)) {
        (_, Some(web)) => Some(Host::Primary(web.id)),
        (Item::Group(group), _) if context.is_stiffened_platform(member) => Some(Host::Stiffeners(group)),
        _ => None,
    };
    trace.worst([Part::Web, Part::Flange, Part::FlangeBreadth, Part::Inertia], Verdict::score, |part, trace| match part
    {
        Part::Web => {
            let (part, C) = match profile.form {
                Form::Flat => ("flat bar", 22.0),
                Form::Bulb => ("web of a bulb", 41.0),
                _ => ("web", 75.0),
            };
            let (part, b, C) = as_primary.map_or((part, profile.web_height, C), |host| {
                (WEB_OF_PRIMARY, context.web_panel_breadth(host, profile.web_height), 100.0)
            });
            let t_net = net_thickness(part, b, C, sig_yd, trace);
            Some(context.thickness_verdict(member, "a web", t_net, profile.web_thickness, trace))
        }
        Part::Flange if profile.has_flange() => {
            let t_net = net_thickness("flange's outstand", outstand(profile), 12.0, sig_yd, trace);
            Some(match context.web(member) {
                Some(web) => context.face_plate_verdict(web.part, t_net, profile.flange_thickness, trace),
                None => context.thickness_verdict(member, "a flange", t_net, profile.flange_thickness, trace),
            })
        }
        Part::FlangeBreadth if profile.has_flange() && as_primary.is_none() => {
            let d_w = profile.web_height;
            step!(trace, Text, "Table 10.2.1", b_f_min: "mm" = 0.25 * d_w);
            Some(Verdict::at_least("a flange breadth", b_f_min, profile.flange_breadth, "mm"))
        }
        Part::Inertia => {
            let (span, in_hull_girder) = span?;
            let required = required_inertia(span, in_hull_girder, trace);
            context.shown_loss(member, 1.0, trace);
            let inertia =
                span.net.on_plate(0.8 * span.spacing, span.plate_thickness).inertia * pow(span.sin_phi_w(), 2.0);
            input!(trace, I_net: "cm4" = inertia, "net inertia, with the same plating");
            Some(Verdict::at_least("a net inertia", required, I_net, "cm4").citing("10/2.2.2"))
        }
        _ => None,
    })
}

/// The plate's net thickness, if it has a limit.
fn of_plate(context: &Context, id: PartId, trace: &mut Trace) -> Result<Option<f64>, Gap> {
    let sig_yd = context.section[id].material.yield_stress;
    Ok(context.flat_part(id)?.map(|flat| match flat {
        FlatPart::Web(b) => net_thickness(WEB_OF_PRIMARY, b, 100.0, sig_yd, trace),
        FlatPart::Bracket { throat, edge, edge_stiffened } => {
            let C = if edge_stiffened { 70.0 } else { 20.0 * (throat / edge).clamp(0.25, 1.0) + 16.0 };
            net_thickness("bracket, square to its free edge", throat, C, sig_yd, trace)
        }
        FlatPart::FreeEdge(length) => {
            input!(trace, l_edge: "mm" = length, "free edge, which has no stiffener");
            step!(trace, Cross, "10/2.4.2", t_net: "mm" = l_edge / 75.0);
            t_net
        }
        FlatPart::Bulkhead(b) => net_thickness("tank boundary", b, 100.0, sig_yd, trace),
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let spans: Vec<(Span, bool)> = match member {
        Member::Strake(strake) => return of_strake(context, strake, trace).map(Outcome::from),
        Member::Part(id) if context.section[id].size.profile().is_none() => {
            let quantity = slender_quantity(context.section[id].duty);
            return Outcome::of(of_plate(context, id, trace).map(|t_net| {
                Some(context.thickness_verdict(member, quantity, t_net?, context.thinnest(member)?, trace))
            }));
        }
        Member::Part(id) => match context.bulkhead_spans(id) {
            Some((_, _, spans)) => spans.into_iter().map(|(span, _)| (span, false)).collect(),
            None => return of_profile(context, member, None, trace).map(Outcome::from),
        },
        _ => context.stiffeners(member).iter().map(|stiffener| (stiffener.span, stiffener.in_hull_girder)).collect(),
    };
    trace
        .worst(&spans, Verdict::score, |(span, in_hull_girder), trace| {
            of_profile(context, member, Some((span, *in_hull_girder)), trace)
        })
        .map(Outcome::from)
}
