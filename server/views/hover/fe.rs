//! The parts of a hover that are about FE results.

use scantling_hull::fe::Model;
use scantling_hull::schema::{Combination, Edition, Field, Sign, Words};
use scantling_hull::wording::{list, some_of};
use scantling_rules::{edition_of, idealisation};

use super::checks::Checks;
use crate::views::markdown::{bullets, message};

/// What was read, so that a column or a load case that was not understood shows.
pub fn contents(model: &Model) -> String {
    let Some(results) = model.results().filter(|results| results.all().len() > 0) else { return String::new() };
    let fields = Field::ALL.iter().filter(|&&field| results.has(field)).map(|field| field.word());
    let sign = if model.sign == Sign::TensionPositive { "Tension" } else { "Compression" };
    let cases = |(loads, kind): (Option<Combination>, &str)| {
        let mut names =
            results.cases.iter().filter(|case| case.loads == loads).map(|case| case.name.as_str()).peekable();
        names.peek()?;
        Some(message(&format!("{kind}: {}", some_of(names, "and"))))
    };
    let kinds = [
        (Some(Combination::Dynamic), "With dynamic loads"),
        (Some(Combination::Static), "Static"),
        (None, "Named by no `load_case`"),
    ];
    let rows = format!("Rows read: {}, with {}. {sign} is positive.", results.all().len(), list(fields, "and"));
    format!("{rows}\n\n{}", bullets(kinds.into_iter().filter_map(cases)))
}

/// How the plating that the checks are about is to be given to a buckling program.
pub fn idealisations(checks: &Checks) -> String {
    let mut found = checks.all.iter().filter_map(|placed| {
        let section = checks.analysis.section(placed.section)?;
        idealisation(section, placed.check.member.concerns(section)?)
    });
    let is_said = checks.all.iter().any(|placed| {
        placed.check.rule.id == "fe-buckling" && placed.check.gap().is_some_and(|gap| gap.reason.contains("D.5.1"))
    });
    let is_apt = edition_of(checks.ship) == Some(Edition::CsrOt) && !is_said;
    let first = found.next().filter(|_| is_apt);
    first.map(|text| format!("For buckling under FE stresses it is {text} (Table D.5.1).")).unwrap_or_default()
}
