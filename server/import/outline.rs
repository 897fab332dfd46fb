//! Plane geometry that reading and arranging share.

use scantling_hull::geometry::{Path, Point};

pub fn ends(path: &Path) -> [Point; 2] {
    [path.at(0.0), path.at(path.length())]
}

pub fn middle(path: &Path) -> Point {
    path.at(path.length() / 2.0)
}

pub fn girth_nearest(path: &Path, point: Point) -> f64 {
    path.nearest_where(point, |_| true).map_or(0.0, |(girth, _)| girth)
}

pub fn is_near(path: &Path, point: Point, reach: f64) -> bool {
    let place = scantling_hull::geometry::Bounds { min: point, max: point };
    path.bounds().meets(place, reach) && path.distance_to(point) <= reach
}

pub fn distance_to_segment(point: Point, [a, b]: [Point; 2]) -> f64 {
    let fraction = (point - a).dot(b - a) / (b - a).dot(b - a).max(f64::MIN_POSITIVE);
    point.distance(a.toward(b, fraction.clamp(0.0, 1.0)))
}

/// The y of each place where one of the paths passes the height `z`.
pub fn crossings<'a>(paths: impl IntoIterator<Item = &'a Path>, z: f64) -> impl Iterator<Item = f64> {
    let passing = paths.into_iter().flat_map(Path::segments).filter(move |([a, b], _)| (a.z > z) != (b.z > z));
    passing.map(move |([a, b], _)| a.toward(b, (z - a.z) / (b.z - a.z)).y)
}

/// The indices of the fewest points whose line stays within `tolerance` of the rest (Douglas and Peucker).
pub fn corners(points: &[Point], tolerance: f64) -> Vec<usize> {
    let Some(last) = points.len().checked_sub(1) else { return Vec::new() };
    let (mut kept, mut waiting) = (vec![0], vec![last]);
    while let (Some(&from), Some(&to)) = (kept.last(), waiting.last()) {
        let gaps = (from + 1..to).map(|index| (index, distance_to_segment(points[index], [points[from], points[to]])));
        match gaps.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|&(_, gap)| gap > tolerance) {
            Some((index, _)) => waiting.push(index),
            None => kept.extend(waiting.pop()),
        }
    }
    kept
}

/// The line through `points`, without those that only lie along the way.
pub fn lean_path(points: &[Point]) -> Option<Path> {
    /// m. Above the rounding of exporters, and far below any bend.
    const STRAIGHT: f64 = 3e-5;
    Path::through(corners(points, STRAIGHT).into_iter().map(|index| points[index]).collect())
}

pub fn rounded(value: f64, step: f64) -> f64 {
    scantling_hull::units::tidy((value / step).round() * step)
}

pub fn rounded_point(point: Point, step: f64) -> Point {
    Point::new(rounded(point.y, step), rounded(point.z, step))
}
