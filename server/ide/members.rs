//! The names within sections: panels, strakes, bulkheads and the like. `based_on` links them by name alone.
//!
//! They are taken from the text, since the model keeps nothing that was overridden or removed.

use std::collections::HashMap;

use scantling_hull::schema::{self, Naming, Type};
use scantling_hull::span::{FileId, Location};
use scantling_syntax::ast::{Expr, ExprKind, Statement};

use super::names::Link;
use crate::analysis::Analysis;
use crate::views::statements;

/// Files that each include the next in two blocks would otherwise double at every step.
const MOST_STATEMENTS: usize = 200_000;

/// The keyword and name of each block from a section down.
type Path<'a> = Vec<(&'static str, &'a str)>;

/// A statement in a section, or the section itself.
struct Entry<'a> {
    section: usize,
    /// Ends with the statement itself.
    path: Path<'a>,
    kind: &'static schema::Statement,
    statement: &'a Statement,
    file: FileId,
}

#[derive(Default)]
pub(super) struct Members<'a> {
    /// Each one's name, and that of the section that it is based on.
    sections: Vec<(&'a str, Option<&'a str>)>,
    entries: Vec<Entry<'a>>,
    includes: HashMap<(FileId, u32), FileId>,
    /// The files being read, outermost first.
    open: Vec<FileId>,
    count: usize,
}

fn name_in(value: &Expr) -> Option<&str> {
    if let ExprKind::Name(name) | ExprKind::Text(name) = &value.kind { Some(name) } else { None }
}

impl<'a> Entry<'a> {
    fn name(&self) -> &'a str {
        self.path.last().map_or("", |step| step.1)
    }

    fn around(&self) -> &[(&'static str, &'a str)] {
        &self.path[..self.path.len().saturating_sub(1)]
    }

    fn head(&self) -> Location {
        Location { file: self.file, range: statements::head(self.statement) }
    }

    fn defines(&self) -> bool {
        !self.name().is_empty() && self.kind.name != Naming::Inherited
    }
}

impl<'a> Members<'a> {
    pub fn of(analysis: &'a Analysis) -> Members<'a> {
        let includes = analysis.description.names.includes.iter();
        let includes = includes.map(|&(span, file)| ((span.file, analysis.locate(span).range.start().into()), file));
        let mut members = Members { includes: includes.collect(), open: vec![FileId(0)], ..Members::default() };
        members.add(analysis, analysis.file(FileId(0)).statements(), &schema::FILE, &[]);
        members
    }

    fn add(
        &mut self,
        analysis: &'a Analysis,
        block: &'a [Statement],
        owner: &schema::Statement,
        path: &[(&'static str, &'a str)],
    ) {
        let Some(&file) = self.open.last() else { return };
        for statement in block {
            self.count += 1;
            let Some(kind) = owner.child(&statement.keyword.text).filter(|_| self.count < MOST_STATEMENTS) else {
                continue;
            };
            let name = statement.name.as_ref().map_or("", |name| &name.text);
            let path = if kind == &schema::INCLUDE {
                let included = self.includes.get(&(file, statements::head(statement).start().into())).copied();
                if let Some(included) = included.filter(|included| !self.open.contains(included)) {
                    self.open.push(included);
                    self.add(analysis, analysis.file(included).statements(), owner, path);
                    self.open.pop();
                }
                continue;
            } else if kind == &schema::SECTION {
                self.sections
                    .push((name, statements::property(statement, "based_on").and_then(|base| name_in(base.1))));
                Vec::new()
            } else if owner == &schema::FILE || kind == &schema::LET || kind == &schema::ALLOW {
                continue;
            } else {
                [path, &[(kind.keyword, name)]].concat()
            };
            self.entries.push(Entry { section: self.sections.len() - 1, path: path.clone(), kind, statement, file });
            self.add(analysis, statement.body.as_deref().unwrap_or_default(), kind, &path);
        }
    }

    /// The section, then the one that it is based on, and so on.
    fn lineage(&self, section: usize) -> impl Iterator<Item = usize> {
        let base = |&section: &usize| self.sections.iter().position(|other| Some(other.0) == self.sections[section].1);
        std::iter::successors(Some(section), base).take(self.sections.len())
    }

    /// Each name with where it is first given, in the furthest section that it is inherited from.
    pub fn links(&self) -> Vec<Link<'a>> {
        let mut defined: HashMap<_, Vec<&Entry>> = HashMap::new();
        for entry in self.entries.iter().filter(|entry| entry.defines()) {
            defined.entry((entry.section, entry.around(), entry.name())).or_default().push(entry);
        }
        let lineages: Vec<Vec<usize>> =
            (0..self.sections.len()).map(|section| self.lineage(section).collect()).collect();
        let mut links = Vec::new();
        for entry in &self.entries {
            let namesakes = |around, name| {
                let in_section =
                    lineages[entry.section].iter().rev().map(|&section| defined.get(&(section, around, name)));
                in_section.flatten().flatten().copied().collect::<Vec<&Entry>>()
            };
            let mut link = |to: &Entry<'a>, location| {
                links.push(Link { name: to.name(), kind: None, definition: to.head(), location });
            };
            // A `remove` takes all of its name, whatever they are. The name of a `space` is its compartment's.
            let own = namesakes(entry.around(), entry.name()).into_iter();
            match entry.kind.name {
                Naming::Inherited => own.for_each(|to| link(to, entry.head())),
                Naming::Compartment => {}
                _ => own.filter(|to| to.kind == entry.kind).take(1).for_each(|to| link(to, entry.head())),
            }
            for (property, value) in statements::properties(entry.statement) {
                let is_member = entry
                    .kind
                    .property(&property.text)
                    .is_some_and(|own| matches!(own.ty, Type::PanelName | Type::MemberName));
                let members = name_in(value).filter(|_| is_member).map(|name| namesakes(&[], name)).unwrap_or_default();
                if let Some(member) =
                    members.into_iter().find(|to| to.kind.name == Naming::Defines && to.kind != &schema::LET)
                {
                    link(member, Location { file: entry.file, range: value.range });
                }
            }
        }
        links
    }

    /// What is called `name` beside a statement that `is_renamed`, in a section that it overrides or is overridden by.
    pub fn rival(&self, is_renamed: impl Fn(Location) -> bool, name: &str) -> Option<Location> {
        let renamed: Vec<&Entry> = self.entries.iter().filter(|entry| is_renamed(entry.head())).collect();
        let descends = |a: &Entry, b: &Entry| self.lineage(a.section).any(|section| section == b.section);
        let clashes = |other: &&Entry| {
            let is_beside =
                |own: &&Entry| own.around() == other.around() && (descends(own, other) || descends(other, own));
            other.name() == name && renamed.iter().any(is_beside)
        };
        self.entries.iter().find(clashes).map(Entry::head)
    }

    /// The statements that start where `block` does: one for each section that includes it.
    fn blocks_at(&self, block: Location) -> impl Iterator<Item = &Entry<'a>> {
        let is_it =
            move |entry: &&Entry| entry.file == block.file && entry.statement.range.start() == block.range.start();
        self.entries.iter().filter(is_it)
    }

    /// What a `remove` in this block can name. Until its section has a `based_on`, any other may become its base.
    pub fn removable(&self, block: Location) -> Vec<&'a str> {
        let is_inherited = |entry: &&Entry| {
            self.blocks_at(block).any(|block| {
                let is_base = self.lineage(block.section).any(|section| section == entry.section);
                entry.around() == block.path
                    && entry.section != block.section
                    && (is_base || self.sections[block.section].1.is_none())
            })
        };
        self.entries.iter().filter(|entry| entry.defines()).filter(is_inherited).map(Entry::name).collect()
    }

    /// Of the section that holds this block.
    pub fn panels(&self, block: Location) -> Vec<&'a str> {
        let sections: Vec<usize> = self.blocks_at(block).flat_map(|block| self.lineage(block.section)).collect();
        let own = self.entries.iter().filter(|entry| entry.kind == &schema::PANEL && sections.contains(&entry.section));
        own.filter(|entry| entry.defines()).map(Entry::name).collect()
    }
}
