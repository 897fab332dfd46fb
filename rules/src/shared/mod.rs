//! Checks that editions make in the same way. Each edition brings its own coefficients and clauses.

pub mod bilge;
pub mod column;
pub mod coverage;
pub mod grades;
pub mod grouping;
pub mod impact;
pub mod panel;
pub mod pressures;
pub mod proportions;
pub mod renewal;
pub mod sloshing;
pub mod still_water;
pub mod widths;
