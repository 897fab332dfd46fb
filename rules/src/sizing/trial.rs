//! A copy of a section whose sizes can be tried out.

use scantling_hull::model::{GRADES, Item, Material, Size};
use scantling_hull::properties::Properties;
use scantling_hull::schema::Toughness;

use super::{Change, Proposal, STRENGTHS, is_curable};
use crate::check::{Check, Status};
use crate::checker::Checker;
use crate::member::Member;
use crate::rule::Aim;
use crate::trace::Trace;

pub(super) struct Trial<'a> {
    original: &'a Checker,
    pub checker: Checker,
    /// The rules and members that must not fail. The last to fail stands first, since it is likely to fail again.
    watched: Vec<(usize, Member)>,
    /// The utilisation of the last failure, if that was of a section modulus and near enough to extrapolate from.
    pub modulus_shortfall: Option<f64>,
}

impl<'a> Trial<'a> {
    /// Watches every check of `members` that a size or a grade can cure.
    pub fn watching(original: &'a Checker, members: &[Member]) -> Trial<'a> {
        let rules = (0..original.rules.len()).filter(|&rule| original.rules[rule].aim != Aim::Arrangement);
        let watched = rules.flat_map(|rule| members.iter().map(move |&member| (rule, member))).collect();
        Trial { original, checker: original.clone(), watched, modulus_shortfall: None }
    }

    pub fn watching_one(original: &'a Checker, check: &Check) -> Trial<'a> {
        let rule = original.rules.iter().position(|rule| rule.id == check.rule.id);
        Trial {
            original,
            checker: original.clone(),
            watched: rule.map(|rule| (rule, check.member)).into_iter().collect(),
            modulus_shortfall: None,
        }
    }

    /// A fresh trial that also keeps these members passing what they pass now.
    pub fn keeping(&self, members: &[Member]) -> Trial<'a> {
        let (original, mut watched) = (self.original, Vec::new());
        if let Some(judge) = original.judge(None) {
            let pairs = (0..original.rules.len()).flat_map(|rule| members.iter().map(move |&member| (rule, member)));
            let status = |&(rule, member): &(usize, Member)| {
                original.run(&*judge, rule, member, &mut Trace::default()).map(|check| check.status())
            };
            watched.extend(pairs.filter(|pair| !self.watched.contains(pair) && status(pair) == Some(Status::Pass)));
        }
        watched.extend(&self.watched);
        Trial { original, checker: original.clone(), watched, modulus_shortfall: None }
    }

    /// The aim of a watched rule that fails. `girder` spares working out the hull girder afresh.
    fn failure(&mut self, girder: Option<Properties>) -> Option<Aim> {
        let judge = self.checker.judge(girder)?;
        let failed = |(index, &(rule, member)): (usize, &(usize, Member))| {
            let check = self.checker.run(&*judge, rule, member, &mut Trace::default())?;
            let counts = check.rule.aim == Aim::Arrangement || is_curable(&self.checker.section, &check);
            Some((index, *check.verdict().filter(|_| counts && check.status() == Status::Fail)?))
        };
        let (index, verdict) = self.watched.iter().enumerate().find_map(failed)?;
        drop(judge);
        self.modulus_shortfall = (verdict.quantity == "a net modulus").then_some(verdict.utilisation.min(2.0));
        self.watched[..=index].rotate_right(1);
        // A stool's shelf must be as strong as its corrugation, as well as thick enough.
        Some(if verdict.quantity == "a yield stress" {
            Aim::Strength
        } else {
            self.checker.rules[self.watched[0].0].aim
        })
    }

    pub fn passes(&mut self, girder: Option<Properties>) -> bool {
        self.failure(girder).is_none()
    }

    /// Gives the items this size in the least tough grade that passes, at the strength given or else at their own.
    pub fn passes_with(
        &mut self,
        items: &[Item],
        size: Size,
        strength: Option<f64>,
        girder: Option<Properties>,
    ) -> bool {
        for &item in items {
            let own = self.original.section.scantling(item).material;
            let stronger = strength.and_then(|strength| at_strength(own, strength));
            self.checker.section.resize(item, size, stronger.unwrap_or(own));
        }
        loop {
            match self.failure(girder) {
                None => return true,
                Some(Aim::Grade) if self.toughen(self.watched[0].1) => {}
                Some(Aim::Strength) if strength.is_none() && self.strengthen(self.watched[0].1) => {}
                Some(_) => return false,
            }
        }
    }

    /// Whether there was a tougher built-in grade of the same strength.
    pub fn toughen(&mut self, member: Member) -> bool {
        let section = &mut self.checker.section;
        let Some(item) = member.item(section) else { return false };
        let (size, own) = (section.scantling(item).size, section.scantling(item).material);
        let is_next = |grade: &&Material| grade.yield_stress == own.yield_stress && grade.toughness > own.toughness;
        let next = GRADES.iter().filter(|_| GRADES.contains(own)).find(is_next);
        next.inspect(|grade| section.resize(item, size, grade)).is_some()
    }

    /// Whether there was a stronger built-in grade.
    fn strengthen(&mut self, member: Member) -> bool {
        let section = &mut self.checker.section;
        let Some(item) = member.item(section) else { return false };
        let (size, own) = (section.scantling(item).size, section.scantling(item).material);
        let next = STRENGTHS
            .into_iter()
            .find(|&strength| strength > own.yield_stress)
            .and_then(|strength| at_strength(own, strength));
        next.inspect(|grade| section.resize(item, size, grade)).is_some()
    }

    /// By how much the watched checks that no grade cures fail, in all, when the items have this size.
    pub fn excess_with(&mut self, items: &[Item], size: Size, girder: Option<Properties>) -> f64 {
        items
            .iter()
            .for_each(|&item| self.checker.section.resize(item, size, self.original.section.scantling(item).material));
        let Some(judge) = self.checker.judge(girder) else { return 0.0 };
        let checks = self
            .watched
            .iter()
            .filter_map(|&(rule, member)| self.checker.run(&*judge, rule, member, &mut Trace::default()));
        checks
            .filter(|check| matches!(check.rule.aim, Aim::Size | Aim::Arrangement) && check.status() == Status::Fail)
            .filter_map(|check| Some(check.verdict()?.utilisation.ln()))
            .sum()
    }

    /// What differs from the original. `None` if nothing does.
    pub fn proposal(&self, items: &[Item]) -> Option<Proposal> {
        let (before, after) = (&self.original.section, &self.checker.section);
        let change = |&item: &Item| Some(Change::none(after, item)).filter(|new| *new != Change::none(before, item));
        let changes: Vec<Change> = items.iter().filter_map(change).collect();
        let steel = items.iter().map(|&item| after.item_steel(item) - before.item_steel(item)).sum();
        (!changes.is_empty()).then_some(Proposal { changes, steel })
    }
}

/// The built-in grade of this yield stress that is as tough as `own`. AH serves for B.
pub(super) fn at_strength(own: &Material, strength: f64) -> Option<&'static Material> {
    let toughness = own.toughness.filter(|&toughness| toughness != Toughness::B);
    GRADES.iter().find(|grade| grade.yield_stress == strength && grade.toughness >= toughness)
}
