//! `scantling check`

use std::collections::HashSet;

use scantling_hull::problem::Severity;
use serde::Serialize;

use super::arguments::{Check, CheckFormat};
use super::{Exit, Outcome, ships, terminal};
use crate::report::plain::{counted, indented, page};
use crate::report::remark::Remark;
use crate::report::summary::Summary;
use crate::report::{JSON_VERSION, json};

/// Its fields are those of the JSON output.
#[derive(Serialize)]
struct Run<'a> {
    version: u32,
    diagnostics: Vec<&'a Remark>,
    ships: Vec<&'a Summary>,
    /// What could not be read or done.
    troubles: &'a [String],
}

pub fn run(options: &Check) -> Outcome {
    let (checked, troubles) = ships::check_all(options);
    // A file that several ships include has its mistake once.
    let mut seen = HashSet::new();
    let run = Run {
        version: JSON_VERSION,
        diagnostics: checked.iter().flat_map(|file| &file.remarks).filter(|&remark| seen.insert(remark)).collect(),
        ships: checked.iter().filter_map(|file| file.summary.as_ref()).collect(),
        troubles: &troubles,
    };
    match options.format {
        CheckFormat::Json => terminal::print(json(&run)?)?,
        _ if checked.is_empty() => {}
        format => terminal::show(&(run.findings(format) + &run.summary(options.strict)))?,
    }
    Ok(troubles.iter().map(|trouble| terminal::complain(trouble)).fold(run.exit(options.strict), Exit::max))
}

impl Run<'_> {
    fn count(&self, severity: Severity) -> usize {
        self.diagnostics.iter().filter(|remark| remark.severity == severity).count()
    }

    fn not_checked(&self) -> usize {
        self.ships.iter().map(|ship| ship.not_checked).sum()
    }

    fn exit(&self, strict: bool) -> Exit {
        let has_doubts = self.count(Severity::Warning) + self.not_checked() > 0;
        let fails = self.count(Severity::Error) > 0 || self.ships.is_empty() || (strict && has_doubts);
        if fails { Exit::Errors } else { Exit::Clean }
    }

    /// What is merely not checked is left to the summary.
    fn findings(&self, format: CheckFormat) -> String {
        let shown = self.diagnostics.iter().filter(|remark| remark.severity != Severity::Info);
        if format == CheckFormat::Full {
            let renderer = terminal::renderer();
            return shown.map(|remark| remark.annotated(&renderer) + "\n\n").collect();
        }
        let lines = page(shown.map(|remark| remark.to_string()));
        if lines.is_empty() { lines } else { lines + "\n" }
    }

    fn summary(&self, strict: bool) -> String {
        let mut lines = Vec::new();
        for ship in &self.ships {
            lines.push(ship.title());
            lines.extend(indented(ship.lines()));
            lines.push(String::new());
        }
        let (errors, warnings) = (self.count(Severity::Error), self.count(Severity::Warning));
        let mut counts = format!("{}, {}", counted(errors, "error"), counted(warnings, "warning"));
        if self.not_checked() > 0 {
            counts += &format!(", {} not checked", self.not_checked());
        }
        lines.push(match self.exit(strict) {
            _ if !self.troubles.is_empty() => format!("Incomplete: {counts}, in the files that could be checked."),
            Exit::Clean => format!("Done: {counts}."),
            _ if errors == 0 => format!("Failed under --strict: {counts}."),
            _ => format!("Failed: {counts}."),
        });
        page(lines)
    }
}
