//! Times the real program on the examples. `cargo bench` runs it, and `docs/performance.md` says what each figure means.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a benchmark that goes wrong has nothing to report")]

#[path = "../../tests/lsp/client.rs"]
mod client;

use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::ops::Range;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use scantling::analysis::Analysis;
use scantling::source::SourceFile;
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;
use wait4::Wait4;

use client::{Client, place, pushed, range};

const VLCC: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/vlcc.ship");
const CAPESIZE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/capesize.ship");
/// Each edition on the largest example that it covers, with the target for `check`.
const SHIPS: [(&str, &str, &str, &str); 4] = [
    ("VLCC", VLCC, "csr_ot", "median 30 ms"),
    ("VLCC", VLCC, "csr_h", "median 50 ms"),
    ("Capesize", CAPESIZE, "csr_bc", ""),
    ("Capesize", CAPESIZE, "csr_h", "median 50 ms"),
];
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
    println!("{:<48}{:>12}{:>12}{:>16}", "", "median", "p95", "target");
    // First, while this process is small: Linux counts its memory into a child's peak.
    for (name, path, rules, target) in SHIPS {
        let mut megabytes = Vec::new();
        // With no advice, whose cost depends on how much fails under an edition that the ship was not sized for.
        let times = timed(0..RUNS, |_| {
            megabytes.push(check(Path::new(path), &["--rules", rules, "--format", "short"]).maxrss as f64 / 1e6)
        });
        print(&format!("{name}, {rules}: check, whole process"), times, "ms", target);
        print(&format!("{name}, {rules}: check, peak memory"), megabytes, "MB", "30 MB");
    }
    million_rows();
    for (name, path, rules, _) in SHIPS {
        let text = std::fs::read_to_string(path).unwrap().replacen(
            "  contract =",
            &format!("  rules = {rules}\n  contract ="),
            1,
        );
        language_server(&format!("{name}, {rules}"), path, &text);
    }
    ultimate_strength();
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
        let used = check(&folder.path().join("a.ship"), &[]);
        processor.push(used.utime.as_secs_f64() * 1e3);
        megabytes.push(used.maxrss as f64 / 1e6);
    });
    print("check with a million FE rows", times, "ms", "2000 ms");
    print("the same, user processor time", processor, "ms", "");
    print("the same, peak memory", megabytes, "MB", "300 MB");
}

/// Only under an edition that `options` name may the ship fail.
fn check(ship: &Path, options: &[&str]) -> wait4::ResourceUsage {
    let mut check = Command::new(env!("CARGO_BIN_EXE_scantling"));
    let used = check
        .arg("check")
        .arg(ship)
        .args(options)
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap()
        .wait4()
        .unwrap();
    assert!(used.status.success() || (used.status.code() == Some(1) && !options.is_empty()), "{}", ship.display());
    used.rusage
}

fn language_server(name: &str, path: &str, text: &str) {
    let (cache, uri) = (tempfile::tempdir().unwrap(), String::from(Url::from_file_path(path).unwrap()));
    let mut editor = Client::start(cache.path(), json!({"capabilities": {}}));
    editor.open(&uri, text);
    let settle = || std::thread::sleep(Duration::from_millis(400));
    settle();

    let sizes = numbers(text, "= ");
    let times = timed(edits(text, &sizes, |_| THIN.into()), |(range, size, _)| {
        editor.log.clear();
        editor.edit(&uri, range, &size);
        let is_thin = editor.diagnostics(&uri).iter().any(|found| found["message"].to_string().contains(" is 5.0 mm"));
        assert_eq!(is_thin, size == THIN, "the diagnostics are not those of the edit");
    });
    print(&format!("{name}: edit of a size to diagnostics"), times, "ms", "p95 10 ms");

    let seams = [numbers(text, "to y "), numbers(text, "to z ")].concat();
    let times = timed(edits(text, &seams, |old| format!("{:.2}", old + 0.01)), |(range, place, _)| {
        editor.log.clear();
        editor.edit(&uri, range, &place);
        editor.diagnostics(&uri);
    });
    print(&format!("{name}: edit of a seam to diagnostics"), times, "ms", "p95 10 ms");

    if text.contains("rules = csr_h") {
        print(
            &format!("{name}: edit to buckling and collapse"),
            slow_checks(&mut editor, &uri, text, &sizes),
            "ms",
            "50 ms",
        );
    }
    if !text.contains("rules = csr_ot") {
        return;
    }
    settle();
    let after_each_space: Vec<_> = text.match_indices(' ').map(|(at, _)| place(&uri, text, at + 1)).collect();
    for request in ["hover", "completion"] {
        let method = format!("textDocument/{request}");
        let times = timed(after_each_space.clone(), |place| drop(editor.request(&method, place)));
        print(&format!("{name}: {request}"), times, "ms", "p95 5 ms");
    }
    let times = timed(edits(text, &sizes, |_| THIN.into()), |(range, size, start)| {
        editor.log.clear();
        editor.edit(&uri, range, &size);
        editor.request("textDocument/completion", place(&uri, text, start));
    });
    print(&format!("{name}: edit to completion"), times, "ms", "");
}

/// The deck's first strake goes from one thin size to another, so each edit changes what its buckling finding says.
fn slow_checks(editor: &mut Client, uri: &str, text: &str, sizes: &[Range<usize>]) -> Vec<f64> {
    let deck = sizes.iter().find(|size| size.start > text.find("role = deck").unwrap()).unwrap();
    let line = range(text, deck.clone())["start"]["line"].clone();
    let (mut written, mut said) = (deck.clone(), Value::Null);
    let times = timed(0..=RUNS, |run| {
        editor.log.clear();
        editor.edit(uri, range(text, written.clone()), ["8", "9"][run % 2]);
        written = deck.start..deck.start + 1;
        let is_news = |found: &&Value| {
            found["code"] == "plate-buckling" && found["range"]["start"]["line"] == line && found["message"] != said
        };
        said = editor.wait("buckling", |log| {
            Some(pushed(log, uri).next_back()?["diagnostics"].as_array()?.iter().find(is_news)?["message"].clone())
        });
    });
    // The first may have met a finding that was there before.
    times[1..].to_vec()
}

/// Where a number follows `lead` on a strake's line.
fn numbers(text: &str, lead: &str) -> Vec<Range<usize>> {
    let number = |(line, _)| {
        let start = line + text[line..].lines().next()?.find(lead)? + lead.len();
        let end = start + text[start..].find([' ', '\n', ','])?;
        text[start..end].parse::<f64>().is_ok().then_some(start..end)
    };
    text.match_indices("  strake ").filter_map(number).collect()
}

/// Each number in turn is changed and put back: the range, its new text, and the offset of its start.
fn edits(text: &str, numbers: &[Range<usize>], changed: impl Fn(f64) -> String) -> Vec<(Value, String, usize)> {
    let there_and_back = |at: &Range<usize>| {
        let (old, new) = (text[at.clone()].to_owned(), changed(text[at.clone()].parse().unwrap()));
        let edited = [&text[..at.start], &new].concat();
        [(range(text, at.clone()), new, at.start), (range(&edited, at.start..edited.len()), old, at.start)]
    };
    numbers.iter().cycle().flat_map(there_and_back).take(EDITS).collect()
}

fn ultimate_strength() {
    let analysis = Analysis::of_file(SourceFile::read(Path::new(VLCC)).unwrap());
    let checker = &analysis.sections[0].checker;
    let times = timed(0..RUNS, |_| assert!(black_box(checker).ultimate().is_some()));
    print("VLCC, csr_ot: ultimate strength, both ways", times, "ms", "");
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
    println!("{name:<48}{median:>9.2} {unit}{p95:>9.2} {unit}{target:>16}");
}
