//! The cures that a diagnostic carries with it.

use scantling_hull::problem::{Code, Remedy};
use scantling_hull::schema::{self, Property, Type, Words};
use scantling_hull::span::Location;
use scantling_syntax::TextRange;
use scantling_syntax::ast::Statement;

use super::text::Text;
use super::{Action, Edit};
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding};
use crate::views::statements;

pub fn of(analysis: &Analysis, diagnostic: &Diagnostic) -> Vec<Action> {
    let remedy = match &diagnostic.finding {
        Finding::Syntax(text) => return text.iter().map(|text| replace(analysis, diagnostic.location, text)).collect(),
        _ if diagnostic.code == Code::UnusedAllow.word() => {
            return remove_allow(analysis, diagnostic.location).into_iter().collect();
        }
        Finding::Problem(remedy) | Finding::Check { remedy, .. } => remedy,
        Finding::Row(_) => &None,
    };
    match remedy {
        Some(Remedy::Replace { span, text }) => vec![replace(analysis, analysis.locate(*span), text)],
        Some(Remedy::AddProperty { statement, property }) => {
            add_property(analysis, analysis.locate(*statement), property)
        }
        None => Vec::new(),
    }
}

fn replace(analysis: &Analysis, location: Location, text: &str) -> Action {
    let title = match (Text::of(analysis, location.file).at(location.range).trim(), text.trim()) {
        ("", "") if text.contains(['\r', '\n']) => "Start a new line".to_owned(),
        ("", "") => "Mend the spacing".to_owned(),
        ("", new) => format!("Insert `{new}`"),
        (old, "") => format!("Remove `{old}`"),
        (_, new) => format!("Change to `{new}`"),
    };
    Action::quick_fix(title, vec![Edit { location, text: text.to_owned() }]).preferred_if(true)
}

/// A guessed value could pass unnoticed, so the value is the user's: chosen from a list, or left as an error to fill in.
fn add_property(analysis: &Analysis, location: Location, property: &Property) -> Vec<Action> {
    let Some(statement) = statements::at(analysis, location) else { return Vec::new() };
    let (text, name) = (Text::of(analysis, location.file), property.name);
    let add = |value: &str| {
        let (written, edit) = if usually_has_a_block(statement) {
            let line = format!("{name} = {value}");
            (line.clone(), text.add_to_block(statement, &[line]))
        } else {
            let end = TextRange::empty(statements::header(statement).end());
            (format!("{name} {value}"), Edit::new(text.id, end, format!(", {name} {value}")))
        };
        let title = if value.is_empty() { format!("Add `{name}`, to fill in") } else { format!("Add `{written}`") };
        Action::quick_fix(title, vec![edit])
    };
    match property.ty {
        Type::Choice(choices) => choices.iter().map(|choice| add(choice.word)).collect(),
        Type::Flag => vec![add("true"), add("false")],
        _ => vec![add("")],
    }
}

fn usually_has_a_block(statement: &Statement) -> bool {
    let is_its_kind = |kind: &schema::Statement| kind.keyword.eq_ignore_ascii_case(&statement.keyword.text);
    schema::all_statements().into_iter().any(|kind| kind.block && is_its_kind(kind))
}

/// A block that was opened only to hold the `allow` goes with it.
fn remove_allow(analysis: &Analysis, location: Location) -> Option<Action> {
    let text = Text::of(analysis, location.file);
    let mut nest = statements::around(analysis.file(location.file), location.range.start());
    let allow = nest.pop()?;
    let emptied = nest.pop().filter(|owner| !usually_has_a_block(owner)).and_then(|owner| {
        let block = TextRange::new(statements::header(owner).end(), owner.range.end());
        let inside = text.at(block).trim().strip_prefix('{')?.strip_suffix('}')?;
        (inside.trim() == text.at(allow.range)).then(|| Edit::new(text.id, block, ""))
    });
    let edit = emptied.unwrap_or_else(|| text.remove(allow));
    Some(Action::quick_fix("Remove this `allow`".into(), vec![edit]).preferred_if(true))
}
