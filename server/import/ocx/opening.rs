//! Openings in the plating that the section passes through.

use std::f64::consts::TAU;

use scantling_hull::geometry::{JOIN, Path};
use scantling_hull::units::M;

use super::catalogue::Shelf;
use super::curve;
use super::preface::Preface;
use super::units::direction;
use super::vector::Vector;
use super::xml::Element;
use crate::import::outline::{ends, girth_nearest};

/// m across the section. An opening wider than a manhole is cut out of its plates.
pub const WIDEST_KEPT: f64 = 1.2;
/// m. An opening is drawn flat, though its plating may be cambered.
const OFF_PLATE: f64 = 0.5;

/// Of a `Hole2DContour`, which places a shape from the catalogue, or of an `InnerContour`.
pub fn contour(opening: &Element, preface: &Preface) -> Result<Vec<Vector>, String> {
    let Preface { units, catalogue, .. } = preface;
    if opening.name == "InnerContour" {
        return curve::line(opening, units);
    }
    let entry = catalogue.find(Shelf::Holes, opening.child("HoleRef"));
    let hole = catalogue.entry(entry.ok_or_else(|| opening.fault("has a shape that is in no catalogue"))?);
    let placing = opening.needed("Transformation")?;
    let origin = units.point(placing.needed("Origin")?)?;
    let [first, second] = [direction(placing.needed("PrimaryAxis")?)?, direction(placing.needed("SecondaryAxis")?)?];
    let half = |name| hole.all(name).first().and_then(|size| units.quantity(size, M).ok()).map(|size| size / 2.0);
    Ok(match (hole.child("Contour"), half("Width").zip(half("Height")), half("Diameter")) {
        (Some(contour), ..) => {
            curve::line(contour, units)?.iter().map(|at| origin + first * at.x + second * at.across.y).collect()
        }
        (_, Some((width, height)), _) => [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(along, up)| origin + first * (along * width) + second * (up * height))
            .to_vec(),
        (.., Some(radius)) => curve::ellipse(origin, [first * radius, second * radius], TAU),
        _ => return Err(hole.fault("has no known shape")),
    })
}

/// What is left of a plate.
pub fn cut_out(plate: Path, opening: &Path) -> Vec<Path> {
    let [a, b] = ends(opening).map(|end| girth_nearest(&plate, end));
    let (from, to) = (a.min(b), a.max(b));
    if to - from <= JOIN || opening.distance_to(plate.at((from + to) / 2.0)) > OFF_PLATE {
        return vec![plate];
    }
    let left = [[0.0, from], [to, plate.length()]].into_iter().filter(|[from, to]| to - from > JOIN);
    left.filter_map(|[from, to]| Path::through(plate.between(from, to).collect())).collect()
}
