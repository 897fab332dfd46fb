use scantling_hull::model::PrimaryKind;

use super::prelude::*;
use crate::csr_h::buckling::loading::allowed_utilisation;
use crate::csr_h::buckling::strut::Strut;
use crate::csr_h::buckling::torsion::Parts;
use crate::csr_h::bulkhead::heads::Head;
use crate::net::arrangement::{Arrangement, cargo_tanks, extent_of};
use crate::net::material::modulus;
use crate::net::webs::Web;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "cross-tie-buckling",
        topic: "buckling as a strut",
        clause: "8/5/3.1",
        basis: Basis::Envelope,
        requires: "A cross tie must not buckle as a column or by twisting. Its mean stress may reach 0.65 of the critical one under static \
            loads, and 0.75 with dynamic ones.",
        method: "The stress is that on the net50 area, and the capacity that of the fully corroded I-section, with `f_end = 2`. The rules' \
            load on a cross tie is not available, so beam theory is a safe-side stand-in: the tie props the middle of a web at \
            each end, and takes the mean of their pressures over half the span. Those are the two full wing tanks, or for a tie \
            in a wing tank the full centre tank and the sea. The span is the vertical web's, or else the tank's height.",
        cure: "Widen or thicken the flanges.",
        ..RULE
    },
    judge,
};

fn critical_stress(context: &Context, web: &Web, trace: &mut Trace) -> f64 {
    trace.heading(|| "Cross tie".into());
    let (t_w, lost) = (
        web.built.web_thickness - context.shown_loss(Member::Part(web.part), 1.0, trace),
        context.face_plate_loss(web.part, 1.0),
    );
    let [t_w, b_f, t_f] =
        [t_w, web.built.flange_breadth - lost, web.built.flange_thickness - lost].map(|size| max(size, 0.0));
    input!(trace, l: "m" = web.primary.span.unwrap_or(web.length), "length ({})", if web.primary.span.is_some() { "given" } else { "default, the tank's breadth" });
    lookup!(trace, Unconfirmed, "8/5/3.1", f_end: "" = 2.0, "for a cross tie");
    let E = modulus(&context.section[web.part].material);
    Strut { parts: Parts { h_w: web.built.web_height + lost, t_w, b_f, t_f }, l, f_end, R_eH: web.sig_yd, E }
        .critical_stress(trace)
}

fn of_tie(context: &Context, web: &Web, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let Arrangement::TwoBulkheads { centre, .. } = context.loads.arrangement else {
        return Err(Gap::new(Cause::NoMethod, "the load on a cross tie is known only with three cargo tanks abreast"));
    };
    let (in_centre, [start, end], S) =
        (web.is_in_centre_tank(context.loads.arrangement), web.primary.ends, web.primary.spacing);
    let mut pressing: Vec<Vec<Head>> = Vec::new();
    let mut tanks: Vec<_> =
        cargo_tanks(context.ship, context.layout).filter(|&(tank, _)| (tank == centre) != in_centre).collect();
    tanks.sort_by(|a, b| a.1.centroid.y.total_cmp(&b.1.centroid.y));
    for (tank, _) in tanks {
        pressing.push(context.tank_heads(tank, extent_of(context.compartment(tank))?.middle()).collect());
    }
    let (vertical, bounds) =
        (context.find_primary(None, |kind| matches!(kind, PrimaryKind::VerticalWeb)), context.layout[centre].bounds);
    let span = vertical.map_or(bounds.max.z - bounds.min.z, |own| context.bending_span_of(&own));
    let sig_cr = critical_stress(context, web, trace);
    Ok(trace.worst(pressing.iter().take(1).flatten().enumerate(), Verdict::score, |(index, head), trace| {
        let (P_1, P_2) = trace.in_background(|trace| {
            let P_1 = context.pressure_inside(head, start, trace);
            match pressing.get(1) {
                Some(port) => (P_1, context.pressure_inside(&port[index], end, trace)),
                None => (P_1, context.sea_pressure(&head.load, context.particulars.draught, end, trace)),
            }
        });
        trace.heading(|| "Axial force".into());
        input!(trace, l_web: "m" = span, "span of the web that it props");
        input!(trace, A_n50: "cm2" = web.beam(0.0).area, "area with half the corrosion addition gone");
        step!(trace, Envelope, "Pt 2 2/3/1", W: "kN" = (P_1 + P_2) / 2.0 * l_web / 2.0 * S);
        let eta_all = allowed_utilisation(&head.load, [0.65, 0.75], trace);
        step!(trace, Cross, "8/5/3.1", W_all: "kN" = 0.1 * A_n50 * eta_all * sig_cr);
        Some(Verdict::demand("an axial load", W, W_all, "kN").under(head.label()))
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context.web(member).filter(|web| matches!(web.primary.kind, PrimaryKind::CrossTie))?;
    Outcome::of(of_tie(context, &web, trace))
}
