//! Finds the settings of a ship: the nearest `scantling.toml` in or above the folder of its root file.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::{FILE_NAME, Settings, read};
use crate::source::SourceFile;

/// What Notepad, a habit from other tools, or a file system that ignores case makes of the name.
const NEAR_NAMES: [&str; 3] = ["scantling.toml.txt", ".scantling.toml", "Scantling.toml"];

/// Remembers what it has read. The default one names files in full, as an editor does.
#[derive(Default)]
pub struct Finder {
    current_folder: Option<PathBuf>,
    by_folder: Mutex<HashMap<PathBuf, Known>>,
    none: Arc<Settings>,
}

struct Known {
    found: Option<Found>,
    settings: Arc<Settings>,
}

struct Found {
    path: PathBuf,
    reading: Result<SourceFile, String>,
}

impl Finder {
    /// Takes and gives paths from the current folder.
    pub fn for_command_line() -> Finder {
        Finder { current_folder: Path::new(".").canonicalize().ok(), ..Finder::default() }
    }

    /// The very same value for as long as the file stays the same.
    pub fn settings_of(&self, file: &Path) -> Arc<Settings> {
        // In an editor, a path that is not absolute names a buffer that is in no folder.
        let is_placed = file.is_absolute() || self.current_folder.is_some();
        let Some(folder) = is_placed.then(|| folder_of(file)).flatten() else { return self.none.clone() };
        let mut by_folder = self.by_folder.lock().unwrap_or_else(PoisonError::into_inner);
        let known = by_folder.entry(folder).or_insert_with_key(|folder| {
            let found = search(folder);
            Known { settings: found.as_ref().map_or_else(|| self.none.clone(), |found| self.read(found)), found }
        });
        known.settings.clone()
    }

    /// Forgets the settings that have been saved, added or removed since, and tells whether there were any.
    pub fn refresh(&mut self) -> bool {
        let by_folder = self.by_folder.get_mut().unwrap_or_else(PoisonError::into_inner);
        let count = by_folder.len();
        by_folder.retain(|folder, known| search(folder) == known.found);
        by_folder.len() < count
    }

    fn read(&self, Found { path, reading }: &Found) -> Arc<Settings> {
        let shown = self.current_folder.as_deref().and_then(|base| seen_from(base, path));
        let (shown, folder) = (shown.unwrap_or_else(|| path.clone()), path.parent().unwrap_or(path));
        Arc::new(match reading {
            Ok(file) => read::settings(file, shown, folder),
            Err(cause) => read::unusable(shown, cause),
        })
    }
}

impl PartialEq for Found {
    fn eq(&self, other: &Found) -> bool {
        self.path == other.path
            && self.reading.as_ref().map(SourceFile::text) == other.reading.as_ref().map(SourceFile::text)
    }
}

/// Where it really is. The file itself need not exist.
pub(super) fn folder_of(file: &Path) -> Option<PathBuf> {
    let folder = file.parent()?;
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }.canonicalize().ok()
}

fn search(folder: &Path) -> Option<Found> {
    folder.ancestors().find_map(|folder| {
        // A link that leads nowhere is a file that cannot be read, and not the absence of one.
        let present = |name: &str| Some(folder.join(name)).filter(|path| path.symlink_metadata().is_ok());
        if let Some(path) = present(FILE_NAME) {
            return Some(Found { reading: SourceFile::read(&path), path });
        }
        let path = NEAR_NAMES.into_iter().find_map(present)?;
        Some(Found { path, reading: Err(format!("its name must be `{FILE_NAME}`")) })
    })
}

/// `None` if they are on different drives.
fn seen_from(base: &Path, path: &Path) -> Option<PathBuf> {
    let (height, rest) =
        base.ancestors().enumerate().find_map(|(height, above)| Some((height, path.strip_prefix(above).ok()?)))?;
    Some(std::iter::repeat_n(Component::ParentDir, height).chain(rest.components()).collect())
}
