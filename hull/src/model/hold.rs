//! What is stated of a bulk carrier's hold, beyond its masses.

use super::{Origin, Stated};

/// `None` leaves a value to the section's geometry, or to the rules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HoldData {
    pub empty_in_alternate: Stated<bool>,
    pub foremost: Stated<bool>,
    /// Degrees.
    pub angle_of_repose: Option<f64>,
    pub hatch_length: Option<f64>,
    pub coaming_top: Option<f64>,
    /// m3
    pub stool_volume: Option<f64>,
    /// m3, with the coaming.
    pub volume: Option<f64>,
    pub steel_coils: Option<SteelCoils>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SteelCoils {
    pub origin: Origin,
    /// t, of one coil.
    pub mass: f64,
    pub length: f64,
    pub diameter: f64,
    pub tiers: f64,
    pub dunnages: f64,
    pub key_coil: Stated<bool>,
    /// mm
    pub dunnage_breadth: Stated<f64>,
}
