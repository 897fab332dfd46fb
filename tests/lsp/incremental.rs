//! What an edit keeps of the analysis before it must make no difference to the results.

use std::sync::Arc;

use scantling::analysis::Analysis;
use scantling::diagnostics::diagnostics;
use scantling::source::SourceFile;
use scantling_hull::schema::Edition;
use scantling_hull::span::FileId;
use scantling_syntax::Tree;

const TANKER: &str = include_str!("../../examples/mr-tanker.ship");
const BULK_CARRIER: &str = include_str!("../../examples/capesize.ship");

fn file(text: &str) -> SourceFile {
    SourceFile::new("a.ship", Tree::parse(text))
}

/// The quick checks with their figures and places, and the findings.
fn results(analysis: &Analysis) -> Vec<String> {
    let checks = analysis
        .checks()
        .map(|placed| format!("{:?}", (placed.check.member, placed.check.rule.id, &placed.check.outcome)));
    checks.chain(diagnostics(analysis).iter().map(|found| format!("{:?} {}", found.location, found.message))).collect()
}

/// Changes the `count`th number of the section by a tenth, with a digit more so that all that follows it moves.
fn edited(text: &str, count: usize) -> String {
    let from = text.find("\nsection").unwrap();
    let starts: Vec<usize> = (from..text.len())
        .filter(|&at| text.as_bytes()[at].is_ascii_digit() && b" (x+".contains(&text.as_bytes()[at - 1]))
        .collect();
    let start = starts[count % starts.len()];
    let end = start + text[start..].find(|next: char| !next.is_ascii_digit() && next != '.').unwrap();
    let number: f64 = text[start..end].parse().unwrap();
    format!("{}{:.2}{}", &text[..start], 1.1 * number, &text[end..])
}

#[test]
fn an_edit_gives_what_a_fresh_check_gives() {
    for (text, edition) in [
        (TANKER, Edition::CsrOt),
        (TANKER, Edition::CsrH),
        (BULK_CARRIER, Edition::CsrBc),
        (BULK_CARRIER, Edition::CsrH),
    ] {
        let (original, empty) =
            (Analysis::of_file_under(file(text), Some(edition)), Analysis::of_file_under(file(""), Some(edition)));
        let mut kept_the_layout = 0;
        for step in 0..24 {
            let changed = [(FileId(0), Arc::new(file(&edited(text, 37 * step))))];
            let (after, fresh) = (original.with_files(&changed), empty.with_files(&changed));
            assert_eq!(results(&after), results(&fresh), "{edition:?}, step {step}");
            let layouts = [&original, &after].map(|analysis| analysis.sections[0].section().layout.clone());
            kept_the_layout += usize::from(matches!(&layouts, [Some(old), Some(new)] if Arc::ptr_eq(old, new)));
        }
        assert!((4..24).contains(&kept_the_layout), "{edition:?} kept it {kept_the_layout} times");
    }
}
