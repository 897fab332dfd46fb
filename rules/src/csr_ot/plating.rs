//! The thickness that a pressure asks of a plate panel (3/5.1, Table 8.2.4).

use super::context::Context;
use super::loads::sets::{Criteria, Load, Source};
use crate::maths::*;
use crate::net::panels::{Framing, PlatePanel, Sides};
use crate::shared::pressures::Site;
use crate::trace::{Trace, input, lookup, step};

impl<'a> Context<'a> {
    /// The net thickness that the worst load asks of a flat panel, and that load.
    pub fn pressure_thickness(&self, panel: &PlatePanel, trace: &mut Trace) -> Option<(f64, Load<'a>)> {
        let (sources, role, point) = (self.sources(panel.strip), self.role(panel.strip), panel.load_point());
        let loads =
            (|| self.loads_from(sources), |load: &Load, trace: &mut Trace| self.pressure(load, role, point, trace));
        let (intact, sides) = (self.framing(panel), panel.sides());
        self.loads.pressures.worst(
            Some(Site::Plate(panel.strip.id)),
            loads,
            |&(t_net, _)| t_net,
            trace,
            |load, P, trace| {
                let framing = if load.source == Source::Flooding { Framing::Other } else { intact };
                let sig_hg =
                    if framing == Framing::Other { 0.0 } else { self.bending_stress(load, None, point, trace) };
                trace.heading(|| format!("Plating from {} to {}", panel.bay.edges[0].point, panel.bay.edges[1].point));
                let sig_yd = self.yield_stress(panel.strip.strake, trace);
                let C_a = permissible_share(framing, load.criteria(), sig_hg, sig_yd, trace);
                Some((net_thickness(sides, P, C_a, sig_yd, trace), *load))
            },
        )
    }
}

#[inline]
pub fn permissible_share(framing: Framing, criteria: Criteria, sig_hg: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    let (beta, C_max) = criteria.pick((0.9, 0.8), (1.05, 0.95));
    let alpha = match framing {
        Framing::Longitudinal => 0.5,
        Framing::Transverse => 1.0,
        Framing::Other => {
            lookup!(trace, Text, "Table 8.2.4", C_a: "" = criteria.pick(0.8, 1.0), "plating clear of hull girder stress, {criteria:?}");
            return C_a;
        }
    };
    step!(trace, Cross, "Table 8.2.4", C_a: "" = min(beta - alpha * abs(sig_hg) / sig_yd, C_max));
    C_a
}

/// Infinite when the hull girder stress leaves nothing for the pressure.
#[inline]
pub fn net_thickness(sides: Sides, P: f64, C_a: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    input!(trace, s: "mm" = sides.short, "shorter side of the plate panel");
    input!(trace, l_p: "m" = sides.long, "longer side of the plate panel");
    step!(trace, Text, "Table 8.2.4", alpha_p: "" = min(1.2 - s / (2100.0 * l_p), 1.0));
    if C_a <= 0.0 {
        return f64::INFINITY;
    }
    step!(trace, Cross, "Table 8.2.4", t_net: "mm" = 0.0158 * alpha_p * s * sqrt(abs(P) / (C_a * sig_yd)));
    t_net
}
