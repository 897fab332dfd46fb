//! The files that an editor has open, and the ships that they belong to.
//!
//! An open file's text wins over the disk. A ship is checked for as long as one of its files is open.

mod checked;
mod disk;
pub mod fault;
mod shift;
mod slow;
mod survey;

use std::collections::BTreeMap;
use std::mem;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use scantling_syntax::{TextRange, Tree};

use crate::analysis::Analysis;
use crate::settings::Finder;
use crate::source::SourceFile;
pub use checked::{CheckedShip, Findings, findings};
use disk::Disk;
pub use slow::SlowChecks;
use survey::{Outline, Survey};
pub use survey::{repository_of, ship_files_under, walk};

#[derive(Default)]
pub struct Workspace {
    folders: Vec<PathBuf>,
    documents: BTreeMap<PathBuf, Document>,
    disk: Disk,
    survey: Survey,
    settings: Finder,
    /// The closed files that might include an open one, nearest first.
    neighbours: Vec<Arc<Outline>>,
    ships: Vec<Arc<CheckedShip>>,
    is_stale: bool,
    search_is_due: bool,
}

#[derive(Clone)]
struct Document {
    file: Arc<SourceFile>,
    outline: Arc<Outline>,
}

impl Workspace {
    pub fn folders(&self) -> &[PathBuf] {
        &self.folders
    }

    pub fn set_folders(&mut self, folders: Vec<PathBuf>) {
        self.folders = folders;
        self.search_is_due = true;
    }

    /// A path that is not absolute names a buffer that was never saved.
    pub fn open(&mut self, path: &Path, text: &str) {
        self.store(path, Tree::parse(text));
        self.search_is_due = true;
    }

    /// Each range is in the text that the edits before it leave.
    pub fn edit<'a>(&mut self, path: &Path, edits: impl IntoIterator<Item = (TextRange, &'a str)>) {
        let Some(tree) = self.documents.get(path).map(|document| document.file.tree.clone()) else { return };
        self.store(path, edits.into_iter().fold(tree, |tree, (range, text)| tree.edited(range, text)));
    }

    pub fn close(&mut self, path: &Path) {
        self.documents.remove(path);
        (self.is_stale, self.search_is_due) = (true, true);
    }

    fn store(&mut self, path: &Path, tree: Tree) {
        let file = Arc::new(SourceFile::new(path, tree));
        self.documents.insert(path.to_owned(), Document { outline: Arc::new(Outline::of(&file)), file });
        self.is_stale = true;
    }

    /// Notices changes on disk to the closed files, tables and settings of the open ships.
    pub fn look_at_disk(&mut self) {
        self.is_stale |= self.disk.refresh() | self.settings.refresh();
        self.is_stale |= self.ships.iter().flat_map(|ship| ship.analysis.tables()).any(|table| table.look_at_disk());
    }

    /// Looks near the open files, and through the whole workspace if one of them is still without a ship.
    pub fn look_for_includers(&mut self) {
        self.search_is_due = false;
        let before = mem::take(&mut self.neighbours);
        self.neighbours = self.survey.outlines(survey::ship_files_near(self.documents.keys()));
        let lacks_a_ship = |document: &Document| {
            let outline = &document.outline;
            outline.path.is_absolute() && !self.possible_roots(outline).iter().any(|root| root.declares_ship)
        };
        if self.documents.values().any(lacks_a_ship) {
            self.add_workspace_to_neighbours();
        }
        self.is_stale |= self.neighbours != before;
    }

    fn add_workspace_to_neighbours(&mut self) {
        let mut paths = ship_files_under(&self.folders);
        paths.retain(|path| self.neighbours.iter().all(|known| known.path != *path));
        self.neighbours.extend(self.survey.outlines(paths));
    }

    /// Open files first.
    fn outlines(&self) -> Vec<&Arc<Outline>> {
        let open = || self.documents.values().map(|document| &document.outline);
        let closed = self.neighbours.iter().filter(|closed| open().all(|open| open.identity != closed.identity));
        open().chain(closed).collect()
    }

    /// The file and all that include it, likeliest root first.
    fn possible_roots(&self, outline: &Arc<Outline>) -> Vec<Arc<Outline>> {
        let all = self.outlines();
        let mut roots = survey::with_includers(outline, &all);
        roots.sort_by_cached_key(|root| {
            let is_included = root.is_included_by_any(&all);
            let is_excluded = self.settings.settings_of(&root.path).excludes(&root.path);
            (is_included, is_excluded, is_included && !root.declares_ship, !self.documents.contains_key(&root.path))
        });
        roots
    }

    /// With the quick checks made. A ship none of whose files changed is the very same as before.
    pub fn ships(&mut self) -> &[Arc<CheckedShip>] {
        if self.search_is_due {
            self.look_for_includers();
        }
        if mem::take(&mut self.is_stale) {
            let mut ships: Vec<Arc<CheckedShip>> = Vec::new();
            for document in self.documents.values().cloned().collect::<Vec<_>>() {
                let is_covered = ships.iter().any(|ship| ship.id_of(&document.file.path).is_some());
                if is_covered && !document.outline.declares_ship {
                    continue;
                }
                let ship = self.ship_of(&document);
                if ships.iter().all(|known| known.revision != ship.revision) {
                    // The next document may lead to the same root, and must then find this and not the older one.
                    self.ships.insert(0, ship.clone());
                    ships.push(ship);
                }
            }
            self.disk.forget_unused();
            self.ships = ships;
        }
        &self.ships
    }

    fn ship_of(&mut self, document: &Document) -> Arc<CheckedShip> {
        // A ship that is complete in itself is judged as it stands: a file that includes it may add waivers.
        let mut alone = document.outline.declares_ship.then(|| self.check(document.file.clone()));
        if let Some(ship) = alone.take_if(|ship| ship.needs_no_includer()) {
            return ship;
        }
        for root in self.possible_roots(&document.outline) {
            let ship = match alone.take_if(|_| root.path == document.file.path) {
                Some(ship) => ship,
                None => {
                    let Ok(file) = self.load(&root.path) else { continue };
                    self.check(file)
                }
            };
            match ship.id_of(&document.file.path) {
                Some(_) if ship.is_whole() => return ship,
                Some(_) => alone = Some(ship),
                None => {}
            }
        }
        alone.unwrap_or_else(|| self.check(document.file.clone()))
    }

    fn check(&mut self, root: Arc<SourceFile>) -> Arc<CheckedShip> {
        let previous = self.ships.iter().find(|ship| ship.analysis.files[0].path == root.path).cloned();
        let settings = self.settings.settings_of(&root.path);
        let load = &mut |path: &Path| self.load(path);
        match previous {
            Some(previous) if Arc::ptr_eq(&previous.analysis.settings, &settings) && previous.is_current(load) => {
                previous
            }
            previous => Arc::new(CheckedShip::new(root, settings, load, previous.as_deref())),
        }
    }

    fn load(&mut self, path: &Path) -> Result<Arc<SourceFile>, String> {
        if let Some(document) = self.documents.get(path) {
            return Ok(document.file.clone());
        }
        if !path.is_absolute() {
            return Err("this file is not in a folder yet, so save it first".into());
        }
        let identity = disk::identity(path);
        let open = self.documents.values().find(|document| document.outline.identity == identity);
        open.map_or_else(|| self.disk.read(path), |document| Ok(document.file.clone()))
    }

    /// Every other ship, open or not, that has a file of `analysis`. A name that is changed in one must change in all.
    pub fn ships_sharing_files_with(&mut self, analysis: &Analysis) -> Vec<Arc<Analysis>> {
        self.add_workspace_to_neighbours();
        let all = self.outlines();
        let parts = analysis.files.iter().map(|file| Arc::new(Outline::of(file)));
        let roots = parts.flat_map(|part| survey::with_includers(&part, &all));
        let mut roots: Vec<_> = roots.filter(|root| !root.is_included_by_any(&all)).collect();
        roots.retain(|root| root.path != analysis.files[0].path);
        roots.sort_by(|a, b| a.identity.cmp(&b.identity));
        roots.dedup_by(|a, b| a.identity == b.identity);
        let files: Vec<_> = roots.iter().filter_map(|root| self.load(&root.path).ok()).collect();
        files.into_iter().map(|file| self.check(file).analysis.clone()).collect()
    }

    /// The checks that [`Workspace::ships`] left out, to be made on another thread.
    pub fn slow_checks(&mut self) -> Option<SlowChecks> {
        SlowChecks::of(self.ships())
    }

    /// Takes in what the slow checks found.
    pub fn take_in(&mut self, made: &SlowChecks) {
        for ship in self.ships.iter_mut().filter(|ship| ship.awaits_slow_checks() && made.covers(&ship.analysis)) {
            *ship = Arc::new(ship.after_slow_checks());
        }
    }
}
