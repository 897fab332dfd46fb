//! The regions that a chosen set of edges divides the plane into.

use super::graph::{Edge, Graph, Sets};
use crate::geometry::{Point, polygon};

/// m2. A walk round both sides of a free plate encloses less than this.
const LEAST_AREA: f64 = 1e-6;

pub(super) struct Face {
    /// Its boundary, then its holes.
    pub outlines: Vec<Vec<Point>>,
    boundary_area: f64,
    /// The connected part of the graph that its boundary belongs to.
    part: usize,
}

pub(super) struct Faces {
    pub faces: Vec<Face>,
    /// The boundaries of the unbounded region.
    pub outside: Vec<Vec<Point>>,
    /// For each edge of the graph, the face to its left and right. `None` is the unbounded region.
    pub sides: Vec<[Option<usize>; 2]>,
}

/// One direction of an edge: twice its index, plus one when it runs backward.
type Half = usize;

impl Faces {
    pub fn of(graph: &Graph, chosen: impl Fn(&Edge) -> bool) -> Faces {
        let halves: Vec<Half> = (0..2 * graph.edges.len()).filter(|half| chosen(&graph.edges[half / 2])).collect();
        let mut parts = Sets::of(graph.nodes.len());
        halves.iter().for_each(|&half| parts.unite(start(graph, half), start(graph, half ^ 1)));
        let mut found = Faces { faces: Vec::new(), outside: Vec::new(), sides: vec![[None; 2]; graph.edges.len()] };
        let mut outer_walks = Vec::new();
        for walk in walks(graph, &halves) {
            let outline: Vec<Point> = walk.iter().flat_map(|&half| points(graph, half)).collect();
            let (boundary_area, part) = (polygon::area(&outline), parts.find(start(graph, walk[0])));
            if boundary_area > LEAST_AREA {
                walk.iter().for_each(|&half| found.sides[half / 2][half % 2] = Some(found.faces.len()));
                found.faces.push(Face { outlines: vec![outline], boundary_area, part });
            } else {
                outer_walks.push((walk, outline, part));
            }
        }
        for (walk, outline, part) in outer_walks {
            let around = found.smallest_around(outline[0], |face| face.part != part);
            walk.iter().for_each(|&half| found.sides[half / 2][half % 2] = around);
            around.map_or(&mut found.outside, |face| &mut found.faces[face].outlines).push(outline);
        }
        for (index, edge) in graph.edges.iter().enumerate().filter(|(_, edge)| !chosen(edge)) {
            found.sides[index] = [found.at(graph.middle(edge)); 2];
        }
        found
    }

    pub fn at(&self, point: Point) -> Option<usize> {
        self.smallest_around(point, |_| true)
    }

    fn smallest_around(&self, point: Point, admit: impl Fn(&Face) -> bool) -> Option<usize> {
        let around = self
            .faces
            .iter()
            .enumerate()
            .filter(|(_, face)| admit(face) && polygon::contains(&face.outlines[0], point));
        around.min_by(|a, b| a.1.boundary_area.total_cmp(&b.1.boundary_area)).map(|(index, _)| index)
    }
}

fn start(graph: &Graph, half: Half) -> usize {
    graph.edges[half / 2].nodes[half % 2]
}

/// From the start of a half up to, but without, its end.
fn points(graph: &Graph, half: Half) -> Vec<Point> {
    let edge = &graph.edges[half / 2];
    let mut points: Vec<Point> = graph.path(edge).between(edge.girths[0], edge.girths[1]).collect();
    if half % 2 == 1 {
        points.reverse();
    }
    points.pop();
    points[0] = graph.nodes[start(graph, half)];
    points
}

/// The closed walks that keep a region on their left.
fn walks(graph: &Graph, halves: &[Half]) -> Vec<Vec<Half>> {
    let bearing = |half: Half| {
        let edge = &graph.edges[half / 2];
        let (from, to) = (edge.girths[half % 2], edge.girths[1 - half % 2]);
        // A little way along, where an arc has parted from its tangent.
        let direction = graph.path(edge).at(from + (to - from).clamp(-0.3, 0.3)) - graph.path(edge).at(from);
        direction.z.atan2(direction.y)
    };
    let mut leaving: Vec<Vec<(f64, Half)>> = vec![Vec::new(); graph.nodes.len()];
    halves.iter().for_each(|&half| leaving[start(graph, half)].push((bearing(half), half)));
    let mut next = vec![None; 2 * graph.edges.len()];
    for fan in &mut leaving {
        fan.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (index, &(_, half)) in fan.iter().enumerate() {
            next[half ^ 1] = Some(fan[(index + fan.len() - 1) % fan.len()].1);
        }
    }
    let walk_from = |&first: &Half| {
        let (mut walk, mut half) = (Vec::new(), first);
        while let Some(following) = next[half].take() {
            walk.push(half);
            half = following;
        }
        walk
    };
    halves.iter().map(walk_from).filter(|walk| !walk.is_empty()).collect()
}
