//! A file's text with its tree and errors.

use std::sync::Arc;

use rowan::TextRange;

use crate::parse::{self, Parsed};
use crate::{SyntaxError, SyntaxNode, ast, lower, reparse};

/// Offsets are 32 bits wide.
const MAX_BYTES: usize = u32::MAX as usize;

/// Cheap to clone, and to send to another thread.
#[derive(Clone)]
pub struct Tree {
    text: Arc<str>,
    parsed: Arc<Parsed>,
    top_level: Arc<[ast::TopLevel]>,
}

impl Tree {
    /// Never fails: mistakes are in [`Tree::errors`], and the rest of the text is still read.
    pub fn parse(text: &str) -> Tree {
        if text.len() > MAX_BYTES {
            let errors = vec![SyntaxError::new(TextRange::default(), "this file is too large to be read")];
            return Tree::new("", Parsed { errors, braces_balance: false, ..parse::file("") }, None);
        }
        Tree::new(text, parse::file(text), None)
    }

    fn new(text: &str, parsed: Parsed, earlier: Option<&Tree>) -> Tree {
        let top_level = lower::top_level(&parsed.green, earlier.map(|tree| (&*tree.parsed.green, &*tree.top_level)));
        Tree { text: text.into(), parsed: Arc::new(parsed), top_level }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// In the order of the text.
    pub fn errors(&self) -> &[SyntaxError] {
        &self.parsed.errors
    }

    /// Built afresh on each call. A line that starts with no word gives a broken statement with an empty keyword.
    pub fn statements(&self) -> Vec<ast::Statement> {
        lower::file(&self.parsed.green)
    }

    /// As [`Tree::statements`], but kept, and shared with the tree before an edit.
    pub fn top_level(&self) -> &Arc<[ast::TopLevel]> {
        &self.top_level
    }

    pub fn root(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.parsed.green.clone())
    }

    /// The tree of this text with `range` replaced, reading again only the innermost block that allows it.
    ///
    /// An end of `range` that lies outside the text or inside a character moves back to the nearest boundary.
    #[must_use]
    pub fn edited(&self, range: TextRange, with: &str) -> Tree {
        let boundary = |offset: rowan::TextSize| {
            let at = (0..=usize::from(offset).min(self.text.len())).rfind(|&at| self.text.is_char_boundary(at));
            at.unwrap_or(0)
        };
        let (before, after) = (&self.text[..boundary(range.start())], &self.text[boundary(range.end())..]);
        let text = [before, with, after].concat();
        let edit = reparse::Edit {
            old_text: &self.text,
            new_text: &text,
            replaced: before.len()..self.text.len() - after.len(),
        };
        match (text.len() <= MAX_BYTES).then(|| reparse::innermost_block(&self.parsed, &edit)).flatten() {
            Some(parsed) => Tree::new(&text, parsed, Some(self)),
            None => Tree::parse(&text),
        }
    }
}

impl std::fmt::Debug for Tree {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Tree").field("root", &self.root()).field("errors", &self.errors()).finish()
    }
}
