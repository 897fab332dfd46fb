//! Points and directions in the ship, in m.

use std::ops::{Add, Mul, Sub};

use scantling_hull::geometry::Point;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector {
    pub x: f64,
    /// Its place in a section.
    pub across: Point,
}

impl Vector {
    pub fn new([x, y, z]: [f64; 3]) -> Vector {
        Vector { x, across: Point::new(y, z) }
    }

    pub fn dot(self, other: Vector) -> f64 {
        self.x * other.x + self.across.dot(other.across)
    }

    pub fn cross(self, other: Vector) -> Vector {
        Vector { x: self.across.cross(other.across), across: (other.across * self.x - self.across * other.x).left() }
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Vector {
        self * (1.0 / self.length().max(f64::MIN_POSITIVE))
    }

    pub fn toward(self, other: Vector, fraction: f64) -> Vector {
        self + (other - self) * fraction
    }
}

impl Add for Vector {
    type Output = Vector;
    fn add(self, other: Vector) -> Vector {
        Vector { x: self.x + other.x, across: self.across + other.across }
    }
}

impl Sub for Vector {
    type Output = Vector;
    fn sub(self, other: Vector) -> Vector {
        self + other * -1.0
    }
}

impl Mul<f64> for Vector {
    type Output = Vector;
    fn mul(self, factor: f64) -> Vector {
        Vector { x: self.x * factor, across: self.across * factor }
    }
}

/// The least and greatest x. Of no points, a range that holds nothing.
pub fn x_range(points: impl IntoIterator<Item = f64>) -> [f64; 2] {
    points.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[aft, forward], x| [aft.min(x), forward.max(x)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cross_product_is_right_handed() {
        assert_eq!(Vector::new([1.0, 2.0, 3.0]).cross(Vector::new([4.0, 5.0, 6.0])), Vector::new([-3.0, 6.0, -3.0]));
    }
}
