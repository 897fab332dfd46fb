//! A ship of one section, and ways to test a sized one that use nothing of the search. The benchmark uses it too.

use scantling_hull::model::{GRADES, Item, Limits, Size};
use scantling_hull::profile::{Form, Profile};
use scantling_hull::read::read_text;
use scantling_hull::span::Span;
use scantling_rules::sizing::{self, Brief, Goal, Sizing, stock};
use scantling_rules::{Aim, Check, Checker, Member, Pace, Status};

#[derive(Clone)]
pub struct Ship {
    pub checker: Checker,
    pub limits: Limits,
    pub locked: Vec<Span>,
}

impl Ship {
    pub fn read(text: &str) -> Ship {
        let description = read_text(text);
        let (ship, plan) = (description.ship.unwrap(), &description.sections[0]);
        let (section, problems) = plan.build(&ship);
        assert!(problems.iter().chain(&description.problems).all(|problem| !problem.is_error()));
        Ship { checker: Checker::new(ship, section), limits: description.limits, locked: plan.locked() }
    }

    fn with_brief<T>(&self, work: impl FnOnce(Brief) -> Option<T>) -> T {
        let (sections, locked) = (&[&self.checker], std::slice::from_ref(&self.locked));
        work(Brief { sections, locked, limits: &self.limits, only: None, proceed: &|_| true }).unwrap()
    }

    pub fn sized(&self, goal: Goal) -> (Ship, Sizing) {
        let (mut ship, sizing) = (self.clone(), self.with_brief(|brief| sizing::size_ship(brief, goal)));
        sizing.changes.iter().for_each(|(_, change)| change.apply(&mut ship.checker.section));
        (ship, sizing)
    }

    pub fn optimized(&self) -> Ship {
        self.sized(Goal::Optimize).0
    }

    pub fn lower_bound(&self, cells: i32) -> f64 {
        self.with_brief(|brief| sizing::lower_bound(brief, cells))
    }

    pub fn steel(&self) -> f64 {
        self.checker.section.steel_per_metre()
    }

    pub fn size(&self, item: Item) -> Size {
        self.checker.section.scantling(item).size
    }

    pub fn resize(&mut self, item: Item, size: Size) {
        let material = self.checker.section.scantling(item).material.clone();
        self.checker.section.resize(item, size, &material);
    }

    /// A failure of size, strength or toughness.
    pub fn failure(&self) -> Option<Check> {
        let mut checks = [Pace::Quick, Pace::Slow].into_iter().flat_map(|pace| self.checker.checks(pace));
        checks.find(|check| check.status() == Status::Fail && check.rule.aim != Aim::Arrangement)
    }

    /// Of the quick checks, those of arrangement too.
    fn failure_count(&self) -> usize {
        self.checker.checks(Pace::Quick).iter().filter(|check| check.status() == Status::Fail).count()
    }

    pub fn passes(&self) -> bool {
        self.failure().is_none()
    }

    /// The strakes and stiffeners, in sets that take their size from the same text.
    fn families(&self) -> Vec<Vec<Item>> {
        let section = &self.checker.section;
        let written = |item| {
            let source = section.scantling(item).source;
            source.size_definition.unwrap_or(source.size).span
        };
        let first = |&item: &Item| section.items().find(|&other| written(other) == written(item)) == Some(item);
        let firsts = section.items().filter(|item| !matches!(item, Item::Part(_))).filter(first);
        firsts.map(|item| section.items().filter(|&other| written(other) == written(item)).collect()).collect()
    }

    /// With every plate and profile so many times as thick and as high.
    pub fn scaled(&self, factor: f64) -> Ship {
        let mut ship = self.clone();
        for item in self.families().into_iter().flatten() {
            let size = match self.size(item) {
                Size::Plate(thickness) => Size::Plate((factor * thickness).round().min(50.0)),
                Size::Profile(own) => {
                    let [h, t] = [own.height(), own.web_thickness].map(|mm| (factor * mm).round());
                    Size::Profile(Profile::flanged(Form::Tee, [h, t], [(h / 3.0).round(), t + 6.0]))
                }
            };
            ship.resize(item, size);
        }
        ship
    }

    /// The members that pass, with the whole ship, half a millimetre thinner or as the next lighter profile of any form.
    pub fn steps_down_that_pass(&self) -> Vec<String> {
        let area = |profile: &Profile| profile.shape(0.0).area;
        let mut passing = Vec::new();
        for family in self.families() {
            let steps: Vec<Size> = match self.size(family[0]) {
                Size::Plate(thickness) => vec![Size::Plate(thickness - 0.5)],
                Size::Profile(own) => {
                    let lighter = |form| stock::of_form(form).iter().rfind(|other| area(other) < area(&own) - 1e-6);
                    let forms = [Form::Flat, Form::Bulb, Form::RolledAngle, Form::Tee];
                    forms.into_iter().filter_map(lighter).copied().map(Size::Profile).collect()
                }
            };
            for size in steps {
                let mut lighter = self.clone();
                for &item in &family {
                    // The toughest grade, so that no step is stopped by toughness alone.
                    let own = self.checker.section.scantling(item).material;
                    let toughest = GRADES.iter().rfind(|grade| grade.yield_stress == own.yield_stress);
                    lighter.checker.section.resize(item, size, toughest.unwrap_or(own));
                }
                if lighter.passes() && lighter.failure_count() <= self.failure_count() {
                    let member = Member::of_item(&self.checker.section, family[0])[0];
                    passing.push(format!("{} as {size}", member.name(&self.checker.ship, Some(&self.checker.section))));
                }
            }
        }
        passing
    }
}
