//! The ship behind a `.ship` file: schema, names and units; geometry, spaces, profiles and section properties.
//!
//! This crate knows no classification rule and does no I/O.

pub mod fe;
pub mod geometry;
pub mod layout;
pub mod model;
pub mod problem;
pub mod profile;
pub mod properties;
pub mod read;
pub mod schema;
pub mod shear_flow;
pub mod span;
pub mod units;
pub mod wording;
