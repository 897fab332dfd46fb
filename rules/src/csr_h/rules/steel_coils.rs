use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;
use scantling_hull::model::SteelCoils;

use super::prelude::*;
use crate::bulk::{Hold, LoadPoints, Place};
use crate::csr_h::loads::sets::{Load, Source};
use crate::csr_h::stiffening::{shear_capacity, shear_depth};
use crate::mechanics::g;
use crate::net::panels::PlatePanel;
use crate::net::spans::Stiffener;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "steel-coils",
        topic: "steel coils",
        clause: "Pt 2 1/3/2",
        basis: Basis::Unconfirmed,
        requires: "Where a hold carries steel coils, its inner bottom must bear the force `F` that their dunnage puts on one panel. The plate \
            needs `t = K_1 sqrt(1000 F / (C_a R_eH))`, and a longitudinal `Z = 1000 K_3 F / (8 C_s R_eH)` and \
            `t_w = 500 F / (d_shr C_t tau_eH)`.",
        method: "It is checked where the compartment states `steel_coils`, at rest (BC-9) and in all 22 cases (BC-10). The number of \
            load points and the factor 1.4 for one tier with a key coil are those of CSR-BC. The force is their share of the \
            coils' weight by statics, with the case's vertical acceleration at the panel: the rules' own formula was not available.\n\n\
            A transversely framed inner bottom is not checked, nor the hopper and inner side that the coils lean on.",
        cure: "Thicken the plate or use a larger profile, use a stronger grade, or lay more dunnage under each coil.",
        ..RULE
    },
    judge,
};

/// kN on a panel that is `l` m long.
fn force(
    context: &Context,
    coils: &SteelCoils,
    (l, points): (f64, LoadPoints),
    (load, at): (&Load, Point),
    trace: &mut Trace,
) -> f64 {
    trace.heading(|| "Steel coils".into());
    let (W, n_1, n_2, n_3, l_st) = (coils.mass, coils.tiers, points.count, coils.dunnages, coils.length);
    lookup!(trace, Cross, "4/6", K_S: "" = if n_1 == 1.0 && coils.key_coil.value { 1.4 } else { 1.0 }, "1.4 for one tier with a key coil");
    let M = if points.uniform {
        step!(trace, Unconfirmed, "4/6", M: "t" = K_S * W * n_1 * l / l_st);
        M
    } else {
        step!(trace, Unconfirmed, "4/6", M: "t" = K_S * W * n_1 * n_2 / n_3);
        M
    };
    let factor = context.dynamic_weight(load, true, at, trace);
    step!(trace, Unconfirmed, "4/6", F: "kN" = M * g * factor);
    F
}

/// Lengths in m.
fn plate_formula([s, l, l_p]: [f64; 3], F: f64, C_a: f64, R_eH: f64, trace: &mut Trace) -> f64 {
    step!(trace, Unconfirmed, "Pt 2 1/3/2", K_2: "" = -s / l + sqrt(pow(s / l, 2.0) + 1.37 * pow(l / s, 2.0) * pow(1.0 - l_p / l, 2.0) + 2.33));
    step!(trace, Unconfirmed, "Pt 2 1/3/2", K_1: "" =
        sqrt((1.7 * s * l * K_2 - 0.73 * pow(s * K_2, 2.0) - pow(l - l_p, 2.0)) / (2.0 * l_p * (2.0 * s + 2.0 * l * K_2))));
    step!(trace, Unconfirmed, "Pt 2 1/3/2", t: "mm" = K_1 * sqrt(1000.0 * F / (max(C_a, 0.0) * R_eH)));
    t
}

fn loads<'a>(context: &Context<'a>, hold: &Hold, strip: &Strip) -> impl Iterator<Item = Load<'a>> {
    context.loads_from([Some((Source::Coils(hold.tank), usize::from(strip.sides[0] != Some(hold.tank))))])
}

fn on_plate(
    context: &Context,
    panel: PlatePanel,
    (hold, coils): (&Hold, &SteelCoils),
    trace: &mut Trace,
) -> Option<Verdict> {
    let (strake, points) = (&context.section[panel.strip.strake], LoadPoints::on(coils, panel.length));
    let (t, load) = trace.worst(
        loads(context, hold, panel.strip),
        |&(t, _)| t,
        |load, trace| {
            let (F, R_eH) = (
                force(context, coils, (panel.length, points), (&load, panel.load_point()), trace),
                strake.material.yield_stress,
            );
            let C_a = context.plate_share(&panel, &load, (context.framing(&panel), R_eH), trace);
            Some((plate_formula([panel.bay.breadth, panel.length, points.spread], F, C_a, R_eH, trace), load))
        },
    )?;
    Some(
        context
            .thickness_verdict(Member::Strake(panel.strip.strake), "", t, strake.thickness, trace)
            .under(load.label()),
    )
}

fn on_longitudinal(
    context: &Context,
    stiffener: &Stiffener,
    (hold, coils): (&Hold, &SteelCoils),
    trace: &mut Trace,
) -> Option<Verdict> {
    let (span, l) = (&stiffener.span, stiffener.span.length);
    let points @ LoadPoints { count: n_2, spread: l_p, .. } = LoadPoints::on(coils, l);
    let force = |load: &Load, trace: &mut Trace| force(context, coils, (l, points), (load, stiffener.middle), trace);
    let modulus = |load: &Load, trace: &mut Trace| {
        let (F, (C_s, R_eH)) =
            (force(load, trace), context.stiffener_share(stiffener, load, load.from == stiffener.side, trace));
        let lever = match n_2 {
            _ if points.uniform => 2.0 * l / 3.0,
            1.0 => l,
            _ => l - (n_2 + 1.0) * pow(l_p, 2.0) / (3.0 * (n_2 - 1.0) * l),
        };
        lookup!(trace, Unconfirmed, "Pt 2 1/3/2", K_3: "m" = lever, "for {n_2} load points over {l_p:.2} m of a span of {l:.2} m");
        step!(trace, Unconfirmed, "Pt 2 1/3/2", Z: "cm3" = 1000.0 * K_3 * F / (8.0 * max(C_s, 0.0) * R_eH));
        Z
    };
    let web = |load: &Load, trace: &mut Trace| {
        let (F, d_shr, (C_t, tau_eH)) =
            (force(load, trace), shear_depth(span, trace), shear_capacity(span, load.dynamic.is_some(), trace));
        step!(trace, Unconfirmed, "Pt 2 1/3/2", t_w: "mm" = 500.0 * F / (d_shr * C_t * tau_eH));
        t_w
    };
    trace.worst([false, true], Verdict::score, |is_web, trace| {
        let asked =
            |load, trace: &mut Trace| Some((if is_web { web(&load, trace) } else { modulus(&load, trace) }, load));
        let (required, load) = trace.worst(loads(context, hold, stiffener.strip), |&(required, _)| required, asked)?;
        let verdict = match is_web {
            true => context.thickness_verdict(span.member, "a web", required, span.profile.web_thickness, trace),
            false => Verdict::at_least("a net modulus", required, context.offered_modulus(span, trace), "cm3"),
        };
        Some(verdict.under(load.label()))
    })
}

/// The coils that stand on the strip; a gap where they bear on it in a way that has no formula here.
fn coils_on<'a>(context: &Context<'a>, strip: &'a Strip) -> Option<Result<(&'a Hold, &'a SteelCoils), Gap>> {
    let hold = context.loads.holds.beside(strip)?;
    let coils = context.ship[hold.compartment].hold.steel_coils.as_ref()?;
    let is_touched = strip.ends.iter().any(|end| end.z < hold.h_DB + coils.tiers * coils.diameter)
        && !context.role(strip).is_shell();
    let reason = match hold.place(context.section, strip) {
        Place::InnerBottom if !context.plate_panel(strip).is_transversely_stiffened() => {
            return Some(Ok((hold, coils)));
        }
        Place::InnerBottom => "the formula for a transversely framed inner bottom is not available",
        Place::Hopper | Place::Side if is_touched => {
            "the formulas for coils that lean on a hopper or an inner side are not available"
        }
        _ => return None,
    };
    Some(Err(Gap::new(Cause::NoMethod, reason).at(coils.origin.head)))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    context.loads.holds.iter().find(|hold| context.ship[hold.compartment].hold.steel_coils.is_some())?;
    let score = |found: &Result<Verdict, Gap>| found.as_ref().map_or(1.0, Verdict::score);
    let found = match member {
        Member::Strake(strake) => trace.worst(context.plate_panels(strake), score, |panel, trace| {
            coils_on(context, panel.strip)?.map(|coils| on_plate(context, panel, coils, trace)).transpose()
        }),
        _ => trace.worst(&context.stiffeners(member), score, |stiffener, trace| {
            coils_on(context, stiffener.strip)?
                .map(|coils| on_longitudinal(context, stiffener, coils, trace))
                .transpose()
        }),
    };
    Outcome::of(found.transpose())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_plate_matches_the_worked_value() {
        assert_rounds_to(plate_formula([0.85, 2.7, 1.3], 600.0, 0.95, 355.0, &mut Trace::default()), 14.32, 2);
    }
}
