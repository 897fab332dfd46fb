use scantling_rules::all_rules;

use crate::harness::*;

#[test]
fn every_rule_is_listed_and_has_a_page() {
    let folder = Folder::with(&[]);
    let listing = folder.run("rules").exits(0).stdout;
    for rule in all_rules() {
        let is_its_row = |line: &str| line.starts_with(rule.id) && line.contains(rule.clause);
        assert!(listing.lines().any(is_its_row), "{}", rule.id);
        let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let page = words(&folder.run(&format!("explain {}", rule.id)).exits(0).stdout);
        assert!(page.contains(&words(rule.requires)) && page.contains(&words(rule.cure)), "{page}");
    }
}

#[test]
fn codes_and_keywords_have_pages_too() {
    let folder = Folder::of(BOX);
    folder.run("explain unused-allow").exits(0).prints("waives nothing");
    folder.run("explain Strake").exits(0).prints("`width`");
    folder.run("explain plate-thikness").exits(2).complains("did you mean `plate-thickness`?");
    folder.run("explain a.ship").exits(2).complains("name a member");
}

#[test]
fn a_member_has_a_calculation_for_each_of_its_checks() {
    let folder = Folder::of(&tanker_with_keel("9.5 AH32"));
    let report = folder.run("report a.ship --format json").json();
    let mut run = folder.run(&format!("explain a.ship {KEEL}")).exits(0).prints("bottom strake K is 9.5 mm");
    for check in having(&report["checks"], &[("member", KEEL)]) {
        let [rule, clause] = ["rule", "clause"].map(|field| check[field].as_str().unwrap());
        run = run.prints(&format!("\n{rule} (CSR-OT {clause}): "));
    }
    run.prints("C_wv = 10.75 - ").prints("(max(300 - 174, 0) / 100)^1.5");
}

#[test]
fn a_group_is_shown_by_its_worst_stiffener() {
    let folder = Folder::of(TANKER);
    let report = folder.run("report a.ship --format json").json();
    let mut checks = having(&report["checks"], &[("rule", "stiffener-modulus")]);
    checks.retain(|check| check["member"].as_str().unwrap().starts_with("midship/side/SL."));
    let utilisation = |check: &serde_json::Value| check["utilisation"].as_f64().unwrap();
    let worst = checks.iter().min_by(|a, b| utilisation(b).total_cmp(&utilisation(a))).unwrap();
    let run = folder.run("explain a.ship side/sl --rule stiffener-modulus").exits(0).omits("slenderness");
    run.prints(worst["message"].as_str().unwrap());
}

#[test]
fn a_wrong_name_gets_a_suggestion() {
    let folder = Folder::of(TANKER);
    for (name, hint) in [
        ("midship/botom/K", "did you mean `midship/bottom/K`?"),
        ("midship/bottom", "its members are `midship/bottom/K`, "),
        ("bottom/BL.99", "the last of that name is `midship/bottom/BL."),
        ("A", "could be `midship/bottom/A`, "),
        ("propeller", "`scantling report` lists them"),
        ("bottom/K --rule stiffener-shear", "it has `"),
    ] {
        folder.run(&format!("explain a.ship {name}")).exits(2).complains(hint);
    }
}
