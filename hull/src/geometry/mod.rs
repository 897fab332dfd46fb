//! Plane geometry of a cross-section, in metres: y to port, z up.

mod path;
mod point;
pub mod polygon;

pub use path::{Axis, Miss, Path, Position};
pub use point::{Bounds, Point};

/// Ends this close to a panel join it.
pub const JOIN: f64 = 0.02 + 1e-9;

/// A length that no drawing would show.
pub const HAIR: f64 = 1e-6;
