use scantling_hull::layout::StripId;

use super::prelude::*;
use crate::csr_h::buckling::Stresses;
use crate::csr_h::buckling::loading::{Combination, Highest, PANELS, allowed_utilisation};
use crate::csr_h::buckling::stiffener::{Mode, Screen};
use crate::csr_h::loads::sets::Load;
use crate::net::spans::Stiffener;
use crate::rule::Pace;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-buckling",
        topic: "buckling",
        clause: "8/3/3",
        basis: Basis::Envelope,
        requires: "A stiffener on plating of the hull girder must carry the hull girder's stresses together with the pressure of each \
            design load set. Its panel must not buckle as a whole, and neither its flange nor its plating may yield as it bows and \
            twists. The utilisation may reach 1.0, or 0.8 under static loads.",
        method: "The method is that of IACS UR S35, which CSR-H has had in outline since 2021; earlier texts differ. The utilisation is \
            one over the factor by which the hull girder stresses may grow while the pressure stays as it is. Stresses and their \
            combinations are those of `plate-buckling`, at the root. Frames take the bending stress across them.\n\n\
            Sizes are fully corroded, and the span is the full length between webs, with no tripping bracket. An end that is not \
            fixed is sniped. The plating's effective breadth is that under uniform stress. On the boundary of a hold, other than \
            the deck, the stresses count 1.15 times.",
        cure: "Use a deeper profile; where it fails at the flange, a wider flange or a thicker web; where at the plate, thicker plating.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

#[derive(Clone, Copy)]
struct Found<'a> {
    eta: f64,
    eta_all: f64,
    mode: Mode,
    load: Load<'a>,
}

impl Found<'_> {
    fn score(&self) -> f64 {
        self.eta / self.eta_all
    }
}

fn strip_of(context: &Context, stiffener: &Stiffener) -> Option<StripId> {
    context
        .layout
        .strips_of(stiffener.strip.strake)
        .iter()
        .copied()
        .find(|&id| std::ptr::eq(&context.layout[id], stiffener.strip))
}

fn of_span<'a>(context: &Context<'a>, stiffener: &Stiffener, corrected: bool, trace: &mut Trace) -> Option<Verdict> {
    let (own, strip) = (context.buckling_stiffener(stiffener, trace)?, strip_of(context, stiffener)?);
    let points = stiffener.ends.filter(|_| !own.side_frame).unwrap_or([stiffener.middle; 2]);
    let (probe, highest) = (context.probe(strip, points, corrected, trace), Highest::default());
    let capacities = [false, true].map(|compressed| own.capacity(compressed, &mut Trace::default()));
    let screen = Screen::of(&capacities).filter(|_| stiffener.in_hull_girder);
    let under = |load: &Load<'a>, pressure: f64, trace: &mut Trace| {
        let (girder, to_beat) = (context.girder_stresses(&probe, load, trace), highest.to_beat(trace));
        let on_plate_side = if load.from == stiffener.side { -pressure } else { pressure };
        let bar = to_beat() * allowed_utilisation(load, PANELS, &mut Trace::default());
        if screen.as_ref().is_some_and(|screen| screen.is_below(girder.bounds(), on_plate_side, bar)) {
            return None;
        }
        trace.worst(Combination::ALL, Found::score, |combination, trace| {
            if trace.is_recording() {
                context.show_stresses(&probe, load, &girder, combination, trace);
            }
            let ([sig, psi_y, tau], eta_all) =
                (girder.combined(combination, trace), allowed_utilisation(load, PANELS, trace));
            input!(trace, P: "kN/m2" = on_plate_side, "pressure, positive on the side away from the stiffener");
            let (sig_x, sig_y) = if stiffener.in_hull_girder { (sig, 0.0) } else { (0.0, sig) };
            if trace.is_recording() {
                context.shown_loss(stiffener.span.member, 1.0, trace);
                trace.in_background(|trace| own.capacity(sig_x > 0.0, trace));
            }
            let loaded =
                capacities[usize::from(sig_x > 0.0)].under(Stresses { sig_x, sig_y, psi_x: 1.0, psi_y, tau }, P, trace);
            trace.worst(Mode::ALL, Found::score, |mode, trace| {
                let eta = (!loaded.is_below(mode, to_beat() * eta_all)).then(|| loaded.utilisation(mode, trace))?;
                highest.note(eta / eta_all);
                Some(Found { eta, eta_all, mode, load: *load })
            })
        })
    };
    // Writing one down repeats its search, which must then start afresh.
    let found = trace.worst([true, false], Found::score, |pressed, trace| {
        if trace.is_recording() {
            highest.forget();
        }
        if pressed {
            return context.worst_on_stiffener(stiffener, Found::score, trace, under);
        }
        trace.worst(context.loads_from(context.unpressed_sources(strip)), Found::score, |load, trace| {
            under(&load, 0.0, trace)
        })
    });
    context.shown_loss(stiffener.span.member, 1.0, trace);
    let Found { eta, eta_all, mode, load } = found?;
    Some(
        Verdict::demand("a buckling utilisation", eta, eta_all, "")
            .under(LoadCase { load: mode.name(), ..load.label() }),
    )
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let mut spans = context.stiffeners(member);
    spans.retain(|own| context.section[own.strip.panel].effective);
    if let Some(gap) = spans.iter().find_map(|own| context.load_gap(own.strip)) {
        return Some(gap.into());
    }
    if spans.iter().any(|own| own.span.cantilever) {
        return Some(
            Gap::new(Cause::NoMethod, "the rules give no buckling capacity for a stiffener with a free end").into(),
        );
    }
    context.buckling_outcome(strip_of(context, spans.first()?)?, trace, |corrected, trace| {
        trace.worst(&spans, Verdict::score, |stiffener, trace| of_span(context, stiffener, corrected, trace))
    })
}
