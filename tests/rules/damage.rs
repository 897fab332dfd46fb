//! Each line of the transverse structure is deleted, and cut short after each word.

use std::collections::HashMap;
use std::sync::Arc;

use rayon::prelude::*;
use scantling::analysis::Analysis;
use scantling::diagnostics::{Finding, diagnostics};
use scantling::source::SourceFile;
use scantling_hull::problem::Severity;
use scantling_rules::{Member, Status};
use scantling_syntax::Tree;

use crate::case::TRANSVERSE;

/// A ship is whole without these, and nothing tells that one was there.
const OPTIONAL: [&str; 4] = ["slots", "segment", "force", "edge_stiffener = FB 100"];

struct Reading {
    has_mistake: bool,
    /// By member and rule, for the transverse structure.
    checks: HashMap<(String, &'static str), (Status, f64)>,
}

fn read(lines: &[&str]) -> Reading {
    let root = Arc::new(SourceFile::new("a.ship", Tree::parse(&lines.join("\n"))));
    let analysis = Analysis::new(root, &mut |_| Err("there is no such file".into()), None);
    let transverse = analysis.checks().filter(|at| matches!(at.check.member, Member::Part(_) | Member::Bulkhead(_)));
    let checks = transverse.map(|at| {
        let name = at.check.member.name(analysis.ship().unwrap(), analysis.section(at.section));
        ((name, at.check.rule.id), (at.check.status(), at.check.verdict().map_or(0.0, |verdict| verdict.utilisation)))
    });
    let mut errors = diagnostics(&analysis).into_iter().filter(|found| found.severity == Severity::Error);
    Reading {
        has_mistake: errors.any(|found| !matches!(found.finding, Finding::Check { .. })),
        checks: checks.collect(),
    }
}

/// `judge` gets the whole and the damaged ship, and the line as it was, and gives what is wrong.
fn assert_each(remains: fn(&str) -> Vec<&str>, judge: fn(&Reading, &Reading, &str) -> Option<String>) {
    let lines: Vec<&str> = TRANSVERSE.lines().map(str::trim).collect();
    let whole = read(&lines);
    assert!(!whole.has_mistake && whole.checks.len() > 100);
    assert!(whole.checks.values().all(|&(status, _)| status == Status::Pass));
    let first = lines.iter().position(|line| line.starts_with("floor")).unwrap();
    let damages: Vec<(usize, &str)> = (first..lines.len())
        .flat_map(|index| remains(lines[index]).into_iter().map(move |rest| (index, rest)))
        .collect();
    let faults = damages.par_iter().filter_map(|&(index, rest)| {
        let mut damaged = lines.clone();
        damaged[index] = rest;
        let fault = judge(&whole, &read(&damaged), lines[index])?;
        Some(format!("line {} as `{rest}`: {fault}", index + 1))
    });
    let faults: Vec<String> = faults.collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// A check that passes more easily for what could not be read.
fn flattered(whole: &Reading, damaged: &Reading, _: &str) -> Option<String> {
    let mut passed = damaged.checks.iter().filter(|(_, (status, _))| damaged.has_mistake && *status == Status::Pass);
    let eased = passed.find(|(key, (_, now))| whole.checks.get(key).is_some_and(|(_, before)| now + 1e-9 < *before));
    eased.map(|((member, rule), _)| format!("{member} passes {rule} more easily"))
}

#[test]
fn a_line_cut_short_flatters_no_member() {
    assert_each(|line| line.match_indices([' ', ',']).map(|(end, _)| &line[..end]).collect(), flattered);
}

#[test]
fn a_deleted_line_flatters_no_member_and_is_missed() {
    assert_each(
        |_| vec![""],
        |whole, damaged, line| {
            let all_pass = damaged.checks.values().all(|&(status, _)| status == Status::Pass);
            let unnoticed = all_pass && !damaged.has_mistake && !OPTIONAL.iter().any(|start| line.starts_with(start));
            flattered(whole, damaged, line).or_else(|| unnoticed.then(|| format!("nothing misses `{line}`")))
        },
    );
}
