//! Closed files, read again only when they change. Not every editor can watch files, so we look for ourselves.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use crate::source::SourceFile;

/// The coarsest clock of a common file system, FAT's.
const CLOCK_TICK: Duration = Duration::from_secs(2);

/// How a file stood when it was read.
pub struct Stamp {
    modified_and_size: Option<(SystemTime, u64)>,
    /// Changing 20 to 10 within one tick of the clock alters neither time nor size.
    is_too_recent: bool,
}

impl Stamp {
    pub fn of(path: &Path) -> Stamp {
        let modified_and_size = path.metadata().and_then(|file| Ok((file.modified()?, file.len()))).ok();
        let age = modified_and_size.map(|(modified, _)| modified.elapsed().unwrap_or_else(|ahead| ahead.duration()));
        Stamp { modified_and_size, is_too_recent: age.is_some_and(|age| age <= CLOCK_TICK) }
    }

    pub fn still_holds(&self, path: &Path) -> bool {
        !self.is_too_recent && Stamp::of(path).modified_and_size == self.modified_and_size
    }
}

type Reading = Result<Arc<SourceFile>, String>;

#[derive(Default)]
pub struct Disk {
    files: HashMap<PathBuf, (Stamp, Reading)>,
}

impl Disk {
    pub fn read(&mut self, path: &Path) -> Reading {
        self.files.entry(path.to_owned()).or_insert_with(|| read(path)).1.clone()
    }

    /// Whether any file now reads differently.
    pub fn refresh(&mut self) -> bool {
        let mut changed = false;
        for (path, (stamp, known)) in &mut self.files {
            // A file that another program had locked becomes readable with no change to its stamp.
            if known.is_ok() && stamp.still_holds(path) {
                continue;
            }
            let (new_stamp, found) = read(path);
            *stamp = new_stamp;
            if found.as_ref().map(|file| file.text()) != known.as_ref().map(|file| file.text()) {
                (*known, changed) = (found, true);
            }
        }
        changed
    }

    pub fn keep(&mut self, is_wanted: impl Fn(&Path) -> bool) {
        self.files.retain(|path, _| is_wanted(path));
    }
}

fn read(path: &Path) -> (Stamp, Reading) {
    (Stamp::of(path), SourceFile::read(path).map(Arc::new))
}

/// The same for every path to a file, even one that is yet to be saved in its folder.
pub fn identity(path: &Path) -> PathBuf {
    let in_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    let real = path.is_absolute().then(|| path.canonicalize().ok().or_else(in_folder));
    real.flatten().unwrap_or_else(|| path.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_within_one_tick_of_the_clock_is_noticed() {
        let (file, mut disk) = (tempfile::NamedTempFile::new().unwrap(), Disk::default());
        let tick = SystemTime::now() + CLOCK_TICK;
        let write = |text| std::fs::write(&file, text).and_then(|()| file.as_file().set_modified(tick)).unwrap();
        write("let t = 20");
        disk.read(file.path()).unwrap();
        write("let t = 10");
        assert!(disk.refresh());
        assert_eq!(disk.read(file.path()).unwrap().text(), "let t = 10");
        assert!(!disk.refresh());
    }
}
