//! Cures a check with the steel of other members, put where it does most good for its cost.

use scantling_hull::properties::Properties;

use super::choices::{Choice, SHORT_LIST};
use super::demands::Key;
use super::state::Design;
use crate::rule::Aim;

const MOST_ROUNDS: usize = 60;
/// Steps that one family takes before its worth is measured again.
const STEPS_IN_A_ROUND: usize = 8;
/// Only what is at least this good, beside the best, is used.
const WORTHWHILE: f64 = 0.85;
/// Each step makes a family seem this much less good. Otherwise one strake would take all the steel that the deck needs,
/// for the sake of standing a few centimetres higher.
const SPREADING: f64 = 0.01;
/// A step to the next profile of a long list adds at least this share.
const PROFILE_STEP: f64 = 0.04;
/// For a dear check, so many families are measured for each flange of the hull girder.
const MOST_MEASURED: usize = 12;
/// A member that fails even in a hull girder this many times stiffer does not fail for the girder's sake.
const STIFFEST: f64 = 4.0;

/// A family that helps, and its gain for each unit of cost.
type Rate = (usize, f64);

pub fn stiffened(girder: Properties, factor: f64) -> Properties {
    Properties { inertia: girder.inertia * factor, inertia_horizontal: girder.inertia_horizontal * factor, ..girder }
}

impl Design<'_> {
    /// Braces each check of a hull girder that misses. Whether any did.
    pub fn brace_girders(&mut self) -> bool {
        let mut keys: Vec<Key> = self.all_keys().filter(|key| key.is_of_girder()).collect();
        keys.retain(|&key| self.rule(key).aim == Aim::Size);
        keys.extend(&self.braced_for);
        keys.sort_by_key(|&key| self.is_dear(key));
        let before = self.sizes.picks.clone();
        for key in keys {
            self.brace(key);
        }
        self.sizes.picks != before
    }

    /// Whether it now passes. If not, nothing has changed.
    pub fn brace(&mut self, key: Key) -> bool {
        let ratio = self.bench(&[]).ratio(key);
        if ratio <= 1.0 {
            return true;
        }
        let by_girder = !key.is_of_girder() && self.passes_in_stiffer_girder(key, STIFFEST);
        let (before, now) = (self.sizes.clone(), if by_girder { self.shortfall(key, true) } else { ratio });
        for all_profiles in [self.is_dear(key) || !(key.is_of_girder() || by_girder), true] {
            if self.add_steel(key, by_girder, all_profiles, now) {
                return true;
            }
            self.restore(&before);
            if all_profiles {
                break;
            }
        }
        false
    }

    fn passes_in_stiffer_girder(&self, key: Key, factor: f64) -> bool {
        self.passes_in(key, self.checkers[key.section].net50().map(|girder| stiffened(girder, factor)))
    }

    fn passes_in(&self, key: Key, girder: Option<Properties>) -> bool {
        self.bench(&vec![girder; key.section + 1]).ratio(key) <= 1.0
    }

    /// Above 1 while the check misses. A member's utilisation may be rounded or unbounded, and so hide a small gain;
    /// how much stiffer it needs the hull girder never does.
    fn shortfall(&self, key: Key, by_girder: bool) -> f64 {
        if !by_girder {
            return self.bench(&[]).ratio(key);
        }
        let girder = self.checkers[key.section].net50();
        let passes = |factor: f64| self.passes_in(key, girder.map(|girder| stiffened(girder, factor)));
        let mut range = if passes(1.0) { [0.5, 1.0] } else { [1.0, STIFFEST] };
        for _ in 0..20 {
            let middle = range[0].midpoint(range[1]);
            range[usize::from(passes(middle))] = middle;
        }
        range[1]
    }

    fn add_steel(&mut self, key: Key, by_girder: bool, all_profiles: bool, mut now: f64) -> bool {
        let mut levers = self.levers(key, all_profiles);
        let mut rates = self.known_rates.get(&key).cloned().unwrap_or_default();
        let mut taken = vec![0; self.families.len()];
        for _ in 0..MOST_ROUNDS {
            if now <= 1.0 || self.is_stopped() {
                break;
            }
            rates.retain(|rate| levers.contains(&rate.0));
            if rates.is_empty() {
                let mut measured = [1, 4].into_iter().map(|steps| self.measure(key, by_girder, &levers, steps, now));
                let Some(found) = measured.find(|rates| !rates.is_empty()) else { return false };
                rates = found;
                levers.retain(|family| rates.iter().any(|rate| rate.0 == *family));
                if self.is_dear(key) {
                    self.known_rates.insert(key, rates.clone());
                }
            }
            let (expected, before) = (self.spend(&rates, now - 1.0, &mut taken, &mut levers), now);
            now = self.shortfall(key, by_girder);
            if !self.is_dear(key) || before - now <= 0.5 * expected {
                rates.clear();
            }
        }
        now <= 1.0
    }

    /// The families whose steel may help.
    fn levers(&mut self, key: Key, all_profiles: bool) -> Vec<usize> {
        let mut levers = self.changeable();
        levers.retain(|&id| {
            let family = &self.families[id];
            family.is_in(key.section) && (all_profiles || family.is_plate() || family.stock.len() <= SHORT_LIST)
        });
        if !self.is_dear(key) || levers.len() <= 2 * MOST_MEASURED {
            return levers;
        }
        let Some(before) = self.checkers[key.section].net50() else { return levers };
        let mut gains: Vec<(usize, bool, f64)> = Vec::new();
        for family in levers {
            let (now, stock) = (self.sizes.picks[family], &self.families[family].stock);
            let Some(&more) = stock.iter().find(|choice| choice.measure > 1.1 * now.measure) else { continue };
            self.set(family, more);
            let (after, cost) =
                (self.checkers[key.section].net50(), (more.measure - now.measure) * self.unit_cost(family));
            self.set(family, now);
            gains.extend(
                after.map(|after| {
                    (family, after.centroid.z > before.centroid.z, (after.inertia - before.inertia) / cost)
                }),
            );
        }
        gains.sort_by(|a, b| b.2.total_cmp(&a.2));
        let best_of = |upper: bool| gains.iter().filter(move |gain| gain.1 == upper).take(MOST_MEASURED);
        best_of(true).chain(best_of(false)).map(|gain| gain.0).collect()
    }

    fn measure(&mut self, key: Key, by_girder: bool, levers: &[usize], steps: usize, now: f64) -> Vec<Rate> {
        let (before, cost) = (self.sizes.clone(), self.cost());
        let mut rates = Vec::new();
        for &family in levers {
            if (0..steps).take_while(|_| self.step_up(family)).count() > 0 {
                let gain = now - self.shortfall(key, by_girder);
                rates.extend((gain > 1e-7).then(|| (family, gain / (self.cost() - cost).max(1e-12))));
            }
            self.restore(&before);
        }
        rates
    }

    /// Takes steps until they should have gained `needed`, and gives what they should have gained.
    fn spend(&mut self, rates: &[Rate], needed: f64, taken: &mut [usize], levers: &mut Vec<usize>) -> f64 {
        let (best, at_start) = (rates.iter().map(|rate| rate.1).fold(0.0, f64::max), taken.to_vec());
        let mut gained = 0.0;
        while gained < needed {
            // The last step is the one that finishes most cheaply.
            let worth = |&(family, rate): &Rate| {
                let cost = (self.next_up(family)?.measure - self.sizes.picks[family].measure) * self.unit_cost(family);
                let finishes = rate * cost >= needed - gained;
                let is_open = levers.contains(&family) && taken[family] < at_start[family] + STEPS_IN_A_ROUND;
                let worth = rate.min((needed - gained) / cost) / (1.0 + SPREADING * taken[family] as f64);
                (is_open && (rate >= WORTHWHILE * best || (finishes && worth > 0.0))).then_some((family, rate, worth))
            };
            let Some((family, rate, _)) = rates.iter().filter_map(worth).max_by(|a, b| a.2.total_cmp(&b.2)) else {
                break;
            };
            let cost = self.cost();
            if self.step_up(family) {
                taken[family] += 1;
                gained += rate * (self.cost() - cost);
            } else {
                levers.retain(|&other| other != family);
            }
        }
        gained
    }

    fn next_up(&self, family: usize) -> Option<Choice> {
        let own = &self.families[family];
        let share = if own.is_plate() || own.stock.len() <= SHORT_LIST { 0.0 } else { PROFILE_STEP };
        let least = self.sizes.picks[family].measure * (1.0 + share);
        own.stock.get(own.stock.partition_point(|choice| choice.measure <= least)).copied()
    }

    /// To the next size that is no worse for the family's own checks, which becomes its floor. Whether there was one.
    pub fn step_up(&mut self, family: usize) -> bool {
        let (now, Some(next)) = (self.sizes.picks[family], self.next_up(family)) else { return false };
        let found = if self.families[family].is_plate() {
            // More plate fails no check of strength.
            let mut keys = self.families[family].keys.clone();
            keys.retain(|&key| self.rule(key).aim != Aim::Size);
            self.fits_its_seams(family, next) && self.scan(&[family], [next].into_iter(), &mut keys, &[])
        } else {
            let girders: Vec<_> = self.checkers.iter().map(crate::Checker::net50).collect();
            let most = if self.families[family].stock.len() > SHORT_LIST { 1.3 * now.measure } else { f64::MAX };
            self.scan_own(family, self.choices_from(family, Some(next)).take_while(|to| to.measure <= most), &girders)
        };
        if found {
            self.sizes.floors[family] = Some(self.sizes.picks[family]);
            self.smooth_seams();
        }
        found
    }
}
