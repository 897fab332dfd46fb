//! The bytes of a model, unpacked and as UTF-8.

use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, SeekFrom};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

use crate::files::{describe, marked_encoding};

/// Bytes: of the file, and of what it unpacks to.
pub const LARGEST_MODEL: u64 = 1 << 30;
const GZIP: [u8; 2] = [0x1f, 0x8b];
const ZIP: [u8; 2] = *b"PK";
/// Bytes in which the kind of file and its encoding show.
const START: u64 = 1024;

fn start_of(reader: impl Read) -> Result<Vec<u8>, String> {
    let mut start = Vec::new();
    reader.take(START).read_to_end(&mut start).map_err(|error| cause(&error))?;
    Ok(start)
}

/// What a file is shows in its first bytes, whatever its name.
pub fn is_model(path: &Path) -> Result<bool, String> {
    let start = start_of(crate::files::open(path)?)?;
    let has_ending =
        |endings: &[&str]| endings.iter().any(|own| path.extension().is_some_and(|e| e.eq_ignore_ascii_case(own)));
    if start.starts_with(&ZIP) && has_ending(&["zip", "3docx", "ocx"]) {
        return Err("it is a zip archive; take the model out of it first".into());
    }
    let text = marked_encoding(&start).map_or(UTF_8, |(own, _)| own).decode(&start).0;
    Ok(start.starts_with(&GZIP) || text.trim_start().starts_with('<') || has_ending(&["3docx", "ocx", "xml"]))
}

pub fn open(path: &Path) -> Result<Box<dyn BufRead>, String> {
    let mut file = crate::files::open(path)?;
    if file.metadata().map_err(describe)?.len() > LARGEST_MODEL {
        return Err(too_large("it is"));
    }
    let is_packed = start_of(&file)?.starts_with(&GZIP);
    // A gzip file ends with its unpacked size, which saves unpacking it to find out.
    let mut size = [0; 4];
    let has_size = is_packed && file.seek(SeekFrom::End(-4)).and_then(|_| file.read_exact(&mut size)).is_ok();
    if has_size && u64::from(u32::from_le_bytes(size)) > LARGEST_MODEL {
        return Err(too_large("either it is cut short, or unpacked it is"));
    }
    file.rewind().map_err(describe)?;
    let inner: Box<dyn Read> = if is_packed { Box::new(MultiGzDecoder::new(file)) } else { Box::new(file) };
    let mut bytes = Bounded { inner, left: LARGEST_MODEL };
    let start = start_of(&mut bytes)?;
    let encoding = marked_encoding(&start).map(|(own, _)| own).or_else(|| declared_encoding(&start)).unwrap_or(UTF_8);
    let mut decoder = DecodeReaderBytesBuilder::new();
    let text = decoder.encoding(Some(encoding)).strip_bom(true).build(Cursor::new(start).chain(bytes));
    Ok(Box::new(BufReader::with_capacity(1 << 16, text)))
}

/// A declaration that can be read as ASCII is not in UTF-16, whatever it says.
fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(start);
    let (declaration, _) = start.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
}

fn too_large(subject: &str) -> String {
    format!("{subject} larger than {} MB; export only the blocks around the section", LARGEST_MODEL >> 20)
}

/// Why reading stopped.
pub fn cause(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::FileTooLarge => too_large("unpacked, it is"),
        io::ErrorKind::UnexpectedEof | io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
            format!("it is a gzip file that is damaged or cut short ({error})")
        }
        _ => error.to_string(),
    }
}

/// The size that a gzip file states may be false.
struct Bounded<R> {
    inner: R,
    left: u64,
}

impl<R: Read> Read for Bounded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.inner.read(buffer)?;
        self.left = self.left.checked_sub(read as u64).ok_or(io::ErrorKind::FileTooLarge)?;
        Ok(read)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reading_stops_at_the_limit_whatever_the_file_claims() {
        let error = io::copy(&mut Bounded { inner: io::repeat(b' '), left: 100_000 }, &mut io::sink()).unwrap_err();
        assert!(cause(&error).starts_with("unpacked, it is larger than 1024 MB"));
    }
}
