use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use crate::wording::trimmed;

/// A point or a direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub y: f64,
    pub z: f64,
}

impl Point {
    pub const fn new(y: f64, z: f64) -> Point {
        Point { y, z }
    }

    pub fn dot(self, other: Point) -> f64 {
        self.y * other.y + self.z * other.z
    }

    /// Positive when `other` points to the left of `self`.
    pub fn cross(self, other: Point) -> f64 {
        self.y * other.z - self.z * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Point) -> f64 {
        (self - other).length()
    }

    pub fn unit(self) -> Point {
        self * (1.0 / self.length().max(f64::MIN_POSITIVE))
    }

    /// Turned a quarter turn from y toward z.
    pub fn left(self) -> Point {
        Point::new(-self.z, self.y)
    }

    pub fn mirrored(self) -> Point {
        Point::new(-self.y, self.z)
    }

    pub fn toward(self, other: Point, fraction: f64) -> Point {
        self + (other - self) * fraction
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        Point::new(self.y + other.y, self.z + other.z)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        Point::new(self.y - other.y, self.z - other.z)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        Point::new(self.y * factor, self.z * factor)
    }
}

impl Neg for Point {
    type Output = Point;
    fn neg(self) -> Point {
        self * -1.0
    }
}

/// As the format writes it.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", trimmed(self.y, 3), trimmed(self.z, 3))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    /// Of no points, bounds that meet nothing.
    pub fn of(points: impl IntoIterator<Item = Point>) -> Bounds {
        let far = Point::new(f64::INFINITY, f64::INFINITY);
        points.into_iter().fold(Bounds { min: far, max: -far }, |bounds, point| Bounds {
            min: Point::new(bounds.min.y.min(point.y), bounds.min.z.min(point.z)),
            max: Point::new(bounds.max.y.max(point.y), bounds.max.z.max(point.z)),
        })
    }

    pub fn centre(self) -> Point {
        self.min.toward(self.max, 0.5)
    }

    pub fn meets(self, other: Bounds, margin: f64) -> bool {
        self.min.y <= other.max.y + margin
            && other.min.y <= self.max.y + margin
            && self.min.z <= other.max.z + margin
            && other.min.z <= self.max.z + margin
    }
}
