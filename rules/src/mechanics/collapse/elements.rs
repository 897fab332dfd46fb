//! Divides a section into hard corners, stiffeners with their plating, and plates.

use std::collections::BTreeMap;

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Bay, BayEdge, BayId, Layout, NodeId, Strip, Support};
use scantling_hull::model::{Longitudinal, LongitudinalId, Section};
use scantling_hull::profile::Shape;

use super::curves::{Curve, Stiffened};
use super::damage::Place;
use super::method::Element;
use super::{Idealisation, Model};
use crate::member::Member;

/// Degrees: a knuckle must turn further than this to be a hard corner.
const HARD_KNUCKLE: f64 = 30.0;
/// Plate elements are cut so that none is taller than the section's depth over this.
const SLICES: f64 = 200.0;

impl Model {
    /// `loss` is the thickness that each member has lost, in mm.
    pub fn of(section: &Section, layout: &Layout, loss: &dyn Fn(Member) -> f64, rules: &Idealisation) -> Model {
        let heights = || layout.nodes.iter().map(|node| node.point.z);
        let slice = (heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min)) / SLICES;
        let mut divider =
            Divider { section, layout, loss, rules, slice, model: Model::default(), attached: BTreeMap::new() };
        layout.bay_ids().for_each(|bay| divider.add_bay(bay));
        layout.node_ids().for_each(|node| divider.add_stiffeners(node));
        divider.model
    }

    /// The element's area is that of one side.
    fn add(&mut self, element: Element<Curve>, place: Place) {
        if element.area > 0.0 {
            self.elements.push(Element { area: element.area * if place.mirrored { 2.0 } else { 1.0 }, ..element });
            self.places.push(place);
        }
    }
}

pub(super) fn centroid_height(member: &Longitudinal, shape: &Shape) -> f64 {
    member.root.z + (member.web.z * shape.centroid.z + member.flange.z * shape.centroid.y) * 1e-3
}

/// Where the section is symmetric the port half stands for both, so twins make no element.
struct Divider<'a> {
    section: &'a Section,
    layout: &'a Layout,
    loss: &'a dyn Fn(Member) -> f64,
    rules: &'a Idealisation,
    slice: f64,
    model: Model,
    /// The plating that goes with the stiffener at each node.
    attached: BTreeMap<NodeId, Plating>,
}

/// Sums over pieces of plate, in m and MN.
#[derive(Default)]
struct Plating {
    /// The ends and the area of each.
    pieces: Vec<([Point; 2], f64)>,
    breadth: f64,
    area: f64,
    force: f64,
    moment: f64,
}

/// What a stretch of a bay belongs to.
#[derive(Clone, Copy)]
enum Share {
    Stiffener(NodeId),
    Hard,
    Panel,
}

impl Divider<'_> {
    fn thickness(&self, strip: &Strip) -> f64 {
        (self.section[strip.strake].thickness - (self.loss)(Member::Strake(strip.strake))).max(0.0)
    }

    /// m, between transverse supports. A section that names none is taken as long.
    fn length(&self, strip: &Strip) -> f64 {
        let frames = strip.frames.and_then(|group| self.section[group].frames());
        frames
            .map(|frames| frames.spacing / 1000.0)
            .or(self.section[strip.panel].web_frame_spacing)
            .unwrap_or(f64::INFINITY)
    }

    fn effective_stiffeners(&self, node: NodeId) -> impl Iterator<Item = (LongitudinalId, bool)> {
        let is_effective = |&(id, _): &(LongitudinalId, bool)| self.section.is_in_hull_girder(self.section[id].group);
        self.layout[node].longitudinals.iter().copied().filter(is_effective)
    }

    fn is_hard(&self, edge: &BayEdge) -> bool {
        match self.layout[edge.node].strips[..] {
            _ if !matches!(edge.support, Support::Plating | Support::TurnOfBilge) => false,
            [(a, its), (b, others)] if edge.support == Support::Plating => {
                -self.layout[a].inward[its].dot(self.layout[b].inward[others]) < HARD_KNUCKLE.to_radians().cos()
            }
            _ => true,
        }
    }

    /// Each share with the distance from the bay's first edge at which it ends.
    fn shares(&self, bay: &Bay, girth: f64) -> [(Share, f64); 3] {
        let strips = || bay.strips.iter().map(|&strip| &self.layout[strip]);
        let stiffened =
            bay.edges.map(|edge| !self.is_hard(&edge) && self.effective_stiffeners(edge.node).next().is_some());
        let is_rounded_corner = strips().all(|strip| self.section[strip.panel].path.radius().is_some())
            && (bay.bilge_radius.is_some() || bay.edges[0].point.distance(bay.edges[1].point) < 0.98 * girth);
        if is_rounded_corner && stiffened == [false; 2] {
            return [(Share::Hard, girth); 3];
        }
        let longitudinal = stiffened.contains(&true)
            && !bay.has_free_edge()
            && strips().all(|strip| self.length(strip) >= bay.breadth);
        let thickness = |strip: &Strip| {
            if self.rules.net_corners { self.thickness(strip) } else { self.section[strip.strake].thickness }
        };
        let corner = strips().map(|strip| 0.020 * thickness(strip)).fold(girth / 2.0, f64::min);
        let [(first, from_first), (second, from_second)] = [0, 1].map(|edge| {
            let reach = if longitudinal { girth / 2.0 } else { corner };
            match () {
                () if stiffened[edge] => (Share::Stiffener(bay.edges[edge].node), reach),
                () if self.is_hard(&bay.edges[edge]) => (Share::Hard, reach),
                () => (Share::Panel, 0.0),
            }
        });
        [(first, from_first), (Share::Panel, girth - from_second), (second, girth)]
    }

    fn add_bay(&mut self, id: BayId) {
        let (layout, bay) = (self.layout, &self.layout[id]);
        let shares = self.shares(bay, bay.strips.iter().map(|&strip| layout[strip].breadth()).sum());
        let (mut start, mut node) = (0.0, bay.edges[0].node);
        for strip in bay.strips.iter().map(|&strip| &layout[strip]) {
            let forward = strip.nodes[0] == node;
            let girth_at = |distance: f64| {
                if forward { strip.girths[0] + distance - start } else { strip.girths[1] - distance + start }
            };
            let mut from = start;
            for (share, end) in shares {
                let to = end.min(start + strip.breadth());
                if to > from + 1e-9 && self.section[strip.panel].effective {
                    self.add_piece(strip, share, [girth_at(from), girth_at(to)]);
                }
                from = from.max(to);
            }
            (start, node) = (start + strip.breadth(), strip.nodes[usize::from(forward)]);
        }
    }

    fn add_piece(&mut self, strip: &Strip, share: Share, [from, to]: [f64; 2]) {
        let (path, material, bay) =
            (&self.section[strip.panel].path, &self.section[strip.strake].material, &self.layout[strip.bay]);
        let (t, sig_p, E, breadth) =
            (self.thickness(strip), material.yield_stress, material.modulus, (to - from).abs());
        let point = |fraction: f64| {
            let on_path = path.at(from + (to - from) * fraction);
            if strip.twin { Point::new(-on_path.y, on_path.z) } else { on_path }
        };
        let height = |fraction: f64| point(fraction).z;
        let curve = match share {
            Share::Stiffener(node) => {
                let (plating, area) = (self.attached.entry(node).or_default(), breadth * t * 1e-3);
                plating.pieces.push(([point(0.0), point(1.0)], area));
                plating.breadth += breadth;
                plating.area += area;
                plating.force += area * sig_p;
                plating.moment += area * sig_p * height(0.5);
                return;
            }
            _ if strip.twin => return,
            Share::Hard => Curve::HardCorner,
            Share::Panel if bay.has_free_edge() => Curve::Outstand { d: 1000.0 * bay.breadth, t, sig_p },
            Share::Panel => {
                let s = self.length(strip).min(bay.breadth);
                Curve::Panel { s: 1000.0 * s, u: s / bay.breadth, t, sig_p, E }
            }
        };
        let count = ((height(1.0) - height(0.0)).abs() / self.slice).ceil().clamp(1.0, SLICES);
        let (area, mirrored) = (breadth * t * 1e-3 / count, self.section.mirrors_panel(strip.panel));
        for index in (0..count as u32).map(f64::from) {
            let element = Element { area, z: height((index + 0.5) / count), yield_stress: sig_p, modulus: E, curve };
            let plating = vec![([index, index + 1.0].map(|end| point(end / count)), 1.0)];
            self.model.add(element, Place { mirrored, root: None, plating });
        }
    }

    fn add_stiffeners(&mut self, node: NodeId) {
        let here: Vec<(LongitudinalId, bool)> = self.effective_stiffeners(node).collect();
        let plating = self.attached.remove(&node).unwrap_or_default();
        for &(id, _) in here.iter().filter(|(_, twin)| !twin) {
            let member = &self.section[id];
            let (group, share) = (&self.section[member.group], 1.0 / here.len() as f64);
            let shape = group.profile.shape((self.loss)(Member::Longitudinal(id)));
            let z = centroid_height(member, &shape);
            let (area, sig_s, E) = (shape.area * 1e-6, group.material.yield_stress, group.material.modulus);
            let curve = if plating.area > 0.0 {
                let (s, t) = (1000.0 * plating.breadth * share, 1000.0 * plating.area / plating.breadth);
                let l = self.section[group.panel].web_frame_spacing.or(group.span).unwrap_or(f64::NAN);
                let own = Stiffened { shape, s, t, l, sig_p: plating.force / plating.area, sig_s, sig_ET: 0.0, E };
                Curve::Stiffener(Stiffened { sig_ET: (self.rules.torsional_stress)(&group.profile, &own), ..own })
            } else {
                Curve::HardCorner
            };
            let (total, force) = (area + share * plating.area, area * sig_s + share * plating.force);
            let z = (area * sig_s * z + share * plating.moment) / force;
            let place = Place {
                mirrored: self.section.mirrors_longitudinal(id),
                root: Some(member.root),
                plating: plating.pieces.iter().map(|&(ends, area)| (ends, share * area / total)).collect(),
            };
            self.model.add(Element { area: total, z, yield_stress: force / total, modulus: E, curve }, place);
        }
    }
}
