//! The checks that take too long to make between two keystrokes.

use std::sync::{Arc, Weak};

use super::{CheckedShip, fault};
use crate::analysis::Analysis;

/// Holds its ships weakly: one that an edit has replaced is gone, and so is skipped.
pub struct SlowChecks(Vec<Weak<Analysis>>);

impl SlowChecks {
    pub(super) fn of(ships: &[Arc<CheckedShip>]) -> Option<SlowChecks> {
        let waiting = ships.iter().filter(|ship| ship.awaits_slow_checks());
        let analyses: Vec<_> = waiting.map(|ship| Arc::downgrade(&ship.analysis)).collect();
        (!analyses.is_empty()).then_some(SlowChecks(analyses))
    }

    pub fn make(&self) {
        for analysis in &self.0 {
            fault::contained(|| complete(analysis));
        }
    }

    pub(super) fn covers(&self, analysis: &Arc<Analysis>) -> bool {
        self.0.iter().any(|own| own.as_ptr() == Arc::as_ptr(analysis))
    }
}

/// One section at a time, which leaves the other cores to the next edit and lets that edit end the work.
fn complete(analysis: &Weak<Analysis>) -> Option<()> {
    fault::staged("the slow checks", analysis.upgrade()?.files[0].text());
    let sections = (0..).map_while(|index| analysis.upgrade()?.sections.get(index).cloned());
    sections.for_each(|section| section.complete());
    analysis.upgrade().map(|analysis| analysis.complete())
}
