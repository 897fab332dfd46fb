use scantling_hull::layout::{Side, Strip};
use scantling_hull::model::{Host, PrimaryKind};
use scantling_hull::schema::{self, Content};

use super::prelude::*;
use crate::csr_ot::impact::Impact;
use crate::csr_ot::loads::impact::{patch_side, slamming, slamming_station};
use crate::csr_ot::primary::Web;
use crate::net::spans::Stiffener;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bottom-slamming",
        topic: "bottom slamming",
        clause: "8/6.3",
        basis: Basis::Envelope,
        requires: "Where a forward draught is less than 0.045 L, the bottom forward of 0.7 L must carry the slamming pressure, up to 500 mm \
            above the baseline. Plating needs the usual thickness over 1.3, stiffeners a plastic modulus and a web, and primary \
            members a shear area and a web no more slender than 70.",
        method: "The pressure is the greater of those for `forward_draught` and `forward_draught_ballasted`, of which one must be \
            stated; with the second, ballast in the tank presses back. It is taken where it is worst in the section's extent. \
            A floor or bottom beam is checked for its whole shear force all along, as a safe-side stand-in. Of a girder, only \
            the web next to the shell is checked. A bilge with no longitudinals is reported as not checked.",
        cure: "Thicken the plate, use a larger profile, close up the stiffeners, or keep a deeper forward draught.",
        ..RULE
    },
    judge,
};

/// m above the baseline.
const TOP_OF_REGION: f64 = 0.5;

fn is_struck(context: &Context, strip: &Strip) -> bool {
    context.role(strip).is_shell() && strip.is_envelope() && min(strip.ends[0].z, strip.ends[1].z) < TOP_OF_REGION
}

/// `None` where the ship sits too deep to slam.
fn pressure(context: &Context, x: f64, (inside, z): (Side, f64), trace: &mut Trace) -> Option<(f64, LoadCase)> {
    let ship = context.particulars;
    let head = inside
        .filter(|&tank| context.compartment(tank).content == Content::Ballast)
        .map_or(0.0, |tank| max(context.layout[tank].bounds.max.z - z, 0.0));
    let cases = context.ship.forward_draughts.into_iter().zip([(0.0, "tanks empty"), (head, "tanks full")]);
    trace.worst(
        cases,
        |found: &(f64, LoadCase)| found.0,
        |(draught, (z_ball, condition)), trace| {
            let P_slm = slamming(ship, x, draught.filter(|&draught| draught < 0.045 * ship.length)?, z_ball, trace);
            Some((P_slm, LoadCase { condition, x: Some(x), ..LoadCase::named("slamming") }))
        },
    )
}

fn shear_area(context: &Context, web: &Web, P: f64, trace: &mut Trace) -> Option<Verdict> {
    let (patch, span, S, sig_yd) =
        (patch_side(context.particulars, trace), web.shear_span(), web.primary.spacing, web.sig_yd);
    let (b_slm, l_slm) = (min(patch, S), min(patch, span.length()));
    step!(trace, Cross, "8/6.3.7.3", f: "" = 0.5 * b_slm / S);
    step!(trace, Envelope, "8/6.3.7.3", Q: "kN" = 0.5 * (pow(f, 3.0) - 2.0 * pow(f, 2.0) + 2.0) * P * l_slm * b_slm);
    step!(trace, Cross, "8/6.3.7.2", A_req: "cm2" = 10.0 * Q / (0.9 * sig_yd / sqrt(3.0)));
    trace.worst(context.places_on(web, span), Verdict::score, |at, trace| {
        Some(Verdict::at_least("a net shear area", A_req, web.shear_area(at, 0.0, trace), "cm2"))
    })
}

/// What is struck.
#[derive(Clone, Copy)]
enum Target<'a, 'b> {
    Plate(&'a Strip),
    Girder(&'a Strip),
    Stiffener(&'b Stiffener<'a>),
    Primary(&'b Web<'a>),
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (ship, x) = (context.ship, slamming_station(context.particulars, context.section.extent)?);
    let (stiffeners, web) = (context.stiffeners(member), context.web(member));
    let mut targets: Vec<Target> = stiffeners
        .iter()
        .filter(|own| {
            is_struck(context, own.strip) && own.ends.unwrap_or([own.middle; 2]).iter().any(|end| end.z < TOP_OF_REGION)
        })
        .map(Target::Stiffener)
        .collect();
    if let Member::Strake(strake) = member {
        targets.extend(
            context
                .strips(strake)
                .filter(|strip| is_struck(context, strip) && !context.layout.is_unstiffened_bilge(strip.bay))
                .map(Target::Plate),
        );
        let foot = context.strip_meeting(strake, |other| is_struck(context, other)).map(|strip| &context.layout[strip]);
        targets.extend(foot.filter(|strip| context.role(strip) == Role::Girder).map(Target::Girder));
    }
    targets.extend(
        web.as_ref()
            .filter(|web| match web.primary.kind {
                PrimaryKind::Beam { strip, .. } => is_struck(context, &context.layout[strip]),
                kind => matches!(kind, PrimaryKind::Floor),
            })
            .map(Target::Primary),
    );
    let is_bare_bilge =
        matches!(member, Member::Strake(strake) if context.strips(strake).any(|strip| is_struck(context, strip)));
    if targets.is_empty() && !is_bare_bilge {
        return None;
    }
    let lightest = ship.forward_draughts.into_iter().flatten().reduce(min);
    let Some(lightest) = lightest else {
        return Some(Gap::asking(&schema::SHIP, ship.origin, &ship.name, "forward_draught").into());
    };
    if lightest < 0.045 * context.particulars.length
        && (lightest < 0.01 * context.particulars.length || context.particulars.block_coefficient < 0.7)
    {
        let reason = "the slamming formula holds only for a block coefficient of 0.7 or more and a forward draught of 0.01 L or more";
        return Some(Gap::new(Cause::MissingInput, reason).at(ship.span_of("forward_draught")).into());
    }
    if targets.is_empty() && lightest < 0.045 * context.particulars.length {
        return Some(
            Gap::new(Cause::NoMethod, "the rules give no slamming formula for a bilge with no longitudinals").into(),
        );
    }
    let verdict = trace.worst(targets, Verdict::score, |target, trace| {
        let inside = match target {
            Target::Plate(strip) | Target::Girder(strip) | Target::Stiffener(&Stiffener { strip, .. }) => {
                (strip.sides[0].or(strip.sides[1]), min(max(strip.ends[0].z, strip.ends[1].z), TOP_OF_REGION))
            }
            Target::Primary(web) => (web.primary.space, 0.0),
        };
        let (P, case) = pressure(context, x, inside, trace)?;
        let verdict = match target {
            Target::Plate(strip) => {
                let t_net = Impact::Slamming.plate_thickness(
                    context.plate_panel(strip).sides(),
                    P,
                    context.yield_stress(strip.strake, trace),
                    trace,
                );
                Some(context.thickness_verdict(member, "", t_net, context.section[strip.strake].thickness, trace))
            }
            Target::Girder(strip) => {
                context.impact_web_verdict(Impact::Slamming, member, context.plate_panel(strip).sides().short, trace)
            }
            Target::Stiffener(own) => own.span.under_impact(context, Impact::Slamming, P, trace),
            Target::Primary(web) => {
                let slender = |trace: &mut Trace| {
                    context.impact_web_verdict(
                        Impact::Slamming,
                        member,
                        context.web_panel_breadth(Host::Primary(web.id), web.built.web_height),
                        trace,
                    )
                };
                sure_first(trace, |stand_ins, trace| {
                    trace.worst([stand_ins, false], Verdict::score, |shear, trace| {
                        if shear { shear_area(context, web, P, trace) } else { slender(trace) }
                    })
                })
            }
        };
        Some(verdict?.under(case))
    });
    verdict.map(Outcome::from)
}
