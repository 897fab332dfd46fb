//! Times the real program on the VLCC. `cargo bench` runs it, and `docs/performance.md` says what each figure means.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a benchmark that goes wrong has nothing to report")]

#[path = "../../tests/lsp/client.rs"]
mod client;

use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use scantling::analysis::Analysis;
use scantling::source::SourceFile;
use serde_json::json;
use tower_lsp::lsp_types::Url;
use wait4::Wait4;

use client::{Client, place, range};

const SHIP: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/vlcc.ship");
const RUNS: usize = 51;
const TABLE_RUNS: usize = 7;
const EDITS: usize = 300;
/// mm: less than any strake may be.
const THIN: &str = "5";

fn main() {
    // `cargo test --all-targets` runs this too, without optimisation.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!("{:<40}{:>12}{:>12}{:>16}", "examples/vlcc.ship", "median", "p95", "target");
    // First, while this process is small: Linux counts its memory into a child's peak.
    whole_process();
    million_rows();
    language_server();
    ultimate_strength();
}

fn whole_process() {
    let mut megabytes = Vec::new();
    let times = timed(0..RUNS, |_| megabytes.push(check(Path::new(SHIP)).maxrss as f64 / 1e6));
    print("check, whole process", times, "ms", "median 30 ms");
    print("check, peak memory", megabytes, "MB", "30 MB");
}

/// 50,000 elements of the MR tanker's bottom and deck, in 20 load cases.
fn million_rows() {
    let folder = tempfile::tempdir().unwrap();
    let model = "fe_model tanks {\ntable = \"s.csv\"\nsign = tension_positive\nload_case \"*\", loads dynamic\n\
                 elements BOTTOM, on bottom\nelements DECK, on deck\n}\n  panel bottom {";
    let ship = include_str!("../../examples/mr-tanker.ship").replacen("  panel bottom {", model, 1);
    std::fs::write(folder.path().join("a.ship"), ship).unwrap();
    let mut table = BufWriter::new(std::fs::File::create(folder.path().join("s.csv")).unwrap());
    write!(table, "Element,Case,Group,x,y,z,Length,Breadth,t,Sx [Pa],Sy [Pa],Txy [Pa]\r\n").unwrap();
    for (case, element) in (1..=20).flat_map(|case| (0..50_000).map(move |element| (case, element))) {
        let (x, y) = (76.8 + f64::from(element / 100) * 0.04, 1.5 + f64::from(element % 100) * 0.12);
        let (group, z, t) =
            if element % 2 == 0 { ("BOTTOM", 0.0, 12.5) } else { ("DECK", 19.6 - 0.05 * (y - 4.1).max(0.0), 12.0) };
        let [sx, sy, txy] = [1.5e8, 5e7, 4e7].map(|peak| peak * (f64::from(element * case) + peak).sin());
        write!(table, "{element},B{case},{group},{x:.3},{y:.3},{z:.3},800,790,{t},{sx:.5E},{sy:.5E},{txy:.5E}\r\n")
            .unwrap();
    }
    table.flush().unwrap();
    let (mut processor, mut megabytes) = (Vec::new(), Vec::new());
    let times = timed(0..TABLE_RUNS, |_| {
        let used = check(&folder.path().join("a.ship"));
        processor.push(used.utime.as_secs_f64() * 1e3);
        megabytes.push(used.maxrss as f64 / 1e6);
    });
    print("check with a million FE rows", times, "ms", "2000 ms");
    print("the same, user processor time", processor, "ms", "");
    print("the same, peak memory", megabytes, "MB", "300 MB");
}

fn check(ship: &Path) -> wait4::ResourceUsage {
    let mut check = Command::new(env!("CARGO_BIN_EXE_scantling"));
    let used =
        check.arg("check").arg(ship).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap().wait4().unwrap();
    assert!(used.status.success(), "{} does not pass", ship.display());
    used.rusage
}

fn language_server() {
    let (cache, text) = (tempfile::tempdir().unwrap(), std::fs::read_to_string(SHIP).unwrap());
    let uri = String::from(Url::from_file_path(SHIP).unwrap());
    let mut editor = Client::start(cache.path(), json!({"capabilities": {}}));
    editor.open(&uri, &text);
    editor.diagnostics(&uri);

    let sizes = thicknesses(&text);
    let times = timed(edits(&text, &sizes), |(range, size, _)| {
        editor.log.clear();
        editor.edit(&uri, range, size);
        let has_error = editor.diagnostics(&uri).iter().any(|found| found["severity"] == 1);
        assert_eq!(has_error, size == THIN, "the diagnostics are not those of the edit");
    });
    print("edit to diagnostics", times, "ms", "p95 10 ms");

    let after_each_space: Vec<_> = text.match_indices(' ').map(|(at, _)| place(&uri, &text, at + 1)).collect();
    for name in ["hover", "completion"] {
        let method = format!("textDocument/{name}");
        let times = timed(after_each_space.clone(), |place| drop(editor.request(&method, place)));
        print(name, times, "ms", "p95 5 ms");
    }

    let times = timed(edits(&text, &sizes), |(range, size, start)| {
        editor.log.clear();
        editor.edit(&uri, range, size);
        editor.request("textDocument/completion", place(&uri, &text, start));
    });
    print("edit to completion", times, "ms", "");
}

/// Where each strake's thickness is written as a number.
fn thicknesses(text: &str) -> Vec<std::ops::Range<usize>> {
    let number = |(line, _)| {
        let start = line + text[line..].find("= ")? + 2;
        let end = start + text[start..].find(' ')?;
        text[start..end].parse::<f64>().is_ok().then_some(start..end)
    };
    text.match_indices("  strake ").filter_map(number).collect()
}

/// Each strake in turn is made too thin and put back: the range, its new text, and the offset of its start.
fn edits<'a>(text: &'a str, sizes: &[std::ops::Range<usize>]) -> Vec<(serde_json::Value, &'a str, usize)> {
    let there_and_back = |size: &std::ops::Range<usize>| {
        let thin = size.start..size.start + THIN.len();
        [(range(text, size.clone()), THIN, size.start), (range(text, thin), &text[size.clone()], size.start)]
    };
    sizes.iter().cycle().flat_map(there_and_back).take(EDITS).collect()
}

fn ultimate_strength() {
    let analysis = Analysis::of_file(SourceFile::read(Path::new(SHIP)).unwrap());
    let checker = &analysis.sections[0].checker;
    let times = timed(0..RUNS, |_| assert!(black_box(checker).ultimate().is_some()));
    print("ultimate strength, sagging and hogging", times, "ms", "");
}

/// In milliseconds.
fn timed<T>(inputs: impl IntoIterator<Item = T>, mut run: impl FnMut(T)) -> Vec<f64> {
    let time = |input| {
        let start = Instant::now();
        run(input);
        start.elapsed().as_secs_f64() * 1e3
    };
    inputs.into_iter().map(time).collect()
}

fn print(name: &str, mut samples: Vec<f64>, unit: &str, target: &str) {
    samples.sort_by(f64::total_cmp);
    let [median, p95] = [50, 95].map(|percent| samples[(samples.len() * percent).div_ceil(100) - 1]);
    println!("{name:<40}{median:>9.2} {unit}{p95:>9.2} {unit}{target:>16}");
}
