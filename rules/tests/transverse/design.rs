//! The two box ships, with what a test adds to them.

use scantling_hull::read::read_text;
use scantling_rules::{Check, Checker, Explanation, Member, Status, Verdict, explain_ship};

#[derive(Clone)]
pub struct Design(String);

pub fn described(text: &str) -> Design {
    Design(text.replace('\r', ""))
}

pub fn centreline(statements: &str) -> Design {
    described(include_str!("centreline.ship")).with(statements)
}

pub fn two_bulkheads(statements: &str) -> Design {
    described(include_str!("two_bulkheads.ship")).with(statements)
}

impl Design {
    /// Adds to the section. A `;` ends a line.
    pub fn with(self, statements: &str) -> Design {
        self.changing("  panel bottom {", &format!("{statements}\n  panel bottom {{"))
    }

    /// Replaces the first `old`. A `;` ends a line.
    #[track_caller]
    pub fn changing(self, old: &str, new: &str) -> Design {
        assert!(self.0.contains(old), "no `{old}`");
        Design(self.0.replacen(old, &new.replace(';', "\n"), 1))
    }

    /// Adds to the first cargo tank.
    pub fn in_cargo_tank(self, properties: &str) -> Design {
        self.changing("content = cargo_oil", &format!("content = cargo_oil;{properties}"))
    }

    /// The centreline ship's section, moved to 0.95 L.
    pub fn at_the_bow(self) -> Design {
        self.changing("88 .. 112", "170 .. 194")
            .changing("x = 100", "x = 190;waterline_angle = 40")
            .changing("speed = 15", "speed = 15;forward_draught = 6")
    }

    #[track_caller]
    pub fn checker(&self) -> Checker {
        let (checker, errors) = self.read();
        assert!(errors.is_empty(), "{errors:#?}");
        checker
    }

    /// With the messages of its errors.
    #[track_caller]
    pub fn read(&self) -> (Checker, Vec<String>) {
        let description = read_text(&self.0);
        let ship = description.ship.expect("a ship");
        let (section, mut problems) = description.sections[0].build(&ship);
        let tied = section.fe.model_ids().flat_map(|model| section.tie(model, Default::default()));
        problems.extend(tied.map(|found| found.problem));
        let errors = description.problems.into_iter().chain(problems).filter(|found| found.is_error());
        (Checker::new(ship, section), errors.map(|found| found.message).collect())
    }

    /// Adds an FE model `M`, in which only the load case `sea` is dynamic.
    pub fn modelled(self, lines: &str) -> Design {
        self.with(&format!(
            "fe_model M {{; sign = tension_positive; sx_runs = along; load_case sea, loads dynamic; {lines}; }}"
        ))
    }

    /// `None` where the rule does not apply to the member.
    #[track_caller]
    pub fn find(&self, name: &str, rule: &str) -> Option<Worked> {
        let checker = self.checker();
        match member(&checker, name) {
            own @ Member::Compartment(_) => explain_ship(&checker.ship, &[&checker.section], own, rule),
            own => checker.explain(own, rule),
        }
        .map(Worked)
    }

    #[track_caller]
    pub fn check(&self, name: &str, rule: &str) -> Worked {
        self.find(name, rule).expect("a record")
    }

    #[track_caller]
    pub fn check_ship(&self, rule: &str) -> Worked {
        let checker = self.checker();
        Worked(explain_ship(&checker.ship, &[&checker.section], Member::Ship, rule).expect("a record"))
    }

    #[track_caller]
    pub fn corrosion(&self, name: &str) -> f64 {
        let checker = self.checker();
        checker.corrosion(&[member(&checker, name)])[0].as_ref().expect("an addition").addition
    }
}

/// By its name within the section or the ship. The section's own is empty.
#[track_caller]
fn member(checker: &Checker, name: &str) -> Member {
    let mut members = Member::of_section(&checker.section).into_iter().chain(Member::of_ship(&checker.ship));
    let is_named = |member: &Member| {
        member.name(&checker.ship, Some(&checker.section)).split_once('/').map_or("", |names| names.1) == name
    };
    members.find(is_named).expect("a member of that name")
}

pub struct Worked(Explanation);

impl Worked {
    pub fn record(&self) -> &Check {
        &self.0.check
    }

    #[track_caller]
    pub fn verdict(&self) -> &Verdict {
        self.record().verdict().unwrap_or_else(|| panic!("{:?}", self.record().gap()))
    }

    /// Why it is not checked.
    #[track_caller]
    pub fn reason(&self) -> &str {
        &self.record().gap().unwrap_or_else(|| panic!("{:?}", self.verdict())).reason
    }

    pub fn passes(&self) -> bool {
        self.record().status() == Status::Pass
    }

    /// The last value of this symbol.
    #[track_caller]
    pub fn step(&self, symbol: &str) -> f64 {
        self.0.steps.iter().rfind(|step| step.symbol == symbol).expect("such a step").value
    }

    #[track_caller]
    fn compare(&self, found: f64, expected: f64) -> &Worked {
        let steps = self.0.steps.iter().filter(|step| !step.background);
        let steps: Vec<String> = steps.map(|step| format!("{} = {:.4}", step.symbol, step.value)).collect();
        let case = self.verdict().case.unwrap_or_default();
        assert!(
            (found - expected).abs() <= 3e-4 * expected.abs(),
            "{found} is not {expected} ({case}): {}",
            steps.join(", ")
        );
        self
    }

    #[track_caller]
    pub fn requires(&self, required: f64) -> &Worked {
        self.compare(self.verdict().required, required)
    }

    #[track_caller]
    pub fn offers(&self, offered: f64) -> &Worked {
        self.compare(self.verdict().offered, offered)
    }

    #[track_caller]
    pub fn shows(&self, symbol: &str, value: f64) -> &Worked {
        self.compare(self.step(symbol), value)
    }

    /// The design load set that governs.
    #[track_caller]
    pub fn under(&self, set: &str) -> &Worked {
        assert_eq!(self.verdict().case.expect("a load case").set, set);
        self
    }
}
