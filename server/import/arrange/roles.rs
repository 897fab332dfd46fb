//! What a stretch of plating is, and whether it is tight, from where it lies.
//!
//! Exporters' own words for these mislead, so the shape of the section and its compartments decide.

use scantling_hull::geometry::{Bounds, JOIN, Path, Point};
use scantling_hull::layout::Regions;
use scantling_hull::schema::Role;

use super::bounds;
use super::chain::Chain;
use crate::import::outline::{crossings, is_near};
use crate::import::sketch::Sketch;

/// m from a plate, at which what lies on its side is looked up.
const ASIDE: f64 = 1.5 * JOIN;
/// The sine of the steepest slope of what is level, and of the greatest lean of what is upright.
const SLOPE: f64 = 0.2;
/// The share of the depth within which the double bottom lies, and that which the deck's structure takes.
const LOW: f64 = 0.25;
/// The share of the half breadth beyond which the double side lies.
const OUTBOARD: f64 = 0.7;

pub struct Survey<'a> {
    paths: Vec<&'a Path>,
    bounds: Bounds,
    pub symmetric: bool,
    /// Between all plating, tight or not.
    cells: Regions,
    /// For each cell, the compartment that it belongs to.
    rooms: Vec<Option<usize>>,
}

impl<'a> Survey<'a> {
    pub fn of(chains: &'a [Chain], sketch: &Sketch, symmetric: bool) -> Result<Survey<'a>, String> {
        let paths: Vec<&Path> = chains.iter().map(|chain| &chain.path).collect();
        let cells = Regions::of(paths.iter().copied().chain(sketch.hatches.iter().map(|(_, path)| path)), symmetric)?;
        let room_at = |point| sketch.rooms.iter().position(|room| room.encloses(point));
        let room_of = |point: Point| room_at(point).or_else(|| room_at(point.mirrored()).filter(|_| symmetric));
        let rooms = cells.inner_points().map(room_of).collect();
        Ok(Survey { bounds: bounds(paths.iter().copied()), paths, symmetric, cells, rooms })
    }

    /// The point that the format's arcs bulge away from.
    pub fn inside(&self) -> Point {
        if self.symmetric { Point::new(0.0, self.bounds.centre().z) } else { self.bounds.centre() }
    }

    pub fn joints(&self) -> &[Point] {
        self.cells.joints()
    }

    pub fn is_closed(&self) -> bool {
        !self.rooms.is_empty()
    }

    pub fn has_compartments(&self) -> bool {
        self.rooms.iter().any(Option::is_some)
    }

    /// From 0 at the bottom of the section to 1 at its top.
    fn height(&self, z: f64) -> f64 {
        (z - self.bounds.min.z) / (self.bounds.max.z - self.bounds.min.z)
    }

    /// From 0 on the centreline to 1 at the shell.
    fn outboard(&self, at: Point) -> f64 {
        let shell = crossings(self.paths.iter().copied(), at.z - 0.001).filter(|y| y * at.y >= 0.0).map(f64::abs);
        at.y.abs() / shell.fold(at.y.abs().max(JOIN), f64::max)
    }

    /// The role and tightness of the chain between two girths, with no joint between them.
    pub fn classify(&self, chain: &Chain, [from, to]: [f64; 2], is_arc: bool) -> (Role, bool) {
        let (traits, girth) = (chain.first().traits, (from + to) / 2.0);
        let (at, left) = (chain.path.at(girth), chain.path.tangent(girth).left());
        let (role, tight) = match [ASIDE, -ASIDE].map(|aside| self.cells.at(at + left * aside)) {
            _ if traits.role.is_some() => (traits.role.unwrap_or(Role::Other), traits.tight),
            [None, None] => (self.outside(chain, at, left), None),
            [None, Some(_)] => (self.skin(at, left, is_arc), None),
            [Some(_), None] => (self.skin(at, -left, is_arc), None),
            [Some(one), Some(other)] => {
                let tight = match [self.rooms[one], self.rooms[other]] {
                    _ if one == other => Some(false),
                    [None, None] => traits.tight,
                    [one, other] => Some(one != other),
                };
                (self.within(chain, [from, to].map(|girth| chain.path.at(girth)), tight), tight)
            }
        };
        (role, tight.unwrap_or(role.is_usually_tight()))
    }

    fn skin(&self, at: Point, outward: Point, is_arc: bool) -> Role {
        let half_breadth = self.bounds.max.y.max(-self.bounds.min.y);
        let (is_low, is_high) = (self.height(at.z) < 0.35, self.height(at.z) > 1.0 - LOW);
        match outward.z {
            up if up > 0.9 || (up > 0.7 && !is_arc && is_high) => Role::Deck,
            up if up > -SLOPE && is_high && at.y.abs() < OUTBOARD * half_breadth => Role::Coaming,
            up if up < -0.95 => Role::Bottom,
            up if up < -SLOPE && is_low => Role::Bilge,
            _ => Role::Side,
        }
    }

    /// With the open air on both sides: the top of a sheer strake, a bilge keel, a girder on deck.
    fn outside(&self, chain: &Chain, at: Point, normal: Point) -> Role {
        let reach = chain.path.bounds();
        let is_tall = self.height(reach.max.z) - self.height(reach.min.z) > LOW;
        let is_sheer = self.is_closed() && is_tall && normal.z.abs() < 0.7 && self.height(at.z) > 0.5;
        if is_sheer { Role::Side } else { Role::Other }
    }

    fn within(&self, chain: &Chain, [a, b]: [Point; 2], tight: Option<bool>) -> Role {
        let (along, at) = ((b - a).unit(), a.toward(b, 0.5));
        let (low, high) = (self.height(a.z.min(b.z)), self.height(a.z.max(b.z)));
        let reach = chain.path.bounds();
        if along.z.abs() < SLOPE {
            let inner_end = Point::new(0f64.clamp(reach.min.y, reach.max.y), at.z);
            let is_in_side = self.outboard(inner_end) >= OUTBOARD;
            return match tight {
                _ if is_in_side => Role::Stringer,
                Some(false) => Role::Other,
                _ if high <= 1.2 * LOW => Role::InnerBottom,
                _ => Role::Deck,
            };
        }
        if along.y.abs() >= SLOPE {
            return match tight {
                Some(false) => Role::Other,
                _ if self.height(at.z) < 0.5 => Role::Hopper,
                _ => Role::Topside,
            };
        }
        let foot = if a.z < b.z { a } else { b };
        let stands_on_shell = self.cells.at(foot - Point::new(0.0, ASIDE)).is_none();
        let is_short = self.height(reach.max.z) - self.height(reach.min.z) <= LOW;
        match tight {
            _ if high <= LOW && (stands_on_shell || is_short) => Role::Girder,
            Some(false) if is_short => Role::Girder,
            _ if self.outboard(at) >= OUTBOARD => Role::InnerSide,
            _ if low >= 1.0 - LOW && self.slopes_from(foot) => Role::Topside,
            _ => Role::Bulkhead,
        }
    }

    /// As the sloping plate of a topside tank does from the strake under the hatch coaming.
    fn slopes_from(&self, foot: Point) -> bool {
        let segments = self.paths.iter().filter(|path| is_near(path, foot, JOIN)).flat_map(|path| path.segments());
        let mut meeting =
            segments.map(|(ends, _)| ends).filter(|ends| ends.iter().any(|end| end.distance(foot) <= JOIN));
        meeting.any(|[a, b]| (b - a).unit().y.abs().min((b - a).unit().z.abs()) >= SLOPE)
    }
}
