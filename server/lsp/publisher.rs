//! What the server tells the editor unasked: diagnostics, progress, and that its results are out of date.
//!
//! A request to the editor is always a task of its own. An editor may never answer, and tower-lsp panics if an answer
//! comes after we have stopped waiting for it.

use std::cell::Cell;
use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use tokio::runtime::Handle;
use tokio::sync::mpsc;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Progress;
use tower_lsp::lsp_types::request::{self, Request};
use tower_lsp::lsp_types::*;

use super::findings;
use super::snapshot::Snapshot;

pub struct Publisher {
    client: Client,
    runtime: Handle,
    pushed: HashMap<Url, PublishDiagnosticsParams>,
    /// For each open document: its version, and the revisions of the ships that it is in.
    announced: HashMap<Url, (i32, Vec<u64>)>,
    revisions: Vec<u64>,
    progress_count: u64,
    /// For each piece of work on show, whether the user has cancelled it.
    running: HashMap<ProgressToken, Weak<AtomicBool>>,
}

/// The editor shows progress until this is dropped.
pub struct ProgressShown {
    reports: mpsc::UnboundedSender<WorkDoneProgressReport>,
    last: Cell<(&'static str, u32)>,
    cancelled: Arc<AtomicBool>,
}

impl ProgressShown {
    /// Whether to go on.
    pub fn report(&self, stage: &'static str, percent: u32) -> bool {
        let percent = percent.max(self.last.get().1);
        if self.last.replace((stage, percent)) != (stage, percent) {
            let (message, percentage) = (Some(stage.into()), Some(percent));
            // Nobody listens if the editor refused to show it.
            let _ = self.reports.send(WorkDoneProgressReport { message, percentage, cancellable: None });
        }
        !self.cancelled.load(Ordering::Relaxed)
    }
}

impl Publisher {
    pub fn new(client: Client, runtime: Handle) -> Publisher {
        let (pushed, announced, running) = Default::default();
        Publisher { client, runtime, pushed, announced, revisions: Vec::new(), progress_count: 0, running }
    }

    /// Whether there was any news.
    pub fn announce(&mut self, snapshot: &Snapshot) -> bool {
        let revisions: Vec<u64> = snapshot.ships.iter().map(|ship| ship.revision).collect();
        if revisions == self.revisions {
            return false;
        }
        let lost_a_ship = revisions.len() < self.revisions.len();
        self.revisions = revisions;
        let editor = snapshot.editor;
        if !editor.pulls_diagnostics {
            self.push(snapshot);
        }
        if self.changed_unseen(snapshot) || lost_a_ship {
            self.ask::<request::WorkspaceDiagnosticRefresh>(editor.pulls_diagnostics && editor.refreshes_diagnostics);
            self.ask::<request::InlayHintRefreshRequest>(editor.refreshes_hints);
            self.ask::<request::CodeLensRefresh>(editor.refreshes_lenses);
            self.ask::<request::SemanticTokensRefresh>(editor.refreshes_tokens);
        }
        true
    }

    fn push(&mut self, snapshot: &Snapshot) {
        let mut files = findings::by_file(snapshot);
        files.retain(|file| file.version.is_some() || !file.diagnostics.is_empty());
        // Withdrawn first: a file that was just opened may be the same one under another spelling.
        let gone = self.pushed.keys().filter(|&url| files.iter().all(|file| file.uri != *url));
        let withdrawals = gone.map(|url| PublishDiagnosticsParams::new(url.clone(), Vec::new(), None));
        let news = files.iter().filter(|&file| self.pushed.get(&file.uri) != Some(file)).cloned();
        for file in withdrawals.chain(news) {
            self.runtime.block_on(self.client.publish_diagnostics(file.uri, file.diagnostics, file.version));
        }
        self.pushed = files.into_iter().map(|file| (file.uri.clone(), file)).collect();
    }

    /// Whether a document's results changed although the document did not. After its own edit an editor asks anyway.
    fn changed_unseen(&mut self, snapshot: &Snapshot) -> bool {
        let now = snapshot.buffers.values().map(|buffer| {
            let ships = snapshot.ships.iter().filter(|ship| ship.id_of(&buffer.path).is_some());
            (buffer.url.clone(), (buffer.version, ships.map(|ship| ship.revision).collect()))
        });
        let before = std::mem::replace(&mut self.announced, now.collect());
        before.iter().any(|(url, old)| self.announced.get(url).is_some_and(|new| new.0 == old.0 && new.1 != old.1))
    }

    /// A document that is opened anew gets its diagnostics again, even if its version and findings are as before.
    pub fn forget(&mut self, url: &Url) {
        self.announced.remove(url);
        if let Some(pushed) = self.pushed.get_mut(url) {
            pushed.version = None;
        }
    }

    fn ask<R: Request<Params = (), Result = ()>>(&self, is_understood: bool) {
        if is_understood {
            let client = self.client.clone();
            self.runtime.spawn(async move { client.send_request::<R>(()).await });
        }
    }

    pub fn show_progress(&mut self, title: &'static str, cancellable: bool) -> ProgressShown {
        self.progress_count += 1;
        let token = NumberOrString::String(format!("scantling/{}", self.progress_count));
        let (client, (reports, mut reported)) = (self.client.clone(), mpsc::unbounded_channel());
        let shown = ProgressShown { reports, last: Cell::default(), cancelled: Arc::default() };
        self.running.retain(|_, cancelled| cancelled.strong_count() > 0);
        self.running.insert(token.clone(), Arc::downgrade(&shown.cancelled));
        self.runtime.spawn(async move {
            let create = WorkDoneProgressCreateParams { token: token.clone() };
            if client.send_request::<request::WorkDoneProgressCreate>(create).await.is_err() {
                return;
            }
            let report = |step| {
                let value = ProgressParamsValue::WorkDone(step);
                client.send_notification::<Progress>(ProgressParams { token: token.clone(), value })
            };
            let (cancellable, percentage) = (cancellable.then_some(true), cancellable.then_some(0));
            let begin = WorkDoneProgressBegin { title: title.into(), cancellable, percentage, message: None };
            report(WorkDoneProgress::Begin(begin)).await;
            while let Some(step) = reported.recv().await {
                report(WorkDoneProgress::Report(step)).await;
            }
            report(WorkDoneProgress::End(WorkDoneProgressEnd::default())).await;
        });
        shown
    }

    pub fn cancel_progress(&self, token: &ProgressToken) {
        self.running.get(token).and_then(Weak::upgrade).inspect(|cancelled| cancelled.store(true, Ordering::Relaxed));
    }

    pub fn show_message(&self, kind: MessageType, message: &str) {
        self.runtime.block_on(self.client.show_message(kind, message));
    }
}
