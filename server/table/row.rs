//! One row under its header.

use std::borrow::Cow;
use std::cell::Cell;

use scantling_hull::schema::{Decimal, Words};
use scantling_hull::units::tidy;

use super::Fault;
use super::cells::Cells;
use super::header::Header;
use super::number::{self, Unread};
use super::workbook::DATE;

/// A column is known by its place among those that were asked for.
pub struct Row<'a> {
    pub(super) header: &'a Header<'a>,
    pub(super) cells: &'a Cells,
    /// The table's, once a number has shown it.
    pub(super) decimal: &'a Cell<Option<Decimal>>,
}

impl Row<'_> {
    /// From 1.
    pub fn line(&self) -> u32 {
        self.cells.line
    }

    /// The table's headers that mean none of the columns.
    pub fn other_headers(&self) -> impl Iterator<Item = String> {
        let is_other = |&index: &usize| self.header.found.iter().flatten().all(|found| found.index != index);
        (0..self.header.width).filter(is_other).map(|index| self.header.name(index)).filter(|name| !name.is_empty())
    }

    /// Whether the table has the column.
    pub fn has(&self, column: usize) -> bool {
        self.header.found[column].is_some()
    }

    /// Marks the column's cell, or the whole row if the table has no such column.
    pub fn fault(&self, column: usize, fault: Fault) -> Fault {
        self.fault_in(self.header.found[column].map(|found| found.index), fault)
    }

    fn fault_in(&self, index: Option<usize>, fault: Fault) -> Fault {
        fault.at(self.cells.place(self.header.path, self.header.delimiter, index))
    }

    /// A row with too many cells has had a number or a name cut in two, which shifts all that follows.
    pub(super) fn check_width(&self) -> Result<(), Fault> {
        if self.header.delimiter.is_none() || self.cells.is_blank_from(self.header.width) {
            return Ok(());
        }
        let fault = Fault::new(format!("it has {} cells, but the header has {}", self.cells.len(), self.header.width));
        let help = "a cell with the separator in it needs quotes; with decimal commas, part the cells by semicolons";
        Err(self.fault_in(Some(self.header.width), fault.help(help)))
    }

    /// Trimmed, and empty for a blank cell or a column that the table lacks.
    pub fn text(&self, column: usize) -> Result<Cow<'_, str>, Fault> {
        let Some(found) = self.header.found[column] else { return Ok("".into()) };
        let (text, name) = (self.cells.text(found.index), || self.header.name(found.index));
        let fault = match &*text {
            "" if self.header.columns[column].required => {
                Fault::new(format!("`{}` is blank", name())).help("fill it in on every row")
            }
            DATE => Fault::new(format!("the spreadsheet has made a date of `{}`", name()))
                .help("format the column as text, and fill it in again"),
            text if text.contains('\n') => {
                Fault::new(format!("`{}` runs over several lines", name())).help("is a closing `\"` missing?")
            }
            _ => return Ok(text),
        };
        Err(self.fault(column, fault))
    }

    /// In the unit of the column's measure. `None` for a blank cell or a column that the table lacks.
    #[inline]
    pub fn number(&self, column: usize) -> Result<Option<f64>, Fault> {
        let (Some(found), Some(quantity)) = (self.header.found[column], &self.header.columns[column].quantity) else {
            return Ok(None);
        };
        let Some(written) = self.written(column, found.index)? else { return Ok(None) };
        let value = match found.unit.zip(quantity.measure.unit) {
            Some((own, wanted)) if own.si != wanted.si => tidy(written * own.si / wanted.si),
            _ => written,
        };
        if quantity.measure.admits(value) { Ok(Some(value)) } else { self.implausible(column, value) }
    }

    /// Programs write a zero for a size that an element does not have.
    #[cold]
    fn implausible(&self, column: usize, value: f64) -> Result<Option<f64>, Fault> {
        let (Some(found), Some(quantity)) = (self.header.found[column], self.header.columns[column].quantity) else {
            return Ok(None);
        };
        if value == 0.0 {
            return Ok(None);
        }
        let (name, measure) = (self.header.name(found.index), quantity.measure);
        let fault = Fault::new(format!(
            "{} is not plausible for `{name}`, which lies from {}",
            measure.show(value),
            measure.describe()
        ));
        let help = found.unit.map(|unit| {
            format!("the column is read in {}; give its unit in the header, or by `{}`", unit.symbol, quantity.setting)
        });
        Err(self.fault(column, Fault { help, ..fault }))
    }

    /// A number that names something, in a column that is required.
    pub fn whole(&self, column: usize) -> Result<u32, Fault> {
        let text = self.text(column)?;
        let is_whole = |value: &f64| value.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(value);
        let spelt =
            || self.written(column, self.header.found[column]?.index).ok()?.filter(is_whole).map(|value| value as u32);
        text.parse().ok().or_else(spelt).ok_or_else(|| {
            let (name, shown) = (
                self.header.columns[column].name,
                self.header.found[column].map(|found| self.cells.shown(found.index)),
            );
            let fault =
                Fault::new(format!("`{}` is not a whole number, as `{name}` must be", shown.unwrap_or_default()));
            self.fault(column, fault.help("take out any row of totals or notes below the header"))
        })
    }

    #[inline]
    fn written(&self, column: usize, index: usize) -> Result<Option<f64>, Fault> {
        let bytes = self.cells.bytes(index);
        if bytes.is_empty() {
            return Ok(self.cells.number(index));
        }
        number::parse_plain(bytes, self.decimal.get())
            .map_or_else(|| self.spelt(column, index), |value| Ok(Some(value)))
    }

    #[cold]
    fn spelt(&self, column: usize, index: usize) -> Result<Option<f64>, Fault> {
        let text = self.cells.text(index);
        if ["", "-", "–", "n/a"].iter().any(|blank| text.eq_ignore_ascii_case(blank)) {
            return Ok(None);
        }
        // Where commas part the cells, a point that leaves doubt is a decimal point.
        let by_delimiter = || (self.header.delimiter == Some(b',') && text.contains('.')).then_some(Decimal::Point);
        self.decimal.set(self.decimal.get().or_else(|| number::mark_shown_by(&text)).or_else(by_delimiter));
        number::parse(&text, self.decimal.get()).map(Some).map_err(|unread| {
            let (shown, name) = (self.cells.shown(index), self.header.name(index));
            let fault = match unread {
                Unread::NotANumber => Fault::new(format!("`{shown}` in `{name}` is not a number")),
                Unread::Ambiguous => Fault::new(format!("`{shown}` in `{name}` could have decimals or thousands"))
                    .help("state `decimal = point` or `decimal = comma`"),
                Unread::OtherMark => {
                    let mark = self.decimal.get().map_or("", Words::word);
                    Fault::new(format!("`{shown}` in `{name}` lacks the decimal {mark} of this table"))
                        .help("use one decimal mark throughout")
                }
            };
            self.fault(column, fault)
        })
    }
}
