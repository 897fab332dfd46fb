//! The harmonised CSR for Bulk Carriers and Oil Tankers: the text of January 2019, with buckling as in IACS UR S35 (2023).
//!
//! A clause such as `6/4/1.1.1` is Part 1, Chapter 6, Section 4, paragraph 1.1.1; one of Part 2 starts with `Pt 2`. To add a
//! rule, write its file in `rules/` and list it here.

mod buckling;
mod bulkhead;
mod collapse;
mod context;
mod corrosion;
mod fatigue;
mod fe;
mod impact;
mod loads;
mod plating;
mod plots;
mod pressures;
mod primary;
mod rules;
mod shear;
mod side_frames;
mod stiffening;
mod stresses;

use scantling_hull::schema::Edition;

use crate::rule::{Pace, Rule};

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrH));

/// A table is read only once typing pauses.
const FE_RULE: Rule = Rule { pace: Pace::Slow, ..RULE };

type Entry = crate::context::Entry<loads::Loads>;

crate::context::rules! {
    ship: proportions, coverage, still_water_moment, sloshing_analysis;
    section:
    still_water_shear, hull_girder_inertia, hull_girder_modulus, ultimate_strength, residual_strength,
    plate_thickness, minimum_thickness, quay_zone, adjoining_thickness, stiffener_modulus, stiffener_shear, slenderness,
    web_thickness_limit, plate_buckling, stiffener_buckling, hull_girder_shear, higher_strength_extent,
    side_frame_modulus, side_frame_shear, side_frame_bracket, grab, steel_coils,
    sloshing, bottom_slamming, bow_impact, corrugation_modulus, corrugation_shear, corrugation_shape, stool_plating,
    primary_modulus, primary_shear, primary_depth, primary_inertia, cross_tie_buckling,
    web_stiffener_inertia, edge_stiffener_depth, tripping_brackets,
    steel_grade, strake_width, keel_width, bilge_support, renewal_thickness,
    fe_coverage, fe_thickness, fe_yield, fe_buckling, fine_mesh_yield, fine_mesh_size, stiffener_fatigue, hot_spot_fatigue,
}
