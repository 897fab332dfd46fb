//! The words that start a line or follow a comma.

use scantling_hull::schema::{self, Fallback, Property};
use scantling_syntax::SyntaxToken;

use super::{Completion, CompletionKind, Context, snippets};
use crate::views::statements;

/// The properties that the block still lacks, the required ones first, and then its statements.
pub fn line_starts(context: &Context) -> Vec<Completion> {
    let Context { cursor, block, .. } = context;
    let file = context.analysis.file(context.file);
    let owner = cursor.owner.and_then(|owner| statements::around(file, owner.start()).pop());
    let is_given = |name| {
        let given = owner.and_then(|owner| statements::property(owner, name));
        given.is_some_and(|(keyword, _)| keyword.range != cursor.range())
    };
    let mut lacking: Vec<&Property> = block.properties.iter().filter(|property| !is_given(property.name)).collect();
    lacking.sort_by_key(|property| !matches!(property.default, Fallback::Required | Fallback::RequiredByRules));

    let equals = if cursor.is_mid_line { "" } else { " = " };
    let mut items: Vec<_> = lacking.into_iter().map(|lacking| property(lacking).followed_by(equals)).collect();
    for statement in block.statements() {
        let help = format!("{}\n\n```ship\n{}\n```", statement.help, statement.example);
        items.push(Completion::new(CompletionKind::Keyword, statement.keyword).help(help));
        if !cursor.is_mid_line {
            items.extend(snippets::of(statement));
        }
    }
    items
}

/// `given` are the clauses before the cursor.
pub fn clauses(holder: &schema::Statement, keyword: &SyntaxToken, given: &[&[SyntaxToken]]) -> Vec<Completion> {
    let words = || given.iter().filter_map(|clause| clause.first()).chain([keyword]);
    let is_lacking = |property: &&Property| words().all(|word| !word.text().eq_ignore_ascii_case(property.name));
    holder.properties.iter().filter(is_lacking).map(property).collect()
}

fn property(property: &Property) -> Completion {
    let help = format!(
        "{}\n\nValue: {}.\n\nIf left out: {}.",
        property.help,
        property.ty.describe(),
        property.describe_default()
    );
    let detail = property.ty.unit().map(|unit| unit.symbol.to_owned());
    Completion { detail, ..Completion::new(CompletionKind::Property, property.name).help(help) }
}
