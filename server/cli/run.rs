//! All that one `check` found, and its verdict. Every format is a view of it.

use std::collections::HashSet;

use scantling_hull::problem::Severity;
use serde::Serialize;

use super::Exit;
use super::search::Excluded;
use super::ships::{Checked, Results};
use crate::plain::{counted, indented};
use crate::report::JSON_VERSION;
use crate::report::remark::Remark;
use crate::report::summary::Summary;
use crate::settings::{FILE_NAME, Regraded};

const MOST_EXCLUDED_NAMED: usize = 10;

/// Its fields are those of the JSON output.
#[derive(Serialize)]
pub struct Run<'a> {
    version: u32,
    pub diagnostics: Vec<&'a Remark>,
    pub ships: Vec<&'a Summary>,
    pub excluded: &'a [Excluded],
    /// What could not be read or done.
    pub troubles: &'a [String],
    #[serde(skip)]
    pub checked: &'a [Checked],
    #[serde(skip)]
    pub strict: bool,
}

impl Run<'_> {
    pub fn new(Results { checked, excluded, troubles }: &Results, strict: bool) -> Run<'_> {
        // A file that several ships include has its mistake once.
        let mut seen = HashSet::new();
        Run {
            version: JSON_VERSION,
            diagnostics: checked.iter().flat_map(|file| &file.remarks).filter(|&remark| seen.insert(remark)).collect(),
            ships: checked.iter().filter_map(|file| file.summary.as_ref()).collect(),
            excluded,
            troubles,
            checked,
            strict,
        }
    }

    fn count(&self, severity: Severity) -> usize {
        self.diagnostics.iter().filter(|remark| remark.severity == severity).count()
    }

    fn not_checked(&self) -> usize {
        self.ships.iter().map(|ship| ship.not_checked).sum()
    }

    pub fn exit(&self) -> Exit {
        let has_doubts = !self.diagnostics.is_empty() || self.not_checked() > 0;
        match () {
            () if !self.troubles.is_empty() => Exit::Trouble,
            () if self.count(Severity::Error) > 0 || self.ships.is_empty() => Exit::Errors,
            () if self.strict && has_doubts => Exit::Errors,
            () => Exit::Clean,
        }
    }

    /// What is merely not checked is left to the summary.
    pub fn shown(&self) -> impl Iterator<Item = &Remark> {
        let is_lowered = |code| self.lowered().any(|change| change.code == code);
        self.diagnostics
            .iter()
            .copied()
            .filter(move |remark| remark.severity != Severity::Info || is_lowered(remark.code))
    }

    fn lowered(&self) -> impl Iterator<Item = &Regraded> {
        self.ships.iter().flat_map(|ship| &ship.settings).flat_map(|effects| &effects.lowered)
    }

    pub fn summary(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for ship in &self.ships {
            lines.push(ship.title());
            lines.extend(indented(ship.lines()));
            lines.push(String::new());
        }
        if !self.excluded.is_empty() {
            lines.extend(self.exclusions());
            lines.push(String::new());
        }
        lines.push(self.verdict());
        lines
    }

    pub fn exclusions(&self) -> Vec<String> {
        let named = self.excluded.iter().take(MOST_EXCLUDED_NAMED);
        let named = named.map(|Excluded { file, by, .. }| format!("{file}, by {by}"));
        let unnamed = self.excluded.len().saturating_sub(MOST_EXCLUDED_NAMED);
        let rest = (unnamed > 0).then(|| format!("and {unnamed} more, which `--format json` lists"));
        let heading = (!self.excluded.is_empty()).then(|| "Excluded, and not checked:".to_owned());
        heading.into_iter().chain(indented(named.chain(rest))).collect()
    }

    pub fn verdict(&self) -> String {
        let (errors, warnings) = (self.count(Severity::Error), self.count(Severity::Warning));
        let lowered: usize = self.lowered().map(|change| change.findings).sum();
        let counts = [
            Some(counted(errors, "error")),
            Some(counted(warnings, "warning")),
            (self.not_checked() > 0).then(|| format!("{} not checked", self.not_checked())),
            (lowered > 0).then(|| format!("{} lowered by {FILE_NAME}", counted(lowered, "finding"))),
            (!self.excluded.is_empty()).then(|| format!("{} excluded", counted(self.excluded.len(), "file"))),
        ];
        let counts = counts.into_iter().flatten().collect::<Vec<_>>().join(", ");
        match self.exit() {
            Exit::Trouble => format!("Incomplete: {counts}, in the files that could be checked."),
            Exit::Clean => format!("Done: {counts}."),
            Exit::Errors if errors == 0 => format!("Failed under --strict: {counts}."),
            Exit::Errors => format!("Failed: {counts}."),
        }
    }
}
