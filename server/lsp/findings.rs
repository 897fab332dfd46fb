//! Diagnostics in the protocol's form, and the requests that pull them.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use scantling_hull::problem::{Code, Severity};
use scantling_hull::schema::Words;
use tower_lsp::lsp_types::*;

use super::snapshot::{Sheet, Snapshot};
use super::uris;
use crate::table::Place;
use crate::{diagnostics, workspace};

/// For every file of every open ship, the faultless ones too.
pub fn by_file(snapshot: &Snapshot) -> Vec<PublishDiagnosticsParams> {
    let of_file = |findings: workspace::Findings| {
        let sheet = snapshot.sheet(findings.file)?;
        let diagnostics = findings.diagnostics.iter().map(|found| diagnostic(snapshot, &sheet, found)).collect();
        Some(PublishDiagnosticsParams { uri: sheet.url, diagnostics, version: sheet.version })
    };
    workspace::findings(&snapshot.ships).into_values().filter_map(of_file).collect()
}

pub fn diagnostic(snapshot: &Snapshot, sheet: &Sheet, found: &diagnostics::Diagnostic) -> Diagnostic {
    let help = found.help.as_ref().map(|help| format!("help: {help}"));
    let lines: Vec<&str> = [&found.message].into_iter().chain(&found.label).chain(&help).map(String::as_str).collect();
    Diagnostic {
        range: sheet.range(found.location.range),
        severity: Some(match found.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Info => DiagnosticSeverity::INFORMATION,
        }),
        code: Some(NumberOrString::String(found.code.into())),
        code_description: snapshot.rule_pages.url(found.code).map(|href| CodeDescription { href }),
        source: Some("scantling".into()),
        message: lines.join("\n"),
        tags: (found.code == Code::UnusedAllow.word()).then(|| vec![DiagnosticTag::UNNECESSARY]),
        related_information: found.row().and_then(link_to_row).map(|link| vec![link]),
        ..Diagnostic::default()
    }
}

fn link_to_row(row: &Place) -> Option<DiagnosticRelatedInformation> {
    let start = Position::new(row.line.saturating_sub(1), 0);
    let location = Location::new(uris::to_url(&row.path)?, Range::new(start, start));
    Some(DiagnosticRelatedInformation { location, message: row.to_string() })
}

pub fn of_document(snapshot: Snapshot, params: DocumentDiagnosticParams) -> DocumentDiagnosticReportResult {
    let url = snapshot.subject(&params.text_document.uri).map(|subject| subject.sheet.url);
    let found = pulled(snapshot).into_iter().find(|file| Some(&file.uri) == url.as_ref());
    let items = found.map(|file| file.diagnostics).unwrap_or_default();
    DocumentDiagnosticReportResult::Report(match report(items, params.previous_result_id) {
        DocumentDiagnosticReportKind::Full(full_document_diagnostic_report) => {
            RelatedFullDocumentDiagnosticReport { related_documents: None, full_document_diagnostic_report }.into()
        }
        DocumentDiagnosticReportKind::Unchanged(unchanged_document_diagnostic_report) => {
            RelatedUnchangedDocumentDiagnosticReport { related_documents: None, unchanged_document_diagnostic_report }
                .into()
        }
    })
}

/// This is how an editor that pulls learns of closed files. What it holds for a file that has left is withdrawn.
pub fn of_workspace(snapshot: Snapshot, params: WorkspaceDiagnosticParams) -> WorkspaceDiagnosticReportResult {
    let mut previous: HashMap<Url, String> =
        params.previous_result_ids.into_iter().map(|id| (id.uri, id.value)).collect();
    let present: Vec<_> = pulled(snapshot).into_iter().map(|file| (previous.remove(&file.uri), file)).collect();
    let gone = previous.into_iter().map(|(uri, id)| (Some(id), PublishDiagnosticsParams::new(uri, Vec::new(), None)));
    // The gone come first, in case the editor spells the URI of one that is present in another way.
    let items = gone.chain(present).map(|(previous_id, PublishDiagnosticsParams { uri, diagnostics, version })| {
        let version = version.map(i64::from);
        match report(diagnostics, previous_id) {
            DocumentDiagnosticReportKind::Full(full_document_diagnostic_report) => {
                WorkspaceFullDocumentDiagnosticReport { uri, version, full_document_diagnostic_report }.into()
            }
            DocumentDiagnosticReportKind::Unchanged(unchanged_document_diagnostic_report) => {
                WorkspaceUnchangedDocumentDiagnosticReport { uri, version, unchanged_document_diagnostic_report }.into()
            }
        }
    });
    WorkspaceDiagnosticReport { items: items.collect() }.into()
}

/// An editor that cannot be told to ask again has to wait for the slow checks.
fn pulled(mut snapshot: Snapshot) -> Vec<PublishDiagnosticsParams> {
    if !snapshot.editor.refreshes_diagnostics {
        snapshot.ships = snapshot.ships.iter().map(|ship| ship.completed()).collect();
    }
    by_file(&snapshot)
}

fn report(items: Vec<Diagnostic>, previous_id: Option<String>) -> DocumentDiagnosticReportKind {
    let mut hasher = DefaultHasher::new();
    serde_json::to_string(&items).unwrap_or_default().hash(&mut hasher);
    let result_id = format!("{:x}", hasher.finish());
    if previous_id.as_ref() == Some(&result_id) {
        UnchangedDocumentDiagnosticReport { result_id }.into()
    } else {
        FullDocumentDiagnosticReport { result_id: Some(result_id), items }.into()
    }
}
