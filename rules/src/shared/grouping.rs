//! Equal stiffeners in a row, which may share one requirement.

use scantling_hull::model::GroupKind;

use crate::check::{Outcome, Verdict};
use crate::maths::max;
use crate::member::Member;
use crate::net::Net;
use crate::trace::Trace;

/// `alone` judges one stiffener's modulus. In a row with `grouped = true`, `of_row` is given its own requirement, the
/// row's mean and the row's greatest, and returns what it needs.
pub fn judge(
    net: &Net,
    member: Member,
    trace: &mut Trace,
    alone: impl Fn(Member, &mut Trace) -> Option<Outcome>,
    of_row: impl FnOnce(f64, f64, f64, &mut Trace) -> f64,
) -> Option<Outcome> {
    let outcome = alone(member, trace)?;
    let (Member::Longitudinal(id), Outcome::Judged(own)) = (member, &outcome) else { return Some(outcome) };
    let group = &net.section[net.section[id].group];
    if !matches!(group.kind, GroupKind::Longitudinals { grouped: true, .. }) || own.case.is_none() {
        return Some(outcome);
    }
    let required = |id| match alone(Member::Longitudinal(id), &mut Trace::default()) {
        Some(Outcome::Judged(Verdict { required, case: Some(_), .. })) => Some(required),
        _ => None,
    };
    let Some(all) = group.longitudinals().map(required).collect::<Option<Vec<f64>>>() else { return Some(outcome) };
    let (mean, most) = (all.iter().sum::<f64>() / all.len() as f64, all.iter().copied().fold(0.0, max));
    let required = of_row(own.required, mean, most, trace);
    Some(Verdict { case: own.case, ..Verdict::at_least(own.quantity, required, own.offered, own.unit) }.into())
}
