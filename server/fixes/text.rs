//! Adds and removes lines in the way that the file is already written.

use scantling_hull::span::{FileId, Location};
use scantling_syntax::ast::Statement;
use scantling_syntax::{TextRange, TextSize};

use super::Edit;
use crate::analysis::Analysis;
use crate::source::SourceFile;
use crate::views::statements;

#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub id: FileId,
    file: &'a SourceFile,
}

impl<'a> Text<'a> {
    pub fn of(analysis: &'a Analysis, id: FileId) -> Text<'a> {
        Text { id, file: analysis.file(id) }
    }

    pub fn at(self, range: TextRange) -> &'a str {
        &self.file.text()[range]
    }

    pub fn location(self, range: TextRange) -> Location {
        Location { file: self.id, range }
    }

    /// The text of `range`, with edits that lie inside it.
    pub fn copy(self, range: TextRange, mut edits: Vec<Edit>) -> String {
        edits.sort_by_key(|edit| edit.location.range.start());
        let (mut copy, mut reached) = (String::new(), range.start());
        for Edit { location, text } in edits {
            copy.extend([self.at(TextRange::new(reached, location.range.start())), &text]);
            reached = location.range.end();
        }
        copy + self.at(TextRange::new(reached, range.end()))
    }

    fn line(self, offset: TextSize) -> TextRange {
        statements::lines(self.file, TextRange::empty(offset))
    }

    fn indent(self, offset: TextSize) -> &'a str {
        let line = self.at(self.line(offset));
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    /// What ends the line at `offset`, or the file's first line if that one has no end.
    fn line_end(self, offset: TextSize) -> &'static str {
        let after = |offset| &self.file.text()[usize::from(self.line(offset).end())..];
        let ending = |offset| ["\r\n", "\n", "\r"].into_iter().find(|ending| after(offset).starts_with(ending));
        ending(offset).or_else(|| ending(TextSize::new(0))).unwrap_or("\n")
    }

    /// Starts a new line below the one at `offset`, indented as that is.
    pub fn line_break(self, offset: TextSize) -> String {
        format!("{}{}", self.line_end(offset), self.indent(offset))
    }

    /// One level of indentation.
    fn step(self) -> &'a str {
        let inner = self.file.statements().iter().filter_map(|statement| statement.body.as_ref()?.first());
        inner.map(|line| self.indent(line.range.start())).find(|indent| !indent.is_empty()).unwrap_or("  ")
    }

    /// Puts `lines` in the statement's block, below its properties, and opens a block if it has none.
    /// A tab at the start of a line stands for one more level of indentation.
    pub fn add_to_block(self, statement: &Statement, lines: &[String]) -> Edit {
        let (start, end) = (statement.range.start(), statement.range.end());
        let line_break = self.line_break(start);
        let joined = |line_break: &str| -> String {
            lines.iter().map(|line| format!("{line_break}{}", line.replace('\t', self.step()))).collect()
        };
        let deeper = joined(&format!("{line_break}{}", self.step()));
        let Some(body) = &statement.body else {
            return Edit::new(self.id, TextRange::empty(end), format!(" {{{deeper}{line_break}}}"));
        };
        let last_property = body.iter().take_while(|line| line.name.is_none() && line.body.is_none()).last();
        let header_end = statements::header(statement).end();
        let brace = self.at(TextRange::new(header_end, end)).find('{').unwrap_or(0);
        let after =
            last_property.map_or(header_end + TextSize::new(brace as u32 + 1), |line| line.range.end()).min(end);
        let rest = TextRange::new(after, self.line(after).end().max(after));
        let on_own_line = |line: &&Statement| line.range.start() > self.line(start).end();
        let added = body.iter().find(on_own_line).map_or(deeper, |line| joined(&self.line_break(line.range.start())));
        match self.at(rest).trim_start() {
            comment if comment.is_empty() || comment.starts_with('#') => {
                Edit::new(self.id, TextRange::empty(rest.end()), added)
            }
            code => {
                let gap = TextRange::new(after, rest.end() - TextSize::of(code));
                Edit::new(
                    self.id,
                    gap,
                    format!("{added}{line_break}{}", if code.starts_with('}') { "" } else { self.step() }),
                )
            }
        }
    }

    /// With its line, if nothing else stands there.
    pub fn remove(self, statement: &Statement) -> Edit {
        let lines = statements::lines(self.file, statement.range);
        let next = self.file.line_starts().get(self.file.line_of(lines.end()) + 1).copied().unwrap_or(lines.end());
        let is_alone = self.at(lines).trim() == self.at(statement.range).trim();
        Edit::new(self.id, if is_alone { TextRange::new(lines.start(), next) } else { statement.range }, "")
    }
}
