//! `scantling new`

use std::path::Path;

use super::arguments::{New, Template};
use super::{Exit, Outcome, files, terminal};
use crate::template;

pub fn run(options: &New) -> Outcome {
    let order =
        template::Order { dimensions: [options.length, options.breadth, options.depth], contract: options.contract };
    let text = match options.kind {
        Template::Tanker => template::tanker(order)?,
        Template::BulkCarrier => template::bulk_carrier(order)?,
    };
    match free_path(options.output.as_deref())? {
        None => terminal::print(text)?,
        Some(path) => {
            files::write(path, text.as_bytes())?;
            terminal::note(&format!("Wrote {}. Edit it, and run `scantling check` on it.", path.display()));
        }
    }
    Ok(Exit::Clean)
}

/// Where a new ship goes: `None` is standard output, and a file that exists is refused.
pub fn free_path(output: Option<&Path>) -> Result<Option<&Path>, String> {
    match output.filter(|path| !files::is_standard_stream(path)) {
        Some(path) if path.symlink_metadata().is_ok() => {
            Err(format!("{} already exists, and is left alone; give `-o` another name", path.display()))
        }
        path => Ok(path),
    }
}
