use scantling_hull::schema::Ends;

use super::prelude::*;
use crate::csr_ot::buckling::stiffener::{COLUMNS, peak_stress};
use crate::net::material::modulus;
use crate::shared::column::Column;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-buckling",
        topic: "buckling in compression",
        clause: "8/1.4.2.8",
        basis: Basis::Unconfirmed,
        requires: "A longitudinal in the hull girder must neither bow as a column nor trip sideways under the seagoing still water \
            and wave moment. Each utilisation may reach 1.0 at or above half the depth, and 0.9 below.",
        method: "The stress is that of `plate-buckling`, at the root. Capacities use fully corroded sizes, the full length between \
            web frames, and Table 10.3.2 as amended. The column mode takes the lower yield stress of stiffener and plate, and \
            the smaller section modulus; `ends = pinned` is taken as sniped. For tripping, a bulb is its equivalent angle.",
        cure: "For the column mode use a deeper profile; for tripping, a wider flange or a thicker web.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Longitudinal(id) = member else { return None };
    let stiffener = context
        .stiffeners(member)
        .pop()
        .filter(|stiffener| stiffener.in_hull_girder && !context.is_stiffened_platform(member))?;
    let (span, seat, z) = (&stiffener.span, context.layout.seat(id), stiffener.middle.z);
    let E = modulus(&context.section[context.section[id].group].material);
    let column =
        Column { profile: span.profile, net: span.net, s: span.spacing, t: span.plate_thickness, l: span.length, E };
    let reduction = |strip| {
        let panel = context.plate_panel(&context.layout[strip]);
        let plate = context.buckling_plate(&panel);
        crate::csr_ot::buckling::plate::Plate { l_a: 1000.0 * panel.bay.breadth, ..plate }
            .along(1.0, &mut Trace::default())
    };
    let mean_reduction = (reduction(seat.strip) + reduction(seat.other_strip.unwrap_or(seat.strip))) / 2.0;
    let cases = context.extremes().flat_map(|extreme| [(extreme, true), (extreme, false)]);
    let verdict = trace.worst(cases, Verdict::score, |(extreme, as_column), trace| {
        let (_, sig_x) = context.compression(extreme, [z], span.yield_stress, trace)?;
        let eta_allow = context.allowed_utilisation(z, "8/1.4.2.8", trace);
        context.shown_loss(member, 1.0, trace);
        let (mode, eta) = if as_column {
            input!(trace, C_x: "" = mean_reduction, "mean reduction factor of the plating on each side");
            input!(trace, sig_yd: "N/mm2" = min(span.yield_stress, span.plate_yield_stress), "lower yield stress of stiffener and plate");
            let sig_max = peak_stress(&column, sig_x, C_x, span.ends.value == Ends::Fixed, span.ends.value == Ends::Pinned, trace);
            step!(trace, Unconfirmed, "10/3.3.2.1", eta: "" = sig_max / sig_yd);
            ("column buckling", eta)
        } else {
            let sig_yd = span.yield_stress;
            let C_T = column.torsional_reduction(sig_yd, COLUMNS, trace);
            step!(trace, Unconfirmed, "10/3.3.3.1", eta: "" = sig_x / (C_T * sig_yd));
            ("tripping", eta)
        };
        let offered = if eta.is_finite() { eta_allow * sig_x / eta } else { 0.0 };
        Some(Verdict::demand("a compressive stress", sig_x, offered, "N/mm2").under(LoadCase { load: mode, sea: extreme.label().load, ..extreme.label() }))
    });
    verdict.map(Outcome::from)
}
