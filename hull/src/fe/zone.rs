//! The statements within a model: which rows each picks, and what structure it says they are. Sizes are in mm.

use super::{ModelId, Numbers, Pick, ZoneId};
use crate::model::{BulkheadId, Origin, Waiver};
use crate::schema::{HeelPlace, ProfilePart, Representation, Statement, StressAxis};

#[derive(Clone, Debug)]
pub struct Zone {
    pub model: ModelId,
    pub statement: &'static Statement,
    pub name: String,
    pub origin: Origin,
    pub kind: ZoneKind,
    /// `None` when it takes nothing from the table.
    pub pick: Option<Pick>,
    /// In the model, for the rows that give none.
    pub thickness: Option<f64>,
    /// Whether it picks any rows, or has some typed.
    pub has_rows: bool,
    pub sx_runs: Option<StressAxis>,
    pub part: ProfilePart,
    pub tight: Option<bool>,
    pub concentration: bool,
    pub at_weld: bool,
    pub under_corrugation: bool,
    /// The sides of its plate panels where they are stated: along the member, and across it.
    pub panel: [Option<f64>; 2],
    pub listed_detail: Option<bool>,
    /// For the web of a primary member or a girder.
    pub web: Option<Web>,
    pub refined_in: Option<ModelId>,
    pub waivers: Vec<Waiver>,
}

#[derive(Clone, Debug)]
pub enum ZoneKind {
    Elements,
    /// With the reason.
    Ignored(String),
    Opening(Opening),
    Strip(Strip),
    Corrugations(Corrugations),
    /// With the plate elements that stand for its flanges.
    Strut(Option<Numbers>),
    Toe(Toe),
    Heel(HeelPlace),
    /// The areas of its end elements and of those between, in cm2.
    Sniped(f64, Option<f64>),
    ShearAdjustment(ShearAdjustment),
    Deflection(Deflection),
}

#[derive(Clone, Copy, Debug)]
pub struct Web {
    pub height: f64,
    /// The height that is lost to what the model leaves out, but for an opening.
    pub slots: f64,
    pub lugs: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Opening {
    pub height: f64,
    pub length: f64,
    pub radius: f64,
    pub modelled: Representation,
    /// The height and length of the hole in the model, if it has one.
    pub hole: [f64; 2],
    pub edge_stiffened: bool,
    pub panel_length: Option<f64>,
    pub panel_height: f64,
    pub in_bracket: bool,
    pub shaded: bool,
}

#[derive(Clone, Debug)]
pub struct Strip {
    pub opening: ZoneId,
    pub height: f64,
    /// `None` is that of the opening's panel.
    pub length: Option<f64>,
    pub enclosed: bool,
    pub in_way: Option<Numbers>,
}

#[derive(Clone, Copy, Debug)]
pub struct Corrugations {
    pub bulkhead: BulkheadId,
    /// The ends of their span, in m.
    pub horizontal: Option<[f64; 2]>,
    pub local_loads: bool,
    /// kN on one corrugation.
    pub force: Option<f64>,
    pub static_force: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Toe {
    /// The lesser first.
    pub heights: [f64; 2],
    pub leg: f64,
    pub face_plate: bool,
}

/// Forces in kN. Of each pair of bulkheads, the aft one is first.
#[derive(Clone, Copy, Debug)]
pub struct ShearAdjustment {
    pub target: f64,
    /// On both sides of each.
    pub local: [[f64; 2]; 2],
    pub applied: [Option<f64>; 2],
    pub only_down: bool,
    /// Those in the middle tank that take a load.
    pub loaded_frames: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Deflection {
    /// m: the length and breadth of the flat double bottom.
    pub flat: [f64; 2],
    /// The displacements at the aft and the forward bulkhead.
    pub ends: [f64; 2],
    pub bottom: f64,
    /// The share of the way from aft to forward.
    pub at: f64,
}

impl Zone {
    pub fn opening(&self) -> Option<&Opening> {
        if let ZoneKind::Opening(opening) = &self.kind { Some(opening) } else { None }
    }
}
