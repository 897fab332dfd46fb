//! Which checks a design must pass, and whether it does.

use std::cell::OnceCell;

use super::Goal;
use super::state::{Design, Girders};
use crate::check::{Cause, Check, Outcome, Verdict};
use crate::edition::Judge;
use crate::member::Member;
use crate::rule::{Aim, Pace};
use crate::trace::Trace;

/// The ratio of a check that has no verdict, where it had one before.
const LOST: f64 = 99.0;
/// A check above this ratio is watched while steel is taken off elsewhere.
const NEAR: f64 = 0.97;
/// The same for the hull girder's own checks, which every change bears on.
const NEAR_FOR_GIRDER: f64 = 0.85;

/// One check of one member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Key {
    pub section: usize,
    pub member: Member,
    pub rule: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub key: Key,
    /// Its utilisation over the most that it may be: a miss above 1.
    pub ratio: f64,
    pub verdict: Option<Verdict>,
}

impl Key {
    pub fn is_of_girder(self) -> bool {
        matches!(self.member, Member::Section | Member::Deck | Member::Keel)
    }
}

/// Makes checks on the sizes as they are, and shares what those of a section have in common.
pub struct Bench<'d> {
    design: &'d Design<'d>,
    girders: &'d Girders,
    judges: Vec<OnceCell<Option<Box<dyn Judge + 'd>>>>,
}

impl Bench<'_> {
    pub fn check(&self, Key { section, member, rule }: Key) -> Option<Check> {
        let checker = &self.design.checkers[section];
        let judge = self.judges[section].get_or_init(|| checker.judge(self.girders.get(section).copied().flatten()));
        let check = checker.run(judge.as_deref()?, rule, member, &mut Trace::default())?;
        self.design.evaluations.set(self.design.evaluations.get() + 1);
        Some(check)
    }

    pub fn read(&self, key: Key) -> Option<Reading> {
        let (design, check) = (self.design, self.check(key)?);
        let allowance = || design.allowances.get(&key).copied();
        let ratio = match &check.outcome {
            _ if check.waiver.is_some() && design.goal == Goal::Fix => 0.0,
            Outcome::NotChecked(_) => allowance().map_or(LOST, |_| 0.0),
            Outcome::Judged(verdict) => {
                let has_margin = matches!(check.rule.aim, Aim::Size | Aim::Strength);
                let target = if has_margin { design.brief.limits.utilisation } else { 1.0 };
                let limit = if verdict.utilisation > target { allowance().unwrap_or(target) } else { target };
                verdict.utilisation / limit.max(target)
            }
        };
        Some(Reading { key, ratio, verdict: check.verdict().copied() })
    }

    pub fn ratio(&self, key: Key) -> f64 {
        self.read(key).map_or(0.0, |reading| reading.ratio)
    }

    /// With its place among `keys`.
    pub fn first_miss(&self, keys: &[Key]) -> Option<(usize, Reading)> {
        keys.iter().enumerate().find_map(|(at, &key)| Some((at, self.read(key).filter(|found| found.ratio > 1.0)?)))
    }
}

impl Design<'_> {
    pub fn bench<'d>(&'d self, girders: &'d Girders) -> Bench<'d> {
        Bench { design: self, girders, judges: self.checkers.iter().map(|_| OnceCell::new()).collect() }
    }

    pub fn rule(&self, key: Key) -> &'static crate::Rule {
        self.checkers[key.section].rules[key.rule]
    }

    pub fn is_dear(&self, key: Key) -> bool {
        key.is_of_girder() && self.rule(key).pace == Pace::Slow
    }

    pub fn all_keys(&self) -> impl Iterator<Item = Key> + '_ {
        self.checkers.iter().enumerate().flat_map(|(section, checker)| {
            let of_member = move |member| (0..checker.rules.len()).map(move |rule| Key { section, member, rule });
            // FE stresses belong to the model's sizes, and do not follow a trial's.
            let members = Member::of_section(&checker.section).into_iter();
            members.filter(|member| !matches!(member, Member::Fe(_))).flat_map(of_member)
        })
    }

    /// Makes every check with the true hull girder, and gives those that miss.
    pub fn survey(&mut self) -> Vec<Reading> {
        self.readings_above(|_| 1.0)
    }

    fn readings_above(&mut self, least: impl Fn(Key) -> f64) -> Vec<Reading> {
        self.renew_midship();
        let bench = self.bench(&[]);
        self.all_keys().filter_map(|key| bench.read(key)).filter(|found| found.ratio > least(found.key)).collect()
    }

    /// Watches the checks that are near their limit: of each family and rule, the nearest.
    pub fn watch_afresh(&mut self) {
        let mut near = self.readings_above(|key| if key.is_of_girder() { NEAR_FOR_GIRDER } else { NEAR });
        near.retain(|found| matches!(self.rule(found.key).aim, Aim::Size | Aim::Strength));
        near.sort_by(|a, b| b.ratio.total_cmp(&a.ratio));
        let mut seen = std::collections::HashSet::new();
        near.retain(|Reading { key, .. }| {
            self.owner(key.section, key.member).is_none_or(|family| seen.insert((family, key.rule)))
        });
        near.sort_by_key(|found| self.is_dear(found.key));
        self.watched = near.into_iter().map(|found| found.key).collect();
    }

    /// Settles what is not sizing's to cure, from the design as it is written.
    pub fn take_stock_of_checks(&mut self) {
        let bench = self.bench(&[]);
        let is_open = |check: &Check| check.status() != crate::Status::Pass;
        let open: Vec<(Key, Check)> =
            self.all_keys().filter_map(|key| Some((key, bench.check(key).filter(is_open)?))).collect();
        drop(bench);
        for (key, check) in open {
            let is_elsewhere = self.brief.only.is_some_and(|only| only != key.section);
            let allowance = match &check.outcome {
                Outcome::NotChecked(gap) => {
                    if check.rule.aim == Aim::Size && (gap.cause != Cause::NoMethod || check.waiver.is_some()) {
                        self.hold_what_answers_for(key, "a check that it needs is not made");
                    }
                    1.0
                }
                // What was accepted, or is not our business, must get no worse.
                Outcome::Judged(verdict) if check.waiver.is_some() || is_elsewhere => {
                    self.owner(key.section, key.member).inspect(|&id| self.families[id].hold("it fails a check"));
                    verdict.utilisation
                }
                Outcome::Judged(_) if check.rule.aim == Aim::Arrangement && !self.is_cured_by_tougher_steel(key) => {
                    f64::INFINITY
                }
                Outcome::Judged(_) => continue,
            };
            self.allowances.insert(key, allowance);
        }
    }

    /// The member's own family; for a check of the hull girder, all that are in its section.
    pub fn hold_what_answers_for(&mut self, key: Key, reason: &'static str) {
        match self.owner(key.section, key.member) {
            Some(family) => self.families[family].hold(reason),
            None if key.is_of_girder() => {
                let within = self.families.iter_mut().filter(|family| family.is_in(key.section));
                within.for_each(|family| family.hold(reason));
            }
            None => {}
        }
    }
}
