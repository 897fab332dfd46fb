//! The pressures on each plate and longitudinal, worked out once for all the rules and trial sizes that need them.

use std::sync::OnceLock;

use scantling_hull::layout::{Layout, StripId};
use scantling_hull::model::LongitudinalId;

use crate::check::Basis;
use crate::member::Member;
use crate::net::spans::Stiffener;
use crate::trace::Trace;

/// Room for this many saves growing a row.
const USUAL_LOADS: usize = 96;

/// A load point.
#[derive(Clone, Copy, Debug)]
pub enum Site {
    Plate(StripId),
    Longitudinal(LongitudinalId),
}

pub struct PressureTable {
    plates: Vec<OnceLock<Row>>,
    longitudinals: Vec<OnceLock<Row>>,
}

/// One pressure for each load, in the order of the loads.
struct Row {
    pressures: Vec<f64>,
    basis: Basis,
}

impl Site {
    /// `None` for frames, which have several spans.
    pub fn of(stiffener: &Stiffener) -> Option<Site> {
        if let Member::Longitudinal(id) = stiffener.span.member { Some(Site::Longitudinal(id)) } else { None }
    }
}

impl PressureTable {
    pub fn of(layout: &Layout) -> PressureTable {
        let empty = |count| (0..count).map(|_| OnceLock::new()).collect();
        PressureTable { plates: empty(layout.strips.len()), longitudinals: empty(layout.seats.len()) }
    }

    /// As [`Trace::worst`], with each load's pressure. For one `site`, `loads` and `pressure` must always be the same;
    /// with none, nothing is remembered.
    pub fn worst<L: Copy, T, Loads: Iterator<Item = L>>(
        &self,
        site: Option<Site>,
        (loads, pressure): (impl Fn() -> Loads, impl Fn(&L, &mut Trace) -> f64),
        score: impl Fn(&T) -> f64,
        trace: &mut Trace,
        work: impl Fn(&L, f64, &mut Trace) -> Option<T>,
    ) -> Option<T> {
        let row = site.map(|site| {
            let row = match site {
                Site::Plate(strip) => &self.plates[strip.0],
                Site::Longitudinal(id) => &self.longitudinals[id.0],
            };
            row.get_or_init(|| {
                let (mut quiet, mut pressures) = (Trace::default(), Vec::with_capacity(USUAL_LOADS));
                loads().for_each(|load| pressures.push(pressure(&load, &mut quiet)));
                Row { pressures, basis: quiet.basis() }
            })
        });
        trace.relies_on(row.map_or(Basis::Text, |row| row.basis));
        // As `Trace::worst`, but a load is copied only when it leads: this loop is most of an edit's work.
        let (known, all) = (row.map_or(&[][..], |row| &row.pressures), &mut Trace::default());
        let (mut index, mut highest, mut worst) = (0, f64::NAN, None);
        loads().for_each(|load| {
            // Its own, so that the compiler can see that it records nothing.
            let mut quiet = Trace::default();
            let P = known.get(index).copied().unwrap_or_else(|| pressure(&load, all));
            index += 1;
            let result = work(&load, P, &mut quiet);
            all.relies_on_all_of(&quiet);
            let Some(result) = result else { return };
            let score = score(&result);
            if score > highest || score.is_nan() || worst.is_none() {
                (highest, worst) = (score, Some((load, result)));
            }
        });
        trace.relies_on_all_of(all);
        let (load, result) = worst?;
        if trace.is_recording() { work(&load, pressure(&load, trace), trace) } else { Some(result) }
    }
}
