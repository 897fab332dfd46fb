//! Closed files, read again only when they change. Not every editor can watch files, so we look for ourselves.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use crate::source::SourceFile;

/// The coarsest clock of a common file system, FAT's.
const CLOCK_TICK: Duration = Duration::from_secs(2);

/// How a file stood when it was read.
pub struct Stamp {
    modified_and_size: Option<(SystemTime, u64)>,
    is_trusted: bool,
}

impl Stamp {
    pub fn of(path: &Path) -> Stamp {
        let modified_and_size = modified_and_size(path);
        // Changing 20 to 10 within one tick of the clock alters neither time nor size.
        let age = modified_and_size.map(|(modified, _)| modified.elapsed().unwrap_or_else(|ahead| ahead.duration()));
        // Nor does another program's letting go of the file.
        let is_locked = path.is_file() && File::open(path).is_err();
        Stamp { modified_and_size, is_trusted: age.is_none_or(|age| age > CLOCK_TICK) && !is_locked }
    }

    pub fn still_holds(&self, path: &Path) -> bool {
        self.is_trusted && modified_and_size(path) == self.modified_and_size
    }
}

fn modified_and_size(path: &Path) -> Option<(SystemTime, u64)> {
    path.metadata().and_then(|file| Ok((file.modified()?, file.len()))).ok()
}

type Reading = Result<Arc<SourceFile>, String>;

#[derive(Default)]
pub struct Disk {
    /// By identity, so that a file has one path however its includers spell it.
    files: HashMap<PathBuf, Watched>,
}

struct Watched {
    path: PathBuf,
    stamp: Stamp,
    reading: Reading,
    is_used: bool,
}

impl Disk {
    pub fn read(&mut self, path: &Path) -> Reading {
        let file = self.files.entry(identity(path)).or_insert_with(|| Watched::read(path));
        file.is_used = true;
        file.reading.clone()
    }

    /// Forgets the files that now read differently, and tells whether there were any.
    pub fn refresh(&mut self) -> bool {
        let count = self.files.len();
        self.files.retain(|_, file| file.is_unchanged());
        self.files.len() < count
    }

    /// Stops watching the files that nobody has asked for since the last call.
    pub fn forget_unused(&mut self) {
        self.files.retain(|_, file| std::mem::take(&mut file.is_used));
    }
}

impl Watched {
    fn is_unchanged(&mut self) -> bool {
        if self.stamp.still_holds(&self.path) {
            return true;
        }
        let Watched { stamp, reading, .. } = Watched::read(&self.path);
        self.stamp = stamp;
        reading.as_ref().map(|new| new.text()) == self.reading.as_ref().map(|old| old.text())
    }

    fn read(path: &Path) -> Watched {
        Watched {
            path: path.into(),
            stamp: Stamp::of(path),
            reading: SourceFile::read(path).map(Arc::new),
            is_used: true,
        }
    }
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
