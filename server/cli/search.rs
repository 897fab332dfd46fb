//! Finds the files that a command's paths stand for.

use std::collections::HashSet;
use std::fmt;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::files::{has_ending, is_standard_stream};
use crate::plain::counted;
use crate::settings::Finder;
use crate::source::identity;
use crate::workspace::walk;

#[derive(Default)]
pub struct Search {
    /// Each once.
    pub files: Vec<PathBuf>,
    pub excluded: Vec<Excluded>,
    pub troubles: Vec<String>,
}

/// Its fields are those of the JSON output.
#[derive(Serialize)]
pub struct Excluded {
    pub file: String,
    /// The settings that exclude it.
    pub by: String,
    #[serde(skip)]
    pub identity: PathBuf,
}

/// A file that is named is taken, whatever its ending and whatever excludes it.
pub fn find(paths: &[PathBuf], finder: &Finder) -> Search {
    let mut search = Search::default();
    for path in paths {
        if is_standard_stream(path) || !path.is_dir() {
            search.files.push(path.clone());
        } else {
            search.add_folder(path, finder);
        }
    }
    let mut seen = HashSet::new();
    search.files.retain(|file| seen.insert(identity(file)));
    search.excluded.retain(|excluded| seen.insert(excluded.identity.clone()));
    search
}

impl Search {
    fn add_folder(&mut self, folder: &Path, finder: &Finder) {
        let (files_before, excluded_before) = (self.files.len(), self.excluded.len());
        for entry in walk(folder) {
            match entry.as_ref().map(|entry| entry.path()) {
                Ok(found) if has_ending(found, "ship") && !found.is_dir() => {
                    self.add_file(found.strip_prefix(".").unwrap_or(found), finder);
                }
                Ok(_) => {}
                Err(error) => self.troubles.push(format!("cannot search all of {}: {error}", folder.display())),
            }
        }
        if self.files.len() == files_before {
            let name = if folder == Path::new(".") { "this folder".into() } else { folder.display().to_string() };
            let others = match &self.excluded[excluded_before..] {
                [] => "hidden or ignored ones".into(),
                all @ [first, ..] => format!("{} that {} excludes", counted(all.len(), "file"), first.by),
            };
            self.troubles.push(format!("there is no .ship file in {name}, other than {others}"));
        }
    }

    fn add_file(&mut self, path: &Path, finder: &Finder) {
        let settings = finder.settings_of(path);
        if settings.excludes(path) {
            let file = path.display().to_string();
            self.excluded.push(Excluded { file, by: settings.name(), identity: identity(path) });
        } else {
            self.files.push(path.to_owned());
        }
    }
}

impl fmt::Display for Excluded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is not checked: {} excludes it", self.file, self.by)
    }
}
