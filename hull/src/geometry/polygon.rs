//! Closed outlines. One that runs from y toward z has a positive area.

use super::{Bounds, Point};

pub fn edges(outline: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    outline.iter().copied().zip(outline.iter().copied().cycle().skip(1))
}

pub fn area(outline: &[Point]) -> f64 {
    edges(outline).map(|(a, b)| a.cross(b)).sum::<f64>() / 2.0
}

/// The integrals of y and of z over the area.
pub fn first_moment(outline: &[Point]) -> Point {
    edges(outline).fold(Point::default(), |sum, (a, b)| sum + (a + b) * (a.cross(b) / 6.0))
}

/// The integrals of y², of z² and of yz over the area.
pub fn second_moments(outline: &[Point]) -> [f64; 3] {
    edges(outline).fold([0.0; 3], |[yy, zz, yz], (a, b)| {
        let cross = a.cross(b);
        [
            yy + cross * (a.y * a.y + a.y * b.y + b.y * b.y) / 12.0,
            zz + cross * (a.z * a.z + a.z * b.z + b.z * b.z) / 12.0,
            yz + cross * (a.y * b.z + 2.0 * a.y * a.z + 2.0 * b.y * b.z + b.y * a.z) / 24.0,
        ]
    })
}

/// The y of each crossing of the level `z`, in no order.
pub fn crossings(outline: &[Point], z: f64) -> impl Iterator<Item = f64> {
    edges(outline)
        .filter(move |(a, b)| (a.z > z) != (b.z > z))
        .map(move |(a, b)| a.y + (b.y - a.y) * (z - a.z) / (b.z - a.z))
}

pub fn contains(outline: &[Point], point: Point) -> bool {
    crossings(outline, point.z).filter(|&y| y > point.y).count() % 2 == 1
}

/// A point well inside an outline with its holes, as far to port as there is a choice.
pub fn inner_point(outlines: &[Vec<Point>]) -> Point {
    let centre = Bounds::of(outlines.iter().flatten().copied()).centre();
    let mut ys: Vec<f64> = outlines.iter().flat_map(|outline| crossings(outline, centre.z)).collect();
    ys.sort_by(f64::total_cmp);
    let y = match ys[..] {
        [.., from, to] if from < 0.0 && to > 0.0 => to / 2.0,
        [.., from, to] => (from + to) / 2.0,
        _ => centre.y,
    };
    Point::new(y, centre.z)
}
