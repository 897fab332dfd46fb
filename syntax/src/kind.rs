//! The kinds of token and node in the tree.

macro_rules! syntax_kinds {
    ($($(#[$doc:meta])* $kind:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum SyntaxKind { $($(#[$doc])* $kind,)* }

        const ALL_KINDS: &[SyntaxKind] = &[$(SyntaxKind::$kind,)*];
    };
}

syntax_kinds! {
    /// Spaces of any width, tabs and byte order marks.
    Whitespace,
    Newline,
    Comment,
    Word,
    /// A unit that is not a plain word, such as `t/m3`.
    Unit,
    Number,
    /// `250x14`
    Dimensions,
    /// A string with its quotes.
    Text,
    Date,
    /// A date in any form but year-month-day.
    ForeignDate,
    Equals,
    Comma,
    Arrow,
    DotDot,
    Plus,
    Minus,
    Star,
    Slash,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Unknown,

    File,
    Statement,
    /// A statement with a mistake in its own line. What could not be read lies in it as loose tokens.
    BrokenStatement,
    /// The name after a statement's keyword.
    Name,
    /// A comma, a keyword and a value.
    Clause,
    Block,
    /// A brace without a partner, or a block nested too deeply to be read.
    Skipped,
    /// A number, a string or a date.
    Literal,
    /// A word used as a value.
    Reference,
    Profile,
    Negated,
    Binary,
    Suffixed,
    Prefixed,
    Bracketed,
    Point,
    Range,
    Path,
}

impl SyntaxKind {
    pub fn is_trivia(self) -> bool {
        matches!(self, Self::Whitespace | Self::Newline | Self::Comment)
    }
}

impl From<SyntaxKind> for rowan::SyntaxKind {
    fn from(kind: SyntaxKind) -> Self {
        Self(kind as u16)
    }
}

impl From<rowan::SyntaxKind> for SyntaxKind {
    fn from(raw: rowan::SyntaxKind) -> Self {
        ALL_KINDS.get(usize::from(raw.0)).copied().unwrap_or(Self::Unknown)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ShipLanguage {}

impl rowan::Language for ShipLanguage {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        raw.into()
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        kind.into()
    }
}

pub type SyntaxNode = rowan::SyntaxNode<ShipLanguage>;
pub type SyntaxToken = rowan::SyntaxToken<ShipLanguage>;
