use scantling_hull::layout::{StripId, Support};
use scantling_hull::schema::Ends;

use super::prelude::*;
use crate::csr_bc::buckling::{COLUMNS, Thrust, peak_stress};
use crate::csr_bc::girder::State;
use crate::csr_bc::pressures::{Action, Regime};
use crate::net::material::modulus;
use crate::net::spans::Stiffener;
use crate::shared::column::Column;
use crate::stand_in::sure_first;
use crate::trace::Memo;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-buckling",
        topic: "buckling",
        clause: "6/3/4.2.1",
        basis: Basis::Envelope,
        requires: "A stiffener on plating in the hull girder must not bow under the hull girder's compression and shear together with the pressure \
            on it: `(sig_a + sig_b) S <= ReH`. `S` is 1.15 on the inner bottom, hopper, inner side, topside tank, coaming and the side of a \
            single side hold, and 1 elsewhere. A longitudinal must not trip sideways either.",
        method: "Each intact load of `plate-thickness` is taken with the stresses of its own load case, and each load case with no pressure. \
            Capacities use fully corroded sizes and the lower yield stress of stiffener and plate. A longitudinal spans the full length \
            between web frames, and `ends = pinned` is taken as sniped.\n\n\
            A frame with fixed ends counts as partly constrained. Its brackets shorten the span only when `span` is given; a failure \
            that they might cure is a warning.",
        cure: "For lateral buckling use a deeper profile; for tripping, a wider flange or a thicker web.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

/// The strips of plating that it holds straight.
fn plating(context: &Context, stiffener: &Stiffener) -> Vec<StripId> {
    match stiffener.span.member {
        Member::Longitudinal(id) => {
            [Some(context.layout.seat(id).strip), context.layout.seat(id).other_strip].into_iter().flatten().collect()
        }
        _ => context.layout[stiffener.strip.bay].strips.clone(),
    }
}

fn safety_factor(context: &Context, stiffener: &Stiffener, trace: &mut Trace) -> f64 {
    let role = context.role(stiffener.strip);
    let bounds_hold =
        matches!(role, Role::InnerBottom | Role::Hopper | Role::InnerSide | Role::Topside | Role::Coaming)
            || (role == Role::Side && context.loads.holds.beside(stiffener.strip).is_some());
    lookup!(trace, Text, "6/3", S: "" = if bounds_hold { 1.15 } else { 1.0 }, "safety factor{}", if bounds_hold { ", around a hold" } else { "" });
    S
}

/// The compression in its plating, and for a frame the factor `c_x`.
fn compression(context: &Context, stiffener: &Stiffener, state: State, trace: &mut Trace) -> (f64, Option<f64>) {
    let Some(ends) = stiffener.ends else {
        return (max(-context.normal_stress(state, stiffener.middle, trace), 0.0), None);
    };
    let stresses = ends.map(|end| -context.normal_stress(state, end, &mut Trace::default()));
    let peak = usize::from(stresses[1] > stresses[0]);
    let sig_n = max(-context.normal_stress(state, ends[peak], trace), 0.0);
    let psi = if sig_n > 1e-6 { stresses[1 - peak] / sig_n } else { 1.0 };
    lookup!(trace, Text, "6/3/4.2.2", c_x: "" = if psi >= 0.0 { 0.5 * (1.0 + psi) } else { 0.5 / (1.0 - psi) }, "for a ratio of {psi:.3} between the stresses at its ends");
    (sig_n, Some(c_x))
}

fn lateral<'a>(
    context: &Context<'a>,
    stiffener: &Stiffener<'a>,
    column: &Column,
    actions: &[Action<'a>],
    trace: &mut Trace,
) -> Option<Verdict> {
    let (span, strips) = (&stiffener.span, plating(context, stiffener));
    let reduction = |&strip: &StripId| {
        let panel = context.plate_panel(&context.layout[strip]);
        context.reduction(&panel, &context.buckling_panel(&panel), 1.0, Support::Plating, &mut Trace::default())
    };
    let mean_reduction = strips.iter().map(reduction).sum::<f64>() / strips.len() as f64;
    let shears = strips
        .iter()
        .map(|&strip| (context.shear_flow()[strip].peak, context.net50_thickness(context.layout[strip].strake)));
    let shear = shears.max_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1)))?;
    let (ends, ReH) = (span.ends.value, min(span.yield_stress, span.plate_yield_stress));
    let work_out =
        |trace: &mut Trace| column.stiffness(mean_reduction, ends == Ends::Fixed, ends == Ends::Pinned, COLUMNS, trace);
    let stiffness = Memo::of(work_out);
    let stress = |state: State, (p, on_own_side), trace: &mut Trace| {
        let (sig_n, across) = compression(context, stiffener, state, trace);
        let tau = context.shear_stress(context.shear_force(state, trace), shear, trace);
        Some(peak_stress(
            column,
            &trace.recall(&stiffness, work_out),
            (ends, ReH),
            Thrust { sig_n, across, tau, p, on_own_side },
            trace,
        ))
    };
    let (sig_max, case) = trace.worst(
        [true, false],
        |&(sig_max, _)| sig_max,
        |pressed, trace| {
            if !pressed {
                let found = trace.worst(
                    context.states(),
                    |&(sig_max, _)| sig_max,
                    |state, trace| Some((stress(state, (0.0, false), trace)?, state)),
                );
                return found.map(|(sig_max, state)| (sig_max, state.label()));
            }
            let found = context.worst_load(
                stiffener,
                actions,
                |&sig_max| sig_max,
                trace,
                |load, p, trace| {
                    let states = load.states().filter(|_| load.action.regime() == Regime::Intact);
                    trace.worst(
                        states,
                        |&sig_max| sig_max,
                        |state, trace| stress(state, (p, load.action.from == stiffener.side), trace),
                    )
                },
            );
            found.map(|(sig_max, case, _)| (sig_max, case))
        },
    )?;
    let S = safety_factor(context, stiffener, trace);
    step!(trace, Unconfirmed, "6/3/4.2.1", sig_ALL: "N/mm2" = ReH / S);
    Some(Verdict::demand("a stress in lateral buckling", sig_max, sig_ALL, "N/mm2").under(case))
}

fn torsional(context: &Context, stiffener: &Stiffener, column: &Column, trace: &mut Trace) -> Option<Verdict> {
    let (sig_n, state) = trace.worst(
        context.states(),
        |&(sig_n, _)| sig_n,
        |state, trace| Some((compression(context, stiffener, state, trace).0, state)),
    )?;
    let ReH = stiffener.span.yield_stress;
    let C_T = column.torsional_reduction(ReH, COLUMNS, trace);
    step!(trace, Unconfirmed, "6/3/4.3.1", sig_T: "N/mm2" = C_T * ReH);
    Some(
        Verdict::demand("a compressive stress", sig_n, sig_T, "N/mm2")
            .under(LoadCase { load: "tripping", ..state.label() })
            .citing("6/3/4.3.1"),
    )
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (section, is_frame) = (context.section, matches!(member, Member::Frames(_)));
    member.panel(section).filter(|&panel| section[panel].effective && !matches!(member, Member::Strake(_)))?;
    let E = modulus(section.scantling(member.item(section)?).material);
    Outcome::of(context.loaded_spans(member).map(|spans| {
        let cases = || {
            spans
                .iter()
                .flat_map(|loaded| [true, false].map(|bows| (loaded, bows)))
                .filter(|&(_, bows)| bows || !is_frame)
        };
        sure_first(trace, |stand_ins, trace| {
            trace.worst(cases(), Verdict::score, |((stiffener, actions), bows), trace| {
                let span = &stiffener.span;
                context.shown_loss(member, 1.0, trace);
                let l = if is_frame { context.effective_span(span, stand_ins, trace) } else { span.length };
                let column =
                    Column { profile: span.profile, net: span.net, s: span.spacing, t: span.plate_thickness, l, E };
                if bows {
                    lateral(context, stiffener, &column, actions, trace)
                } else {
                    torsional(context, stiffener, &column, trace)
                }
            })
        })
    }))
}
