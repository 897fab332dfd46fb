//! Plating under pressure (6/1/2.3, 6/1/3.2).

use scantling_hull::geometry::Point;
use scantling_hull::layout::StripId;
use scantling_hull::model::StrakeId;

use super::context::{Context, R_Y, k};
use super::pressures::{Action, Load, Regime};
use crate::check::{Gap, LoadCase};
use crate::maths::*;
use crate::net::panels::{Framing, PlatePanel, Sides};
use crate::shared::pressures::Site;
use crate::trace::{Trace, input, lookup, step};

/// A net thickness in mm, with its load case and clause.
pub type Demand = (f64, LoadCase, &'static str);

/// The share of R_Y that the pressure may use. `in_girder` gives the framing and the hull girder stress.
#[inline]
pub fn usable_share(regime: Regime, in_girder: Option<(Framing, f64)>, R_Y: f64, trace: &mut Trace) -> f64 {
    trace.heading(|| "Plating".into());
    let lam_P = match in_girder {
        _ if regime == Regime::Testing => {
            lookup!(trace, Unconfirmed, "6/1/3.2.4", lam_P: "" = 1.05, "in a tank test");
            lam_P
        }
        Some((Framing::Longitudinal, sig_X)) => {
            step!(trace, Unconfirmed, "6/1 Table 6", lam_P: "" = min(0.95 - 0.45 * abs(sig_X) / R_Y, 0.9));
            lam_P
        }
        Some((Framing::Transverse, sig_X)) => {
            step!(trace, Unconfirmed, "6/1 Table 6", lam_P: "" = min(0.95 - 0.9 * abs(sig_X) / R_Y, 0.9));
            lam_P
        }
        _ => {
            lookup!(trace, Text, "6/1 Table 6", lam_P: "" = 0.9, "not in the hull girder");
            lam_P
        }
    };
    if regime != Regime::Flooded {
        return lam_P;
    }
    step!(trace, Text, "6/1/3.2.2", lam_P: "" = 1.15 * lam_P);
    lam_P
}

/// For choosing the worst load. Infinite when the hull girder stress leaves nothing for the pressure.
pub fn severity(p: f64, share: f64) -> f64 {
    if share <= 0.0 { f64::INFINITY } else { p / share }
}

pub fn net_thickness(sides: Sides, radius: Option<f64>, (p, lam_P): (f64, f64), R_Y: f64, trace: &mut Trace) -> f64 {
    input!(trace, s: "m" = sides.short / 1000.0, "shorter side of the plate panel");
    input!(trace, l: "m" = sides.long, "longer side");
    step!(trace, Unconfirmed, "6/1", c_a: "" = min(1.21 * sqrt(1.0 + 0.33 * pow(s / l, 2.0)) - 0.69 * s / l, 1.0));
    let c_r = radius.map_or(1.0, |r| {
        step!(trace, Unconfirmed, "6/1", c_r: "" = max(1.0 - 0.5 * s / r, 0.4));
        c_r
    });
    if lam_P <= 0.0 {
        return f64::INFINITY;
    }
    step!(trace, Cross, "6/1/3.2.1", t_net: "mm" = 15.8 * c_a * c_r * s * sqrt(p / (lam_P * R_Y)));
    t_net
}

pub fn clause(regime: Regime) -> &'static str {
    ["6/1/3.2.1", "6/1/3.2.2", "6/1/3.2.4"][regime as usize]
}

/// The lower edge; on level plating, the point nearest the centreline.
fn load_point(panel: &PlatePanel) -> Point {
    let (point, [a, b]) = (panel.load_point(), panel.bay.edges.map(|edge| edge.point));
    if abs(a.z - b.z) > 1e-6 {
        return point;
    }
    let [a, b] =
        if panel.strip.frames.is_some() && panel.is_transversely_stiffened() { panel.strip.ends } else { [a, b] };
    Point::new(0f64.clamp(a.y.min(b.y), a.y.max(b.y)), a.z)
}

impl Context<'_> {
    /// `None` for plating with no pressure on it.
    pub fn pressure_thickness(&self, strake: StrakeId, trace: &mut Trace) -> Result<Option<Demand>, Gap> {
        let strips = self.layout.strips_of(strake);
        let actions = strips.iter().map(|&strip| self.actions(&self.layout[strip])).collect::<Result<Vec<_>, Gap>>()?;
        Ok(trace.worst(
            strips.iter().zip(&actions),
            |demand: &Demand| demand.0,
            |(&strip, actions), trace| self.of_strip(strip, actions, trace),
        ))
    }

    fn of_strip(&self, strip: StripId, actions: &[Action], trace: &mut Trace) -> Option<Demand> {
        let panel = self.plate_panel(&self.layout[strip]);
        let (point, ReH) = (load_point(&panel), self.section[panel.strip.strake].material.yield_stress);
        let loads = (|| self.loads_from(actions), |load: &Load, trace: &mut Trace| self.pressure(load, point, trace));
        let (table, site) = (&self.loads.pressures, Some(Site::Plate(strip)));
        if let Some(radius) = panel.bay.bilge_radius.filter(|_| self.layout.is_unstiffened_bilge(panel.strip.bay)) {
            let intact =
                |load: &Load, p, _: &mut Trace| (load.action.regime() == Regime::Intact).then(|| (p, self.label(load)));
            let (p, case) = table.worst(site, loads, |&(p, _)| p, trace, intact)?;
            trace.heading(|| "Bilge".into());
            let (R, k) = (radius, k(ReH, trace));
            input!(trace, s_b: "m" = panel.length, "spacing of floors or bilge brackets");
            step!(trace, Unconfirmed, "6/1/2.3.2", t_net: "mm" = 0.76 * pow(p * s_b, 0.4) * pow(R, 0.6) * sqrt(k));
            return Some((t_net, case, "6/1/2.3.2"));
        }
        let (framing, R_Y) = (self.framing(&panel), R_Y(ReH, trace));
        let (p, lam_P, load) = table.worst(
            site,
            loads,
            |&(p, lam_P, _)| severity(p, lam_P),
            trace,
            |load, p, trace| {
                let regime = load.action.regime();
                let stress = (framing != Framing::Other && regime != Regime::Testing)
                    .then(|| (framing, self.largest_stress(load, point, trace)));
                Some((p, usable_share(regime, stress, R_Y, trace), *load))
            },
        )?;
        let radius = panel.bay.bilge_radius.filter(|_| !panel.is_transversely_stiffened());
        Some((
            net_thickness(panel.sides(), radius, (p, lam_P), R_Y, trace),
            self.label(&load),
            clause(load.action.regime()),
        ))
    }
}
