//! The fuzz targets. What they assert lies with the tests, which assert it too.

#![no_main]

#[path = "../tests/fuzz/edits.rs"]
mod edits;
#[path = "../tests/fuzz/imports.rs"]
mod imports;
#[path = "../syntax/tests/syntax/invariants.rs"]
mod invariants;
#[path = "../tests/cli/import/model.rs"]
mod model;
#[path = "../syntax/tests/syntax/outline.rs"]
mod outline;
#[path = "../tests/fuzz/ships.rs"]
mod ships;
#[allow(dead_code, reason = "it is shared with the tests")]
#[path = "../tests/cli/workbook.rs"]
mod workbook;

use std::sync::LazyLock;

use fastrand::Rng;
use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use scantling_syntax::{TextRange, TextSize, Tree};

const SAMPLE: &str = include_str!("../syntax/tests/syntax/sample.ship");
/// Parts the text from the edits that follow it.
const EDIT: char = '§';

struct Target {
    seeds: Vec<String>,
    run: fn(&[u8]),
    /// The share of mutations that change bytes, and not numbers, words or lines.
    blind: f32,
}

static TARGET: LazyLock<Target> = LazyLock::new(|| {
    let lines = || SAMPLE.lines().chain([SAMPLE]).map(String::from).collect();
    let (seeds, run, blind): (_, fn(&[u8]), _) = match std::env::var("FUZZ_TARGET").unwrap_or_default().as_str() {
        "parse" => (lines(), |bytes| invariants::is_kept_whole(&String::from_utf8_lossy(bytes)), 0.8),
        "reparse" => {
            (vec![format!("{SAMPLE}§400 2 1§300 0 }}"), "a {\n b {\n c = 1\n }\n}§10 1 d".into()], reparse, 0.6)
        }
        "format" => (lines(), format, 0.7),
        "check" => (ships::seeds(), |bytes| ships::check(&String::from_utf8_lossy(bytes)), 0.1),
        "stresses" => (vec![ships::STRESSES.into()], ships::check_stresses, 0.4),
        "ocx" => (imports::models(), imports::model, 0.2),
        "table" => (imports::tables(), imports::table, 0.4),
        _ => panic!("set FUZZ_TARGET to parse, reparse, format, check, stresses, ocx or table"),
    };
    Target { seeds, run, blind }
});

/// Each edit is its start, its length and its text, with a space between them.
fn reparse(bytes: &[u8]) {
    let input = String::from_utf8_lossy(bytes);
    let mut parts = input.split(EDIT);
    let mut tree = Tree::parse(parts.next().unwrap_or_default());
    for edit in parts.take(4) {
        let mut fields = edit.splitn(3, ' ');
        let mut size = || TextSize::new(fields.next().and_then(|field| field.parse::<u16>().ok()).unwrap_or(0).into());
        let range = TextRange::at(size(), size());
        tree = tree.edited(range, fields.next().unwrap_or_default());
        invariants::equals_a_full_parse(&tree);
    }
}

fn format(bytes: &[u8]) {
    invariants::formatting_settles_and_keeps_the_meaning(&Tree::parse(&String::from_utf8_lossy(bytes)));
}

// On one of rayon's threads the checks start no thread of their own.
static ONE_THREAD: LazyLock<rayon::ThreadPool> =
    LazyLock::new(|| rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build().unwrap());

fuzz_target!(|bytes: &[u8]| ONE_THREAD.install(|| (TARGET.run)(bytes)));

fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    let mut random = Rng::with_seed(seed.into());
    let mut text = match str::from_utf8(&bytes[..size]) {
        // Edits pile up until little is left to check, so it often starts afresh.
        _ if size < 2 || random.f32() < 0.2 => TARGET.seeds[random.usize(..TARGET.seeds.len())].clone(),
        Ok(text) if random.f32() > TARGET.blind => text.to_owned(),
        _ => return fuzzer_mutate(bytes, size, most),
    };
    let (range, new) = edits::random_edit(&text, &mut random);
    text.replace_range(range, &new);
    let size = text.len().min(most);
    bytes[..size].copy_from_slice(&text.as_bytes()[..size]);
    size
});
