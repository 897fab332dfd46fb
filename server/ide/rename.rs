//! Changes a name everywhere, unless that would change what the ship means.

use std::cmp::Reverse;
use std::sync::Arc;

use scantling_hull::model::Material;
use scantling_hull::read::{Symbol, SymbolKind};
use scantling_hull::span::FileId;
use scantling_hull::units;
use scantling_syntax::{SyntaxKind, TextRange, TextSize, Tree, quote_name};

use super::names::{Occurrence, mention_at, mentions, occurrences_across};
use super::nesting;
use crate::analysis::Analysis;
use crate::source::SourceFile;

const NO_NAME_HERE: &str = "only the name of a `let`, `material`, `compartment` or `section` can be renamed";

/// The name at `offset`, and where it stands.
pub fn prepare_rename(analysis: &Analysis, file: FileId, offset: TextSize) -> Option<(TextRange, &str)> {
    mention_at(analysis, file, offset).map(|mention| (mention.location.range, mention.symbol.name.as_str()))
}

/// Each occurrence with its new text. `others` are the ships that share files with this one. The error is for
/// the user.
pub fn rename<'a>(
    analysis: &'a Analysis,
    others: &[&'a Analysis],
    file: FileId,
    offset: TextSize,
    new_name: &str,
) -> Result<Vec<(Occurrence<'a>, String)>, String> {
    let symbol = mention_at(analysis, file, offset).ok_or(NO_NAME_HERE)?.symbol;
    let name = new_name.trim().trim_matches('"');
    if name == symbol.name {
        return Ok(Vec::new());
    }
    check_spelling(symbol.kind, name)?;
    let written = |place: &Occurrence| match symbol.kind {
        SymbolKind::Section if !place.is_definition => written_as_value(name),
        _ => quote_name(name),
    };
    let places = occurrences_across(analysis, others, file, offset);
    let edits: Vec<_> = places.into_iter().map(|place| (place, written(&place))).collect();
    for ship in [analysis].iter().chain(others) {
        check_clashes(ship, symbol.kind, &edits, name)?;
        check_meaning(ship, &edits, name)?;
    }
    Ok(edits)
}

/// After `=`, a name such as `1P` needs quotes that it does not need after a keyword.
pub(super) fn written_as_value(name: &str) -> String {
    if is_plain_word(name) { name.to_owned() } else { format!("\"{name}\"") }
}

fn is_plain_word(name: &str) -> bool {
    Tree::parse(name).root().first_token().is_some_and(|first| first.kind() == SyntaxKind::Word && first.text() == name)
}

fn check_spelling(kind: SymbolKind, name: &str) -> Result<(), String> {
    let stands_in_values = matches!(kind, SymbolKind::Let | SymbolKind::Material);
    let is_reserved = ["y", "z", "frame", "true", "false"].iter().any(|word| word.eq_ignore_ascii_case(name));
    Err(match () {
        () if name.is_empty() => "the name cannot be empty".into(),
        () if name.contains(|c: char| c == '"' || c.is_control()) => {
            "a name cannot hold a quote or a line break".into()
        }
        () if !stands_in_values => return Ok(()),
        () if !is_plain_word(name) => {
            format!("`{name}` must be one word of letters, digits and `_`, starting with a letter")
        }
        () if is_reserved => format!("`{name}` has a meaning of its own in a value"),
        () if Material::built_in(name).is_some() => format!("`{name}` is a steel grade"),
        () if kind == SymbolKind::Material && units::find(name).is_some() => format!("`{name}` is a unit"),
        () => return Ok(()),
    })
}

fn check_clashes(ship: &Analysis, kind: SymbolKind, edits: &[(Occurrence, String)], name: &str) -> Result<(), String> {
    let is_renamed = |symbol: &&Symbol| {
        let head = ship.locate(symbol.head);
        edits.iter().any(|(place, _)| place.range == head.range && place.file.path == ship.file(head.file).path)
    };
    let symbols = || ship.description.names.symbols.iter();
    let in_values = |kind| matches!(kind, SymbolKind::Let | SymbolKind::Material);
    let rivals = symbols()
        .filter(|other| other.name == name && (other.kind == kind || in_values(other.kind) && in_values(kind)));
    for rival in rivals {
        let sees = |a: &Symbol, b: &Symbol| nesting::is_visible(ship, a, ship.locate(b.head));
        if symbols().filter(is_renamed).any(|own| sees(own, rival) || sees(rival, own)) {
            let head = ship.locate(rival.head);
            let file = ship.file(head.file);
            let file_name = file.path.file_name().unwrap_or_default().display();
            return Err(format!(
                "`{name}` is already defined, in line {} of {file_name}",
                file.line_of(head.range.start()) + 1
            ));
        }
    }
    Ok(())
}

/// Reads the ship again with the new name, which catches whatever the simpler tests do not foresee.
fn check_meaning(ship: &Analysis, edits: &[(Occurrence, String)], name: &str) -> Result<(), String> {
    let renamed_file = |(id, file): (FileId, &Arc<SourceFile>)| {
        let mut own: Vec<_> = edits.iter().filter(|(place, _)| place.file.path == file.path).collect();
        own.sort_by_key(|(place, _)| Reverse(place.range.start()));
        let mut text = file.text().to_owned();
        own.iter().for_each(|(place, new)| text.replace_range(std::ops::Range::<usize>::from(place.range), new));
        (!own.is_empty()).then(|| (id, Arc::new(SourceFile::new(&file.path, Tree::parse(&text)))))
    };
    let changed: Vec<_> = (0..).map(FileId).zip(&ship.files).filter_map(renamed_file).collect();
    let after = ship.with_files(&changed);
    let mistakes = |ship: &Analysis| {
        ship.description.problems.len() + ship.files.iter().map(|file| file.tree.errors().len()).sum::<usize>()
    };
    if mistakes(&after) > mistakes(ship) || mentions(&after).len() < mentions(ship).len() {
        return Err(format!("with the name `{name}`, some lines would no longer mean what they do now"));
    }
    Ok(())
}
