//! The one line at the head of the report.

use scantling_hull::problem::Severity;
use scantling_rules::{Cause, Status};
use serde::Serialize;

use crate::analysis::Analysis;
use crate::plain::counted;
use crate::report::Report;
use crate::settings::Effects;
use crate::views::standing::Tally;

#[derive(Serialize)]
pub struct Verdict {
    /// The status whose colour it takes.
    tone: &'static str,
    headline: String,
    /// Whatever qualifies it.
    remarks: Vec<String>,
}

pub fn of(report: &Report, analysis: &Analysis) -> Verdict {
    let checks = || analysis.checks().map(|placed| placed.check);
    let Tally { passed, failed, waived, not_checked } = Tally::of(checks());
    let warnings =
        checks().filter(|check| check.status() == Status::Fail && check.severity() != Some(Severity::Error)).count();
    let uncovered = checks().filter_map(|check| check.gap()).find(|gap| gap.cause == Cause::OutOfScope);
    let settings: Vec<String> = report.summary.settings.iter().flat_map(Effects::lines).collect();
    let (tone, headline) = match (report.text_errors.len(), failed, passed) {
        (errors @ 1.., _, _) => (
            Status::Fail,
            format!("Incomplete: the text has {}, so do not rely on this report", counted(errors, "error")),
        ),
        _ if uncovered.is_some() => (Status::Fail, "This ship is not checked".into()),
        (_, 1, _) => (Status::Fail, "1 check fails".into()),
        (_, 2.., _) => (Status::Fail, format!("{failed} checks fail")),
        (_, _, 0) => (Status::NotChecked, "No rule was checked".into()),
        _ if waived + not_checked > 0 => {
            let tally = Tally { passed, failed, waived, not_checked };
            (Status::NotChecked, tally.sentence())
        }
        _ if !settings.is_empty() => (Status::NotChecked, "Every check meets its rule".into()),
        _ => (Status::Pass, "Every check passes".into()),
    };
    let remarks = [
        uncovered.map(|gap| format!("The reason: {}", gap.reason)),
        (warnings > 0).then(|| {
            format!("Failures that are only warnings, against advice in the rules or a safe-side stand-in for them: {warnings}")
        }),
        (not_checked > 0 && uncovered.is_none()).then(|| format!("{} could not be made, and nothing is claimed for what chapter 2 lists", counted(not_checked, "check"))),
    ];
    Verdict { tone: tone.word(), headline, remarks: remarks.into_iter().flatten().chain(settings).collect() }
}
