//! Waves that strike the side forward.

use scantling_hull::layout::Strip;
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::{self, Role, Run};

use super::{Blow, Impact, ImpactRules, Target};
use crate::check::{Basis, Cause, Gap, LoadCase, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::Net;
use crate::net::webs::Web;
use crate::stand_in::sure_first;
use crate::trace::{Source, Trace, input, step};

/// The shape of the bow at a point. Angles are in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Bow {
    pub x: f64,
    pub z: f64,
    pub deck_height: f64,
    pub waterline_angle: f64,
    /// Of the shell from the horizontal, in the section.
    pub body_plan_angle: f64,
}

pub trait BowRules: ImpactRules {
    /// For a primary member: the permissible share of the yield stress in bending and in shear, and where its web's
    /// buckling is stated.
    const BENDING: (f64, Source);
    const SHEAR: (f64, Source);
    const WEB_BUCKLING: Source;

    fn is_at_the_bow(&self) -> bool;

    fn bow_pressure(&self, bow: Bow, trace: &mut Trace) -> f64;

    /// m
    fn bow_span(&self, web: &Web) -> f64;

    /// m of plating that bends with a member at its ends.
    fn end_breadth(&self, web: &Web, l_bdg: f64, trace: &mut Trace) -> f64;

    /// The share of its yield stress at which a web `t` mm thick buckles. Its plate panels have the sides given in mm:
    /// that along the shell, and the other.
    fn web_reduction(&self, web: &Web, t: f64, sides: [f64; 2], trace: &mut Trace) -> f64;
}

pub fn is_struck(net: &Net, strip: &Strip) -> bool {
    matches!(net.role(strip), Role::Side | Role::Bilge)
        && strip.is_envelope()
        && max(strip.ends[0].z, strip.ends[1].z) > net.particulars.ballast_draught
}

/// The greatest on these strips.
fn pressure(net: &Net, rules: &impl BowRules, strips: &[&Strip], trace: &mut Trace) -> Option<f64> {
    let points =
        strips.iter().flat_map(|&strip| [strip.ends[0], strip.middle, strip.ends[1]].map(|point| (strip, point.z)));
    trace.worst(
        points,
        |&P| P,
        |(strip, z), trace| {
            let (waterline_angle, body_plan_angle) =
                (net.section[strip.panel].waterline_angle?, abs(strip.normal().z).min(1.0).acos().to_degrees());
            let bow = Bow {
                x: net.section.extent.forward,
                z,
                deck_height: net.outline.deck_edge.height,
                waterline_angle,
                body_plan_angle,
            };
            Some(rules.bow_pressure(bow, trace))
        },
    )
}

#[derive(Clone, Copy)]
enum Mode {
    Bending,
    Shear,
    WebBuckling,
}

fn primary<Rules: BowRules>(
    (net, rules): (&Net, &Rules),
    web: &Web,
    P: f64,
    waterline_angle: f64,
    trace: &mut Trace,
) -> Option<Verdict> {
    let (patch, member, S, sig_yd) = (rules.patch_side(trace), Member::Part(web.part), web.primary.spacing, web.sig_yd);
    let (l_bdg, span) = (rules.bow_span(web), web.shear_span());
    input!(trace, phi_w: "rad" = (90.0 - waterline_angle).to_radians(), "angle between web and shell");
    // For the section's properties, 75 degrees counts as square.
    let lean = if waterline_angle <= 15.0 { 1.0 } else { sin(phi_w) };
    let ((C_s, bending), (C_t, shear)) = (Rules::BENDING, Rules::SHEAR);
    trace.worst([Mode::Bending, Mode::Shear, Mode::WebBuckling], Verdict::score, |mode, trace| {
        let length = if matches!(mode, Mode::Shear) { span.length() } else { l_bdg };
        input!(trace, l_slm: "m" = min(patch, length), "length of the load patch");
        input!(trace, b_slm: "m" = min(S, l_slm), "breadth of the load patch");
        match mode {
            Mode::Bending => {
                step!(trace, [bending], f: "" = l_slm / l_bdg);
                step!(trace, [bending], Z_req: "cm3" = 1000.0 * (3.0 * pow(f, 3.0) - 8.0 * pow(f, 2.0) + 6.0 * f) * P * b_slm * f * pow(l_bdg, 2.0) / (12.0 * C_s * sig_yd));
                let upright = web.beam(rules.end_breadth(web, l_bdg, trace)).least_modulus();
                input!(trace, Z_net50: "cm3" = lean * upright, "net50 modulus, square to the shell");
                Some(Verdict::at_least("a net modulus", Z_req, Z_net50, "cm3").citing(bending.1))
            }
            Mode::Shear => {
                let l_shr = length;
                step!(trace, [shear], f_pt: "" = l_slm / l_shr);
                step!(trace, [shear], A_req: "cm2" = 5.0 * f_pt * P * b_slm * l_shr / (C_t * sig_yd / sqrt(3.0)));
                let (places, is_toe) = (net.places_on(web, span), |at: f64| at == span.from || at == span.to);
                let area = |at: f64| rules.web_area(web, at, &mut Trace::default());
                let at_toes = places.iter().filter(|&&at| is_toe(at)).map(|&at| area(at)).fold(f64::INFINITY, min);
                let counts = |&at: &f64| is_toe(at) || (web.stand_ins && area(at) < at_toes);
                trace.worst(places.iter().copied().filter(counts), Verdict::score, |at, trace| {
                    if !is_toe(at) {
                        trace.relies_on(Basis::Envelope);
                    }
                    Some(Verdict::at_least("a net shear area", A_req, lean * rules.web_area(web, at, trace), "cm2").citing(shear.1))
                })
            }
            Mode::WebBuckling => {
                let sides = [(Run::Across, 1000.0 * web.length), (Run::Along, web.built.web_height)];
                let sides = sides.map(|(run, most)| net.web_stiffener_spacing(web, run, most));
                let C = rules.web_reduction(web, max(web.built.web_thickness - net.loss(member, 1.0), 0.0), sides, trace);
                step!(trace, [Rules::WEB_BUCKLING], t_net: "mm" = P * b_slm / (sin(phi_w) * C * sig_yd));
                Some(net.thickness_verdict(member, "a web", t_net, web.built.web_thickness, trace).citing(Rules::WEB_BUCKLING.1))
            }
        }
    })
}

pub fn judge(net: &Net, rules: &impl BowRules, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if !rules.is_at_the_bow() {
        return None;
    }
    let blow = Blow { net, rules, impact: Impact::Bow };
    let (layout, stiffeners, web) = (net.layout, net.stiffeners(member), net.web(member));
    let mut targets: Vec<Target> =
        stiffeners.iter().map(Target::Stiffener).chain(web.as_ref().map(Target::Primary)).collect();
    if let Member::Strake(strake) = member {
        let edge = net.strip_meeting(strake, |other| is_struck(net, other)).map(|strip| &layout[strip]);
        if let Some(strip) = edge.filter(|strip| net.role(strip) == Role::Stringer) {
            let unknown = || {
                Gap::new(Cause::NoMethod, "the rule for a stringer that takes the blow on its edge is not available")
            };
            return Some(blow.on_edge(strip, trace).map_or_else(|| unknown().into(), Outcome::from));
        }
        targets.extend(net.strips(strake).map(Target::Plate));
    }
    let struck = |target: Target<'_, '_>| {
        let is_behind = |(id, strip): &(usize, &Strip)| match target {
            Target::Plate(own) | Target::Edge(own) => std::ptr::eq(own, *strip),
            Target::Stiffener(own) => {
                std::ptr::eq(own.strip, *strip)
                    || (own.ends.is_some() && strip.frames == own.strip.frames && !strip.twin)
            }
            Target::Primary(web) => match web.primary.kind {
                PrimaryKind::Beam { strip: own, .. } => own.0 == *id,
                kind => matches!(kind, PrimaryKind::SideTransverse { .. }),
            },
        };
        layout
            .strips
            .iter()
            .enumerate()
            .filter(is_behind)
            .map(|(_, strip)| strip)
            .filter(|strip| is_struck(net, strip))
            .collect::<Vec<_>>()
    };
    let targets: Vec<(Target, Vec<&Strip>)> = targets.into_iter().map(|target| (target, struck(target))).collect();
    if targets.iter().flat_map(|(_, strips)| strips).any(|strip| net.section[strip.panel].waterline_angle.is_none()) {
        return Some(Gap::asking(&schema::SECTION, net.section.origin, &net.section.name, "waterline_angle").into());
    }
    let verdict = trace.worst(&targets, Verdict::score, |(target, strips), trace| {
        let P = pressure(net, rules, strips, trace)?;
        let verdict = match target {
            Target::Plate(strip) => blow.on_plate(strip, P, trace),
            Target::Edge(strip) => blow.on_edge(strip, trace)?,
            Target::Stiffener(own) => rules.struck_stiffener(Impact::Bow, &own.span, P, trace)?,
            Target::Primary(web) => {
                let angle = strips.iter().filter_map(|strip| net.section[strip.panel].waterline_angle).fold(0.0, max);
                sure_first(trace, |stand_ins, trace| {
                    primary((net, rules), &Web { stand_ins, ..**web }, P, angle, trace)
                })?
            }
        };
        Some(verdict.under(LoadCase::named("bow impact")))
    });
    verdict.map(Outcome::from)
}
