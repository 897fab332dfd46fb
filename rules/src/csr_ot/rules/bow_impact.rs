use scantling_hull::layout::Strip;
use scantling_hull::model::{Duty, Host, PrimaryKind, STEEL_MODULUS};
use scantling_hull::schema::{self, Run};

use super::prelude::*;
use crate::csr_ot::buckling::plate::Plate;
use crate::csr_ot::impact::Impact;
use crate::csr_ot::loads::impact::{Bow, bow_impact, patch_side};
use crate::csr_ot::primary::Web;
use crate::net::spans::Stiffener;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bow-impact",
        topic: "bow impact",
        clause: "8/6.4",
        basis: Basis::Envelope,
        requires: "Forward of 0.9 L, the side from the ballast waterline up must carry the pressure of waves striking the bow. Plating needs \
            a thickness, stiffeners a plastic modulus and a web, and primary members a modulus, a shear area (8/6.4.7.6 as \
            amended) and a web that does not buckle. Stringers that meet the shell may be no more slender than 70.",
        method: "The pressure is taken at the forward end of the section's extent, with the `waterline_angle` that is stated and the \
            section's own flare. A member takes the greatest pressure on its plating. The primary members are side transverses, \
            and beams on the side. Their webs are taken to stand square to the centreline, so the waterline angle leans them \
            against the shell. A web buckles less readily with `web_stiffeners` that run across it. Two safe-side stand-ins \
            serve: the shear force of the toes holds all along, and a web pressed on its long edges counts as endless. \
            Decks and stringer panels are not checked for buckling under the blow.",
        cure: "Thicken the plate, use a larger profile, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

pub fn is_at_the_bow(context: &Context) -> bool {
    context.section.extent.forward > 0.9 * context.particulars.length + 1e-6
}

pub fn is_struck(context: &Context, strip: &Strip) -> bool {
    matches!(context.role(strip), Role::Side | Role::Bilge)
        && strip.is_envelope()
        && max(strip.ends[0].z, strip.ends[1].z) > context.particulars.ballast_draught
}

/// The greatest on these strips.
fn pressure(context: &Context, strips: &[&Strip], trace: &mut Trace) -> Option<f64> {
    let points =
        strips.iter().flat_map(|&strip| [strip.ends[0], strip.middle, strip.ends[1]].map(|point| (strip, point.z)));
    trace.worst(
        points,
        |&P| P,
        |(strip, z), trace| {
            let (waterline_angle, body_plan_angle) =
                (context.section[strip.panel].waterline_angle?, abs(strip.normal().z).min(1.0).acos().to_degrees());
            let bow = Bow {
                x: context.section.extent.forward,
                z,
                deck_height: context.outline.deck_edge.height,
                waterline_angle,
                body_plan_angle,
            };
            Some(bow_impact(context.particulars, bow, trace))
        },
    )
}

#[derive(Clone, Copy)]
enum Mode {
    Bending,
    Shear,
    WebBuckling,
}

/// The share of its yield stress at which a web buckles, pressed from the shell.
fn web_reduction(context: &Context, web: &Web, trace: &mut Trace) -> f64 {
    let spacing = |wanted: Run, otherwise: f64| {
        let rows = context.section.parts_on(Host::Primary(web.id)).filter_map(|(_, part)| match part.duty {
            Duty::WebStiffeners { run, spacing, .. } if run == wanted => Some(spacing),
            _ => None,
        });
        min(rows.reduce(max).unwrap_or(otherwise), otherwise)
    };
    let (loaded_edge, depth) = (spacing(Run::Across, 1000.0 * web.length), spacing(Run::Along, web.built.web_height));
    let t = max(web.built.web_thickness - context.loss(Member::Part(web.part), 1.0), 0.0);
    let plate = |l_a: f64, alpha: f64| Plate { t, l_a, alpha, sig_yd: web.sig_yd, E: STEEL_MODULUS };
    if loaded_edge <= depth {
        return plate(loaded_edge, depth / loaded_edge).along(1.0, trace);
    }
    // Edges that are free to pull in have `c_1 = 1`, as an endless panel has.
    if web.stand_ins {
        trace.relies_on(Basis::Envelope);
    }
    plate(depth, if web.stand_ins { 1000.0 } else { loaded_edge / depth }).across(1.0, trace)
}

fn primary(context: &Context, web: &Web, P: f64, waterline_angle: f64, trace: &mut Trace) -> Option<Verdict> {
    let (patch, member, S, sig_yd) =
        (patch_side(context.particulars, trace), Member::Part(web.part), web.primary.spacing, web.sig_yd);
    let (l_bdg, span) = (context.counted_bending_span(web), web.shear_span());
    input!(trace, phi_w: "rad" = (90.0 - waterline_angle).to_radians(), "angle between web and shell");
    // For the section's properties, 75 degrees counts as square (4/2.5).
    let lean = if waterline_angle <= 15.0 { 1.0 } else { sin(phi_w) };
    trace.worst([Mode::Bending, Mode::Shear, Mode::WebBuckling], Verdict::score, |mode, trace| {
        let length = if matches!(mode, Mode::Shear) { span.length() } else { l_bdg };
        input!(trace, l_slm: "m" = min(patch, length), "length of the load patch");
        input!(trace, b_slm: "m" = min(S, l_slm), "breadth of the load patch");
        match mode {
            Mode::Bending => {
                step!(trace, Cross, "8/6.4.7.5", f: "" = l_slm / l_bdg);
                step!(trace, Cross, "8/6.4.7.5", Z_req: "cm3" = 1000.0 * (3.0 * pow(f, 3.0) - 8.0 * pow(f, 2.0) + 6.0 * f) * P * b_slm * f * pow(l_bdg, 2.0) / (12.0 * 0.8 * sig_yd));
                let upright = web.beam(web.effective_breadth(l_bdg, 0.0, trace)).least_modulus();
                input!(trace, Z_net50: "cm3" = lean * upright, "net50 modulus, square to the shell");
                Some(Verdict::at_least("a net modulus", Z_req, Z_net50, "cm3").citing("8/6.4.7.5"))
            }
            Mode::Shear => {
                let l_shr = length;
                step!(trace, Text, "8/6.4.7.6", f_pt: "" = l_slm / l_shr);
                step!(trace, Text, "8/6.4.7.6", A_req: "cm2" = 5.0 * f_pt * P * b_slm * l_shr / (0.75 * sig_yd / sqrt(3.0)));
                let (places, is_toe) = (context.places_on(web, span), |at: f64| at == span.from || at == span.to);
                let area = |at: f64| web.shear_area(at, 0.0, &mut Trace::default());
                let at_toes = places.iter().filter(|&&at| is_toe(at)).map(|&at| area(at)).fold(f64::INFINITY, min);
                let counts = |&at: &f64| is_toe(at) || (web.stand_ins && area(at) < at_toes);
                trace.worst(places.iter().copied().filter(counts), Verdict::score, |at, trace| {
                    if !is_toe(at) {
                        trace.relies_on(Basis::Envelope);
                    }
                    Some(Verdict::at_least("a net shear area", A_req, lean * web.shear_area(at, 0.0, trace), "cm2").citing("8/6.4.7.6"))
                })
            }
            Mode::WebBuckling => {
                let C = web_reduction(context, web, trace);
                step!(trace, Cross, "8/6.4.7.7", t_net: "mm" = P * b_slm / (sin(phi_w) * C * sig_yd));
                Some(context.thickness_verdict(member, "a web", t_net, web.built.web_thickness, trace).citing("8/6.4.7.7"))
            }
        }
    })
}

#[derive(Clone, Copy)]
enum Target<'a, 'b> {
    Plate(&'a Strip),
    Stiffener(&'b Stiffener<'a>),
    Primary(&'b Web<'a>),
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if !is_at_the_bow(context) {
        return None;
    }
    let (layout, stiffeners, web) = (context.layout, context.stiffeners(member), context.web(member));
    let mut targets: Vec<Target> =
        stiffeners.iter().map(Target::Stiffener).chain(web.as_ref().map(Target::Primary)).collect();
    if let Member::Strake(strake) = member {
        let edge = context.strip_meeting(strake, |other| is_struck(context, other)).map(|strip| &layout[strip]);
        if let Some(strip) = edge.filter(|strip| context.role(strip) == Role::Stringer) {
            return context
                .impact_web_verdict(Impact::Bow, member, context.plate_panel(strip).sides().short, trace)
                .map(Outcome::from);
        }
        targets.extend(context.strips(strake).map(Target::Plate));
    }
    let struck = |target: Target<'_, '_>| {
        let is_behind = |(id, strip): &(usize, &Strip)| match target {
            Target::Plate(own) => std::ptr::eq(own, *strip),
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
            .filter(|strip| is_struck(context, strip))
            .collect::<Vec<_>>()
    };
    let targets: Vec<(Target, Vec<&Strip>)> = targets.into_iter().map(|target| (target, struck(target))).collect();
    if targets.iter().flat_map(|(_, strips)| strips).any(|strip| context.section[strip.panel].waterline_angle.is_none())
    {
        return Some(
            Gap::asking(&schema::SECTION, context.section.origin, &context.section.name, "waterline_angle").into(),
        );
    }
    let verdict = trace.worst(&targets, Verdict::score, |(target, strips), trace| {
        let P = pressure(context, strips, trace)?;
        let verdict = match target {
            Target::Plate(strip) => {
                let t_net = Impact::Bow.plate_thickness(
                    context.plate_panel(strip).sides(),
                    P,
                    context.yield_stress(strip.strake, trace),
                    trace,
                );
                context.thickness_verdict(member, "", t_net, context.section[strip.strake].thickness, trace)
            }
            Target::Stiffener(own) => own.span.under_impact(context, Impact::Bow, P, trace)?,
            Target::Primary(web) => {
                let angle =
                    strips.iter().filter_map(|strip| context.section[strip.panel].waterline_angle).fold(0.0, max);
                sure_first(trace, |stand_ins, trace| primary(context, &Web { stand_ins, ..**web }, P, angle, trace))?
            }
        };
        Some(verdict.under(LoadCase::named("bow impact")))
    });
    verdict.map(Outcome::from)
}
