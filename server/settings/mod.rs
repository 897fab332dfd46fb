//! `scantling.toml`: an office's own exclusions, severities and utilisation limit.
//!
//! Settings change which findings are shown and how loudly. They never change the status of a check.

mod apply;
mod finder;
mod limit;
mod read;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use ignore::gitignore::Gitignore;
use scantling_hull::problem::Severity;

use crate::table::Place;
pub use apply::{Effects, Regraded, findings};
pub use finder::Finder;
pub use limit::{UtilisationLimit, checked_limit};

pub const FILE_NAME: &str = "scantling.toml";

/// The default is what holds when there is no file.
#[derive(Clone, Default)]
pub struct Settings {
    /// As the user would write it.
    pub path: Option<PathBuf>,
    pub limit: Option<UtilisationLimit>,
    /// While there are any, nothing else of the file holds.
    pub mistakes: Vec<Mistake>,
    exclusions: Option<Gitignore>,
    /// By rule id or code.
    severities: HashMap<&'static str, Severity>,
}

#[derive(Clone)]
pub struct Mistake {
    /// Starts by naming the file and the line.
    pub message: String,
    pub help: Option<String>,
    place: Place,
}

impl Settings {
    fn are_given(&self) -> bool {
        self.path.is_some() || self.limit.is_some()
    }

    pub fn excludes(&self, file: &Path) -> bool {
        self.exclusions.as_ref().is_some_and(|exclusions| {
            let within = || {
                let folder = finder::folder_of(file)?;
                Some(folder.strip_prefix(exclusions.path()).ok()?.join(file.file_name()?))
            };
            within().is_some_and(|path| exclusions.matched_path_or_any_parents(path, false).is_ignore())
        })
    }

    /// The file, for a message.
    pub fn name(&self) -> String {
        self.path.as_deref().map_or(FILE_NAME.into(), |path| path.display().to_string())
    }

    /// For a command that cannot go on with faulty settings.
    pub fn require_sound(&self) -> Result<(), String> {
        let Some(Mistake { message, help, .. }) = self.mistakes.first() else { return Ok(()) };
        Err(help.as_ref().map_or_else(|| message.clone(), |help| format!("{message}; {help}")))
    }
}
