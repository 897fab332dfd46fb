//! Tables in text files: their encoding, their line ends and what parts their cells.

use std::fs::File;
use std::io::{self, Cursor, Read, Take};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::cells::{Cells, Source};
use super::header::best_row;
use super::{Column, Fault, HEADER_ROWS, LONGEST_ROW, MOST_COLUMNS, Options, sample_into, too_long, too_wide};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// Bytes in which the delimiter is looked for.
const SAMPLE: u64 = 1 << 16;

pub(super) struct Text<'a> {
    reader: csv::Reader<Take<Box<dyn Read + 'a>>>,
    delimiter: u8,
}

impl<'a> Text<'a> {
    /// `start` is the file's first bytes.
    pub fn open(file: File, start: &[u8], options: Options, columns: &[Column]) -> Result<Text<'a>, Fault> {
        let stated = options.encoding.map(|label| {
            let fault = Fault::new(format!("there is no encoding `{label}`"))
                .help("give a name such as `\"shift_jis\"` or `\"windows-1251\"`");
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or(fault)
        });
        let encoding = crate::files::marked_encoding(start).map(|(own, _)| own).or(stated.transpose()?);
        if start.contains(&0) && encoding.is_none_or(|own| own != UTF_16LE && own != UTF_16BE) {
            return Err(Fault::new("it is neither text nor a workbook").help("save it as CSV or `.xlsx`"));
        }
        let decoded = DecodeReaderBytesBuilder::new().encoding(encoding).strip_bom(true).build(file);
        let mut lines = LineFeeds { inner: decoded.chain(&b"\n"[..]), after_return: false };
        let mut first = Vec::new();
        lines.by_ref().take(SAMPLE).read_to_end(&mut first)?;
        let known_headers = |&delimiter: &u8| {
            let mut rows = Vec::new();
            // A fault is reported when the table is read.
            let _ = sample_into(&mut rows, &mut Text::of(Box::new(&first[..]), delimiter), HEADER_ROWS);
            (best_row(&rows, columns).map(|(_, known)| known), rows.last().map(Cells::len))
        };
        let delimiter = DELIMITERS.into_iter().rev().max_by_key(known_headers).unwrap_or(b',');
        Ok(Text::of(Box::new(Cursor::new(first).chain(lines)), delimiter))
    }

    fn of(bytes: Box<dyn Read + 'a>, delimiter: u8) -> Text<'a> {
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter).buffer_capacity(1 << 16);
        Text { reader: builder.from_reader(bytes.take(0)), delimiter }
    }
}

impl Source for Text<'_> {
    fn next(&mut self, cells: &mut Cells) -> Result<bool, Fault> {
        let before = self.reader.position().line();
        self.reader.get_mut().set_limit(LONGEST_ROW);
        let found = self.reader.read_byte_record(&mut cells.texts).map_err(|error| Fault::new(error.to_string()))?;
        if self.reader.get_ref().limit() == 0 {
            return Err(too_long(before as u32).help("is a closing `\"` missing?"));
        }
        // The reader skips empty lines, so a row's line is counted back from its end.
        let after = self.reader.position().line();
        let within =
            if after > before + 1 { cells.texts.as_slice().iter().filter(|&&byte| byte == b'\n').count() } else { 0 };
        cells.line = after.saturating_sub(1 + within as u64).max(before) as u32;
        if !cells.is_blank_from(MOST_COLUMNS) {
            return Err(too_wide(cells.line));
        }
        cells.texts.truncate(MOST_COLUMNS);
        Ok(found)
    }

    fn delimiter(&self) -> Option<u8> {
        Some(self.delimiter)
    }
}

/// Turns CRLF and CR into LF, which is all that the reader counts lines by.
struct LineFeeds<R> {
    inner: R,
    after_return: bool,
}

impl<R: Read> Read for LineFeeds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let read = self.inner.read(buffer)?;
            if !self.after_return && !buffer[..read].contains(&b'\r') {
                return Ok(read);
            }
            let mut kept = 0;
            for index in 0..read {
                let byte = buffer[index];
                buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                kept += usize::from(!(self.after_return && byte == b'\n'));
                self.after_return = byte == b'\r';
            }
            if kept > 0 || read == 0 {
                return Ok(kept);
            }
        }
    }
}
