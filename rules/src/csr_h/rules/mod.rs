//! One file for each rule: its entry in the manual, and its check.

pub mod adjoining_thickness;
pub mod bilge_support;
pub mod bottom_slamming;
pub mod bow_impact;
pub mod corrugation_modulus;
pub mod corrugation_shape;
pub mod corrugation_shear;
pub mod coverage;
pub mod cross_tie_buckling;
pub mod edge_stiffener_depth;
pub mod fe_buckling;
pub mod fe_coverage;
pub mod fe_thickness;
pub mod fe_yield;
pub mod fine_mesh_size;
pub mod fine_mesh_yield;
pub mod grab;
pub mod higher_strength_extent;
pub mod hot_spot_fatigue;
pub mod hull_girder_inertia;
pub mod hull_girder_modulus;
pub mod hull_girder_shear;
pub mod keel_width;
pub mod minimum_thickness;
pub mod plate_buckling;
pub mod plate_thickness;
pub mod primary_depth;
pub mod primary_inertia;
pub mod primary_modulus;
pub mod primary_shear;
pub mod proportions;
pub mod quay_zone;
pub mod renewal_thickness;
pub mod residual_strength;
pub mod side_frame_bracket;
pub mod side_frame_modulus;
pub mod side_frame_shear;
pub mod slenderness;
pub mod sloshing;
pub mod sloshing_analysis;
pub mod steel_coils;
pub mod steel_grade;
pub mod stiffener_buckling;
pub mod stiffener_fatigue;
pub mod stiffener_modulus;
pub mod stiffener_shear;
pub mod still_water_moment;
pub mod still_water_shear;
pub mod stool_plating;
pub mod strake_width;
pub mod tripping_brackets;
pub mod ultimate_strength;
pub mod web_stiffener_inertia;
pub mod web_thickness_limit;

/// What nearly every rule needs.
mod prelude {
    pub(super) use scantling_hull::schema::Role;

    pub(super) use crate::check::{Basis, Cause, Gap, LoadCase, Outcome, Verdict};
    pub(super) use crate::csr_h::context::Context;
    pub(super) use crate::csr_h::{Entry, FE_RULE, RULE};
    pub(super) use crate::edition::{ShipEntry, Whole};
    pub(super) use crate::maths::*;
    pub(super) use crate::member::Member;
    pub(super) use crate::rule::{Aim, Rule};
    pub(super) use crate::trace::{Trace, input, lookup, step};
}
