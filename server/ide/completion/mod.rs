//! What may be typed next, from the schema and from the ship's own names.

mod keywords;
mod snippets;
mod values;

use std::path::{Path, PathBuf};

use scantling_hull::schema;
use scantling_hull::span::{FileId, Location};
use scantling_syntax::SyntaxKind::{CloseBracket, Comma, Dimensions, Equals, Number, OpenBracket};
use scantling_syntax::{SyntaxToken, TextRange, TextSize};

use super::cursor::Cursor;
use super::nesting;
use crate::analysis::Analysis;

#[derive(Debug)]
pub struct Completions {
    /// What each replaces. It holds the cursor.
    pub range: TextRange,
    /// Likeliest first.
    pub items: Vec<Completion>,
    /// Neither a number nor the end of the line would do here.
    pub one_must_follow: bool,
}

#[derive(Debug)]
pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    /// A few words of plain text.
    pub detail: Option<String>,
    /// Markdown.
    pub help: Option<String>,
    pub text: String,
    /// `text` with tab stops, in the snippet syntax that editors share.
    pub snippet: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletionKind {
    Keyword,
    Property,
    Snippet,
    Choice,
    Grade,
    Unit,
    Profile,
    Let,
    /// Of a compartment, a section or a part of one.
    Name,
    Rule,
    File,
}

/// Lists the `.ship` files under a folder.
pub type ListFiles<'a> = &'a dyn Fn(&Path) -> Vec<PathBuf>;

struct Context<'a> {
    analysis: &'a Analysis,
    file: FileId,
    cursor: Cursor,
    /// The kind of block that the cursor is in.
    block: &'static schema::Statement,
    list_files: ListFiles<'a>,
}

pub fn completions(analysis: &Analysis, file: FileId, offset: TextSize, list_files: ListFiles) -> Option<Completions> {
    let cursor = Cursor::at(analysis.file(file), offset)?;
    let block = nesting::block_kind(analysis, file, cursor.owner.map(TextRange::start))?;
    let context = Context { analysis, file, cursor, block, list_files };
    let items = context.items()?;
    let is_let = context.cursor.before.first().is_some_and(|first| block.child(first.text()) == Some(&schema::LET));
    let one_must_follow = items.first().is_some_and(|first| {
        use CompletionKind::{Choice, File, Grade, Name, Profile, Rule};
        !is_let && matches!(first.kind, Choice | Grade | Profile | Name | Rule | File)
    });
    Some(Completions { range: context.cursor.range(), items, one_must_follow })
}

impl Context<'_> {
    fn items(&self) -> Option<Vec<Completion>> {
        let Some((keyword, rest)) = self.cursor.before.split_first() else {
            return (!self.is_typing_a_number()).then(|| keywords::line_starts(self));
        };
        let statement = self.block.child(keyword.text());
        // A property's line may go on with more properties of its block, as in `path = …, radius 2`.
        let holder = statement.unwrap_or(self.block);
        match split_at_commas(rest)[..] {
            [[]] => Some(values::names(self, statement?.name)),
            [first] => {
                let value = &first[first.iter().position(|token| token.kind() == Equals)? + 1..];
                let of_property = || self.block.property(keyword.text()).map(|property| property.ty);
                Some(values::of_type(self, statement.map_or_else(of_property, |statement| statement.value)?, value))
            }
            [_, ref given @ .., []] if !self.is_typing_a_number() => Some(keywords::clauses(holder, keyword, given)),
            [.., [property, value @ ..]] => Some(values::of_type(self, holder.property(property.text())?.ty, value)),
            _ => None,
        }
    }

    fn is_typing_a_number(&self) -> bool {
        self.cursor.is_typing(Number) || self.cursor.is_typing(Dimensions)
    }

    /// A place in the cursor's block. The cursor itself may be past the end of a block that is not closed yet.
    fn place(&self) -> Location {
        let offset = self.cursor.owner.map_or(self.cursor.offset, TextRange::start);
        Location { file: self.file, range: TextRange::empty(offset) }
    }
}

/// The commas within a point do not count.
fn split_at_commas(tokens: &[SyntaxToken]) -> Vec<&[SyntaxToken]> {
    let mut depth = 0;
    let parts = tokens.split(|token| {
        depth += i32::from(token.kind() == OpenBracket) - i32::from(token.kind() == CloseBracket);
        token.kind() == Comma && depth <= 0
    });
    parts.collect()
}

impl Completion {
    fn new(kind: CompletionKind, label: impl Into<String>) -> Completion {
        let label = label.into();
        Completion { text: label.clone(), label, kind, detail: None, help: None, snippet: None }
    }

    fn detail(self, detail: impl Into<String>) -> Completion {
        Completion { detail: Some(detail.into()), ..self }
    }

    fn help(self, help: impl Into<String>) -> Completion {
        Completion { help: Some(help.into()), ..self }
    }

    fn followed_by(self, more: &str) -> Completion {
        Completion { text: self.text + more, ..self }
    }
}
