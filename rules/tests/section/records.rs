//! What holds for every check record.

use scantling_hull::problem::Severity;
use scantling_rules::{Cause, review_waivers};

use crate::*;

/// A calculator for the formulas as they are shown.
struct Calculator<'a>(&'a str);

impl Calculator<'_> {
    fn takes(&mut self, word: &str) -> bool {
        self.0.trim_start().strip_prefix(word).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        while let Some(sign) = [("+", 1.0), ("-", -1.0)].into_iter().find(|(word, _)| self.takes(word)) {
            value += sign.1 * self.product();
        }
        value
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        while let Some(exponent) = [("*", 1), ("/", -1)].into_iter().find(|(word, _)| self.takes(word)) {
            value *= self.power().powi(exponent.1);
        }
        value
    }

    fn power(&mut self) -> f64 {
        if self.takes("-") {
            return -self.power();
        }
        let base = self.operand();
        if self.takes("^") { base.powf(self.operand()) } else { base }
    }

    fn operand(&mut self) -> f64 {
        let Some(opening) =
            ["(", "|", "sqrt(", "sin(", "exp(", "min(", "max(", "pi"].into_iter().find(|word| self.takes(word))
        else {
            self.0 = self.0.trim_start();
            let (length, value) = (1..=self.0.len().min(24))
                .rev()
                .find_map(|length| Some((length, self.0[..length].parse().ok()?)))
                .unwrap();
            self.0 = &self.0[length..];
            return value;
        };
        if opening == "pi" {
            return std::f64::consts::PI;
        }
        let (a, b) = (self.sum(), if self.takes(",") { self.sum() } else { f64::NAN });
        assert!(self.takes(if opening == "|" { "|" } else { ")" }), "{}", self.0);
        [
            ("|", a.abs()),
            ("sqrt(", a.sqrt()),
            ("sin(", a.sin()),
            ("exp(", a.exp()),
            ("min(", a.min(b)),
            ("max(", a.max(b)),
        ]
        .into_iter()
        .find(|(word, _)| *word == opening)
        .map_or(a, |found| found.1)
    }
}

#[test]
fn every_calculation_gives_its_checks_verdict_and_can_be_redone_on_a_calculator() {
    let found = checked(&[("x = 100", "x = 92")]);
    let mut redone = 0;
    for (name, check) in
        found.checks.iter().filter(|(name, check)| name.starts_with("mid") && check.verdict().is_some())
    {
        let Explanation { check: again, steps } = found.explain(name, check.rule.id);
        assert_eq!(
            (again.verdict().unwrap().utilisation, again.basis),
            (check.verdict().unwrap().utilisation, check.basis)
        );
        assert!(
            !steps.is_empty() && check.basis <= check.rule.basis && steps.iter().all(|step| step.basis <= check.basis),
            "{name} {}",
            check.rule.id
        );
        for (step, text) in steps.iter().filter_map(|step| Some((step, step.substituted.as_ref()?))) {
            let value = Calculator(text).sum();
            // Five figures go in, and a difference of near numbers keeps fewer.
            assert!(
                (value - step.value).abs() <= 2e-3 * step.value.abs() + 0.03,
                "{} = {text} is {value}, not {}",
                step.symbol,
                step.value
            );
            redone += 1;
        }
    }
    assert!(redone > 5000);
}

#[test]
fn there_is_one_record_for_each_member_and_rule() {
    let mut keys: Vec<_> = checked(&[]).checks.into_iter().map(|(name, check)| (name, check.rule.id)).collect();
    let count = keys.len();
    keys.sort();
    keys.dedup();
    assert_eq!(keys.len(), count);
}

#[test]
fn a_plate_that_corrodes_away_passes_nothing_that_a_size_decides() {
    let found = checked(&[("A = 16 AH32", "A = 2 AH32"), ("SL = HP 340x14", "SL = FB 340x2")]);
    let own = found.checks.iter().filter(|(name, check)| {
        ["mid/bottom/A", "mid/side/SL.3"].contains(&name.as_str()) && check.rule.aim == scantling_rules::Aim::Size
    });
    assert!(own.clone().count() > 8);
    for (name, check) in own {
        assert!(
            check.status() == Status::Fail && check.verdict().unwrap().utilisation.is_finite(),
            "{name} {}",
            check.rule.id
        );
    }
}

#[test]
fn a_tank_with_no_extent_asks_for_one() {
    let found = checked(&[("cargo_oil\n  extent = 90 .. 110", "cargo_oil")]);
    let check = found.find("mid/centre/A", "plate-thickness").unwrap();
    assert_eq!((check.status(), check.severity()), (Status::NotChecked, Some(Severity::Warning)));
    assert_eq!(found.status("mid/bottom/A", "plate-thickness"), Status::Pass);
}

#[test]
fn what_depends_on_an_unreadable_line_is_neither_passed_nor_failed() {
    let cases = [
        (("K = 18 AH32", "K = 18 XX"), "mid/bottom/A", "plate-thickness"),
        (("K = 18 AH32", "K = 18 XX"), "mid/deck", "hull-girder-modulus"),
        (("BL = T 400x12+150x20", "BL = T 400x12"), "mid/bottom/A", "plate-thickness"),
        (("cargo_oil", "cargo_oil\n  densty = 1.5"), "mid/centre/CL.1", "stiffener-modulus"),
        (("(0, 2) -> (14, 2)", "(0, 2) -> (13, 2)"), "mid", "plate-thickness"),
        (("length = 200", "length = 2000"), "ship", "applicability"),
    ];
    for (edit, member, rule) in cases {
        let (found, problems) = check(&edited(&[edit]));
        assert!(!problems.is_empty());
        assert_eq!(found.find(member, rule).unwrap().gap().map(|gap| gap.cause), Some(Cause::Unreadable), "{edit:?}");
    }
    let (found, _) = check(&edited(&[("K = 18 AH32", "K = 18 XX")]));
    assert_eq!(found.status("mid/side/Q", "plate-thickness"), Status::Pass);
}

#[test]
fn a_waiver_holds_in_its_own_block_and_must_waive_something() {
    let allow = |rule: &str| format!("role = deck\n    allow \"{rule}\", because \"agreed\"");
    let review = |found: &Checked| {
        let (checker, checks) = (&found.sections[0], found.checks.iter().map(|(_, check)| check));
        review_waivers(&checker.ship, &[&checker.section], checks, |_| false)
            .into_iter()
            .map(|problem| problem.message)
            .collect::<Vec<_>>()
    };
    let found =
        checked(&[("role = deck", &allow("minimum-thickness")), ("D = 20", "D = 10"), ("A = 16 AH32", "A = 10 AH32")]);
    assert_eq!(
        ["deck/D", "deck/C", "bottom/A"].map(|member| found.status(&format!("mid/{member}"), "minimum-thickness")),
        [Status::Waived, Status::Pass, Status::Fail]
    );
    assert_eq!(review(&found), [""; 0]);
    for (rule, complaint) in [
        ("minimum-thickness", "waives nothing"),
        ("minimum-thicknes", "there is no rule"),
        ("applicability", "cannot be waived"),
    ] {
        assert!(review(&checked(&[("role = deck", &allow(rule))]))[0].contains(complaint));
    }
}

#[test]
fn only_a_covered_ship_is_checked() {
    let covered = |edits: &[(&str, &str)]| {
        let found = checked(edits);
        let check = found.find("ship", "applicability").unwrap();
        assert!(check.status() == Status::Pass || check.severity() == Some(Severity::Error));
        check.status() == Status::Pass
    };
    for (date, expected) in [
        ("2006-03-31", false),
        ("2006-04-01", true),
        ("2015-06-30", true),
        ("2015-07-01", true),
        ("2020-01-01\n  rules = csr_ot", true),
    ] {
        assert_eq!(covered(&[("2010-01-01", date)]), expected, "{date}");
    }
    assert!(covered(&[("length = 200", "length = 150")]) && !covered(&[("length = 200", "length = 149.9")]));
    assert!(!covered(&[("oil_tanker", "bulk_carrier")]));
    assert!(!covered(&[("content = ballast", "content = cargo_oil")]), "cargo against the shell");
    assert!(!covered(&[("section mid", "material HT47, yield 460\nsection mid"), ("A = 16 AH32", "A = 16 HT47")]));
}

#[test]
fn two_threads_give_the_same_checks_in_the_same_order() {
    let found = checked(&[]);
    for pace in [Pace::Quick, Pace::Slow] {
        let checker = &found.sections[0];
        assert_eq!(format!("{:?}", checker.checks_on_two_threads(pace)), format!("{:?}", checker.checks(pace)));
    }
}

#[test]
fn every_rule_says_what_it_requires_how_it_is_checked_and_what_cures_it() {
    for rule in scantling_rules::all_rules() {
        assert!([rule.topic, rule.requires, rule.method, rule.cure].iter().all(|text| !text.is_empty()), "{}", rule.id);
    }
}

#[test]
fn an_unreadable_stiffener_costs_only_the_bay_that_it_would_have_parted() {
    let (found, _) = check(&edited(&[("T 300x12+125x18 AH32, at y 15", "T 300x12 AH32, at y 15")]));
    assert_eq!(found.status("mid/deck/C", "plate-thickness"), Status::Pass);
    assert_eq!(found.status("mid/deck/S", "plate-thickness"), Status::NotChecked);
}
