//! Takes steel off a design that passes, until no single step down passes.

use super::choices::{Choice, SHORT_LIST};
use super::demands::Reading;
use super::state::{Design, Girders};

impl Design<'_> {
    /// Steps are held against the watched checks alone. Should another fail, it is watched too and they are taken again.
    pub fn descend(&mut self) {
        self.watch_afresh();
        let mut is_careful = false;
        while !self.is_stopped() {
            let before = self.sizes.clone();
            while self.lower_each(is_careful) {}
            if self.sizes == before {
                break;
            }
            let misses = self.survey();
            if misses.is_empty() {
                break;
            }
            self.restore(&before);
            self.renew_midship();
            let unwatched: Vec<_> =
                misses.iter().map(|miss| miss.key).filter(|key| !self.watched.contains(key)).collect();
            if unwatched.is_empty() && std::mem::replace(&mut is_careful, true) {
                break;
            }
            self.watched.splice(..0, unwatched);
        }
    }

    /// One step for each family, the greatest saving first. Whether any was taken.
    fn lower_each(&mut self, is_careful: bool) -> bool {
        let saving = |family: usize| {
            let lower = self.step_down(family, self.families[family].least())?;
            Some((family, (self.sizes.picks[family].measure - lower.measure) * self.unit_cost(family)))
        };
        let mut savings: Vec<(usize, f64)> = self.changeable().into_iter().filter_map(saving).collect();
        savings.sort_by(|a, b| b.1.total_cmp(&a.1));
        let (girders, mut any) = (self.girders(), false);
        for (family, _) in savings {
            any |= !self.is_stopped() && self.lower(family, &girders, is_careful);
        }
        any
    }

    fn lower(&mut self, family: usize, girders: &Girders, is_careful: bool) -> bool {
        let before = self.sizes.clone();
        for choice in self.lighter_choices(family, girders) {
            let holds = self.keeps_its_seams(family, choice) && self.true_miss(family, choice).is_none();
            if holds && (!is_careful || self.survey().is_empty()) {
                let floor = &mut self.sizes.floors[family];
                *floor = floor.map(|floor| if floor.measure > choice.measure { choice } else { floor });
                return true;
            }
            self.restore(&before);
        }
        false
    }

    /// Those worth holding against the true hull girder, lightest first.
    pub fn lighter_choices(&mut self, family: usize, girders: &Girders) -> Vec<Choice> {
        let (own, now) = (&self.families[family], self.sizes.picks[family]);
        let (least, next) = (own.least(), self.step_down(family, own.least()));
        let lighter = self.choices_from(family, least).take_while(|choice| choice.measure < now.measure);
        if own.stock.len() <= SHORT_LIST {
            return lighter.collect();
        } else if own.is_plate() && now.web.is_none() {
            return next.into_iter().collect();
        }
        let before = self.sizes.clone();
        let lightest = self.scan_own(family, lighter, girders).then(|| self.sizes.picks[family]);
        self.restore(&before);
        lightest.into_iter().chain(next).collect()
    }

    /// Among the family's own checks and the watched ones, with the true hull girder. Leaves the family at this size.
    pub fn true_miss(&mut self, family: usize, choice: Choice) -> Option<Reading> {
        self.own_miss(family, choice, &[]).or_else(|| self.watched_miss())
    }

    pub fn watched_miss(&mut self) -> Option<Reading> {
        let (at, miss) = self.bench(&[]).first_miss(&self.watched)?;
        if !self.is_dear(miss.key) {
            self.watched[..=at].rotate_right(1);
        }
        Some(miss)
    }
}
