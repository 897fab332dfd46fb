//! Bulkheads, primary members, sloshing and impact. Each expected value is worked out here from the rules' formulas.

// Formulas keep the symbols of the rules.
#![allow(non_snake_case)]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod arithmetic;
mod beams;
mod bulkheads;
mod corrugations;
mod deck_transverses;
mod design;
mod double_hull;
mod fe_corrugations;
mod fe_details;
mod fe_openings;
mod fe_ties;
mod fe_yield;
mod fittings;
mod harmonised;
mod impact;
mod longitudinals;
mod properties;
mod sloshing;
mod webs;
