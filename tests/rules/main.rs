//! Each rule and each mistake in the transverse structure, shown through a `.ship` file.

// Helpers of tests may stop the test, as the tests themselves may.
#![allow(clippy::unwrap_used, clippy::panic)]

mod bulk_carriers;
mod case;
mod damage;
mod example;
mod failures;
mod fatigue;
mod fe;
// Only its folder is of use here.
mod harmonised_strength;
#[allow(dead_code)]
#[path = "../cli/harness.rs"]
mod harness;
mod mistakes;
mod scope;
