//! The tables of one section. Nothing here touches the disk before the slow checks do.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use scantling_hull::fe::{Model, ModelId, Row, RowProblem, TableFile};
use scantling_hull::model::Section;
use scantling_hull::problem::{Code, Problem};

use super::{Reading, Tables};
use crate::source::SourceFile;
use crate::table::{Fault, Place};

/// A mistake in a table, or in the ties to it.
#[derive(Clone)]
pub struct TableProblem {
    pub problem: Problem,
    pub place: Option<Place>,
}

pub struct SectionTables {
    all: Arc<Tables>,
    /// One for each model.
    own: Vec<(Option<PathBuf>, OnceLock<Arc<Reading>>)>,
}

/// `None` for a model that names no table, or has a mistake that makes reading one pointless.
fn path_of(model: &Model, files: &[Arc<SourceFile>]) -> Option<PathBuf> {
    let file = model.file.as_ref().filter(|_| !model.doubtful)?;
    Some(files.get(file.span.file.0 as usize)?.included_path(&file.path))
}

impl SectionTables {
    pub fn of(section: &Section, files: &[Arc<SourceFile>], all: &Arc<Tables>) -> SectionTables {
        let own = section.fe.models.iter().map(|model| (path_of(model, files), OnceLock::new()));
        SectionTables { all: all.clone(), own: own.collect() }
    }

    /// Those that have been asked for.
    pub fn readings(&self) -> impl Iterator<Item = &Reading> {
        self.own.iter().filter_map(|(_, reading)| reading.get().map(Arc::as_ref))
    }

    /// Whether they are still the files that the section names, and unchanged.
    pub fn still_serve(&self, section: &Section, files: &[Arc<SourceFile>]) -> bool {
        section.fe.models.iter().zip(&self.own).all(|(model, (path, _))| path_of(model, files) == *path)
            && !self.readings().any(Reading::is_outdated)
    }

    pub fn place(&self, row: Row) -> Option<Place> {
        Some(Place::at(self.own.get(row.id().model().0)?.0.as_ref()?, row.line()?))
    }

    /// Hands each model its rows, and reads them first if nobody has.
    pub fn tie(&self, section: &Section) -> Vec<TableProblem> {
        section.fe.model_ids().flat_map(|model| self.tie_one(section, model)).collect()
    }

    fn tie_one(&self, section: &Section, model: ModelId) -> Vec<TableProblem> {
        let (path, reading) = &self.own[model.0];
        let table = match path.as_ref().zip(section.fe[model].file.as_ref()) {
            None => Arc::default(),
            Some((path, file)) => match reading.get_or_init(|| self.all.reading(path, &file.format)).table() {
                Ok(table) => table.clone(),
                Err(faults) => return faults.iter().map(|fault| refusal(file, fault.clone())).collect(),
            },
        };
        let placed = |RowProblem { problem, line }| TableProblem {
            problem,
            place: path.as_ref().zip(line).map(|(path, line)| Place::at(path, line)),
        };
        section.tie(model, table).into_iter().map(placed).collect()
    }
}

fn refusal(file: &TableFile, Fault { message, help, place }: Fault) -> TableProblem {
    let message = if place.is_some() { message } else { format!("cannot read `{}`: {message}", file.path) };
    TableProblem {
        problem: Problem { help, ..Problem::error(Code::Table, file.span, message) },
        place: place.map(|place| *place),
    }
}
