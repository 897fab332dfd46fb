//! What the fatigue checks need: the ship's service, end connections and hot spots.

use super::{CompartmentId, Item, Origin, Section, Stated, Waiver, id};
use crate::schema::{Joint, Knuckle, Voyage, WaveCase};

id!(HotSpotId indexes Section { hot_spots: HotSpot }, all by hot_spot_ids);

/// The `fatigue` statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lifetime {
    /// Years.
    pub design_life: Stated<f64>,
    pub design_draught: Option<f64>,
    pub normal_ballast_draught: Option<f64>,
    pub ballast_block_coefficient: Option<f64>,
    /// It could not be read.
    pub doubtful: bool,
}

/// How a row of longitudinals is joined to one kind of support.
#[derive(Clone, Copy, Debug)]
pub struct EndConnection {
    pub origin: Origin,
    pub at_bulkhead: bool,
    /// The number of its sketch in the rules' table, from 1. `None` when the statement could not be read.
    pub sketch: Option<usize>,
    /// mm
    pub attachment: Option<f64>,
    /// mm
    pub clearance: Option<f64>,
    pub span: Option<f64>,
    /// mm
    pub offset: Stated<f64>,
    pub deformation_factor: Option<f64>,
    pub axial_factor: Option<f64>,
    pub bending_factor: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct HotSpot {
    pub name: String,
    pub origin: Origin,
    /// `None` when any of the statement could not be read.
    pub plate: Option<Item>,
    pub joint: Stated<Joint>,
    /// mm
    pub weld_toe: Option<f64>,
    /// mm
    pub element_size: Option<f64>,
    /// Degrees.
    pub angle: Option<f64>,
    pub ground: bool,
    pub exposed_to: Option<CompartmentId>,
    pub predominant: bool,
    pub knuckle: Option<Knuckle>,
    /// mm
    pub radius: Option<f64>,
    pub thicker_web: bool,
    pub longitudinal_rib: bool,
    pub transverse_rib: bool,
    /// No two have the same voyage and case.
    pub readings: Vec<Reading>,
    pub waivers: Vec<Waiver>,
}

/// N/mm2, with tension positive.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub origin: Origin,
    pub voyage: Voyage,
    pub case: Option<WaveCase>,
    pub near: f64,
    pub far: f64,
    pub mean: Option<f64>,
}

impl HotSpot {
    pub fn reading(&self, voyage: Voyage, case: Option<WaveCase>) -> Option<&Reading> {
        self.readings.iter().find(|reading| (reading.voyage, reading.case) == (voyage, case))
    }
}
