//! The ultimate bending moment of a section, intact or damaged.

pub mod curves;
mod damage;
mod elements;
mod method;
mod plastic;

use scantling_hull::layout::Layout;
use scantling_hull::model::Section;
use scantling_hull::profile::Profile;

use crate::checker::Ultimate;
use crate::member::Member;
use curves::{Curve, Stiffened};
pub use damage::Damage;
use damage::Place;
pub use method::{Bending, Collapse};
use method::{Element, Shortening};

/// The points on which the editions divide a section differently.
pub struct Idealisation {
    /// The elastic torsional buckling stress of a stiffener, from its profile as built and its corroded sizes.
    pub torsional_stress: fn(&Profile, &Stiffened) -> f64,
    /// A hard corner reaches 20 corroded thicknesses into plating with no longitudinals, rather than 20 as built.
    pub net_corners: bool,
}

/// A section as independent elements.
#[derive(Default)]
pub struct Model {
    elements: Vec<Element<Curve>>,
    /// One for each element.
    places: Vec<Place>,
}

impl Model {
    pub fn collapse(&self, bending: Bending) -> Collapse {
        method::collapse(&self.elements, bending)
    }

    /// Curvature and moment, from rest to beyond the `peak` that [`Model::collapse`] found.
    pub fn path_through(&self, peak: Collapse, bending: Bending) -> Vec<[f64; 2]> {
        method::path_through(&self.elements, peak, bending)
    }

    /// The neutral axis stays level.
    pub fn collapse_after(&self, damage: Damage, bending: Bending) -> Collapse {
        let left = self.elements.iter().zip(&self.places);
        let left =
            left.map(|(element, place)| Element { area: element.area * (1.0 - damage.takes(place)), ..*element });
        method::collapse(&left.filter(|element| element.area > 1e-12).collect::<Vec<_>>(), bending)
    }

    /// The damage whose steel would have given most moment about the height `axis`, each element at its yield strain.
    pub fn costliest(&self, damages: &[Damage], bending: Bending, axis: f64) -> Option<Damage> {
        let [low, high] =
            damages.iter().fold([f64::MAX, f64::MIN], |[low, high], own| [low.min(own.z[0]), high.max(own.z[1])]);
        let reach = Damage { y: [-1e9, 1e9], z: [low, high] };
        let worth = |element: &Element<Curve>| {
            let shortened = (element.z > axis) == (bending == Bending::Sagging);
            let efficiency = if shortened { element.curve.efficiency(1.0) } else { 1.0 };
            efficiency * element.yield_stress * element.area * (element.z - axis).abs()
        };
        let within = self.elements.iter().zip(&self.places).filter(|(_, place)| reach.takes(place) > 0.0);
        let at_risk: Vec<(f64, &Place)> = within.map(|(element, place)| (worth(element), place)).collect();
        let cost = |damage: &Damage| at_risk.iter().map(|(worth, place)| worth * damage.takes(place)).sum::<f64>();
        damages.iter().map(|damage| (cost(damage), *damage)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|found| found.1)
    }
}

/// `loss` is the thickness that each member has lost, in mm.
pub fn ultimate(section: &Section, layout: &Layout, loss: &dyn Fn(Member) -> f64, rules: &Idealisation) -> Ultimate {
    let model = Model::of(section, layout, loss, rules);
    let [sagging, hogging] = [Bending::Sagging, Bending::Hogging].map(|bending| model.collapse(bending).moment);
    Ultimate { plastic: plastic::plastic(section, layout, loss), sagging, hogging }
}
