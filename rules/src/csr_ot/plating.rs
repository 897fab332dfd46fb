//! Elementary plate panels, and the thickness that a pressure asks of one (3/5.1, Table 8.2.4).

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Bay, Strip};
use scantling_hull::model::StrakeId;

use super::context::Context;
use super::loads::sets::{Criteria, Load, Source};
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

/// The part of a strake that lies in one bay.
#[derive(Clone, Copy)]
pub struct PlatePanel<'a> {
    pub strip: &'a Strip,
    pub bay: &'a Bay,
    /// m, along the ship.
    pub length: f64,
}

/// How plating takes part in the hull girder, which picks its row of Table 8.2.4.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Framing {
    Longitudinal,
    Transverse,
    /// It carries no hull girder stress, or is checked as a watertight boundary.
    Other,
}

/// The sides of a plate panel.
#[derive(Clone, Copy, Debug)]
pub struct Sides {
    /// mm
    pub short: f64,
    /// m
    pub long: f64,
}

impl Sides {
    pub fn of(a: f64, b: f64) -> Sides {
        Sides { short: 1000.0 * min(a, b), long: max(a, b) }
    }
}

impl PlatePanel<'_> {
    pub fn is_transversely_stiffened(&self) -> bool {
        self.length < self.bay.breadth
    }

    /// A cantilever has the end moment of a clamped strip `sqrt(6)` times as wide, so a free edge counts as that.
    pub fn sides(&self) -> Sides {
        Sides::of(if self.bay.has_free_edge() { 6f64.sqrt() * self.bay.breadth } else { self.bay.breadth }, self.length)
    }

    /// The lower edge; on level plating, the outboard one. Between frames, the strake's own edge.
    pub fn load_point(&self) -> Point {
        let [a, b] = if self.strip.frames.is_some() && self.is_transversely_stiffened() {
            self.strip.ends
        } else {
            self.bay.edges.map(|edge| edge.point)
        };
        let first = if (a.z - b.z).abs() > 1e-6 { a.z < b.z } else { (a.y.abs(), a.y) > (b.y.abs(), b.y) };
        if first { a } else { b }
    }
}

impl<'a> Context<'a> {
    pub fn plate_panel(&self, strip: &'a Strip) -> PlatePanel<'a> {
        let frames = strip.frames.and_then(|group| self.section[group].frames()).map(|frames| frames.spacing / 1000.0);
        let own = &self.section[strip.panel];
        let folds = own.corrugated.then(|| self.section[self.section.corrugated(strip.panel)?].corrugation).flatten();
        let webs =
            folds.map(|folds| max(folds.flange, folds.web) / 1000.0).or(own.web_frame_spacing).unwrap_or(f64::NAN);
        PlatePanel { strip, bay: &self.layout[strip.bay], length: frames.map_or(webs, |frames| min(frames, webs)) }
    }

    pub fn plate_panels(&self, strake: StrakeId) -> impl Iterator<Item = PlatePanel<'a>> + Clone {
        self.strips(strake).map(|strip| self.plate_panel(strip))
    }

    pub fn framing(&self, panel: &PlatePanel) -> Framing {
        match panel.is_transversely_stiffened() {
            _ if !self.section[panel.strip.panel].effective => Framing::Other,
            true => Framing::Transverse,
            false => Framing::Longitudinal,
        }
    }

    /// The net thickness that one load asks of a flat panel.
    pub fn pressure_thickness(&self, panel: &PlatePanel, load: &Load, trace: &mut Trace) -> f64 {
        let point = panel.load_point();
        let P = self.pressure(load, self.role(panel.strip), point, trace);
        let framing = if load.source == Source::Flooding { Framing::Other } else { self.framing(panel) };
        let sig_hg = if framing == Framing::Other { 0.0 } else { self.bending_stress(load, None, point, trace) };
        trace.heading(|| format!("Plating from {} to {}", panel.bay.edges[0].point, panel.bay.edges[1].point));
        let sig_yd = self.yield_stress(panel.strip.strake, trace);
        let C_a = permissible_share(framing, load.criteria(), sig_hg, sig_yd, trace);
        net_thickness(panel.sides(), P, C_a, sig_yd, trace)
    }

    pub fn yield_stress(&self, strake: StrakeId, trace: &mut Trace) -> f64 {
        let material = &self.section[strake].material;
        input!(trace, sig_yd: "N/mm2" = material.yield_stress, "yield stress of {}", material.name);
        sig_yd
    }
}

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
