//! Changes a name everywhere, unless that would change what the ship means.

use std::cmp::Reverse;
use std::sync::Arc;

use scantling_hull::model::Material;
use scantling_hull::read::{Symbol, SymbolKind};
use scantling_hull::span::{FileId, Location};
use scantling_hull::units;
use scantling_syntax::{SyntaxKind, TextRange, TextSize, Tree, quote_name};

use super::members::Members;
use super::names::{Occurrence, link_at, links, occurrences_across};
use super::nesting;
use crate::analysis::Analysis;
use crate::source::SourceFile;
use crate::views::statements;

const NO_NAME_HERE: &str =
    "only a name that the ship's files give can be renamed, such as that of a `let`, a compartment or a panel";

/// The name at `offset`, and where it stands.
pub fn prepare_rename(analysis: &Analysis, file: FileId, offset: TextSize) -> Option<(TextRange, &str)> {
    link_at(analysis, file, offset).map(|link| (link.location.range, link.name))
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
    let link = link_at(analysis, file, offset).ok_or(NO_NAME_HERE)?;
    let name = new_name.trim().trim_matches('"');
    if name == link.name {
        return Ok(Vec::new());
    }
    check_spelling(link.kind, name)?;
    let written = |place: &Occurrence| {
        let statement = statements::around(place.file, place.range.start()).pop();
        let follows_keyword = statement.is_some_and(|statement| statements::head(statement) == place.range);
        if follows_keyword { quote_name(name) } else { written_as_value(name) }
    };
    let places = occurrences_across(analysis, others, file, offset);
    let edits: Vec<_> = places.into_iter().map(|place| (place, written(&place))).collect();
    for ship in [analysis].iter().chain(others) {
        check_clashes(ship, link.kind, &edits, name)?;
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

fn stands_in_values(kind: SymbolKind) -> bool {
    matches!(kind, SymbolKind::Let | SymbolKind::Material)
}

fn check_spelling(kind: Option<SymbolKind>, name: &str) -> Result<(), String> {
    let stands_in_values = kind.is_some_and(stands_in_values);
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
        () if kind == Some(SymbolKind::Material) && units::find(name).is_some() => format!("`{name}` is a unit"),
        () => return Ok(()),
    })
}

fn check_clashes(
    ship: &Analysis,
    kind: Option<SymbolKind>,
    edits: &[(Occurrence, String)],
    name: &str,
) -> Result<(), String> {
    let is_renamed = |head: Location| {
        edits.iter().any(|(place, _)| place.range == head.range && place.file.path == ship.file(head.file).path)
    };
    let symbols = || ship.description.names.symbols.iter();
    let sees = |a: &Symbol, b: &Symbol| nesting::is_visible(ship, a, ship.locate(b.head));
    let clashes = |rival: &&Symbol| {
        let mut renamed = symbols().filter(|own| is_renamed(ship.locate(own.head)));
        rival.name == name
            && kind.is_some_and(|kind| rival.kind == kind || stands_in_values(rival.kind) && stands_in_values(kind))
            && renamed.any(|own| sees(own, rival) || sees(rival, own))
    };
    let rival = symbols().find(clashes).map(|rival| ship.locate(rival.head));
    let Some(head) = rival.or_else(|| Members::of(ship).rival(is_renamed, name)) else { return Ok(()) };
    let file = ship.file(head.file);
    let file_name = file.path.file_name().unwrap_or_default().display();
    Err(format!("`{name}` is already defined, in line {} of {file_name}", file.line_of(head.range.start()) + 1))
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
        let of_sections: usize = ship.sections.iter().map(|section| section.problems.len()).sum();
        of_sections
            + ship.description.problems.len()
            + ship.files.iter().map(|file| file.tree.errors().len()).sum::<usize>()
    };
    if mistakes(&after) > mistakes(ship) || links(&after).len() < links(ship).len() {
        return Err(format!("with the name `{name}`, some lines would no longer mean what they do now"));
    }
    Ok(())
}
