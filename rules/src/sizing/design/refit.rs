//! Gives one family the lightest size that passes its own checks, with the hull girder held still.

use super::choices::{Choice, SHORT_LIST};
use super::demands::{Key, Reading};
use super::sieve::Sieve;
use super::state::{Design, Girders};
use crate::sizing::cure;

/// A profile that is already near its place is only compared with those of at least this share of its weight.
const NEARBY: f64 = 0.85;
/// A profile that is raised keeps at least this share of its height. Squatter ones may pass, but are no longer the design.
const SHALLOWEST: f64 = 0.75;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Whole,
    Nearby,
}

fn height(choice: &Choice) -> f64 {
    choice.size.profile().map_or(0.0, |profile| profile.height())
}

impl Design<'_> {
    fn least_height(&self, family: usize) -> f64 {
        self.families[family].least().map_or(0.0, |own| SHALLOWEST * height(&own))
    }

    /// The first of `keys` that misses and that tougher steel does not cure. That one is moved to the front.
    pub fn miss_among(&mut self, keys: &mut [Key], girders: &Girders) -> Option<Reading> {
        let (mut from, mut grades) = (0, None);
        loop {
            let (at, miss) = self.bench(girders).first_miss(&keys[from..])?;
            from += at;
            if self.may_be_about_toughness(miss.key) {
                grades.get_or_insert_with(|| self.sizes.grades.clone());
                if self.toughen_for(miss.key, girders) {
                    continue;
                }
            }
            keys[..=from].rotate_right(1);
            grades.inspect(|grades| self.restore_grades(grades));
            return Some(miss);
        }
    }

    /// Leaves the family at this size.
    pub fn own_miss(&mut self, family: usize, choice: Choice, girders: &Girders) -> Option<Reading> {
        self.set(family, choice);
        self.with_keys(family, |design, keys| design.miss_among(keys, girders))
    }

    fn with_keys<T>(&mut self, family: usize, work: impl FnOnce(&mut Self, &mut [Key]) -> T) -> T {
        let mut keys = std::mem::take(&mut self.families[family].keys);
        let result = work(self, &mut keys);
        self.families[family].keys = keys;
        result
    }

    /// The first of `choices` that passes `keys`, with the family left at it. Otherwise it is left as it was.
    pub fn scan(
        &mut self,
        families: &[usize],
        choices: impl Iterator<Item = Choice>,
        keys: &mut [Key],
        girders: &Girders,
    ) -> bool {
        let before: Vec<Choice> = families.iter().map(|&family| self.sizes.picks[family]).collect();
        let (mut sieve, is_long) = (Sieve::default(), self.families[families[0]].stock.len() > SHORT_LIST);
        for choice in choices {
            if is_long && !sieve.admits(&choice) && choice != before[0] {
                continue;
            }
            families.iter().for_each(|&family| self.set(family, choice));
            match self.miss_among(keys, girders) {
                None => return true,
                Some(miss) => sieve.learn(&choice, &miss, self.rule(miss.key).pace),
            }
        }
        families.iter().zip(before).for_each(|(&family, choice)| self.set(family, choice));
        false
    }

    pub fn scan_own(&mut self, family: usize, choices: impl Iterator<Item = Choice>, girders: &Girders) -> bool {
        self.with_keys(family, |design, keys| design.scan(&[family], choices, keys, girders))
    }

    /// `floor`, and then the stock that is heavier.
    pub fn choices_from(&self, family: usize, floor: Option<Choice>) -> impl Iterator<Item = Choice> + use<> {
        let stock = self.families[family].stock.clone();
        let first = floor.map_or(0, |floor| stock.partition_point(|choice| choice.measure <= floor.measure));
        let lowest = self.least_height(family);
        let heavier = (first..stock.len()).map(move |index| stock[index]);
        floor.into_iter().chain(heavier.filter(move |choice| height(choice) >= lowest))
    }

    /// The size next below the one that it has.
    pub fn step_down(&self, family: usize, floor: Option<Choice>) -> Option<Choice> {
        let (stock, now) = (&self.families[family].stock, self.sizes.picks[family].measure);
        let lighter = &stock[..stock.partition_point(|choice| choice.measure < now)];
        let below = lighter.iter().rfind(|choice| height(choice) >= self.least_height(family)).copied();
        let below = below.filter(|choice| floor.is_none_or(|floor| choice.measure > floor.measure));
        below.or(floor.filter(|floor| floor.measure < now))
    }

    /// Whether a size was found that is no less than `floor`. If not, it keeps the one that it has.
    pub fn refit(&mut self, family: usize, floor: Option<Choice>, reach: Reach, girders: &Girders) -> bool {
        let (own, now) = (&self.families[family], self.sizes.picks[family]);
        if own.grows {
            return self.own_miss(family, now, girders).is_none() || self.grow(family, girders);
        }
        let is_long = own.stock.len() > SHORT_LIST;
        if own.is_plate() && now.web.is_none() && is_long {
            return self.refit_plate(family, floor, girders);
        }
        let least = if reach == Reach::Nearby && is_long { NEARBY * now.measure } else { 0.0 };
        let choices =
            self.choices_from(family, floor).filter(|choice| choice.measure >= least || Some(*choice) == floor);
        self.scan_own(family, choices, girders)
    }

    /// A plate that passes is taken to pass when thicker. A miss costs one check and a pass all of them, so the search
    /// works upward.
    fn refit_plate(&mut self, family: usize, floor: Option<Choice>, girders: &Girders) -> bool {
        let now = self.sizes.picks[family];
        let choices: Vec<Choice> = self.choices_from(family, floor).collect();
        let mut first = choices.partition_point(|choice| choice.measure < now.measure);
        let mut stride = 1;
        while first > 0 {
            let lower = first.saturating_sub(stride);
            if self.own_miss(family, choices[lower], girders).is_some() {
                first = lower + 1;
                break;
            }
            (first, stride) = (lower, 3 * stride);
        }
        self.set(family, now);
        self.scan_own(family, choices[first..].iter().copied(), girders)
    }

    /// Grows a primary member for each section in turn.
    fn grow(&mut self, family: usize, girders: &Girders) -> bool {
        let before = self.sizes.picks[family];
        for _ in 0..=self.families[family].uses.len() {
            let Some(miss) = self.own_miss(family, self.sizes.picks[family], girders) else { return true };
            let checker = &self.checkers[miss.key.section];
            let grown = miss.key.member.item(&checker.section).and_then(|item| cure(checker, &[item]));
            let Some(change) = grown.and_then(|mut grown| grown.changes.pop()) else { break };
            self.set(family, Choice::of(change.size, None));
        }
        self.set(family, before);
        false
    }

    /// Refits every family down to its floor. Whether any changed.
    pub fn refit_all(&mut self, reach: Reach) -> bool {
        let (before, girders) = (self.sizes.picks.clone(), self.girders());
        let (plates, profiles): (Vec<usize>, _) =
            self.changeable().into_iter().partition(|&family| self.families[family].is_plate());
        for families in [plates, profiles] {
            for family in families {
                if self.is_stopped() {
                    return false;
                }
                self.refit(family, self.sizes.floors[family], reach, &girders);
            }
            self.smooth_seams();
        }
        self.sizes.picks != before
    }
}
