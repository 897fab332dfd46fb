//! A ship held in memory, to point at and to apply actions to.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use scantling::analysis::Analysis;
use scantling::diagnostics::{Diagnostic, diagnostics};
use scantling::fixes::{Action, ActionKind, actions};
use scantling::source::SourceFile;
use scantling::views::hover;
use scantling_hull::problem::Severity;
use scantling_hull::span::FileId;
use scantling_syntax::{TextRange, TextSize, Tree};

pub const TANKER: &str = include_str!("tanker.ship");
/// The profile of most of the tanker's rows.
pub const TEE: &str = "T 350x13+150x20 DH32";
const ROOT: &str = "tanker.ship";

pub struct Design {
    files: BTreeMap<String, String>,
    pub analysis: Analysis,
    pub diagnostics: Vec<Diagnostic>,
}

/// With the first of each old text replaced.
pub fn changed(text: &str, changes: &[(&str, &str)]) -> String {
    changes.iter().fold(text.replace("\r\n", "\n"), |text, (old, new)| {
        assert!(text.contains(old), "there is no `{old}` to replace");
        text.replacen(old, new, 1)
    })
}

pub fn tanker(changes: &[(&str, &str)]) -> Design {
    Design::of(&changed(TANKER, changes))
}

impl Design {
    pub fn of(text: &str) -> Design {
        Design::with_files(text, &[])
    }

    pub fn with_files(root: &str, others: &[(&str, &str)]) -> Design {
        Design::read(
            [(ROOT, root)].iter().chain(others).map(|&(name, text)| (name.into(), text.into())).collect(),
            None,
        )
    }

    fn read(files: BTreeMap<String, String>, previous: Option<&Analysis>) -> Design {
        let mut load = |path: &Path| {
            let text = files.get(path.to_str().unwrap()).ok_or("there is no such file")?;
            Ok(Arc::new(SourceFile::new(path, Tree::parse(text))))
        };
        let analysis = Analysis::new(load(Path::new(ROOT)).unwrap(), &mut load, previous);
        analysis.complete();
        Design { diagnostics: diagnostics(&analysis), analysis, files }
    }

    pub fn text(&self) -> &str {
        &self.files[ROOT]
    }

    pub fn changed(&self, old: &str, new: &str) -> Design {
        let (file, _) = self.find(old);
        let mut files = self.files.clone();
        let text = files.get_mut(self.analysis.file(file).path.to_str().unwrap()).unwrap();
        *text = text.replacen(old, new, 1);
        Design::read(files, Some(&self.analysis))
    }

    /// Where `needle` first starts, or where the `|` in it stands.
    pub fn find(&self, needle: &str) -> (FileId, TextSize) {
        let (plain, within) = (needle.replace('|', ""), needle.find('|').unwrap_or(0));
        let found = (0..).zip(&self.analysis.files).find_map(|(id, file)| Some((id, file.text().find(&plain)?)));
        let (id, start) = found.unwrap_or_else(|| panic!("there is no `{plain}`"));
        (FileId(id), TextSize::new((start + within) as u32))
    }

    pub fn hover(&self, needle: &str) -> String {
        let (file, offset) = self.find(needle);
        hover(&self.analysis, file, offset).map(|hover| hover.markdown).unwrap_or_default()
    }

    pub fn actions(&self, needle: &str, kinds: &[ActionKind]) -> Vec<Action> {
        let (file, offset) = self.find(needle);
        actions(&self.analysis, &self.diagnostics, file, TextRange::empty(offset), kinds, &|| false)
    }

    pub fn titles(&self, needle: &str) -> Vec<String> {
        self.actions(needle, &ActionKind::ALL).into_iter().map(|action| action.title).collect()
    }

    /// The first on the line whose title holds `title`.
    pub fn action(&self, needle: &str, title: &str) -> Action {
        let offered = self.actions(needle, &ActionKind::ALL);
        let found = offered.iter().find(|action| action.title.contains(title));
        found.unwrap_or_else(|| panic!("no `{title}` among {offered:#?}\n{:#?}", self.errors())).clone()
    }

    pub fn preferred(&self, needle: &str) -> Action {
        let mut offered = self.actions(needle, &[ActionKind::QuickFix]);
        offered.retain(|action| action.preferred);
        assert_eq!(offered.len(), 1, "{offered:#?}\n{:#?}", self.errors());
        offered.remove(0)
    }

    pub fn applied(&self, action: &Action) -> Design {
        let (mut files, mut edits) = (self.files.clone(), action.edits.clone());
        edits.sort_by_key(|edit| std::cmp::Reverse(edit.location.range.start()));
        for edit in edits {
            let text = files.get_mut(self.analysis.file(edit.location.file).path.to_str().unwrap()).unwrap();
            text.replace_range(std::ops::Range::<usize>::from(edit.location.range), &edit.text);
        }
        Design::read(files, Some(&self.analysis))
    }

    /// Applies an action that must leave no error and no warning.
    pub fn cured_by(&self, action: &Action) -> Design {
        let after = self.applied(action);
        assert_eq!(after.errors(), [""; 0], "after `{}`", action.title);
        after
    }

    /// Warnings too.
    pub fn errors(&self) -> Vec<String> {
        let errors = self.diagnostics.iter().filter(|found| found.severity != Severity::Info);
        errors.map(|found| format!("{}: {}", found.code, found.message)).collect()
    }

    pub fn has(&self, code: &str) -> bool {
        self.diagnostics.iter().any(|found| found.code == code && found.severity != Severity::Info)
    }

    /// The lines that `after` has in place of this one's, from the first that differs to the last.
    pub fn new_lines(&self, after: &Design) -> Vec<String> {
        let of_file = |(name, old): (&String, &String)| {
            let (old, new): (Vec<&str>, Vec<&str>) = (old.lines().collect(), after.files[name].lines().collect());
            let start = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
            let end =
                old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(old, new)| old == new).count();
            new[start..new.len() - end].iter().map(|&line| line.to_owned()).collect::<Vec<_>>()
        };
        self.files.iter().flat_map(of_file).collect()
    }

    /// t/m of the first section.
    pub fn steel(&self) -> f64 {
        self.analysis.sections[0].section().steel_per_metre()
    }
}

/// The first number in a title.
pub fn number_in(title: &str) -> f64 {
    title.split(' ').find_map(|word| word.parse().ok()).unwrap()
}

/// What stands between the title's `Use ` or `Reduce to ` and its weight.
pub fn size_in(title: &str) -> &str {
    title.split(" (").next().unwrap().trim_start_matches("Use ").trim_start_matches("Reduce to ")
}

#[track_caller]
pub fn assert_holds_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| match rest.split_once(part) {
        Some((_, after)) => after,
        None => panic!("`{part}` is missing or out of order in:\n{text}"),
    });
}

#[test]
fn the_tanker_passes() {
    assert_eq!(tanker(&[]).errors(), [""; 0]);
}
