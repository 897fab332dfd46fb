//! The few steps of a calculation that a hover has room for.

use scantling_rules::{Aim, Explanation, Limit, Step};

use crate::views::calculation;
use crate::views::markdown::block;

/// Besides the formula that gives the result.
const MOST_OPERANDS: usize = 8;

/// The formula that gives the demand, what is made of its value, the capacity, and where the operands come from.
pub fn short(Explanation { check, steps }: &Explanation) -> String {
    let Some(verdict) = check.verdict() else { return String::new() };
    let shown = || (0..steps.len()).filter(|&index| !steps[index].background);
    // These are short, and some give more than their verdict, as the filling limit gives densities.
    if check.rule.aim == Aim::Arrangement && (1..=MOST_OPERANDS + 1).contains(&shown().count()) {
        return block("text", &lines(steps, shown()).join("\n"));
    }
    let (demand, capacity) = match verdict.limit {
        Limit::AtLeast => (verdict.required, verdict.offered),
        Limit::AtMost => (verdict.offered, verdict.required),
    };
    let last = |fits: &dyn Fn(&Step) -> bool| steps.iter().rposition(fits);
    let formula_of = |value: f64| last(&|step| step.substituted.is_some() && step.value == value);
    let last_formula = || last(&|step| step.substituted.is_some() && !step.background);
    let Some(lead) = formula_of(demand).or_else(last_formula).or_else(|| last(&|step| !step.background)) else {
        return String::new();
    };
    // A net thickness is then rounded and given its corrosion addition, which has a paragraph of its own.
    let adjusts = |step: &Step| {
        verdict.net
            && !step.background
            && !step.clause.is_empty()
            && step.unit == verdict.unit
            && step.symbol != "t_corr"
    };
    let adjustments = (lead + 1..steps.len()).filter(|&index| adjusts(&steps[index]));
    let capacity = formula_of(capacity).filter(|_| !verdict.net && capacity != demand);
    let mut lines = lines(steps, [lead].into_iter().chain(adjustments).chain(capacity.filter(|&index| index != lead)));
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
