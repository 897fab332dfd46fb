//! Tables in xlsx workbooks.

use std::fs::File;
use std::io::{BufReader, Seek};

use calamine::{Cell, DataRef, Reader as _, Xlsx, XlsxError};
use scantling_hull::wording::some_of;

use super::cells::{Cells, Source};
use super::header::best_row;
use super::{
    Column, Fault, HEADER_ROWS, LARGEST_TABLE, LONGEST_ROW, MOST_COLUMNS, Options, Reader, sample, too_large, too_long,
    too_wide,
};

/// Bytes of the parts that are held in memory whole, such as the styles and the text that cells share.
const LARGEST_SHARED: u64 = 128 << 20;
/// Stands in a cell that holds one, so that it is neither a number nor anyone's name.
pub(super) const DATE: &str = "#DATE";

type Workbook = Xlsx<BufReader<File>>;

fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::new(format!("it is not a sound xlsx workbook ({error})")).help("save it again as `.xlsx` or CSV")
}

pub(super) fn read(mut file: File, options: Options, columns: &[Column], read: Reader) -> Result<(), Fault> {
    measure(&file)?;
    file.rewind()?;
    let mut workbook = Xlsx::new(BufReader::new(file)).map_err(damaged)?;
    let sheet = choose_sheet(&mut workbook, options.sheet, columns)?;
    with_sheet(&mut workbook, &sheet, read)
}

/// By the sizes that the archive states, past which its reader will not go.
fn measure(file: &File) -> Result<(), Fault> {
    let mut archive = zip::ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let (mut all, mut shared) = (0_u64, 0_u64);
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase();
        let is_shared =
            ["sharedstrings.xml", "styles.xml", "workbook.xml", ".rels"].iter().any(|end| name.ends_with(end));
        all = all.saturating_add(part.size());
        shared = shared.saturating_add(if is_shared { part.size() } else { 0 });
    }
    if all > LARGEST_TABLE {
        return Err(too_large("unpacked, it is"));
    }
    if shared > LARGEST_SHARED {
        let message = format!("unpacked, its shared text and styles are larger than {} MB", LARGEST_SHARED >> 20);
        return Err(Fault::new(message).help("save the table as CSV"));
    }
    Ok(())
}

fn choose_sheet(workbook: &mut Workbook, stated: Option<&str>, columns: &[Column]) -> Result<String, Fault> {
    let names = workbook.sheet_names();
    let listed = |names: &[String]| some_of(names.iter().map(String::as_str), "and");
    if let Some(stated) = stated {
        let found = names.iter().find(|name| name.trim().to_lowercase() == stated.to_lowercase()).cloned();
        return found.ok_or_else(|| {
            Fault::new(format!("it has no sheet `{stated}`")).help(format!("it has {}", listed(&names)))
        });
    }
    let mut tables = names.clone();
    tables.retain(|name| {
        let mut has_header = false;
        // A chart's sheet cannot be read, and holds no table.
        let _ = with_sheet(workbook, name, &mut |source| {
            has_header = best_row(&sample(source, HEADER_ROWS)?, columns).is_some();
            Ok(())
        });
        has_header
    });
    if tables.len() > 1 {
        return Err(Fault::new(format!("it has a table on each of the sheets {}", listed(&tables)))
            .help("name one with `sheet`"));
    }
    tables.into_iter().chain(names).next().ok_or_else(|| damaged("it has no sheet"))
}

fn with_sheet(workbook: &mut Workbook, name: &str, read: Reader) -> Result<(), Fault> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let waiting = cells.next_cell().map_err(damaged)?;
    read(&mut Sheet { next_cell: || cells.next_cell(), waiting })
}

struct Sheet<'a, F> {
    next_cell: F,
    /// The first of the next row.
    waiting: Option<Cell<DataRef<'a>>>,
}

impl<'a, F: FnMut() -> Result<Option<Cell<DataRef<'a>>>, XlsxError>> Source for Sheet<'a, F> {
    fn next(&mut self, cells: &mut Cells) -> Result<bool, Fault> {
        let Some(row) = self.waiting.as_ref().map(|cell| cell.get_position().0) else { return Ok(false) };
        cells.line = row.saturating_add(1);
        cells.texts.clear();
        cells.numbers.clear();
        while let Some(cell) = self.waiting.take_if(|cell| cell.get_position().0 == row) {
            self.waiting = (self.next_cell)().map_err(damaged)?;
            let column = cell.get_position().1 as usize;
            match cell.get_value() {
                // Only its format is stored, which may reach to the sheet's last column.
                DataRef::Empty => continue,
                _ if column >= MOST_COLUMNS => return Err(too_wide(cells.line)),
                _ if column < cells.len() => return Err(damaged("its cells are out of order")),
                _ => {}
            }
            while cells.len() < column {
                push(cells, &DataRef::Empty);
            }
            push(cells, cell.get_value());
            if cells.texts.as_slice().len() as u64 > LONGEST_ROW {
                return Err(too_long(cells.line));
            }
        }
        Ok(true)
    }

    fn delimiter(&self) -> Option<u8> {
        None
    }
}

fn push(cells: &mut Cells, value: &DataRef) {
    cells.numbers.push(match *value {
        DataRef::Int(number) => Some(number as f64),
        DataRef::Float(number) => Some(number),
        _ => None,
    });
    match value {
        DataRef::Int(_) | DataRef::Float(_) | DataRef::Empty => cells.texts.push_field(b""),
        DataRef::String(text) => cells.texts.push_field(text.as_bytes()),
        DataRef::SharedString(text) => cells.texts.push_field(text.as_bytes()),
        DataRef::Bool(flag) => cells.texts.push_field(flag.to_string().as_bytes()),
        DataRef::Error(error) => cells.texts.push_field(error.to_string().as_bytes()),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            cells.texts.push_field(DATE.as_bytes())
        }
    }
}
