//! Shear flow in a thin-walled section with any number of cells, under a vertical shear force.
//!
//! Each node's warping is an unknown, and each strip conducts in proportion to its thickness over its breadth. One
//! warping value per node means that no cell twists, so the cells need not be found.

use crate::layout::{Layout, StripId};
use crate::model::{LongitudinalId, Section, StrakeId};
use crate::profile::Shape;

/// Per metre of girth, for a unit shear force.
#[derive(Clone, Debug)]
pub struct ShearFlow(Vec<StripFlow>);

/// Positive from a strip's first end toward its second.
#[derive(Clone, Copy, Debug)]
pub struct StripFlow {
    pub ends: [f64; 2],
    pub mean: f64,
    /// The largest magnitude anywhere on the strip.
    pub peak: f64,
}

impl std::ops::Index<StripId> for ShearFlow {
    type Output = StripFlow;
    fn index(&self, strip: StripId) -> &StripFlow {
        &self.0[strip.0]
    }
}

impl ShearFlow {
    /// `thickness` is in mm. The plating carries the whole force; stiffeners only add to the flow in it.
    pub fn of(
        section: &Section,
        layout: &Layout,
        thickness: impl Fn(StrakeId) -> f64,
        shape: impl Fn(LongitudinalId) -> Shape,
    ) -> ShearFlow {
        let thickness = |strip: StripId| thickness(layout[strip].strake).max(0.01) * 1e-3;
        let area = |strip: StripId| {
            if section[layout[strip].panel].effective { thickness(strip) * layout[strip].breadth() } else { 0.0 }
        };
        // Each area with its height and its node. A strip is shared between its ends by Simpson's rule.
        let mut lumps: Vec<(f64, f64, usize)> = Vec::new();
        for id in layout.strip_ids() {
            let strip = &layout[id];
            lumps.extend(
                [0, 1]
                    .map(|end| (area(id) / 2.0, (strip.ends[end].z + 2.0 * strip.middle.z) / 3.0, strip.nodes[end].0)),
            );
        }
        for (node, place) in layout.nodes.iter().enumerate() {
            for &(id, _) in place.longitudinals.iter().filter(|(id, _)| section.is_in_hull_girder(section[*id].group)) {
                let (member, shape) = (&section[id], shape(id));
                let offset = member.web * shape.centroid.z + member.flange * shape.centroid.y;
                lumps.push((shape.area * 1e-6, member.root.z + offset.z * 1e-3, node));
            }
        }
        let axis =
            lumps.iter().map(|(area, z, _)| area * z).sum::<f64>() / lumps.iter().map(|lump| lump.0).sum::<f64>();
        let inertia: f64 =
            lumps.iter().map(|&(area, z, node)| area * (z - axis) * (layout.nodes[node].point.z - axis)).sum();
        let source = |&(area, z, _): &(f64, f64, usize)| area * (z - axis) / inertia;
        let mut network = Network::new(layout.nodes.len());
        lumps.iter().for_each(|lump| network.inflow[lump.2] -= source(lump));
        let conductance = |strip: StripId| thickness(strip) / layout[strip].breadth();
        layout.strip_ids().for_each(|id| network.link(layout[id].nodes[0].0, layout[id].nodes[1].0, conductance(id)));
        let warping = network.solve();
        let flow = |id: StripId| {
            let strip = &layout[id];
            let mean = conductance(id) * (warping[strip.nodes[0].0] - warping[strip.nodes[1].0]);
            let ends = [mean + source(&lumps[2 * id.0]), mean - source(&lumps[2 * id.0 + 1])];
            let [from, to] = strip.ends.map(|end| end.z - axis);
            let at_axis =
                if from * to < 0.0 { ends[0] - area(id) * from / (from - to) * from / 2.0 / inertia } else { 0.0 };
            StripFlow { ends, mean, peak: ends[0].abs().max(ends[1].abs()).max(at_axis.abs()) }
        };
        ShearFlow(layout.strip_ids().map(flow).collect())
    }

    /// The share of the shear force that a strip carries.
    pub fn share(&self, layout: &Layout, strip: StripId) -> f64 {
        self[strip].mean * (layout[strip].ends[1].z - layout[strip].ends[0].z)
    }
}

/// Nodes joined by conductances, with a flow fed into each.
struct Network {
    links: Vec<Vec<(usize, f64)>>,
    inflow: Vec<f64>,
}

impl Network {
    fn new(nodes: usize) -> Network {
        Network { links: vec![Vec::new(); nodes], inflow: vec![0.0; nodes] }
    }

    fn link(&mut self, a: usize, b: usize, conductance: f64) {
        for (from, to) in [(a, b), (b, a)].into_iter().filter(|_| a != b) {
            match self.links[from].iter_mut().find(|link| link.0 == to) {
                Some(link) => link.1 += conductance,
                None => self.links[from].push((to, conductance)),
            }
        }
    }

    /// Gaussian elimination that takes the least connected nodes first, so that a run of plating costs linear time.
    fn solve(mut self) -> Vec<f64> {
        let mut waiting: Vec<usize> = (0..self.links.len()).collect();
        let mut order = Vec::new();
        while let Some(fewest) = waiting.iter().map(|&node| self.links[node].len()).min() {
            waiting.retain(|&node| {
                let stays = self.links[node].len() > fewest.max(2);
                if !stays {
                    self.eliminate(node);
                    order.push(node);
                }
                stays
            });
        }
        let mut potential = vec![0.0; self.links.len()];
        for node in order.into_iter().rev().filter(|&node| !self.links[node].is_empty()) {
            let pull: f64 = self.links[node].iter().map(|&(other, conductance)| conductance * potential[other]).sum();
            potential[node] = (self.inflow[node] + pull) / self.links[node].iter().map(|link| link.1).sum::<f64>();
        }
        potential
    }

    /// Leaves the node its own links, for working its potential out afterwards.
    fn eliminate(&mut self, node: usize) {
        let star = std::mem::take(&mut self.links[node]);
        let total: f64 = star.iter().map(|link| link.1).sum();
        for (index, &(other, conductance)) in star.iter().enumerate() {
            self.links[other].retain(|link| link.0 != node);
            self.inflow[other] += self.inflow[node] * conductance / total;
            star[..index].iter().for_each(|&(earlier, its)| self.link(other, earlier, conductance * its / total));
        }
        self.links[node] = star;
    }
}
