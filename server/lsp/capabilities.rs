//! What the editor can do, and what we tell it that we can.

use serde_json::Value;
use tower_lsp::lsp_types::*;

use super::positions::Encoding;
use super::requests::{changes, sizing, structure};
use crate::fixes::ActionKind;

#[derive(Clone, Copy, Default)]
pub struct Editor {
    pub encoding: Encoding,
    /// It asks for diagnostics, so none are pushed to it.
    pub pulls_diagnostics: bool,
    pub refreshes_diagnostics: bool,
    pub refreshes_hints: bool,
    pub refreshes_lenses: bool,
    pub refreshes_tokens: bool,
    /// It can ask for a code action's edit once the action is chosen.
    pub resolves_actions: bool,
    pub shows_progress: bool,
    pub takes_snippets: bool,
    pub takes_versioned_edits: bool,
    pub nests_symbols: bool,
}

impl Editor {
    pub fn of(capabilities: &ClientCapabilities) -> Editor {
        let stated = serde_json::to_value(capabilities).unwrap_or_default();
        let has = |pointer: &str| !matches!(stated.pointer(pointer), None | Some(Value::Null | Value::Bool(false)));
        let refreshes_diagnostics = has("/workspace/diagnostic/refreshSupport");
        Editor {
            encoding: Encoding::negotiate(capabilities),
            // One that cannot be told to ask again, such as Neovim 0.11, would miss a change to an included file.
            pulls_diagnostics: has("/textDocument/diagnostic")
                && (refreshes_diagnostics || !has("/textDocument/publishDiagnostics")),
            refreshes_diagnostics,
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            refreshes_lenses: has("/workspace/codeLens/refreshSupport"),
            refreshes_tokens: has("/workspace/semanticTokens/refreshSupport"),
            resolves_actions: stated
                .pointer("/textDocument/codeAction/resolveSupport/properties")
                .and_then(Value::as_array)
                .is_some_and(|properties| properties.contains(&"edit".into())),
            shows_progress: has("/window/workDoneProgress"),
            takes_snippets: has("/textDocument/completion/completionItem/snippetSupport"),
            takes_versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
        }
    }

    pub fn offer(&self) -> ServerCapabilities {
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
            ..Default::default()
        };
        let diagnostics = DiagnosticOptions {
            identifier: Some("scantling".into()),
            inter_file_dependencies: true,
            workspace_diagnostics: true,
            ..Default::default()
        };
        let folders =
            WorkspaceFoldersServerCapabilities { supported: Some(true), change_notifications: Some(OneOf::Left(true)) };
        let kinds = ActionKind::ALL.map(changes::action_kind).into_iter().chain([sizing::FIX_ALL]).collect();
        let actions =
            CodeActionOptions { code_action_kinds: Some(kinds), resolve_provider: Some(true), ..Default::default() };
        let tokens = SemanticTokensOptions {
            legend: structure::token_legend(),
            full: Some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let each = |characters: &str| Some(characters.chars().map(String::from).collect());
        ServerCapabilities {
            position_encoding: Some(self.encoding.kind()),
            text_document_sync: Some(sync.into()),
            diagnostic_provider: self.pulls_diagnostics.then_some(DiagnosticServerCapabilities::Options(diagnostics)),
            workspace: Some(WorkspaceServerCapabilities { workspace_folders: Some(folders), file_operations: None }),
            hover_provider: Some(true.into()),
            inlay_hint_provider: Some(OneOf::Left(true)),
            code_lens_provider: Some(CodeLensOptions { resolve_provider: Some(false) }),
            code_action_provider: Some(actions.into()),
            completion_provider: Some(CompletionOptions { trigger_characters: each(" \""), ..Default::default() }),
            signature_help_provider: Some(SignatureHelpOptions {
                trigger_characters: each(" x+"),
                ..Default::default()
            }),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            rename_provider: Some(OneOf::Right(RenameOptions {
                prepare_provider: Some(true),
                work_done_progress_options: Default::default(),
            })),
            document_link_provider: Some(DocumentLinkOptions {
                resolve_provider: Some(false),
                work_done_progress_options: Default::default(),
            }),
            document_symbol_provider: Some(OneOf::Left(true)),
            workspace_symbol_provider: Some(OneOf::Left(true)),
            folding_range_provider: Some(true.into()),
            selection_range_provider: Some(true.into()),
            semantic_tokens_provider: Some(tokens.into()),
            document_formatting_provider: Some(OneOf::Left(true)),
            ..Default::default()
        }
    }
}
