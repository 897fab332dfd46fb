//! The words for which way a stiffener faces, and what each role has by default.

use super::Hand;
use crate::geometry::Point;
use crate::schema::{Role, Toward, WebAttitude};

/// A direction this near to the plate's own does not tell its sides apart.
const PARALLEL: f64 = 0.05;

impl Hand {
    /// The side of `tangent` that `direction` points to.
    pub fn facing(tangent: Point, direction: Point) -> Option<Hand> {
        let leftward = tangent.left().dot(direction);
        (leftward.abs() >= PARALLEL).then_some(if leftward > 0.0 { Hand::Left } else { Hand::Right })
    }
}

impl Toward {
    /// At a place in the section.
    pub fn direction(self, at: Point) -> Point {
        let outboard = Point::new(if at.y < -0.001 { -1.0 } else { 1.0 }, 0.0);
        match self {
            Toward::Up => Point::new(0.0, 1.0),
            Toward::Down => Point::new(0.0, -1.0),
            Toward::Outboard => outboard,
            Toward::Inboard => -outboard,
        }
    }

    /// The word that comes nearest to `direction`.
    pub fn nearest(direction: Point, at: Point) -> Toward {
        let words = if direction.z.abs() >= direction.y.abs() {
            [Toward::Up, Toward::Down]
        } else {
            [Toward::Outboard, Toward::Inboard]
        };
        words[usize::from(words[0].direction(at).dot(direction) < 0.0)]
    }

    pub fn side_of(self, tangent: Point, at: Point) -> Option<Hand> {
        Hand::facing(tangent, self.direction(at))
    }

    pub fn usual_flange(web: Point) -> Toward {
        if web.z.abs() >= web.y.abs() { Toward::Outboard } else { Toward::Down }
    }
}

impl WebAttitude {
    /// Of a web on the side of its plate that `normal` points to.
    pub fn direction(self, normal: Point) -> Point {
        match self {
            WebAttitude::Square => normal,
            WebAttitude::Upright => Point::new(0.0, normal.z.signum()),
            WebAttitude::Level => Point::new(normal.y.signum(), 0.0),
        }
    }
}

impl Role {
    /// Where stiffeners stand. The second serves where the plate runs along the first, as at the top of a bilge.
    pub fn usual_sides(self) -> [Toward; 2] {
        match self {
            Role::Bottom | Role::Bilge => [Toward::Up, Toward::Inboard],
            Role::Topside => [Toward::Up, Toward::Outboard],
            Role::Deck => [Toward::Down, Toward::Inboard],
            Role::InnerBottom | Role::Hopper | Role::Stringer => [Toward::Down, Toward::Outboard],
            Role::InnerSide => [Toward::Outboard, Toward::Down],
            _ => [Toward::Inboard, Toward::Down],
        }
    }

    pub fn is_usually_tight(self) -> bool {
        !matches!(self, Role::Girder | Role::Stringer | Role::Other)
    }

    pub fn usually_has_free_edge(self) -> bool {
        matches!(self, Role::Coaming | Role::Other)
    }
}
