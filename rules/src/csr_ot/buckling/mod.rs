//! The buckling capacities of Section 10.

pub mod plate;
pub mod stiffener;

use super::context::Context;
use super::loads::Station;
use crate::check::LoadCase;
use crate::maths::*;
use crate::trace::{Trace, lookup, step};

/// The seagoing still water and wave moment of one sign, at one station.
#[derive(Clone, Copy)]
pub struct Extreme<'a> {
    pub station: &'a Station,
    pub hogging: bool,
}

impl Extreme<'_> {
    pub fn label(&self) -> LoadCase {
        LoadCase { condition: "at sea", ..self.station.label(if self.hogging { "hogging" } else { "sagging" }) }
    }
}

impl<'a> Context<'a> {
    pub fn extremes(&self) -> impl Iterator<Item = Extreme<'a>> + Clone + use<'a> {
        self.loads.stations.iter().flat_map(|station| [false, true].map(|hogging| Extreme { station, hogging }))
    }

    /// The compressive stress at each height, and the design stress from the first of them. `None` if that is in tension.
    pub fn compression<const N: usize>(
        &self,
        extreme: Extreme,
        heights: [f64; N],
        sig_yd: f64,
        trace: &mut Trace,
    ) -> Option<([f64; N], f64)> {
        if (heights[0] < self.girder.centroid.z) != extreme.hogging {
            return None;
        }
        let moments = self.moments(extreme.station, trace);
        trace.heading(|| "Hull girder compression".into());
        let (M_sw, M_wv) = (moments.sea.of(extreme.hogging), moments.wave.of(extreme.hogging));
        let ((z_NA, I_v), z) = (self.neutral_axis_and_inertia(trace), heights[0]);
        lookup!(trace, Text, "Table 6.1.1", k: "" = crate::net::material::material_factor(sig_yd), "material factor");
        step!(trace, Unconfirmed, "8/1.4.2.3", sig_hg: "N/mm2" = max(abs((z - z_NA) * (M_sw + M_wv) / I_v) * 1e-3, 30.0 / k));
        Some((heights.map(|z| -(z - z_NA) * (M_sw + M_wv) / I_v * 1e-3), sig_hg))
    }

    /// For what reaches down to `z`.
    pub fn allowed_utilisation(&self, z: f64, clause: &'static str, trace: &mut Trace) -> f64 {
        let upper = z >= 0.5 * self.particulars.depth - 1e-9;
        lookup!(trace, Text, clause, eta_allow: "" = if upper { 1.0 } else { 0.9 }, "{} half the depth", if upper { "at or above" } else { "below" });
        eta_allow
    }
}
