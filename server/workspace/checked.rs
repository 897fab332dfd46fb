//! One ship at one moment, with the findings that the editor shows for it.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use scantling_hull::problem::{Code, Severity};
use scantling_hull::schema::Words;
use scantling_hull::span::{FileId, Location};
use scantling_rules::{Pace, rules_named};
use scantling_syntax::Tree;

use super::fault;
use super::shift::Shift;
use crate::analysis::{Analysis, Loader};
use crate::diagnostics::{Diagnostic, Finding};
use crate::settings::{self, Settings};
use crate::source::SourceFile;

const ROOT: FileId = FileId(0);

pub struct CheckedShip {
    pub analysis: Arc<Analysis>,
    pub diagnostics: Vec<Diagnostic>,
    /// What the slow checks found before the last edit. It stays on show until they are made again, so as not to
    /// flicker. Its members may no longer exist.
    pub held: Vec<Diagnostic>,
    /// No two have the same.
    pub revision: u64,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Quick,
    Complete,
    /// By a fault of ours.
    Failed,
}

impl CheckedShip {
    pub(super) fn new(
        root: Arc<SourceFile>,
        settings: Arc<Settings>,
        load: Loader,
        previous: Option<&CheckedShip>,
    ) -> CheckedShip {
        let mut loaded = vec![root.clone()];
        let checked = fault::contained(|| {
            let load = &mut |path: &Path| load(path).inspect(|file| loaded.push(file.clone()));
            let analysis = Analysis::new(root.clone(), load, previous.map(|previous| &*previous.analysis))
                .with_settings(settings.clone());
            analysis.files.iter().for_each(|file| fault::staged("the quick checks", file.text()));
            let mut ship = CheckedShip::of(Arc::new(analysis));
            if let Some(previous) = previous.filter(|_| ship.awaits_slow_checks()) {
                ship.held = ship.still_shown(previous);
            }
            ship
        });
        checked.unwrap_or_else(|| {
            let mut unread = Analysis::of_file(SourceFile::new(&root.path, Tree::parse(""))).with_settings(settings);
            // An edit to any of them may be the one that avoids the fault.
            unread.files = loaded;
            CheckedShip::failed(Arc::new(unread), Vec::new())
        })
    }

    fn of(analysis: Arc<Analysis>) -> CheckedShip {
        // Asked first, since another thread may finish the slow checks at any moment.
        let stage = if analysis.is_complete() { Stage::Complete } else { Stage::Quick };
        let (mut diagnostics, _) = settings::findings(&analysis);
        if analysis.settings.excludes(&analysis.file(ROOT).path) {
            diagnostics = notices_of_exclusion(&analysis);
        } else if analysis.ship().is_none() {
            // The rest would only follow from reading a part as if it were the whole.
            diagnostics.retain(|found| [Code::Syntax.word(), Code::Include.word()].contains(&found.code));
            let message = "nothing is checked: this file has no `ship` statement, and no ship includes it";
            let help = "describe the ship here, or `include` this file in the ship's own file";
            diagnostics.push(notice(&analysis, Severity::Info, "no-ship", message, help));
        }
        CheckedShip { analysis, diagnostics, held: Vec::new(), revision: next_revision(), stage }
    }

    fn failed(analysis: Arc<Analysis>, mut diagnostics: Vec<Diagnostic>) -> CheckedShip {
        let message = "this ship is not fully checked: Scantling failed through a fault of its own";
        let help = "undo the last edit, and report the fault with this file and the server's log";
        diagnostics.push(notice(&analysis, Severity::Error, "internal-error", message, help));
        CheckedShip { analysis, diagnostics, held: Vec::new(), revision: next_revision(), stage: Stage::Failed }
    }

    pub fn awaits_slow_checks(&self) -> bool {
        self.stage == Stage::Quick
    }

    pub(super) fn after_slow_checks(&self) -> CheckedShip {
        let complete = fault::contained(|| CheckedShip::of(self.analysis.clone()));
        let complete = complete.filter(|ship| !ship.awaits_slow_checks());
        complete.unwrap_or_else(|| CheckedShip::failed(self.analysis.clone(), self.diagnostics.clone()))
    }

    /// Makes the slow checks on this thread, for a caller that cannot be told of them later.
    pub fn completed(self: &Arc<CheckedShip>) -> Arc<CheckedShip> {
        if !self.awaits_slow_checks() {
            return self.clone();
        }
        self.analysis.complete();
        Arc::new(self.after_slow_checks())
    }

    /// The file's number, if this ship speaks for it. What is no ship speaks for its root alone.
    pub fn id_of(&self, path: &Path) -> Option<FileId> {
        self.files().find(|(_, file)| file.path == path).map(|(id, _)| id)
    }

    pub fn files(&self) -> impl Iterator<Item = (FileId, &Arc<SourceFile>)> {
        let count = if self.is_whole() { u32::MAX } else { 1 };
        (0..count).map(FileId).zip(&self.analysis.files)
    }

    /// Whether it has a `ship` statement, or may have had one that a fault kept us from reading.
    pub(super) fn is_whole(&self) -> bool {
        self.analysis.ship().is_some() || self.stage == Stage::Failed
    }

    pub(super) fn needs_no_includer(&self) -> bool {
        !self.analysis.sections.is_empty()
            && self.diagnostics.iter().all(|found| found.code != Code::UnknownName.word())
    }

    pub(super) fn is_current(&self, load: Loader) -> bool {
        self.analysis.files.iter().all(|file| load(&file.path).is_ok_and(|now| Arc::ptr_eq(file, &now)))
            && self.analysis.missing.iter().all(|path| load(path).is_err())
            && !self.analysis.tables().any(|table| table.is_outdated())
    }

    fn shown(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().chain(&self.held)
    }

    /// The findings of `previous` at their new places, if only the slow checks can say whether they still hold.
    fn still_shown(&self, previous: &CheckedShip) -> Vec<Diagnostic> {
        let is_slow = |old: &&Diagnostic| match old.finding {
            Finding::Check { rule, .. } => rule.pace == Pace::Slow,
            // Above the utilisation limit.
            _ if rules_named(old.code).any(|rule| rule.pace == Pace::Slow) => true,
            _ => [Code::UnusedAllow.word(), Code::Table.word()].contains(&old.code),
        };
        let replaced: HashSet<_> = self.diagnostics.iter().map(|new| (new.code, new.location)).collect();
        let mut shifts = HashMap::new();
        let moved = |old: &Diagnostic| {
            let shift = shifts.entry(old.location.file).or_insert_with(|| {
                let old_file = previous.analysis.file(old.location.file);
                let file = self.id_of(&old_file.path)?;
                Some((file, Shift::between(old_file.text(), self.analysis.file(file).text())))
            });
            let (file, shift) = shift.as_ref()?;
            let location = Location { file: *file, range: shift.moved(old.location.range)? };
            (!replaced.contains(&(old.code, location))).then(|| Diagnostic { location, ..old.clone() })
        };
        previous.shown().filter(is_slow).filter_map(moved).collect()
    }
}

fn next_revision() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// On the first word of the root file.
fn notice(analysis: &Analysis, severity: Severity, code: &'static str, message: &str, help: &str) -> Diagnostic {
    Diagnostic {
        location: analysis.first_word(ROOT),
        severity,
        code,
        message: message.into(),
        label: None,
        help: Some(help.into()),
        finding: Finding::Problem(None),
    }
}

/// One in each file, so that none of them seems to pass.
fn notices_of_exclusion(analysis: &Analysis) -> Vec<Diagnostic> {
    let root = analysis.file(ROOT).path.file_name().unwrap_or_default().display();
    let message = format!("no findings are shown: {} excludes {root}", analysis.settings.name());
    let notice = notice(analysis, Severity::Info, "excluded", &message, "to see them, take it out of `exclude` there");
    let files = (0..analysis.files.len() as u32).map(FileId);
    files.map(|file| Diagnostic { location: analysis.first_word(file), ..notice.clone() }).collect()
}

/// What is shown in one file.
pub struct Findings<'a> {
    pub file: &'a SourceFile,
    pub diagnostics: Vec<&'a Diagnostic>,
}

/// For every file of `ships`. A file that several share has the findings of each, but none twice.
pub fn findings(ships: &[Arc<CheckedShip>]) -> BTreeMap<&PathBuf, Findings<'_>> {
    let mut by_file = BTreeMap::new();
    let mut seen = HashSet::new();
    for ship in ships {
        for (id, file) in ship.files() {
            let findings = by_file.entry(&file.path).or_insert(Findings { file, diagnostics: Vec::new() });
            let in_file = ship.shown().filter(|found| found.location.file == id);
            findings.diagnostics.extend(
                in_file.filter(|found| seen.insert((&file.path, found.location.range, found.code, &found.message))),
            );
        }
    }
    by_file
}
