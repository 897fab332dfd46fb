//! What each word is, for colouring. Unlike an editor's grammar, this can tell a `let` from a grade or a choice.

use std::collections::{HashMap, HashSet};

use scantling_hull::model::Material;
use scantling_hull::read::SymbolKind;
use scantling_hull::schema::{Naming, Type, all_statements};
use scantling_hull::span::FileId;
use scantling_hull::units;
use scantling_syntax::SyntaxKind as Syntax;
use scantling_syntax::{SyntaxToken, TextRange};

use super::names::mentions;
use crate::analysis::Analysis;

/// It lies within one line.
#[derive(Debug)]
pub struct Token {
    pub range: TextRange,
    pub kind: TokenKind,
    pub is_definition: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Keyword,
    Property,
    /// Of anything but a `let` or a material.
    Name,
    Let,
    Grade,
    Unit,
    Choice,
    ProfileForm,
    Number,
    Text,
    Comment,
}

/// In the order of the text. A word that means nothing has none.
pub fn tokens(analysis: &Analysis, file: FileId) -> Vec<Token> {
    let in_file = mentions(analysis).into_iter().filter(|mention| mention.location.file == file);
    let named: HashMap<_, _> = in_file.map(|mention| (mention.location.range, mention.symbol)).collect();
    let vocabulary = Vocabulary::of_schema();
    let token = |token: SyntaxToken| {
        let range = token.text_range();
        let Some(symbol) = named.get(&range) else {
            return Some(Token { range, kind: vocabulary.kind(&token)?, is_definition: false });
        };
        let kind = match symbol.kind {
            SymbolKind::Let => TokenKind::Let,
            SymbolKind::Material => TokenKind::Grade,
            _ => TokenKind::Name,
        };
        let head = analysis.locate(symbol.head);
        Some(Token { range, kind, is_definition: head.file == file && head.range == range })
    };
    let elements = analysis.file(file).tree.root().descendants_with_tokens();
    elements.filter_map(|element| element.into_token()).filter_map(token).collect()
}

/// The schema's words, in lower case.
struct Vocabulary {
    statements: HashMap<&'static str, Naming>,
    properties: HashSet<&'static str>,
    choices: HashSet<String>,
}

impl Vocabulary {
    fn of_schema() -> Vocabulary {
        let statements = all_statements();
        let properties = || statements.iter().flat_map(|statement| statement.properties);
        let choices = properties().flat_map(|property| match property.ty {
            Type::Choice(choices) => choices,
            _ => &[],
        });
        Vocabulary {
            statements: statements.iter().map(|statement| (statement.keyword, statement.name)).collect(),
            properties: properties().map(|property| property.name).collect(),
            choices: choices.map(|choice| choice.word).chain(["true", "false"]).map(str::to_lowercase).collect(),
        }
    }

    fn kind(&self, token: &SyntaxToken) -> Option<TokenKind> {
        Some(match (token.kind(), token.parent()?.kind()) {
            (Syntax::Comment, _) => TokenKind::Comment,
            (Syntax::Text, _) => TokenKind::Text,
            (Syntax::Word | Syntax::Number, Syntax::Name) => TokenKind::Name,
            (Syntax::Number | Syntax::Dimensions | Syntax::Date, _) => TokenKind::Number,
            (Syntax::Unit, _) => TokenKind::Unit,
            (Syntax::Word, Syntax::Profile) => TokenKind::ProfileForm,
            (Syntax::Word, Syntax::Prefixed) => TokenKind::Keyword,
            (Syntax::Word, parent) => self.word_kind(token, parent)?,
            _ => return None,
        })
    }

    fn word_kind(&self, token: &SyntaxToken, parent: Syntax) -> Option<TokenKind> {
        let word = token.text().to_lowercase();
        let starts_line = parent != Syntax::Clause && token.prev_sibling_or_token().is_none();
        let is_in_value = matches!(parent, Syntax::Reference | Syntax::Suffixed);
        let is_statement = self.statements.get(word.as_str()).is_some_and(|&naming| {
            let after = std::iter::successors(token.next_token(), SyntaxToken::next_token);
            let next = after.map(|token| token.kind()).find(|&kind| kind != Syntax::Whitespace);
            naming == Naming::None || next != Some(Syntax::Equals)
        });
        match () {
            () if !is_in_value && starts_line && is_statement => Some(TokenKind::Keyword),
            () if !is_in_value && self.properties.contains(word.as_str()) => Some(TokenKind::Property),
            () if !is_in_value && starts_line => None,
            () if Material::built_in(&word).is_some() => Some(TokenKind::Grade),
            () if parent != Syntax::Reference && units::find(token.text()).is_some() => Some(TokenKind::Unit),
            () => self.choices.contains(&word).then_some(TokenKind::Choice),
        }
    }
}
