//! Passes over profiles that are likely to fail as one before them did. It never lets a profile pass.

use super::choices::Choice;
use super::demands::Reading;
use crate::check::Limit;
use crate::rule::Pace;

/// How far a guide's ratio between two profiles may be from the rule's own, when they are alike and when they are not.
const SLACKS: [f64; 2] = [0.98, 0.9];
const ALIKE: f64 = 1.15;
/// A requirement that is further off than this may be unbounded, and says little.
const FURTHEST: f64 = 3.0;
/// After a slow check fails, the next profile tried is this many times as heavy or as stiff. Trying them all would take
/// minutes; the last steps down take back some of what this passes over.
const SLOW_STRIDE: f64 = 1.06;

#[derive(Default)]
pub struct Sieve {
    /// The least modulus and inertia worth trying.
    guides: [f64; 2],
    /// For webs and for flanges: a breadth, and the least thickness that it needs.
    plates: [Vec<[f64; 2]>; 2],
    /// An area and an inertia, one of which a profile must reach.
    strides: Vec<[f64; 2]>,
}

fn plates(choice: &Choice) -> Option<[[f64; 2]; 2]> {
    let own = choice.size.profile()?;
    // Each form has its own limits.
    let form = 1e4 * own.form as usize as f64;
    Some([[form + own.web_height, own.web_thickness], [form + own.flange_breadth, own.flange_thickness]])
}

impl Sieve {
    pub fn admits(&self, choice: &Choice) -> bool {
        let is_thick_enough = |(known, [breadth, thickness]): (&Vec<[f64; 2]>, [f64; 2])| {
            known.iter().all(|&[other, least]| other != breadth || thickness >= least)
        };
        choice.guides[0] >= self.guides[0]
            && choice.guides[1] >= self.guides[1]
            && self.strides.iter().all(|&[area, inertia]| choice.measure >= area || choice.guides[1] >= inertia)
            && plates(choice).is_none_or(|own| self.plates.iter().zip(own).all(is_thick_enough))
    }

    pub fn learn(&mut self, tried: &Choice, miss: &Reading, pace: Pace) {
        if pace == Pace::Slow && tried.size.profile().is_some() {
            self.strides.push([SLOW_STRIDE * tried.measure, SLOW_STRIDE * tried.guides[1]]);
        }
        let verdict = miss.verdict.filter(|verdict| verdict.limit == Limit::AtLeast);
        let Some((verdict, own)) = verdict.zip(plates(tried)) else { return };
        if let Some(guide) = ["cm3", "cm4"].iter().position(|&unit| unit == verdict.unit) {
            let least = SLACKS[usize::from(miss.ratio > ALIKE)] * miss.ratio.min(FURTHEST) * tried.guides[guide];
            self.guides[guide] = self.guides[guide].max(least);
        } else if let Some(part) = ["a web", "a flange"].iter().position(|&name| name == verdict.quantity) {
            let [breadth, thickness] = own[part];
            self.plates[part].push([breadth, verdict.required.clamp(thickness + 0.01, thickness + 3.0) - 1e-6]);
        }
    }
}
