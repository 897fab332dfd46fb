//! tower-lsp's handlers. They can overtake one another at any `.await`, so each joins the worker's queue before its
//! first. None waits for the editor, and none does any work on the task that they all share.

use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer};

use super::capabilities::Editor;
use super::findings;
use super::session::Session;
use super::snapshot::Snapshot;
use super::worker::{self, Queue};
use crate::workspace::fault;

pub struct Backend {
    queue: Queue,
}

/// Tells whether the editor has lost interest in the answer.
pub type Cancelled<'a> = &'a (dyn Fn() -> bool + Sync);

impl Backend {
    pub fn new(client: Client) -> Backend {
        Backend { queue: worker::start(client) }
    }

    /// Runs `gather` in its turn among the edits, and then `answer` on a thread of its own.
    async fn request<G: Send + 'static, T: Send + 'static>(
        &self,
        gather: impl FnOnce(&mut Session) -> G + Send + 'static,
        answer: impl FnOnce(G, Cancelled) -> T + Send + 'static,
    ) -> Result<T> {
        let (reply, replied) = oneshot::channel();
        self.queue.push(move |worker| {
            // tower-lsp cancels a request by dropping its handler, which closes the channel.
            if reply.is_closed() {
                return;
            }
            worker.session.workspace.look_at_disk();
            let gathered = gather(&mut worker.session);
            worker.runtime.spawn_blocking(move || {
                fault::contained(|| answer(gathered, &|| reply.is_closed())).map(|answer| drop(reply.send(answer)))
            });
        });
        let message = "Scantling failed through a fault of its own; the server's log has the details";
        replied.await.map_err(|_| Error { message: message.into(), ..Error::internal_error() })
    }

    async fn answer<T: Send + 'static>(&self, answer: impl FnOnce(Snapshot) -> T + Send + 'static) -> Result<T> {
        self.request(Session::snapshot, |snapshot, _| answer(snapshot)).await
    }

    fn look_at_disk(&self) {
        self.queue.push(|worker| {
            worker.session.workspace.look_at_disk();
            worker.session.workspace.look_for_includers();
        });
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Backend {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let editor = Editor::of(&params.capabilities);
        let folders = params.workspace_folders.map_or_else(|| params.root_uri.into_iter().collect(), urls);
        self.queue.push(move |worker| {
            worker.session.editor = editor;
            worker.session.change_folders(&folders, &[]);
        });
        let server = ServerInfo { name: "scantling".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        Ok(InitializeResult { capabilities: editor.offer(), server_info: Some(server) })
    }

    /// Diagnostics that are owed go out first.
    async fn shutdown(&self) -> Result<()> {
        let (announced, wait) = oneshot::channel::<()>();
        self.queue.push(|worker| {
            worker.announce();
            drop(announced);
        });
        let _ = wait.await;
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.queue.push(|worker| {
            worker.publisher.forget(&params.text_document.uri);
            worker.session.open(params.text_document);
        });
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.queue.push(|worker| worker.session.change(params));
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.queue.push(move |worker| worker.session.close(&params.text_document.uri));
    }

    async fn did_save(&self, _: DidSaveTextDocumentParams) {
        self.look_at_disk();
    }

    async fn did_change_watched_files(&self, _: DidChangeWatchedFilesParams) {
        self.look_at_disk();
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        let (added, removed) = (urls(params.event.added), urls(params.event.removed));
        self.queue.push(move |worker| worker.session.change_folders(&added, &removed));
    }

    async fn diagnostic(&self, params: DocumentDiagnosticParams) -> Result<DocumentDiagnosticReportResult> {
        self.answer(|snapshot| findings::of_document(snapshot, params)).await
    }

    async fn workspace_diagnostic(&self, params: WorkspaceDiagnosticParams) -> Result<WorkspaceDiagnosticReportResult> {
        self.answer(|snapshot| findings::of_workspace(snapshot, params)).await
    }
}

fn urls(folders: Vec<WorkspaceFolder>) -> Vec<Url> {
    folders.into_iter().map(|folder| folder.uri).collect()
}
