//! Everything as it stood when a request came. Later edits do not touch it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ropey::Rope;
use scantling_hull::span::FileId;
use scantling_syntax::{TextRange, TextSize};
use tower_lsp::lsp_types::{Location, Position, Range, Url};

use super::capabilities::Editor;
use super::positions::Encoding;
use super::rule_pages::RulePages;
use super::session::Buffer;
use super::uris;
use crate::analysis::Analysis;
use crate::source::SourceFile;
use crate::workspace::CheckedShip;

pub struct Snapshot {
    pub editor: Editor,
    pub ships: Vec<Arc<CheckedShip>>,
    pub folders: Vec<PathBuf>,
    /// By [`uris::key`].
    pub buffers: HashMap<PathBuf, Buffer>,
    pub rule_pages: Arc<RulePages>,
}

/// A file as the editor addresses it.
pub struct Sheet {
    pub url: Url,
    /// `None` unless it is open.
    pub version: Option<i32>,
    text: Rope,
    encoding: Encoding,
}

/// The file that a request is about, in its ship.
pub struct Subject<'a> {
    pub snapshot: &'a Snapshot,
    pub ship: &'a Arc<CheckedShip>,
    pub analysis: &'a Analysis,
    pub id: FileId,
    pub file: &'a SourceFile,
    pub sheet: Sheet,
}

impl Snapshot {
    pub fn buffer(&self, path: &Path) -> Option<&Buffer> {
        self.buffers.get(&uris::key(path))
    }

    pub fn sheet(&self, file: &SourceFile) -> Option<Sheet> {
        let (url, version, text) = match self.buffer(&file.path) {
            Some(buffer) => (buffer.url.clone(), Some(buffer.version), buffer.text.clone()),
            None => (uris::to_url(&file.path)?, None, Rope::from_str(file.text())),
        };
        Some(Sheet { url, version, text, encoding: self.editor.encoding })
    }

    /// One for each place, converting each file only once.
    pub fn locations<'a>(&self, places: impl Iterator<Item = (&'a SourceFile, TextRange)>) -> Vec<Option<Location>> {
        let mut sheets = HashMap::new();
        let location = |(file, range): (&'a SourceFile, TextRange)| {
            let sheet = sheets.entry(&file.path).or_insert_with(|| self.sheet(file)).as_ref()?;
            Some(Location::new(sheet.url.clone(), sheet.range(range)))
        };
        places.map(location).collect()
    }

    /// In the ship whose root it is, or else in the first that includes it. `None` for a file of no open ship.
    pub fn subject(&self, url: &Url) -> Option<Subject<'_>> {
        let key = uris::key(&uris::to_path(url));
        let holders = self.ships.iter().filter_map(|ship| {
            ship.files().find(|(_, file)| uris::key(&file.path) == key).map(|(id, file)| (ship, id, file))
        });
        let (ship, id, file) = holders.min_by_key(|(_, id, _)| id.0 > 0)?;
        Some(Subject { snapshot: self, ship, analysis: &ship.analysis, id, file, sheet: self.sheet(file)? })
    }
}

impl Sheet {
    pub fn offset(&self, position: Position) -> TextSize {
        text_size(self.encoding.offset(&self.text, position))
    }

    pub fn offsets(&self, range: Range) -> TextRange {
        let offsets = self.encoding.offsets(&self.text, range);
        TextRange::new(text_size(offsets.start), text_size(offsets.end))
    }

    pub fn position(&self, offset: TextSize) -> Position {
        self.encoding.position(&self.text, offset.into())
    }

    pub fn range(&self, offsets: TextRange) -> Range {
        self.encoding.range(&self.text, offsets)
    }
}

pub fn text_size(offset: usize) -> TextSize {
    TextSize::try_from(offset).unwrap_or(TextSize::new(u32::MAX))
}
