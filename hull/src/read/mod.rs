//! From statements to the model: includes, then names and units, then the schema, then geometry.
//!
//! A mistake costs one problem. What depends on it is marked as doubtful, so that it is neither passed nor blamed.

mod convert;
mod evaluate;
mod expand;
mod fatigue;
mod fe;
mod hold;
mod inherit;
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

use std::collections::HashMap;
use std::sync::Arc;

use scantling_syntax::ast::Statement;
use scantling_syntax::{TextSize, Tree};

use crate::model::{Extent, Limits, Section, Ship};
use crate::problem::{Code, Problem};
use crate::span::{FileId, Location, Span};
use crate::{schema, units};
pub use names::{Names, Reference, Symbol, SymbolKind};
use record::Record;

/// Supplies the text of a ship's files.
pub trait Sources {
    fn statements(&mut self, file: FileId) -> Arc<[Statement]>;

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
    /// Where the top-level statements of each file start.
    starts: HashMap<FileId, Vec<TextSize>>,
}

/// A section with its values worked out but its geometry not yet built. Equal plans of equal ships give equal sections.
#[derive(Clone, Debug, PartialEq)]
pub struct SectionPlan(Record);

impl SectionPlan {
    /// The stretch of the ship that it stands for.
    pub fn extent(&self) -> Extent {
        let x = self.0.number("x").unwrap_or(0.0);
        self.0.extent("extent").unwrap_or(Extent { aft: x, forward: x })
    }

    /// The heads of the statements that sizing must leave alone.
    pub fn locked(&self) -> Vec<Span> {
        let mut heads = Vec::new();
        limits::locked(&self.0, false, &mut heads);
        heads
    }

    pub fn build(&self, ship: &Ship) -> (Section, Vec<Problem>) {
        let mut problems = Vec::new();
        (section::build(&self.0, ship, None, &mut problems), problems)
    }

    /// As [`SectionPlan::build`]. `earlier` is a plan of the same ship, and the section that it gave with no problem. If only
    /// sizes have changed since, the new section shares its layout.
    pub fn build_after(&self, ship: &Ship, earlier: (&SectionPlan, &Section)) -> (Section, Vec<Problem>) {
        let (mut problems, layout) =
            (Vec::new(), earlier.1.layout.as_ref().filter(|_| self.0.is_arranged_as(&earlier.0.0)));
        (section::build(&self.0, ship, layout, &mut problems), problems)
    }
}

impl Description {
    pub fn locate(&self, span: Span) -> Location {
        let start = self.starts.get(&span.file).and_then(|starts| starts.get(span.statement as usize));
        Location { file: span.file, range: start.and_then(|&start| span.range.checked_add(start)).unwrap_or_default() }
    }

    pub fn files(&self) -> impl Iterator<Item = FileId> {
        self.starts.keys().copied()
    }
}

/// Syntax errors are not among the problems: they are the tree's.
pub fn read(sources: &mut dyn Sources, root: FileId) -> Description {
    let files = expand::Files::load(sources, root);
    let mut reader = evaluate::Reader::default();
    let top = files.expand(root, &mut reader);
    reader.evaluate_lets();
    let mut file = reader.file(&top);
    inherit::resolve(&mut file, &mut reader.problems);
    let ship = ship::build(&mut file, &mut reader);
    let limits = limits::build(&file, &mut reader);
    let mut problems = reader.problems;
    if reader.lacks_a_file {
        problems.retain(|problem| problem.code != Code::UnknownName);
    }
    let sections = file.children.into_iter().filter(|child| child.is(&schema::SECTION));
    Description {
        ship: ship.map(Arc::new),
        sections: sections.map(SectionPlan).collect(),
        limits,
        problems,
        names: reader.names,
        starts: files.starts(),
    }
}

/// Reads a ship that is all in one text.
pub fn read_text(text: &str) -> Description {
    struct Lone(Arc<[Statement]>);
    impl Sources for Lone {
        fn statements(&mut self, _: FileId) -> Arc<[Statement]> {
            self.0.clone()
        }

        fn resolve(&mut self, _: FileId, _: &str) -> Result<FileId, String> {
            Err("this text is not in a folder".into())
        }
    }
    read(&mut Lone(Tree::parse(text).statements().into()), FileId(0))
}

/// How the manual spells a unit or a built-in grade. `kn` and `kN` stay as written.
pub fn suffix_spelling(word: &str) -> Option<&'static str> {
    let grade = || crate::model::Material::built_in(word).map(|grade| &*grade.name);
    units::find(word).map(|unit| unit.symbol).or_else(grade)
}
