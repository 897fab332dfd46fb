//! Keeps a raised profile like the one that it replaces.
//!
//! A profile that fails for its shape has hundreds of others of about its weight that pass, and the lightest of them can
//! be anything.

use super::choices::{Choice, SHORT_LIST};
use super::state::Design;

/// So much more area may be spent on a likeness.
const SPARE: f64 = 0.015;

fn distance(a: &Choice, b: &Choice) -> f64 {
    let Some((a, b)) = a.size.profile().zip(b.size.profile()) else { return 0.0 };
    let apart = |a: f64, b: f64| ((a + 1.0) / (b + 1.0)).ln().abs();
    2.0 * apart(a.web_height, b.web_height)
        + apart(a.web_thickness, b.web_thickness)
        + apart(a.flange_breadth, b.flange_breadth)
        + apart(a.flange_thickness, b.flange_thickness)
}

impl Design<'_> {
    /// For a design that passes, and that will still pass.
    pub fn keep_likenesses(&mut self) {
        let (before, girders) = (self.sizes.clone(), self.girders());
        for family in self.changeable() {
            let (own, now) = (self.families[family].own, self.sizes.picks[family]);
            if now == own || self.families[family].is_plate() || self.families[family].stock.len() <= SHORT_LIST {
                continue;
            }
            let rivals =
                self.choices_from(family, Some(now)).take_while(|to| to.measure <= now.measure * (1.0 + SPARE));
            let mut rivals: Vec<Choice> = rivals.filter(|to| distance(to, &own) < distance(&now, &own)).collect();
            rivals.sort_by(|a, b| distance(a, &own).total_cmp(&distance(b, &own)));
            let last = self.sizes.clone();
            if self.scan_own(family, rivals.into_iter(), &girders) && self.watched_miss().is_some() {
                self.restore(&last);
            }
        }
        if self.sizes != before && !self.survey().is_empty() {
            self.restore(&before);
        }
    }
}
