//! What the command line prints about a ship: findings, a summary and reports of every check.

pub mod checks;
mod csv;
pub mod diff;
mod html;
mod inputs;
mod lines;
pub mod remark;
pub mod sections;
pub mod summary;
mod text;

use clap::ValueEnum;
use scantling_hull::model::Ship;
use scantling_hull::problem::Severity;
use scantling_hull::schema::Words;
use scantling_rules::edition_of;
use serde::Serialize;

use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding, diagnostics};
pub use crate::plain::{self, inert, marked_for_excel};
pub use crate::views::calculation;
use checks::CheckRow;
use inputs::Input;
use remark::Remark;
use sections::{MemberRow, SectionValues};
use summary::Summary;

/// Raised only when a field of the JSON output changes its meaning or goes.
pub const JSON_VERSION: u32 = 1;

const NOTICE: &str = "Scantling is a design aid. This report is not class approval.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Tables to read or print
    Text,
    /// One page with drawings, plots and calculations, to read or print
    Html,
    /// Everything, for scripts
    Json,
    /// One row for each check, for spreadsheets
    Csv,
    /// The plates and stiffeners, as CSV that `import` reads
    Table,
}

/// Its fields are those of the JSON report. The other formats are views of it.
#[derive(Serialize)]
pub struct Report {
    version: u32,
    program: &'static str,
    notice: &'static str,
    rules: Option<&'static str>,
    summary: Summary,
    /// While there are any, the checks are of only a part of the ship.
    text_errors: Vec<Remark>,
    text_warnings: Vec<Remark>,
    inputs: Vec<Input>,
    sections: Vec<SectionValues>,
    members: Vec<MemberRow>,
    checks: Vec<CheckRow>,
}

impl Report {
    pub fn new(analysis: &Analysis, ship: &Ship) -> Report {
        let remarks = |severity| {
            mistakes(analysis)
                .filter(|found| found.severity == severity)
                .map(|found| Remark::new(analysis, found))
                .collect()
        };
        Report {
            version: JSON_VERSION,
            program: concat!("scantling ", env!("CARGO_PKG_VERSION")),
            notice: NOTICE,
            rules: edition_of(ship).map(Words::word),
            summary: Summary::new(analysis, ship),
            text_errors: remarks(Severity::Error),
            text_warnings: remarks(Severity::Warning),
            inputs: inputs::of(ship, &analysis.section_models()),
            sections: analysis.sections.iter().map(|section| SectionValues::new(&section.checker)).collect(),
            members: analysis.sections.iter().flat_map(|section| MemberRow::all(&section.checker)).collect(),
            checks: CheckRow::all(analysis, ship),
        }
    }
}

pub fn render(analysis: &Analysis, ship: &Ship, format: Format) -> Result<String, String> {
    let report = || Report::new(analysis, ship);
    match format {
        Format::Text => Ok(text::render(&report())),
        Format::Html => {
            html::render(&report(), analysis, ship).map_err(|error| format!("cannot make the page: {error}"))
        }
        Format::Json => json(&report()),
        Format::Csv => csv::render(&report()).map_err(|error| error.to_string()),
        Format::Table => crate::import::table::write(ship, &analysis.section_models()),
    }
}

/// What is wrong with the text, as opposed to the design.
pub fn mistakes(analysis: &Analysis) -> impl Iterator<Item = Diagnostic> + use<> {
    diagnostics(analysis).into_iter().filter(|found| !matches!(found.finding, Finding::Check { .. }))
}

/// A number that is not finite becomes `null`.
pub fn json(value: &impl Serialize) -> Result<String, String> {
    serde_json::to_string_pretty(value).map(|text| text + "\n").map_err(|error| error.to_string())
}
