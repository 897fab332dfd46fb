//! The search for the lightest design.

use scantling_hull::model::{Item, Size};
use scantling_hull::schema::Role;

use super::choices::{Choice, SHORT_LIST};
use super::families::{Freedom, role};
use super::repair::Leave;
use super::state::{Design, Sizes, is_cheaper};

/// The search starts from these, so that its result does not depend on the sizes that are written: mm, and mm2.
const FIRST_PLATE: f64 = 20.0;
const FIRST_PROFILE: f64 = 8000.0;
/// mm that are put on a flange of the hull girder, or taken off, at a time.
const STRIDES: [f64; 3] = [2.0, 1.0, 0.5];
const MOST_STRIDES: usize = 12;
/// Checks that may be spent on trading one family against the others. A count, so that every run ends alike.
const TRADING_EFFORT: u64 = 150_000;

impl Design<'_> {
    /// Whether everything passes.
    pub fn optimize(&mut self) -> bool {
        self.begin("sizing each member", 5);
        let (written, cost) = (self.sizes.clone(), self.cost());
        let was_sound = self.is_from_stock() && self.unmet_limits().is_empty() && self.survey().is_empty();
        let is_complete = self.start() || self.start_from(&written);
        if self.brief.limits.choose_grades {
            self.begin("choosing grades", 15);
            self.choose_grades();
        }
        self.begin("balancing the hull girder", 30);
        self.balance();
        if self.brief.limits.most_profiles.is_some() {
            self.begin("merging profiles", 55);
            self.limit_profiles();
            self.balance();
        }
        self.begin("trading members against each other", 70);
        self.descend();
        self.trade();
        self.begin("taking off the last steel", 90);
        if was_sound && !(is_cheaper(self.cost(), cost) && self.unmet_limits().is_empty()) {
            self.keep_to_written_profiles();
            self.restore(&written);
            self.descend();
        }
        self.ease_grades();
        is_complete
    }

    fn is_from_stock(&self) -> bool {
        let (limits, mut free) = (self.brief.limits, self.families.iter().filter(|own| own.freedom == Freedom::Free));
        free.all(|family| {
            let is_listed = if family.is_plate() { !limits.plates.is_empty() } else { self.yard.lists_profiles() };
            !is_listed || family.stock.contains(&family.own)
        })
    }

    /// A lighter profile from anywhere else could be one too many.
    fn keep_to_written_profiles(&mut self) {
        if self.brief.limits.most_profiles.is_some() {
            let stiffeners = self.families.iter().filter(|family| family.is_stiffener);
            let written = super::choices::sorted(stiffeners.map(|family| family.own));
            self.families.iter_mut().filter(|own| own.is_stiffener).for_each(|own| own.stock = written.clone());
        }
    }

    /// Whether a design was found that passes.
    pub fn start(&mut self) -> bool {
        for id in self.changeable() {
            let family = &self.families[id];
            let first = if family.is_plate() { FIRST_PLATE } else { FIRST_PROFILE };
            let choice = family.stock.iter().find(|choice| choice.measure >= first).or(family.stock.last());
            self.set(id, family.least().or(choice.copied()).unwrap_or(family.own));
        }
        self.clear_floors();
        self.settle_afresh(Leave::Nothing)
    }

    /// Raises the design as written as far as it can be cured. What still fails is then kept from getting worse.
    fn start_from(&mut self, written: &Sizes) -> bool {
        self.restore(written);
        let known = self.allowances.clone();
        self.repair(Leave::Incurable);
        let mut left: Vec<_> = self.allowances.iter().filter(|&(key, now)| known.get(key) != Some(now)).collect();
        left.sort_by_key(|(key, _)| **key);
        let left: Vec<_> = left.into_iter().map(|(&key, _)| key).collect();
        for &key in &left {
            let used = self.bench(&[]).check(key).and_then(|check| Some(check.verdict()?.utilisation));
            if used.is_none_or(|used| used > 1.0) {
                self.hold_what_answers_for(key, "a check fails that no size cures");
            }
            self.allowances.insert(key, used.unwrap_or(1.0).max(1.0));
        }
        let repaired = self.sizes.clone();
        if !self.start() {
            self.restore(&repaired);
        }
        left.is_empty()
    }

    /// The plates of each section's deck, and of its bottom.
    fn flanges(&self) -> Vec<Vec<usize>> {
        let mut flanges = Vec::new();
        for (index, checker) in self.checkers.iter().enumerate() {
            for flange in [Role::Deck, Role::Bottom] {
                let mut families = self.changeable();
                families.retain(|&id| {
                    let mut items = self.families[id].uses.iter().filter(|own| own.section == index);
                    items.any(|own| {
                        matches!(own.item, Item::Strake(_)) && role(&checker.section, own.item) == Some(flange)
                    })
                });
                if !families.is_empty() && !flanges.contains(&families) {
                    flanges.push(families);
                }
            }
        }
        flanges
    }

    /// More steel in a flange than it needs lowers the stress everywhere, and may save more than it costs.
    fn balance(&mut self) {
        let flanges = self.flanges();
        for stride in STRIDES {
            for flange in &flanges {
                for change in [stride, -stride] {
                    let moves = (0..MOST_STRIDES).take_while(|_| self.improves(|design| design.shift(flange, change)));
                    if moves.count() > 0 {
                        break;
                    }
                }
            }
        }
    }

    fn shift(&mut self, flange: &[usize], change: f64) -> bool {
        let before = self.sizes.clone();
        if change > 0.0 {
            // Steel that was put elsewhere for the girder's sake may no longer be needed.
            let in_flanges = self.flanges().concat();
            for family in (0..self.families.len()).filter(|family| !in_flanges.contains(family)) {
                self.sizes.floors[family] = self.families[family].least();
            }
        }
        // Taking off what a plate needs for itself would only have it put back.
        let is_spare = |family: usize| before.floors[family] == Some(before.picks[family]);
        for &family in flange.iter().filter(|&&family| change > 0.0 || is_spare(family)) {
            let wanted = before.picks[family].measure + change;
            let choices = self.choices_from(family, self.families[family].least());
            let choice = match change > 0.0 {
                true => choices.into_iter().find(|choice| choice.measure >= wanted),
                false => choices.take_while(|choice| choice.measure <= wanted).last(),
            };
            if let Some(choice) = choice.filter(|&choice| self.fits_its_seams(family, choice)) {
                self.set(family, choice);
                self.sizes.floors[family] = Some(choice);
            }
        }
        self.smooth_seams();
        self.sizes.picks != before.picks && !self.is_stopped() && self.settle(Leave::Nothing) && self.keeps_the_steps()
    }

    fn keeps_the_steps(&self) -> bool {
        self.broken_steps().is_empty()
    }

    /// Holds one family at another size and sizes the rest around it, the dearest family first.
    fn trade(&mut self) {
        let end = self.evaluations.get() + TRADING_EFFORT;
        let mut families = self.changeable();
        families.retain(|&family| self.families[family].freedom == Freedom::Free);
        let cost = |family: usize| self.sizes.picks[family].measure * self.unit_cost(family);
        families.sort_by(|&a, &b| cost(b).total_cmp(&cost(a)));
        let mut has_gained = true;
        while std::mem::take(&mut has_gained) {
            for &family in &families {
                for choice in self.rivals(family) {
                    if self.evaluations.get() > end || self.is_stopped() {
                        return;
                    }
                    has_gained |= choice != self.sizes.picks[family] && self.improves(|own| own.pin(family, choice));
                }
            }
        }
    }

    fn rivals(&self, family: usize) -> Vec<Choice> {
        let (stock, now) = (&self.families[family].stock, self.sizes.picks[family]);
        let reach = match now.size {
            _ if stock.len() <= SHORT_LIST => 3,
            Size::Plate(_) => 1,
            Size::Profile(_) => return Vec::new(),
        };
        let at = stock.partition_point(|choice| choice.measure < now.measure);
        stock[at.saturating_sub(reach)..stock.len().min(at + reach + 1)].to_vec()
    }

    fn pin(&mut self, family: usize, choice: Choice) -> bool {
        let stiffer: Vec<_> = self.girders().into_iter().map(|own| Some(super::brace::stiffened(own?, 1.1))).collect();
        if self.own_miss(family, choice, &stiffer).is_some() {
            return false;
        }
        self.pinned = Some(family);
        self.sizes.floors[family] = Some(choice);
        self.smooth_seams();
        let passes = self.repair(Leave::Nothing) && self.keeps_the_steps();
        if passes {
            self.descend();
        }
        self.pinned = None;
        if passes && self.sizes.picks[family] == choice {
            self.descend();
        }
        passes
    }
}
