//! The harmonised CSR for Bulk Carriers and Oil Tankers: the text of January 2019, with buckling as in IACS UR S35 (2023).
//!
//! A clause such as `6/4/1.1.1` is Part 1, Chapter 6, Section 4, paragraph 1.1.1; one of Part 2 starts with `Pt 2`.

mod buckling;
mod bulkhead;
mod collapse;
mod context;
mod corrosion;
mod fatigue;
mod fe;
mod forces;
mod impact;
mod loads;
mod plating;
mod plots;
mod pressures;
mod primary;
mod rules;
mod shear;
mod side_frames;
mod stiffening;
mod stresses;

use scantling_hull::schema::Edition;

use crate::rule::{Pace, Rule};

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrH));

/// A table is read only once typing pauses.
const FE_RULE: Rule = Rule { pace: Pace::Slow, ..RULE };

type Entry = crate::context::Entry<loads::Loads>;

// `BOOK` and `SECTION_RULES`, which build.rs makes from `rules/mod.rs`.
include!(concat!(env!("OUT_DIR"), "/csr_h.rs"));
