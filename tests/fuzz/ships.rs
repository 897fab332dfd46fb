//! What holds for the whole check of any text.

use std::fs;
use std::ops::Range;

use scantling::analysis::Analysis;
use scantling::diagnostics::diagnostics;
use scantling::report::remark::Remark;
use scantling::report::{Format, render};
use scantling::source::SourceFile;
use scantling::{drawing, manual};
use scantling_hull::problem::Severity;
use scantling_hull::schema::Edition;
use scantling_rules::{Cause, Check, Limit, Status};
use scantling_syntax::{Tree, format};

const TANKER: &str = include_str!("../../examples/mr-tanker.ship");
const BULK_CARRIER: &str = include_str!("../../examples/handymax.ship");
pub const STRESSES: &str = include_str!("../../examples/fe-results/stresses.csv");

pub fn seeds() -> Vec<String> {
    let texts = [
        TANKER,
        BULK_CARRIER,
        &tanker_with_stresses(),
        &joined(&[BULK_CARRIER, include_str!("../../examples/bulk-fe-results/bulk-carrier.ship")]),
        include_str!("../rules/transverse.ship"),
        include_str!("../views/tanker.ship"),
        include_str!("../views/transverse.ship"),
        include_str!("../drawing/box.ship"),
    ];
    texts.map(String::from).into()
}

fn tanker_with_stresses() -> String {
    joined(&[TANKER, include_str!("../../examples/fe-results/tanker.ship")])
}

/// Files that include one another, as one text.
fn joined(files: &[&str]) -> String {
    files.concat().split_inclusive('\n').filter(|line| !line.starts_with("include")).collect()
}

pub fn check(text: &str) {
    check_with(text, STRESSES.as_bytes());
}

pub fn check_stresses(table: &[u8]) {
    check_with(&tanker_with_stresses(), table);
}

fn check_with(text: &str, table: &[u8]) {
    if names_a_file_elsewhere(text) {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("stresses.csv"), table).unwrap();
    // The length stands in for a choice, so that an input is a plain file.
    let rules = (text.len() % 2 == 1).then_some(Edition::CsrH);
    let analyse =
        |text: &str| Analysis::of_file_under(SourceFile::new(folder.path().join("a.ship"), Tree::parse(text)), rules);
    let analysis = analyse(text);
    nothing_passes_falsely(&analysis);
    let Some(ship) = analysis.ship() else { return };
    match text.len() / 2 % 8 {
        0 => drop(render(&analysis, ship, Format::Json).unwrap()),
        1 if !analysis.sections.is_empty() => {
            let svg = drawing::draw(&analysis, 0, drawing::Options::default());
            assert!(!svg.contains("NaN") || text.contains("NaN"), "{svg}");
        }
        2 => {
            let Some(formatted) = format(&analysis.files[0].tree, &manual::spelling) else { return };
            assert_eq!(results(&analyse(&formatted)), results(&analysis), "formatting changed a result");
        }
        _ => {}
    }
}

fn names_a_file_elsewhere(text: &str) -> bool {
    let tree = Tree::parse(text);
    let tokens = tree.root().descendants_with_tokens().filter_map(|element| element.into_token());
    let texts = tokens.filter(|token| token.kind() == scantling_syntax::SyntaxKind::Text);
    texts.map(|token| token.text().chars().skip(1).collect::<String>()).any(|path| {
        path.trim_start().starts_with(['/', '\\']) || path.contains("..") || path.contains(":/") || path.contains(":\\")
    })
}

fn results(analysis: &Analysis) -> Vec<(&'static str, Status, Option<f64>)> {
    let result = |check: &Check| (check.rule.id, check.status(), check.verdict().map(|verdict| verdict.utilisation));
    analysis.checks().map(|placed| result(placed.check)).collect()
}

fn nothing_passes_falsely(analysis: &Analysis) {
    let found = diagnostics(analysis);
    let has_error = found.iter().any(|found| found.severity == Severity::Error);
    for diagnostic in found {
        assert!(analysis.file(diagnostic.location.file).text().get(Range::from(diagnostic.location.range)).is_some());
        let remark = Remark::new(analysis, diagnostic);
        assert!(!remark.message.contains("NaN") || remark.message.contains('`') || is_named_nan(analysis), "{remark}");
    }
    for check in analysis.checks().map(|placed| placed.check) {
        let is_unread = check.gap().is_some_and(|gap| gap.cause == Cause::Unreadable);
        assert!(has_error || !is_unread, "left out, but nothing says why: {check:?}");
        assert!(has_error || check.severity() != Some(Severity::Error), "failed silently: {check:?}");
        let Some(verdict) = check.verdict() else { continue };
        assert!(verdict.utilisation.is_finite() && verdict.utilisation >= 0.0, "{check:?}");
        if verdict.passes() && verdict.words.is_none() {
            let (demand, capacity) = match verdict.limit {
                Limit::AtLeast => (verdict.required, verdict.offered),
                Limit::AtMost => (verdict.offered, verdict.required),
            };
            let is_sound = capacity.is_finite() && capacity > 0.0 && (0.0..=capacity * (1.0 + 1e-6)).contains(&demand);
            assert!(is_sound, "passed on unsound numbers: {check:?}");
        }
    }
    for section in analysis.section_models().into_iter().filter(|_| !has_error) {
        assert!(!section.incomplete && section.layout.is_some(), "section {} is unsound, silently", section.name);
        assert!(section.strakes.iter().all(|strake| strake.thickness > 0.0 && strake.thickness.is_finite()));
    }
}

fn is_named_nan(analysis: &Analysis) -> bool {
    analysis.files[0].text().contains("NaN") || analysis.tables().next().is_some()
}
