//! How far a member runs along the ship. Exporters cut one into pieces at each block joint.

use scantling_hull::geometry::Point;

use super::vector::{Vector, x_range};
use crate::import::outline::distance_to_segment;

/// m. Pieces whose ends are this near continue one another.
pub const BUTTING: f64 = 0.1;

/// A piece's aft and forward ends.
pub struct Run([End; 2]);

struct End {
    x: f64,
    /// Its edges there. A stiffener's has no length.
    edges: Vec<[Point; 2]>,
}

impl Default for Run {
    fn default() -> Run {
        Run(x_range([]).map(|x| End { x, edges: Vec::new() }))
    }
}

impl Run {
    pub fn of_stiffener(trace: &[Vector]) -> Run {
        let at = |x| trace.iter().filter(move |point| point.x == x).map(|point| [point.across; 2]).take(1).collect();
        Run(x_range(trace.iter().map(|point| point.x)).map(|x| End { x, edges: at(x) }))
    }

    pub fn add_plate(&mut self, contour: &[Vector]) {
        for ((end, x), outward) in self.0.iter_mut().zip(x_range(contour.iter().map(|point| point.x))).zip([-1.0, 1.0])
        {
            let beyond = (x - end.x) * outward;
            if beyond > BUTTING {
                *end = End { x, edges: Vec::new() };
            }
            let edges = contour.iter().zip(contour.iter().cycle().skip(1));
            let edges = edges.filter(|(a, b)| (a.x - end.x).abs().max((b.x - end.x).abs()) <= BUTTING);
            let edges: Vec<_> = edges.map(|(a, b)| [a.across, b.across]).collect();
            end.edges.extend(edges);
        }
    }

    pub fn range(&self) -> [f64; 2] {
        [self.0[0].x, self.0[1].x]
    }

    /// The part of `stretch` that it covers, with the pieces that continue it.
    pub fn within<'a>(&'a self, stretch: [f64; 2], pieces: impl Iterator<Item = &'a Run> + Clone) -> [f64; 2] {
        [(0, -1.0), (1, 1.0)].map(|(end, outward)| {
            let mut last = &self.0[end];
            while (stretch[end] - last.x) * outward > BUTTING {
                let goes_on =
                    |next: &&Run| (next.0[end].x - last.x) * outward > BUTTING && last.meets(&next.0[1 - end]);
                let Some(next) = pieces.clone().find(goes_on) else { return last.x };
                last = &next.0[end];
            }
            stretch[end]
        })
    }
}

impl End {
    fn meets(&self, other: &End) -> bool {
        let longest = || self.edges.iter().max_by(|a, b| a[0].distance(a[1]).total_cmp(&b[0].distance(b[1])));
        let is_met = |&[a, b]: &[Point; 2]| {
            let touches = |point| other.edges.iter().any(|&edge| distance_to_segment(point, edge) <= BUTTING / 2.0);
            [0.3, 0.7].into_iter().all(|fraction| touches(a.toward(b, fraction)))
        };
        (self.x - other.x).abs() <= BUTTING && longest().is_some_and(is_met)
    }
}
