//! Divides a section into the elements of Appendix A (A/2.2.2), and bends it to collapse.

mod curves;

use std::collections::BTreeMap;

use scantling_hull::layout::{Bay, BayEdge, BayId, Layout, NodeId, Strip, Support};
use scantling_hull::model::{Group, Longitudinal, LongitudinalId, Section};
use scantling_hull::profile::Shape;

use super::buckling::stiffener::Column;
use crate::checker::Ultimate;
use crate::mechanics::collapse::{Band, Bending, Collapse, Element, collapse, plastic_moment};
use crate::member::Member;
use crate::trace::Trace;
use curves::{Curve, Stiffened};

/// Degrees: a knuckle must turn further than this to be a hard corner.
const HARD_KNUCKLE: f64 = 30.0;
/// Plate elements are cut so that none is taller than the section's depth over this.
const SLICES: f64 = 200.0;

/// `loss` is the thickness that each member has lost, in mm.
pub fn of(section: &Section, layout: &Layout, loss: &dyn Fn(Member) -> f64, bending: Bending) -> Collapse {
    let heights = || layout.nodes.iter().map(|node| node.point.z);
    let slice = (heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min)) / SLICES;
    let mut model = Model { section, layout, loss, slice, elements: Vec::new(), attached: BTreeMap::new() };
    layout.bay_ids().for_each(|bay| model.add_bay(bay));
    layout.node_ids().for_each(|node| model.add_stiffeners(node));
    model.elements.retain(|element| element.area > 0.0);
    collapse(&model.elements, bending)
}

pub fn ultimate(section: &Section, layout: &Layout, loss: &dyn Fn(Member) -> f64) -> Ultimate {
    let [sagging, hogging] =
        [Bending::Sagging, Bending::Hogging].map(|bending| of(section, layout, loss, bending).moment);
    Ultimate { plastic: plastic(section, layout, loss), sagging, hogging }
}

/// `None` when a stiffener's span is not known.
pub(crate) fn as_built(section: &Section) -> Option<Ultimate> {
    let has_span =
        |group: &Group| group.frames().is_some() || group.span.or(section[group.panel].web_frame_spacing).is_some();
    let layout = section.layout.as_ref().filter(|_| section.groups.iter().all(has_span))?;
    Some(ultimate(section, layout, &|_| 0.0))
}

/// kNm, with `loss` as for [`of`].
fn plastic(section: &Section, layout: &Layout, loss: &dyn Fn(Member) -> f64) -> f64 {
    let mut bands = Vec::new();
    for strip in layout.strips.iter().filter(|strip| section[strip.panel].effective) {
        let (strake, points) =
            (&section[strip.strake], || section[strip.panel].path.between(strip.girths[0], strip.girths[1]));
        let per_metre =
            (strake.thickness - loss(Member::Strake(strip.strake))).max(0.0) * 1e-3 * strake.material.yield_stress;
        bands.extend(
            points().zip(points().skip(1)).map(|(a, b)| Band { heights: [a.z, b.z], force: per_metre * a.distance(b) }),
        );
    }
    for &(id, _) in layout.nodes.iter().flat_map(|node| &node.longitudinals) {
        let (member, group) = (&section[id], &section[section[id].group]);
        let shape = group.profile.shape(loss(Member::Longitudinal(id)));
        // The profile is spread as far as its own inertia says, about its centroid.
        let [across, along, _] = shape.second_moments;
        let spread = (3.0 * (along * member.web.z.powi(2) + across * member.flange.z.powi(2)) / shape.area.max(1e-9))
            .sqrt()
            * 1e-3;
        let (z, force) = (centroid_height(member, &shape), shape.area * 1e-6 * group.material.yield_stress);
        bands.extend(section[group.panel].effective.then_some(Band { heights: [z - spread, z + spread], force }));
    }
    plastic_moment(&bands)
}

fn centroid_height(member: &Longitudinal, shape: &Shape) -> f64 {
    member.root.z + (member.web.z * shape.centroid.z + member.flange.z * shape.centroid.y) * 1e-3
}

struct Model<'a> {
    section: &'a Section,
    layout: &'a Layout,
    loss: &'a dyn Fn(Member) -> f64,
    slice: f64,
    elements: Vec<Element<Curve>>,
    /// The plating that goes with the stiffener at each node.
    attached: BTreeMap<NodeId, Plating>,
}

/// Sums over pieces of plate, in m and MN.
#[derive(Clone, Copy, Default)]
struct Plating {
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

impl Model<'_> {
    /// The port half stands for both where the section is symmetric, so the starboard half counts for nothing.
    fn weight(&self, twin: bool, has_twin: bool) -> f64 {
        if twin { 0.0 } else { 1.0 + f64::from(u8::from(has_twin)) }
    }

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
        let is_effective =
            |&(id, _): &(LongitudinalId, bool)| self.section[self.section[self.section[id].group].panel].effective;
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
        let corner = strips().map(|strip| 0.020 * self.section[strip.strake].thickness).fold(girth / 2.0, f64::min);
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
        let height = |fraction: f64| path.at(from + (to - from) * fraction).z;
        let curve = match share {
            Share::Stiffener(node) => {
                let (plating, area) = (self.attached.entry(node).or_default(), breadth * t * 1e-3);
                *plating = Plating {
                    breadth: plating.breadth + breadth,
                    area: plating.area + area,
                    force: plating.force + area * sig_p,
                    moment: plating.moment + area * sig_p * height(0.5),
                };
                return;
            }
            Share::Hard => Curve::HardCorner,
            Share::Panel if bay.has_free_edge() => Curve::Outstand { d: 1000.0 * bay.breadth, t, sig_p },
            Share::Panel => {
                let s = self.length(strip).min(bay.breadth);
                Curve::Panel { s: 1000.0 * s, u: s / bay.breadth, t, sig_p, E }
            }
        };
        let count = ((height(1.0) - height(0.0)).abs() / self.slice).ceil().clamp(1.0, SLICES);
        let area = self.weight(strip.twin, self.section.mirrors_panel(strip.panel)) * breadth * t * 1e-3 / count;
        let slices = (0..count as u32).map(|index| Element {
            area,
            z: height((f64::from(index) + 0.5) / count),
            yield_stress: sig_p,
            modulus: E,
            curve,
        });
        self.elements.extend(slices);
    }

    fn add_stiffeners(&mut self, node: NodeId) {
        let here: Vec<(LongitudinalId, bool)> = self.effective_stiffeners(node).collect();
        for &(id, twin) in &here {
            let member = &self.section[id];
            let (group, share) = (&self.section[member.group], 1.0 / here.len() as f64);
            let shape = group.profile.shape((self.loss)(Member::Longitudinal(id)));
            let z = centroid_height(member, &shape);
            let (area, sig_s, E) = (shape.area * 1e-6, group.material.yield_stress, group.material.modulus);
            let plating = self.attached.get(&node).copied().unwrap_or_default();
            let curve = if plating.area > 0.0 {
                let (s, t) = (1000.0 * plating.breadth * share, 1000.0 * plating.area / plating.breadth);
                let l = self.section[group.panel].web_frame_spacing.or(group.span).unwrap_or(f64::NAN);
                let sig_ET =
                    Column { profile: group.profile, net: shape, s, t, l, E }.torsional_stress(&mut Trace::default());
                Curve::Stiffener(Stiffened { shape, s, t, l, sig_p: plating.force / plating.area, sig_s, sig_ET, E })
            } else {
                Curve::HardCorner
            };
            let (total, force) = (area + share * plating.area, area * sig_s + share * plating.force);
            let area_counted = self.weight(twin, self.section.mirrors_longitudinal(id)) * total;
            self.elements.push(Element {
                area: area_counted,
                z: (area * sig_s * z + share * plating.moment) / force,
                yield_stress: force / total,
                modulus: E,
                curve,
            });
        }
    }
}
