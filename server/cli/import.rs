//! `scantling import`

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use scantling_hull::schema::{Decimal, Words};
use tempfile::NamedTempFile;

use super::{Exit, Outcome, files, new, terminal};
use crate::{import, table};

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Import {
    /// An OCX model (.3docx, gzipped or not), or a table (CSV or .xlsx); `-` is standard input
    pub file: PathBuf,
    /// Where to cut a model, in its own coordinates; for a table, the section's x
    #[arg(long, value_name = "METRES", value_parser = station)]
    pub x: Option<f64>,
    /// Write to this new file instead of the screen
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Take the plating as it is: neither halve it nor mirror it
    #[arg(long)]
    pub whole: bool,
    /// The section to take, where the table has several
    #[arg(long, value_name = "NAME", help_heading = "Tables")]
    pub section: Option<String>,
    /// The sheet to read, where the workbook has several tables
    #[arg(long, value_name = "NAME", help_heading = "Tables")]
    pub sheet: Option<String>,
    /// The decimal mark, where the numbers leave it in doubt
    #[arg(long, value_name = "point|comma", value_parser = decimal, help_heading = "Tables")]
    pub decimal: Option<Decimal>,
    /// The encoding, such as shift_jis, where it is not Unicode or Windows-1252
    #[arg(long, value_name = "NAME", help_heading = "Tables")]
    pub encoding: Option<String>,
}

fn station(text: &str) -> Result<f64, String> {
    let x = super::arguments::metres(text)?;
    if x.is_finite() { Ok(x) } else { Err("give a number of metres, such as 165.8".into()) }
}

fn decimal(text: &str) -> Result<Decimal, String> {
    Decimal::from_word(text).ok_or_else(|| "give `point` or `comma`".into())
}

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
