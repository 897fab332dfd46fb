//! Where a name is defined and used, and where an `include` leads.

use std::path::Path;

use scantling_hull::read::{Symbol, SymbolKind};
use scantling_hull::schema::{Type, all_statements};
use scantling_hull::span::{FileId, Location};
use scantling_syntax::{SyntaxKind, TextRange, TextSize};

use super::members::Members;
use super::nesting;
use crate::analysis::Analysis;
use crate::source::SourceFile;

#[derive(Clone, Copy)]
pub struct Occurrence<'a> {
    pub file: &'a SourceFile,
    /// With any quotes.
    pub range: TextRange,
    pub is_definition: bool,
}

/// A symbol at one place where its name is written.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub symbol: &'a Symbol,
    pub location: Location,
}

/// A name where it is written, and where it is first given.
#[derive(Clone, Copy)]
pub(super) struct Link<'a> {
    pub name: &'a str,
    /// `None` for a name within a section, such as a panel's.
    pub kind: Option<SymbolKind>,
    pub definition: Location,
    pub location: Location,
}

pub(super) fn links(analysis: &Analysis) -> Vec<Link<'_>> {
    let of_symbols = mentions(analysis).into_iter().map(|Mention { symbol, location }| Link {
        name: &symbol.name,
        kind: Some(symbol.kind),
        definition: analysis.locate(symbol.head),
        location,
    });
    of_symbols.chain(Members::of(analysis).links()).collect()
}

/// Every definition and use of a symbol in the ship. A file that is included twice has its own twice.
pub(super) fn mentions(analysis: &Analysis) -> Vec<Mention<'_>> {
    let names = &analysis.description.names;
    let definitions = names.symbols.iter().map(|symbol| (symbol, symbol.head));
    let uses = names.references.iter().filter_map(|used| Some((names.symbols.get(used.symbol)?, used.span)));
    let mut found: Vec<_> =
        definitions.chain(uses).map(|(symbol, span)| Mention { symbol, location: analysis.locate(span) }).collect();
    found.extend(in_broken_lines(analysis));
    found
}

/// The reader skips a line with a syntax error, so there a word is taken for whatever has its name.
fn in_broken_lines(analysis: &Analysis) -> Vec<Mention<'_>> {
    let mut found = Vec::new();
    for (file, source) in (0..).map(FileId).zip(&analysis.files).filter(|(_, file)| !file.tree.errors().is_empty()) {
        for line in source.tree.root().descendants().filter(|node| node.kind() == SyntaxKind::BrokenStatement) {
            let tokens = std::iter::successors(line.first_token(), |token| token.next_token());
            let tokens = tokens.take_while(|token| {
                token.kind() != SyntaxKind::OpenBrace && line.text_range().contains_range(token.text_range())
            });
            let tokens: Vec<_> = tokens.filter(|token| !token.kind().is_trivia()).collect();
            let is_space = tokens.first().is_some_and(|first| first.text().eq_ignore_ascii_case("space"));
            for (index, word) in tokens.iter().enumerate().skip(1).filter(|(_, word)| word.kind() == SyntaxKind::Word) {
                let location = Location { file, range: word.text_range() };
                let is_named = |symbol: &&Symbol| symbol.name == word.text();
                let global = |kind| {
                    analysis.description.names.symbols.iter().filter(|symbol| symbol.kind == kind).find(is_named)
                };
                let before = tokens[..index].iter().rfind(|token| token.kind() != SyntaxKind::Equals);
                let symbol = match index {
                    _ if before.is_some_and(|before| takes_a_compartment(before.text())) => {
                        global(SymbolKind::Compartment)
                    }
                    1 => global(SymbolKind::Compartment).filter(|_| is_space),
                    _ => nesting::visible_lets(analysis, location)
                        .into_iter()
                        .find(is_named)
                        .or_else(|| global(SymbolKind::Material)),
                };
                found.extend(symbol.map(|symbol| Mention { symbol, location }));
            }
        }
    }
    found
}

fn takes_a_compartment(word: &str) -> bool {
    all_statements().iter().filter_map(|kind| kind.property(word)).any(|property| property.ty == Type::CompartmentName)
}

pub(super) fn link_at(analysis: &Analysis, file: FileId, offset: TextSize) -> Option<Link<'_>> {
    links(analysis)
        .into_iter()
        .find(|link| link.location.file == file && link.location.range.contains_inclusive(offset))
}

/// The name that is used at `offset`, or the start of the file that is included there.
pub fn definition(analysis: &Analysis, file: FileId, offset: TextSize) -> Option<Location> {
    let included = include_links(analysis, file).into_iter().find(|(path, _)| path.contains_inclusive(offset));
    let included = included.map(|(_, file)| Location { file, range: TextRange::default() });
    included.or_else(|| Some(link_at(analysis, file, offset)?.definition))
}

/// The path of each `include` whose file was found.
pub fn include_links(analysis: &Analysis, file: FileId) -> Vec<(TextRange, FileId)> {
    let includes = analysis.description.names.includes.iter().filter(|(span, _)| span.file == file);
    let mut links: Vec<_> = includes.map(|&(span, included)| (analysis.locate(span).range, included)).collect();
    links.sort_by_key(|(range, _)| range.start());
    links.dedup();
    links
}

/// Of the name at `offset`, in the order of the files and their text.
pub fn occurrences(analysis: &Analysis, file: FileId, offset: TextSize) -> Vec<Occurrence<'_>> {
    occurrences_across(analysis, &[], file, offset)
}

/// Also in `others`, which share files with the ship. Where one file's use has a definition in each ship, all count.
pub fn occurrences_across<'a>(
    analysis: &'a Analysis,
    others: &[&'a Analysis],
    file: FileId,
    offset: TextSize,
) -> Vec<Occurrence<'a>> {
    let Some(start) = link_at(analysis, file, offset) else { return Vec::new() };
    let mut unlinked: Vec<[Occurrence; 2]> = Vec::new();
    for ship in [analysis].iter().chain(others) {
        let namesakes = links(ship).into_iter().filter(|link| link.name == start.name);
        unlinked.extend(namesakes.map(|link| link.with_definition(ship)));
    }
    let mut found = start.with_definition(analysis)[..1].to_vec();
    loop {
        let is_known = |own: &Occurrence| found.binary_search_by_key(&own.key(), Occurrence::key).is_ok();
        let linked: Vec<_> = unlinked.extract_if(.., |pair| pair.iter().any(is_known)).collect();
        if linked.is_empty() {
            return found;
        }
        found.extend(linked.concat());
        found.sort_by_key(Occurrence::key);
        found.dedup_by_key(|own| own.key());
    }
}

impl<'a> Link<'a> {
    fn with_definition(self, analysis: &'a Analysis) -> [Occurrence<'a>; 2] {
        let definition = self.definition;
        [definition, self.location].map(|place| Occurrence {
            file: analysis.file(place.file),
            range: place.range,
            is_definition: place == definition,
        })
    }
}

impl<'a> Occurrence<'a> {
    fn key(&self) -> (&'a Path, TextSize) {
        (&self.file.path, self.range.start())
    }
}
