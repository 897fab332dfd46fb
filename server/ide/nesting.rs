//! Which block a place lies in. An included file lies in the block of its `include`.

use scantling_hull::read::{Symbol, SymbolKind};
use scantling_hull::schema::{self, FILE, all_statements};
use scantling_hull::span::{FileId, Location};
use scantling_syntax::{TextRange, TextSize};

use crate::analysis::Analysis;
use crate::views::statements;

const ROOT: FileId = FileId(0);

/// The place, then the `include` that leads to its file, and so on up to the root.
fn way_in(analysis: &Analysis, place: Location) -> impl Iterator<Item = Location> {
    let includer = |place: &Location| {
        let includes = &analysis.description.names.includes;
        includes.iter().find(|(_, file)| *file == place.file && *file != ROOT).map(|(span, _)| analysis.locate(*span))
    };
    std::iter::successors(Some(place), includer).take(analysis.files.len())
}

/// What the schema says of the block that the statement at `owner` opens, or with `None`, of the file's top level.
pub fn block_kind(analysis: &Analysis, file: FileId, owner: Option<TextSize>) -> Option<&'static schema::Statement> {
    let nest = |file, offset| statements::around(analysis.file(file), offset);
    let mut owners = owner.map(|owner| nest(file, owner)).unwrap_or_default();
    for include in way_in(analysis, Location { file, range: TextRange::default() }).skip(1) {
        let mut outer = nest(include.file, include.range.start());
        outer.pop();
        owners.splice(..0, outer);
    }
    owners.iter().try_fold(root_kind(analysis), |kind, owner| kind.child(&owner.keyword.text))
}

/// A part whose ship is not at hand is taken to lie wherever its first telling statement belongs.
fn root_kind(analysis: &Analysis) -> &'static schema::Statement {
    if analysis.ship().is_some() {
        return &FILE;
    }
    let kinds: Vec<_> = [&FILE].into_iter().chain(all_statements()).collect();
    let holder = |word: &str| {
        kinds.iter().copied().find(|kind| kind.children.iter().any(|child| child.keyword.eq_ignore_ascii_case(word)))
    };
    analysis.file(ROOT).statements().iter().find_map(|statement| holder(&statement.keyword.text)).unwrap_or(&FILE)
}

pub fn is_visible(analysis: &Analysis, symbol: &Symbol, place: Location) -> bool {
    symbol.scope.map(|scope| analysis.locate(scope)).is_none_or(|scope| {
        way_in(analysis, place).any(|step| step.file == scope.file && scope.range.contains_range(step.range))
    })
}

/// Innermost first, without those that an inner one hides.
pub fn visible_lets(analysis: &Analysis, place: Location) -> Vec<&Symbol> {
    let symbols = analysis.description.names.symbols.iter();
    let mut lets: Vec<_> =
        symbols.filter(|symbol| symbol.kind == SymbolKind::Let && is_visible(analysis, symbol, place)).collect();
    lets.sort_by_cached_key(|symbol| {
        let scope = symbol.scope.map(|scope| analysis.locate(scope));
        let files_out = scope.and_then(|scope| way_in(analysis, place).position(|step| step.file == scope.file));
        (files_out.unwrap_or(usize::MAX), scope.map(|scope| scope.range.len()))
    });
    let mut seen = std::collections::HashSet::new();
    lets.retain(|symbol| seen.insert(&symbol.name));
    lets
}
