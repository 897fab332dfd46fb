//! From statements to the model: includes, then names and units, then the schema, then geometry.
//!
//! A mistake costs one problem. What depends on it is marked as doubtful, so that it is neither passed nor blamed.

mod capacity;
mod convert;
mod evaluate;
mod expand;
mod fatigue;
mod fe;
mod hold;
mod inherit;
mod kept;
mod limits;
mod names;
mod quantity;
mod record;
mod section;
mod ship;
mod size_source;
mod stiffeners;
mod strakes;
mod transverse;
mod validate;

use std::sync::Arc;

use scantling_syntax::Tree;
use scantling_syntax::ast::TopLevel;

use crate::model::{Extent, Limits, Section, Ship};
use crate::problem::{Code, Problem};
use crate::span::{FileId, Location, Span};
use crate::{schema, units};
use kept::Kept;
pub use names::{Names, Reference, Symbol, SymbolKind};
use record::Record;

/// Supplies the text of a ship's files.
pub trait Sources {
    fn statements(&mut self, file: FileId) -> Arc<[TopLevel]>;

    /// The file that `path` names in an `include` of `from`, or why it cannot be read.
    fn resolve(&mut self, from: FileId, path: &str) -> Result<FileId, String>;
}

/// A file and all that it includes, read.
#[derive(Debug)]
pub struct Description {
    /// `None` when there is no `ship` statement.
    pub ship: Option<Arc<Ship>>,
    pub sections: Vec<SectionPlan>,
    pub limits: Limits,
    pub problems: Vec<Problem>,
    pub names: Names,
    files: expand::Files,
    /// An include could not be read.
    lacks_a_file: bool,
}

/// A section with its values worked out but its geometry not yet built. Equal plans of equal ships give equal sections.
#[derive(Clone, Debug)]
pub struct SectionPlan {
    record: Arc<Record>,
    /// All of it could be read.
    is_sound: bool,
}

impl PartialEq for SectionPlan {
    fn eq(&self, other: &SectionPlan) -> bool {
        Arc::ptr_eq(&self.record, &other.record) || self.record == other.record
    }
}

impl SectionPlan {
    fn new(record: Record) -> SectionPlan {
        SectionPlan { is_sound: record.is_wholly_sound(), record: Arc::new(record) }
    }

    /// The stretch of the ship that it stands for.
    pub fn extent(&self) -> Extent {
        let x = self.record.number("x").unwrap_or(0.0);
        self.record.extent("extent").unwrap_or(Extent { aft: x, forward: x })
    }

    /// The heads of the statements that sizing must leave alone.
    pub fn locked(&self) -> Vec<Span> {
        let mut heads = Vec::new();
        limits::locked(&self.record, false, &mut heads);
        heads
    }

    pub fn build(&self, ship: &Ship) -> (Section, Vec<Problem>) {
        let mut problems = Vec::new();
        (section::build(&self.record, ship, None, &mut problems), problems)
    }

    /// As [`SectionPlan::build`]. `earlier` is a plan of the same ship, and the section that it gave with no problem. If only
    /// sizes have changed since, the new section shares its layout.
    pub fn build_after(&self, ship: &Ship, earlier: (&SectionPlan, &Section)) -> (Section, Vec<Problem>) {
        let (mut problems, layout) =
            (Vec::new(), earlier.1.layout.as_ref().filter(|_| self.record.is_arranged_as(&earlier.0.record)));
        (section::build(&self.record, ship, layout, &mut problems), problems)
    }
}

impl Description {
    pub fn locate(&self, span: Span) -> Location {
        let top = self.files.statements.get(&span.file).and_then(|statements| statements.get(span.statement as usize));
        Location { file: span.file, range: top.and_then(|top| span.range.checked_add(top.start)).unwrap_or_default() }
    }

    pub fn files(&self) -> impl Iterator<Item = FileId> {
        self.files.statements.keys().copied()
    }
}

/// Syntax errors are not among the problems: they are the tree's.
pub fn read(sources: &mut dyn Sources, root: FileId) -> Description {
    read_after(sources, root, None)
}

/// As [`read`], but sooner if `earlier` is of the same ship before an edit within its sections.
pub fn read_after(sources: &mut dyn Sources, root: FileId, earlier: Option<&Description>) -> Description {
    let files = expand::Files::load(sources, root);
    let kept = earlier.map(|earlier| Kept::of(earlier, &files)).unwrap_or_default();
    let kept_plan = |record: &Record| kept.plan(record.origin.whole.anchor());
    let mut reader = evaluate::Reader::default();
    let top = files.expand(root, &kept, &mut reader);
    reader.evaluate_lets();
    let mut file = reader.file(&top);
    inherit::resolve(&mut file, &kept, &mut reader.problems);
    let plans: Vec<_> = file.all(&schema::SECTION).map(|section| kept_plan(section).cloned()).collect();
    file.children.retain(|child| kept_plan(child).is_none());
    let ship = ship::build(&mut file, &mut reader).map(Arc::new);
    let limits = limits::build(&file, &mut reader);
    let evaluate::Reader { mut problems, mut names, lacks_a_file, .. } = reader;
    if lacks_a_file {
        problems.retain(|problem| problem.code != Code::UnknownName);
    }
    earlier.inspect(|earlier| kept.carry_names(&earlier.names, &mut names));
    let mut fresh = file.children.into_iter().filter(|child| child.is(&schema::SECTION)).map(SectionPlan::new);
    let sections = plans.into_iter().filter_map(|plan| plan.or_else(|| fresh.next())).collect();
    Description { ship, sections, limits, problems, names, files, lacks_a_file }
}

/// Reads a ship that is all in one text.
pub fn read_text(text: &str) -> Description {
    struct Lone(Arc<[TopLevel]>);
    impl Sources for Lone {
        fn statements(&mut self, _: FileId) -> Arc<[TopLevel]> {
            self.0.clone()
        }

        fn resolve(&mut self, _: FileId, _: &str) -> Result<FileId, String> {
            Err("this text is not in a folder".into())
        }
    }
    read(&mut Lone(Tree::parse(text).top_level().clone()), FileId(0))
}

/// How the manual spells a unit or a built-in grade. `kn` and `kN` stay as written.
pub fn suffix_spelling(word: &str) -> Option<&'static str> {
    let grade = || crate::model::Material::built_in(word).map(|grade| &*grade.name);
    units::find(word).map(|unit| unit.symbol).or_else(grade)
}
