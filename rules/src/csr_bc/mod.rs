//! CSR for Bulk Carriers: the text of January 2006, as consolidated in July 2012.
//!
//! A clause such as `6/1/3.2.1` is Chapter 6, Section 1, paragraph 3.2.1.

mod buckling;
mod bulkhead;
mod context;
mod corrosion;
mod fatigue;
mod fe;
#[cfg(test)]
mod formulas;
mod frames;
mod girder;
mod loads;
mod plating;
mod plots;
mod pressures;
mod stiffening;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod worked;

use scantling_hull::schema::Edition;

use crate::rule::{Pace, Rule};

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrBc));

/// A table is read only once typing pauses.
const FE_RULE: Rule = Rule { pace: Pace::Slow, ..RULE };

type Entry = crate::context::Entry<loads::Loads>;

mod rules;

// `BOOK` and `SECTION_RULES`, which build.rs makes from `rules/mod.rs`.
include!(concat!(env!("OUT_DIR"), "/csr_bc.rs"));
