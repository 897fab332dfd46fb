//! The designs that `scantling new` starts from.

mod arrangement;
mod dimensions;
mod grid;
mod sizes;
mod tanker;
mod tees;

use scantling_hull::problem::Severity;
use scantling_rules::Member;
use scantling_syntax::Tree;

use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding, diagnostics};
use crate::source::SourceFile;
use arrangement::Arrangement;
use dimensions::Dimensions;
use sizes::Sizer;

/// A commented double hull tanker that passes. Dimensions are in m, and those not given follow in proportion.
pub fn tanker(length: Option<f64>, breadth: Option<f64>, depth: Option<f64>) -> Result<String, String> {
    let dimensions = Dimensions::from_given([length, breadth, depth])?;
    let draft = analyse(&tanker::draft(&Arrangement::of(dimensions)));
    let text = match draft.sections.first() {
        Some(section) => Sizer::new(&section.checker).settled().written_into(&draft),
        None => draft.files[0].text().to_owned(),
    };
    match diagnostics(&analyse(&text)).into_iter().find(spoils_template) {
        Some(found) => Err(format!("no tanker of {dimensions} was found that passes: {}", found.message)),
        None => Ok(text),
    }
}

fn analyse(text: &str) -> Analysis {
    Analysis::of_file(SourceFile::new("tanker.ship", Tree::parse(text)))
}

/// Advice about the ship as a whole is about the dimensions that were asked for, so it may stay.
fn spoils_template(found: &Diagnostic) -> bool {
    let is_advice = matches!(found.finding, Finding::Check { member: Member::Ship, rule, .. } if rule.advisory);
    found.severity == Severity::Error || (found.severity == Severity::Warning && !is_advice)
}
