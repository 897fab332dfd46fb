//! The IACS Common Structural Rules as checks on a ship model.
//!
//! This crate does no I/O, and knows no more of the text than the spans that the model carries.

// Formulas keep the symbols of the rules, so that they can be read side by side.
#![allow(non_snake_case)]

mod bulk;
mod check;
mod checker;
mod context;
mod csr_bc;
mod csr_h;
mod csr_ot;
mod edition;
mod fatigue;
mod fe;
mod maths;
mod mechanics;
mod member;
mod net;
mod notation;
mod notes;
mod plots;
mod rule;
mod scope;
mod shared;
mod ship_checks;
pub mod sizing;
mod stand_in;
mod trace;
mod waivers;

pub use check::{Basis, Cause, Check, Gap, Limit, LoadCase, Outcome, Reading, Status, Verdict};
pub use checker::{Checker, Corrosion, Explanation, Ultimate};
pub use csr_ot::idealisation;
pub use edition::{Midship, edition_name, edition_of, edition_text};
pub use member::Member;
pub use notes::{Note, NoteKind, notes_of};
pub use plots::{Demand, GirderLoad, MomentCurvature, Pressure};
pub use rule::{Aim, Pace, Rule, all_rules, rules_named};
pub use ship_checks::{check_ship, explain_ship};
pub use trace::Step;
pub use waivers::review_waivers;
