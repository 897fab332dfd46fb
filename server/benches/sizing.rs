//! Times `fix` and `optimize`, and tests their results on whole sections. `docs/sizing.md` says what each figure means.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a benchmark that goes wrong has nothing to report")]

#[path = "../../rules/tests/sizing/evidence.rs"]
mod evidence;

use std::process::{Command, Stdio};
use std::time::Instant;

use scantling_rules::sizing::Goal;
use wait4::Wait4;

use evidence::Ship;

const VLCC: &str = include_str!("../../examples/vlcc.ship");
const CAPESIZE: &str = include_str!("../../examples/capesize.ship");
const RUNS: usize = 7;

fn main() {
    // `cargo test --all-targets` runs this too, without optimisation.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!("{:<28}{:>12}{:>12}{:>12}{:>10}", "Median, whole process", "elapsed", "processor", "checks", "target");
    let weak = weakened(VLCC);
    time("fix, weakened VLCC", Goal::Fix, &weak, "0.3 s");
    time("optimize, VLCC", Goal::Optimize, VLCC, "3 s");
    time("fix, weakened Capesize", Goal::Fix, &weakened(CAPESIZE), "");
    time("optimize, Capesize", Goal::Optimize, CAPESIZE, "");
    for (name, text) in [("VLCC", VLCC), ("Capesize", CAPESIZE)] {
        let ship = Ship::read(text);
        let best = ship.optimized();
        println!("\n{name}: {:.2} t/m as written, {:.2} optimized", ship.steel(), best.steel());
        assert!(best.passes());
        for factor in [0.5, 1.6] {
            let start = ship.scaled(factor);
            println!("  from {:.2} t/m: {:.2}", start.steel(), start.optimized().steel());
        }
        println!("  single steps down that pass: {:?}", best.steps_down_that_pass());
        let bound = best.lower_bound(6);
        println!("  lower bound {bound:.2} t/m; the result is {:.1}% above it", 100.0 * (best.steel() / bound - 1.0));
    }
}

/// With every strake and stiffener of three quarters its thickness and height.
fn weakened(text: &str) -> String {
    let weak = Ship::read(text).scaled(0.75).checker.section;
    let description = scantling_hull::read::read_text(text);
    let edit = |item| {
        let own = weak.scantling(item);
        let range = description.locate(own.source.size_definition.unwrap_or(own.source.size).span).range;
        (std::ops::Range::<usize>::from(range), own.size.to_string())
    };
    let mut edits: Vec<_> = weak.items().map(edit).collect();
    edits.sort_by_key(|(range, _)| range.start);
    edits.dedup();
    edits.into_iter().rfold(text.to_owned(), |mut text, (range, size)| {
        text.replace_range(range, &size);
        text
    })
}

fn time(name: &str, goal: Goal, text: &str, target: &str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    let run = |_| {
        let (mut command, start) = (Command::new(env!("CARGO_BIN_EXE_scantling")), Instant::now());
        command.arg(if goal == Goal::Fix { "fix" } else { "optimize" }).arg(file.path()).stdout(Stdio::null());
        let used = command.spawn().unwrap().wait4().unwrap();
        assert!(used.status.success(), "{name}: errors are left");
        (start.elapsed(), used.rusage.utime + used.rusage.stime)
    };
    let (elapsed, processor): (Vec<_>, Vec<_>) = (0..RUNS).map(run).unzip();
    let [elapsed, processor] = [elapsed, processor].map(|mut times| {
        times.sort();
        times[RUNS / 2].as_secs_f64()
    });
    let checks = Ship::read(text).sized(goal).1.evaluations;
    println!("{name:<28}{elapsed:>10.2} s{processor:>10.2} s{checks:>12}{target:>10}");
}
