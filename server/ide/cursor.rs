//! The statement being typed, as tokens: the parser has little to say about a line that stops halfway.

use scantling_syntax::SyntaxKind::{self, *};
use scantling_syntax::{SyntaxNode, SyntaxToken, TextRange, TextSize};

use crate::source::SourceFile;

pub struct Cursor {
    pub offset: TextSize,
    /// The word, number or string that the cursor is in or just after.
    pub typed: Option<SyntaxToken>,
    /// The statement's tokens before that, without trivia.
    pub before: Vec<SyntaxToken>,
    /// The statement that opens the innermost block around the cursor.
    pub owner: Option<TextRange>,
    /// Whether more than a comment follows on the line.
    pub is_mid_line: bool,
}

impl Cursor {
    /// `None` in a comment.
    pub fn at(file: &SourceFile, offset: TextSize) -> Option<Cursor> {
        let root = file.tree.root();
        let left = token_ending_at_or_after(&root, offset).filter(|token| token.text_range().start() < offset);
        if left.as_ref().is_some_and(|token| token.kind() == Comment) {
            return None;
        }
        let typed = left.clone().filter(|token| matches!(token.kind(), Word | Unit | Number | Dimensions | Text));
        let last = typed.as_ref().map_or(left, SyntaxToken::prev_token);
        let earlier = || std::iter::successors(last.clone(), SyntaxToken::prev_token);
        let end = typed.as_ref().map_or(offset, |token| token.text_range().end());
        let next = file.text().get(end.into()..).unwrap_or_default().trim_start_matches([' ', '\t']).chars().next();
        let anchor = typed.clone().or_else(|| earlier().find(|token| !token.kind().is_trivia()));
        Some(Cursor {
            offset,
            before: statement_tokens(earlier()),
            owner: anchor.and_then(|token| owner(&token, offset)),
            is_mid_line: !matches!(next, None | Some('\r' | '\n' | '#' | '}')),
            typed,
        })
    }

    /// The text that a completion replaces.
    pub fn range(&self) -> TextRange {
        self.typed.as_ref().map_or(TextRange::empty(self.offset), SyntaxToken::text_range)
    }

    pub fn is_typing(&self, kind: SyntaxKind) -> bool {
        self.typed.as_ref().is_some_and(|token| token.kind() == kind)
    }
}

/// `None` past the end of the text, where rowan would panic.
fn token_ending_at_or_after(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    root.text_range().contains_inclusive(offset).then(|| root.token_at_offset(offset).left_biased())?
}

fn statement_tokens(backwards: impl Iterator<Item = SyntaxToken>) -> Vec<SyntaxToken> {
    let (mut tokens, mut crossed_a_line) = (Vec::new(), false);
    for token in backwards {
        match token.kind() {
            OpenBrace | CloseBrace => break,
            Newline => crossed_a_line = true,
            Whitespace | Comment => {}
            kind if crossed_a_line && !matches!(kind, Comma | Arrow) => break,
            _ => {
                tokens.push(token);
                crossed_a_line = false;
            }
        }
    }
    tokens.reverse();
    tokens
}

fn owner(token: &SyntaxToken, offset: TextSize) -> Option<TextRange> {
    let is_closed = |block: &SyntaxNode| {
        let last = block.last_child_or_token();
        last.is_some_and(|last| last.kind() == CloseBrace && last.text_range().end() <= offset)
    };
    let block = token.parent_ancestors().find(|node| node.kind() == Block && !is_closed(node))?;
    Some(block.parent()?.text_range())
}
