//! Finds room for labels. None overlaps another, a leader or the steel; one that finds no room is left out.

use std::sync::LazyLock;

use scantling_hull::geometry::{Bounds, Point};

use super::svg::{Pen, RIGHT, Svg, Text};

/// The furthest that a label stands from what it names.
const LONGEST_LEADER: f64 = 260.0;
/// Kept free around text.
const PADDING: Point = Point::new(2.5, 1.0);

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

#[derive(Default)]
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

    /// Writes level text at the end of a short leader from `anchor`, which leaves toward `outward` if it can.
    pub fn point_out(&mut self, svg: &mut Svg, text: &Text, anchor: Point, outward: Point, pen: Pen) {
        let half = Area::of_text(text, anchor, RIGHT).half;
        let within = Area::new(anchor, RIGHT, Point::new(LONGEST_LEADER, LONGEST_LEADER) + half * 2.0);
        let near = |areas: &[Area]| -> Vec<Area> {
            areas.iter().filter(|area| area.bounds.meets(within.bounds, 0.0)).copied().collect()
        };
        let (labels, lines) = (near(&self.labels), near(&self.lines));
        let mut best: Option<(f64, Point, Area)> = None;
        for &leader in LEADERS.iter() {
            let (length, direction) = (leader.length(), leader.unit());
            let least = best.map_or(f64::INFINITY, |(cost, _, _)| cost);
            if length >= least {
                break;
            }
            let cost = length * (1.4 - 0.4 * direction.dot(outward));
            let offset = match direction.y.abs() < 0.1 {
                true => Point::new(0.0, half.z * direction.z.signum()),
                false => Point::new(half.y * direction.y.signum(), 0.0),
            };
            let (area, line) =
                (Area::new(anchor + leader + offset, RIGHT, half), Area::of_line(anchor, anchor + leader, 1.0));
            let is_blocked = || {
                labels.iter().any(|label| label.overlaps(&area) || label.overlaps(&line))
                    || lines.iter().any(|taken| taken.overlaps(&area))
            };
            if cost >= least || is_blocked() {
                continue;
            }
            // A leader that runs along a plate or through stiffeners is hard to follow.
            let cost = cost + 12.0 * lines.iter().filter(|taken| taken.overlaps(&line)).count() as f64;
            if cost < least {
                best = Some((cost, anchor + leader, area));
            }
        }
        let Some((_, end, area)) = best else { return self.left_out += 1 };
        svg.line([anchor, end], pen);
        svg.circle(anchor, 1.3, format_args!("fill=\"{}\"", pen.colour));
        svg.text(text, area.centre, RIGHT);
        self.reserve_line(&[anchor, end], 1.0);
        self.labels.push(area);
    }

    /// Around all that was placed. `None` if nothing was.
    pub fn bounds(&self) -> Option<Bounds> {
        let corners = self.lines.iter().chain(&self.labels).flat_map(|area| [area.bounds.min, area.bounds.max]);
        Some(Bounds::of(corners)).filter(|bounds| bounds.min.y.is_finite())
    }
}
