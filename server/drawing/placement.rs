//! Finds room for labels. None overlaps another, a leader or the steel; one that finds no room is left out.

use std::sync::LazyLock;

use scantling_hull::geometry::{Bounds, Point};

use super::svg::{Pen, RIGHT, Svg, Text, UP};

/// The furthest that a label stands from what it names.
const LONGEST_LEADER: f64 = 260.0;
/// A leader would rather be this much longer than cross a line, or start off its middle.
const DETOUR: f64 = 12.0;
/// Kept free around text.
const PADDING: Point = Point::new(3.5, 1.0);

/// A rectangle at any angle.
#[derive(Clone, Copy)]
pub struct Area {
    pub centre: Point,
    pub along: Point,
    /// Half its length, and half its width.
    half: Point,
    pub bounds: Bounds,
}

impl Area {
    pub fn new(centre: Point, along: Point, half: Point) -> Area {
        let reach = Point::new(
            half.y * along.y.abs() + half.z * along.z.abs(),
            half.y * along.z.abs() + half.z * along.y.abs(),
        );
        Area { centre, along, half, bounds: Bounds { min: centre - reach, max: centre + reach } }
    }

    pub fn of_line(from: Point, to: Point, width: f64) -> Area {
        let along = if from == to { RIGHT } else { (to - from).unit() };
        Area::new(from.toward(to, 0.5), along, Point::new(from.distance(to), width) * 0.5)
    }

    pub fn of_text(text: &Text, centre: Point, along: Point) -> Area {
        Area::new(centre, along, Point::new(text.width(), text.size) * 0.5 + PADDING)
    }

    /// How far it reaches from its centre in a direction.
    pub fn reach(&self, direction: Point) -> f64 {
        self.half.y * self.along.dot(direction).abs() + self.half.z * self.along.cross(direction).abs()
    }

    fn overlaps(&self, other: &Area) -> bool {
        let overlap_along =
            |axis: Point| (other.centre - self.centre).dot(axis).abs() < self.reach(axis) + other.reach(axis) - 1e-6;
        self.bounds.meets(other.bounds, 0.0)
            && [self.along, self.along.left(), other.along, other.along.left()].into_iter().all(overlap_along)
    }
}

#[derive(Clone, Default)]
pub struct Placer {
    /// What a leader may cross, but text may not.
    lines: Vec<Area>,
    pub labels: Vec<Area>,
    pub left_out: usize,
}

/// Where a leader may end, nearest first.
static LEADERS: LazyLock<Vec<Point>> = LazyLock::new(|| {
    let lengths = std::iter::successors(Some(7.0), |length| Some(length * 1.15 + 4.0));
    let around = |length: f64| {
        let angles = (0..24).map(|step| f64::from(15 * step).to_radians());
        angles.map(move |angle| Point::new(angle.cos(), angle.sin()) * length)
    };
    lengths.take_while(|&length| length <= LONGEST_LEADER).flat_map(around).collect()
});

impl Placer {
    pub fn reserve(&mut self, area: Area) {
        self.lines.push(area);
    }

    pub fn reserve_line(&mut self, points: &[Point], width: f64) {
        self.lines.extend(points.windows(2).map(|pair| Area::of_line(pair[0], pair[1], width)));
    }

    pub fn is_free(&self, area: &Area) -> bool {
        !self.labels.iter().chain(&self.lines).any(|taken| taken.overlaps(area))
    }

    /// Writes the text at the first of `centres` that is free, and tells whether one was.
    pub fn write(
        &mut self,
        svg: &mut Svg,
        text: &Text,
        along: Point,
        centres: impl IntoIterator<Item = Point>,
    ) -> bool {
        let shape = Area::of_text(text, Point::default(), along);
        let found =
            centres.into_iter().map(|centre| Area::new(centre, along, shape.half)).find(|area| self.is_free(area));
        found.inspect(|area| svg.text(text, area.centre, along)).map(|area| self.labels.push(area)).is_some()
    }

    /// Writes level text at the end of a short leader, which leaves toward `outward` from the first anchor if it can.
    /// Tells whether there was room.
    pub fn point_out(&mut self, svg: &mut Svg, text: &Text, anchors: &[Point], outward: Point, pen: Pen) -> bool {
        let half = Area::of_text(text, Point::default(), RIGHT).half;
        let (within, margin) = (Bounds::of(anchors.iter().copied()), LONGEST_LEADER + 2.0 * half.y);
        let near = |areas: &[Area]| areas.iter().filter(|area| area.bounds.meets(within, margin)).copied().collect();
        let nearby = Placer { labels: near(&self.labels), lines: near(&self.lines), left_out: 0 };
        let (mut best, mut least) = (None, f64::INFINITY);
        for &leader in LEADERS.iter() {
            let own_cost = leader.length() * (1.4 - 0.4 * leader.unit().dot(outward));
            for (index, &anchor) in anchors.iter().enumerate() {
                let cost = own_cost + if index == 0 { 0.0 } else { DETOUR };
                let found = (cost < least).then(|| nearby.try_leader(anchor, leader, half)).flatten();
                if let Some((area, extra)) = found.filter(|(_, extra)| cost + extra < least) {
                    (best, least) = (Some(([anchor, anchor + leader], area)), cost + extra);
                }
            }
        }
        let Some((leader, area)) = best else {
            self.left_out += 1;
            return false;
        };
        svg.line(leader, pen);
        svg.circle(leader[0], 1.3, format_args!("fill=\"{}\"", pen.colour));
        svg.text(text, area.centre, RIGHT);
        self.reserve_line(&leader, 1.0);
        self.labels.push(area);
        true
    }

    /// Where the label would lie, if it is free, and the cost of all that the leader crosses.
    fn try_leader(&self, anchor: Point, leader: Point, half: Point) -> Option<(Area, f64)> {
        let is_upright = leader.unit().y.abs() < 0.1;
        let offset = if is_upright { UP * half.z.copysign(leader.z) } else { RIGHT * half.y.copysign(leader.y) };
        let (area, line) =
            (Area::new(anchor + leader + offset, RIGHT, half), Area::of_line(anchor, anchor + leader, 1.0));
        if !self.is_free(&area) || self.labels.iter().any(|label| label.overlaps(&line)) {
            return None;
        }
        Some((area, DETOUR * self.lines.iter().filter(|taken| taken.overlaps(&line)).count() as f64))
    }

    /// Around all that was placed. `None` if nothing was.
    pub fn bounds(&self) -> Option<Bounds> {
        let corners = self.lines.iter().chain(&self.labels).flat_map(|area| [area.bounds.min, area.bounds.max]);
        Some(Bounds::of(corners)).filter(|bounds| bounds.min.y.is_finite())
    }
}
