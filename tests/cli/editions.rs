//! `--rules`, and how the editions compare on the same ships.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::harness::*;

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples");

#[test]
fn the_command_line_overrides_the_edition() {
    let folder = Folder::of(&TANKER.replacen("  contract =", "  rules = csr_ot\n  contract =", 1));
    for spelling in ["csr_h", "CSR-H"] {
        assert_eq!(folder.run(&format!("report a.ship --format json --rules {spelling}")).json()["rules"], "csr_h");
    }
    folder.run("check a.ship --rules csr_h").prints("MR product tanker, CSR-H").omits("CSR-OT");
    folder.run(&format!("explain a.ship {KEEL} --rules csr_h")).exits(0).prints("(CSR-H 6/3)");
    folder.run("check a.ship --rules csr_bc").exits(1).prints("CSR-BC does not cover `type = oil_tanker`");
    folder.run("check a.ship --rules csr").exits(2).complains("csr_ot");
}

/// mm, by strake.
fn net_requirements(ship: &str, rules: &str) -> BTreeMap<String, f64> {
    let arguments = format!("report {ship}.ship --format json --rules {rules}");
    let report = Run::of(Folder::with(&[]).command(&arguments).current_dir(EXAMPLES)).exits(0).json();
    let net = |check: &Value| {
        let [required, offered] = ["required", "offered"].map(|field| check[field].as_f64());
        let addition =
            having(&report["members"], &[("member", check["member"].as_str()?)]).first()?["corrosion_addition"]
                .as_f64()?;
        offered.and(Some((check["member"].as_str()?.to_owned(), required? - addition)))
    };
    having(&report["checks"], &[("rule", "plate-thickness")]).into_iter().filter_map(net).collect()
}

#[test]
fn plates_differ_by_more_than_15_percent_only_where_the_manual_says_why() {
    let thicker_in_tankers = ["/deck/", "/inner_side/", "bulkhead/"];
    for (ship, older, thicker, thinner) in [
        ("vlcc", "csr_ot", &thicker_in_tankers[..], &[][..]),
        ("mr-tanker", "csr_ot", &thicker_in_tankers, &[]),
        ("capesize", "csr_bc", &["/hopper/"], &["/topside/"]),
        ("handymax", "csr_bc", &["empty_hold/hopper/"], &["/topside/"]),
    ] {
        let (old, new) = (net_requirements(ship, older), net_requirements(ship, "csr_h"));
        let ratios: Vec<(&String, f64)> =
            old.iter().filter_map(|(name, old)| Some((name, new.get(name)? / old))).collect();
        assert!(ratios.len() >= 20, "{ship}: {ratios:?}");
        let apart: Vec<_> = ratios.iter().filter(|(_, ratio)| (ratio - 1.0).abs() > 0.15).collect();
        for (name, ratio) in &apart {
            let named = if *ratio > 1.0 { thicker } else { thinner };
            assert!(
                named.iter().any(|part| name.contains(part)) && (0.7..1.4).contains(ratio),
                "{ship}: {name} {ratio}"
            );
        }
        let range =
            ratios.iter().fold((f64::MAX, 0.0), |(least, most), &(_, ratio)| (ratio.min(least), ratio.max(most)));
        println!(
            "{ship}: {} strakes, {:.2} to {:.2}, {} beyond 15%: {apart:.2?}",
            ratios.len(),
            range.0,
            range.1,
            apart.len()
        );
    }
}
