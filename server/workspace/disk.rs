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

    /// Whether any file now reads differently.
    pub fn refresh(&mut self) -> bool {
        let mut changed = false;
        // A file that another program had locked becomes readable with no change to its stamp.
        for file in self.files.values_mut().filter(|file| file.reading.is_err() || !file.stamp.still_holds(&file.path))
        {
            let Watched { stamp, reading, .. } = Watched::read(&file.path);
            file.stamp = stamp;
            if reading.as_ref().map(|new| new.text()) != file.reading.as_ref().map(|old| old.text()) {
                (file.reading, changed) = (reading, true);
            }
        }
        changed
    }

    /// Stops watching the files that nobody has asked for since the last call.
    pub fn forget_unused(&mut self) {
        self.files.retain(|_, file| std::mem::take(&mut file.is_used));
    }
}

impl Watched {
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
