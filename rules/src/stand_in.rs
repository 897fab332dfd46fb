//! Keeps a safe-side stand-in from softening a failure that is sure without it.

use crate::check::{Basis, Verdict};
use crate::trace::Trace;

/// `judge` is told whether to use its stand-ins; without them it must ask no more than the rules do.
pub fn sure_first(trace: &mut Trace, judge: impl Fn(bool, &mut Trace) -> Option<Verdict>) -> Option<Verdict> {
    let (mut quiet, fails) = (Trace::default(), |verdict: Option<Verdict>| verdict.is_some_and(|own| !own.passes()));
    let found = judge(true, &mut quiet);
    if quiet.basis() == Basis::Envelope && fails(found) && fails(judge(false, &mut Trace::default())) {
        return judge(false, trace);
    }
    trace.relies_on_all_of(&quiet);
    if trace.is_recording() { judge(true, trace) } else { found }
}
