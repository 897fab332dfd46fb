//! `scantling new`

use super::arguments::{New, Template};
use super::{Exit, Outcome, files, terminal};
use crate::template;

pub fn run(options: &New) -> Outcome {
    let text = match options.kind {
        Template::Tanker => template::tanker(options.length, options.breadth, options.depth)?,
    };
    match options.output.as_deref().filter(|path| !files::is_standard_stream(path)) {
        None => terminal::print(text)?,
        Some(path) if path.symlink_metadata().is_ok() => {
            return Err(format!("{} already exists, and is left alone; give `-o` another name", path.display()));
        }
        Some(path) => {
            files::write(path, text.as_bytes())?;
            terminal::note(&format!("Wrote {}. Edit it, and run `scantling check` on it.", path.display()));
        }
    }
    Ok(Exit::Clean)
}
