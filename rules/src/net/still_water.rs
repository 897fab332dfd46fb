//! The still water loads that the designer states, and the places along the ship at which a section is checked.

use scantling_hull::model::{Extent, Particulars, Ship, StillWater};

use crate::maths::interpolate;

/// kNm, with signs.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub hog: f64,
    pub sag: f64,
}

impl Pair {
    pub fn of(self, hogging: bool) -> f64 {
        if hogging { self.hog } else { self.sag }
    }

    pub fn larger(self) -> f64 {
        self.of(self.hog >= -self.sag)
    }
}

/// What the designer states at `x`, linear between the stations that state it. `None` outside them.
pub fn stated(stations: &[StillWater], x: f64, pick: impl Fn(&StillWater) -> Option<f64>) -> Option<f64> {
    if let [everywhere @ StillWater { x: None, .. }] = stations {
        return pick(everywhere);
    }
    let points: Vec<(f64, f64)> = stations.iter().filter_map(|station| station.x.zip(pick(station))).collect();
    (points.first()?.0 - 0.001..=points.last()?.0 + 0.001).contains(&x).then(|| interpolate(&points, x))
}

/// The larger of what is stated and the rule's least, and how to say which.
pub fn permissible(stated: Option<f64>, least: f64) -> (f64, &'static str) {
    match stated {
        Some(value) if value >= least => (value, "given"),
        Some(_) => (least, "the rule minimum, which is above the value given"),
        None => (least, "default"),
    }
}

pub fn stated_shear(table: &[StillWater], x: f64, positive: bool, at_sea: bool) -> Option<f64> {
    stated(table, x, |at| if at_sea { at.shear } else { at.harbour_shear }[usize::from(!positive)])
}

/// Loads run linearly between these, so one of them is the worst. `corners` are the shares of the length at which an
/// edition's loads or permissible stresses change slope.
pub fn stations(ship: &Ship, particulars: &Particulars, extent: Extent, corners: &[f64]) -> Vec<f64> {
    let corners = corners
        .iter()
        .map(|share| share * particulars.length)
        .chain(ship.still_water.iter().filter_map(|station| station.x));
    let mut xs: Vec<f64> =
        corners.filter(|&x| extent.aft < x && x < extent.forward).chain([extent.aft, extent.forward]).collect();
    xs.sort_by(f64::total_cmp);
    xs.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
    xs
}
