//! Single steps, timed within this process.

use std::hint::black_box;

use scantling::analysis::Analysis;
use scantling::source::SourceFile;
use scantling_syntax::{TextRange, TextSize, Tree};

use crate::measure::{RUNS, print, print_ratio, timed};
use crate::ships;

pub fn all() {
    reparse();
    ultimate_strength();
}

fn reparse() {
    let text = ships::with_sections(
        (1_usize << 20).div_ceil(ships::VLCC.len() - ships::VLCC.find("section midship").unwrap()),
    );
    let name = format!("full parse of {:.2} MB", text.len() as f64 / 1e6);
    let full = print(&name, timed(0..RUNS, |_| drop(black_box(Tree::parse(&text)))), "ms", "");
    let tree = Tree::parse(&text);
    let sizes = text.match_indices("strake A = ").map(|(at, lead)| TextSize::new((at + lead.len()) as u32));
    let times = timed(sizes, |at| drop(black_box(tree.edited(TextRange::empty(at), "1"))));
    print_ratio("to a full parse", print("reparse after one edit", times, "ms", ""), full, "0.05");
}

fn ultimate_strength() {
    let analysis = Analysis::of_file(
        SourceFile::read(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/vlcc.ship").as_ref()).unwrap(),
    );
    let checker = &analysis.sections[0].checker;
    let times = timed(0..RUNS, |_| assert!(black_box(checker).ultimate().is_some()));
    print("VLCC, csr_ot: ultimate strength, both ways", times, "ms", "");
}
