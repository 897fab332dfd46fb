//! CSR for Double Hull Oil Tankers: the text of January 2006, with its changes up to July 2012.
//!
//! A clause such as `7/3.2.2` is Section 7, paragraph 3.2.2.

mod buckling;
mod bulkhead;
mod collapse;
mod context;
mod corrosion;
mod corrugation;
mod fatigue;
mod fe;
mod girder_shear;
mod impact;
mod loads;
mod plating;
mod plots;
mod pressures;
mod primary;
mod stiffening;
#[cfg(test)]
mod worked;
mod zones;

use scantling_hull::schema::Edition;

use crate::rule::{Pace, Rule};
pub(crate) use collapse::as_built as ultimate_as_built;
pub use fe::idealisation;
pub(crate) use plots::PLOTS;

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrOt));

/// A table is read only once typing pauses.
const FE_RULE: Rule = Rule { pace: Pace::Slow, ..RULE };

type Entry = crate::context::Entry<loads::Loads>;

mod rules;

// `BOOK` and `SECTION_RULES`, which build.rs makes from `rules/mod.rs`.
include!(concat!(env!("OUT_DIR"), "/csr_ot.rs"));
