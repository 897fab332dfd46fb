//! A ship whose sizes are being changed.

use std::cell::Cell;
use std::collections::HashMap;
use std::sync::Arc;

use scantling_hull::model::{Item, Material};
use scantling_hull::properties::Properties;

use super::choices::{Choice, Yard};
use super::demands::Key;
use super::families::{self, Family, Steel};
use super::{Brief, Goal, Progress, seams};
use crate::checker::Checker;
use crate::edition::Midship;
use crate::member::Member;
use crate::sizing::{Change, corrugation, own_web};

/// Costs that differ by less than this share are the same.
const SAME_COST: f64 = 1e-9;

/// All that differs from one trial design to the next.
#[derive(Clone, PartialEq)]
pub struct Sizes {
    /// By family.
    pub picks: Vec<Choice>,
    /// By family: the least that refitting gives it, because something else needs its steel.
    pub floors: Vec<Option<Choice>>,
    /// By steel.
    pub grades: Vec<Material>,
}

/// For each section, the hull girder to hold still. `None`, or no entry, stands for its true one.
pub type Girders = [Option<Properties>];

pub struct Design<'a> {
    pub brief: Brief<'a>,
    pub goal: Goal,
    pub yard: Yard<'a>,
    /// They always have `sizes`.
    pub checkers: Vec<Checker>,
    pub families: Vec<Family>,
    pub steels: Vec<Steel>,
    pub sizes: Sizes,
    /// Pairs of families whose plates are butted together, where the step between them is limited.
    pub seams: Vec<[usize; 2]>,
    /// The utilisation up to which a check is let pass, where that is more than the target.
    pub allowances: HashMap<Key, f64>,
    /// Checks that are near their limit. The last to fail stands first.
    pub watched: Vec<Key>,
    /// For a check that is dear to make: the families that help it, and by how much for their cost.
    pub known_rates: HashMap<Key, Vec<(usize, f64)>>,
    /// Checks of members that no size of their own cures, and that the hull girder has been braced for.
    pub braced_for: Vec<Key>,
    /// A family that keeps its size for the length of a trial.
    pub pinned: Option<usize>,
    pub evaluations: Cell<u64>,
    owners: HashMap<(usize, Item), usize>,
    /// The section that others taper from.
    midship: Option<usize>,
    progress: Progress,
    stopped: Cell<bool>,
}

pub fn is_cheaper(cost: f64, other: f64) -> bool {
    cost < other * (1.0 - SAME_COST)
}

impl<'a> Design<'a> {
    pub fn new(brief: Brief<'a>, goal: Goal) -> Design<'a> {
        let yard = Yard::new(brief.limits);
        let (families, steels) = families::gather(brief, &yard, goal);
        let uses = families.iter().enumerate().flat_map(|(id, family)| family.uses.iter().map(move |own| (own, id)));
        let extents: Vec<_> = brief.sections.iter().map(|checker| checker.section.extent).collect();
        let midship = brief.sections.first().and_then(|first| Midship::choose(&first.ship, &extents));
        let mut design = Design {
            brief,
            goal,
            yard,
            checkers: brief.sections.iter().map(|&checker| checker.clone()).collect(),
            sizes: Sizes {
                picks: families.iter().map(|family| family.own).collect(),
                floors: Vec::new(),
                grades: steels.iter().map(|steel| steel.own.clone()).collect(),
            },
            owners: uses.map(|(own, id)| ((own.section, own.item), id)).collect(),
            families,
            steels,
            seams: Vec::new(),
            allowances: HashMap::new(),
            watched: Vec::new(),
            known_rates: HashMap::new(),
            braced_for: Vec::new(),
            pinned: None,
            evaluations: Cell::new(0),
            midship: midship.map(|(index, _)| index),
            progress: Progress { stage: "checking", percent: 0 },
            stopped: Cell::new(false),
        };
        design.seams = seams::find(&design);
        design.take_stock_of_checks();
        design.clear_floors();
        design
    }

    pub fn begin(&mut self, stage: &'static str, percent: u32) {
        self.progress = Progress { stage, percent: percent.max(self.progress.percent) };
    }

    pub fn is_stopped(&self) -> bool {
        self.stopped.set(self.stopped.get() || !(self.brief.proceed)(self.progress));
        self.stopped.get()
    }

    pub fn owner(&self, section: usize, member: Member) -> Option<usize> {
        self.owners.get(&(section, member.item(&self.checkers[section].section)?)).copied()
    }

    pub fn can_change(&self, family: usize) -> bool {
        !self.families[family].is_locked() && self.pinned != Some(family)
    }

    /// The families that can change: plates first, since a stiffener depends more on its plate than the plate on it.
    pub fn changeable(&self) -> Vec<usize> {
        let mut ids: Vec<usize> = (0..self.families.len()).filter(|&id| self.can_change(id)).collect();
        ids.sort_by_key(|&id| !self.families[id].is_plate());
        ids
    }

    pub fn clear_floors(&mut self) {
        self.sizes.floors = self.families.iter().map(Family::least).collect();
    }

    pub fn set(&mut self, family: usize, choice: Choice) {
        if std::mem::replace(&mut self.sizes.picks[family], choice) != choice {
            self.write(family);
        }
    }

    pub fn set_grade(&mut self, steel: usize, grade: &Material) {
        if self.sizes.grades[steel] != *grade {
            self.sizes.grades[steel] = grade.clone();
            self.steels[steel].families.clone().into_iter().for_each(|family| self.write(family));
        }
    }

    fn write(&mut self, family: usize) {
        let choice = self.sizes.picks[family];
        for own in &self.families[family].uses {
            let section = &mut self.checkers[own.section].section;
            section.resize(own.item, choice.size, &self.sizes.grades[own.steel]);
            let written = own_web(&self.brief.sections[own.section].section, own.item);
            if let Some((web, (least, _))) = choice.web.zip(written) {
                corrugation::set_web(section, own.item, web.max(least));
            }
        }
    }

    pub fn restore(&mut self, sizes: &Sizes) {
        sizes.picks.iter().enumerate().for_each(|(family, &choice)| self.set(family, choice));
        self.restore_grades(&sizes.grades);
        self.sizes.floors.clone_from(&sizes.floors);
    }

    pub fn restore_grades(&mut self, grades: &[Material]) {
        grades.iter().enumerate().for_each(|(steel, grade)| self.set_grade(steel, grade));
    }

    /// Keeps what `change` does if it succeeds and lowers the cost.
    pub fn improves(&mut self, change: impl FnOnce(&mut Self) -> bool) -> bool {
        let (before, cost) = (self.sizes.clone(), self.cost());
        let is_better = change(self) && is_cheaper(self.cost(), cost);
        if !is_better {
            self.restore(&before);
        }
        is_better
    }

    /// For each unit of a choice's measure.
    pub fn unit_cost(&self, family: usize) -> f64 {
        let price = |steel: usize| self.brief.limits.price(&self.sizes.grades[steel]);
        self.families[family].uses.iter().map(|own| own.tonnes * price(own.steel)).sum()
    }

    pub fn cost(&self) -> f64 {
        self.sizes.picks.iter().enumerate().map(|(family, pick)| pick.measure * self.unit_cost(family)).sum()
    }

    /// As they are now, to be held still.
    pub fn girders(&mut self) -> Vec<Option<Properties>> {
        self.renew_midship();
        self.checkers.iter().map(Checker::net50).collect()
    }

    pub fn renew_midship(&mut self) {
        let Some(index) = self.midship else { return };
        let midship = Arc::new(self.checkers[index].as_midship());
        for tapering in self.checkers.iter_mut().filter_map(|checker| checker.midship.as_mut()) {
            *tapering = midship.clone();
        }
    }

    pub fn changes(&self) -> Vec<(usize, Change)> {
        let of_section = |(index, (now, before)): (usize, (&Checker, &&Checker))| {
            let changes = now.section.items().map(|item| Change::none(&now.section, item));
            let changes = changes.filter(|change| *change != Change::none(&before.section, change.item));
            changes.map(|change| (index, change)).collect::<Vec<_>>()
        };
        self.checkers.iter().zip(self.brief.sections).enumerate().flat_map(of_section).collect()
    }
}
