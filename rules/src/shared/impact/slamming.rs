//! Slamming on the flat of bottom forward.

use scantling_hull::layout::{Side, Strip};
use scantling_hull::model::{Host, PrimaryKind};
use scantling_hull::schema::{self, Content, Role};

use super::{Blow, Impact, ImpactRules, Target};
use crate::check::{Basis, Cause, Gap, LoadCase, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::Net;
use crate::net::spans::Stiffener;
use crate::net::webs::Web;
use crate::stand_in::sure_first;
use crate::trace::{Source, Trace, step};

pub trait SlammingRules: ImpactRules {
    /// m above the baseline that the strengthened region reaches.
    const TOP: f64;
    /// The forward draught, as a share of the length, from which the bottom does not slam.
    const DEEP_ENOUGH: f64;
    /// The permissible share of a primary member's shear yield stress, and where its force and its area are stated.
    const PRIMARY: (f64, [Source; 2]);

    /// Where in the section's extent slamming is worst. `None` aft of the strengthened region.
    fn slamming_station(&self) -> Option<f64>;

    /// `z_ball` is the head of ballast that presses back.
    fn slamming_pressure(&self, x: f64, forward_draught: f64, z_ball: f64, trace: &mut Trace) -> f64;

    /// Why the pressure's formula does not hold at this forward draught, if it does not.
    fn beyond_the_formula(&self, forward_draught: f64) -> Option<&'static str>;
}

fn is_struck<Rules: SlammingRules>(net: &Net, strip: &Strip) -> bool {
    net.role(strip).is_shell() && strip.is_envelope() && min(strip.ends[0].z, strip.ends[1].z) < Rules::TOP
}

/// `None` where the ship sits too deep to slam.
fn pressure<Rules: SlammingRules>(
    net: &Net,
    rules: &Rules,
    x: f64,
    (inside, z): (Side, f64),
    trace: &mut Trace,
) -> Option<(f64, LoadCase)> {
    let ship = net.particulars;
    let head = inside
        .filter(|&tank| net.compartment(tank).content == Content::Ballast)
        .map_or(0.0, |tank| max(net.layout[tank].bounds.max.z - z, 0.0));
    let cases = net.ship.forward_draughts.into_iter().zip([(0.0, "tanks empty"), (head, "tanks full")]);
    trace.worst(
        cases,
        |found: &(f64, LoadCase)| found.0,
        |(draught, (z_ball, condition)), trace| {
            let P_slm = rules.slamming_pressure(
                x,
                draught.filter(|&draught| draught < Rules::DEEP_ENOUGH * ship.length)?,
                z_ball,
                trace,
            );
            Some((P_slm, LoadCase { condition, x: Some(x), ..LoadCase::named("slamming") }))
        },
    )
}

fn shear_area<Rules: SlammingRules>(net: &Net, rules: &Rules, web: &Web, P: f64, trace: &mut Trace) -> Option<Verdict> {
    let (C_t, [force, area]) = Rules::PRIMARY;
    let (patch, span, S, sig_yd) = (rules.patch_side(trace), web.shear_span(), web.primary.spacing, web.sig_yd);
    let (b_slm, l_slm) = (min(patch, S), min(patch, span.length()));
    step!(trace, [force], f: "" = 0.5 * b_slm / S);
    step!(trace, [(Basis::Envelope, force.1)], Q: "kN" = 0.5 * (pow(f, 3.0) - 2.0 * pow(f, 2.0) + 2.0) * P * l_slm * b_slm);
    step!(trace, [area], A_req: "cm2" = 10.0 * Q / (C_t * sig_yd / sqrt(3.0)));
    trace.worst(net.places_on(web, span), Verdict::score, |at, trace| {
        Some(Verdict::at_least("a net shear area", A_req, rules.web_area(web, at, trace), "cm2"))
    })
}

pub fn judge<Rules: SlammingRules>(net: &Net, rules: &Rules, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (ship, x, blow) = (net.ship, rules.slamming_station()?, Blow { net, rules, impact: Impact::Slamming });
    let (stiffeners, web) = (net.stiffeners(member), net.web(member));
    let mut targets: Vec<Target> = stiffeners
        .iter()
        .filter(|own| {
            is_struck::<Rules>(net, own.strip)
                && own.ends.unwrap_or([own.middle; 2]).iter().any(|end| end.z < Rules::TOP)
        })
        .map(Target::Stiffener)
        .collect();
    if let Member::Strake(strake) = member {
        targets.extend(
            net.strips(strake)
                .filter(|strip| is_struck::<Rules>(net, strip) && !net.layout.is_unstiffened_bilge(strip.bay))
                .map(Target::Plate),
        );
        let foot = net.strip_meeting(strake, |other| is_struck::<Rules>(net, other)).map(|strip| &net.layout[strip]);
        targets.extend(foot.filter(|strip| net.role(strip) == Role::Girder).map(Target::Edge));
    }
    targets.extend(
        web.as_ref()
            .filter(|web| match web.primary.kind {
                PrimaryKind::Beam { strip, .. } => is_struck::<Rules>(net, &net.layout[strip]),
                kind => matches!(kind, PrimaryKind::Floor),
            })
            .map(Target::Primary),
    );
    let is_bare_bilge =
        matches!(member, Member::Strake(strake) if net.strips(strake).any(|strip| is_struck::<Rules>(net, strip)));
    if targets.is_empty() && !is_bare_bilge {
        return None;
    }
    let lightest = ship.forward_draughts.into_iter().flatten().reduce(min);
    let Some(lightest) = lightest else {
        return Some(Gap::asking(&schema::SHIP, ship.origin, &ship.name, "forward_draught").into());
    };
    let slams = lightest < Rules::DEEP_ENOUGH * net.particulars.length;
    if let Some(reason) = rules.beyond_the_formula(lightest).filter(|_| slams) {
        return Some(Gap::new(Cause::MissingInput, reason).at(ship.span_of("forward_draught")).into());
    }
    if targets.is_empty() && slams {
        return Some(
            Gap::new(Cause::NoMethod, "the rules give no slamming formula for a bilge with no longitudinals").into(),
        );
    }
    let verdict = trace.worst(targets, Verdict::score, |target, trace| {
        let inside = match target {
            Target::Plate(strip) | Target::Edge(strip) | Target::Stiffener(&Stiffener { strip, .. }) => {
                (strip.sides[0].or(strip.sides[1]), min(max(strip.ends[0].z, strip.ends[1].z), Rules::TOP))
            }
            Target::Primary(web) => (web.primary.space, 0.0),
        };
        let (P, case) = pressure(net, rules, x, inside, trace)?;
        let verdict = match target {
            Target::Plate(strip) => Some(blow.on_plate(strip, P, trace)),
            Target::Edge(strip) => blow.on_edge(strip, trace),
            Target::Stiffener(own) => rules.struck_stiffener(Impact::Slamming, &own.span, P, trace),
            Target::Primary(web) => {
                let slender = |trace: &mut Trace| {
                    blow.on_web(member, net.web_panel_breadth(Host::Primary(web.id), web.built.web_height), trace)
                };
                sure_first(trace, |stand_ins, trace| {
                    trace.worst([stand_ins, false], Verdict::score, |shear, trace| {
                        if shear { shear_area(net, rules, web, P, trace) } else { slender(trace) }
                    })
                })
            }
        };
        Some(verdict?.under(case))
    });
    verdict.map(Outcome::from)
}
