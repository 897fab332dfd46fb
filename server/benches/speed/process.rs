//! `check`, from the start of the process to its exit.

use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use wait4::Wait4;

use crate::measure::{RUNS, print, print_ratio, timed};
use crate::ships;

const LONG_RUNS: usize = 7;

struct Cost {
    time: [f64; 2],
    memory: [f64; 2],
}

pub fn one_section() {
    for (name, text) in ships::editions() {
        check_text(&name, &text, RUNS, ["20 ms", "30 MB"]);
    }
}

pub fn large_ships() {
    let compare = |large: Cost, small: &Cost, name: &str| {
        print_ratio(&format!("time, to {name}"), large.time, small.time, "12");
        print_ratio(&format!("memory, to {name}"), large.memory, small.memory, "12");
    };
    let one = check_text("1 section", ships::VLCC, RUNS, ["", ""]);
    compare(
        check_text("ten times the stiffeners", &ships::closely_stiffened(), LONG_RUNS, ["", ""]),
        &one,
        "1 section",
    );
    let forty = check_text("40 sections", &ships::with_sections(40), 3 * LONG_RUNS, ["300 ms", ""]);
    compare(check_text("400 sections", &ships::with_sections(400), LONG_RUNS, ["", ""]), &forty, "40 sections");
}

/// 50,000 elements of the MR tanker's bottom and deck, in 20 load cases.
pub fn million_rows() {
    let folder = tempfile::tempdir().unwrap();
    let model = "fe_model tanks {\ntable = \"s.csv\"\nsign = tension_positive\nload_case \"*\", loads dynamic\n\
                 elements BOTTOM, on bottom\nelements DECK, on deck\n}\n  panel bottom {";
    let ship = include_str!("../../../examples/mr-tanker.ship").replacen("  panel bottom {", model, 1);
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
    check("a million FE rows", &folder.path().join("a.ship"), LONG_RUNS, ["2000 ms", "300 MB"]);
}

fn check_text(name: &str, text: &str, runs: usize, targets: [&str; 2]) -> Cost {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.ship"), text).unwrap();
    check(name, &folder.path().join("a.ship"), runs, targets)
}

/// With no advice, whose cost depends on how much fails under an edition that the ship was not sized for.
fn check(name: &str, ship: &Path, runs: usize, [most_time, most_memory]: [&str; 2]) -> Cost {
    let mut command = Command::new(env!("CARGO_BIN_EXE_scantling"));
    command.arg("check").arg(ship).args(["--format", "short"]);
    let said = command.output().unwrap();
    let said = String::from_utf8_lossy(&said.stdout) + String::from_utf8_lossy(&said.stderr);
    assert!(!said.contains("error[geometry]") && !said.contains("error[invalid-value]"), "{said}");
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let mut usage = Vec::new();
    let times = timed(0..runs, |_| {
        let used = command.spawn().unwrap().wait4().unwrap();
        assert!(matches!(used.status.code(), Some(0 | 1)), "{name} was not checked");
        usage.push(used.rusage);
    });
    let processor = usage.iter().map(|used| (used.utime + used.stime).as_secs_f64() * 1e3).collect();
    let megabytes = usage.iter().map(|used| used.maxrss as f64 / 1e6).collect();
    let time = print(&format!("{name}: check"), times, "ms", most_time);
    print("  processor time", processor, "ms", "");
    Cost { time, memory: print("  peak memory", megabytes, "MB", most_memory) }
}
