//! One row of a file, before anything is known of its columns.

use std::borrow::Cow;
use std::path::Path;

use csv::ByteRecord;
use encoding_rs::WINDOWS_1252;

use super::{Fault, Place};

/// Characters of a cell or a row that a message shows.
const LONGEST_CELL: usize = 60;
const WIDEST_ROW: usize = 60;

pub(super) trait Source {
    /// Puts the next row in `cells`, and tells whether there was one.
    fn next(&mut self, cells: &mut Cells) -> Result<bool, Fault>;

    /// `None` for a workbook.
    fn delimiter(&self) -> Option<u8>;
}

#[derive(Default)]
pub(super) struct Cells {
    /// From 1.
    pub line: u32,
    /// UTF-8, or else Windows-1252. Empty where a workbook has a number.
    pub texts: ByteRecord,
    /// A workbook's numbers, which no decimal mark can confuse. Empty for a text file.
    pub numbers: Vec<Option<f64>>,
}

impl Cells {
    pub fn len(&self) -> usize {
        self.texts.len()
    }

    #[inline]
    pub fn bytes(&self, index: usize) -> &[u8] {
        self.texts.get(index).unwrap_or_default().trim_ascii()
    }

    #[inline]
    pub fn number(&self, index: usize) -> Option<f64> {
        *self.numbers.get(index)?
    }

    /// Trimmed.
    pub fn text(&self, index: usize) -> Cow<'_, str> {
        match (self.number(index), std::str::from_utf8(self.bytes(index))) {
            (Some(number), _) => number.to_string().into(),
            (None, Ok(text)) => text.trim().into(),
            (None, Err(_)) => WINDOWS_1252.decode_without_bom_handling(self.bytes(index)).0.trim().to_owned().into(),
        }
    }

    /// Short enough for a message, and on one line.
    pub fn shown(&self, index: usize) -> String {
        let text = self.text(index);
        let shown: String =
            text.chars().take(LONGEST_CELL).map(|own| if own.is_control() { ' ' } else { own }).collect();
        if text.chars().nth(LONGEST_CELL).is_some() { shown + "…" } else { shown }
    }

    pub fn is_blank(&self) -> bool {
        self.is_blank_from(0)
    }

    pub fn is_blank_from(&self, first: usize) -> bool {
        (first..self.len()).all(|index| self.text(index).is_empty())
    }

    /// With one cell marked, or else all.
    pub fn place(&self, path: &Path, delimiter: Option<u8>, marked: Option<usize>) -> Place {
        let (mut text, mut range) = (String::new(), None);
        for index in 0..self.len().min(WIDEST_ROW) {
            text.extend((index > 0).then(|| char::from(delimiter.unwrap_or(b'|'))));
            let start = text.len();
            text += &self.shown(index);
            range = range.or((marked == Some(index)).then_some(start..text.len()));
        }
        let range = range.unwrap_or(0..text.len());
        Place { excerpt: (text, range), ..Place::at(path, self.line) }
    }
}
