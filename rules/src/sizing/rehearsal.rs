//! Sizes tried on the model and against a few checks, which costs far less than reading a changed text.

use scantling_hull::model::{Item, Section};

use super::is_curable;
use crate::check::{Check, Status};
use crate::checker::Checker;
use crate::member::Member;
use crate::trace::Trace;

/// The highest utilisation among the failures of these items that a size or a grade may cure.
pub fn worst_failure(checker: &Checker, items: &[Item]) -> Option<f64> {
    let judge = checker.judge(None)?;
    let members = items.iter().flat_map(|&item| Member::of_item(&checker.section, item));
    let pairs = members.flat_map(|member| (0..checker.rules.len()).map(move |rule| (rule, member)));
    let checks = pairs.filter_map(|(rule, member)| checker.run(&*judge, rule, member, &mut Trace::default()));
    let failures = checks.filter(|check| is_curable(&checker.section, check));
    failures.filter_map(|check| Some(check.verdict()?.utilisation)).reduce(f64::max)
}

/// Whether none of `checks` fails when it is made again.
pub fn still_pass(checker: &Checker, checks: &[&Check]) -> bool {
    let Some(judge) = checker.judge(None) else { return true };
    checks.iter().all(|known| {
        let rule = checker.rules.iter().position(|&rule| std::ptr::eq(rule, known.rule));
        let check = rule.and_then(|rule| checker.run(&*judge, rule, known.member, &mut Trace::default()));
        check.is_none_or(|check| check.status() != Status::Fail)
    })
}

/// Whether stresses from an FE model stand for the item. They only hold for the size that the model has.
pub fn is_in_fe_model(section: &Section, item: Item) -> bool {
    section.fe.zones_on(item).next().is_some() || section.hot_spots.iter().any(|spot| spot.plate == Some(item))
}
