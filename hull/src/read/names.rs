//! What the names in a ship's files refer to, for navigation in an editor.

use crate::span::{FileId, Span};
use crate::units::Unit;

#[derive(Clone, Debug, Default)]
pub struct Names {
    pub symbols: Vec<Symbol>,
    pub references: Vec<Reference>,
    /// The path of each `include` that was found, and its file.
    pub includes: Vec<(Span, FileId)>,
    /// Values written as a bare number, and the unit that they took.
    pub default_units: Vec<(Span, Unit)>,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub kind: SymbolKind,
    pub name: String,
    /// The name where it is defined, with any quotes.
    pub head: Span,
    pub whole: Span,
    /// The block that a `let` holds in. `None` is the whole ship.
    pub scope: Option<Span>,
    /// What a `let` works out to, as the format would write it.
    pub value: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SymbolKind {
    Let,
    Material,
    Compartment,
    Section,
}

#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    /// Index into [`Names::symbols`].
    pub symbol: usize,
}

impl Names {
    pub fn of_kind(&self, kind: SymbolKind) -> impl Iterator<Item = &str> {
        self.symbols.iter().filter(move |symbol| symbol.kind == kind).map(|symbol| symbol.name.as_str())
    }
}
