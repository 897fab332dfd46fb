//! Sorts the files of a run into ships, and checks each.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use scantling_hull::problem::{Code, Remedy, Severity};
use scantling_hull::schema::{self, Words};
use scantling_hull::span::Location;

use super::arguments::{Check, CheckFormat};
use super::{files, guarded, limit};
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding, diagnostics};
use crate::fixes;
use crate::report::remark::Remark;
use crate::report::summary::Summary;
use crate::source::identity;

/// What was found in a file and all that it includes.
pub struct Checked {
    /// Their identities; the file's own comes first.
    files: Vec<PathBuf>,
    pub remarks: Vec<Remark>,
    /// `None` when none of the files has a `ship` statement.
    pub summary: Option<Summary>,
}

/// One result for each file that no other includes, and what could not be done.
pub fn check_all(options: &Check) -> (Vec<Checked>, Vec<String>) {
    let (paths, mut troubles) = files::find(&options.paths);
    let results: Vec<_> = paths.par_iter().map(|path| check_file(path, options)).collect();
    let checked = results.into_iter().filter_map(|result| result.map_err(|trouble| troubles.push(trouble)).ok());
    (outermost(checked.collect()), troubles)
}

fn check_file(path: &Path, options: &Check) -> Result<Checked, String> {
    let file = files::read(path)?;
    guarded(|| Ok(check(&Analysis::of_file(file), options)))
        .map_err(|cause| format!("cannot check {}: {cause}", path.display()))
}

fn check(analysis: &Analysis, options: &Check) -> Checked {
    let mut found = diagnostics(analysis);
    match (analysis.ship(), options.max_utilisation) {
        (None, _) => found = [belongs_to_no_ship()].into_iter().chain(wrong_in_any_ship(found)).collect(),
        (Some(ship), Some(limit)) => limit::apply(limit, analysis, ship, &mut found),
        (Some(_), None) => {}
    }
    if options.format != CheckFormat::Short {
        advise(analysis, &mut found);
    }
    Checked {
        files: analysis.files.iter().map(|file| identity(&file.path)).collect(),
        remarks: found.into_iter().map(|diagnostic| Remark::new(analysis, diagnostic)).collect(),
        summary: analysis.ship().map(|ship| Summary::new(analysis, ship)),
    }
}

/// Puts the size that passes, where one is found, in place of a rule's general advice.
fn advise(analysis: &Analysis, found: &mut [Diagnostic]) {
    found.par_iter_mut().filter(|diagnostic| diagnostic.help.is_some()).for_each(|diagnostic| {
        if let Some(advice) = fixes::advice(analysis, diagnostic) {
            diagnostic.help = Some(advice);
        }
    });
}

/// A file has more files than any that it includes, so the largest come first. Of a circle, the first is kept.
fn outermost(checked: Vec<Checked>) -> Vec<Checked> {
    let mut numbered: Vec<(usize, Checked)> = checked.into_iter().enumerate().collect();
    numbered.sort_by_key(|(_, checked)| Reverse(checked.files.len()));
    let mut covered = HashSet::new();
    numbered.retain(|(_, checked)| {
        let is_outermost = !covered.contains(&checked.files[0]);
        covered.extend(checked.files.iter().cloned());
        is_outermost
    });
    numbered.sort_by_key(|&(place, _)| place);
    numbered.into_iter().map(|(_, checked)| checked).collect()
}

/// For a file with no `ship`, which may be a sound part of one that is elsewhere.
pub fn wrong_in_any_ship(found: Vec<Diagnostic>) -> impl Iterator<Item = Diagnostic> {
    found.into_iter().filter(|diagnostic| match &diagnostic.finding {
        Finding::Syntax(_) => true,
        Finding::Problem(Some(Remedy::Replace { text, .. })) if text == schema::SHIP.keyword => true,
        _ => diagnostic.code == Code::Include.word(),
    })
}

fn belongs_to_no_ship() -> Diagnostic {
    Diagnostic {
        location: Location::default(),
        severity: Severity::Error,
        code: Code::MissingProperty.word(),
        message: "this file is not checked: it has no `ship` statement, and no file that was checked includes it"
            .into(),
        label: None,
        help: Some("check the ship's own file or its folder; or `include` this file there, or give it a `ship`".into()),
        finding: Finding::Problem(None),
    }
}
