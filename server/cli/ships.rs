//! Sorts the files of a run into ships, and checks each.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use scantling_hull::problem::{Code, Remedy, Severity};
use scantling_hull::schema::{self, Edition, Words};
use scantling_hull::span::Location;
use scantling_rules::Status;

use super::arguments::{Check, CheckFormat};
use super::search::{self, Excluded, Search};
use super::{files, guarded};
use crate::analysis::{Analysis, Placed};
use crate::diagnostics::{Diagnostic, Finding};
use crate::fixes;
use crate::report::remark::Remark;
use crate::report::summary::Summary;
use crate::settings::{Finder, Settings, UtilisationLimit, findings};
use crate::source::identity;

pub struct Results {
    /// One for each file that no other includes.
    pub checked: Vec<Checked>,
    pub excluded: Vec<Excluded>,
    /// What could not be done.
    pub troubles: Vec<String>,
}

/// What was found in a file and all that it includes.
pub struct Checked {
    pub path: String,
    /// Their identities; the file's own comes first.
    pub files: Vec<PathBuf>,
    pub remarks: Vec<Remark>,
    /// `None` when none of the files has a `ship` statement.
    pub summary: Option<Summary>,
    /// By rule id.
    pub tallies: HashMap<&'static str, Tally>,
    settings: Arc<Settings>,
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub checks: usize,
    pub failed: usize,
    pub waived: usize,
    pub not_checked: usize,
}

pub fn check_all(options: &Check) -> Results {
    let finder = Finder::for_command_line();
    let Search { files, mut excluded, mut troubles } = search::find(&options.paths, &finder);
    let results: Vec<_> = files.par_iter().map(|path| check_file(path, options, &finder)).collect();
    let checked = results.into_iter().filter_map(|result| result.map_err(|trouble| troubles.push(trouble)).ok());
    let checked = outermost(checked.collect());
    // A ship is checked whole, wherever its parts lie.
    let covered: HashSet<_> = checked.iter().flat_map(|checked| &checked.files).collect();
    excluded.retain(|excluded| !covered.contains(&excluded.identity));
    let faulty = checked.iter().map(|checked| &checked.settings).filter(|settings| !settings.mistakes.is_empty());
    let faulty: BTreeSet<_> = faulty.map(|settings| settings.name()).collect();
    troubles.extend(faulty.iter().map(|name| format!("{name} has a mistake, so none of its settings were applied")));
    Results { checked, excluded, troubles }
}

/// For a command on one ship, which a mistake in the settings stops.
pub fn analyse(path: &Path, rules: Option<Edition>) -> Result<Analysis, String> {
    let file = files::read(path)?;
    let settings = Finder::for_command_line().settings_of(&file.path);
    settings.require_sound()?;
    Ok(Analysis::of_file_under(file, rules).with_settings(settings))
}

fn check_file(path: &Path, options: &Check, finder: &Finder) -> Result<Checked, String> {
    let file = files::read(path)?;
    let mut settings = finder.settings_of(&file.path);
    if let Some(most) = options.max_utilisation {
        Arc::make_mut(&mut settings).limit = Some(UtilisationLimit { most, set_by: "--max-utilisation" });
    }
    guarded(|| Ok(check(&Analysis::of_file_under(file, options.rules).with_settings(settings), options)))
        .map_err(|cause| format!("cannot check {}: {cause}", path.display()))
}

fn check(analysis: &Analysis, options: &Check) -> Checked {
    let (mut found, _) = findings(analysis);
    if analysis.ship().is_none() {
        found = [belongs_to_no_ship()].into_iter().chain(wrong_in_any_ship(found)).collect();
    }
    if options.format != CheckFormat::Short || options.output.is_some() {
        advise(analysis, &mut found);
    }
    Checked {
        path: analysis.files[0].path.display().to_string(),
        files: analysis.files.iter().map(|file| identity(&file.path)).collect(),
        remarks: found.into_iter().map(|diagnostic| Remark::new(analysis, diagnostic)).collect(),
        summary: analysis.ship().map(|ship| Summary::new(analysis, ship)),
        tallies: tallies(analysis),
        settings: analysis.settings.clone(),
    }
}

fn tallies(analysis: &Analysis) -> HashMap<&'static str, Tally> {
    let mut tallies: HashMap<_, Tally> = HashMap::new();
    for Placed { check, .. } in analysis.checks() {
        let tally = tallies.entry(check.rule.id).or_default();
        tally.checks += 1;
        match check.status() {
            Status::Pass => {}
            Status::Fail => tally.failed += 1,
            Status::Waived => tally.waived += 1,
            Status::NotChecked => tally.not_checked += 1,
        }
    }
    tallies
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
