//! From any sizes to sizes that pass.

use super::Goal;
use super::brace::stiffened;
use super::demands::{Key, Reading};
use super::refit::Reach;
use super::state::Design;
use crate::rule::Aim;

/// Each round only adds steel, and most designs need three.
const MOST_ROUNDS: usize = 80;
/// How much stiffer a hull girder is tried for a member that no size suits.
const STIFFER: [f64; 5] = [1.05, 1.1, 1.2, 1.4, 2.0];

/// What may be left failing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leave {
    Nothing,
    Incurable,
}

impl Design<'_> {
    /// For sizes that may be far from right. The steel that the hull girder is first given rests on members that were
    /// sized for the wrong girder, so it is taken away and given again.
    pub fn settle_afresh(&mut self, leave: Leave) -> bool {
        let floors = self.sizes.floors.clone();
        let mut braced = self.brace_girders();
        for _ in 0..2 {
            self.sizes.floors.clone_from(&floors);
            self.refit_all(Reach::Whole);
            braced |= self.brace_girders();
            if !braced && self.goal == Goal::Fix {
                break;
            }
        }
        self.settle(leave)
    }

    /// For sizes that are nearly right.
    pub fn settle(&mut self, leave: Leave) -> bool {
        for _ in 0..2 {
            if !(self.refit_all(Reach::Nearby) | self.brace_girders()) {
                break;
            }
        }
        self.repair(leave)
    }

    /// Adds steel until nothing misses. Whether it came to that.
    pub fn repair(&mut self, leave: Leave) -> bool {
        for _ in 0..MOST_ROUNDS {
            let misses = self.survey();
            if misses.is_empty() || self.is_stopped() {
                return misses.is_empty();
            }
            if !self.raise_owners(&misses) && !self.overcome(&misses, leave) {
                return false;
            }
        }
        false
    }

    /// Whether anything changed.
    fn raise_owners(&mut self, misses: &[Reading]) -> bool {
        let (before, girders) = (self.sizes.clone(), self.girders());
        let of_size = misses.iter().filter(|miss| self.rule(miss.key).aim != Aim::Strength);
        let owners: Vec<usize> = of_size.filter_map(|miss| self.owner(miss.key.section, miss.key.member)).collect();
        for family in self.changeable().into_iter().filter(|family| owners.contains(family)) {
            let now = Some(self.sizes.picks[family]);
            if !self.refit(family, now, Reach::Whole, &girders) && self.families[family].may_change_form {
                let own_form = std::mem::replace(&mut self.families[family].stock, self.yard.profiles());
                if !self.refit(family, now, Reach::Whole, &girders) {
                    self.families[family].stock = own_form;
                }
            }
        }
        self.smooth_seams();
        self.sizes != before
    }

    /// Deals with misses that their members' own sizes do not cure. Whether there is a way on.
    fn overcome(&mut self, misses: &[Reading], leave: Leave) -> bool {
        let mut worst: Vec<&Reading> = misses.iter().collect();
        worst.sort_by(|a, b| b.key.is_of_girder().cmp(&a.key.is_of_girder()).then(b.ratio.total_cmp(&a.ratio)));
        let mut kinds = std::collections::HashSet::new();
        let mut keys: Vec<Key> = worst.into_iter().map(|miss| miss.key).collect();
        keys.retain(|&key| kinds.insert(self.kind(key)));
        // A size may well cure a check once the member's other check is out of the way.
        let hard: Vec<Key> = keys.iter().copied().filter(|&key| !self.yields_to_own_size(key)).collect();
        for key in if hard.is_empty() { keys } else { hard } {
            if self.is_stopped() || self.bench(&[]).ratio(key) <= 1.0 || self.force(key, leave) {
                continue;
            }
            if leave == Leave::Nothing {
                return false;
            }
            let alike: Vec<&Reading> = misses.iter().filter(|miss| self.kind(miss.key) == self.kind(key)).collect();
            alike.into_iter().for_each(|miss| self.excuse(miss));
        }
        true
    }

    /// The same for the checks of one rule on one family.
    pub fn kind(&self, key: Key) -> (usize, Result<usize, Key>) {
        (key.rule, self.owner(key.section, key.member).ok_or(key))
    }

    fn yields_to_own_size(&mut self, key: Key) -> bool {
        let owner = self.owner(key.section, key.member).filter(|&family| self.can_change(family));
        let Some(family) = owner.filter(|_| self.rule(key).aim == Aim::Size) else { return false };
        let (before, girders) = (self.sizes.clone(), self.girders());
        let yields = self.scan(&[family], self.choices_from(family, Some(before.picks[family])), &mut [key], &girders);
        self.restore(&before);
        yields
    }

    /// Stronger steel adds no weight, so it comes first where grades are ours to change.
    fn force(&mut self, key: Key, leave: Leave) -> bool {
        if self.may_be_about_toughness(key) {
            return self.toughen_for(key, &[]);
        }
        let grades_are_ours = self.goal == Goal::Fix || self.brief.limits.choose_grades;
        if key.is_of_girder() || !grades_are_ours {
            self.relieve(key) || ((grades_are_ours || leave == Leave::Incurable) && self.strengthen_for(key))
        } else {
            self.strengthen_for(key) || self.relieve(key)
        }
    }

    /// Sizes the member for the weakest stiffer hull girder that it can be sized for, and then braces it.
    fn relieve(&mut self, key: Key) -> bool {
        let before = self.sizes.clone();
        let owner = self.owner(key.section, key.member).filter(|&family| self.can_change(family));
        if let Some(family) = owner.filter(|&family| self.rule(key).aim == Aim::Size && !self.families[family].grows) {
            let girders = self.girders();
            STIFFER.into_iter().any(|factor| {
                let stiffer: Vec<_> = girders.iter().map(|own| own.map(|girder| stiffened(girder, factor))).collect();
                self.refit(family, Some(before.picks[family]), Reach::Whole, &stiffer)
            });
        }
        let cured = self.brace(key);
        if !cured {
            self.restore(&before);
        } else if self.rule(key).aim == Aim::Strength && self.goal != Goal::Fix && !self.braced_for.contains(&key) {
            self.braced_for.push(key);
        }
        cured
    }

    /// A target that is out of reach gives way to the rule's own limit, and that to no limit.
    fn excuse(&mut self, miss: &Reading) {
        let is_first = self.brief.limits.utilisation < 1.0 && !self.allowances.contains_key(&miss.key);
        self.allowances.insert(miss.key, if is_first { 1.0 } else { f64::INFINITY });
    }
}
