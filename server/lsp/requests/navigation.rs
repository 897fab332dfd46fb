//! From a name to its definition and uses, and from an `include` to its file.

use tower_lsp::lsp_types::*;

use crate::analysis::Analysis;
use crate::ide::{self, Occurrence};
use crate::lsp::snapshot::Subject;

pub fn definition(subject: Subject, position: Position) -> Option<GotoDefinitionResponse> {
    let found = ide::definition(subject.analysis, subject.id, subject.sheet.offset(position))?;
    let sheet = subject.snapshot.sheet(subject.analysis.file(found.file))?;
    Some(Location { range: sheet.range(found.range), uri: sheet.url }.into())
}

pub fn references(subject: Subject, others: &[&Analysis], params: ReferenceParams) -> Vec<Location> {
    let offset = subject.sheet.offset(params.text_document_position.position);
    let mut found = ide::occurrences_across(subject.analysis, others, subject.id, offset);
    found.retain(|place| params.context.include_declaration || !place.is_definition);
    subject.snapshot.locations(found.iter().map(|place| (place.file, place.range))).into_iter().flatten().collect()
}

pub fn highlights(subject: Subject, position: Position) -> Option<Vec<DocumentHighlight>> {
    let found = ide::occurrences(subject.analysis, subject.id, subject.sheet.offset(position));
    let highlight = |place: &Occurrence| DocumentHighlight {
        range: subject.sheet.range(place.range),
        kind: Some(if place.is_definition { DocumentHighlightKind::WRITE } else { DocumentHighlightKind::READ }),
    };
    Some(found.iter().filter(|place| place.file.path == subject.file.path).map(highlight).collect())
}

pub fn links(subject: Subject) -> Option<Vec<DocumentLink>> {
    let link = |(path, file)| {
        let target = subject.snapshot.sheet(subject.analysis.file(file))?.url;
        Some(DocumentLink { range: subject.sheet.range(path), target: Some(target), tooltip: None, data: None })
    };
    Some(ide::include_links(subject.analysis, subject.id).into_iter().filter_map(link).collect())
}
