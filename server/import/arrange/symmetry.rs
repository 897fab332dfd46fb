//! Keeps the port half of a section whose two sides are alike.

use scantling_hull::geometry::{JOIN, Path, Point};

use super::bounds;
use crate::import::notes::{Kind, Notes};
use crate::import::outline::is_near;
use crate::import::sketch::{Bar, Plate, Room, Sketch};

/// m. Places this near are each other's images.
const ALIKE: f64 = 0.01;
/// m. What lies this near the centreline lies on it.
const CENTRAL: f64 = 0.001;
/// A half model may have its keel plate whole. It reaches at most this share of its breadth to the other side.
const OVERHANG: f64 = 0.15;
/// Places at which a plate is compared with the other side.
const PROBES: u32 = 16;

/// Whether the sketch is now a port half.
pub fn halve(sketch: &mut Sketch, notes: &mut Notes) -> bool {
    let reach = bounds(sketch.plates.iter().map(|plate| &plate.path));
    let (port, starboard) = (reach.max.y, -reach.min.y);
    if port.min(starboard) <= OVERHANG * port.max(starboard) {
        let side = if starboard > port { "starboard" } else { "port" };
        notes.add(
            Kind::Inferred,
            format!("Only the {side} side is given, so it is mirrored; `--whole` takes it as it is"),
        );
        if port.min(starboard) > JOIN {
            notes.add(Kind::LeftOut, format!("What reaches over the centreline from the {side} side"));
        }
        if starboard > port {
            mirror(sketch);
        }
    } else if let Some(difference) = difference(sketch) {
        notes.add(Kind::Inferred, format!("Both sides are written, as the other side has no match for {difference}"));
        return false;
    } else {
        let text = "The two sides are alike, so the port half is written, with its seams and its compartments' names";
        notes.add(Kind::Inferred, text);
    }
    let halves = |plate: &Plate| {
        to_port(&plate.path).into_iter().map(|path| Plate { path, ..plate.clone() }).collect::<Vec<_>>()
    };
    sketch.plates = sketch.plates.iter().flat_map(halves).collect();
    let hatches =
        sketch.hatches.iter().flat_map(|(name, path)| to_port(path).into_iter().map(|own| (name.clone(), own)));
    sketch.hatches = hatches.collect();
    sketch.bars.retain(|bar| bar.root.y > -CENTRAL);
    true
}

fn mirror(sketch: &mut Sketch) {
    let paths = sketch.plates.iter_mut().map(|plate| &mut plate.path);
    let paths = paths.chain(sketch.hatches.iter_mut().map(|(_, path)| path));
    let paths = paths.chain(sketch.webs.iter_mut().map(|web| &mut web.outline));
    paths.chain(sketch.rooms.iter_mut().flat_map(|room| &mut room.outline)).for_each(|path| *path = path.mirrored());
    sketch.rooms.iter_mut().flat_map(|room| &mut room.points).for_each(|point| *point = point.mirrored());
    sketch.bars.iter_mut().for_each(|bar| *bar = bar.mirrored());
}

fn difference(sketch: &Sketch) -> Option<String> {
    let plate = sketch.plates.iter().find_map(|plate| unmatched_place(plate, &sketch.plates));
    let bar = || sketch.bars.iter().find(|bar| !has_twin(bar, &sketch.bars));
    let room = || sketch.rooms.iter().find(|room| !sketch.rooms.iter().any(|other| are_twins(room, other)));
    (plate.map(|at| format!("the plating at {at}")))
        .or_else(|| bar().map(|bar| format!("the stiffener {}", bar.label())))
        .or_else(|| room().map(|room| format!("the compartment {}", room.name)))
}

/// Seams between plates of one size need not match.
fn unmatched_place(plate: &Plate, plates: &[Plate]) -> Option<Point> {
    let is_alike = |other: &&Plate| other.is_sized_as(plate) && other.traits == plate.traits;
    let (length, margin) = (plate.path.length(), JOIN.min(plate.path.length() / 2.0));
    let girths = (0..=PROBES).map(|index| margin + (length - 2.0 * margin) * f64::from(index) / f64::from(PROBES));
    let mut places = girths.map(|girth| plate.path.at(girth));
    places.find(|at| !plates.iter().filter(is_alike).any(|other| is_near(&other.path, at.mirrored(), ALIKE)))
}

fn has_twin(bar: &Bar, bars: &[Bar]) -> bool {
    let image = bar.mirrored();
    let is_twin = |other: &Bar| {
        other.root.distance(image.root) <= ALIKE
            && (other.profile, &other.steel, other.ends, other.span) == (bar.profile, &bar.steel, bar.ends, bar.span)
            && other.web.zip(image.web).is_none_or(|(a, b)| a.dot(b) > 0.99)
            && other.frames.map(|own| own.spacing.round()) == bar.frames.map(|own| own.spacing.round())
    };
    bar.root.y.abs() < CENTRAL || bars.iter().any(is_twin)
}

fn are_twins(room: &Room, other: &Room) -> bool {
    let (own, image) = (bounds(&room.outline), bounds(&other.outline));
    let gap =
        [(own.min.y, -image.max.y), (own.max.y, -image.min.y), (own.min.z, image.min.z), (own.max.z, image.max.z)];
    let ends = room.extent.into_iter().flatten().zip(other.extent.into_iter().flatten());
    let is_placed_alike = match room.points.first() {
        // A point may lie anywhere in its space, so only its side tells.
        Some(_) => {
            room.points.iter().all(|at| other.name == room.name || other.points.iter().any(|own| own.y * at.y < 0.0))
        }
        None => gap.into_iter().chain(ends).all(|(a, b)| (a - b).abs() <= JOIN),
    };
    is_placed_alike && (room.content, &room.numbers) == (other.content, &other.numbers)
}

fn to_port(path: &Path) -> Vec<Path> {
    let on_centreline = |point: Point| if point.y.abs() < CENTRAL { Point::new(0.0, point.z) } else { point };
    let mut runs: Vec<Vec<Point>> = Vec::new();
    for [a, b] in path.segments().map(|(ends, _)| ends.map(on_centreline)).filter(|[a, b]| a.y >= 0.0 || b.y >= 0.0) {
        let clipped = |end: Point| if end.y < 0.0 { Point::new(0.0, a.toward(b, a.y / (a.y - b.y)).z) } else { end };
        match runs.last_mut().filter(|run| run.last() == Some(&a)) {
            Some(run) => run.push(clipped(b)),
            None => runs.push(vec![clipped(a), clipped(b)]),
        }
    }
    runs.into_iter().filter_map(Path::through).collect()
}
