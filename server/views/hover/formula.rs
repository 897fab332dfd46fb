//! The few steps of a calculation that a hover has room for.

use scantling_rules::{Explanation, Limit, Step};

use crate::report::calculation;
use crate::views::markdown::block;

/// Besides the formula that gives the result.
const MOST_OPERANDS: usize = 8;

/// The formula that gives the result, what is made of its value, and then where its operands come from.
pub fn short(explanation: &Explanation) -> String {
    let steps = &explanation.steps;
    let Some(result) = result(explanation) else { return String::new() };
    let lead = lead(steps, result);
    let follows =
        (lead..steps.len()).filter(|&index| index == lead || index == result || is_outcome(explanation, &steps[index]));
    let mut lines = lines(steps, follows);
    let operands = self::lines(steps, operands(steps, lead).into_iter().take(MOST_OPERANDS));
    if !operands.is_empty() {
        lines.push("where".into());
        lines.extend(operands.into_iter().map(|line| format!("  {line}")));
    }
    block("text", &lines.join("\n"))
}

/// Without headings or their indent.
fn lines(steps: &[Step], chosen: impl Iterator<Item = usize>) -> Vec<String> {
    let chosen: Vec<Step> = chosen.map(|index| Step { heading: None, ..steps[index].clone() }).collect();
    let lines = calculation::lines(&chosen, true);
    let indent = lines.iter().map(|line| line.len() - line.trim_start().len()).min().unwrap_or(0);
    lines.iter().map(|line| line[indent..].to_owned()).collect()
}

/// Whether the step gives the demand that the verdict reports.
fn is_outcome(explanation: &Explanation, step: &Step) -> bool {
    let demand = explanation.check.verdict().map(|verdict| match verdict.limit {
        Limit::AtLeast => verdict.required,
        Limit::AtMost => verdict.offered,
    });
    demand == Some(step.value) && !step.clause.is_empty()
}

/// The formula that gives the demand; failing that the last formula, or the last value read from a table.
fn result(explanation: &Explanation) -> Option<usize> {
    let last = |fits: &dyn Fn(&Step) -> bool| explanation.steps.iter().rposition(fits);
    last(&|step| step.substituted.is_some() && is_outcome(explanation, step))
        .or_else(|| last(&|step| step.substituted.is_some() && !step.background))
        .or_else(|| last(&|step| !step.background))
}

/// Looks through a step that only rounds another formula's value.
fn lead(steps: &[Step], result: usize) -> usize {
    match operands(steps, result)[..] {
        [only] if steps[only].substituted.is_some() && steps[only].unit == steps[result].unit => only,
        _ => result,
    }
}

/// The earlier steps that a formula uses, in the order in which it names them.
fn operands(steps: &[Step], index: usize) -> Vec<usize> {
    let Step { formula, substituted: Some(numbers), .. } = &steps[index] else { return Vec::new() };
    let is_apart = |character: char| !character.is_alphanumeric() && !"_.".contains(character);
    let numbers: Vec<f64> = numbers.split(is_apart).filter_map(|word| word.parse().ok()).collect();
    // A symbol can have stood for something else earlier, so its value must be the one that was put in.
    let is_put_in = |step: &Step| numbers.iter().any(|number| (step.value.abs() - number).abs() <= 1e-4 * number);
    let last = |is_named: &dyn Fn(&str) -> bool| {
        steps[..index].iter().rposition(|step| is_named(step.symbol) && is_put_in(step))
    };
    let mut found = Vec::new();
    for symbol in formula.split(is_apart) {
        // `P` can be worked out under a more exact name, such as `P_in`.
        let is_more_exact = |other: &str| other.strip_prefix(symbol).is_some_and(|rest| rest.starts_with('_'));
        let source = last(&|other| other == symbol).or_else(|| last(&is_more_exact));
        found.extend(source.filter(|source| !found.contains(source)));
    }
    found
}
