use scantling_hull::model::{Host, PrimaryKind};
use scantling_hull::profile::{Form, Profile};

use super::minimum_thickness::OTHER_PRIMARY;
use super::prelude::*;
use super::{primary_modulus, primary_shear};
use crate::csr_ot::primary::WebRules;
use crate::csr_ot::primary::loads::PrimaryLoad;
use crate::mechanics::beam::equivalent_inertia;
use crate::net::arrangement::Arrangement;
use crate::net::webs::{Reach, Web};
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-depth",
        topic: "its depth",
        clause: "8/2.6.1.7",
        basis: Basis::Envelope,
        requires: "To be stiff enough, a web is at least a share of the bending span deep. For a deck transverse that is 0.10 beside a \
            centreline bulkhead, 0.20 in a wing tank, and 0.13 in a centre tank but at least 90% of the wing's depth. For a \
            vertical web it is 0.14 on a centreline bulkhead, else 0.09. For a stringer it is 0.20, and 0.28 in a wing tank, \
            whose depth a centre tank's also needs. Any web is 2.5 times as deep as its open slots.",
        method: "A shallower web passes if it is as stiff as a notional member of the required depth (CI-T5). That has the thinnest web \
            that minimum thickness, slenderness and shear allow, the attached plating of mid span, and a flange that just gives \
            the modulus needed in mild steel. Its plating is the real one, which is on the safe side. A uniform member is \
            compared by inertia; one with segments, by its deflection with fixed ends under a uniform load.",
        cure: "Deepen the web, or enlarge the flange until the member is stiff enough.",
        ..RULE
    },
    judge,
};

fn share_of_span(context: &Context, web: &Web) -> Option<f64> {
    let (centreline, centre) =
        (matches!(context.loads.arrangement, Arrangement::CentrelineBulkhead(_)), context.is_in_centre_tank(web));
    let pick = |beside_one: f64, in_wing: f64, in_centre: f64| {
        if centreline {
            beside_one
        } else if centre {
            in_centre
        } else {
            in_wing
        }
    };
    match web.primary.kind {
        PrimaryKind::DeckTransverse { .. } => Some(pick(0.10, 0.20, 0.13)),
        PrimaryKind::VerticalWeb => Some(pick(0.14, 0.09, 0.09)),
        PrimaryKind::Stringer { .. } => Some(pick(0.20, 0.28, 0.20)),
        _ => None,
    }
}

fn required_depth(context: &Context, web: &Web, trace: &mut Trace) -> Option<f64> {
    lookup!(trace, Text, "8/2.6", c: "" = share_of_span(context, web)?, "least depth over the span");
    input!(trace, l_bdg: "m" = context.counted_bending_span(web), "bending span");
    let alike = |other: &&scantling_hull::model::Primary| {
        other.tank != web.primary.tank
            && std::mem::discriminant(&other.kind) == std::mem::discriminant(&web.primary.kind)
            && context.is_in_centre_tank(web)
    };
    let wings =
        context.section.primaries.iter().filter(alike).filter_map(|other| context.web(Member::Part(other.part)));
    let from_wing = wings.filter_map(|wing| match wing.primary.kind {
        PrimaryKind::DeckTransverse { .. } => Some(0.9 * wing.built.web_height),
        PrimaryKind::Stringer { .. } => {
            Some(1000.0 * share_of_span(context, &wing)? * context.counted_bending_span(&wing))
        }
        _ => None,
    });
    input!(trace, d_wing: "mm" = from_wing.fold(0.0, max), "depth that the wing tank's member asks of a centre tank's");
    step!(trace, Text, "8/2.6", d_req: "mm" = max(1000.0 * c * l_bdg, d_wing));
    Some(d_req)
}

/// cm4, of the notional member of CI-T5.
fn notional_inertia(
    context: &Context,
    web: &Web,
    loads: &[PrimaryLoad],
    [d_req, b_eff]: [f64; 2],
    trace: &mut Trace,
) -> Result<f64, Gap> {
    let quiet = &mut Trace::default();
    let (mut modulus, mut area) = (0.0, 0.0);
    for share in [0.0, 1.0] {
        modulus =
            max(modulus, primary_modulus::required(context, web, share, true, quiet)?.map_or(0.0, |found| found.0));
        area = max(area, primary_shear::required(context, web, loads, share, 0.0, quiet).map_or(0.0, |found| found.0));
    }
    trace.relies_on_all_of(quiet);
    trace.heading(|| "Notional member".into());
    input!(trace, Z_req: "cm3" = modulus, "modulus needed in mild steel");
    let (A_req, s_w, sig_yd, t_half) = (
        area,
        context.web_panel_breadth(Host::Primary(web.id), d_req),
        web.sig_yd,
        context.loss(Member::Part(web.part), 1.0) - web.loss[0],
    );
    let t_min = OTHER_PRIMARY.net_thickness(context.L2(), quiet);
    step!(trace, Text, "CI-T5", t_w: "mm" = max(max(t_min, s_w / 100.0 * sqrt(sig_yd / 235.0)) + t_half, 100.0 * A_req / d_req));
    // The flange is thin and wide, since only its area is set.
    let beam = |flange: f64| {
        Profile::flanged(Form::Tee, [d_req, t_w], [flange * 100.0, 1.0]).shape(0.0).on_plate(1000.0 * b_eff, web.t_p)
    };
    let (_, flange) = (0..50).fold((0.0, 1e4), |(low, high): (f64, f64), _| {
        let middle = low.midpoint(high);
        if beam(middle).modulus_at_flange < Z_req { (middle, high) } else { (low, middle) }
    });
    lookup!(trace, Text, "CI-T5", I_req: "cm4" = beam(flange).inertia, "its inertia, with a flange of {flange:.1} cm2");
    Ok(I_req)
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context.web(member).filter(|web| web.part == web.primary.part)?;
    let span = web.bending_span(context.section);
    let profiles: Vec<_> = context
        .profiles_of(web.id)
        .flat_map(|own| context.stretches_of(&own, span).into_iter().map(move |stretch| (own, stretch)))
        .collect();
    input!(trace, d: "mm" = profiles.iter().map(|(own, _)| own.built.web_height).reduce(min)?, "least depth of the web");
    let slots =
        Some(Verdict::at_least("a web depth", 2.5 * web.primary.slots, d, "mm")).filter(|_| web.primary.slots > 0.0);
    let Some(d_req) = required_depth(context, &web, trace).filter(|_| slots.is_none_or(|slots| slots.passes())) else {
        return slots.map(Outcome::from);
    };
    let depth = Verdict::at_least("a web depth", d_req, d, "mm");
    if depth.passes() {
        return Some(depth.into());
    }
    let b_eff = web.mid_breadth(context.counted_bending_span(&web), trace);
    let inertias: Vec<_> = profiles.iter().map(|(own, stretch)| (stretch, own.beam(b_eff).inertia)).collect();
    let at = |share: f64| {
        let gap = |stretch: &Reach| max(stretch.from - span.at(share), span.at(share) - stretch.to);
        inertias.iter().min_by(|a, b| gap(a.0).total_cmp(&gap(b.0))).map_or(f64::NAN, |found| found.1)
    };
    let (inertia, meaning) = match inertias[..] {
        [(_, inertia)] => (inertia, "the member's inertia"),
        _ => (equivalent_inertia(at), "inertia of a uniform member that deflects as far"),
    };
    let loads =
        primary_modulus::required(context, &web, 0.0, true, &mut Trace::default()).and(context.primary_loads(&web));
    Outcome::of(loads.map(|loads| {
        sure_first(trace, |stand_ins, trace| {
            let I_req = notional_inertia(context, &Web { stand_ins, ..web }, &loads, [d_req, b_eff], trace).ok()?;
            lookup!(trace, Text, "CI-T5", I_net50: "cm4" = inertia, "{meaning}");
            Some(Verdict::at_least("too shallow a web, and an inertia", I_req, I_net50, "cm4").citing("CI-T5"))
        })
    }))
}
