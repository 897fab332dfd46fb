use scantling_hull::geometry::Point;
use scantling_hull::model::PrimaryKind;

use super::prelude::*;
use crate::csr_ot::loads::motions::Condition;
use crate::csr_ot::loads::sets::{Load, Source};
use crate::csr_ot::primary::WebRules;
use crate::net::arrangement::{Arrangement, cargo_tanks, extent_of};
use crate::net::material::modulus;
use crate::net::webs::Web;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "cross-tie-buckling",
        topic: "buckling as a strut",
        clause: "8/2.6.8",
        basis: Basis::Unconfirmed,
        requires: "A cross tie must carry its share of the pressure on the bulkheads that it props: `P b_ct S <= 0.1 A eta sig_cr`, with \
            `eta` 0.65 for static loads and 0.75 with dynamic ones.",
        method: "In the centre tank it takes the mean pressure of the two full wing tanks. In a wing tank it takes the mean of the full \
            centre tank and the sea. `b_ct` is half the bending span of the vertical web, or for the sea of the side transverse; \
            where that is not described, half the tank's height. The critical stress is the lower of the column and torsional \
            modes of the net50 I-section, with `f_end = 2` (10/3.5.1). The rule covers three tanks abreast only.",
        cure: "Widen or thicken the flanges.",
        ..RULE
    },
    judge,
};

/// The net50 area in cm2 and the critical stress.
pub fn capacity(context: &Context, web: &Web, trace: &mut Trace) -> (f64, f64) {
    trace.heading(|| "Cross tie".into());
    let ([b_f, t_f], t_w, sig_yd) = (web.flange(), web.t_w(), web.sig_yd);
    let (d, E, beam) = (web.built.web_height + t_f, modulus(&context.section[web.part].material), web.beam(0.0));
    input!(trace, l: "m" = web.primary.span.unwrap_or(web.length), "length ({})", if web.primary.span.is_some() { "given" } else { "default, the tank's breadth" });
    input!(trace, A: "cm2" = beam.area, "net50 area");
    input!(trace, I_y: "cm4" = beam.inertia, "net50 inertia in the plane of the web");
    step!(trace, Cross, "10/3.5.1", I_z: "cm4" = (2.0 * t_f * pow(b_f, 3.0) + d * pow(t_w, 3.0)) / 12e4);
    step!(trace, Cross, "10/3.5.1.3", sig_EC: "N/mm2" = pow(pi, 2.0) * E * 2.0 * min(I_y, I_z) / (A * pow(l, 2.0)) * 1e-4);
    step!(trace, Cross, "Table 10.3.4", I_sv: "cm4" = (2.0 * b_f * pow(t_f, 3.0) + d * pow(t_w, 3.0)) / 3e4);
    step!(trace, Cross, "Table 10.3.4", c_warp: "cm6" = pow(d, 2.0) * pow(b_f, 3.0) * t_f / 24e6);
    step!(trace, Cross, "10/3.5.1.4", sig_ET: "N/mm2" = (E / 2.6 * I_sv + pow(pi, 2.0) * 2.0 * E * c_warp / pow(l, 2.0) * 1e-4) / (I_y + I_z));
    (A, critical_stress(min(sig_EC, sig_ET), sig_yd, trace))
}

/// Of any strut, from its least elastic buckling stress.
pub fn critical_stress(sig_E: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    if sig_E <= 0.5 * sig_yd {
        return sig_E;
    }
    step!(trace, Cross, "10/3.5.1.2", sig_cr: "N/mm2" = sig_yd * (1.0 - sig_yd / (4.0 * sig_E)));
    sig_cr
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context.web(member).filter(|web| matches!(web.primary.kind, PrimaryKind::CrossTie))?;
    let Arrangement::TwoBulkheads { centre, .. } = context.loads.arrangement else {
        return Some(
            Gap::new(Cause::MissingInput, "the rules give loads for a cross tie only with three cargo tanks abreast")
                .into(),
        );
    };
    if let Some(gap) =
        cargo_tanks(context.ship, context.layout).find_map(|(tank, _)| extent_of(context.compartment(tank)).err())
    {
        return Some(gap.into());
    }
    let (in_centre, bounds, [start, end], S) =
        (context.is_in_centre_tank(&web), context.layout[centre].bounds, web.primary.ends, web.primary.spacing);
    let half_span = |is_kind: fn(PrimaryKind) -> bool| {
        context
            .find_primary(None, is_kind)
            .map_or(bounds.max.z - bounds.min.z, |own| context.counted_bending_span(&own))
            / 2.0
    };
    let (b_vw, b_st) = (
        half_span(|kind| matches!(kind, PrimaryKind::VerticalWeb)),
        half_span(|kind| matches!(kind, PrimaryKind::SideTransverse { .. })),
    );
    let conditions: &[Condition] = if in_centre { &[Condition::Part] } else { &[Condition::Full, Condition::Part] };
    let (A, sig_cr) = capacity(context, &web, trace);
    let loads = conditions.iter().flat_map(|&condition| context.both_sets(Source::Cargo(centre), condition));
    let verdict = trace.worst(loads, Verdict::score, |load: Load, trace| {
        let cargo = |tank, point: Point, trace: &mut Trace| {
            trace.in_background(|trace| context.tank_pressure(tank, load.dynamic, load.station.x, point, trace))
        };
        let (P_1, P_2, b_2, label) = if in_centre {
            let mut wings = cargo_tanks(context.ship, context.layout).filter(|&(tank, _)| tank != centre);
            let mut wing = |trace: &mut Trace| {
                wings.next().map_or(f64::NAN, |(tank, shape)| {
                    cargo(tank, if shape.centroid.y > 0.0 { end } else { start }, trace)
                })
            };
            (wing(trace), wing(trace), b_vw, load.label())
        } else {
            let sea = trace.in_background(|trace| {
                context.sea_pressure(&load, Role::Side, context.particulars.draught, end, trace)
            });
            let set =
                load.dynamic.map_or("16", |(condition, _)| if condition == Condition::Full { "14" } else { "15" });
            (
                cargo(centre, start, trace),
                sea,
                b_st,
                LoadCase { load: "mean of cargo and sea pressure", set, ..load.label() },
            )
        };
        trace.heading(|| "Axial force".into());
        let (eta, f_FE) = (load.criteria().pick(0.65, 0.75), web.fe_share(trace));
        step!(trace, Unconfirmed, "8/2.6.8.1", W_ct: "kN" = f_FE * (P_1 * b_vw + P_2 * b_2) / 2.0 * S);
        step!(trace, Unconfirmed, "8/2.6.8.1", W_perm: "kN" = 0.1 * A * eta * sig_cr);
        Some(Verdict::demand("an axial load", W_ct, W_perm, "kN").under(label))
    });
    verdict.map(Outcome::from)
}
