//! One file for each rule: its entry in the manual, and its check. A line here makes it run, in this order.

// Of the whole ship.
pub mod proportions;
pub mod coverage;
pub mod still_water_moment;
pub mod sloshing_analysis;

// Of a section.
pub mod still_water_shear;
pub mod hull_girder_inertia;
pub mod hull_girder_modulus;
pub mod ultimate_strength;
pub mod residual_strength;
pub mod plate_thickness;
pub mod minimum_thickness;
pub mod quay_zone;
pub mod adjoining_thickness;
pub mod stiffener_modulus;
pub mod stiffener_shear;
pub mod slenderness;
pub mod web_thickness_limit;
pub mod plate_buckling;
pub mod stiffener_buckling;
pub mod hull_girder_shear;
pub mod higher_strength_extent;
pub mod side_frame_modulus;
pub mod side_frame_shear;
pub mod side_frame_bracket;
pub mod grab;
pub mod steel_coils;
pub mod sloshing;
pub mod bottom_slamming;
pub mod bow_impact;
pub mod corrugation_modulus;
pub mod corrugation_shear;
pub mod corrugation_shape;
pub mod stool_plating;
pub mod primary_modulus;
pub mod primary_shear;
pub mod primary_depth;
pub mod primary_inertia;
pub mod cross_tie_buckling;
pub mod web_stiffener_inertia;
pub mod edge_stiffener_depth;
pub mod tripping_brackets;
pub mod steel_grade;
pub mod strake_width;
pub mod keel_width;
pub mod bilge_support;
pub mod renewal_thickness;
pub mod fe_coverage;
pub mod fe_thickness;
pub mod fe_yield;
pub mod fe_buckling;
pub mod fine_mesh_yield;
pub mod fine_mesh_size;
pub mod stiffener_fatigue;
pub mod hot_spot_fatigue;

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
