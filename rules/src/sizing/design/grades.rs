//! Changes of steel: tougher or stronger where a check asks for it, and cheaper where that is asked for.

use scantling_hull::model::{GRADES, Item, Material};
use scantling_hull::schema::Role;

use super::Goal;
use super::demands::Key;
use super::families::role;
use super::refit::Reach;
use super::repair::Leave;
use super::state::{Design, Girders};
use crate::member::Member;
use crate::rule::Aim;
use crate::sizing::STRENGTHS;
use crate::sizing::trial::at_strength;

/// The yield stresses to choose from, unless prices name others.
const USUAL_STRENGTHS: [f64; 3] = [235.0, 315.0, 355.0];
/// So many strakes around one may be toughened for its sake.
const MOST_NEIGHBOURS: usize = 4;

impl Design<'_> {
    fn steel_of(&self, section: usize, member: Member) -> Option<usize> {
        let (family, item) = (self.owner(section, member)?, member.item(&self.checkers[section].section)?);
        let own = self.families[family].uses.iter().find(|own| (own.section, own.item) == (section, item))?;
        Some(own.steel).filter(|&steel| !self.steels[steel].locked)
    }

    fn toughen(&mut self, steel: usize) -> bool {
        let own = &self.sizes.grades[steel];
        let next =
            GRADES.iter().find(|grade| grade.yield_stress == own.yield_stress && grade.toughness > own.toughness);
        next.inspect(|grade| self.set_grade(steel, grade)).is_some()
    }

    /// A strake of tough steel must also be wide enough, which its neighbours can see to.
    pub fn may_be_about_toughness(&self, key: Key) -> bool {
        matches!((self.rule(key).aim, key.member), (Aim::Grade, _) | (Aim::Arrangement, Member::Strake(_)))
    }

    /// Whether it now passes. If not, nothing has changed.
    pub fn toughen_for(&mut self, key: Key, girders: &Girders) -> bool {
        let section = &self.checkers[key.section].section;
        let mut members = vec![key.member];
        if let (Aim::Arrangement, Member::Strake(strake)) = (self.rule(key).aim, key.member) {
            let mut others: Vec<_> = section.strakes_of(section[strake].panel).filter(|&id| id != strake).collect();
            others.sort_by_key(|other| other.0.abs_diff(strake.0));
            members = others.into_iter().take(MOST_NEIGHBOURS).map(Member::Strake).collect();
        }
        let steels: Vec<usize> = members.into_iter().filter_map(|member| self.steel_of(key.section, member)).collect();
        let before = self.sizes.grades.clone();
        let alone = steels.chunks(1).take(2);
        for chosen in alone.chain((2..=steels.len()).map(|count| &steels[..count])) {
            while chosen.iter().filter(|&&steel| self.toughen(steel)).count() > 0 {
                if self.bench(girders).ratio(key) <= 1.0 {
                    return true;
                }
            }
            self.restore_grades(&before);
        }
        false
    }

    pub fn is_cured_by_tougher_steel(&mut self, key: Key) -> bool {
        let before = self.sizes.grades.clone();
        let is_cured = self.may_be_about_toughness(key) && self.toughen_for(key, &[]);
        self.restore_grades(&before);
        is_cured
    }

    /// The least tough grade of this strength that the steel may have.
    fn plainest(&self, steel: usize, strength: f64) -> Option<&'static Material> {
        let is_chosen = self.goal != Goal::Fix && self.brief.limits.choose_grades;
        let own = if is_chosen { &GRADES[0] } else { &self.steels[steel].own };
        GRADES.iter().find(|&grade| grade == own && own.yield_stress == strength).or_else(|| at_strength(own, strength))
    }

    fn set_strength(&mut self, steel: usize, strength: f64) {
        self.plainest(steel, strength).inspect(|grade| self.set_grade(steel, grade));
    }

    /// The steels of a section's deck or bottom, with or without their stiffeners.
    fn steels_in(&self, section: Option<usize>, flange: Option<Role>, plates_only: bool) -> Vec<usize> {
        let uses = self.families.iter().flat_map(|family| &family.uses).filter(|own| {
            section.is_none_or(|section| section == own.section)
                && (flange.is_none() || role(&self.checkers[own.section].section, own.item) == flange)
                && (!plates_only || matches!(own.item, Item::Strake(_)))
        });
        let mut steels: Vec<usize> = uses.map(|own| own.steel).filter(|&steel| !self.steels[steel].locked).collect();
        steels.sort_unstable();
        steels.dedup();
        steels
    }

    /// The weakest stronger steel with which the check passes, at any size. If there is none, nothing has changed.
    pub fn strengthen_for(&mut self, key: Key) -> bool {
        let steels = match key.member {
            Member::Keel => self.steels_in(Some(key.section), Some(Role::Bottom), true),
            Member::Deck | Member::Section => self.steels_in(Some(key.section), Some(Role::Deck), true),
            member => self.steel_of(key.section, member).into_iter().collect(),
        };
        let (before, girders) = (self.sizes.clone(), self.girders());
        let owner = self.owner(key.section, key.member).filter(|&family| self.can_change(family));
        for strength in STRENGTHS {
            let weaker = steels.iter().filter(|&&steel| before.grades[steel].yield_stress < strength);
            if weaker.map(|&steel| self.set_strength(steel, strength)).count() == 0 {
                continue;
            }
            if let Some(family) = owner.filter(|_| self.rule(key).aim == Aim::Size) {
                self.refit(family, Some(before.picks[family]), Reach::Whole, &girders);
            }
            if self.bench(&girders).ratio(key) <= 1.0 {
                return true;
            }
            self.restore(&before);
        }
        false
    }

    /// Takes back the toughness that only an earlier size needed.
    fn ease_toughness(&mut self) {
        let (before, girders) = (self.sizes.grades.clone(), self.girders());
        for steel in self.steels_in(None, None, false) {
            self.set_strength(steel, before[steel].yield_stress);
        }
        let mut keys: Vec<Key> = self.all_keys().filter(|&key| self.may_be_about_toughness(key)).collect();
        keys.sort_by_key(|&key| self.rule(key).aim != Aim::Grade);
        if self.miss_among(&mut keys, &girders).is_some() {
            self.restore_grades(&before);
        }
    }

    /// Puts each steel back to the strength that was written where that passes, and to no more toughness than it needs.
    pub fn ease_grades(&mut self) {
        for steel in 0..self.steels.len() {
            let (own, before) = (self.steels[steel].own.yield_stress, self.sizes.clone());
            if own != before.grades[steel].yield_stress && !self.is_stopped() {
                let cost = self.cost();
                self.set_strength(steel, own);
                let families = self.steels[steel].families.clone();
                let holds = families.into_iter().all(|id| self.own_miss(id, before.picks[id], &[]).is_none());
                if !holds || super::state::is_cheaper(cost, self.cost()) || !self.survey().is_empty() {
                    self.restore(&before);
                }
            }
        }
        self.ease_toughness();
    }

    fn strengths(&self) -> Vec<f64> {
        let priced = self.brief.limits.prices.iter().filter(|(grade, _)| GRADES.contains(grade));
        let mut strengths: Vec<f64> = priced.map(|(grade, _)| grade.yield_stress).collect();
        strengths.sort_by(f64::total_cmp);
        strengths.dedup();
        if strengths.is_empty() { USUAL_STRENGTHS.into() } else { strengths }
    }

    fn settle_with_grades(&mut self) -> bool {
        self.clear_floors();
        let passes = self.settle_afresh(Leave::Nothing);
        self.ease_toughness();
        passes
    }

    /// A flange counts with its weakest plate, so its steels change as one. Each steel is then tried alone.
    pub fn choose_grades(&mut self) {
        let groups = [(None, false), (Some(Role::Deck), false), (Some(Role::Bottom), false)];
        for (flange, plates_only) in groups {
            let steels = self.steels_in(self.brief.only, flange, plates_only);
            for strength in self.strengths() {
                if steels.iter().any(|&steel| self.sizes.grades[steel].yield_stress != strength) {
                    self.improves(|design| {
                        steels.iter().for_each(|&steel| design.set_strength(steel, strength));
                        design.settle_with_grades()
                    });
                }
            }
        }
        for _ in 0..2 {
            self.improves(|design| {
                design.choose_each_grade();
                design.settle_with_grades()
            });
        }
    }

    fn choose_each_grade(&mut self) {
        let girders = self.girders();
        let in_flange = [Role::Deck, Role::Bottom].map(|flange| self.steels_in(None, Some(flange), true)).concat();
        let of_strength: Vec<Key> = self.all_keys().filter(|&key| self.rule(key).aim == Aim::Strength).collect();
        for steel in self.steels_in(None, None, false).into_iter().filter(|steel| !in_flange.contains(steel)) {
            let families = self.steels[steel].families.clone();
            let is_own = |key: &&Key| self.owner(key.section, key.member).is_some_and(|id| families.contains(&id));
            let keys: Vec<Key> = of_strength.iter().filter(is_own).copied().collect();
            for strength in self.strengths() {
                if self.is_stopped() || strength == self.sizes.grades[steel].yield_stress {
                    continue;
                }
                self.improves(|design| {
                    design.set_strength(steel, strength);
                    design.bench(&girders).first_miss(&keys).is_none()
                        && families.iter().all(|&id| match design.can_change(id) {
                            true => design.refit(id, design.families[id].least(), Reach::Whole, &girders),
                            false => design.own_miss(id, design.sizes.picks[id], &girders).is_none(),
                        })
                });
            }
        }
    }
}
