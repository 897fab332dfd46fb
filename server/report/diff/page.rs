//! Headings and tables, as plain text or as Markdown.

use super::Format;
use crate::plain::{self, headed_table, indented, printable};
use crate::views::markdown;

/// Keeps a comment on a pull request short enough to be read, and accepted.
const MOST_MARKDOWN_ROWS: usize = 40;

pub struct Page {
    is_markdown: bool,
    paragraphs: Vec<Vec<String>>,
    /// How many tables have a heading.
    parts: usize,
}

impl Page {
    pub fn new(format: Format) -> Page {
        Page { is_markdown: format == Format::Markdown, paragraphs: Vec::new(), parts: 0 }
    }

    /// For a cell that holds the user's words. As code they make no markup, link or mention.
    pub fn quoted(&self, text: &str) -> String {
        if self.is_markdown && !text.is_empty() {
            markdown::code(&printable(text)).replace('|', "\\|")
        } else {
            text.into()
        }
    }

    /// For a cell in words of ours.
    pub fn plain(&self, text: &str) -> String {
        if self.is_markdown { markdown::escaped(text) } else { text.into() }
    }

    pub fn title(&mut self, ship: &str, headline: &str) {
        let (mark, ship) =
            if self.is_markdown { ("### ", markdown::code(&printable(ship))) } else { ("", ship.into()) };
        let name = if ship.trim_matches(['`', ' ']).is_empty() { "The ship" } else { &ship };
        self.paragraphs.push(vec![format!("{mark}{name}: {headline}")]);
    }

    pub fn warn(&mut self, text: &str) {
        self.paragraphs.push(vec![if self.is_markdown { format!("**{text}**") } else { text.into() }]);
    }

    /// Nothing at all when there are no rows.
    pub fn table<const N: usize>(&mut self, heading: &str, head: [&str; N], rows: Vec<[String; N]>) {
        if rows.is_empty() {
            return;
        }
        let heading = Some(heading).filter(|heading| !heading.is_empty());
        self.parts += usize::from(heading.is_some());
        if !self.is_markdown {
            return self
                .paragraphs
                .push(heading.map(String::from).into_iter().chain(indented(headed_table(head, rows))).collect());
        }
        let (shown, rest) = rows.split_at(rows.len().min(MOST_MARKDOWN_ROWS));
        self.paragraphs.extend(heading.map(|heading| vec![format!("#### {heading}")]));
        self.paragraphs.push(markdown::table(head, shown).lines().map(String::from).collect());
        self.paragraphs
            .extend((!rest.is_empty()).then(|| vec![format!("And {} more, which `--format text` lists.", rest.len())]));
    }

    pub fn finish(mut self) -> String {
        self.paragraphs.extend((self.parts == 0).then(|| vec!["No input, member or check has changed.".into()]));
        plain::page(self.paragraphs.join(&String::new()))
    }
}
