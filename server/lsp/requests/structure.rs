//! The shape of the text: symbols, folds, selections and colours.

use scantling_hull::schema;
use tower_lsp::lsp_types::*;

use crate::ide::{self, Entry, Fold, TokenKind};
use crate::lsp::snapshot::{Sheet, Snapshot, Subject};
use crate::lsp::uris;
use crate::source::SourceFile;
use crate::workspace::{findings, ship_files_under};

/// More than anyone reads. The editor asks again as the query grows.
const MOST_SYMBOLS: usize = 1000;

const TOKEN_TYPES: [(TokenKind, SemanticTokenType); 11] = [
    (TokenKind::Keyword, SemanticTokenType::KEYWORD),
    (TokenKind::Property, SemanticTokenType::PROPERTY),
    (TokenKind::Name, SemanticTokenType::CLASS),
    (TokenKind::Let, SemanticTokenType::VARIABLE),
    (TokenKind::Grade, SemanticTokenType::TYPE),
    (TokenKind::Unit, SemanticTokenType::MODIFIER),
    (TokenKind::Choice, SemanticTokenType::ENUM_MEMBER),
    (TokenKind::ProfileForm, SemanticTokenType::FUNCTION),
    (TokenKind::Number, SemanticTokenType::NUMBER),
    (TokenKind::Text, SemanticTokenType::STRING),
    (TokenKind::Comment, SemanticTokenType::COMMENT),
];

pub fn document_symbols(subject: Subject) -> Option<DocumentSymbolResponse> {
    let outline = ide::outline(subject.file);
    Some(match subject.snapshot.editor.nests_symbols {
        true => nested(&subject.sheet, outline).into(),
        false => flat(&subject.sheet, &outline, None).into(),
    })
}

/// The files of the open ships, and then the workspace's others. A symbol matches if it has the query's letters in order.
pub fn workspace_symbols(snapshot: &Snapshot, query: &str, cancelled: &dyn Fn() -> bool) -> Vec<SymbolInformation> {
    let query = query.to_lowercase();
    let matches = |symbol: &SymbolInformation| {
        let name = symbol.name.to_lowercase();
        let mut letters = name.chars();
        query.chars().all(|wanted| letters.any(|letter| letter == wanted))
    };
    let symbols = |file: &SourceFile| {
        snapshot.sheet(file).map(|sheet| flat(&sheet, &ide::outline(file), None)).unwrap_or_default()
    };
    let at_hand = findings(&snapshot.ships);
    let mut closed = ship_files_under(&snapshot.folders);
    closed.retain(|path| at_hand.keys().all(|known| uris::key(known) != uris::key(path)));
    let closed = closed.iter().take_while(|_| !cancelled()).filter_map(|path| SourceFile::read(path).ok());
    let all = at_hand.values().flat_map(|known| symbols(known.file)).chain(closed.flat_map(|file| symbols(&file)));
    all.filter(matches).take(MOST_SYMBOLS).collect()
}

#[expect(deprecated, reason = "the field `deprecated` cannot be left out")]
fn nested(sheet: &Sheet, entries: Vec<Entry>) -> Vec<DocumentSymbol> {
    let symbol = |entry: Entry| DocumentSymbol {
        kind: symbol_kind(entry.kind),
        name: entry.name,
        detail: Some(entry.detail),
        tags: None,
        deprecated: None,
        range: sheet.range(entry.whole),
        selection_range: sheet.range(entry.head),
        children: Some(nested(sheet, entry.children)),
    };
    entries.into_iter().map(symbol).collect()
}

#[expect(deprecated, reason = "the field `deprecated` cannot be left out")]
fn flat(sheet: &Sheet, entries: &[Entry], container: Option<&str>) -> Vec<SymbolInformation> {
    let mut symbols = Vec::new();
    for entry in entries {
        symbols.push(SymbolInformation {
            name: entry.name.clone(),
            kind: symbol_kind(entry.kind),
            tags: None,
            deprecated: None,
            location: Location::new(sheet.url.clone(), sheet.range(entry.whole)),
            container_name: container.map(str::to_owned),
        });
        let path = container.map_or_else(|| entry.name.clone(), |container| format!("{container}/{}", entry.name));
        symbols.extend(flat(sheet, &entry.children, Some(&path)));
    }
    symbols
}

fn symbol_kind(statement: &schema::Statement) -> SymbolKind {
    let kinds = [
        (&schema::SHIP, SymbolKind::MODULE),
        (&schema::SECTION, SymbolKind::CLASS),
        (&schema::LET, SymbolKind::CONSTANT),
        (&schema::INCLUDE, SymbolKind::FILE),
    ];
    let other = if statement.block { SymbolKind::STRUCT } else { SymbolKind::FIELD };
    kinds.into_iter().find(|(known, _)| *known == statement).map_or(other, |(_, kind)| kind)
}

pub fn folding_ranges(subject: Subject) -> Option<Vec<FoldingRange>> {
    let range = |fold: Fold| {
        Some(FoldingRange {
            start_line: fold.first_line.try_into().ok()?,
            end_line: fold.last_line.try_into().ok()?,
            kind: fold.is_comment.then_some(FoldingRangeKind::Comment),
            ..FoldingRange::default()
        })
    };
    ide::folds(subject.file).into_iter().map(range).collect()
}

pub fn selection_ranges(subject: Subject, positions: Vec<Position>) -> Option<Vec<SelectionRange>> {
    let chain = |position| {
        let outermost_first = ide::selections(subject.file, subject.sheet.offset(position)).into_iter().rev();
        outermost_first.fold(None, |parent: Option<SelectionRange>, range| {
            Some(SelectionRange { range: subject.sheet.range(range), parent: parent.map(Box::new) })
        })
    };
    positions.into_iter().map(chain).collect()
}

pub fn token_legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TOKEN_TYPES.map(|(_, name)| name).into(),
        token_modifiers: vec![SemanticTokenModifier::DECLARATION],
    }
}

pub fn semantic_tokens(subject: Subject) -> Option<SemanticTokensResult> {
    let mut last = Position::default();
    let encoded = |token: ide::Token| {
        let Range { start, end } = subject.sheet.range(token.range);
        let before = std::mem::replace(&mut last, start);
        Some(SemanticToken {
            delta_line: start.line - before.line,
            delta_start: start.character - if start.line == before.line { before.character } else { 0 },
            length: end.character - start.character,
            token_type: (0..).zip(&TOKEN_TYPES).find(|(_, (kind, _))| *kind == token.kind)?.0,
            token_modifiers_bitset: token.is_definition.into(),
        })
    };
    let data = ide::tokens(subject.analysis, subject.id).into_iter().map(encoded).collect::<Option<_>>()?;
    Some(SemanticTokens { result_id: None, data }.into())
}
