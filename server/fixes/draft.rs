//! An edit tried out: the ship as it would be, and how that differs from the ship as it is.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use scantling_hull::model::Section;
use scantling_hull::problem::Severity;
use scantling_hull::span::{FileId, Location};
use scantling_rules::sizing::own_web;
use scantling_rules::{Check, Member, Pace, Rule};
use scantling_syntax::{TextRange, TextSize, Tree};

use super::line::{Line, uses};
use super::text::Text;
use super::{Action, Edit, Request};
use crate::analysis::{Analysis, Placed};
use crate::diagnostics::Finding;
use crate::source::SourceFile;

/// t/m that counts as no change.
const NO_STEEL: f64 = 1e-6;

pub struct Draft<'a> {
    request: Request<'a>,
    edits: Vec<Edit>,
    pub analysis: Analysis,
}

/// Tells the checks of a statement apart from others' across an edit, which can renumber members.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Subject {
    rule: &'static str,
    /// Of the statement's name, in the edited text.
    place: (FileId, TextSize),
    /// For what has no statement of its own, as the deck and keel of a section.
    member: Option<Member>,
}

impl<'a> Draft<'a> {
    /// `None` when the edits make a mistake in the text or the geometry, or lose an item, or the request is cancelled.
    pub fn new(request: Request<'a>, mut edits: Vec<Edit>) -> Option<Draft<'a>> {
        if edits.is_empty() || (request.cancelled)() {
            return None;
        }
        let base = request.analysis;
        edits.sort_by_key(|edit| (edit.location.file, edit.location.range.start()));
        let analysis = applied(base, &edits);
        if request
            .diagnostics
            .iter()
            .any(|(_, found)| matches!(found.finding, Finding::Check { rule, .. } if rule.pace == Pace::Slow))
        {
            analysis.complete();
        }
        (mistakes(&analysis) <= mistakes(base)
            && uses(base).collect::<HashSet<_>>().is_subset(&uses(&analysis).collect()))
        .then_some(Draft { request, edits, analysis })
    }

    /// For editing the edited text further.
    pub fn as_request(&self) -> Request<'_> {
        Request { analysis: &self.analysis, diagnostics: &[], cancelled: self.request.cancelled }
    }

    /// This draft's one edit and a later draft's edits inside its text, as one edit of the original.
    pub fn followed_by(&self, later: &Draft) -> Option<Draft<'a>> {
        let [Edit { location, text }] = &self.edits[..] else { return None };
        let mut text = text.clone();
        for edit in later.edits.iter().rev() {
            let within = TextRange::up_to(TextSize::of(&text));
            let range = edit.location.range.checked_sub(location.range.start());
            let range = range.filter(|&range| edit.location.file == location.file && within.contains_range(range))?;
            text.replace_range(std::ops::Range::<usize>::from(range), &edit.text);
        }
        Draft::new(self.request, vec![Edit { location: *location, text }])
    }

    /// Where the text at an offset of the original now stands.
    pub fn moved(&self, file: FileId, offset: TextSize) -> TextSize {
        let before = self.edits.iter().filter(|edit| edit.location.file == file && edit.location.range.end() <= offset);
        before.fold(offset, |moved, edit| moved + TextSize::of(&edit.text) - edit.location.range.len())
    }

    fn original_subject(&self, section: Option<usize>, member: Member, rule: &Rule) -> Option<Subject> {
        let subject = subject(self.request.analysis, section, member, rule)?;
        let (file, offset) = subject.place;
        Some(Subject { place: (file, self.moved(file, offset)), ..subject })
    }

    /// The checks that are `bad` now, beyond those of the same statement that were.
    pub fn newly(&self, bad: impl Fn(&Check) -> bool) -> Vec<Placed<'_>> {
        let (base, now) = (self.request.analysis, self.analysis.checks().filter(|placed| bad(placed.check)));
        if now.clone().any(|placed| placed.check.rule.pace == Pace::Slow) {
            base.complete();
        }
        let mut known: HashMap<_, isize> = HashMap::new();
        for Placed { section, check } in base.checks().filter(|placed| bad(placed.check)) {
            *known.entry((section, self.original_subject(section, check.member, check.rule))).or_default() += 1;
        }
        let is_new = |&Placed { section, check }: &Placed| {
            let left = known.entry((section, subject(&self.analysis, section, check.member, check.rule))).or_default();
            *left -= 1;
            *left < 0
        };
        now.filter(is_new).collect()
    }

    pub fn adds_errors(&self) -> bool {
        !self.newly(is_error).is_empty()
    }

    /// Whether an item that the edit resized, on purpose or through a `let`, has a failure that it did not have.
    pub fn harms_what_it_resizes(&self) -> bool {
        let is_resized = |placed: &Placed| {
            let (old, new) = (self.request.analysis.section(placed.section)?, self.analysis.section(placed.section)?);
            let item = placed.check.member.item(new).filter(|&item| old.items().any(|known| known == item))?;
            let (old, new) = (old.scantling(item), new.scantling(item));
            Some(old.size != new.size || old.material != new.material)
        };
        self.newly(is_error).iter().any(|placed| is_resized(placed) == Some(true))
    }

    /// Whether no line that the edits wrote has a failure that a size could cure.
    pub fn passes_where_edited(&self) -> bool {
        let written = |Edit { location, text }: &Edit| {
            let end = self.moved(location.file, location.range.end());
            Location { range: TextRange::new(end - TextSize::of(text), end), ..*location }
        };
        let mut lines = self.edits.iter().flat_map(|edit| Line::all_in(&self.analysis, written(edit)));
        lines.all(|line| !line.fails(&self.analysis))
    }

    /// t/m added to each section that changes, the greatest change first.
    fn steel(&self) -> Vec<f64> {
        let sections = self.request.analysis.section_models().into_iter().zip(self.analysis.section_models());
        let added = sections.map(|(old, new)| new.steel_per_metre() - old.steel_per_metre());
        let mut added: Vec<f64> = added.filter(|added| added.abs() > NO_STEEL).collect();
        added.sort_by_key(|added| Reverse(added.abs().to_bits()));
        added
    }

    /// Whether every section has as much steel of each grade as it had.
    pub fn keeps_the_steel(&self) -> bool {
        let is_same = |(old, new): (&Section, &Section)| {
            let mut added: HashMap<&str, f64> = HashMap::new();
            for (section, sign) in [(old, -1.0), (new, 1.0)] {
                for item in section.items() {
                    *added.entry(&section.scantling(item).material.name).or_default() +=
                        sign * section.item_steel(item);
                }
            }
            added.values().all(|added| added.abs() < NO_STEEL)
        };
        self.request.analysis.section_models().into_iter().zip(self.analysis.section_models()).all(is_same)
    }

    /// The model weighs a corrugation by the thickness of its flange.
    fn changes_a_web(&self) -> bool {
        let web = |analysis: &Analysis, (section, item)| Some(own_web(analysis.section(Some(section))?, item)?.0);
        uses(self.request.analysis).any(|found| web(self.request.analysis, found) != web(&self.analysis, found))
    }

    /// Titled with the change in weight, and with what else would then fail.
    pub fn weighed(self, title: &str) -> Action {
        let failing = self.newly(is_error);
        let name = |placed: &Placed| {
            Some(placed.check.member.describe(self.analysis.ship()?, self.analysis.section(placed.section)))
        };
        let mut names: Vec<String> = failing.iter().filter_map(name).collect();
        names.dedup();
        let consequence = match &names[..] {
            [] => String::new(),
            [only] => format!("; {only} then has a new failure"),
            [first, others @ ..] => format!("; {first} and {} more then have new failures", others.len()),
        };
        let scope = if self.changes_a_web() { ", not counting the web's change" } else { "" };
        let title = format!("{title} ({}{scope}){consequence}", weight(&self.steel()));
        self.titled(title)
    }

    pub fn titled(self, title: String) -> Action {
        let remaining = self.analysis.checks().filter(|placed| placed.check.severity().is_some());
        let remaining: Vec<_> = remaining
            .map(|Placed { section, check }| subject(&self.analysis, section, check.member, check.rule))
            .collect();
        let cured = self.request.diagnostics.iter().filter(|(_, diagnostic)| match diagnostic.finding {
            Finding::Check { section, member, rule, .. } => {
                !remaining.contains(&self.original_subject(section, member, rule))
            }
            _ => false,
        });
        Action { diagnostics: cured.map(|&(index, _)| index).collect(), ..Action::quick_fix(title, self.edits) }
    }
}

/// The ship with these edits, which do not overlap, and with its quick checks made.
pub fn applied(base: &Analysis, edits: &[Edit]) -> Analysis {
    let mut by_file: BTreeMap<FileId, Vec<Edit>> = BTreeMap::new();
    edits.iter().for_each(|edit| by_file.entry(edit.location.file).or_default().push(edit.clone()));
    let file = |(id, edits): (FileId, Vec<Edit>)| {
        let old = base.file(id);
        let tree = match &edits[..] {
            [only] => old.tree.edited(only.location.range, &only.text),
            _ => Tree::parse(&Text::of(base, id).copy(TextRange::up_to(TextSize::of(old.text())), edits)),
        };
        (id, Arc::new(SourceFile::new(old.path.clone(), tree)))
    };
    base.with_files(&by_file.into_iter().map(file).collect::<Vec<_>>())
}

fn is_error(check: &Check) -> bool {
    check.severity() == Some(Severity::Error)
}

/// As in "+0.16 t/m", from what each section gains, the greatest first.
pub fn weight(added: &[f64]) -> String {
    let show = |added: f64| format!("{added:+.*} t/m", if added != 0.0 && added.abs() < 0.005 { 3 } else { 2 });
    let greatest = show(added.first().copied().unwrap_or(0.0));
    if added.iter().all(|&added| show(added) == greatest) { greatest } else { format!("up to {greatest}") }
}

fn subject(analysis: &Analysis, section: Option<usize>, member: Member, rule: &Rule) -> Option<Subject> {
    let section = analysis.section(section);
    let head = analysis.locate(member.origin(analysis.ship()?, section).head);
    let has_item = section.is_some_and(|section| member.item(section).is_some());
    Some(Subject { rule: rule.id, place: (head.file, head.range.start()), member: (!has_item).then_some(member) })
}

pub fn mistakes(analysis: &Analysis) -> usize {
    let of_syntax: usize = analysis.files.iter().map(|file| file.tree.errors().len()).sum();
    let of_sections: usize = analysis.sections.iter().map(|section| section.problems.len()).sum();
    of_syntax + analysis.description.problems.len() + of_sections
}
