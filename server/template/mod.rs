//! The designs that `scantling new` starts from.

mod arrangement;
mod bulk_carrier;
mod dimensions;
mod grid;
mod parts;
mod tanker;
mod tees;

use std::time::{SystemTime, UNIX_EPOCH};

use scantling_hull::model::{Date, Limits};
use scantling_hull::problem::Severity;
use scantling_hull::profile::Form;
use scantling_rules::Member;
use scantling_syntax::Tree;

use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding, diagnostics};
use crate::fixes::ship::{Goal, Job, resize};
use crate::source::SourceFile;
use dimensions::{BULK_CARRIER, Dimensions, Kind, TANKER};

/// What is asked for. Dimensions are in m, and those not given follow in proportion.
#[derive(Clone, Copy, Debug, Default)]
pub struct Order {
    /// Length, breadth and depth.
    pub dimensions: [Option<f64>; 3],
    /// `None` is the start of this year.
    pub contract: Option<Date>,
}

/// A commented double hull tanker that passes.
pub fn tanker(order: Order) -> Result<String, String> {
    design(&TANKER, tanker::draft, order)
}

/// A commented single side bulk carrier that passes.
pub fn bulk_carrier(order: Order) -> Result<String, String> {
    design(&BULK_CARRIER, bulk_carrier::draft, order)
}

/// A clock that is wrong still gives a date under the harmonised rules.
fn this_year() -> Date {
    const SECONDS_A_YEAR: u64 = 31_556_952;
    let years = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |elapsed| elapsed.as_secs() / SECONDS_A_YEAR);
    Date { year: (1970 + years).clamp(2016, 9999) as u16, month: 1, day: 1 }
}

fn design(kind: &Kind, draft: fn(Dimensions, Date) -> String, order: Order) -> Result<String, String> {
    let dimensions = Dimensions::from_given(kind, order.dimensions)?;
    let draft = analyse(&draft(dimensions, order.contract.unwrap_or_else(this_year)));
    let sized = |from: &Analysis, goal, limits: &Limits| {
        resize(from, Job { goal, limits, only: None, proceed: &|_| true }).ok()
    };
    // What the yard's short range cannot meet, a side frame say, is then raised from the whole stock.
    let stock = Limits { profiles: tees::range().collect(), forms: vec![Form::Bulb], ..Limits::default() };
    let first = sized(&draft, Goal::Refit, &stock).map_or(draft, |found| found.analysis);
    let last = sized(&first, Goal::Fix, &Limits::default()).map_or(first, |found| found.analysis);
    let text = last.files[0].text().to_owned();
    match diagnostics(&analyse(&text)).into_iter().find(spoils_template) {
        Some(found) => Err(format!("no {} of {dimensions} was found that passes: {}", kind.name, found.message)),
        None => Ok(text),
    }
}

fn analyse(text: &str) -> Analysis {
    Analysis::of_file(SourceFile::new("new.ship", Tree::parse(text)))
}

/// Advice about the ship as a whole is about the dimensions that were asked for, so it may stay.
fn spoils_template(found: &Diagnostic) -> bool {
    let is_advice = matches!(found.finding, Finding::Check { member: Member::Ship, rule, .. } if rule.advisory);
    found.severity == Severity::Error || (found.severity == Severity::Warning && !is_advice)
}
