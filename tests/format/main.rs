//! A file that a release read must open, whole, in every later one. The files in each version's folder are never edited.

#![allow(clippy::unwrap_used)]

use std::path::Path;

use scantling::analysis::Analysis;
use scantling::diagnostics::{Finding, diagnostics};
use scantling::source::SourceFile;
use scantling_hull::model::Section;
use scantling_hull::problem::Severity;

/// Sections, strakes, longitudinals, bulkheads and primary members. A verdict may change as a rule is corrected; these may not.
const VERSION_1: [(&str, [usize; 5]); 7] = [
    ("vlcc.ship", [1, 52, 191, 0, 0]),
    ("mr-tanker.ship", [1, 39, 119, 0, 0]),
    ("capesize.ship", [1, 30, 107, 0, 0]),
    ("handymax.ship", [2, 54, 148, 1, 0]),
    ("vlcc-cargo-region/vlcc.ship", [7, 316, 1334, 13, 82]),
    ("fe-results/tanker.ship", [2, 78, 238, 1, 2]),
    ("bulk-fe-results/bulk-carrier.ship", [3, 81, 222, 1, 0]),
];

fn parts_read(name: &str) -> [usize; 5] {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format/v1").join(name);
    let analysis = Analysis::of_file(SourceFile::read(&path).unwrap());
    let mut mistakes = diagnostics(&analysis);
    mistakes.retain(|found| found.severity == Severity::Error && !matches!(found.finding, Finding::Check { .. }));
    assert!(mistakes.is_empty(), "{name}: {mistakes:#?}");
    let sections = analysis.section_models();
    assert!(sections.iter().all(|section| !section.incomplete && section.layout.is_some()), "{name}");
    let total = |count: fn(&Section) -> usize| sections.iter().copied().map(count).sum();
    [
        sections.len(),
        total(|section| section.strakes.len()),
        total(|section| section.longitudinals.len()),
        total(|section| section.bulkheads.len()),
        total(|section| section.primaries.len()),
    ]
}

#[test]
fn version_1_opens_whole() {
    assert_eq!(VERSION_1.map(|(name, _)| (name, parts_read(name))), VERSION_1);
}
