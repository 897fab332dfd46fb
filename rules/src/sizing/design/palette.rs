//! The limit on the number of different stiffener profiles.

use std::collections::HashMap;

use super::choices::{Choice, sorted};
use super::demands::Key;
use super::families::Freedom;
use super::repair::Leave;
use super::state::{Design, Girders};

/// A profile is only merged with so many of the next heavier ones.
const REACH: usize = 4;

/// Families that are to have one profile.
#[derive(Clone)]
struct Cluster {
    families: Vec<usize>,
    choice: Choice,
    /// It has a family whose profile is not ours to choose.
    is_fixed: bool,
}

impl Design<'_> {
    /// Lightest first.
    fn clusters(&self) -> Vec<Cluster> {
        let mut clusters: Vec<Cluster> = Vec::new();
        for (id, family) in self.families.iter().enumerate().filter(|(_, family)| family.is_stiffener) {
            let (choice, is_fixed) = (self.sizes.picks[id], family.freedom != Freedom::Free);
            match clusters.iter_mut().find(|cluster| cluster.choice == choice) {
                Some(cluster) => {
                    cluster.families.push(id);
                    cluster.is_fixed |= is_fixed;
                }
                None => clusters.push(Cluster { families: vec![id], choice, is_fixed }),
            }
        }
        clusters.sort_by(|a, b| a.choice.measure.total_cmp(&b.choice.measure));
        clusters
    }

    pub fn too_many_profiles(&self) -> Option<String> {
        let count = self.clusters().len();
        let most = self.brief.limits.most_profiles.filter(|&most| count > most)?;
        Some(format!("the design has {count} stiffener profiles: none was found that passes with {most}"))
    }

    /// The lightest profile that serves both, and what it adds to the cost.
    fn merged(&mut self, a: &Cluster, b: &Cluster, girders: &Girders) -> Option<(Cluster, f64)> {
        let families = [&a.families[..], &b.families].concat();
        let fixed = [a, b].into_iter().find(|cluster| cluster.is_fixed).map(|cluster| cluster.choice);
        if a.is_fixed && b.is_fixed {
            return None;
        }
        let mut keys: Vec<Key> = families.iter().flat_map(|&id| &self.families[id].keys).copied().collect();
        let (before, cost) = (self.sizes.clone(), self.cost());
        let least = a.choice.measure.max(b.choice.measure);
        let stock = self.yard.profiles();
        let choices = stock.iter().copied().filter(|choice| fixed.is_none() && choice.measure >= least);
        let found = self.scan(&families, fixed.into_iter().chain(choices), &mut keys, girders);
        let (choice, added) = (self.sizes.picks[families[0]], self.cost() - cost);
        self.restore(&before);
        found.then_some((Cluster { families, choice, is_fixed: fixed.is_some() }, added))
    }

    /// Merges the two profiles that cost least to merge until few enough are left, and makes those the whole stock.
    pub fn limit_profiles(&mut self) {
        let Some(most) = self.brief.limits.most_profiles else { return };
        let (before, girders) = (self.sizes.clone(), self.girders());
        let mut known: HashMap<Vec<usize>, Option<(Cluster, f64)>> = HashMap::new();
        let mut clusters = self.clusters();
        while clusters.len() > most && !self.is_stopped() {
            let mut best: Option<(Cluster, f64)> = None;
            for (index, a) in clusters.iter().enumerate() {
                for b in clusters[index + 1..].iter().take(REACH) {
                    let families = [&a.families[..], &b.families].concat();
                    let found = known.entry(families).or_insert_with(|| self.merged(a, b, &girders)).clone();
                    best = best.into_iter().chain(found).min_by(|a, b| a.1.total_cmp(&b.1));
                }
            }
            let Some((cluster, _)) = best else { break };
            cluster.families.iter().for_each(|&family| self.set(family, cluster.choice));
            clusters = self.clusters();
        }
        let palette = sorted(clusters.iter().map(|cluster| cluster.choice));
        let stocks: Vec<_> = self.families.iter().map(|family| family.stock.clone()).collect();
        for (id, family) in self.families.iter_mut().enumerate().filter(|(_, family)| family.is_stiffener) {
            family.stock = palette.clone();
            self.sizes.floors[id] = family.least();
        }
        if !self.repair(Leave::Nothing) {
            self.families.iter_mut().zip(stocks).for_each(|(family, stock)| family.stock = stock);
            self.restore(&before);
        }
    }
}
