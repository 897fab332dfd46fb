//! Where the plane of a section meets a plate, of which only the contour is known.
//!
//! The contour gives the two ends of the cut. A bent plate has the shape of its butts between them.

use scantling_hull::geometry::{Path, Point};

use super::vector::Vector;
use crate::import::outline::{ends, lean_path};

/// m. Shapes this near are the same.
const SAME: f64 = 0.003;

#[derive(Default)]
pub struct Cut {
    pub paths: Vec<Path>,
    /// The plate is curved both ways, so the line between the ends of the cut is an estimate.
    pub estimated: bool,
}

/// The plane's normal, or the mean one of a bent plate (Newell's method).
pub fn normal(contour: &[Vector]) -> Vector {
    let Some(&first) = contour.first() else { return Vector::default() };
    contour.windows(2).fold(Vector::default(), |sum, pair| sum + (pair[0] - first).cross(pair[1] - first)).unit()
}

/// Where a run from `a` to `b` passes `x`.
pub fn crossing(a: Vector, b: Vector, x: f64) -> Option<Point> {
    ((a.x > x) != (b.x > x)).then(|| a.toward(b, (x - a.x) / (b.x - a.x)).across)
}

pub fn cut(contour: &[Vector], x: f64) -> Cut {
    let next = |index: usize| (index + 1) % contour.len();
    let passes = |index| Some((index, crossing(contour[index], contour[next(index)], x)?));
    let crossings: Vec<(usize, Point)> = (0..contour.len()).filter_map(passes).collect();
    let Some(&(_, any)) = crossings.first() else { return Cut::default() };
    let normal = normal(contour);
    let is_flat = contour.iter().all(|&point| (point - contour[0]).dot(normal).abs() <= SAME / 2.0);
    let mut estimate = None;
    if let (false, &[(first, from), (second, to)]) = (is_flat, &crossings[..]) {
        let one_side = contour[first + 1..=second].to_vec();
        let other_side: Vec<Vector> = contour[second + 1..].iter().chain(&contour[..=first]).rev().copied().collect();
        let butts = [one_side, other_side].map(|side| butt(&side, [from, to], x));
        match between_butts(butts) {
            Some((path, true)) => return Cut { paths: vec![path], estimated: false },
            other => estimate = other.map(|(path, _)| path),
        }
    }
    let mut points: Vec<Point> = crossings.iter().map(|&(_, point)| point).collect();
    let end = points.iter().copied().max_by(|a, b| a.distance(any).total_cmp(&b.distance(any))).unwrap_or(any);
    points.sort_by(|a, b| a.distance(end).total_cmp(&b.distance(end)));
    let mut cut = Cut::default();
    for pair in points.chunks_exact(2) {
        let chord = Path::through(pair.to_vec());
        let exact = if is_flat { chord.clone() } else { seen_from_aft(contour, [pair[0], pair[1]]) };
        cut.estimated |= exact.is_none() && chord.is_some();
        cut.paths.extend(exact.or_else(|| estimate.take()).or(chord));
    }
    cut
}

/// The part of one side of a contour that runs across the ship, fitted between the ends of the cut, and how far away it is.
fn butt(side: &[Vector], [from, to]: [Point; 2], x: f64) -> Option<(Path, f64)> {
    let runs_across = |pair: &[Vector]| (pair[1].x - pair[0].x).abs() < pair[0].across.distance(pair[1].across);
    let butt = &side[side.windows(2).position(runs_across)?..side.windows(2).rposition(runs_across)? + 2];
    let shape = lean_path(&butt.iter().map(|point| point.across).collect::<Vec<_>>())?;
    let [start, end] = ends(&shape);
    let (chord, wanted) = (end - start, to - from);
    let size = Some(chord.dot(chord)).filter(|&size| size > SAME * SAME)?;
    let fitted = |&point: &Point| {
        from + wanted * (chord.dot(point - start) / size) + wanted.left() * (chord.cross(point - start) / size)
    };
    let distance = butt.iter().map(|point| (point.x - x).abs()).sum::<f64>() / butt.len() as f64;
    Some((Path::through(shape.points().iter().map(fitted).collect())?, distance))
}

/// The shape that lies between two butts as the section does, and whether they agree.
fn between_butts(butts: [Option<(Path, f64)>; 2]) -> Option<(Path, bool)> {
    let [Some((one, to_one)), Some((other, to_other))] = &butts else {
        return butts.into_iter().flatten().next().map(|(path, _)| (path, false));
    };
    let mut fractions: Vec<f64> =
        [one, other].iter().flat_map(|own| own.corners().map(|at| at / own.length())).collect();
    fractions.sort_by(f64::total_cmp);
    let pairs = || fractions.iter().map(|fraction| [one, other].map(|own| own.at(fraction * own.length())));
    if pairs().all(|[a, b]| a.distance(b) <= SAME) {
        return Some((one.clone(), true));
    }
    let share = to_one / (to_one + to_other).max(f64::MIN_POSITIVE);
    lean_path(&pairs().map(|[a, b]| a.toward(b, share)).collect::<Vec<_>>()).map(|path| (path, false))
}

/// A plate that is bent only about lines along the ship looks like its section from aft, whatever its outline.
fn seen_from_aft(contour: &[Vector], [from, to]: [Point; 2]) -> Option<Path> {
    let (along, length) = ((to - from).unit(), from.distance(to));
    let distance = |point: Point| (point - from).dot(along);
    let mut points: Vec<Point> = contour.iter().map(|point| point.across).collect();
    points.retain(|&point| (SAME..length - SAME).contains(&distance(point)));
    points.sort_by(|&a, &b| distance(a).total_cmp(&distance(b)));
    let points = [&[from], &points[..], &[to]].concat();
    let middles = contour.windows(2).map(|pair| pair[0].across.toward(pair[1].across, 0.5));
    let mut within = middles.filter(|&point| (-SAME..=length + SAME).contains(&distance(point)));
    let lies_on_it = |point: Point| {
        let after = points.partition_point(|&own| distance(own) < distance(point)).clamp(1, points.len() - 1);
        crate::import::outline::distance_to_segment(point, [points[after - 1], points[after]]) <= SAME
    };
    within.all(lies_on_it).then(|| lean_path(&points))?
}
