//! The harmonised CSR for Bulk Carriers and Oil Tankers: the text of January 2019, with buckling as in IACS UR S35 (2023).
//!
//! A clause such as `6/4/1.1.1` is Part 1, Chapter 6, Section 4, paragraph 1.1.1; one of Part 2 starts with `Pt 2`. To add a
//! rule, write its file in `rules/` and list it here.

mod context;
mod corrosion;
mod loads;
mod plating;
mod pressures;
mod rules;
mod shear;
mod side_frames;
mod stiffening;
mod stresses;

use scantling_hull::schema::Edition;

use crate::rule::Rule;

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrH));

type Entry = crate::context::Entry<loads::Loads>;

crate::context::rules! {
    ship: proportions, coverage, still_water_moment;
    section:
    still_water_shear, hull_girder_inertia, hull_girder_modulus,
    plate_thickness, minimum_thickness, quay_zone, adjoining_thickness, stiffener_modulus, stiffener_shear, slenderness,
    web_thickness_limit, hull_girder_shear, higher_strength_extent,
    side_frame_modulus, side_frame_shear, side_frame_bracket, grab, steel_coils,
    steel_grade, strake_width, keel_width, bilge_support, renewal_thickness,
}
