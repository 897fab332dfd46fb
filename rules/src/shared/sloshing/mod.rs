//! Which sloshing pressure reaches which member, and the checks that it makes on them.

pub mod tank;

use scantling_hull::layout::{Strip, TankId};
use scantling_hull::model::{CompartmentId, Duty, Host, PartId, Primary, PrimaryKind};
use scantling_hull::profile::Profile;
use scantling_hull::schema::Role;

use crate::check::{Basis, Gap, LoadCase, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::Net;
use crate::net::arrangement::{distance_to_bulkhead, extent_of};
use crate::net::panels::{Framing, Sides};
use crate::net::spans::Span;
use crate::net::still_water::Pair;
use crate::stand_in::sure_first;
use crate::trace::{Source, Trace, input, step};
use tank::Sloshing;

/// An edition's sloshing pressures, and what it asks of the structure under them.
pub trait SloshingRules {
    const REFLECTED: Source;
    /// The permissible share of the yield stress in a tripping bracket, and where its bending and its shear are stated.
    const TRIPPING_BRACKET: (f64, [Source; 2]);

    /// Of a compartment that has the shape of `tank`.
    fn pressures(&self, tank: TankId, compartment: CompartmentId, trace: &mut Trace) -> Result<Sloshing, Gap>;

    /// Where along the ship the section is checked.
    fn places(&self) -> Vec<f64>;

    /// The seagoing still water moments at the place of this index.
    fn still_water(&self, place: usize, trace: &mut Trace) -> Pair;

    fn bending_stress_at(&self, M_sw: f64, z: f64, trace: &mut Trace) -> f64;

    /// Net. `girder` is how the plate takes part in the hull girder, and its stress.
    fn sloshed_plate(&self, sides: Sides, P: f64, girder: (Framing, f64), sig_yd: f64, trace: &mut Trace) -> f64;

    fn sloshed_stiffener(&self, span: &Span, P: f64, stiffening: Stiffening, trace: &mut Trace) -> Verdict;
}

#[derive(Clone, Copy)]
pub enum Stiffening {
    /// With the hull girder stress.
    Longitudinal(f64),
    /// A frame on plating of the hull girder.
    AcrossHullGirder,
    Other,
}

/// Which motions of the liquid reach a member.
#[derive(Clone, Copy, Default)]
struct Reached {
    lengthwise: bool,
    crosswise: bool,
    /// m from the bulkhead, for a web that the wave is reflected onto.
    reflected: Option<f64>,
}

fn pressure(slosh: Sloshing, reached: Reached, source: Source, trace: &mut Trace) -> (f64, LoadCase) {
    trace.heading(|| "Sloshing pressure".into());
    let reflected = reached.reflected.filter(|&d| d <= 0.25 * slosh.l_slh).map(|d| {
        let (P_slh_lng, l_slh) = (slosh.P_lng, slosh.l_slh);
        step!(trace, [source], P_slh_wf: "kN/m2" = P_slh_lng * pow(1.0 - d / l_slh, 2.0));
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

/// Each liquid-filled side of a strip at each place, with what reaches it there.
fn exposures(
    net: &Net,
    rules: &impl SloshingRules,
    places: &[f64],
    strip: &Strip,
) -> Result<Vec<(usize, TankId, usize, Reached)>, Gap> {
    let (panel, mut found) = (&net.section[strip.panel], Vec::new());
    let counts = panel.tight || matches!(panel.role, Role::Girder | Role::Stringer | Role::Bulkhead);
    for (side, tank) in (0..2)
        .filter_map(|side| Some((side, strip.sides[side]?)))
        .filter(|&(_, tank)| counts && net.compartment(tank).content.is_liquid())
    {
        let (shape, slosh) =
            (&net.layout[tank], rules.pressures(tank, net.layout[tank].compartment, &mut Trace::default())?);
        let near_a_side = strip
            .ends
            .iter()
            .any(|end| min(end.y - shape.bounds.min.y, shape.bounds.max.y - end.y) <= 0.25 * slosh.b_slh);
        let crosswise = panel.role != Role::InnerBottom && (abs(strip.normal().y) > 0.5 || near_a_side);
        for (place, &x) in places.iter().enumerate() {
            let reach = min(panel.web_frame_spacing.unwrap_or(f64::INFINITY), 0.25 * slosh.l_slh);
            let near_an_end = slosh.P_lng > 0.0 && distance_to_bulkhead(extent_of(net.compartment(tank))?, x) < reach;
            found.push((
                side,
                tank,
                place,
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
    (net, rules): (&Net, &impl SloshingRules),
    member: Member,
    sides: Sides,
    P: f64,
    girder: (Framing, f64),
    trace: &mut Trace,
) -> Option<Verdict> {
    let scantling = net.section.scantling(member.item(net.section)?);
    let (sig_yd, quantity) =
        (scantling.material.yield_stress, if scantling.size.profile().is_some() { "a web" } else { "" });
    let t_net = rules.sloshed_plate(sides, P, girder, sig_yd, trace);
    Some(net.thickness_verdict(member, quantity, t_net, net.thinnest(member)?, trace))
}

fn on_section<Rules: SloshingRules>(
    net: &Net,
    rules: &Rules,
    member: Member,
    trace: &mut Trace,
) -> Result<Option<Verdict>, Gap> {
    let (stiffeners, places, mut cases) = (net.stiffeners(member), rules.places(), Vec::new());
    let strips: Vec<_> = match member {
        Member::Strake(strake) => net
            .strips(strake)
            .filter(|strip| !net.layout.is_unstiffened_bilge(strip.bay))
            .map(|strip| (strip, None))
            .collect(),
        _ => stiffeners.iter().map(|stiffener| (stiffener.strip, Some(stiffener))).collect(),
    };
    for (strip, stiffener) in strips {
        cases.extend(exposures(net, rules, &places, strip)?.into_iter().map(|exposure| (strip, stiffener, exposure)));
    }
    Ok(trace.worst(cases, Verdict::score, |(strip, own, (side, tank, place, reached)), trace| {
        let slosh = rules.pressures(tank, net.layout[tank].compartment, trace).ok()?;
        let ((P, case), moments) = (pressure(slosh, reached, Rules::REFLECTED, trace), rules.still_water(place, trace));
        trace.heading(|| "With the still water moment".into());
        let verdict = match own {
            None => {
                let panel = net.plate_panel(strip);
                let framing = if net.section[strip.panel].corrugated { Framing::Other } else { net.framing(&panel) };
                plate(
                    (net, rules),
                    member,
                    panel.sides(),
                    P,
                    (framing, rules.bending_stress_at(moments.larger(), panel.load_point().z, trace)),
                    trace,
                )?
            }
            Some(own) => {
                let (z, on_own_side) = (own.middle.z, side == own.side);
                let stiffening = if own.in_hull_girder {
                    let M_sw = moments.of(on_own_side == (z >= net.girder.centroid.z));
                    Stiffening::Longitudinal(rules.bending_stress_at(M_sw, z, trace))
                } else if net.section[strip.panel].effective {
                    Stiffening::AcrossHullGirder
                } else {
                    Stiffening::Other
                };
                rules.sloshed_stiffener(&own.span, P, stiffening, trace)
            }
        };
        Some(verdict.under(LoadCase { x: (places.len() > 1).then_some(places[place]), ..case }))
    }))
}

/// The liquids that reach a part, and how.
fn liquids(net: &Net, duty: Duty) -> (Vec<(TankId, CompartmentId)>, Reached) {
    let section = net.section;
    let (liquids, reached) = match (duty.bulkhead(), duty.host()) {
        (Some(bulkhead), _) => {
            (section[bulkhead].sides.to_vec(), Reached { lengthwise: true, crosswise: true, reflected: None })
        }
        (_, Some(Host::Primary(id))) => {
            let own = &section[id];
            let is_first = |other: &Primary| {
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
            (own.space.map(|tank| (tank, net.layout[tank].compartment)).into_iter().collect(), reached)
        }
        _ => (Vec::new(), Reached::default()),
    };
    (liquids.into_iter().filter(|&(_, id)| net.ship[id].content.is_liquid()).collect(), reached)
}

/// A cantilever from the plating, which carries its share of the web.
fn tripping_bracket(
    net: &Net,
    id: PartId,
    P: f64,
    (C, sources): (f64, [Source; 2]),
    trace: &mut Trace,
) -> Option<Verdict> {
    let (part, member) = (&net.section[id], Member::Part(id));
    let Duty::TrippingBrackets { host: Host::Primary(primary), spacing: s_trip, base, .. } = part.duty else {
        return None;
    };
    let (web, sig_yd) = (net.host_web(Host::Primary(primary))?, part.material.yield_stress);
    let l_trip = web.depth / 1000.0;
    let net = Profile::flat(base, part.size.thickness()).shape(net.shown_loss(member, 1.0, trace));
    step!(trace, [sources[0]], Z_req: "cm3" = 1000.0 * P * s_trip * pow(l_trip, 2.0) / (2.0 * C * sig_yd));
    step!(trace, [sources[1]], A_req: "cm2" = 10.0 * P * s_trip * l_trip / (C * sig_yd / sqrt(3.0)));
    let bending = Verdict::at_least(
        "a net modulus at its `base`",
        Z_req,
        net.on_plate(1000.0 * l_trip / 3.0, web.net_thickness).least_modulus(),
        "cm3",
    );
    let shear = Verdict::at_least("a net shear area at its `base`", A_req, net.area / 100.0, "cm2");
    Some(if shear.utilisation > bending.utilisation { shear } else { bending })
}

fn on_part<Rules: SloshingRules>(
    net: &Net,
    rules: &Rules,
    id: PartId,
    trace: &mut Trace,
) -> Result<Option<Verdict>, Gap> {
    let (member, (liquids, reached)) = (Member::Part(id), liquids(net, net.section[id].duty));
    let mut panels: Vec<Sides> = net
        .bulkhead_panels(id)
        .transpose()?
        .into_iter()
        .flat_map(|found| found.panels)
        .map(|(sides, _)| sides)
        .collect();
    panels.extend(
        net.web(member).map(|web| {
            Sides::of(net.web_panel_breadth(Host::Primary(web.id), web.built.web_height) / 1000.0, web.length)
        }),
    );
    let spans = net.spans_of(member);
    let is_on_a_web = net.section[id].duty.host().is_some();
    for &(tank, compartment) in &liquids {
        rules.pressures(tank, compartment, &mut Trace::default())?;
    }
    let under = |&(tank, compartment): &(TankId, CompartmentId), reached: Reached, trace: &mut Trace| {
        let slosh = trace.in_background(|trace| rules.pressures(tank, compartment, trace)).ok()?;
        let (P, case) = pressure(slosh, reached, Rules::REFLECTED, trace);
        if is_on_a_web && P > slosh.P_min {
            trace.relies_on(Basis::Envelope);
        }
        let plates = trace.worst(&panels, Verdict::score, |&sides, trace| {
            plate((net, rules), member, sides, P, (Framing::Other, 0.0), trace)
        });
        let stiffeners = || {
            trace.worst(&spans, Verdict::score, |span, trace| {
                Some(rules.sloshed_stiffener(span, P, Stiffening::Other, trace))
            })
        };
        plates
            .or_else(stiffeners)
            .or_else(|| tripping_bracket(net, id, P, Rules::TRIPPING_BRACKET, trace))
            .map(|verdict| verdict.under(case))
    };
    Ok(sure_first(trace, |stand_ins, trace| {
        let reached = if stand_ins { reached } else { Reached::default() };
        trace.worst(&liquids, Verdict::score, |liquid, trace| under(liquid, reached, trace))
    }))
}

pub fn judge(net: &Net, rules: &impl SloshingRules, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let found = if let Member::Part(part) = member {
        on_part(net, rules, part, trace)
    } else {
        on_section(net, rules, member, trace)
    };
    Outcome::of(found)
}
