//! Finds the straight legs and circular arcs in a run of points.

use scantling_hull::geometry::{Path, Point};

use crate::import::outline::{corners, distance_to_segment, rounded};

/// m. The most that a straight leg, and an arc, may leave the points that it stands for.
const OFF_LEG: f64 = 0.002;
const OFF_ARC: f64 = 0.006;
const FEWEST_CHORDS: usize = 4;
const MOST_CHORDS: usize = 1000;
/// Radians. A turn sharper than this is a knuckle.
const KNUCKLE: f64 = 0.35;
/// Radians. A curve of less is an arc only if it is not a part of a longer curve.
const BILGE_SWEEP: f64 = 0.7;

#[derive(Clone, Copy)]
pub struct Leg {
    pub girths: [f64; 2],
    pub radius: Option<f64>,
}

/// Arcs bulge away from `inside`, as those of the format do.
pub fn legs(path: &Path, inside: Point) -> Vec<Leg> {
    let (points, girths): (_, Vec<f64>) = (path.points(), path.corners().collect());
    let straight = |from: usize, to: usize| {
        let kept = corners(&points[from..=to], OFF_LEG);
        let pairs = kept.windows(2).filter(|pair| pair[0] < pair[1]);
        pairs
            .map(|pair| Leg { girths: [girths[from + pair[0]], girths[from + pair[1]]], radius: None })
            .collect::<Vec<_>>()
    };
    let (mut legs, mut done, mut from) = (Vec::new(), 0, 0);
    while from + FEWEST_CHORDS < points.len() {
        let reach = from + FEWEST_CHORDS..points.len().min(from + MOST_CHORDS);
        let Some((to, radius)) = reach.map_while(|to| Some((to, radius_of(&points[from..=to])?))).last() else {
            from += 1;
            continue;
        };
        let stands_alone =
            ends_curve(points, from, from + 1, from.checked_sub(1)) && ends_curve(points, to, to - 1, Some(to + 1));
        let is_arc = stands_alone || (girths[to] - girths[from]) / radius >= BILGE_SWEEP;
        if let Some(radius) = roundest_radius(&points[from..=to], radius, inside).filter(|_| is_arc) {
            legs.extend(straight(done, from));
            legs.push(Leg { girths: [girths[from], girths[to]], radius: Some(radius) });
            done = to;
        }
        from = to;
    }
    legs.extend(straight(done, points.len() - 1));
    legs
}

/// Whether what lies beyond the point `at` is nothing, a knuckle or a flat.
fn ends_curve(points: &[Point], at: usize, within: usize, beyond: Option<usize>) -> bool {
    beyond.and_then(|beyond| points.get(beyond)).is_none_or(|&beyond| {
        let (before, after) = (points[at] - points[within], beyond - points[at]);
        after.length() > 3.0 * before.length() || before.unit().dot(after.unit()) < KNUCKLE.cos()
    })
}

/// Of the circle through the ends and the middle, if the rest and their chords lie on it.
fn radius_of(points: &[Point]) -> Option<f64> {
    let (start, a, b) = (points[0], points[points.len() / 2] - points[0], points[points.len() - 1] - points[0]);
    let centre = start + (b * a.dot(a) - a * b.dot(b)).left() * (-0.5 / a.cross(b));
    let radius = centre.distance(start);
    let mut probes = points.windows(2).flat_map(|pair| [pair[0], pair[0].toward(pair[1], 0.5)]);
    probes.all(|point| (point.distance(centre) - radius).abs() <= OFF_ARC).then_some(radius)
}

fn roundest_radius(points: &[Point], radius: f64, inside: Point) -> Option<f64> {
    let ends = [points[0], points[points.len() - 1]];
    let is_bent = points.iter().any(|&point| distance_to_segment(point, ends) > OFF_ARC);
    let fits = |radius: &f64| {
        Path::arc(ends[0], ends[1], *radius, inside)
            .is_some_and(|arc| points.iter().all(|&at| arc.distance_to(at) <= OFF_ARC))
    };
    // Rounding further than this would change the strength of a bilge.
    let is_near = |own: &f64| (own / radius - 1.0).abs() <= 0.005;
    [1.0, 0.1, 0.01, 0.001].map(|step| rounded(radius, step)).into_iter().filter(is_near).find(fits).filter(|_| is_bent)
}
