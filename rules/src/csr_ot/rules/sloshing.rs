use scantling_hull::layout::{Strip, TankId};
use scantling_hull::model::{Duty, Host, PartId, PrimaryKind};
use scantling_hull::profile::Profile;
use scantling_hull::schema::Ends;

use super::prelude::*;
use super::web_stiffener_inertia::web_stiffener_spans;
use crate::csr_ot::loads::Station;
use crate::csr_ot::loads::sets::Criteria::AC1;
use crate::csr_ot::loads::sloshing::Sloshing;
use crate::csr_ot::loads::tank::Liquid;
use crate::csr_ot::plating::{self};
use crate::csr_ot::stiffening::SpanRules;
use crate::csr_ot::stiffening::{self};
use crate::net::arrangement::{distance_to_bulkhead, extent_of};
use crate::net::panels::{Framing, Sides};
use crate::net::spans::Span;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "sloshing",
        topic: "sloshing",
        clause: "8/6.2",
        basis: Basis::Envelope,
        requires: "Tank boundaries, their stiffeners, and the webs, web stiffeners and tripping brackets of primary members must carry the \
            pressure of liquid moving in a part-filled tank. The usual plate and stiffener formulas apply, with the static \
            coefficients and the seagoing still water moment.",
        method: "Lengthwise sloshing loads transverse bulkheads and their stringers, and the sides and deck up to the first web frame. \
            Crosswise sloshing loads upright boundaries, stringers and beams, and the rest within a quarter of the tank's breadth of them. All else \
            gets the least pressure, as does a `cellular` tank. Every filling from 5% to 95% is tried, with a heavy cargo up to \
            its own limit (CI-T2). Web frames and wash bulkheads shorten the sloshing length only when their openings are \
            stated; nothing narrows the breadth.\n\n\
            A transverse web gets the pressure reflected from the bulkhead, unless another is described as `next_to_bulkhead`. \
            How pressure falls off across a web is not available, so its peak is used all over, as a safe-side stand-in; what \
            fails under the least pressure is still an error. Wash bulkheads themselves cannot be described, and open \
            plating with the role `other` is not checked.",
        cure: "Thicken the plate or use a larger profile; give a tripping bracket a wider `base`. Stating \
            `web_openings` or `wash_bulkheads` may lower the pressure.",
        ..RULE
    },
    judge,
};

/// Which motions of the liquid reach a member.
#[derive(Clone, Copy, Default)]
struct Reached {
    lengthwise: bool,
    crosswise: bool,
    /// m from the bulkhead, for a web that the wave is reflected onto.
    reflected: Option<f64>,
}

fn pressure(slosh: Sloshing, reached: Reached, trace: &mut Trace) -> (f64, LoadCase) {
    trace.heading(|| "Sloshing pressure".into());
    let reflected = reached.reflected.filter(|&d| d <= 0.25 * slosh.l_slh).map(|d| {
        let (P_slh_lng, l_slh) = (slosh.P_lng, slosh.l_slh);
        step!(trace, Cross, "7/4.2.2.5", P_slh_wf: "kN/m2" = P_slh_lng * pow(1.0 - d / l_slh, 2.0));
        (P_slh_wf, "reflected sloshing")
    });
    let others = [
        reached.lengthwise.then_some((slosh.P_lng, "lengthwise sloshing")),
        reached.crosswise.then_some((slosh.P_t, "crosswise sloshing")),
        reflected,
    ];
    let (greatest, load) = others
        .into_iter()
        .flatten()
        .fold((slosh.P_min, "least sloshing pressure"), |a, b| if b.0 > a.0 { b } else { a });
    input!(trace, P_slh: "kN/m2" = greatest, "{load}");
    (P_slh, LoadCase::named(load))
}

/// Each liquid-filled side of a strip at each station, with what reaches it there.
fn exposures<'a>(context: &Context<'a>, strip: &Strip) -> Result<Vec<(usize, TankId, &'a Station, Reached)>, Gap> {
    let (panel, mut found) = (&context.section[strip.panel], Vec::new());
    let counts = panel.tight || matches!(panel.role, Role::Girder | Role::Stringer | Role::Bulkhead);
    for (side, tank) in (0..2)
        .filter_map(|side| Some((side, strip.sides[side]?)))
        .filter(|&(_, tank)| counts && context.compartment(tank).content.is_liquid())
    {
        let (shape, slosh) = (&context.layout[tank], context.sloshing(tank, &mut Trace::default())?);
        let near_a_side = strip
            .ends
            .iter()
            .any(|end| min(end.y - shape.bounds.min.y, shape.bounds.max.y - end.y) <= 0.25 * slosh.b_slh);
        let crosswise = panel.role != Role::InnerBottom && (abs(strip.normal().y) > 0.5 || near_a_side);
        for station in &context.loads.stations {
            let reach = min(panel.web_frame_spacing.unwrap_or(f64::INFINITY), 0.25 * slosh.l_slh);
            let near_an_end =
                slosh.P_lng > 0.0 && distance_to_bulkhead(extent_of(context.compartment(tank))?, station.x) < reach;
            found.push((
                side,
                tank,
                station,
                Reached {
                    lengthwise: near_an_end && panel.tight && panel.role != Role::InnerBottom,
                    crosswise,
                    reflected: None,
                },
            ));
        }
    }
    Ok(found)
}

fn plate(
    context: &Context,
    member: Member,
    sides: Sides,
    P: f64,
    (framing, sig_hg): (Framing, f64),
    trace: &mut Trace,
) -> Option<Verdict> {
    let scantling = context.section.scantling(member.item(context.section)?);
    let (sig_yd, quantity) =
        (scantling.material.yield_stress, if scantling.size.profile().is_some() { "a web" } else { "" });
    let t_net = plating::net_thickness(
        sides,
        P,
        plating::permissible_share(framing, AC1, sig_hg, sig_yd, trace),
        sig_yd,
        trace,
    );
    Some(context.thickness_verdict(member, quantity, t_net, context.thinnest(member)?, trace))
}

fn stiffener(context: &Context, span: &Span, P: f64, C_s: f64, trace: &mut Trace) -> Verdict {
    lookup!(trace, Text, "8/6.2.4", f_bdg: "" = if span.cantilever { 2.0 } else if span.ends.value == Ends::Fixed { 12.0 } else { 8.0 }, "12 with both ends fixed, else 8");
    trace.relies_on(Basis::Unconfirmed);
    let Z_req = span.modulus_for(P, f_bdg, C_s, span.counted_yield_stress(trace), trace);
    Verdict::at_least("a net modulus", Z_req, span.offered_modulus(context, trace), "cm3")
}

fn on_section(context: &Context, member: Member, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let (stiffeners, mut cases) = (context.stiffeners(member), Vec::new());
    let strips: Vec<_> = match member {
        Member::Strake(strake) => context
            .strips(strake)
            .filter(|strip| !context.layout.is_unstiffened_bilge(strip.bay))
            .map(|strip| (strip, None))
            .collect(),
        _ => stiffeners.iter().map(|stiffener| (stiffener.strip, Some(stiffener))).collect(),
    };
    for (strip, stiffener) in strips {
        cases.extend(exposures(context, strip)?.into_iter().map(|exposure| (strip, stiffener, exposure)));
    }
    Ok(trace.worst(cases, Verdict::score, |(strip, own, (side, tank, station, reached)), trace| {
        let ((P, case), moments) =
            (pressure(context.sloshing(tank, trace).ok()?, reached, trace), context.moments(station, trace).sea);
        trace.heading(|| "With the still water moment".into());
        let verdict = match own {
            None => {
                let panel = context.plate_panel(strip);
                let framing =
                    if context.section[strip.panel].corrugated { Framing::Other } else { context.framing(&panel) };
                plate(
                    context,
                    member,
                    panel.sides(),
                    P,
                    (framing, context.vertical_stress(moments.larger(), panel.load_point().z, trace)),
                    trace,
                )?
            }
            Some(own) => {
                let (z, on_own_side) = (own.middle.z, side == own.side);
                let sig_hg = own.in_hull_girder.then(|| {
                    context.vertical_stress(moments.of(on_own_side == (z >= context.girder.centroid.z)), z, trace)
                });
                let C_s = stiffening::permissible_share(AC1, sig_hg, own.span.counted_yield_stress(trace), trace);
                stiffener(
                    context,
                    &own.span,
                    P,
                    if own.ends.is_some() && context.section[strip.panel].effective { 0.7 } else { C_s },
                    trace,
                )
            }
        };
        Some(verdict.under(LoadCase { x: station.label("").x, ..case }))
    }))
}

/// The liquids that reach a part, and how.
fn liquids<'a>(context: &Context<'a>, duty: Duty) -> (Vec<Liquid<'a>>, Reached) {
    let section = context.section;
    let (liquids, reached) = match (duty.bulkhead(), duty.host()) {
        (Some(bulkhead), _) => {
            let liquids = section[bulkhead]
                .sides
                .map(|(tank, compartment)| Liquid { compartment: &context.ship[compartment], ..context.liquid(tank) });
            (liquids.to_vec(), Reached { lengthwise: true, crosswise: true, reflected: None })
        }
        (_, Some(Host::Primary(id))) => {
            let own = &section[id];
            let is_first = |other: &scantling_hull::model::Primary| {
                other.next_to_bulkhead
                    && other.tank == own.tank
                    && std::mem::discriminant(&other.kind) == std::mem::discriminant(&own.kind)
            };
            let reached = match own.kind {
                PrimaryKind::Stringer { .. } => Reached { lengthwise: true, crosswise: true, reflected: None },
                _ => Reached {
                    reflected: (own.next_to_bulkhead || !section.primaries.iter().any(is_first)).then_some(own.spacing),
                    crosswise: matches!(own.kind, PrimaryKind::Beam { .. }),
                    ..Reached::default()
                },
            };
            (own.space.map(|tank| context.liquid(tank)).into_iter().collect(), reached)
        }
        _ => (Vec::new(), Reached::default()),
    };
    (liquids.into_iter().filter(|liquid| liquid.compartment.content.is_liquid()).collect(), reached)
}

/// 8/6.2.5: a cantilever from the plating, which carries its share of the web.
fn tripping_bracket(context: &Context, id: PartId, P: f64, trace: &mut Trace) -> Option<Verdict> {
    let (part, member) = (&context.section[id], Member::Part(id));
    let Duty::TrippingBrackets { host: Host::Primary(primary), spacing: s_trip, base, .. } = part.duty else {
        return None;
    };
    let (web, sig_yd) = (context.host_web(Host::Primary(primary))?, part.material.yield_stress);
    let l_trip = web.depth / 1000.0;
    let net = Profile::flat(base, part.size.thickness()).shape(context.shown_loss(member, 1.0, trace));
    step!(trace, Unconfirmed, "8/6.2.5.4", Z_req: "cm3" = 1000.0 * P * s_trip * pow(l_trip, 2.0) / (2.0 * 0.75 * sig_yd));
    step!(trace, Unconfirmed, "8/6.2.5.5", A_req: "cm2" = 10.0 * P * s_trip * l_trip / (0.75 * sig_yd / sqrt(3.0)));
    let bending = Verdict::at_least(
        "a net modulus at its `base`",
        Z_req,
        net.on_plate(1000.0 * l_trip / 3.0, web.net_thickness).least_modulus(),
        "cm3",
    );
    let shear = Verdict::at_least("a net shear area at its `base`", A_req, net.area / 100.0, "cm2");
    Some(if shear.utilisation > bending.utilisation { shear } else { bending })
}

fn on_part(context: &Context, id: PartId, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let (member, (liquids, reached)) = (Member::Part(id), liquids(context, context.section[id].duty));
    let mut panels: Vec<Sides> = context
        .bulkhead_panels(id)
        .transpose()?
        .into_iter()
        .flat_map(|found| found.panels)
        .map(|(sides, _)| sides)
        .collect();
    panels.extend(context.web(member).map(|web| {
        Sides::of(context.web_panel_breadth(Host::Primary(web.id), web.built.web_height) / 1000.0, web.length)
    }));
    let mut spans: Vec<Span> =
        context.bulkhead_spans(id).into_iter().flat_map(|found| found.2).map(|(span, _)| span).collect();
    spans.extend(web_stiffener_spans(context, id));
    let web_spacing = context.section.web_frame_spacing.unwrap_or(f64::NAN);
    let is_on_a_web = context.section[id].duty.host().is_some();
    for liquid in liquids.iter().filter(|liquid| Sloshing::needs_extent(liquid.compartment)) {
        extent_of(liquid.compartment)?;
    }
    let under = |liquid: &Liquid, reached: Reached, trace: &mut Trace| {
        let slosh = trace.in_background(|trace| Sloshing::of(liquid, web_spacing, trace))?;
        let (P, case) = pressure(slosh, reached, trace);
        if is_on_a_web && P > slosh.P_min {
            trace.relies_on(Basis::Envelope);
        }
        let plates = trace.worst(&panels, Verdict::score, |&sides, trace| {
            plate(context, member, sides, P, (Framing::Other, 0.0), trace)
        });
        let stiffeners =
            || trace.worst(&spans, Verdict::score, |span, trace| Some(stiffener(context, span, P, 0.75, trace)));
        plates
            .or_else(stiffeners)
            .or_else(|| tripping_bracket(context, id, P, trace))
            .map(|verdict| verdict.under(case))
    };
    Ok(sure_first(trace, |stand_ins, trace| {
        let reached = if stand_ins { reached } else { Reached::default() };
        trace.worst(&liquids, Verdict::score, |liquid, trace| under(liquid, reached, trace))
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let found = if let Member::Part(part) = member {
        on_part(context, part, trace)
    } else {
        on_section(context, member, trace)
    };
    Outcome::of(found)
}
