//! Cuts chains into panels of one role each, and lays their strakes.

use scantling_hull::geometry::{Axis, JOIN, Path, Point, Position};
use scantling_hull::schema::Role;

use super::chain::Chain;
use super::roles::Survey;
use super::rows::Row;
use super::shape::{Leg, legs};
use crate::import::notes::{Kind, Notes};
use crate::import::outline::{ends, girth_nearest, is_near, rounded, rounded_point};
use crate::import::sketch::Plate;

/// m. Corners are written to this.
const FINEST: f64 = 0.0001;
/// m. A strake must be wider.
const NARROWEST: f64 = 1.5 * JOIN;
/// m. What is left of a plate that the centreline cuts is a strake of its own if it is wider.
const SLIVER: f64 = 0.5;

pub struct Panel {
    pub name: String,
    /// What the source calls it.
    pub member: String,
    pub role: Role,
    pub tight: bool,
    pub effective: bool,
    pub free_edge: bool,
    pub web_frame_spacing: Option<f64>,
    /// As the format will build it from `corners` and `radius`.
    pub path: Path,
    pub corners: Vec<Point>,
    pub radius: Option<f64>,
    /// In order, each with the girth at which it ends.
    pub strakes: Vec<(Plate, f64)>,
    pub rows: Vec<Row>,
}

/// A part of a leg with no joint inside it.
struct Stretch {
    leg: Leg,
    girths: [f64; 2],
    kind: (Role, bool),
}

pub fn all(chains: &[Chain], survey: &Survey, notes: &mut Notes) -> Vec<Panel> {
    if chains.iter().any(|chain| chain.first().traits.role.is_none()) {
        let (kind, text) = match (survey.is_closed(), survey.has_compartments()) {
            (false, _) => {
                (Kind::Missing, "The `role` of each panel. The plating encloses no space, so all are `other`")
            }
            (_, true) => {
                (Kind::Inferred, "Roles follow from where the plating lies, and what parts two compartments is tight")
            }
            (_, false) => (Kind::Inferred, "Roles follow from where the plating lies. Check which panels are tight"),
        };
        notes.add(kind, text);
    }
    let mut panels = Vec::new();
    for chain in chains {
        let stretches = stretches(chain, survey);
        let runs_on = |a: &Stretch, b: &Stretch| a.kind == b.kind && a.leg.radius.or(b.leg.radius).is_none();
        for run in stretches.chunk_by(runs_on) {
            match panel(chain, run, survey, notes) {
                Some(panel) => panels.push(panel),
                None => notes.about(
                    Kind::LeftOut,
                    "Plating up to 40 mm wide, at",
                    chain.path.at(run[0].girths[0]).to_string(),
                ),
            }
        }
    }
    panels
}

fn stretches(chain: &Chain, survey: &Survey) -> Vec<Stretch> {
    let joints = survey.joints().iter().filter(|&&joint| is_near(&chain.path, joint, JOIN));
    let mut joints: Vec<f64> = joints.map(|&joint| girth_nearest(&chain.path, joint)).collect();
    joints.sort_by(f64::total_cmp);
    joints.dedup_by(|a, b| *a - *b <= 2.0 * JOIN);
    let of_leg = |leg: Leg| {
        let [from, to] = leg.girths;
        let within = |girth: &f64| leg.radius.is_none() && (from + 2.0 * JOIN..to - 2.0 * JOIN).contains(girth);
        let stops: Vec<f64> = [from].into_iter().chain(joints.iter().copied().filter(within)).chain([to]).collect();
        let stretch = |girths| Stretch { leg, girths, kind: survey.classify(chain, girths, leg.radius.is_some()) };
        stops.windows(2).map(|pair| stretch([pair[0], pair[1]])).collect::<Vec<_>>()
    };
    let mut stretches: Vec<Stretch> = legs(&chain.path, survey.inside()).into_iter().flat_map(of_leg).collect();
    // Too short to be a panel, or for its sides to be told apart.
    for index in 0..stretches.len() {
        let Stretch { girths: [from, to], .. } = stretches[index];
        let neighbour = index.checked_sub(1).or(Some(1)).and_then(|other| stretches.get(other));
        if let Some(kind) = neighbour.map(|other| other.kind).filter(|_| to - from <= 3.0 * JOIN) {
            stretches[index].kind = kind;
        }
    }
    stretches
}

fn panel(chain: &Chain, run: &[Stretch], survey: &Survey, notes: &mut Notes) -> Option<Panel> {
    let (first, from, to) = (run.first()?, run.first()?.girths[0], run.last()?.girths[1]);
    let knuckles = run.iter().map(|stretch| stretch.leg.girths[1]).filter(|&girth| girth < to);
    let girths = [from].into_iter().chain(knuckles).chain([to]);
    let mut corners: Vec<Point> = girths.map(|girth| rounded_point(chain.path.at(girth), FINEST)).collect();
    corners.dedup();
    // Panels run outboard and upward.
    let [start, end] =
        [corners.first()?, corners.last()?].map(|point| (rounded(point.y.abs() + point.z, 0.01), point.y));
    let is_reversed = start > end;
    if is_reversed {
        corners.reverse();
    }
    let path = match first.leg.radius {
        Some(radius) => Path::arc(corners[0], *corners.last()?, radius, survey.inside()),
        None => Path::through(corners.clone()),
    };
    let path = path.filter(|path| path.length() > 2.0 * JOIN)?;
    let starts = [0.0].into_iter().chain(chain.plates.iter().map(|&(_, end)| end));
    let widths = chain.plates.iter().zip(starts).map(|(&(plate, end), start)| (plate, end.min(to) - start.max(from)));
    let scale = path.length() / (to - from);
    let mut widths: Vec<_> =
        widths.filter(|&(_, width)| width > 0.001).map(|(plate, width)| (plate, width * scale)).collect();
    if is_reversed {
        widths.reverse();
    }
    let ((role, tight), traits) = (first.kind, chain.first().traits);
    let may_lose_sliver = survey.symmetric && corners[0].y == 0.0 && !path.on_centreline() && !role.is_shell();
    Some(Panel {
        name: String::new(),
        member: chain.first().member.clone(),
        role,
        tight,
        effective: traits.effective,
        free_edge: role.usually_has_free_edge(),
        web_frame_spacing: traits.web_frame_spacing,
        strakes: strakes(&widths, may_lose_sliver, &path, notes),
        path,
        corners,
        radius: first.leg.radius,
        rows: Vec::new(),
    })
}

fn strakes(widths: &[(&Plate, f64)], may_lose_sliver: bool, path: &Path, notes: &mut Notes) -> Vec<(Plate, f64)> {
    let (mut strakes, mut girth) = (Vec::<(Plate, f64)>::new(), 0.0);
    for &(plate, width) in widths {
        let is_second = strakes.len() == 1;
        let (is_after_narrow, is_after_sliver) =
            (is_second && girth <= NARROWEST, is_second && may_lose_sliver && girth < SLIVER);
        girth += width;
        match strakes.last_mut() {
            Some(last)
                if last.0.is_sized_as(plate)
                    && last.0.name == plate.name
                    && (plate.name.is_some() || is_after_sliver) =>
            {
                last.1 = girth;
            }
            Some(last) if width <= NARROWEST || is_after_narrow => {
                notes.about(
                    Kind::Inferred,
                    "Strips up to 30 mm wide are merged with the next strake, at",
                    path.at(last.1).to_string(),
                );
                *last = (if is_after_narrow { plate.clone() } else { last.0.clone() }, girth);
            }
            _ => strakes.push((plate.clone(), girth)),
        }
    }
    strakes
}

/// A tight panel that ends in nothing is left for the user to hear of, since its space would leak.
pub fn free_edges(panels: &mut [Panel], hatches: &[(String, Path)], symmetric: bool, notes: &mut Notes) {
    for index in 0..panels.len() {
        let own = &panels[index];
        let others = panels.iter().enumerate().filter(|&(other, _)| other != index).map(|(_, other)| &other.path);
        let others = others.chain(hatches.iter().map(|(_, path)| path));
        let is_met = |end: Point| {
            let meets_image = symmetric && end.y < JOIN / 2.0 && !own.path.on_centreline();
            meets_image || others.clone().any(|path| is_near(path, end, JOIN))
        };
        let may_be_free = |&(far, _): &(usize, Point)| !own.tight || (own.role == Role::Side && far == 1);
        let mut ends = ends(&own.path).into_iter().enumerate().filter(may_be_free);
        if let Some((_, end)) = ends.find(|&(_, end)| !own.free_edge && !is_met(end)) {
            notes.about(
                Kind::Inferred,
                "Plating that ends without meeting any has `free_edge = true`, at",
                end.to_string(),
            );
            panels[index].free_edge = true;
        }
    }
}

impl Panel {
    /// What a person would measure places on it by: y if it is nearly level, z if nearly upright, and else its girth.
    pub fn axis(&self) -> Axis {
        let runs = || self.path.segments().map(|([a, b], _)| (b - a).unit());
        let all_along = |axis: Point| [axis, -axis].iter().any(|&way| runs().all(|run| run.dot(way) > 0.95));
        let axes = [(Axis::Y, Point::new(1.0, 0.0)), (Axis::Z, Point::new(0.0, 1.0))];
        axes.into_iter().find(|&(_, along)| all_along(along)).map_or(Axis::Girth, |(axis, _)| axis)
    }

    /// To the nearest mm.
    pub fn position(&self, girth: f64) -> Position {
        Position { axis: self.axis(), value: rounded(self.path.measure(self.axis(), girth), 0.001) }
    }
}
