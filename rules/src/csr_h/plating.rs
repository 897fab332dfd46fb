//! The thickness that a pressure asks of a plate panel (6/4/1.1).

use scantling_hull::layout::{Strip, StripId};

use super::context::Context;
use super::loads::sets::Load;
use crate::bulk::Place;
use crate::maths::*;
use crate::net::panels::{Framing, PlatePanel, Sides};
use crate::shared::pressures::Site;
use crate::trace::{Trace, input, lookup, step};

/// `chi` for a watertight boundary when flooded.
pub const FLOODED_FACTOR: f64 = 1.15;

impl<'a> Context<'a> {
    /// It is the inner bottom or the hopper of a hold, for which `chi` asks more.
    pub fn bears_cargo(&self, strip: &Strip) -> bool {
        let place = self.loads.holds.beside(strip).map(|hold| hold.place(self.section, strip));
        matches!(place, Some(Place::InnerBottom | Place::Hopper))
    }

    /// The highest score over the loads on a strip. `work` is given each with its pressure at the panel's load point.
    pub fn worst_on_plate<T>(
        &self,
        strip: StripId,
        score: impl Fn(&T) -> f64,
        trace: &mut Trace,
        work: impl Fn(&Load<'a>, f64, &mut Trace) -> Option<T>,
    ) -> Option<T> {
        let own = &self.layout[strip];
        let (sources, point) = (self.sources(own), self.plate_panel(own).load_point());
        let pressure = |load: &Load, trace: &mut Trace| self.pressure(load, own, point, trace);
        self.loads.pressures.worst(
            Some(Site::Plate(strip)),
            (|| self.loads_from(sources), pressure),
            score,
            trace,
            work,
        )
    }

    /// `C_a` for a load, with the hull girder stress at the panel's load point.
    #[inline]
    pub fn plate_share(
        &self,
        panel: &PlatePanel,
        load: &Load<'a>,
        (framing, R_eH): (Framing, f64),
        trace: &mut Trace,
    ) -> f64 {
        let sig_hg = if framing == Framing::Other { 0.0 } else { self.greater_stress(load, panel.load_point(), trace) };
        trace.heading(|| format!("Plating from {} to {}", panel.bay.edges[0].point, panel.bay.edges[1].point));
        permissible_share(framing, load.dynamic.is_some(), sig_hg, R_eH, trace)
    }

    /// The net thickness that the worst load asks of a flat panel, and that load.
    pub fn pressure_thickness(&self, strip: StripId, trace: &mut Trace) -> Option<(f64, Load<'a>)> {
        let panel = self.plate_panel(&self.layout[strip]);
        let (framing, sides, material) =
            (self.framing(&panel), panel.sides(), &self.section[panel.strip.strake].material);
        let (intact, place) =
            if self.bears_cargo(panel.strip) { (0.7, "inner bottom or hopper of a hold") } else { (1.0, "intact") };
        self.worst_on_plate(
            strip,
            |&(t, _)| t,
            trace,
            |load, P, trace| {
                let C_a = self.plate_share(&panel, load, (framing, material.yield_stress), trace);
                input!(trace, R_eH: "N/mm2" = material.yield_stress, "yield stress of {}", material.name);
                let (factor, why) = if load.is_flooding() { (FLOODED_FACTOR, "flooded") } else { (intact, place) };
                lookup!(trace, Cross, "6/4", chi: "" = factor, "{why}");
                Some((net_thickness(sides, P, [chi, C_a, R_eH], trace), *load))
            },
        )
    }
}

/// 6/4 Table 1
#[inline]
pub fn permissible_share(framing: Framing, dynamic: bool, sig_hg: f64, R_eH: f64, trace: &mut Trace) -> f64 {
    let (beta, C_a_max, other) = if dynamic { (1.05, 0.95, 1.0) } else { (0.9, 0.8, 0.8) };
    let alpha = match framing {
        Framing::Longitudinal => 0.5,
        Framing::Transverse => 1.0,
        Framing::Other => {
            lookup!(trace, Text, "6/4 Table 1", C_a: "" = other, "plating clear of hull girder stress");
            return C_a;
        }
    };
    step!(trace, Text, "6/4 Table 1", C_a: "" = min(beta - alpha * abs(sig_hg) / R_eH, C_a_max));
    C_a
}

/// Infinite when the hull girder stress leaves nothing for the pressure.
#[inline]
pub fn net_thickness(sides: Sides, P: f64, [chi, C_a, R_eH]: [f64; 3], trace: &mut Trace) -> f64 {
    input!(trace, b: "mm" = sides.short, "shorter side of the plate panel");
    input!(trace, a: "mm" = 1000.0 * sides.long, "longer side of the plate panel");
    step!(trace, Cross, "6/4/1.1.1", alpha_p: "" = min(1.2 - b / (2.1 * a), 1.0));
    if C_a <= 0.0 {
        return f64::INFINITY;
    }
    step!(trace, Cross, "6/4/1.1.1", t: "mm" = 0.0158 * alpha_p * b * sqrt(abs(P) / (chi * C_a * R_eH)));
    t
}
