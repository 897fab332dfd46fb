//! The cargo hold and fine mesh analyses of Chapter 7: how their models are made, and their limits.

use scantling_hull::fe::{Row, ZoneKind};
use scantling_hull::schema::Mesh;

use crate::check::Basis::{Cross, Unconfirmed};
use crate::fe::{Modelling, Patch, is_static};
use crate::net::material::material_factor;
use crate::trace::{Trace, lookup, step};

pub static MODELLING: Modelling = Modelling {
    net: [(0.5, (Cross, "3/2")), (0.5, (Unconfirmed, "3/2"))],
    mean_share: |_, _, _| 1.0,
    von_mises: (Cross, "7/2"),
    shear_correction: (Cross, "7/2"),
    has_combinations: true,
};

/// The permissible utilisation in a coarse mesh, which is the same against yield and against buckling. The bulkhead of
/// a dry hold counts as under liquid pressure, since the hold may be flooded.
pub fn coarse_limit(patch: &Patch, row: Row) -> (f64, &'static str) {
    let is_horizontal = matches!(patch.zone.kind, ZoneKind::Corrugations(own) if own.horizontal.is_some());
    let (limits, what) = match patch.corrugation() {
        Some((bulkhead, _)) if bulkhead.stool(false).is_none() && !is_horizontal => {
            ([0.81, 0.65], "a corrugation with no lower stool")
        }
        Some(_) => ([0.9, 0.72], "a corrugation"),
        None if patch.zone.under_corrugation => ([0.9, 0.72], "under a corrugation with no lower stool"),
        None => ([1.0, 0.8], "plating, webs and face plates"),
    };
    (limits[usize::from(is_static(row))], what)
}

pub fn combination(row: Row) -> &'static str {
    if is_static(row) { "S" } else { "S+D" }
}

/// N/mm2, in a mesh of either size.
pub fn permissible_stress(patch: &Patch, row: Row, trace: &mut Trace) -> f64 {
    let ((limit, what), source) = match (patch.model.mesh, patch.zone.at_weld) {
        (Mesh::Coarse, _) => {
            let is_reduced = patch.corrugation().is_some() || patch.zone.under_corrugation;
            (coarse_limit(patch, row), (if is_reduced { Unconfirmed } else { Cross }, "7/2"))
        }
        (_, true) => (([1.5, 1.2][usize::from(is_static(row))], "next to a weld"), (Cross, "7/3/6")),
        (_, false) => (([1.7, 1.36][usize::from(is_static(row))], "clear of welds"), (Cross, "7/3/6")),
    };
    lookup!(trace, Cross, "3/1", k: "" = material_factor(patch.material().yield_stress), "material factor of {}", patch.material().name);
    lookup!(trace, [source], lam_perm: "" = limit, "{what}, {}", combination(row));
    step!(trace, [source], sig_perm: "N/mm2" = lam_perm * 235.0 / k);
    sig_perm
}
