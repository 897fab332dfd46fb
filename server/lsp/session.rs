//! The workspace as the editor knows it: by URI, version, line and column.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use ropey::Rope;
use scantling_syntax::TextRange;
use tower_lsp::lsp_types::*;

use super::capabilities::Editor;
use super::rule_pages::RulePages;
use super::snapshot::{Snapshot, text_size};
use super::uris;
use crate::analysis::Analysis;
use crate::workspace::Workspace;

#[derive(Default)]
pub struct Session {
    pub editor: Editor,
    pub workspace: Workspace,
    /// By [`uris::key`].
    buffers: HashMap<PathBuf, Buffer>,
    rule_pages: Arc<RulePages>,
}

/// An open document.
#[derive(Clone)]
pub struct Buffer {
    /// As the editor spells it.
    pub url: Url,
    pub path: PathBuf,
    pub version: i32,
    pub text: Rope,
}

impl Session {
    pub fn open(&mut self, document: TextDocumentItem) {
        self.close(&document.uri);
        let (path, text) = (uris::to_path(&document.uri), Rope::from_str(&document.text));
        self.workspace.open(&path, &document.text);
        self.buffers.insert(uris::key(&path), Buffer { url: document.uri, path, version: document.version, text });
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) {
        let Some(buffer) = self.buffers.get_mut(&uris::key(&uris::to_path(&params.text_document.uri))) else { return };
        buffer.version = params.text_document.version;
        let edits = params.content_changes.iter().map(|change| {
            let replaced = self.editor.encoding.apply(&mut buffer.text, change);
            (TextRange::new(text_size(replaced.start), text_size(replaced.end)), change.text.as_str())
        });
        self.workspace.edit(&buffer.path, edits);
    }

    pub fn close(&mut self, url: &Url) {
        if let Some(buffer) = self.buffers.remove(&uris::key(&uris::to_path(url))) {
            self.workspace.close(&buffer.path);
        }
    }

    pub fn change_folders(&mut self, added: &[Url], removed: &[Url]) {
        let mut folders = self.workspace.folders().to_vec();
        folders.retain(|folder| removed.iter().all(|url| uris::to_path(url) != *folder));
        folders.extend(added.iter().map(uris::to_path).filter(|folder| folder.is_absolute()));
        self.workspace.set_folders(folders);
    }

    pub fn has_open_documents(&self) -> bool {
        !self.buffers.is_empty()
    }

    /// With the other ships, open or not, that share a file with this document's.
    pub fn snapshot_with_relatives(&mut self, url: &Url) -> (Snapshot, Vec<Arc<Analysis>>) {
        let snapshot = self.snapshot();
        let relatives = snapshot.subject(url).map(|subject| self.workspace.ships_sharing_files_with(subject.analysis));
        (snapshot, relatives.unwrap_or_default())
    }

    /// Makes the quick checks, if an edit has called for them.
    pub fn snapshot(&mut self) -> Snapshot {
        Snapshot {
            editor: self.editor,
            ships: self.workspace.ships().to_vec(),
            folders: self.workspace.folders().to_vec(),
            buffers: self.buffers.clone(),
            rule_pages: self.rule_pages.clone(),
        }
    }
}
