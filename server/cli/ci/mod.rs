//! The formats that CI services and review tools read.

pub mod github;
pub mod gitlab;
pub mod junit;
pub mod sarif;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use crate::plain::printable;
use crate::report::remark::Remark;
use crate::source::identity;
use crate::workspace::repository_of;

/// Where paths start: the top of the Git repository, since that is how a service knows its files, or else here.
pub struct Root(PathBuf);

impl Root {
    pub fn find() -> Root {
        Root(repository_of(Path::new(".")).unwrap_or_else(|| identity(Path::new("."))))
    }

    /// With `/` on every system. `None` for a file outside.
    fn within(&self, file: &str) -> Option<String> {
        let path = identity(Path::new(file));
        let relative = if path.is_absolute() { path.strip_prefix(&self.0).ok()? } else { &path };
        Some(relative.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"))
    }

    fn path(&self, file: &str) -> String {
        self.within(file).unwrap_or_else(|| file.to_owned())
    }
}

/// The message, the label and the advice, each on a line.
fn in_full(remark: &Remark, first_line: &str) -> String {
    let help = remark.help.as_ref().map(|help| format!("help: {help}"));
    let lines = [Some(first_line), remark.label.as_deref(), help.as_deref()];
    lines.into_iter().flatten().map(printable).collect::<Vec<_>>().join("\n")
}

/// Names each finding so that a service can follow it from one commit to the next.
#[derive(Default)]
struct Fingerprints(HashMap<String, usize>);

impl Fingerprints {
    /// No two are the same. Lines and numbers are left out, so that a plate that is moved, or thickened too little,
    /// is not shown as one finding mended and another made.
    fn next(&mut self, path: &str, code: &str, message: &str) -> String {
        let words = message.split(' ').filter(|word| !word.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
        let key = [path, code].into_iter().chain(words).collect::<Vec<_>>().join("\n");
        let earlier = self.0.entry(key.clone()).and_modify(|count| *count += 1).or_default();
        Sha256::digest(format!("{key}\n{earlier}")).iter().take(16).map(|byte| format!("{byte:02x}")).collect()
    }
}
