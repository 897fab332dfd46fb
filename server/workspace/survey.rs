//! Which files include which, so that a part of a ship can find the whole.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use scantling_hull::schema::SHIP;

use super::disk::{Stamp, identity};
use crate::source::SourceFile;

const FOLDERS_ABOVE: usize = 3;
/// Keeps a search short when the workspace is a home folder or a whole drive.
const MOST_ENTRIES: usize = 20_000;

#[derive(PartialEq)]
pub struct Outline {
    pub path: PathBuf,
    pub identity: PathBuf,
    pub declares_ship: bool,
    /// Identities.
    includes: Vec<PathBuf>,
}

impl Outline {
    pub fn of(file: &SourceFile) -> Outline {
        let statements = || file.tree.top_level().iter();
        let written = statements().flat_map(|top| top.includes.iter()).filter_map(|include| include.name.as_ref());
        let includes = written.map(|written| identity(&file.included_path(&written.text))).collect();
        let declares_ship = statements().any(|top| top.statement.keyword.text.eq_ignore_ascii_case(SHIP.keyword));
        Outline { path: file.path.clone(), identity: identity(&file.path), declares_ship, includes }
    }

    pub fn is_included_by_any(&self, others: &[&Arc<Outline>]) -> bool {
        others.iter().any(|other| other.includes.contains(&self.identity))
    }
}

/// `part`, then the files that include it, then the files that include those.
pub fn with_includers(part: &Arc<Outline>, all: &[&Arc<Outline>]) -> Vec<Arc<Outline>> {
    let mut found = vec![part.clone()];
    let mut next = 0;
    while let Some(included) = found.get(next).cloned() {
        for &includer in all.iter().filter(|other| other.includes.contains(&included.identity)) {
            if found.iter().all(|known| known.identity != includer.identity) {
                found.push(includer.clone());
            }
        }
        next += 1;
    }
    found
}

/// Remembers the outlines of closed files, but not their text.
#[derive(Default)]
pub struct Survey {
    known: HashMap<PathBuf, (Stamp, Option<Arc<Outline>>)>,
}

impl Survey {
    /// Of the files that include something.
    pub fn outlines(&mut self, paths: Vec<PathBuf>) -> Vec<Arc<Outline>> {
        paths.into_iter().filter_map(|path| self.outline(path)).collect()
    }

    fn outline(&mut self, path: PathBuf) -> Option<Arc<Outline>> {
        if let Some((_, outline)) = self.known.get(&path).filter(|(stamp, _)| stamp.still_holds(&path)) {
            return outline.clone();
        }
        let stamp = Stamp::of(&path);
        let outline = SourceFile::read(&path).ok().map(|file| Arc::new(Outline::of(&file)));
        let outline = outline.filter(|outline| !outline.includes.is_empty());
        self.known.insert(path, (stamp, outline.clone()));
        outline
    }
}

/// In the folders of `files` and the few above them, nearest first.
pub fn ship_files_near<'a>(files: impl Iterator<Item = &'a PathBuf> + Clone) -> Vec<PathBuf> {
    let mut folders = Vec::new();
    for height in 1..=1 + FOLDERS_ABOVE {
        for folder in files.clone().filter(|file| file.is_absolute()).filter_map(|file| file.ancestors().nth(height)) {
            if !folders.contains(&folder) {
                folders.push(folder);
            }
        }
    }
    folders.into_iter().flat_map(ship_files_in).collect()
}

fn ship_files_in(folder: &Path) -> Vec<PathBuf> {
    ship_files(folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()))
}

/// At any depth, but for what is hidden or what Git ignores.
pub fn ship_files_under(folders: &[PathBuf]) -> Vec<PathBuf> {
    folders.iter().flat_map(|folder| ship_files(walk(folder).flatten().map(ignore::DirEntry::into_path))).collect()
}

/// In order, without what is hidden or what Git ignores.
pub fn walk(folder: &Path) -> ignore::Walk {
    // A `.gitignore` holds in a copy that has no `.git` too. Within a repository, those above it do not.
    let is_in_repository = repository_of(folder).is_some();
    ignore::WalkBuilder::new(folder).require_git(is_in_repository).sort_by_file_path(Path::cmp).build()
}

/// The top folder of the Git repository that `folder` is in.
pub fn repository_of(folder: &Path) -> Option<PathBuf> {
    folder.canonicalize().ok()?.ancestors().find(|above| above.join(".git").exists()).map(Path::to_owned)
}

fn ship_files(entries: impl Iterator<Item = PathBuf>) -> Vec<PathBuf> {
    let is_ship = |path: &PathBuf| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ship"));
    let mut files: Vec<_> = entries.take(MOST_ENTRIES).filter(is_ship).collect();
    files.sort();
    files
}
