//! The examples' results, rule by rule, as they were last accepted. This proves no formula: it shows when one changes.

use std::collections::BTreeMap;
use std::fs::{read_to_string, write};
use std::path::Path;

use crate::*;

const SHIPS: [(&str, &str); 7] = [
    ("vlcc-cargo-region/vlcc.ship", "csr_ot"),
    ("vlcc-cargo-region/vlcc.ship", "csr_h"),
    ("mr-tanker.ship", "csr_ot"),
    ("mr-tanker.ship", "csr_h"),
    ("capesize.ship", "csr_bc"),
    ("bulk-fe-results/bulk-carrier.ship", "csr_bc"),
    ("bulk-fe-results/bulk-carrier.ship", "csr_h"),
];

fn with_includes(path: &Path) -> String {
    let line = |line: &str| match line.trim().strip_prefix("include ") {
        Some(name) => with_includes(&path.with_file_name(name.trim_matches('"'))),
        None => format!("{line}\n"),
    };
    read_to_string(path).unwrap().lines().map(line).collect()
}

/// For each rule: how many checks pass, fail and are not made, and the sum of their utilisations.
fn results(examples: &Path, (name, rules): (&str, &str)) -> Vec<(String, f64)> {
    let text = with_includes(&examples.join(name)).replacen("  contract =", &format!("rules = {rules}\ncontract ="), 1);
    let mut totals: BTreeMap<_, ([usize; 3], f64)> = BTreeMap::new();
    for (_, found) in check(&text).0.checks {
        let (counts, sum) = totals.entry((found.rule.id, found.basis.word())).or_default();
        counts[found.verdict().map_or(2, |verdict| usize::from(!verdict.passes()))] += 1;
        *sum += found.verdict().map_or(0.0, |verdict| verdict.utilisation.min(10.0));
    }
    let line = |((rule, basis), (counts, sum))| (format!("{name} {rules} {rule} {basis} {counts:?}"), sum);
    totals.into_iter().map(line).collect()
}

#[test]
fn the_examples_give_the_recorded_results() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let record = root.join("tests/section/recorded.txt");
    let found: Vec<_> = SHIPS.into_iter().flat_map(|ship| results(&root.join("../examples"), ship)).collect();
    if std::env::var_os("UPDATE_RESULTS").is_some() {
        write(&record, found.iter().map(|(line, sum)| format!("{line} {sum:.6}\n")).collect::<String>()).unwrap();
    }
    let recorded = read_to_string(record).unwrap();
    for ((line, sum), old) in found.iter().zip(recorded.lines()) {
        let (old_line, old_sum) = old.rsplit_once(' ').unwrap();
        let is_same = line == old_line && (sum - old_sum.parse::<f64>().unwrap()).abs() < 1e-6 * (1.0 + sum);
        assert!(is_same, "`{old}` is now `{line} {sum:.6}`; if that is meant, run `UPDATE_RESULTS=1 cargo test`");
    }
    assert_eq!(found.len(), recorded.lines().count());
}
