//! The commands, their options and their help.

use std::path::PathBuf;

use clap::{Args, Parser, ValueEnum};
use scantling_hull::model::Date;
use scantling_hull::schema::{Decimal, Edition};

use super::values::{date, decimal, edition, metres, station, step};
use crate::drawing::{ColourBy, Theme};
use crate::report;
use crate::settings::checked_limit;

/// Checks ship structures against the IACS Common Structural Rules
#[derive(Parser)]
#[command(
    name = "scantling",
    version,
    after_help = "\
Examples:
  scantling new tanker -o hull.ship             Start from a design that passes
  scantling check hull.ship                     See what fails, and what would pass
  scantling fix hull.ship --write               Raise what fails
  scantling explain hull.ship midship/bottom/A  Follow a member's calculation
  scantling report hull.ship -o checks.csv      Write every check for a spreadsheet

Exit status: 0 no errors; 1 errors in the design or its text; 2 the job could not be done."
)]
pub enum Command {
    /// Check ships, and show what fails
    #[command(after_help = "\
Examples:
  scantling check                                   Every .ship file in this folder and below
  scantling check hull.ship --format short          One line for each finding
  scantling check hull.ship --max-utilisation 0.95  Keep a margin of 5%
  scantling check --strict --format json            For a script that accepts nothing unchecked
  scantling check --format junit -o checks.xml      For CI, with the findings on the screen too

A scantling.toml in or above a ship's folder can set exclusions, severities and the utilisation limit.")]
    Check(Check),
    /// Write every check, with section values, inputs, waivers and corrosion additions
    #[command(after_help = "\
Examples:
  scantling report hull.ship
  scantling report hull.ship -o report.html  A page to read and print, with drawings, plots and calculations
  scantling report hull.ship -o checks.csv
  scantling report hull.ship --format json
  scantling report hull.ship --format table -o section.csv")]
    Report(Report),
    /// Show a rule's page, or a member's worked calculations
    #[command(
        override_usage = "scantling explain <RULE>\n       scantling explain <FILE> <MEMBER> [--rule <RULE>]",
        after_help = "\
Examples:
  scantling explain plate-thickness
  scantling explain hull.ship midship/bottom/A     A strake
  scantling explain hull.ship midship/bottom/BL.3  The third stiffener of a row
  scantling explain hull.ship bottom/BL            The worst of the row for each rule"
    )]
    Explain(Explain),
    /// List the rules, with edition, clause and basis
    #[command(after_help = "\
Examples:
  scantling rules
  scantling explain plate-thickness  Then read one of them")]
    Rules,
    /// Raise the sizes and grades that fail, until the ship passes
    #[command(after_help = "\
Examples:
  scantling fix hull.ship          Show the changes
  scantling fix hull.ship --write  Make them")]
    Fix(Fix),
    /// Find the lightest design that passes, or with prices the cheapest
    #[command(
        alias = "optimise",
        after_help = "\
Examples:
  scantling optimize hull.ship                                  Show the changes, and what governs each member
  scantling optimize hull.ship --grades --most-profiles 12 --write

A `sizing` block in the file lists the stock and the prices, and can hold these options too."
    )]
    Optimize(Optimize),
    /// Lay files out in the standard way
    #[command(after_help = "\
Examples:
  scantling fmt hull.ship
  scantling fmt --check    Name the files that would change, and change nothing")]
    Fmt(Fmt),
    /// Write a commented design that passes, to start from
    #[command(after_help = "\
Examples:
  scantling new tanker -o hull.ship
  scantling new tanker --length 230 --breadth 42 --depth 21 -o hull.ship
  scantling new bulk-carrier --length 182 --contract 2012-06-01 -o hull.ship

Dimensions that are left out follow in proportion.")]
    New(New),
    /// Write a section from a CAD model in OCX, or from a table of plates and stiffeners
    #[command(after_help = "\
Examples:
  scantling import model.3docx --x 165.8 -o hull.ship
  scantling import section.xlsx -o hull.ship

What was left out, what was inferred and what is missing is listed, here and at the top of the file.")]
    Import(Import),
    /// Draw a section as SVG
    #[command(after_help = "\
Examples:
  scantling draw hull.ship -o midship.svg
  scantling draw hull.ship -o fore.svg --section fore --colour-by thickness")]
    Draw(Draw),
    /// Say what a change did: members, weight, hull girder margins, and checks that newly fail or pass
    #[command(after_help = "\
Examples:
  scantling diff issued/hull.ship hull.ship
  scantling diff issued/hull.ship hull.ship --format markdown  For a pull request")]
    Diff(Diff),
    /// Print the script that lets a shell complete commands and options
    #[command(after_help = "\
Examples:
  scantling completions powershell | Out-String | Invoke-Expression  Put this line in $PROFILE
  source <(scantling completions bash)                               Put this line in ~/.bashrc")]
    Completions { shell: clap_complete::Shell },
    /// Run the language server, for an editor
    Lsp {
        /// Talk on standard input and output, as it always does
        #[arg(long)]
        stdio: bool,
    },
}

#[derive(Args)]
pub struct Check {
    /// Files or folders; `-` is standard input
    #[arg(value_name = "PATH", default_value = ".")]
    pub paths: Vec<PathBuf>,
    #[arg(long, value_enum, default_value = "full", help = "How to show the findings")]
    pub format: CheckFormat,
    /// Write that format to this file, and show the findings on the screen
    #[arg(short, long, value_name = "FILE", requires = "format")]
    pub output: Option<PathBuf>,
    /// Also fail a member whose utilisation is above X, such as 0.95
    #[arg(long, alias = "max-utilization", value_name = "X", value_parser = checked_limit, allow_negative_numbers = true)]
    pub max_utilisation: Option<f64>,
    /// Also fail on warnings, and on anything that is not checked
    #[arg(long)]
    pub strict: bool,
    /// Check by this edition, whatever the ship selects: csr_ot, csr_bc or csr_h
    #[arg(long, value_name = "EDITION", value_parser = edition)]
    pub rules: Option<Edition>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum CheckFormat {
    /// With the line of the file, and advice
    Full,
    /// One line each
    Short,
    /// For scripts
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// Annotations in GitHub Actions
    Github,
    /// A GitLab code quality report
    Gitlab,
    /// JUnit XML, with a test for each rule
    Junit,
}

#[derive(Args)]
pub struct Report {
    /// The file with the `ship` statement; `-` is standard input
    pub file: PathBuf,
    /// [default: by the ending of the output file, else text]
    #[arg(long, value_enum)]
    pub format: Option<report::Format>,
    /// Write to this file instead of the screen
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Check by this edition, whatever the ship selects: csr_ot, csr_bc or csr_h
    #[arg(long, value_name = "EDITION", value_parser = edition)]
    pub rules: Option<Edition>,
}

#[derive(Args)]
pub struct Explain {
    /// A rule id, the code of an error, or a keyword; with MEMBER, the ship's file
    #[arg(value_name = "RULE|FILE")]
    pub subject: PathBuf,
    /// As reports name it: section/panel/strake, or section/panel/group.3
    pub member: Option<String>,
    /// Show only this rule's calculation
    #[arg(long, requires = "member")]
    pub rule: Option<String>,
    /// Check by this edition, whatever the ship selects: csr_ot, csr_bc or csr_h
    #[arg(long, value_name = "EDITION", value_parser = edition, requires = "member")]
    pub rules: Option<Edition>,
}

#[derive(Args)]
pub struct Fix {
    /// The file with the `ship` statement; `-` is standard input
    pub file: PathBuf,
    /// Change the files, all of them or none
    #[arg(long)]
    pub write: bool,
    /// Change only the lines that this section uses
    #[arg(long, value_name = "NAME")]
    pub section: Option<String>,
    /// Size for a utilisation of at most X, such as 0.95
    #[arg(long, alias = "max-utilization", value_name = "X", value_parser = checked_limit, allow_negative_numbers = true)]
    pub max_utilisation: Option<f64>,
}

#[derive(Args)]
pub struct Optimize {
    #[command(flatten)]
    pub common: Fix,
    /// Also choose the steel grades
    #[arg(long)]
    pub grades: bool,
    /// Also choose the spacing of longitudinals
    #[arg(long)]
    pub spacing: bool,
    /// Use at most N different stiffener profiles
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    pub most_profiles: Option<u16>,
    /// Let neighbouring strakes differ by at most MM
    #[arg(long, value_name = "MM", value_parser = step, allow_negative_numbers = true)]
    pub thickness_step: Option<f64>,
}

#[derive(Args)]
pub struct Fmt {
    /// Files or folders; `-` formats standard input to standard output
    #[arg(value_name = "PATH", default_value = ".")]
    pub paths: Vec<PathBuf>,
    /// Change nothing, and exit with 1 if a file would change
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct New {
    pub kind: Template,
    /// Rule length
    #[arg(long, value_name = "METRES", value_parser = metres)]
    pub length: Option<f64>,
    /// Moulded breadth
    #[arg(long, value_name = "METRES", value_parser = metres)]
    pub breadth: Option<f64>,
    /// Moulded depth
    #[arg(long, value_name = "METRES", value_parser = metres)]
    pub depth: Option<f64>,
    /// Date of the contract, which selects the rules [default: the start of this year]
    #[arg(long, value_name = "DATE", value_parser = date)]
    pub contract: Option<Date>,
    /// Write to this new file instead of the screen
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Template {
    /// A double hull oil tanker
    Tanker,
    /// A single side bulk carrier
    BulkCarrier,
}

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

#[derive(Args)]
pub struct Draw {
    /// The file with the `ship` statement; `-` is standard input
    pub file: PathBuf,
    /// Write to this file instead of the screen
    #[arg(short, long, value_name = "FILE.svg")]
    pub output: Option<PathBuf>,
    /// The section to draw [default: the first]
    #[arg(long, value_name = "NAME")]
    pub section: Option<String>,
    /// What the colours show
    #[arg(long, alias = "color-by", value_enum, default_value = "utilisation")]
    pub colour_by: ColourBy,
    /// For a light or a dark page
    #[arg(long, value_enum, default_value = "light")]
    pub theme: Theme,
}

#[derive(Args)]
pub struct Diff {
    /// The ship's file before the change; `-` is standard input
    pub old: PathBuf,
    /// The ship's file after it
    pub new: PathBuf,
    /// [default: markdown for an output file that ends in .md, else text]
    #[arg(long, value_enum)]
    pub format: Option<report::diff::Format>,
    /// Write to this file instead of the screen
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}
