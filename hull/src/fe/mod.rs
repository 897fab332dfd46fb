//! The results of finite element models: what the text says of them, their rows, and the ties between the two.
//!
//! A table is read by whoever has the files, and handed over with [`Section::tie`].

mod locate;
mod members;
mod pick;
mod results;
mod table;
mod tie;
mod zone;

use std::sync::{Arc, OnceLock};

use crate::model::{Item, Origin, Section, Waiver, id};
use crate::schema::{Combination, Decimal, Field, LengthUnit, Mesh, Sign, StressUnit};
use crate::span::Span;
pub use members::FeMember;
pub use pick::{Numbers, Pick, names_match};
pub use results::{Case, Results, Row, RowId, Stress};
pub use table::{Key, MOST_CASES, Table, Values};
pub use tie::RowProblem;
pub use zone::*;

/// All the models of one section.
#[derive(Clone, Debug, Default)]
pub struct Fe {
    pub models: Vec<Model>,
    pub zones: Vec<Zone>,
    /// In the order of their zones.
    pub patches: Vec<Patch>,
}

id!(ModelId indexes Fe { models: Model }, all by model_ids);
id!(ZoneId indexes Fe { zones: Zone }, all by zone_ids);
id!(PatchId indexes Fe { patches: Patch }, all by patch_ids);

#[derive(Clone, Debug)]
pub struct Model {
    pub name: String,
    pub origin: Origin,
    pub mesh: Mesh,
    pub sign: Sign,
    /// Its `x` at one web frame.
    pub frame_at: Option<f64>,
    pub orthotropic: bool,
    pub file: Option<TableFile>,
    pub cases: Vec<CaseKind>,
    pub program: Option<BucklingProgram>,
    pub waivers: Vec<Waiver>,
    /// One of its lines could not be read.
    pub doubtful: bool,
    /// The rows of its `stress` statements, and the zone and place of each.
    pub(crate) typed: Arc<Table>,
    pub(crate) typed_in: Vec<(ZoneId, Span)>,
    /// Shared with the copies of the section that sizes are tried on.
    pub(crate) results: Arc<OnceLock<Results>>,
}

#[derive(Clone, Debug)]
pub struct TableFile {
    /// As written.
    pub path: String,
    pub span: Span,
    pub format: TableFormat,
}

/// All that the reading of a table depends on, but for the file.
#[derive(Clone, Debug, PartialEq)]
pub struct TableFormat {
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub decimal: Option<Decimal>,
    pub stress_unit: Option<StressUnit>,
    pub position_unit: LengthUnit,
    pub size_unit: LengthUnit,
    pub headers: Vec<(Field, String)>,
}

/// A `load_case` statement.
#[derive(Clone, Debug)]
pub struct CaseKind {
    pub names: String,
    pub origin: Origin,
    pub loads: Combination,
    pub alike_sides: bool,
}

#[derive(Clone, Debug)]
pub struct BucklingProgram {
    pub name: String,
    /// Each one's name, and its utilisations by the reference procedure and by this program. Empty for the reference.
    pub test_cases: Vec<(String, [f64; 2])>,
}

/// The part of a zone that lies on one item.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub zone: ZoneId,
    pub item: Item,
}

impl Model {
    /// `None` until its table has been handed over, and if that or the model has an error.
    pub fn results(&self) -> Option<&Results> {
        self.results.get()
    }
}

impl Fe {
    pub fn zones_of(&self, model: ModelId) -> impl Iterator<Item = ZoneId> + Clone {
        self.zone_ids().filter(move |&zone| self[zone].model == model)
    }

    pub fn patches_of(&self, zone: ZoneId) -> impl Iterator<Item = PatchId> + Clone + use<> {
        let first = self.patches.partition_point(|patch| patch.zone < zone);
        (first..self.patches.partition_point(|patch| patch.zone <= zone)).map(PatchId)
    }

    /// The zones of any model that lie on the item.
    pub fn zones_on(&self, item: Item) -> impl Iterator<Item = &Zone> {
        self.patches.iter().filter(move |patch| patch.item == item).map(|patch| &self[patch.zone])
    }

    /// The strips of an opening.
    pub fn strips_of(&self, opening: ZoneId) -> impl Iterator<Item = (ZoneId, &Strip)> + Clone {
        self.zone_ids().filter_map(move |zone| match &self[zone].kind {
            ZoneKind::Strip(strip) if strip.opening == opening => Some((zone, strip)),
            _ => None,
        })
    }
}

impl Section {
    /// The model of this name.
    pub fn fe_model(&self, name: &str) -> Option<&Model> {
        self.fe.models.iter().find(|model| model.name == name)
    }
}
