//! The stress tables of a ship, each read once for as long as its file and its format stay the same.

mod read;
mod section;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, SystemTime};

use scantling_hull::fe::{Table, TableFormat};

use crate::table::{Fault, MOST_ROWS};
pub use section::{SectionTables, TableProblem};

/// The coarsest clock of a common file system, FAT's.
const CLOCK_TICK: Duration = Duration::from_secs(2);

/// Handed on from one analysis of a ship to the next.
#[derive(Default)]
pub struct Tables(Mutex<Vec<Arc<Reading>>>);

/// One file, as it stood at one moment.
pub struct Reading {
    path: PathBuf,
    format: TableFormat,
    stamp: Stamp,
    is_outdated: AtomicBool,
    table: OnceLock<Result<Arc<Table>, Vec<Fault>>>,
}

#[derive(PartialEq)]
struct Stamp {
    modified_and_size: Option<(SystemTime, u64)>,
    /// A spreadsheet may lock it, and let go without changing it.
    opens: bool,
    /// On a clock that counts whole seconds, a second save can leave the time as it was. The stamp therefore changes
    /// once more when that can no longer happen.
    may_change_unseen: bool,
}

impl Stamp {
    fn of(path: &Path) -> Stamp {
        let modified_and_size = path.metadata().and_then(|file| Ok((file.modified()?, file.len()))).ok();
        let is_coarse =
            |time: SystemTime| time.duration_since(SystemTime::UNIX_EPOCH).is_ok_and(|since| since.subsec_nanos() == 0);
        let is_recent = |time: SystemTime| time.elapsed().is_ok_and(|age| age <= CLOCK_TICK);
        let may_change_unseen = modified_and_size.is_some_and(|(time, _)| is_coarse(time) && is_recent(time));
        Stamp { modified_and_size, opens: crate::files::open(path).is_ok(), may_change_unseen }
    }
}

impl Reading {
    /// As far as the last look at the disk has shown.
    pub fn is_outdated(&self) -> bool {
        self.is_outdated.load(Ordering::Relaxed)
    }

    /// Whether the file has changed.
    pub fn look_at_disk(&self) -> bool {
        self.is_outdated.fetch_or(Stamp::of(&self.path) != self.stamp, Ordering::Relaxed);
        self.is_outdated()
    }

    /// The first call reads the file.
    fn table(&self) -> &Result<Arc<Table>, Vec<Fault>> {
        self.table.get_or_init(|| read::read(&self.path, &self.format).map(Arc::new))
    }

    fn rows(&self) -> usize {
        self.table.get().and_then(|table| table.as_ref().ok()).map_or(0, |table| table.keys().len())
    }
}

impl Tables {
    /// It does not read the file, so the lock is soon free.
    fn reading(&self, path: &Path, format: &TableFormat) -> Arc<Reading> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(found) = known.iter().find(|old| old.path == path && old.format == *format && !old.look_at_disk()) {
            return found.clone();
        }
        // One that is not in use may be wanted again as soon as a half-typed line is whole, so the newest are kept.
        let mut spare_rows = 0;
        known.retain(|old| {
            let is_spare = Arc::strong_count(old) == 1;
            spare_rows += if is_spare { old.rows() } else { 0 };
            let is_replaced = old.path == path && old.format.sheet == format.sheet;
            !old.is_outdated() && !(is_spare && (is_replaced || old.rows() == 0 || spare_rows > MOST_ROWS))
        });
        let (path, format, stamp) = (path.to_owned(), format.clone(), Stamp::of(path));
        known.insert(
            0,
            Arc::new(Reading { path, format, stamp, is_outdated: AtomicBool::new(false), table: OnceLock::new() }),
        );
        known[0].clone()
    }
}
