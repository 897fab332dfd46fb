//! The rules of a longitudinal section, on a box whose numbers are easy to work by hand.
#![allow(clippy::unwrap_used, clippy::panic, non_snake_case)]

mod along_the_ship;
mod bulk_fe;
mod corrosion;
mod fatigue;
mod harmonised;
mod harmonised_fatigue;
mod harmonised_fe;
mod hull_girder;
mod local;
mod plots;
mod properties;
mod recorded;
mod records;

use scantling_hull::read::read_text;
use scantling_rules::{Check, Checker, Explanation, Member, Pace, Status, Verdict, check_ship};

const TANKER: &str = include_str!("box.ship");

/// A ship of one or more sections, checked.
struct Checked {
    sections: Vec<Checker>,
    /// With each member's name.
    checks: Vec<(String, Check)>,
}

fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(TANKER.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

/// The text must have no mistake.
#[track_caller]
fn checked(edits: &[(&str, &str)]) -> Checked {
    let (found, problems) = check(&edited(edits));
    assert_eq!(problems, [""; 0]);
    found
}

fn check(text: &str) -> (Checked, Vec<String>) {
    let description = read_text(text);
    let (ship, mut problems) = (description.ship.unwrap(), description.problems);
    let mut sections = Vec::new();
    for plan in &description.sections {
        let (section, own) = plan.build(&ship);
        problems.extend(own);
        let tied = section.fe.model_ids().flat_map(|model| section.tie(model, Default::default()));
        problems.extend(tied.map(|found| found.problem));
        let mut checker = Checker::new(ship.clone(), section);
        checker.midship = sections.first().map(|first: &Checker| first.as_midship().into());
        sections.push(checker);
    }
    let of_ship = check_ship(&ship, &sections.iter().map(|checker| &checker.section).collect::<Vec<_>>());
    let mut checks: Vec<_> = of_ship.into_iter().map(|check| (check.member.name(&ship, None), check)).collect();
    for checker in &sections {
        let own = [Pace::Quick, Pace::Slow].into_iter().flat_map(|pace| checker.checks(pace));
        checks.extend(own.map(|check| (check.member.name(&ship, Some(&checker.section)), check)));
    }
    (Checked { sections, checks }, problems.into_iter().map(|problem| problem.message).collect())
}

impl Checked {
    fn find(&self, member: &str, rule: &str) -> Option<&Check> {
        self.checks.iter().find(|(name, check)| name == member && check.rule.id == rule).map(|(_, check)| check)
    }

    #[track_caller]
    fn status(&self, member: &str, rule: &str) -> Status {
        self.find(member, rule).unwrap().status()
    }

    #[track_caller]
    fn verdict(&self, member: &str, rule: &str) -> Verdict {
        *self.find(member, rule).unwrap().verdict().unwrap_or_else(|| panic!("{:?}", self.find(member, rule)))
    }

    #[track_caller]
    fn member(&self, name: &str) -> (&Checker, Member) {
        let checker =
            self.sections.iter().find(|checker| name.split('/').next() == Some(&checker.section.name)).unwrap();
        (checker, self.checks.iter().find(|(own, _)| own == name).unwrap().1.member)
    }

    #[track_caller]
    fn explain(&self, member: &str, rule: &str) -> Explanation {
        let (checker, member) = self.member(member);
        checker.explain(member, rule).unwrap()
    }

    /// The last value that the calculation gives the symbol.
    #[track_caller]
    fn step(&self, member: &str, rule: &str, symbol: &str) -> f64 {
        let steps = self.explain(member, rule).steps;
        steps.iter().rfind(|step| step.symbol == symbol).unwrap_or_else(|| panic!("no {symbol} in {steps:#?}")).value
    }
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-4 * expected.abs(), "{actual} is not {expected}");
}
