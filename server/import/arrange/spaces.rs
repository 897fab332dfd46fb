//! The hatch that closes an open hold, and a point in each enclosed space.

use std::collections::HashSet;

use scantling_hull::geometry::{JOIN, Path, Point};
use scantling_hull::layout::Regions;

use super::bounds;
use super::chain::Chain;
use super::names::unique;
use super::panel::Panel;
use crate::import::notes::{Kind, Notes};
use crate::import::outline::{is_near, rounded_point};
use crate::import::sketch::Sketch;

/// The share of the depth above which a deck or a coaming lies.
const ALOFT: f64 = 0.75;
/// m outboard of the hatch's edge, within which the top of its coaming lies.
const COAMING: f64 = 1.0;

pub struct Space {
    /// `None` if the source has no compartment there.
    pub room: Option<usize>,
    pub point: Point,
}

/// Where the bottom passes the centreline and no deck does, from coaming to coaming.
pub fn hatch(chains: &[Chain], symmetric: bool, notes: &mut Notes) -> Option<(String, Path)> {
    let reach = bounds(chains.iter().map(|chain| &chain.path));
    let is_aloft = |point: &Point| point.z > reach.min.z + ALOFT * (reach.max.z - reach.min.z);
    let segments = || chains.iter().flat_map(|chain| chain.path.segments()).map(|(ends, _)| ends);
    let central = || segments().filter(|[a, b]| a.y.min(b.y) <= JOIN && a.y.max(b.y) >= -JOIN);
    if central().next().is_none()
        || central().flatten().any(|point| is_aloft(&point))
        || reach.max.z - reach.min.z < 1.0
    {
        return None;
    }
    let edge = |side: f64| {
        let points = || segments().flatten().filter(|point| is_aloft(point) && point.y * side > 0.0);
        let innermost = points().map(|point| point.y.abs()).reduce(f64::min)?;
        let coaming = || points().filter(|point| point.y.abs() <= innermost + COAMING);
        let top = coaming().map(|point| point.z).reduce(f64::max)?;
        let edge = coaming().filter(|point| point.z >= top - JOIN).min_by(|a, b| a.y.abs().total_cmp(&b.y.abs()))?;
        Some(rounded_point(edge, 0.0001))
    };
    let port = edge(1.0)?;
    let path = Path::through(vec![if symmetric { Point::new(0.0, port.z) } else { edge(-1.0)? }, port])?;
    notes.add(Kind::Inferred, format!("No deck passes the centreline, so a `hatch` closes the section at {port}"));
    Some(("cover".into(), path))
}

pub fn find(panels: &[Panel], sketch: &mut Sketch, symmetric: bool, notes: &mut Notes) -> Result<Vec<Space>, String> {
    let tight = panels.iter().filter(|panel| panel.tight).map(|panel| &panel.path);
    let boundaries: Vec<&Path> = tight.chain(sketch.hatches.iter().map(|(_, path)| path)).collect();
    let regions = Regions::of(boundaries.iter().copied(), symmetric)?;
    let given =
        sketch.rooms.iter().enumerate().flat_map(|(room, own)| own.points.iter().map(move |&point| (room, point)));
    let mut given: Vec<(usize, Point)> = given.collect();
    let mut spaces = Vec::new();
    given.sort_by_key(|(_, point)| symmetric && point.y < 0.0);
    let mut named = HashSet::new();
    for (room, point) in given {
        let is_image = symmetric && point.y < 0.0;
        let point = if is_image { point.mirrored() } else { point };
        if named.insert(regions.at(point)) || !is_image {
            spaces.push(Space { room: Some(room), point });
        }
    }
    let inner = regions.inner_points().enumerate().filter(|(_, point)| !symmetric || point.y >= 0.0);
    for (region, inner) in inner.filter(|&(region, _)| !named.contains(&Some(region))) {
        let is_well_inside = |&point: &Point| {
            regions.at(point) == Some(region) && !boundaries.iter().any(|path| is_near(path, point, 10.0 * JOIN))
        };
        let point = [1.0, 0.5, 0.1].map(|step| rounded_point(inner, step)).into_iter().find(is_well_inside);
        let room = sketch.rooms.iter().position(|room| room.encloses(inner));
        spaces.push(Space { room, point: point.unwrap_or(inner) });
    }
    spaces.sort_by_key(|space| space.room.unwrap_or(usize::MAX));
    for space in spaces.iter().filter(|space| space.room.is_none()) {
        notes.about(
            Kind::Missing,
            "A `compartment` and a `space` for what is enclosed around",
            space.point.to_string(),
        );
    }
    let mut taken = HashSet::new();
    for (index, room) in sketch.rooms.iter_mut().enumerate() {
        if spaces.iter().any(|space| space.room == Some(index)) {
            room.name = unique(std::mem::take(&mut room.name), &mut taken);
        } else if !symmetric || bounds(&room.outline).max.y > JOIN {
            notes.about(Kind::LeftOut, "Compartments that no tight plating encloses", &room.name);
        }
    }
    Ok(spaces)
}
