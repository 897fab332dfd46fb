//! tower-lsp's handlers. They can overtake one another at any `.await`, so each joins the worker's queue before its
//! first. None waits for the editor, and none does any work on the task that they all share.

use std::sync::Arc;

use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer};

use super::capabilities::Editor;
use super::findings;
use super::requests::drawing::{self, Drawing, DrawingParams};
use super::requests::report::{self, Page, ReportParams};
use super::requests::{changes, navigation, results, sizing, structure, typing};
use super::session::Session;
use super::snapshot::{Snapshot, Subject};
use super::worker::{self, Queue, Worker};
use crate::analysis::Analysis;
use crate::fixes::ship::{self, Refusal};
use crate::workspace::fault;

pub struct Backend {
    queue: Queue,
}

/// Tells whether the editor has lost interest in the answer.
type Cancelled<'a> = &'a dyn Fn() -> bool;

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
        self.request_of_worker(|worker| gather(&mut worker.session), answer).await
    }

    async fn request_of_worker<G: Send + 'static, T: Send + 'static>(
        &self,
        gather: impl FnOnce(&mut Worker) -> G + Send + 'static,
        answer: impl FnOnce(G, Cancelled) -> T + Send + 'static,
    ) -> Result<T> {
        let (reply, replied) = oneshot::channel();
        self.queue.push(move |worker| {
            // tower-lsp cancels a request by dropping its handler, which closes the channel.
            if reply.is_closed() {
                return;
            }
            worker.session.workspace.look_at_disk();
            let gathered = gather(worker);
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

    /// A document that we do not know has no answer.
    async fn about<T: Send + 'static>(
        &self,
        document: TextDocumentIdentifier,
        answer: impl FnOnce(Subject) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        self.answer(move |snapshot| answer(snapshot.subject(&document.uri)?)).await
    }

    async fn at<T: Send + 'static>(
        &self,
        place: TextDocumentPositionParams,
        answer: impl FnOnce(Subject, Position) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        self.about(place.text_document, move |subject| answer(subject, place.position)).await
    }

    /// `answer` also gets the other ships that share a file with the document's.
    async fn across_ships<T: Send + 'static>(
        &self,
        url: Url,
        answer: impl FnOnce(Subject, &[&Analysis]) -> T + Send + 'static,
    ) -> Result<Option<T>> {
        let gather = move |session: &mut Session| (session.snapshot_with_relatives(&url), url);
        self.request(gather, |((snapshot, relatives), url), _| {
            Some(answer(snapshot.subject(&url)?, &relatives.iter().map(Arc::as_ref).collect::<Vec<_>>()))
        })
        .await
    }

    pub async fn drawing(&self, params: DrawingParams) -> Result<Option<Drawing>> {
        self.about(params.text_document.clone(), |subject| drawing::drawing(subject, params)).await
    }

    pub async fn report(&self, params: ReportParams) -> Result<Option<Page>> {
        self.about(params.text_document, report::report).await?.transpose()
    }

    pub async fn cancel_progress(&self, params: WorkDoneProgressCancelParams) {
        self.queue.push(move |worker| worker.publisher.cancel_progress(&params.token));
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

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        self.at(params.text_document_position_params, results::hover).await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.about(params.text_document, move |subject| results::inlay_hints(subject, params.range)).await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        self.about(params.text_document, results::code_lenses).await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        self.request(Session::snapshot, |snapshot, cancelled| {
            changes::actions(snapshot.subject(&params.text_document.uri)?, params, cancelled)
        })
        .await
    }

    async fn code_action_resolve(&self, action: CodeAction) -> Result<CodeAction> {
        if !sizing::is_unresolved(&action) {
            return Ok(action);
        }
        let gather = |worker: &mut Worker| {
            let shown = worker.session.editor.shows_progress.then(|| worker.publisher.show_progress("Sizing", true));
            (worker.session.snapshot(), shown)
        };
        let resolved = self.request_of_worker(gather, move |(snapshot, shown), cancelled| {
            let proceed = |ship::Progress { stage, percent }| {
                shown.as_ref().is_none_or(|shown| shown.report(stage, percent)) && !cancelled()
            };
            sizing::resolve(&snapshot, action, &proceed)
        });
        let (action, message) = resolved.await?.map_err(|refusal| match refusal {
            Refusal::Cancelled => Error::request_cancelled(),
            Refusal::Mistakes => changes::refusal("Nothing is sized until the errors in the text are mended.".into()),
            Refusal::Because(reason) => changes::refusal(format!("Cannot size this ship: {reason}.")),
        })?;
        self.queue.push(move |worker| worker.publisher.show_message(MessageType::INFO, &message));
        Ok(action)
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        self.at(params.text_document_position, |subject, position| {
            typing::completion(subject, position, params.context)
        })
        .await
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Result<Option<SignatureHelp>> {
        self.at(params.text_document_position_params, typing::signature_help).await
    }

    async fn goto_definition(&self, params: GotoDefinitionParams) -> Result<Option<GotoDefinitionResponse>> {
        self.at(params.text_document_position_params, navigation::definition).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let url = params.text_document_position.text_document.uri.clone();
        self.across_ships(url, |subject, others| navigation::references(subject, others, params)).await
    }

    async fn document_highlight(&self, params: DocumentHighlightParams) -> Result<Option<Vec<DocumentHighlight>>> {
        self.at(params.text_document_position_params, navigation::highlights).await
    }

    async fn document_link(&self, params: DocumentLinkParams) -> Result<Option<Vec<DocumentLink>>> {
        self.about(params.text_document, navigation::links).await
    }

    async fn prepare_rename(&self, params: TextDocumentPositionParams) -> Result<Option<PrepareRenameResponse>> {
        self.at(params, changes::prepare_rename).await
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        let url = params.text_document_position.text_document.uri.clone();
        self.across_ships(url, |subject, others| changes::rename(subject, others, params)).await?.transpose()
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        self.about(params.text_document, changes::format).await
    }

    async fn document_symbol(&self, params: DocumentSymbolParams) -> Result<Option<DocumentSymbolResponse>> {
        self.about(params.text_document, structure::document_symbols).await
    }

    async fn symbol(&self, params: WorkspaceSymbolParams) -> Result<Option<Vec<SymbolInformation>>> {
        self.request(Session::snapshot, move |snapshot, cancelled| {
            Some(structure::workspace_symbols(&snapshot, &params.query, cancelled))
        })
        .await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.about(params.text_document, structure::folding_ranges).await
    }

    async fn selection_range(&self, params: SelectionRangeParams) -> Result<Option<Vec<SelectionRange>>> {
        self.about(params.text_document, |subject| structure::selection_ranges(subject, params.positions)).await
    }

    async fn semantic_tokens_full(&self, params: SemanticTokensParams) -> Result<Option<SemanticTokensResult>> {
        self.about(params.text_document, structure::semantic_tokens).await
    }
}

fn urls(folders: Vec<WorkspaceFolder>) -> Vec<Url> {
    folders.into_iter().map(|folder| folder.uri).collect()
}
