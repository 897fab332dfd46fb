//! CSR for Double Hull Oil Tankers: the text of January 2006, with its changes up to July 2012.
//!
//! A clause such as `7/3.2.2` is Section 7, paragraph 3.2.2. To add a rule, write its file in `rules/` and list it here.

mod buckling;
mod bulkhead;
mod collapse;
mod context;
mod corrosion;
mod corrugation;
mod fatigue;
mod fe;
mod girder_shear;
mod impact;
mod loads;
mod plating;
mod plots;
mod pressures;
mod primary;
mod stiffening;
#[cfg(test)]
mod worked;
mod zones;

use scantling_hull::schema::Edition;

use crate::rule::{Pace, Rule};
pub(crate) use collapse::as_built as ultimate_as_built;
pub use fe::idealisation;
pub(crate) use plots::PLOTS;

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrOt));

/// A table is read only once typing pauses.
const FE_RULE: Rule = Rule { pace: Pace::Slow, ..RULE };

type Entry = crate::context::Entry<loads::Loads>;

mod rules;

crate::context::rules! {
    ship: proportions, coverage, still_water_moment, filling_limit, sloshing_analysis;
    section:
    still_water_shear, hull_girder_inertia, hull_girder_modulus, ultimate_strength,
    plate_thickness, minimum_thickness, quay_zone, adjoining_thickness, stiffener_modulus, stiffener_shear, slenderness,
    plate_buckling, stiffener_buckling, hull_girder_shear, shear_buckling, higher_strength_extent, tapering,
    sloshing, bottom_slamming, bow_impact, bow_web_spacing,
    corrugation_modulus, corrugation_flange, corrugation_shear, corrugation_shape, stool_plating,
    primary_modulus, primary_shear, primary_depth, primary_inertia, girder_shear, cross_tie_buckling,
    web_stiffener_inertia, edge_stiffener_depth, tripping_brackets, access_stiffener,
    fe_coverage, fe_thickness, fe_yield, fe_buckling, fe_cross_tie_buckling, corrugation_flange_buckling,
    corrugation_column_buckling, opening_model, opening_buckling, fine_mesh_screening, fine_mesh_yield, fine_mesh_size,
    sniped_stiffener_area, shear_force_adjustment,
    stiffener_fatigue, hot_spot_fatigue,
    steel_grade, strake_width, strake_length, keel_width, bilge_support, bilge_seam, renewal_thickness,
}
