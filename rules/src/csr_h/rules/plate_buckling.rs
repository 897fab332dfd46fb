use scantling_hull::layout::{StripId, Support};

use super::prelude::*;
use crate::csr_h::buckling::Stresses;
use crate::csr_h::buckling::curved::Curved;
use crate::csr_h::buckling::loading::{Combination, Highest, PANELS, allowed_utilisation};
use crate::csr_h::buckling::plate::{Edges, Plate};
use crate::rule::Pace;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-buckling",
        topic: "buckling",
        clause: "8/3/3",
        basis: Basis::Envelope,
        requires: "Plating in the hull girder must not buckle under its bending and shear stress together, in any design load set. The \
            utilisation may reach 1.0, or 0.8 under static loads. Each stress is taken in full with 70% of the other.",
        method: "Stresses come from net50 properties, with both still water moments, and the capacity from the fully corroded plate, \
            by method A. The bending stress is that at the bay's edges, and the shear stress the greatest in the strake's part of it. \
            Between cargo tanks it is raised as in `hull-girder-shear`; a strake that passes is not checked where that lacks a \
            correction. A girder or stringer takes the load sets of the sea and of its \
            own tank, and all plating of a bulk carrier of 150 m or more takes those of flooding.\n\n\
            A stiffener with fixed ends restrains the edge beside it; another plate does not. In a bay of two thicknesses the \
            thicker counts as narrower, and the weaker steel counts for both. A plate with a free edge follows method B. The side \
            between the frames of a hold has clamped short edges and takes its mean stress. Curved plating is a cylinder, or flat if \
            that is stronger. A corrugation takes shear alone, with limits of 0.90 and 0.72, or 0.81 and 0.65 with no lower stool.",
        cure: "Thicken the plate or close up the stiffeners. A stronger grade helps less than in proportion.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

fn of_strip(context: &Context, id: StripId, corrected: bool, trace: &mut Trace) -> Option<Verdict> {
    let (panel, section) = (context.plate_panel(&context.layout[id]), context.section);
    let (strip, bay, plate, across) =
        (panel.strip, panel.bay, context.buckling_plate(&panel), panel.is_transversely_stiffened());
    let is_curved =
        bay.strips.iter().all(|&other| context.layout[other].panel == strip.panel) || bay.bilge_radius.is_some();
    let radius = section[strip.panel].path.radius().filter(|_| is_curved && !bay.has_free_edge());
    let curved = radius.map(|radius| Curved {
        flat: plate,
        R: 1000.0 * radius,
        long_axially: !across,
        single: context.layout.is_unstiffened_bilge(strip.bay),
    });
    let (ceiling, [a, b]) = (curved.map_or_else(|| plate.ceiling(across), |curved| curved.ceiling()), bay.edges);
    let points =
        if plate.edges == Edges::ShortClamped { [a.point.toward(b.point, 0.5); 2] } else { [a.point, b.point] };
    let (limits, bends) = match section.corrugated(strip.panel) {
        Some(bulkhead) => (if section[bulkhead].stool(false).is_some() { [0.72, 0.9] } else { [0.65, 0.81] }, 0.0),
        None => (PANELS, 1.0),
    };
    let (probe, highest) = (context.probe(id, points, corrected, trace), Highest::default());
    let loads = context.loads_from(context.sources(strip).into_iter().chain(context.unpressed_sources(id)));
    let found = trace.worst(
        loads,
        |found: &(f64, f64, _, _)| found.0 / found.1,
        |load, trace| {
            let (girder, to_beat) = (context.girder_stresses(&probe, &load, trace), highest.to_beat(trace));
            let [least, most, shear] = girder.bounds();
            let bar = to_beat() * allowed_utilisation(&load, limits, &mut Trace::default());
            if ceiling.at(bends * most, shear) < bar && ceiling.at(bends * least, shear) < bar {
                return None;
            }
            trace.worst(
                Combination::ALL,
                |found: &(f64, f64, _, _)| found.0,
                |combination, trace| {
                    if trace.is_recording() {
                        context.show_stresses(&probe, &load, &girder, combination, trace);
                    }
                    let ([sig, psi, tau], eta_all) =
                        (girder.combined(combination, trace), allowed_utilisation(&load, limits, trace));
                    if ceiling.at(bends * sig, tau) < to_beat() * eta_all {
                        return None;
                    }
                    trace.heading(|| format!("Plating from {} to {}", a.point, b.point));
                    context.shown_loss(Member::Strake(strip.strake), 1.0, trace);
                    let (sig_x, sig_y) = if across { (0.0, bends * sig) } else { (bends * sig, 0.0) };
                    let (stresses, peak_at_free_edge) = (
                        Stresses { sig_x, sig_y, psi_x: psi, psi_y: psi, tau },
                        bay.edges[girder.peak(combination)].support == Support::Free,
                    );
                    let edges = match plate.edges {
                        Edges::LongFree { .. } => Edges::LongFree { peak_at_free_edge },
                        Edges::ShortFree { .. } => Edges::ShortFree { peak_at_free_edge },
                        edges => edges,
                    };
                    let eta = match curved {
                        Some(curved) => curved.utilisation(stresses, trace),
                        None => Plate { edges, ..plate }.utilisation(stresses, trace),
                    };
                    highest.note(eta / eta_all);
                    Some((eta, eta_all, load, combination))
                },
            )
        },
    );
    let (eta, eta_all, load, combination) = found?;
    Some(
        Verdict::demand("a buckling utilisation", eta, eta_all, "")
            .under(LoadCase { load: combination.name(), ..load.label() }),
    )
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if context.is_stiffened_platform(member) {
        return Some(
            Gap::new(Cause::NoMethod, "CSR-H's check of the web of a stiffener enlarged for access is not available")
                .into(),
        );
    }
    let Member::Strake(strake) = member else { return None };
    let (own, strips) = (&context.section[context.section[strake].panel], context.layout.strips_of(strake));
    let between_tanks = strips.iter().find(|&&strip| context.between_cargo_tanks(&context.layout[strip]).is_some());
    let strip = between_tanks.or(strips.first()).filter(|_| own.effective || own.corrugated)?;
    let outcome = context.buckling_outcome(*strip, trace, |corrected, trace| {
        trace.worst(strips, Verdict::score, |&strip, trace| of_strip(context, strip, corrected, trace))
    })?;
    Some(match (&outcome, context.missing_shear_correction(strake)) {
        (Outcome::Judged(verdict), Some(reason)) if verdict.passes() => Gap::new(Cause::NoMethod, reason).into(),
        _ => outcome,
    })
}
