//! Dry bulk cargo in a hold: the geometry that every edition measures alike. Masses, densities and pressures are the
//! edition's own, except beside a flooded hold, where both follow IACS UR S18.

mod coils;
pub(crate) mod corrugation;
pub(crate) mod flooding;
mod hold;
#[cfg(test)]
pub(crate) mod sample;
mod structure;
mod surface;
#[cfg(test)]
mod tests;

pub(crate) use coils::LoadPoints;
pub(crate) use hold::{Hold, Holds, Place, Volumes};
pub(crate) use structure::undescribed;
pub(crate) use surface::{Cargo, Surface};
