//! Moulded lines. A place on one is its girth: the distance along it from its start.

use std::fmt;

use super::{Bounds, HAIR, JOIN, Point};
use crate::wording::trimmed;

/// The most that the chords standing in for an arc may leave it.
const SAGITTA: f64 = 0.0005;

/// Straight runs between points, or one circular arc held as short chords.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    points: Vec<Point>,
    girths: Vec<f64>,
    centre: Option<Point>,
    bounds: Bounds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Y,
    Z,
    Girth,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub axis: Axis,
    pub value: f64,
}

/// Why a position names no single place on a path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Miss {
    /// The path only covers this range.
    Outside {
        min: f64,
        max: f64,
    },
    Ambiguous,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = trimmed(self.value, 3);
        match self.axis {
            Axis::Y => write!(f, "y {value}"),
            Axis::Z => write!(f, "z {value}"),
            Axis::Girth => write!(f, "{value} m along the path"),
        }
    }
}

impl Path {
    /// `None` unless there are two distinct points. Repeated points are dropped.
    pub fn through(mut points: Vec<Point>) -> Option<Path> {
        points.dedup_by(|a, b| a.distance(*b) < HAIR);
        let mut girths = vec![0.0];
        for pair in points.windows(2) {
            girths.push(girths[girths.len() - 1] + pair[0].distance(pair[1]));
        }
        let bounds = Bounds::of(points.iter().copied());
        (points.len() >= 2).then_some(Path { points, girths, centre: None, bounds })
    }

    /// The shorter arc that bulges away from `inside`. `None` if the radius cannot reach between the ends.
    pub fn arc(from: Point, to: Point, radius: f64, inside: Point) -> Option<Path> {
        let half_chord = from.distance(to) / 2.0;
        if half_chord < HAIR || half_chord > radius + SAGITTA {
            return None;
        }
        let radius = radius.max(half_chord);
        let (middle, left) = (from.toward(to, 0.5), (to - from).unit().left());
        let turn = if left.dot(inside - middle) >= 0.0 { 1.0 } else { -1.0 };
        let centre = middle + left * (turn * (radius * radius - half_chord * half_chord).sqrt());
        let sweep = 2.0 * (half_chord / radius).asin();
        let chords = (sweep / (8.0 * SAGITTA / radius).sqrt()).ceil().clamp(8.0, 200.0) as usize;
        let start = from - centre;
        let angles = (0..=chords).map(|index| sweep * index as f64 / chords as f64);
        let mut points: Vec<Point> =
            angles.clone().map(|angle| centre + start * angle.cos() + start.left() * (turn * angle.sin())).collect();
        (points[0], points[chords]) = (from, to);
        let bounds = Bounds::of(points.iter().copied());
        Some(Path { points, girths: angles.map(|angle| angle * radius).collect(), centre: Some(centre), bounds })
    }

    pub fn mirrored(&self) -> Path {
        let points: Vec<Point> = self.points.iter().map(|point| point.mirrored()).collect();
        let bounds = Bounds::of(points.iter().copied());
        Path { points, girths: self.girths.clone(), centre: self.centre.map(Point::mirrored), bounds }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    pub fn length(&self) -> f64 {
        self.girths[self.girths.len() - 1]
    }

    pub fn radius(&self) -> Option<f64> {
        self.centre.map(|centre| centre.distance(self.points[0]))
    }

    pub fn on_centreline(&self) -> bool {
        self.bounds.min.y.abs().max(self.bounds.max.y.abs()) < 0.001
    }

    /// The girths of the points that the user wrote: the ends and the knuckles.
    pub fn corners(&self) -> impl Iterator<Item = f64> {
        let step = if self.centre.is_some() { self.girths.len() - 1 } else { 1 };
        self.girths.iter().copied().step_by(step)
    }

    /// Each straight run, as its two ends and their girths.
    pub fn segments(&self) -> impl Iterator<Item = ([Point; 2], [f64; 2])> {
        (1..self.points.len()).map(|end| self.segment(end - 1))
    }

    fn segment(&self, index: usize) -> ([Point; 2], [f64; 2]) {
        ([self.points[index], self.points[index + 1]], [self.girths[index], self.girths[index + 1]])
    }

    fn segment_at(&self, girth: f64) -> ([Point; 2], [f64; 2]) {
        self.segment(self.girths.partition_point(|&start| start <= girth).clamp(1, self.girths.len() - 1) - 1)
    }

    pub fn at(&self, girth: f64) -> Point {
        let ([a, b], [from, to]) = self.segment_at(girth);
        a.toward(b, ((girth - from) / (to - from)).clamp(0.0, 1.0))
    }

    /// The direction of travel; at a knuckle, the direction that leaves it.
    pub fn tangent(&self, girth: f64) -> Point {
        let ([a, b], _) = self.segment_at(girth);
        let chord = (b - a).unit();
        let Some(centre) = self.centre else { return chord };
        let square_to_radius = (self.at(girth) - centre).unit().left();
        square_to_radius * square_to_radius.dot(chord).signum()
    }

    /// The points from one girth to a larger one, both included.
    pub fn between(&self, from: f64, to: f64) -> impl Iterator<Item = Point> {
        let first = self.girths.partition_point(|&girth| girth <= from + HAIR);
        let last = self.girths.partition_point(|&girth| girth < to - HAIR).max(first);
        [self.at(from)].into_iter().chain(self.points[first..last].iter().copied()).chain([self.at(to)])
    }

    /// The girth nearest to `point` among those that `admit` accepts, and its distance.
    pub fn nearest_where(&self, point: Point, admit: impl Fn(f64) -> bool) -> Option<(f64, f64)> {
        self.segments()
            .map(|([a, b], [from, to])| {
                let fraction = ((point - a).dot(b - a) / (b - a).dot(b - a)).clamp(0.0, 1.0);
                (from + (to - from) * fraction, point.distance(a.toward(b, fraction)))
            })
            .filter(|&(girth, _)| admit(girth))
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    pub fn distance_to(&self, point: Point) -> f64 {
        self.nearest_where(point, |_| true).map_or(f64::INFINITY, |(_, distance)| distance)
    }

    /// The value along `axis` at a girth.
    pub fn measure(&self, axis: Axis, girth: f64) -> f64 {
        match axis {
            Axis::Y => self.at(girth).y,
            Axis::Z => self.at(girth).z,
            Axis::Girth => girth,
        }
    }

    /// The girth of a position. One that overshoots an end by no more than the joining distance is at that end.
    pub fn locate(&self, position: Position) -> Result<f64, Miss> {
        let (min, max) = match position.axis {
            Axis::Y => (self.bounds.min.y, self.bounds.max.y),
            Axis::Z => (self.bounds.min.z, self.bounds.max.z),
            Axis::Girth => (0.0, self.length()),
        };
        if !(min - JOIN..=max + JOIN).contains(&position.value) {
            return Err(Miss::Outside { min, max });
        }
        let value = position.value.clamp(min, max);
        let mut found: Option<f64> = None;
        for ([a, b], [from, to]) in self.segments() {
            let (start, end) = match position.axis {
                Axis::Y => (a.y, b.y),
                Axis::Z => (a.z, b.z),
                Axis::Girth => return Ok(value),
            };
            if value < start.min(end) - HAIR || value > start.max(end) + HAIR {
                continue;
            }
            let girth = from + (to - from) * ((value - start) / (end - start)).clamp(0.0, 1.0);
            if (end - start).abs() < HAIR || found.is_some_and(|other| (other - girth).abs() > JOIN) {
                return Err(Miss::Ambiguous);
            }
            found = Some(girth);
        }
        found.ok_or(Miss::Outside { min, max })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const INSIDE: Point = Point::new(0.0, 10.0);

    #[test]
    fn a_bilge_arc_is_a_quarter_circle_from_either_end() {
        let (lower, upper) = (Point::new(14.0, 0.0), Point::new(16.0, 2.0));
        for (from, to) in [(lower, upper), (upper, lower)] {
            let arc = Path::arc(from, to, 2.0, INSIDE).unwrap();
            assert!((arc.length() - std::f64::consts::PI).abs() < 1e-9);
            let middle = Point::new(14.0 + 2f64.sqrt(), 2.0 - 2f64.sqrt());
            assert!(arc.at(arc.length() / 2.0).distance(middle) < 1e-3);
        }
        assert!(Path::arc(lower, upper, 1.4, INSIDE).is_none());
    }

    #[test]
    fn a_position_names_one_place_or_says_why_not() {
        let path = Path::through(vec![Point::new(0.0, 0.0), Point::new(4.0, 0.0), Point::new(7.0, 4.0)]).unwrap();
        let locate = |axis, value| path.locate(Position { axis, value });
        assert_eq!(locate(Axis::Y, 5.5), Ok(6.5));
        assert_eq!(locate(Axis::Z, 4.015), Ok(9.0));
        assert_eq!(locate(Axis::Z, 0.0), Err(Miss::Ambiguous));
        assert_eq!(locate(Axis::Girth, 9.1), Err(Miss::Outside { min: 0.0, max: 9.0 }));
    }
}
