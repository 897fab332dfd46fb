//! Times the real program. `docs/performance.md` says what each figure means.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a benchmark that goes wrong has nothing to report")]

#[path = "../../../tests/lsp/client.rs"]
mod client;
mod editor;
mod library;
mod measure;
mod process;
mod ships;

/// Whole processes come first, while this one is small: Linux counts its memory into a child's peak.
const GROUPS: [(&str, fn()); 7] = [
    ("check", process::one_section),
    ("scale", process::large_ships),
    ("table", process::million_rows),
    ("edit", editor::edits_in_each_edition),
    ("sections", editor::edits_among_sections),
    ("request", editor::requests),
    ("library", library::all),
];

fn main() {
    let (flags, chosen): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|word| word.starts_with('-'));
    // `cargo test --all-targets` runs this too, without optimisation.
    if !flags.iter().any(|flag| flag == "--bench") {
        return;
    }
    for (name, run) in GROUPS {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            println!("\n{name:<60}{:>12}{:>12}{:>16}", "median", "p95", "target");
            run();
        }
    }
}
