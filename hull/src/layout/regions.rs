//! The regions that bare lines enclose, for finding the roles and spaces of a section that has none yet.

use std::borrow::Cow;

use super::faces::Faces;
use super::graph::{Graph, Line, MOST_MEETINGS, Owner};
use crate::geometry::{Path, Point, polygon};

/// Lines join as panels do.
pub struct Regions {
    faces: Faces,
    joints: Vec<Point>,
}

impl Regions {
    /// If `symmetric`, the paths are the port half, and the regions cover both.
    pub fn of<'a>(paths: impl Iterator<Item = &'a Path>, symmetric: bool) -> Result<Regions, String> {
        let lines = paths.enumerate().flat_map(|(index, path)| {
            let line = move |twin, path| Line { owner: Owner::Hatch(index), twin, path };
            let twin = (symmetric && !path.on_centreline()).then(|| line(true, Cow::Owned(path.mirrored())));
            [line(false, Cow::Borrowed(path))].into_iter().chain(twin)
        });
        let graph =
            Graph::join(lines.collect()).ok_or_else(|| format!("its plates meet more than {MOST_MEETINGS} times"))?;
        Ok(Regions { faces: Faces::of(&graph, |_| true), joints: graph.nodes })
    }

    /// `None` is outside them all.
    pub fn at(&self, point: Point) -> Option<usize> {
        self.faces.at(point)
    }

    /// One for each region, in order.
    pub fn inner_points(&self) -> impl Iterator<Item = Point> {
        self.faces.faces.iter().map(|face| polygon::inner_point(&face.outlines))
    }

    /// Where lines end, bend or meet.
    pub fn joints(&self) -> &[Point] {
        &self.joints
    }
}
