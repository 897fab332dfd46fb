//! Reads again only the block that an edit lies in, and shares the rest of the tree.

use std::ops::Range;

use rowan::{TextRange, TextSize};

use crate::parse::{self, LARGEST_TEXT, MOST_STATEMENTS, Parsed};
use crate::{SyntaxError, SyntaxKind, SyntaxNode};

pub(crate) struct Edit<'a> {
    pub old_text: &'a str,
    pub new_text: &'a str,
    /// Bytes of the old text.
    pub replaced: Range<usize>,
}

impl Edit<'_> {
    /// Tokens depend on the rest of their line, so the lines with the braces must be untouched.
    fn is_between_brace_lines(&self, block: TextRange) -> bool {
        let has_line_break =
            |range: Range<usize>| self.old_text.get(range).is_some_and(|text| text.contains(['\n', '\r']));
        has_line_break(block.start().into()..self.replaced.start)
            && has_line_break(self.replaced.end..block.end().into())
    }

    /// Where an offset after the edit ends up.
    fn moved(&self, offset: TextSize) -> TextSize {
        TextSize::of(self.new_text) - (TextSize::of(self.old_text) - offset)
    }
}

/// `None` if only a full parse is sure to give the right tree.
pub(crate) fn innermost_block(old: &Parsed, edit: &Edit<'_>) -> Option<Parsed> {
    // The repair of a missing brace looks at indentation all over the file.
    if !old.braces_balance || edit.new_text.len() > LARGEST_TEXT {
        return None;
    }
    let root = SyntaxNode::new_root(old.green.clone());
    let start = TextSize::try_from(edit.replaced.start).ok()?;
    let is_block = |node: &SyntaxNode| node.kind() == SyntaxKind::Block;
    let mut blocks = root.token_at_offset(start).right_biased()?.parent_ancestors().filter(is_block);
    let block = blocks.find(|block| edit.is_between_brace_lines(block.text_range()))?;

    let old_range = block.text_range();
    let new_range = TextRange::new(old_range.start(), edit.moved(old_range.end()));
    let depth = block.ancestors().skip(1).filter(is_block).count();
    let new = parse::block(&edit.new_text[new_range], new_range.start(), depth)?;
    let statements = Some(old.statements + new.statements).filter(|&count| count <= MOST_STATEMENTS)?;

    let before = old.errors.iter().filter(|error| error.range.start() <= old_range.start()).cloned();
    let after = old.errors.iter().filter(|error| error.range.start() >= old_range.end()).map(|error| SyntaxError {
        range: TextRange::at(edit.moved(error.range.start()), error.range.len()),
        ..error.clone()
    });
    let errors = before.chain(new.errors).chain(after).collect();
    Some(Parsed { green: block.replace_with(new.green), errors, braces_balance: true, statements })
}
