//! Short, seeded runs of what the fuzzers in `fuzz/` assert. `FUZZ_CASES` asks for more.

#![allow(clippy::unwrap_used, clippy::panic, reason = "the helpers of tests fail as tests do")]

mod edits;
mod imports;
#[path = "../cli/import/model.rs"]
mod model;
mod ships;
#[allow(dead_code, reason = "it is shared with other tests")]
#[path = "../cli/workbook.rs"]
mod workbook;

use std::fs;
use std::panic::{RefUnwindSafe, catch_unwind};
use std::path::Path;

use fastrand::Rng;
use rayon::prelude::*;

/// Inputs that fail are left in the build's scratch folder.
fn holds_after_edits(name: &str, seeds: &[String], cases: u64, holds: impl Fn(&str) + Sync + RefUnwindSafe) {
    let cases = std::env::var("FUZZ_CASES").map_or(cases, |cases| cases.parse().unwrap());
    let failure = |case: u64| {
        let (mut random, mut text) = (Rng::with_seed(case), seeds[case as usize % seeds.len()].clone());
        for _ in 0..random.u8(1..4) {
            let (range, new) = edits::random_edit(&text, &mut random);
            text.replace_range(range, &new);
        }
        catch_unwind(|| holds(&text)).err()?;
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{case}"));
        fs::write(&path, text).unwrap();
        Some(path)
    };
    let failures: Vec<_> = (0..cases).into_par_iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn an_edited_ship_never_passes_falsely() {
    holds_after_edits("check", &ships::seeds(), 80, ships::check);
}

#[test]
fn edited_stresses_never_pass_falsely() {
    holds_after_edits("stresses", &[ships::STRESSES.into()], 20, |text| ships::check_stresses(text.as_bytes()));
}

#[test]
fn an_edited_model_gives_a_ship_or_a_reason() {
    holds_after_edits("ocx", &imports::models(), 60, |text| imports::model(text.as_bytes()));
}

#[test]
fn an_edited_table_gives_a_ship_or_a_reason() {
    holds_after_edits("table", &imports::tables(), 90, |text| imports::table(text.as_bytes()));
}
