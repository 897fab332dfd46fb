//! The text of a file, as people save it.

use std::fs;
use std::io::{self, Read, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::OnceLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use scantling_syntax::ast::Statement;
use scantling_syntax::{TextSize, Tree};

use crate::files::{describe, marked_encoding, open};

const LARGEST_FILE: u64 = scantling_syntax::LARGEST_TEXT as u64;

/// A parsed file. It never changes: an edit makes a new one.
#[derive(Debug)]
pub struct SourceFile {
    /// As the user would write it. An unsaved buffer has a name here that is no real path.
    pub path: PathBuf,
    pub tree: Tree,
    pub storage: Storage,
    statements: OnceLock<Vec<Statement>>,
    line_starts: OnceLock<Vec<TextSize>>,
}

/// How a file's text is held on disk, so that it can be written back the same way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Storage {
    encoding: &'static Encoding,
    byte_order_mark: bool,
}

impl SourceFile {
    pub fn new(path: impl Into<PathBuf>, tree: Tree) -> SourceFile {
        let storage = Storage { encoding: UTF_8, byte_order_mark: false };
        SourceFile { path: path.into(), statements: OnceLock::new(), tree, storage, line_starts: OnceLock::new() }
    }

    /// The error is a clause that can follow "cannot read FILE: ".
    pub fn read(path: &Path) -> Result<SourceFile, String> {
        SourceFile::from_reader(path, open(path)?)
    }

    pub fn from_reader(path: &Path, reader: impl Read) -> Result<SourceFile, String> {
        let mut bytes = Vec::new();
        reader.take(LARGEST_FILE + 1).read_to_end(&mut bytes).map_err(describe)?;
        if bytes.len() as u64 > LARGEST_FILE {
            return Err(format!("it is larger than {} MB", LARGEST_FILE >> 20));
        }
        let (text, storage) = decode(&bytes)?;
        Ok(SourceFile { storage, ..SourceFile::new(path, Tree::parse(&text)) })
    }

    pub fn text(&self) -> &str {
        self.tree.text()
    }

    /// With ranges that count from the start of the file.
    pub fn statements(&self) -> &[Statement] {
        self.statements.get_or_init(|| self.tree.statements())
    }

    /// Lines end at LF, CRLF or CR.
    pub fn line_starts(&self) -> &[TextSize] {
        self.line_starts.get_or_init(|| {
            let bytes = self.text().as_bytes();
            let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
            let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(ends_line);
            let after_ends = ends.map(|at| TextSize::new(at as u32 + 1));
            [TextSize::new(0)].into_iter().chain(after_ends).collect()
        })
    }

    /// Counted from 0.
    pub fn line_of(&self, offset: TextSize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    /// Line and character column, both counted from 1.
    pub fn line_and_column(&self, offset: TextSize) -> (usize, usize) {
        let line = self.line_of(offset);
        let before = self.text().get(self.line_starts()[line].into()..offset.into()).unwrap_or_default();
        (line + 1, before.chars().count() + 1)
    }

    /// Where `include "written"` in this file leads. Either kind of slash works on every system.
    pub fn included_path(&self, written: &str) -> PathBuf {
        let mut path = PathBuf::new();
        for component in self.path.parent().unwrap_or(Path::new("")).join(written.replace('\\', "/")).components() {
            match component {
                Component::CurDir => {}
                Component::ParentDir if path.file_name().is_some() && !path.is_symlink() => drop(path.pop()),
                other => path.push(other),
            }
        }
        path
    }
}

/// The same for every way of writing the path of a file that exists.
pub fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// UTF-8, UTF-16 with or without its mark, or else Windows-1252.
fn decode(bytes: &[u8]) -> Result<(String, Storage), String> {
    let unmarked = || (if std::str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1252 }, 0);
    let (encoding, mark) = marked_encoding(bytes).unwrap_or_else(unmarked);
    match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) if text.contains('\0') => Err("it is not a text file".into()),
        Some(text) => Ok((text.into_owned(), Storage { encoding, byte_order_mark: mark > 0 })),
        None => Err(format!("it starts as {} but is damaged; save it again as UTF-8", encoding.name())),
    }
}

impl Storage {
    /// Any other code page is read as this one too, and its letters come out wrong.
    pub fn is_guessed(self) -> bool {
        self.encoding == WINDOWS_1252
    }

    /// `None` when the text has a character that this encoding lacks.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let text = format!("{}{text}", if self.byte_order_mark { "\u{feff}" } else { "" });
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let bytes = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Some(text.encode_utf16().flat_map(bytes).collect());
        }
        let (bytes, _, lossy) = self.encoding.encode(&text);
        (!lossy).then(|| bytes.into_owned())
    }
}

/// Replaces the file in one step, so that a failure leaves the old one whole. Links are followed and permissions kept.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    match fs::metadata(path) {
        Ok(old) if !old.is_file() => fs::write(path, bytes),
        _ => Replacement::new(path, bytes)?.commit(),
    }
}

/// A file's new content, written out beside it. Dropping it leaves the file as it was.
pub struct Replacement {
    path: PathBuf,
    draft: tempfile::NamedTempFile,
}

impl Replacement {
    pub fn new(path: &Path, bytes: &[u8]) -> io::Result<Replacement> {
        let path = identity(path);
        let old = fs::metadata(&path).ok();
        if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        draft.write_all(bytes)?;
        old.map(|old| draft.as_file().set_permissions(old.permissions())).transpose()?;
        draft.as_file().sync_all()?;
        Ok(Replacement { path, draft })
    }

    pub fn commit(self) -> io::Result<()> {
        self.draft.persist(&self.path).map(drop).map_err(|failure| failure.error)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_reads_the_same_and_is_written_back_as_it_was() {
        let text = "ship \"Bjørn\" {\r\n}\r\n";
        for (encoding, byte_order_mark) in [
            (UTF_8, false),
            (UTF_8, true),
            (UTF_16LE, true),
            (UTF_16LE, false),
            (UTF_16BE, true),
            (WINDOWS_1252, false),
        ] {
            let storage = Storage { encoding, byte_order_mark };
            assert_eq!(decode(&storage.encode(text).unwrap()), Ok((text.to_owned(), storage)));
        }
        assert_eq!(Storage { encoding: WINDOWS_1252, byte_order_mark: false }.encode("선"), None);
        assert_eq!(decode(b"PK\x03\x04\0\x01 and more bytes"), Err("it is not a text file".into()));
    }

    #[test]
    fn columns_count_characters_and_lines_end_three_ways() {
        let file = SourceFile::new("a.ship", Tree::parse("a\rb\r\nc\n# ø🚢 x"));
        assert_eq!(file.line_and_column(TextSize::of(file.text()) - TextSize::new(1)), (4, 6));
    }

    #[test]
    fn an_include_is_relative_to_its_file() {
        let file = SourceFile::new("hull/sections/mid.ship", Tree::parse(""));
        assert_eq!(file.included_path("..\\shared/./steel.ship"), Path::new("hull/shared/steel.ship"));
    }
}
