//! Finds a table's header, which of its cells is which column, and their units.

use std::path::Path;

use scantling_hull::schema::Decimal;
use scantling_hull::units::{self, UNITS, Unit};
use scantling_hull::wording::{nearest, some_of};

use super::cells::Cells;
use super::{Column, Fault, HEADER_ROWS, Quantity, number};

pub(super) struct Header<'a> {
    pub path: &'a Path,
    pub delimiter: Option<u8>,
    pub columns: &'a [Column],
    /// One for each column. `None` if the table lacks it.
    pub found: Vec<Option<Found>>,
    /// Up to its last cell that is not blank.
    pub width: usize,
    /// Itself, and any row of units under it.
    rows: &'a [Cells],
}

#[derive(Clone, Copy)]
pub(super) struct Found {
    pub index: usize,
    /// `None` for text and plain numbers.
    pub unit: Option<Unit>,
}

/// Its letters and digits in lower case, with the Greek ones of stresses spelt as they are typed.
fn plain(text: &str) -> String {
    let letters: String = text.to_lowercase().chars().filter(|own| own.is_alphanumeric()).collect();
    [("σ", "s"), ("sigma", "s"), ("τ", "t"), ("tau", "t"), ("η", "eta")]
        .iter()
        .fold(letters, |text, (from, to)| text.replace(from, to))
}

/// Each way to read a header as a name and a unit. What stands in brackets is a unit even if it is not a known one.
fn readings(text: &str) -> Vec<(&str, Option<&str>)> {
    let bracketed = text.strip_suffix([']', ')']).and_then(|rest| rest.rsplit_once(['[', '(']));
    let parted =
        text.match_indices([' ', '_', ',', '/', '\n']).map(|(at, mark)| (&text[..at], text[at + mark.len()..].trim()));
    let with_unit = bracketed.into_iter().chain(parted.filter(|(_, rest)| unit(rest).is_some()));
    [(text, None)].into_iter().chain(with_unit.map(|(name, unit)| (name, Some(unit)))).collect()
}

fn unit(text: &str) -> Option<&'static Unit> {
    let text =
        text.trim_start_matches("in ").replace([' ', '[', ']', '(', ')'], "").replace("**", "").replace("kgf", "kg");
    units::find(&text)
}

/// Whether a cell says that there is no unit.
fn is_no_unit(text: &str) -> bool {
    matches!(text.trim_matches([' ', '[', ']', '(', ')']), "" | "-" | "–")
}

impl Column {
    /// The unit in the header, if the header means this column. `others` are the headers that are named for any.
    fn read<'t>(&self, header: &'t str, others: &[String]) -> Option<Option<&'t str>> {
        let readings = readings(header);
        let means = |name: &str| match &self.header {
            Some(stated) => !name.is_empty() && plain(stated) == name,
            None => name == plain(self.name) || self.usual.contains(&name),
        };
        let is_taken = self.header.is_none() && readings.iter().any(|(name, _)| others.contains(&plain(name)));
        // A header that was named with its unit still has that unit.
        let last_unit = readings.iter().filter_map(|reading| reading.1).find(|text| unit(text).is_some());
        let found = readings.iter().find(|(name, _)| means(&plain(name))).filter(|_| !is_taken)?;
        Some(found.1.or(last_unit))
    }
}

/// For each column, the cells that mean it, and the unit that each gives.
fn matches(cells: &Cells, columns: &[Column]) -> Vec<Vec<(usize, Option<String>)>> {
    let stated: Vec<String> = columns.iter().filter_map(|column| column.header.as_deref()).map(plain).collect();
    let is_worded = |(_, text): &(usize, std::borrow::Cow<str>)| {
        text.len() < 200 && text.parse::<f64>().is_err() && !text.is_empty()
    };
    let texts: Vec<_> = (0..cells.len()).map(|index| (index, cells.text(index))).filter(is_worded).collect();
    let of_column = |column: &Column| {
        texts
            .iter()
            .filter_map(|(index, text)| Some((*index, column.read(text, &stated)?.map(str::to_owned))))
            .collect()
    };
    columns.iter().map(of_column).collect()
}

/// The first of the rows that name the most columns, and how many that is. One alone may be a word of a title.
pub(super) fn best_row(rows: &[Cells], columns: &[Column]) -> Option<(usize, usize)> {
    let known = |cells| matches(cells, columns).iter().filter(|found| !found.is_empty()).count();
    rows.iter()
        .take(HEADER_ROWS)
        .map(known)
        .enumerate()
        .filter(|&(_, known)| known > 1)
        .reduce(|a, b| if b.1 > a.1 { b } else { a })
}

impl<'a> Header<'a> {
    /// With the index of the first row under it.
    pub fn find(
        rows: &'a [Cells],
        columns: &'a [Column],
        path: &'a Path,
        delimiter: Option<u8>,
    ) -> Result<(Header<'a>, usize), Fault> {
        let (index, _) = best_row(rows, columns).ok_or_else(|| no_header(rows, columns))?;
        let cells = &rows[index];
        let all_units = |row: &&Cells| {
            (0..row.len()).all(|index| {
                is_no_unit(&row.text(index))
                    || row.text(index).starts_with(['[', '('])
                    || unit(&row.text(index)).is_some()
            })
        };
        let units = rows.get(index + 1).filter(all_units);
        let end = index + 1 + usize::from(units.is_some());
        let width = (0..cells.len()).rfind(|&index| !cells.text(index).is_empty()).map_or(0, |last| last + 1);
        let mut header = Header { path, delimiter, columns, found: Vec::new(), width, rows: &rows[index..end] };
        for (column, matches) in columns.iter().zip(matches(cells, columns)) {
            let found = match &matches[..] {
                [] if column.required || column.header.is_some() => return Err(header.lacks(column)),
                [] => None,
                [(index, written)] => {
                    let written = written
                        .clone()
                        .or(units.map(|row| row.text(*index).into_owned()))
                        .filter(|text| !is_no_unit(text));
                    let unit = column
                        .quantity
                        .map(|quantity| header.unit_of(*index, written, quantity))
                        .transpose()?
                        .flatten();
                    Some(Found { index: *index, unit })
                }
                [(first, _), (second, _), ..] => {
                    let [one, other] = [first, second].map(|&index| cells.shown(index));
                    let fault = Fault::new(format!("both `{one}` and `{other}` could be the column `{}`", column.name));
                    let help = if one == other {
                        "rename one of them".into()
                    } else {
                        format!("say which, as in `columns, {} \"{one}\"`", column.name)
                    };
                    return Err(header.fault(fault.help(help), Some(*second)));
                }
            };
            header.found.push(found);
        }
        Ok((header, end))
    }

    pub fn fault(&self, fault: Fault, index: Option<usize>) -> Fault {
        fault.at(self.rows[0].place(self.path, self.delimiter, index))
    }

    /// The table's own header for a column.
    pub fn name(&self, index: usize) -> String {
        self.rows[0].shown(index)
    }

    fn lacks(&self, column: &Column) -> Fault {
        let names: Vec<String> = (0..self.width).map(|index| self.name(index)).collect();
        let fault = match &column.header {
            Some(stated) => Fault::new(format!("no column has the header `{stated}`")).help(
                match nearest(stated, names.iter().map(String::as_str)) {
                    Some(meant) => format!("did you mean `{meant}`?"),
                    None if !stated.is_ascii() => "if the headers are garbled, state the table's `encoding`".into(),
                    None => "mend its name in `columns`".into(),
                },
            ),
            None => Fault::new(format!("it has no column `{}`", column.name))
                .help(format!("add one, or give its header, as in `columns, {} \"…\"`", column.name)),
        };
        self.fault(fault, None)
    }

    fn unit_of(&self, index: usize, written: Option<String>, quantity: Quantity) -> Result<Option<Unit>, Fault> {
        let (name, refuse) = (self.name(index), |message: String, help: String| {
            Err(self.fault(Fault::new(message).help(help), Some(index)))
        });
        match (quantity.measure.unit, written) {
            (None, None) => Ok(None),
            (None, Some(text)) => refuse(
                format!("`{name}` must be a plain number, not one in `{text}`"),
                "convert it, and take the unit out".into(),
            ),
            (Some(_), None) if quantity.assumed.is_some() => Ok(quantity.assumed),
            (Some(wanted), None) => refuse(
                format!("`{name}` has no unit"),
                format!("write it in the header, as in `{name} [{}]`, or state `{}`", wanted.symbol, quantity.setting),
            ),
            (Some(wanted), Some(text)) => match unit(&text).filter(|own| own.dimension == wanted.dimension) {
                Some(own) => Ok(Some(*own)),
                None => {
                    let known = UNITS.iter().filter(|own| own.dimension == wanted.dimension).map(|own| own.symbol);
                    refuse(
                        format!("`{name}` needs {}, and `{text}` is no unit of that", wanted.dimension.noun()),
                        format!("use {}", some_of(known, "or")),
                    )
                }
            },
        }
    }

    /// As where pages or files were joined.
    #[inline]
    pub fn is_repeated_by(&self, cells: &Cells) -> bool {
        self.rows.iter().any(|own| {
            (0..self.width)
                .all(|index| own.bytes(index) == cells.bytes(index) && own.number(index) == cells.number(index))
        })
    }

    /// That of the first number that leaves no doubt of it.
    pub fn decimal_shown_by(&self, rows: &[Cells]) -> Option<Decimal> {
        let numeric = || self.columns.iter().zip(&self.found).filter_map(|(column, found)| column.quantity.and(*found));
        let of_row = |cells: &Cells| {
            numeric()
                .filter(|found| cells.number(found.index).is_none())
                .find_map(|found| number::mark_shown_by(&cells.text(found.index)))
        };
        rows.iter().find_map(of_row)
    }
}

fn no_header(rows: &[Cells], columns: &[Column]) -> Fault {
    if rows.is_empty() {
        return Fault::new("it is empty");
    }
    if rows.iter().all(|row| row.len() < 2) {
        return Fault::new("it has no columns")
            .help("part its cells with commas, semicolons or tabs; spaces do not part them");
    }
    let required =
        columns.iter().filter(|column| column.required).map(|column| column.header.as_deref().unwrap_or(column.name));
    Fault::new(format!("none of its first {HEADER_ROWS} rows is a header with {}", some_of(required, "and")))
        .help("add one, or give its own headers in `columns`")
}
