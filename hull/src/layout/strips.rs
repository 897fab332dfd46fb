//! Cuts the edges of the graph at seams and stiffeners.

use super::graph::{Graph, Owner};
use super::{BayId, Layout, Node, NodeId, Side, Strip, StripId};
use crate::geometry::JOIN;
use crate::model::{LongitudinalId, PanelId, Section};

/// A seam this near to a support is taken to lie on it.
const SNAP: f64 = 0.002;

pub(super) fn cut(section: &Section, graph: &Graph, sides: &[[Side; 2]], layout: &mut Layout) {
    layout.nodes = graph.nodes.iter().map(|&point| Node { point, ..Node::default() }).collect();
    layout.by_strake = vec![Vec::new(); section.strakes.len()];
    let mut first_edge = 0;
    for edges in graph.edges.chunk_by(|a, b| a.line == b.line) {
        let (line, sides) = (&graph.lines[edges[0].line], &sides[first_edge..]);
        first_edge += edges.len();
        let Owner::Panel(panel) = line.owner else { continue };
        let mut stations: Vec<(f64, NodeId)> = vec![(edges[0].girths[0], NodeId(edges[0].nodes[0]))];
        stations.extend(edges.iter().map(|edge| (edge.girths[1], NodeId(edge.nodes[1]))));
        let mut station_at = |girth: f64, tolerance: f64, nodes: &mut Vec<Node>| {
            let after = stations.partition_point(|station| station.0 < girth);
            let beside = &stations[after.saturating_sub(1)..stations.len().min(after + 1)];
            let nearest = beside.iter().min_by(|a, b| (a.0 - girth).abs().total_cmp(&(b.0 - girth).abs())).copied();
            nearest.filter(|station| (station.0 - girth).abs() <= tolerance).map(|station| station.1).unwrap_or_else(
                || {
                    nodes.push(Node { point: line.path.at(girth), ..Node::default() });
                    stations.insert(after, (girth, NodeId(nodes.len() - 1)));
                    NodeId(nodes.len() - 1)
                },
            )
        };
        for id in longitudinals(section, panel).filter(|&id| !line.twin || section.mirrors_longitudinal(id)) {
            let node = station_at(section[id].girth, JOIN, &mut layout.nodes);
            layout[node].longitudinals.push((id, line.twin));
        }
        let frames = || section.groups_of(panel).filter_map(|group| Some((group, section[group].frames()?)));
        let seams = section.strakes_of(panel).map(|strake| section[strake].to);
        for girth in seams.chain(frames().flat_map(|(_, frames)| [frames.from, frames.to])) {
            station_at(girth, SNAP, &mut layout.nodes);
        }
        for pair in stations.windows(2) {
            let (girths, id) = ([pair[0].0, pair[1].0], StripId(layout.strips.len()));
            let middle = (girths[0] + girths[1]) / 2.0;
            let Some(strake) = section.strakes_of(panel).find(|&strake| section[strake].to >= middle) else { continue };
            let inset = (girths[1] - girths[0]).min(JOIN) / 2.0;
            layout.strips.push(Strip {
                id: StripId(layout.strips.len()),
                panel,
                strake,
                twin: line.twin,
                girths,
                ends: girths.map(|girth| line.path.at(girth)),
                middle: line.path.at(middle),
                inward: [line.path.tangent(girths[0] + inset), -line.path.tangent(girths[1] - inset)],
                nodes: [pair[0].1, pair[1].1],
                sides: sides[edges.partition_point(|edge| edge.girths[1] < middle).min(edges.len() - 1)],
                bay: BayId(0),
                frames: frames()
                    .find(|(_, frames)| (frames.from..=frames.to).contains(&middle))
                    .map(|(group, _)| group),
            });
            (0..2).for_each(|end| layout[pair[end].1].strips.push((id, end)));
            if !line.twin {
                layout.by_strake[strake.0].push(id);
            }
        }
    }
}

fn longitudinals(section: &Section, panel: PanelId) -> impl Iterator<Item = LongitudinalId> {
    section.groups_of(panel).flat_map(|group| section[group].longitudinals())
}
