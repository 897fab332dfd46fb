//! The plate panels that a patch's elements lie in.

use scantling_hull::fe::{PatchId, Row, ZoneKind};
use scantling_hull::geometry::Point;
use scantling_hull::layout::{BayId, Strip};
use scantling_hull::model::{Duty, Item, StrakeId};
use scantling_hull::schema::{ProfilePart, Run};

use super::Patch;
use crate::check::Gap;
use crate::maths::*;
use crate::net::material::modulus;
use crate::net::panels::PlatePanel;

/// An elementary plate panel. Of mixed plates it has the thinnest and the weakest.
#[derive(Clone, Copy)]
pub struct Plating<'a> {
    /// mm, along the member and across it.
    pub sides: [f64; 2],
    /// Net, in mm.
    pub t: f64,
    pub ReH: f64,
    pub E: f64,
    /// With its thinnest strip, where it is a bay of the section.
    pub bay: Option<PlatePanel<'a>>,
}

/// Where an element lies in a bay.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub bay: BayId,
    /// mm from the bay's first edge.
    pub across: f64,
}

fn distance(strip: &Strip, point: Point) -> f64 {
    let [from, to] = strip.ends;
    let share = (point - from).dot(to - from) / (to - from).dot(to - from);
    point.distance(from.toward(to, share.clamp(0.0, 1.0)))
}

impl Plating<'_> {
    /// Which of its sides is the longer.
    pub fn long_axis(&self) -> usize {
        usize::from(self.sides[0] < self.sides[1])
    }
}

impl<'a> Patch<'a> {
    /// Whether it is a plate or a web, not a stiffener or a face plate.
    pub fn is_plating(&self) -> bool {
        let is_web = matches!(self.item, Item::Part(part) if matches!(self.net.section[part].duty, Duty::Primary { .. } | Duty::Bracket { .. }));
        self.corrugation().is_some()
            || (self.zone.part == ProfilePart::Web && (is_web || self.scantling().size.profile().is_none()))
    }

    /// The strake whose own bays are its panels.
    pub(super) fn stiffened_strake(&self) -> Option<StrakeId> {
        let is_plain = matches!(self.zone.kind, ZoneKind::Elements) && self.zone.panel == [None; 2];
        match self.item {
            Item::Strake(strake) if is_plain && self.corrugation().is_none() => Some(strake),
            _ => None,
        }
    }

    pub(super) fn bay(&self, id: BayId) -> Option<Plating<'a>> {
        let net = self.net;
        let strips = || net.layout[id].strips.iter().map(|&strip| &net.layout[strip]);
        let thinnest = strips().min_by(|a, b| net.net_thickness(a.strake).total_cmp(&net.net_thickness(b.strake)))?;
        let panel = net.plate_panel(thinnest);
        Some(Plating {
            sides: [panel.length, strips().map(Strip::breadth).sum()].map(|side| 1000.0 * side),
            t: net.net_thickness(thinnest.strake),
            ReH: strips().map(|strip| net.section[strip.strake].material.yield_stress).fold(f64::INFINITY, min),
            E: modulus(&net.section[thinnest.strake].material),
            bay: Some(panel),
        })
    }

    /// The patches of its statement that share a bay with the strake, each with its strips on both sides of the ship.
    pub(super) fn sharing_bays(&self, strake: StrakeId) -> Vec<(PatchId, StrakeId, Vec<&'a Strip>)> {
        let (fe, layout) = (&self.net.section.fe, self.net.layout);
        let strips_of = |strake| layout.strips.iter().filter(move |strip| strip.strake == strake);
        let shares = |other| strips_of(other).any(|strip| strips_of(strake).any(|own| own.bay == strip.bay));
        let of_patch = |patch: PatchId| match fe[patch].item {
            Item::Strake(other) if shares(other) => Some((patch, other, strips_of(other).collect())),
            _ => None,
        };
        fe.patches_of(fe[self.id].zone).filter_map(of_patch).collect()
    }

    /// `None` for a row with no place, and for an orthotropic element, which spans several bays.
    pub(super) fn site(&self, row: Row, strips: &[&Strip]) -> Option<Site> {
        let point = row.point().filter(|_| !self.model.orthotropic)?;
        let bay = strips.iter().min_by(|a, b| distance(a, point).total_cmp(&distance(b, point)))?.bay;
        Some(Site { bay, across: 1000.0 * point.distance(self.net.layout[bay].edges[0].point) })
    }

    /// The one panel of a patch that has no bays of its own.
    pub(super) fn sole_panel(&self) -> Result<Plating<'a>, Gap> {
        let (net, member) = (self.net, self.structure());
        let (mut t, mut sides) = (self.net_thickness(), [None; 2]);
        if let Some(opening) = self.zone.opening() {
            sides = [opening.panel_length, Some(opening.panel_height)];
        } else if let Some(folded) = net.folded(member) {
            let span = if let ZoneKind::Corrugations(own) = self.zone.kind { own.horizontal } else { None };
            let length = span.map_or(folded.length(), |[from, to]| to - from);
            (t, sides) =
                (min(folded.t_f, folded.t_w), [1000.0 * length, max(folded.shape.flange, folded.shape.web)].map(Some));
        } else if let (Some(web), Some(own)) = (net.web(member), self.zone.web) {
            let limits = [(Run::Across, 1000.0 * web.primary.length), (Run::Along, own.height)];
            sides = limits.map(|(run, most)| Some(net.web_stiffener_spacing(&web, run, most)));
        } else if let Item::Strake(strake) = self.item {
            let most =
                |side: fn(PlatePanel) -> f64| net.plate_panels(strake).map(|panel| 1000.0 * side(panel)).reduce(max);
            sides = [most(|panel| panel.length), most(|panel| panel.bay.breadth)];
        }
        let side = |axis: usize, property| self.zone.panel[axis].or(sides[axis]).ok_or_else(|| self.asking(property));
        let (sides, material) = ([side(0, "panel_length")?, side(1, "panel_breadth")?], self.material());
        Ok(Plating { sides, t, ReH: material.yield_stress, E: modulus(material), bay: None })
    }
}
