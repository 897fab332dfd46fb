//! The commands that make a document of a ship.

use std::path::Path;
use std::sync::Arc;

use scantling_hull::model::Ship;
use scantling_hull::problem::Severity;
use scantling_hull::schema::Edition;

use super::members::section_named;
use super::{Exit, Outcome, arguments, files, ships, terminal};
use crate::analysis::Analysis;
use crate::drawing;
use crate::plain::counted;
use crate::report::remark::Remark;
use crate::report::{Format, mistakes, render};
use crate::source::identity;

/// Text under one of these endings would only seem damaged to the program that opens it.
const OTHER_FORMATS: [&str; 4] = ["doc", "docx", "xls", "xlsx"];

/// Warns on standard error if the text has errors, since the document then shows only a part of the ship.
pub fn open_ship(path: &Path, rules: Option<Edition>) -> Result<(Analysis, Arc<Ship>), String> {
    let analysis = ships::analyse(path, rules)?;
    let errors: Vec<_> = mistakes(&analysis).filter(|found| found.severity == Severity::Error).collect();
    let name = analysis.files[0].path.display().to_string();
    let Some(ship) = analysis.ship().cloned() else {
        for error in ships::wrong_in_any_ship(errors) {
            terminal::note(&Remark::new(&analysis, error).to_string());
        }
        return Err(format!("{name} has no `ship` statement; if it is part of a ship, name the file that includes it"));
    };
    if !errors.is_empty() {
        let errors = counted(errors.len(), "error");
        terminal::note(&format!(
            "warning: the text of {name} has {errors}, so this is incomplete; run `scantling check`"
        ));
    }
    Ok((analysis, ship))
}

pub fn report(options: &arguments::Report) -> Outcome {
    let (analysis, ship) = open_ship(&options.file, options.rules)?;
    let output = options.output.as_deref();
    let format = match (options.format, output) {
        (Some(format), _) => format,
        (_, Some(path)) if files::has_ending(path, "html") || files::has_ending(path, "htm") => Format::Html,
        (_, Some(path)) if files::has_ending(path, "pdf") => {
            return Err(format!(
                "cannot write {}: write an .html report, and print that to PDF from a browser",
                path.display()
            ));
        }
        (_, Some(path)) if files::has_ending(path, "json") => Format::Json,
        (_, Some(path)) if files::has_ending(path, "csv") => Format::Csv,
        (_, Some(path)) if OTHER_FORMATS.iter().any(|ending| files::has_ending(path, ending)) => {
            return Err(format!("cannot write {}: a report is a .txt, .html, .json or .csv file", path.display()));
        }
        _ => Format::Text,
    };
    deliver(&render(&analysis, &ship, format)?, output, &[&analysis])
}

pub fn draw(options: &arguments::Draw) -> Outcome {
    let output = options.output.as_deref();
    if let Some(path) = output.filter(|path| path.extension().is_some() && !files::has_ending(path, "svg")) {
        return Err(format!("cannot write {}: a drawing is an .svg file", path.display()));
    }
    let (analysis, _) = open_ship(&options.file, None)?;
    if analysis.sections.is_empty() {
        return Err("the ship has no `section` to draw".into());
    }
    let section = options.section.as_deref().map_or(Ok(0), |name| section_named(&analysis, name))?;
    let style = drawing::Options { colour_by: options.colour_by, theme: options.theme };
    deliver(&drawing::draw(&analysis, section, style), output, &[&analysis])
}

/// A slip of the hand after `-o` must not cost a design.
pub fn deliver(document: &str, output: Option<&Path>, ships: &[&Analysis]) -> Outcome {
    let is_source = |path| ships.iter().flat_map(|ship| &ship.files).any(|file| identity(&file.path) == identity(path));
    match output.filter(|path| !files::is_standard_stream(path)) {
        None => terminal::print(document)?,
        Some(path) if is_source(path) || (files::has_ending(path, "ship") && path.exists()) => {
            return Err(format!("{} describes a ship, and is left alone; give `-o` another name", path.display()));
        }
        Some(path) => files::write(path, document.as_bytes())?,
    }
    Ok(Exit::Clean)
}
