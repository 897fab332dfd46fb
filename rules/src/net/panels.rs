//! Elementary plate panels.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Bay, Strip};
use scantling_hull::model::StrakeId;

use super::Net;
use crate::maths::*;
use crate::trace::{Trace, input};

/// The part of a strake that lies in one bay.
#[derive(Clone, Copy)]
pub struct PlatePanel<'a> {
    pub strip: &'a Strip,
    pub bay: &'a Bay,
    /// m, along the ship.
    pub length: f64,
}

/// How plating takes part in the hull girder.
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

    /// m: the shorter side and the longer; with a free edge, the outstand and its length.
    pub fn buckling_sides(&self) -> [f64; 2] {
        let across = self.is_transversely_stiffened() && !self.bay.has_free_edge();
        if across { [self.length, self.bay.breadth] } else { [self.bay.breadth, self.length] }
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

impl<'a> Net<'a> {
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

    pub fn yield_stress(&self, strake: StrakeId, trace: &mut Trace) -> f64 {
        let material = &self.section[strake].material;
        input!(trace, sig_yd: "N/mm2" = material.yield_stress, "yield stress of {}", material.name);
        sig_yd
    }
}
