//! A worked calculation as plain lines, which a surveyor can redo on a calculator.

use scantling_hull::wording::significant;
use scantling_rules::Step;

/// As many as the numbers put into later formulas have.
pub const FIGURES: usize = 5;
/// A longer step is broken at its equals signs.
const WIDEST_LINE: usize = 100;
const INDENT: &str = "  ";

/// Headings stand at the margin and steps are indented. Background steps are the working of loads and capacities.
pub fn lines(steps: &[Step], with_background: bool) -> Vec<String> {
    let mut lines = Vec::new();
    for step in steps.iter().filter(|step| with_background || !step.background) {
        lines.extend(step.heading.clone());
        lines.extend(step_lines(step));
    }
    lines
}

/// The formula, then the same with its numbers put in, without what would only repeat. Empty for a value that is read off.
pub fn working(step: &Step) -> Vec<String> {
    let Some(substituted) = &step.substituted else { return Vec::new() };
    let mut parts = vec![step.formula.clone(), substituted.clone()];
    parts.dedup();
    parts.retain(|part| part.trim_matches(['(', ')']) != significant(step.value, FIGURES));
    parts
}

fn step_lines(step: &Step) -> Vec<String> {
    let number = significant(step.value, FIGURES);
    let value = format!("{number} {}", step.unit).trim_end().to_owned();
    let clause = if step.clause.is_empty() { String::new() } else { format!("  [{}]", step.clause) };
    if step.substituted.is_none() {
        return vec![format!("{INDENT}{} = {value}: {}{clause}", step.symbol, step.formula)];
    }
    let mut parts = working(step);
    parts.push(value + &clause);
    let whole = format!("{INDENT}{} = {}", step.symbol, parts.join(" = "));
    if whole.chars().count() <= WIDEST_LINE {
        return vec![whole];
    }
    let margin = " ".repeat(step.symbol.len());
    let line = |(index, part)| format!("{INDENT}{} = {part}", if index == 0 { step.symbol } else { &margin });
    parts.iter().enumerate().map(line).collect()
}

#[cfg(test)]
mod tests {
    use scantling_rules::Basis;

    use super::*;

    fn step(symbol: &'static str, formula: &str, substituted: Option<&str>, value: f64) -> Step {
        Step {
            symbol,
            formula: formula.into(),
            substituted: substituted.map(Into::into),
            value,
            unit: "mm",
            clause: if substituted.is_some() { "8/2.2" } else { "" },
            basis: Basis::Text,
            heading: None,
            background: false,
        }
    }

    #[test]
    fn a_step_shows_its_formula_its_numbers_and_its_clause() {
        let steps = [
            Step { heading: Some("Loads".into()), background: true, ..step("s", "spacing", None, 850.0) },
            Step { heading: Some("Plate".into()), ..step("t", "s / 60", Some("850 / 60"), 850.0 / 60.0) },
            step("t_2", "t", Some("14.167"), 850.0 / 60.0),
        ];
        let plate = ["Plate", "  t = s / 60 = 850 / 60 = 14.167 mm  [8/2.2]", "  t_2 = t = 14.167 mm  [8/2.2]"];
        assert_eq!(lines(&steps, false), plate);
        assert_eq!(lines(&steps, true)[..2], ["Loads", "  s = 850 mm: spacing"]);
    }

    #[test]
    fn a_long_step_is_broken_at_its_equals_signs() {
        let (formula, numbers) = (["alpha"; 8].join(" + "), ["1.25"; 8].join(" + "));
        let broken = lines(&[step("t", &formula, Some(&numbers), 10.0)], true);
        assert_eq!(broken, [format!("  t = {formula}"), format!("    = {numbers}"), "    = 10 mm  [8/2.2]".into()]);
    }
}
