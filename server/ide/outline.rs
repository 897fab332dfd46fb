//! A file's statements as a tree of names.

use scantling_hull::schema::{self, Naming, all_statements};
use scantling_syntax::TextRange;
use scantling_syntax::ast::Statement;

use crate::source::SourceFile;
use crate::views::statements;

#[derive(Debug)]
pub struct Entry {
    /// Never blank.
    pub name: String,
    pub kind: &'static schema::Statement,
    /// The keyword, and the value as it is written.
    pub detail: String,
    pub head: TextRange,
    pub whole: TextRange,
    pub children: Vec<Entry>,
}

pub fn outline(file: &SourceFile) -> Vec<Entry> {
    entries(file.text(), file.statements(), None, &all_statements())
}

fn entries(
    text: &str,
    block: &[Statement],
    owner: Option<&schema::Statement>,
    kinds: &[&'static schema::Statement],
) -> Vec<Entry> {
    let entry = |statement: &Statement| {
        let kind = *kinds.iter().find(|kind| kind.keyword.eq_ignore_ascii_case(&statement.keyword.text))?;
        if statement.name.is_none() && owner.is_some_and(|owner| owner.property(kind.keyword).is_some()) {
            return None;
        }
        let name = statement.name.as_ref().map(|name| name.text.trim()).filter(|name| !name.is_empty());
        // Without either, it is a property that shares the keyword, or a line that is only begun.
        let is_whole = name.is_some() || statement.body.is_some() || kind.name == Naming::None;
        let value = statement.value.iter().flat_map(|value| text[value.range].split_whitespace());
        is_whole.then(|| Entry {
            name: name.unwrap_or(kind.keyword).to_owned(),
            kind,
            detail: [kind.keyword].into_iter().chain(value).collect::<Vec<_>>().join(" "),
            head: statements::head(statement),
            whole: statement.range,
            children: entries(text, statement.body.as_deref().unwrap_or_default(), Some(kind), kinds),
        })
    };
    block.iter().filter_map(entry).collect()
}
