//! Our own request, `scantling/report`.

use serde::{Deserialize, Serialize};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{TextDocumentIdentifier, Url};

use crate::lsp::snapshot::Subject;
use crate::report::{Format, render};

pub const METHOD: &str = "scantling/report";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ReportParams {
    pub text_document: TextDocumentIdentifier,
}

#[derive(Serialize)]
pub struct Page {
    /// The file at the root of the ship.
    uri: Url,
    html: String,
}

/// `None` for a document that is part of no ship.
pub fn report(subject: Subject) -> Option<Result<Page>> {
    let analysis = subject.analysis;
    let (ship, uri) = (analysis.ship()?, subject.snapshot.sheet(&analysis.files[0])?.url);
    analysis.complete();
    let html = render(analysis, ship, Format::Html);
    Some(
        html.map(|html| Page { uri, html }).map_err(|cause| Error { message: cause.into(), ..Error::internal_error() }),
    )
}
