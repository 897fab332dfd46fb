//! JUnit XML: a suite for each ship, and a test for each rule. A test passes only if every check of its rule does.

use std::collections::BTreeSet;

use scantling_hull::problem::Severity;

use super::{Root, in_full};
use crate::cli::run::Run;
use crate::cli::ships::Checked;
use crate::drawing::escaped;
use crate::plain::counted;
use crate::report::remark::Remark;

struct Suite {
    name: String,
    cases: Vec<Case>,
    summary: Vec<String>,
}

struct Case {
    name: String,
    file: Option<String>,
    /// `None` is a pass.
    outcome: Option<Outcome>,
}

struct Outcome {
    kind: Kind,
    message: String,
    details: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Failure,
    /// The program could not do its job.
    Error,
    /// Neither passed nor fatal: not checked, waived, excluded, or failed with only a warning.
    Skipped,
}

pub fn render(run: &Run, root: &Root) -> String {
    let mut suites: Vec<Suite> = run.checked.iter().map(|checked| of_ship(checked, run.strict, root)).collect();
    let case = |kind, name, file, text: String| Case {
        name,
        file,
        outcome: Some(Outcome { kind, message: text.clone(), details: text }),
    };
    let troubles = run.troubles.iter().zip(1..);
    let troubles =
        troubles.map(|(trouble, number)| case(Kind::Error, format!("incomplete {number}"), None, trouble.clone()));
    let excluded = run.excluded.iter().map(|excluded| {
        let path = root.path(&excluded.file);
        case(Kind::Skipped, path.clone(), Some(path), excluded.to_string())
    });
    let cases: Vec<Case> = troubles.chain(excluded).collect();
    suites.extend((!cases.is_empty()).then(|| Suite { name: "scantling".into(), cases, summary: Vec::new() }));
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"scantling\" {}>\n{}</testsuites>\n",
        counts(suites.iter().flat_map(|suite| &suite.cases), &[Kind::Failure, Kind::Error]),
        suites.iter().map(Suite::xml).collect::<String>()
    )
}

fn of_ship(checked: &Checked, strict: bool, root: &Root) -> Suite {
    let path = root.path(&checked.path);
    let codes: BTreeSet<&str> =
        checked.tallies.keys().copied().chain(checked.remarks.iter().map(|remark| remark.code)).collect();
    let case =
        |code: &str| Case { name: code.into(), file: Some(path.clone()), outcome: outcome(checked, code, strict) };
    let summary = checked.summary.iter().flat_map(|summary| [summary.title()].into_iter().chain(summary.lines()));
    Suite { cases: codes.into_iter().map(case).collect(), summary: summary.collect(), name: path }
}

fn outcome(checked: &Checked, code: &str, strict: bool) -> Option<Outcome> {
    let remarks: Vec<&Remark> = checked.remarks.iter().filter(|remark| remark.code == code).collect();
    let tally = checked.tallies.get(code).copied().unwrap_or_default();
    let worst = remarks.iter().min_by_key(|remark| remark.severity);
    let is_doubtful = worst.is_some() || tally.not_checked > 0;
    let kind = match worst.map(|remark| remark.severity) {
        Some(Severity::Error) => Kind::Failure,
        _ if strict && is_doubtful => Kind::Failure,
        _ if is_doubtful || tally.waived > 0 => Kind::Skipped,
        _ => return None,
    };
    let counts = (tally.checks > 0).then(|| {
        let checks = counted(tally.checks, "check");
        format!("{checks}: {} failed, {} waived, {} not checked", tally.failed, tally.waived, tally.not_checked)
    });
    let details = counts.iter().cloned().chain(remarks.iter().map(|remark| in_full(remark, &remark.to_string())));
    let details = details.collect::<Vec<_>>().join("\n\n");
    Some(Outcome { kind, message: worst.map(|remark| remark.message.clone()).or(counts).unwrap_or_default(), details })
}

/// The root element has no count of skipped tests in the usual schemas.
fn counts<'a>(cases: impl Iterator<Item = &'a Case> + Clone, kinds: &[Kind]) -> String {
    let of_kind = |&kind: &Kind| {
        let count = cases.clone().filter(|case| case.outcome.as_ref().is_some_and(|found| found.kind == kind)).count();
        format!(" {}=\"{count}\"", ["failures", "errors", "skipped"][kind as usize])
    };
    format!("tests=\"{}\"{}", cases.clone().count(), kinds.iter().map(of_kind).collect::<String>())
}

fn escaped_lines<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.map(escaped).collect::<Vec<_>>().join("\n")
}

impl Suite {
    fn xml(&self) -> String {
        let name = escaped(&self.name);
        let counts = counts(self.cases.iter(), &[Kind::Failure, Kind::Error, Kind::Skipped]);
        let cases: String = self.cases.iter().map(|case| case.xml(&name)).collect();
        let summary = escaped_lines(self.summary.iter().map(String::as_str));
        format!(
            "  <testsuite name=\"{name}\" {counts}>\n{cases}    <system-out>{summary}</system-out>\n  </testsuite>\n"
        )
    }
}

impl Case {
    fn xml(&self, class: &str) -> String {
        let file = self.file.as_ref().map(|file| format!(" file=\"{}\"", escaped(file))).unwrap_or_default();
        let start = format!("    <testcase classname=\"{class}\" name=\"{}\"{file}", escaped(&self.name));
        let Some(Outcome { kind, message, details }) = &self.outcome else { return start + "/>\n" };
        let element = ["failure", "error", "skipped"][*kind as usize];
        let (message, details) = (escaped(message), escaped_lines(details.lines()));
        format!("{start}>\n      <{element} message=\"{message}\">{details}</{element}>\n    </testcase>\n")
    }
}
