//! A weight that no design of one section can get below, to measure the search against.
//!
//! Every design has some inertia and neutral axis, so the plane of these is cut into cells. Within a cell, each member is
//! at least as heavy as it would be with the cell's kindest hull girder and the kindest neighbours. To that comes the
//! least steel that could give the section the cell's inertia and neutral axis: at the very top and bottom, in any amount.
//! Ultimate strength is left out. The bound is the least over the cells.

use scantling_hull::geometry::Point;
use scantling_hull::model::STEEL_DENSITY;
use scantling_hull::properties::Properties;

use super::demands::Key;
use super::refit::Reach;
use super::state::{Design, Sizes};
use super::{Brief, Goal};
use crate::rule::Aim;

/// The cells are fine within this factor of the design's own inertia, and this share of the depth from its neutral axis.
const INERTIA_REACH: f64 = 1.23;
const AXIS_REACH: f64 = 0.1;
/// A hull girder so many times stiffer has no stress to speak of.
const RIGID: f64 = 1e4;
/// mm on every plate, for the stoutest neighbours.
const STOUT: f64 = 15.0;

/// t/m, with the grades and the spacing that the ship has. It should be near its lightest already, since the cells are
/// finest around it: `cells` of them to each side. `None` unless it has just one section.
pub fn lower_bound(brief: Brief, cells: i32) -> Option<f64> {
    let [checker] = brief.sections else { return None };
    let (mut design, own) = (Design::new(brief, Goal::Optimize), checker.net50()?);
    let top = checker.section.panels.iter().map(|panel| panel.path.bounds().max.z).fold(0.0, f64::max);
    let shares = (-cells..=cells).map(|step| f64::from(step) / f64::from(cells));
    let inertias = shares.clone().map(|share| own.inertia * INERTIA_REACH.powf(share));
    let inertias: Vec<f64> = [0.0].into_iter().chain(inertias).chain([RIGID * own.inertia]).collect();
    let axes = shares.map(|share| own.centroid.z + top * AXIS_REACH * share);
    let axes: Vec<f64> = [0.01 * top].into_iter().chain(axes).chain([0.99 * top]).collect();
    let girder = |inertia: f64, z: f64| {
        Some(Properties { inertia, inertia_horizontal: RIGID * inertia, centroid: Point::new(0.0, z), ..own })
    };
    let neighbours = design.neighbourhoods(girder(RIGID * own.inertia, own.centroid.z));
    let mut of_girder: Vec<Key> = design.all_keys().filter(|&key| !design.is_dear(key)).collect();
    of_girder.retain(|&key| key.is_of_girder() || design.rule(key).aim == Aim::Strength);
    let mut least = f64::INFINITY;
    for inertia in inertias.windows(2) {
        let mut at_edges: Vec<Option<Sizes>> = vec![None; axes.len()];
        for cell in 0..axes.len() - 1 {
            let edges = [cell, cell + 1].map(|edge| [girder(inertia[1], axes[edge])]);
            design.restore(&neighbours[0]);
            if of_girder.iter().any(|&key| edges.iter().all(|edge| design.bench(edge).ratio(key) > 1.0)) {
                continue;
            }
            let [below, above] = [0, 1].map(|side| {
                at_edges[cell + side].get_or_insert_with(|| design.lightest_alone(&neighbours, &edges[side])).clone()
            });
            design.restore(&lighter_of(below, &above));
            let section = &design.checkers[0];
            let added = least_added(section.net50()?, inertia[0], [axes[cell], axes[cell + 1]], top);
            least = least.min(section.section.steel_per_metre() + added * STEEL_DENSITY);
        }
    }
    Some(least)
}

fn lighter_of(mut sizes: Sizes, other: &Sizes) -> Sizes {
    for (pick, other) in sizes.picks.iter_mut().zip(&other.picks).filter(|(pick, other)| other.measure < pick.measure) {
        *pick = *other;
    }
    sizes
}

/// m2 at the baseline and at `top` that give at least this inertia, about a neutral axis between these heights.
fn least_added(girder: Properties, inertia: f64, [low, high]: [f64; 2], top: f64) -> f64 {
    const PLACES: u32 = 200;
    let about = |z: f64| {
        let (shift, above) = (z - girder.centroid.z, top - z);
        // What moves the axis there, and then a balanced pair of areas for the inertia that is still missing.
        let (moving, lever) =
            if shift > 0.0 { (girder.area * shift / above, above) } else { (-girder.area * shift / z, z) };
        let missing = inertia - girder.inertia - girder.area * shift * shift - moving * lever * lever;
        moving + missing.max(0.0) / (z * above)
    };
    let places = (0..=PLACES).map(|place| low + (high - low) * f64::from(place) / f64::from(PLACES));
    places.chain([girder.centroid.z.clamp(low, high)]).map(about).fold(f64::INFINITY, f64::min)
}

impl Design<'_> {
    /// The sizes as they are, the lightest that pass without stress, and with stout plating.
    fn neighbourhoods(&mut self, rigid: Option<Properties>) -> Vec<Sizes> {
        let own = self.sizes.clone();
        let light = self.lightest_alone(std::slice::from_ref(&own), &[rigid]);
        let mut stout = own.clone();
        for family in self.changeable().into_iter().filter(|&family| self.families[family].is_plate()) {
            let thicker = self.choices_from(family, Some(own.picks[family]));
            let thicker = thicker.take_while(|choice| choice.measure <= own.picks[family].measure + STOUT).last();
            stout.picks[family] = thicker.unwrap_or(own.picks[family]);
        }
        vec![own, light, stout]
    }

    /// Each family at the lightest that passes among any of these neighbours. One that never passes stays as it is in
    /// the first of them.
    fn lightest_alone(&mut self, neighbours: &[Sizes], girder: &[Option<Properties>]) -> Sizes {
        let mut lightest = neighbours[0].clone();
        for family in self.changeable() {
            let refitted = |around: &Sizes| {
                self.restore(around);
                let passes = self.refit(family, self.families[family].least(), Reach::Whole, girder);
                passes.then(|| self.sizes.picks[family])
            };
            let found = neighbours.iter().filter_map(refitted).min_by(|a, b| a.measure.total_cmp(&b.measure));
            lightest.picks[family] = found.unwrap_or(lightest.picks[family]);
        }
        lightest
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_added_steel_matches_hand_arithmetic() {
        let girder = Properties { area: 2.0, centroid: Point::new(0.0, 10.0), inertia: 100.0, inertia_horizontal: 0.0 };
        // 0.25 m2 at each end of a 20 m depth adds 2 x 0.25 x 10^2 = 50 m4.
        assert!((least_added(girder, 150.0, [10.0, 10.0], 20.0) - 0.5).abs() < 1e-12);
        // 0.5 m2 on top lifts the axis to (2 x 10 + 0.5 x 20) / 2.5 = 12 m.
        assert!((least_added(girder, 0.0, [12.0, 13.0], 20.0) - 0.5).abs() < 1e-12);
        assert_eq!(least_added(girder, 90.0, [9.0, 11.0], 20.0), 0.0);
    }
}
