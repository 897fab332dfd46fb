//! The direct strength analysis of Chapter 7: how its models are made, and their limits.

pub mod mesh;

use scantling_hull::fe::Row;
use scantling_hull::schema::Mesh;

use super::context::k;
use crate::check::Basis::{Cross, Text};
use crate::fe::{Modelling, Patch};
use crate::trace::{Trace, step};

pub static MODELLING: Modelling = Modelling {
    net: [(0.5, (Text, "7/1/1.4.1")); 2],
    mean_share: |_, _, _| 1.0,
    von_mises: (Cross, "7/2/3.2.2"),
    shear_correction: (Text, "7/2/3.2.1"),
    has_combinations: false,
};

/// N/mm2, in a mesh of either size.
pub fn allowable_stress(patch: &Patch, _: Row, trace: &mut Trace) -> f64 {
    let k = k(patch.material().yield_stress, trace);
    if patch.model.mesh != Mesh::Coarse {
        step!(trace, Text, "7/3/3.1.1", sig_all: "N/mm2" = 280.0 / k);
        sig_all
    } else if patch.model.orthotropic {
        step!(trace, Text, "7/2/3.2.3", sig_all: "N/mm2" = 205.0 / k);
        sig_all
    } else {
        step!(trace, Text, "7/2/3.2.3", sig_all: "N/mm2" = 235.0 / k);
        sig_all
    }
}
