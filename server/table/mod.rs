//! Tables as people save them: CSV, TSV and xlsx, turned into rows whose numbers are in known units.
//!
//! It knows nothing of what a table is about. Rows are handed over one by one, so a large file is never held whole.

mod cells;
mod header;
mod number;
mod row;
mod text;
mod workbook;

use std::io::{Read, Seek};
use std::ops::Range;
use std::path::{Path, PathBuf};

use scantling_hull::schema::{Decimal, Measure};
use scantling_hull::units::Unit;

use cells::{Cells, Source};
use header::Header;
pub use row::Row;

pub const MOST_ROWS: usize = 5_000_000;
/// Bytes: of a text file, or of a workbook once it is unpacked.
pub const LARGEST_TABLE: u64 = 1 << 30;
const MOST_COLUMNS: usize = 1000;
/// Bytes.
const LONGEST_ROW: u64 = 1 << 20;
const MOST_FAULTS: usize = 10;
/// The rows in which the header is looked for.
const HEADER_ROWS: usize = 100;
/// The rows in which the decimal mark is looked for.
const SAMPLE_ROWS: usize = 5000;
/// Bytes of those rows, past which fewer must do.
const LARGEST_SAMPLE: usize = 16 << 20;

/// A column that the caller can use.
pub struct Column {
    pub name: &'static str,
    /// Other headers that mean it, in lower case and with only their letters and digits.
    pub usual: &'static [&'static str],
    /// The header that the user has named for it. No other counts then.
    pub header: Option<String>,
    pub required: bool,
    /// `None` for text.
    pub quantity: Option<Quantity>,
}

#[derive(Clone, Copy)]
pub struct Quantity {
    /// Numbers are converted to its unit, and must lie in its range.
    pub measure: Measure,
    /// For a header that gives no unit. With `None` that is a fault, unless the measure has no unit.
    pub assumed: Option<Unit>,
    /// The property by which the user states that unit.
    pub setting: &'static str,
}

/// What the user has stated. The rest is told from the file.
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub sheet: Option<&'a str>,
    pub encoding: Option<&'a str>,
    pub decimal: Option<Decimal>,
}

#[derive(Clone, Debug)]
pub struct Fault {
    pub message: String,
    pub help: Option<String>,
    /// `None` when it is the file's as a whole.
    pub place: Option<Box<Place>>,
}

/// A row of a table.
#[derive(Clone, Debug)]
pub struct Place {
    pub path: PathBuf,
    /// From 1, as an editor or a spreadsheet counts.
    pub line: u32,
    /// Its cells on one line, and the bytes of it that are at fault. Empty when they are no longer at hand.
    pub excerpt: (String, Range<usize>),
}

impl Place {
    pub fn at(path: &Path, line: u32) -> Place {
        Place { path: path.into(), line, excerpt: Default::default() }
    }
}

/// As in "row 12 of stresses.csv".
impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "row {} of {}", self.line, self.path.file_name().unwrap_or_default().display())
    }
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Fault {
        Fault { message: message.into(), help: None, place: None }
    }

    pub fn help(self, help: impl Into<String>) -> Fault {
        Fault { help: Some(help.into()), ..self }
    }

    pub fn at(self, place: Place) -> Fault {
        Fault { place: Some(Box::new(place)), ..self }
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Fault {
        Fault::new(crate::files::describe(error))
    }
}

/// Calls `each` with every row below the header that is not blank. Columns are known by their place in `columns`.
///
/// Reading goes on after a faulty row, until enough have been found to be getting on with.
pub fn read(
    path: &Path,
    options: Options,
    columns: &[Column],
    mut each: impl FnMut(&Row) -> Result<(), Fault>,
) -> Result<(), Vec<Fault>> {
    let mut faults = Vec::new();
    let ended = with_source(path, options, columns, &mut |source| {
        read_rows(source, path, options, columns, &mut each, &mut faults)
    });
    faults.extend(ended.err());
    if faults.is_empty() { Ok(()) } else { Err(faults) }
}

type Reader<'a> = &'a mut dyn FnMut(&mut dyn Source) -> Result<(), Fault>;

/// What a file is shows in its first bytes, whatever its name.
fn with_source(path: &Path, options: Options, columns: &[Column], read: Reader) -> Result<(), Fault> {
    let mut file = crate::files::open(path).map_err(Fault::new)?;
    if file.metadata()?.len() > LARGEST_TABLE {
        return Err(too_large("it is"));
    }
    let mut start = Vec::new();
    file.by_ref().take(4096).read_to_end(&mut start)?;
    file.rewind()?;
    match start[..] {
        [b'P', b'K', 3, 4, ..] => workbook::read(file, options, columns, read),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(Fault::new("it is an old `.xls` workbook, or one with a password")
            .help("save it as `.xlsx` or CSV, with no password")),
        _ => read(&mut text::Text::open(file, &start, options, columns)?),
    }
}

fn too_large(subject: &str) -> Fault {
    Fault::new(format!("{subject} larger than {} MB", LARGEST_TABLE >> 20))
        .help("split it, or leave out the columns that are not needed")
}

fn too_wide(line: u32) -> Fault {
    Fault::new(format!("row {line} has a value beyond column {MOST_COLUMNS}"))
        .help("delete the columns that are not needed")
}

fn too_long(line: u32) -> Fault {
    Fault::new(format!("row {line} is longer than {} MB", LONGEST_ROW >> 20))
}

/// The first rows that are not blank.
fn sample(source: &mut dyn Source, most: usize) -> Result<Vec<Cells>, Fault> {
    let mut rows = Vec::new();
    sample_into(&mut rows, source, most).map(|()| rows)
}

/// The rows before a fault are kept.
fn sample_into(rows: &mut Vec<Cells>, source: &mut dyn Source, most: usize) -> Result<(), Fault> {
    let (mut cells, mut bytes) = (Cells::default(), 0);
    while rows.len() < most && bytes < LARGEST_SAMPLE && source.next(&mut cells)? {
        if !cells.is_blank() {
            bytes += cells.texts.as_slice().len();
            // A clone would be as large as the longest row so far.
            rows.push(Cells { line: cells.line, texts: cells.texts.iter().collect(), numbers: cells.numbers.clone() });
        }
    }
    Ok(())
}

fn read_rows(
    source: &mut dyn Source,
    path: &Path,
    options: Options,
    columns: &[Column],
    each: &mut dyn FnMut(&Row) -> Result<(), Fault>,
    faults: &mut Vec<Fault>,
) -> Result<(), Fault> {
    let first = sample(source, SAMPLE_ROWS)?;
    let (header, start) = Header::find(&first, columns, path, source.delimiter())?;
    let first = &first[start..];
    let decimal = std::cell::Cell::new(options.decimal.or_else(|| header.decimal_shown_by(first)));
    let (mut count, mut cells, mut first) = (0, Cells::default(), first.iter());
    loop {
        let cells = match first.next() {
            Some(sampled) => sampled,
            None if source.next(&mut cells)? => &cells,
            None if count == 0 => return Err(Fault::new("it has a header, but no rows")),
            None => return Ok(()),
        };
        if cells.is_blank() || header.is_repeated_by(cells) {
            continue;
        }
        count += 1;
        if count > MOST_ROWS {
            return Err(Fault::new(format!("it has more than {MOST_ROWS} rows"))
                .help("split it, or export only what is assessed"));
        }
        let row = Row { header: &header, cells, decimal: &decimal };
        if let Err(fault) = row.check_width().and_then(|()| each(&row)) {
            // The same advice for every row is advice for the table.
            let is_the_tables = fault.help.is_some() && faults.last().is_some_and(|last| last.help == fault.help);
            if is_the_tables || faults.len() == MOST_FAULTS {
                faults.last_mut().into_iter().for_each(|last| last.message += "; later rows have faults too");
                return Ok(());
            }
            faults.push(fault);
        }
    }
}
