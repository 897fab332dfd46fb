//! The example of a whole cargo region shows what it claims to.

use std::collections::BTreeSet;

use crate::case::{Base, REGION, assert_all};
use crate::harness::{Folder, Run, having};

fn run(arguments: &str) -> Run {
    Run::of(Folder::with(&[]).command(arguments).current_dir(REGION)).exits(0)
}

#[test]
fn the_examples_are_formatted() {
    run("fmt --check ..");
}

#[test]
fn the_cargo_region_passes_every_rule_with_no_waiver() {
    let report = run("report --format json vlcc.ship").json();
    let rules = |status| -> BTreeSet<&str> {
        having(&report["checks"], &[("status", status)]).iter().map(|check| check["rule"].as_str().unwrap()).collect()
    };
    assert_eq!((rules("fail"), rules("waived")), Default::default());
    // The slamming and buckling rules have no formula for the curve of the bilge.
    assert_eq!(rules("not_checked"), ["bottom-slamming", "coverage", "plate-buckling", "shear-buckling"].into());
    assert_eq!(having(&report["checks"], &[("rule", "coverage")]).len(), 1, "only the ship's own note");
    let with_stresses = run("report --format json ../fe-results/tanker.ship").json();
    assert_eq!(["fail", "waived"].map(|status| having(&with_stresses["checks"], &[("status", status)]).len()), [0, 0]);
    let mut passed = rules("pass");
    passed.extend(
        having(&with_stresses["checks"], &[("status", "pass")]).iter().map(|check| check["rule"].as_str().unwrap()),
    );
    let unused: Vec<&str> = scantling_rules::all_rules()
        .filter(|rule| rule.edition == Some(scantling_hull::schema::Edition::CsrOt))
        .map(|rule| rule.id)
        .filter(|id| !passed.contains(id))
        .collect();
    // The ship with FE results has no cross tie.
    assert_eq!(unused, ["coverage", "fe-cross-tie-buckling"]);
    assert_eq!(having(&report["checks"], &[("member", "midship/centre_deck_web"), ("clause", "CI-T5")]).len(), 1);
}

#[test]
fn its_lowest_stringer_passes_only_by_its_shallow_bracket() {
    let plain = Base::Region
        .with("bulkheads.ship/toe_depth", "")
        .and("bulkheads.ship/inner_distance", "")
        .and("bulkheads.ship/inner_depth", "");
    assert_all(&[plain.fails("primary-shear").at("bulkheads.ship/stringer S1")]);
}
