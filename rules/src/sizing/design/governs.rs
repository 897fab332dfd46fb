//! What keeps each size from being less.

use scantling_hull::model::Item;

use super::demands::Key;
use super::families::Freedom;
use super::state::{Design, Girders};
use crate::check::Check;

const ROUNDED_WEIGHT: f64 = 0.93;

#[derive(Clone, Debug)]
pub enum Governs {
    /// With the index of its section. It may be another member's, or the hull girder's.
    Check(usize, Box<Check>),
    /// It may not be lowered, for this reason.
    Kept(&'static str),
    LightestInStock,
    ThicknessStep,
}

impl Design<'_> {
    pub fn governing(&mut self) -> Vec<(Vec<(usize, Item)>, Governs)> {
        self.watch_afresh();
        let girders = self.girders();
        let families = 0..self.families.len();
        let of_family = |family: usize| {
            let items = self.families[family].uses.iter().map(|own| (own.section, own.item)).collect();
            Some((items, self.governs(family, &girders)?))
        };
        families.filter_map(of_family).collect()
    }

    fn governs(&mut self, family: usize, girders: &Girders) -> Option<Governs> {
        let (own, before) = (&self.families[family], self.sizes.clone());
        match own.freedom {
            Freedom::Locked(reason) => return Some(Governs::Kept(reason)),
            Freedom::RaiseOnly(reason) if before.picks[family] == own.own => return Some(Governs::Kept(reason)),
            _ if !own.grows && self.step_down(family, own.least()).is_none() => return Some(Governs::LightestInStock),
            _ => {}
        }
        let is_plate = own.is_plate();
        let mut blocker = None;
        for choice in self.lighter_choices(family, girders).into_iter().rev() {
            // The next lighter profile is of another shape, so what it fails says little about this one.
            let is_telling = is_plate || self.own_miss(family, choice, &[]).is_none();
            blocker = is_telling.then(|| self.true_miss(family, choice)).flatten();
            self.restore(&before);
            if blocker.is_some() {
                break;
            } else if !self.keeps_its_seams(family, choice) {
                return Some(Governs::ThicknessStep);
            }
        }
        let bench = self.bench(&[]);
        let key = blocker.map(|miss| miss.key).or_else(|| {
            let mut keys = self.families[family].keys.clone();
            keys.sort_unstable();
            let weigh = |key: Key| {
                let check = bench.check(key)?;
                // A profile's rounded thicknesses often just meet a minimum, whatever else decides its size.
                let is_rounded = !is_plate && check.verdict()?.net;
                Some((key, check.margin_used()? * if is_rounded { ROUNDED_WEIGHT } else { 1.0 }))
            };
            keys.into_iter().filter_map(weigh).max_by(|a, b| a.1.total_cmp(&b.1)).map(|(key, _)| key)
        })?;
        Some(Governs::Check(key.section, Box::new(bench.check(key)?)))
    }
}
