//! GitLab's code quality report.

use scantling_hull::problem::Severity;
use serde_json::{Value, json};

use super::{Fingerprints, Root};
use crate::cli::run::Run;
use crate::plain::printable;

pub fn render(run: &Run, root: &Root) -> Value {
    let mut fingerprints = Fingerprints::default();
    let mut entry = |severity: &str, code: &str, message: &str, path: String, [begin, end]: [usize; 2]| {
        json!({
            "description": printable(message),
            "check_name": code,
            "fingerprint": fingerprints.next(&path, code, message),
            "severity": severity,
            "location": {"path": path, "lines": {"begin": begin, "end": end}},
        })
    };
    // A report without these would show the findings of a file that was not read as mended.
    let mut entries: Vec<Value> =
        run.troubles.iter().map(|trouble| entry("blocker", "incomplete", trouble, ".".into(), [1, 1])).collect();
    entries.extend(run.diagnostics.iter().map(|remark| {
        let severity = match remark.severity {
            Severity::Error => "major",
            Severity::Warning => "minor",
            Severity::Info => "info",
        };
        entry(severity, remark.code, &remark.message, root.path(&remark.file), [remark.line, remark.end_line])
    }));
    entries.extend(
        run.excluded
            .iter()
            .map(|excluded| entry("info", "excluded", &excluded.to_string(), root.path(&excluded.file), [1, 1])),
    );
    entries.into()
}
