//! CSR for Bulk Carriers: the text of January 2006, as consolidated in July 2012.
//!
//! A clause such as `6/1/3.2.1` is Chapter 6, Section 1, paragraph 3.2.1. To add a rule, write its file in `rules/` and
//! list it here.

mod buckling;
mod bulkhead;
mod context;
mod corrosion;
mod fatigue;
mod fe;
mod frames;
mod girder;
mod loads;
mod plating;
mod plots;
mod pressures;
mod stiffening;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod worked;

use scantling_hull::schema::Edition;

use crate::rule::{Pace, Rule};

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrBc));

/// A table is read only once typing pauses.
const FE_RULE: Rule = Rule { pace: Pace::Slow, ..RULE };

type Entry = crate::context::Entry<loads::Loads>;

mod rules;

crate::context::rules! {
    ship: proportions, coverage;
    section:
    still_water_moment, hull_girder_inertia, hull_girder_modulus, ultimate_strength,
    plate_thickness, minimum_thickness, quay_zone, adjoining_thickness, grab, steel_coils,
    stiffener_modulus, stiffener_shear, side_frame_modulus, side_frame_shear, side_frame_bracket, slenderness, web_thickness_limit,
    plate_buckling, stiffener_buckling, hull_girder_shear, higher_strength_extent,
    corrugation_modulus, corrugation_shear, stool_plating, primary_shear,
    steel_grade, strake_width, keel_width, renewal_thickness,
    fe_coverage, fe_thickness, fe_mesh, fe_yield, fe_buckling, fe_deflection,
    fine_mesh_screening, fine_mesh_yield, fine_mesh_size, stiffener_fatigue, hot_spot_fatigue,
}
