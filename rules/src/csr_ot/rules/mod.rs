//! One file for each rule: its entry in the manual, and its check. A line here makes it run, in this order.

// Of the whole ship.
pub mod proportions;
pub mod coverage;
pub mod still_water_moment;
pub mod filling_limit;
pub mod sloshing_analysis;

// Of a section.
pub mod still_water_shear;
pub mod hull_girder_inertia;
pub mod hull_girder_modulus;
pub mod ultimate_strength;
pub mod plate_thickness;
pub mod minimum_thickness;
pub mod quay_zone;
pub mod adjoining_thickness;
pub mod stiffener_modulus;
pub mod stiffener_shear;
pub mod slenderness;
pub mod plate_buckling;
pub mod stiffener_buckling;
pub mod hull_girder_shear;
pub mod shear_buckling;
pub mod higher_strength_extent;
pub mod tapering;
pub mod sloshing;
pub mod bottom_slamming;
pub mod bow_impact;
pub mod bow_web_spacing;
pub mod corrugation_modulus;
pub mod corrugation_flange;
pub mod corrugation_shear;
pub mod corrugation_shape;
pub mod stool_plating;
pub mod primary_modulus;
pub mod primary_shear;
pub mod primary_depth;
pub mod primary_inertia;
pub mod girder_shear;
pub mod cross_tie_buckling;
pub mod web_stiffener_inertia;
pub mod edge_stiffener_depth;
pub mod tripping_brackets;
pub mod access_stiffener;
pub mod fe_coverage;
pub mod fe_thickness;
pub mod fe_yield;
pub mod fe_buckling;
pub mod fe_cross_tie_buckling;
pub mod corrugation_flange_buckling;
pub mod corrugation_column_buckling;
pub mod opening_model;
pub mod opening_buckling;
pub mod fine_mesh_screening;
pub mod fine_mesh_yield;
pub mod fine_mesh_size;
pub mod sniped_stiffener_area;
pub mod shear_force_adjustment;
pub mod stiffener_fatigue;
pub mod hot_spot_fatigue;
pub mod steel_grade;
pub mod strake_width;
pub mod strake_length;
pub mod keel_width;
pub mod bilge_support;
pub mod bilge_seam;
pub mod renewal_thickness;

/// What nearly every rule needs.
mod prelude {
    pub(super) use scantling_hull::schema::Role;

    pub(super) use crate::check::{Basis, Cause, Gap, LoadCase, Outcome, Verdict};
    pub(super) use crate::csr_ot::context::Context;
    pub(super) use crate::csr_ot::{Entry, FE_RULE, RULE};
    pub(super) use crate::edition::{ShipEntry, Whole};
    pub(super) use crate::maths::*;
    pub(super) use crate::member::Member;
    pub(super) use crate::rule::{Aim, Rule};
    pub(super) use crate::trace::{Trace, input, lookup, step};
}
