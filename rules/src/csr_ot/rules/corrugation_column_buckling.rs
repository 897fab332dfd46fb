use scantling_hull::fe::{Corrugations, Row, Zone, ZoneKind};
use scantling_hull::model::{Bulkhead, Corrugation};

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, compression, limits};
use crate::fe::average::{by_case, require_plates, weighted};
use crate::fe::{Found, Patch, is_static};
use crate::net::material::modulus;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-column-buckling",
        topic: "buckling as a column",
        clause: "10/3.5.2.2",
        basis: Basis::Cross,
        requires: "The mean axial compression of one corrugation may reach 0.9 of its critical stress as a column, or 0.72 under \
            static loads alone. With no lower stool it is 10% less. Horizontal corrugations always need this check, and \
            vertical ones only under a local vertical load, such as a crane's.",
        method: "As CI-T1 sets out, a unit is half a flange, a web and half a flange. Its stress along the knuckles is averaged \
            over its whole span, weighted by area and with tension as zero (D/5.3.2). A `force` that is worked out by hand is \
            spread over the net area instead. An end is pinned, but fixed at a stool more than twice as wide as the corrugation \
            is deep, or where a vertical corrugation stands on the inner bottom. Each strake's net section is taken for the \
            whole length, so the weakest governs. Torsional buckling and lateral pressure are left out.",
        cure: "Deepen the corrugation or widen its stools; against a local load, thicken it.",
        ..FE_RULE
    },
    judge,
};

fn column(zone: &Zone) -> Option<&Corrugations> {
    let ZoneKind::Corrugations(own) = &zone.kind else { return None };
    (own.horizontal.is_some() || own.local_loads || own.force.or(own.static_force).is_some()).then_some(own)
}

/// The compression in a unit, from the model or by hand.
#[derive(Clone, Copy)]
enum Demand<'a> {
    /// With one of its elements.
    Stress(f64, Row<'a>),
    /// kN, and whether it is static.
    Force(f64, bool),
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge_stresses(
        context,
        member,
        |_, zone| column(zone).is_some(),
        |patch| match column(patch.zone).zip(patch.corrugation()) {
            Some((own, (bulkhead, shape))) => verdict(patch, own, capacity(patch, own, bulkhead, shape, trace), trace),
            None => Ok(None),
        },
    )
}

/// The net area of a unit in cm2, and its critical stress.
fn capacity(
    patch: &Patch,
    own: &Corrugations,
    bulkhead: &Bulkhead,
    shape: Corrugation,
    trace: &mut Trace,
) -> (f64, f64) {
    trace.heading(|| "One corrugation".into());
    let (material, loss) = (patch.material(), patch.net.loss(patch.structure(), 1.0));
    let (Corrugation { flange: b_f, web: b_w, depth: d, .. }, sig_yd, E) =
        (shape, material.yield_stress, modulus(material));
    let [from, to] = own.horizontal.unwrap_or(bulkhead.clear_heights());
    let is_fixed = |upper: bool| {
        own.horizontal.is_none() && bulkhead.stool(upper).map_or(!upper, |stool| 1000.0 * stool.width > 2.0 * d)
    };
    let fixed = usize::from(is_fixed(false)) + usize::from(is_fixed(true));
    input!(trace, t_f: "mm" = patch.net_thickness(), "net thickness of the flange");
    input!(trace, t_w: "mm" = patch.scantling().web.map_or(t_f, |web| max(web.0 - loss, 0.0)), "net thickness of the web");
    input!(trace, l: "m" = to - from, "span");
    lookup!(trace, Text, "10/3.5.1.3", f_end: "" = [1.0, 2.0, 4.0][fixed], "{}", ["both ends pinned", "one end fixed", "both ends fixed"][fixed]);
    step!(trace, Text, "CI-T1", A: "cm2" = (b_f * t_f + b_w * t_w) / 100.0);
    step!(trace, Text, "CI-T1", I: "cm4" = pow(d, 2.0) * (3.0 * b_f * t_f + b_w * t_w) / 12e4);
    step!(trace, Cross, "10/3.5.1.3", sig_E: "N/mm2" = pow(pi, 2.0) * E * f_end * I / (A * pow(l, 2.0)) * 1e-4);
    (A, super::cross_tie_buckling::critical_stress(sig_E, sig_yd, trace))
}

fn verdict(patch: &Patch, own: &Corrugations, (A, sig_cr): (f64, f64), trace: &mut Trace) -> Found {
    let forces = [(own.force, false), (own.static_force, true)];
    let mut demands: Vec<Demand> =
        forces.into_iter().filter_map(|(force, is_static)| Some(Demand::Force(force?, is_static))).collect();
    if own.horizontal.is_some() || own.local_loads {
        let (axes, faces) = (patch.axes()?, patch.faces()?);
        for rows in by_case(patch.zone_rows())? {
            require_plates(&rows)?;
            demands.extend(faces.units(&rows).into_iter().filter_map(|unit| {
                let weighed =
                    unit.iter().map(|&(row, share)| (compression(axes, row), share * row.area().unwrap_or(1.0)));
                let web = unit.iter().find(|(row, _)| faces.of(*row).is_none());
                Some(Demand::Stress(weighted(weighed), web.or(unit.first())?.0))
            }));
        }
    }
    Ok(trace.worst(demands, Verdict::score, |demand, trace| {
        let (sig_av, is_static) = match demand {
            Demand::Stress(stress, row) => {
                lookup!(trace, Text, "D/5.3.2", sig_av: "N/mm2" = stress, "mean compression of the unit with element {}", row.element());
                (sig_av, is_static(row))
            }
            Demand::Force(force, is_static) => {
                input!(trace, F: "kN" = force, "local load on one corrugation (given)");
                step!(trace, Text, "CI-T1", sig_av: "N/mm2" = 10.0 * F / A);
                (sig_av, is_static)
            }
        };
        step!(trace, Cross, "10/3.5.1.1", eta: "" = sig_av / sig_cr);
        let verdict = Verdict::at_most("a column buckling utilisation", limits::CORRUGATIONS.against_buckling(patch, is_static, trace), eta, "");
        Some(match demand {
            Demand::Stress(_, row) => patch.found_around(row, verdict),
            Demand::Force(..) => verdict
                .under(LoadCase::named(if is_static { "static local load" } else { "static and dynamic local load" }))
                .written_at(patch.scantling().source.size.span),
        })
    }))
}
