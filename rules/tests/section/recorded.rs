//! Results, rule by rule, as they were last accepted. This proves no formula: it shows when one changes.

use std::collections::BTreeMap;
use std::fs::{read_to_string, write};
use std::path::Path;

use scantling_hull::model::Size;
use scantling_hull::profile::{Form, Profile};

use crate::*;

const EXAMPLES: [(&str, &str); 7] = [
    ("vlcc-cargo-region/vlcc.ship", "csr_ot"),
    ("vlcc-cargo-region/vlcc.ship", "csr_h"),
    ("mr-tanker.ship", "csr_ot"),
    ("mr-tanker.ship", "csr_h"),
    ("capesize.ship", "csr_bc"),
    ("bulk-fe-results/bulk-carrier.ship", "csr_bc"),
    ("bulk-fe-results/bulk-carrier.ship", "csr_h"),
];

/// Checked away from their design as well, where other loads and other branches of the formulas govern.
const VARIED: [(&str, [&str; 2]); 5] = [
    ("../examples/handymax.ship", ["csr_bc", "csr_h"]),
    ("../tests/rules/transverse.ship", ["csr_ot", "csr_h"]),
    ("tests/section/box.ship", ["csr_ot", "csr_h"]),
    ("tests/section/harmonised/bulker.ship", ["csr_bc", "csr_h"]),
    ("tests/transverse/harmonised/hold.ship", ["csr_bc", "csr_h"]),
];
/// Shares of the length by which the sections and compartments move forward.
const SHIFTS: [f64; 5] = [-0.3, -0.17, 0.0, 0.22, 0.36];

/// For each rule and basis: how many checks pass, fail and are not made, and the sum of their utilisations.
#[derive(Default)]
struct Totals(BTreeMap<(&'static str, &'static str), ([usize; 3], f64)>);

impl Totals {
    fn add(&mut self, found: &Check) {
        let (counts, sum) = self.0.entry((found.rule.id, found.basis.word())).or_default();
        counts[found.verdict().map_or(2, |verdict| usize::from(!verdict.passes()))] += 1;
        *sum += found.verdict().map_or(0.0, |verdict| verdict.utilisation.min(10.0));
    }

    fn lines(self, title: String) -> impl Iterator<Item = (String, f64)> {
        self.0
            .into_iter()
            .map(move |((rule, basis), (counts, sum))| (format!("{title} {rule} {basis} {counts:?}"), sum))
    }
}

fn with_includes(path: &Path) -> String {
    let line = |line: &str| match line.trim().strip_prefix("include ") {
        Some(name) => with_includes(&path.with_file_name(name.trim_matches('"'))),
        None => format!("{line}\n"),
    };
    read_to_string(path).unwrap().lines().map(line).collect()
}

fn checked_under(path: &str, rules: &str) -> Checked {
    let text = with_includes(&Path::new(env!("CARGO_MANIFEST_DIR")).join(path));
    check(&text.replacen("  contract =", &format!("rules = {rules}\ncontract ="), 1)).0
}

fn as_written((name, rules): (&str, &str)) -> impl Iterator<Item = (String, f64)> + use<> {
    let mut totals = Totals::default();
    checked_under(&format!("../examples/{name}"), rules).checks.iter().for_each(|(_, found)| totals.add(found));
    totals.lines(format!("{name} {rules}"))
}

fn moved(checker: &Checker, share: f64) -> Checker {
    let (mut ship, mut section) = ((*checker.ship).clone(), checker.section.clone());
    let by = share * ship.particulars.unwrap().length;
    let extents = ship.compartments.iter_mut().filter_map(|compartment| compartment.extent.as_mut());
    for extent in extents.chain([&mut section.extent]) {
        (extent.aft, extent.forward) = (extent.aft + by, extent.forward + by);
    }
    section.x += by;
    Checker::new(ship.into(), section)
}

fn thinned(checker: &Checker) -> Checker {
    let mut section = checker.section.clone();
    for item in checker.section.items() {
        let own = checker.section.scantling(item);
        let size = match own.size {
            Size::Plate(thickness) => Size::Plate(0.73 * thickness),
            Size::Profile(own) if own.form == Form::Bulb => continue,
            Size::Profile(own) => Size::Profile(Profile { web_thickness: 0.73 * own.web_thickness, ..own }),
        };
        section.resize(item, size, own.material);
    }
    Checker::new(checker.ship.clone(), section)
}

fn varied(rules: &str) -> impl Iterator<Item = (String, f64)> + use<> {
    let mut totals = Totals::default();
    for (path, _) in VARIED.into_iter().filter(|(_, editions)| editions.contains(&rules)) {
        let last = checked_under(path, rules).sections.pop().unwrap();
        for checker in SHIFTS.map(|share| moved(&last, share)).into_iter().chain([thinned(&last)]) {
            [Pace::Quick, Pace::Slow]
                .into_iter()
                .flat_map(|pace| checker.checks(pace))
                .for_each(|found| totals.add(&found));
        }
    }
    totals.lines(format!("varied {rules}"))
}

#[test]
fn the_results_are_as_recorded() {
    let record = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/section/recorded.txt");
    let of_examples = EXAMPLES.into_iter().flat_map(as_written);
    let found: Vec<_> = of_examples.chain(["csr_ot", "csr_bc", "csr_h"].into_iter().flat_map(varied)).collect();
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
