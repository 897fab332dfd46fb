//! Our own request, `scantling/drawing`.

use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::{Location, Position, TextDocumentIdentifier};

use crate::drawing::{self, ColourBy, Options, Theme};
use crate::lsp::snapshot::Subject;

pub const METHOD: &str = "scantling/drawing";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct DrawingParams {
    pub text_document: TextDocumentIdentifier,
    position: Option<Position>,
    section: Option<String>,
    colour_by: Option<ColourBy>,
    theme: Option<Theme>,
}

#[derive(Serialize)]
pub struct Drawing {
    section: String,
    sections: Vec<String>,
    svg: String,
    members: Vec<Member>,
}

#[derive(Serialize)]
struct Member {
    id: String,
    #[serde(flatten)]
    location: Location,
}

pub fn drawing(subject: Subject, params: DrawingParams) -> Option<Drawing> {
    let analysis = subject.analysis;
    let sections: Vec<String> = analysis.section_models().iter().map(|section| section.name.clone()).collect();
    let index = match &params.section {
        Some(name) => sections.iter().position(|section| section == name)?,
        None => nearest_section(&subject, params.position),
    };
    // Nothing tells the editor to draw again, so the picture must not leave out a slow check's failure.
    analysis.sections.get(index)?.complete();
    let options = Options { colour_by: params.colour_by.unwrap_or_default(), theme: params.theme.unwrap_or_default() };
    let members = drawing::members(analysis, index);
    let locations = subject.snapshot.locations(members.iter().map(|(_, at)| (analysis.file(at.file), at.range)));
    let members = members.into_iter().zip(locations).filter_map(|((id, _), at)| Some(Member { id, location: at? }));
    Some(Drawing {
        section: sections.get(index)?.clone(),
        sections,
        svg: drawing::draw(analysis, index, options),
        members: members.collect(),
    })
}

/// The section that `position` is in, or else the first with a part in the document, or else the first.
fn nearest_section(subject: &Subject, position: Option<Position>) -> usize {
    let (analysis, sections) = (subject.analysis, subject.analysis.section_models());
    let holding = position.map(|position| subject.sheet.offset(position)).and_then(|offset| {
        let mut wholes = sections.iter().map(|section| analysis.locate(section.origin.whole));
        wholes.position(|whole| whole.file == subject.id && whole.range.contains_inclusive(offset))
    });
    let in_document = || {
        sections.iter().position(|section| {
            let parts = section.items().map(|item| section.scantling(item).origin);
            [section.origin].into_iter().chain(parts).any(|origin| origin.whole.file == subject.id)
        })
    };
    holding.or_else(in_document).unwrap_or(0)
}
