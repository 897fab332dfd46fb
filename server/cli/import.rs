//! `scantling import`

use std::io::{self, Read};
use std::path::Path;

use tempfile::NamedTempFile;

use super::arguments::Import;
use super::{Exit, Outcome, files, new, terminal};
use crate::{import, table};

pub fn run(arguments: &Import) -> Outcome {
    let output = new::free_path(arguments.output.as_deref())?;
    let copy = files::is_standard_stream(&arguments.file).then(copy_of_standard_input).transpose();
    let copy = copy.map_err(|error| format!("cannot read standard input: {error}"))?;
    let shown = if copy.is_some() { Path::new("<stdin>") } else { &arguments.file };
    let name = shown.file_name().unwrap_or_default().display().to_string();
    let (sheet, encoding) = (arguments.sheet.as_deref(), arguments.encoding.as_deref());
    let options = import::Options {
        x: arguments.x,
        whole: arguments.whole,
        section: arguments.section.as_deref(),
        table: table::Options { sheet, encoding, decimal: arguments.decimal },
    };
    let imported = match import::import(copy.as_ref().map_or(shown, NamedTempFile::path), &name, options) {
        Ok(imported) => imported,
        Err(causes) => {
            for cause in causes {
                terminal::complain(&format!("cannot import {}: {cause}", shown.display()));
            }
            return Ok(Exit::Trouble);
        }
    };
    match output {
        None => terminal::print(&imported.text)?,
        Some(path) => files::write(path, imported.text.as_bytes())?,
    }
    imported.notes.iter().for_each(|line| terminal::note(line));
    if let Some(path) = output {
        terminal::note(&format!("Wrote {}. Fill it in, and run `scantling check` on it.", path.display()));
    }
    Ok(Exit::Clean)
}

/// A model is read twice. A byte more than any reader takes is enough for it to refuse.
fn copy_of_standard_input() -> io::Result<NamedTempFile> {
    let mut copy = NamedTempFile::new()?;
    io::copy(&mut io::stdin().lock().take(import::LARGEST_MODEL.max(table::LARGEST_TABLE) + 1), &mut copy)?;
    Ok(copy)
}
