//! Tables 9.2.1 to 9.2.3.

use scantling_hull::fe::Row;
use scantling_hull::model::{Duty, Item};
use scantling_hull::schema::{Content, ProfilePart, Role};

use crate::fe::{Patch, is_static};
use crate::maths::*;
use crate::net::material::material_factor;
use crate::trace::{Trace, lookup, step};

/// A row of a table: what it is for, and its limits with dynamic loads and without.
#[derive(Clone, Copy)]
pub struct Limit(pub &'static str, pub [f64; 2]);

const INTERNAL: Limit = Limit("structure that is not tight", [1.0, 0.8]);
const BOUNDARY: Limit = Limit("a tank boundary", [0.9, 0.72]);
const BOTTOMS_AND_BULKHEADS: Limit = Limit("bottom, inner bottom or transverse bulkhead", [0.8, 0.64]);

pub const PANELS: Limit = Limit("plates, stiffened panels and webs at openings", [1.0, 0.8]);
pub const CROSS_TIES: Limit = Limit("a cross tie", [0.75, 0.65]);
pub const CORRUGATIONS: Limit = Limit("a corrugation", [0.9, 0.72]);

pub const CLEAR_OF_WELDS: Limit = Limit("not next to a weld", [1.7, 1.36]);
pub const AT_A_WELD: Limit = Limit("next to a weld", [1.5, 1.2]);

impl Limit {
    pub fn under(self, is_static: bool) -> f64 {
        self.1[usize::from(is_static)]
    }

    /// With the 10% off that 9/2.2.5.5 asks where a corrugation has no lower stool.
    fn on(self, patch: &Patch, is_static: bool) -> f64 {
        self.under(is_static) * if lacks_a_stool(patch) { 0.9 } else { 1.0 }
    }

    fn describe(self, patch: &Patch, is_static: bool) -> String {
        let stool = if lacks_a_stool(patch) { "; 10% less, with no lower stool" } else { "" };
        format!("{}, {}{stool}", self.0, if is_static { "S" } else { "S+D" })
    }

    pub fn against_buckling(self, patch: &Patch, is_static: bool, trace: &mut Trace) -> f64 {
        lookup!(trace, Text, "Table 9.2.2", eta_allow: "" = self.on(patch, is_static), "{}", self.describe(patch, is_static));
        eta_allow
    }
}

fn lacks_a_stool(patch: &Patch) -> bool {
    patch.zone.under_corrugation || patch.corrugation().is_some_and(|(bulkhead, _)| bulkhead.stool(false).is_none())
}

fn against_yield(patch: &Patch, row: Row) -> Limit {
    let section = patch.net.section;
    let if_tight = |tight: bool, limit| if patch.zone.tight.unwrap_or(tight) { limit } else { INTERNAL };
    match patch.item {
        _ if row.axial().is_some() => INTERNAL,
        Item::Group(_) => INTERNAL,
        Item::Strake(strake) => {
            let (net, panel) = (patch.net, &section[section[strake].panel]);
            let is_cargo =
                |side: &Option<_>| side.is_some_and(|tank| net.compartment(tank).content == Content::CargoOil);
            match panel.role {
                Role::Bottom | Role::InnerBottom => BOTTOMS_AND_BULKHEADS,
                Role::Bulkhead
                    if row.case().alike_sides && net.strips(strake).all(|strip| strip.sides.iter().all(is_cargo)) =>
                {
                    Limit("a bulkhead with both sides full or both empty", INTERNAL.1)
                }
                _ => if_tight(panel.tight, BOUNDARY),
            }
        }
        Item::Part(part) => match section[part].duty {
            Duty::Plating { bulkhead, .. } | Duty::Shelf { bulkhead, .. } | Duty::StoolSides { bulkhead, .. } => {
                if_tight(true, if section[bulkhead].panel.is_some() { BOUNDARY } else { BOTTOMS_AND_BULKHEADS })
            }
            _ if patch.zone.part == ProfilePart::Flange => INTERNAL,
            _ => if_tight(false, BOUNDARY),
        },
    }
}

/// N/mm2, in the cargo tank model.
pub fn permissible_stress(patch: &Patch, row: Row, trace: &mut Trace) -> f64 {
    let (limit, material, is_static) = (against_yield(patch, row), patch.material(), is_static(row));
    let is_capped = patch.zone.concentration && !is_static && material.yield_stress > 315.0;
    lookup!(trace, Text, "Table 9.2.1", sig_yd: "N/mm2" = if is_capped { 315.0 } else { material.yield_stress },
        "yield stress of {}{}", material.name, if is_capped { ", which counts up to 315 at a stress concentration" } else { "" });
    lookup!(trace, Text, "Table 9.2.1", lam_perm: "" = limit.on(patch, is_static), "{}", limit.describe(patch, is_static));
    step!(trace, Unconfirmed, "Table 9.2.1", sig_perm: "N/mm2" = lam_perm * sig_yd);
    sig_perm
}

/// `k`, as the fine mesh and its screening count it.
pub fn counted_factor(patch: &Patch, row: Row, trace: &mut Trace) -> f64 {
    let own = material_factor(patch.material().yield_stress);
    lookup!(trace, Text, "Table 9.2.3", k: "" = if is_static(row) { own } else { max(own, 0.78) },
        "material factor of {}; at least 0.78 with dynamic loads", patch.material().name);
    k
}

/// N/mm2, in a fine mesh.
pub fn permissible_local_stress(patch: &Patch, row: Row, trace: &mut Trace) -> f64 {
    let (limit, k) = (if patch.zone.at_weld { AT_A_WELD } else { CLEAR_OF_WELDS }, counted_factor(patch, row, trace));
    lookup!(trace, Text, "Table 9.2.3", lam_perm: "" = limit.on(patch, is_static(row)), "{}", limit.describe(patch, is_static(row)));
    step!(trace, Unconfirmed, "Table 9.2.3", sig_perm: "N/mm2" = lam_perm * 235.0 / k);
    sig_perm
}
