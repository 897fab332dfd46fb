//! Puts new sizes into the text, and tells how the text then differs.

use scantling_hull::model::Size;
use scantling_hull::span::FileId;
use scantling_rules::sizing::Change;
use scantling_syntax::{TextRange, TextSize};

use super::Resized;
use super::diff::paired_lines;
use crate::analysis::Analysis;
use crate::fixes::Edit;
use crate::fixes::draft::applied;
use crate::fixes::line::{Use, uses};
use crate::fixes::resize::{Place, Resizing};

/// mm that a thickness may gain from being written in another unit.
const ROUNDING: f64 = 0.11;

/// The ship read back with these changes, and no others. `None` when the text cannot be made to say that.
pub fn written(analysis: &Analysis, changes: &[(usize, Change)]) -> Option<Analysis> {
    let first = applied(analysis, &Resizing(changes.to_vec()).edits(analysis, Place::Definition));
    // A size such as `t + 2` has followed a `let` that was changed, and is given its own number.
    let strays = strays(analysis, changes, &first)?;
    if strays.is_empty() {
        return Some(first);
    }
    let second = applied(&first, &Resizing(strays).edits(&first, Place::Here));
    self::strays(analysis, changes, &second)?.is_empty().then_some(second)
}

/// What is wanted of each item that `found` has otherwise.
fn strays(analysis: &Analysis, changes: &[(usize, Change)], found: &Analysis) -> Option<Vec<(usize, Change)>> {
    uses(analysis).eq(uses(found)).then_some(())?;
    let stray = |(section, item): Use| {
        let now = |analysis: &Analysis| Change::none(analysis.sections[section].section(), item);
        let wanted = changes.iter().find(|(index, change)| (*index, change.item) == (section, item));
        let (wanted, found) = (wanted.map_or_else(|| now(analysis), |(_, change)| change.clone()), now(found));
        let is_as_wanted = match (wanted.size, found.size) {
            (Size::Plate(wanted), Size::Plate(found)) => (-1e-3..ROUNDING).contains(&(found - wanted)),
            (wanted, found) => wanted.to_string() == found.to_string(),
        };
        (!is_as_wanted || wanted.material != found.material).then_some((section, wanted))
    };
    Some(uses(analysis).filter_map(stray).collect())
}

impl Resized {
    /// Each with its old and its new text.
    pub fn changed_files<'a>(&'a self, before: &'a Analysis) -> impl Iterator<Item = (FileId, &'a str, &'a str)> {
        let files = (0..).zip(before.files.iter().zip(&self.analysis.files));
        files.map(|(id, (old, new))| (FileId(id), old.text(), new.text())).filter(|(_, old, new)| old != new)
    }

    /// Against the text of `before`: for each line that differs, the part of it that does.
    pub fn edits(&self, before: &Analysis) -> Vec<Edit> {
        let mut edits = Vec::new();
        for (file, old, new) in self.changed_files(before) {
            let mut offset = TextSize::new(0);
            for (old, new) in paired_lines(old, new) {
                edits.extend((old != new).then(|| narrowed(file, offset, old, new)));
                offset += TextSize::of(old);
            }
        }
        edits
    }
}

fn narrowed(file: FileId, offset: TextSize, old: &str, new: &str) -> Edit {
    fn shared(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
        a.zip(b).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
    }
    let start = shared(old.chars(), new.chars());
    let end = shared(old[start..].chars().rev(), new[start..].chars().rev());
    let range = TextRange::at(offset + TextSize::of(&old[..start]), TextSize::of(&old[start..old.len() - end]));
    Edit::new(file, range, &new[start..new.len() - end])
}
