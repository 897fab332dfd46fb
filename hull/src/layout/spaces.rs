//! Gives each enclosed region its compartment, and says where a space leaks.

use std::collections::{BTreeMap, HashMap, VecDeque};

use super::faces::{Face, Faces};
use super::graph::{Graph, Owner};
use super::{Fault, Layout, Placement, Side, Tank, TankId};
use crate::geometry::{Bounds, JOIN, Point, polygon};
use crate::model::{CompartmentId, Section, Ship, SpaceMarker};
use crate::problem::{Code, Problem};
use crate::schema::Role;
use crate::wording::trimmed;

/// Returns what lies on each side of each edge.
pub(super) fn find(
    section: &Section,
    ship: &Ship,
    graph: &Graph,
    layout: &mut Layout,
    faults: &mut Vec<Fault>,
) -> Vec<[Side; 2]> {
    let faces = Faces::of(graph, |edge| graph.owner(edge).is_tight(section));
    let Some(compartments) = name_faces(section, ship, graph, &faces, faults) else { return Vec::new() };
    let mut members: BTreeMap<(CompartmentId, Placement), Vec<usize>> = BTreeMap::new();
    for (face, &compartment) in compartments.iter().enumerate() {
        let mut siblings = faces.faces.iter().zip(&compartments).filter(|&(_, &other)| other == compartment);
        let joined = siblings.any(|(sibling, _)| placement(sibling) == Placement::Centre);
        members
            .entry((compartment, if joined { Placement::Centre } else { placement(&faces.faces[face]) }))
            .or_default()
            .push(face);
    }
    let mut tank_of = vec![None; faces.faces.len()];
    for ((compartment, placement), members) in members {
        members.iter().for_each(|&face| tank_of[face] = Some(TankId(layout.tanks.len())));
        let outlines = members.iter().flat_map(|&face| faces.faces[face].outlines.clone()).collect();
        layout.tanks.push(tank(compartment, placement, outlines));
    }
    let sides: Vec<[Side; 2]> = faces.sides.iter().map(|sides| sides.map(|face| tank_of[face?])).collect();
    for (edge, sides) in graph.edges.iter().zip(&sides) {
        let is_top = !matches!(graph.owner(edge), Owner::Panel(panel) if section[panel].role != Role::Deck);
        if let (true, [Some(tank), None] | [None, Some(tank)]) = (is_top, *sides) {
            layout[tank].under_weather_deck = true;
        }
    }
    layout.outlines = faces.outside;
    sides
}

fn name_faces(
    section: &Section,
    ship: &Ship,
    graph: &Graph,
    faces: &Faces,
    faults: &mut Vec<Fault>,
) -> Option<Vec<CompartmentId>> {
    let mut named: Vec<Option<(&SpaceMarker, Point)>> = vec![None; faces.faces.len()];
    let before = faults.len();
    for marker in &section.markers {
        let name = &ship[marker.compartment].name;
        let error = |message: String| Problem::error(Code::Space, marker.origin.head, message);
        let mut tight = graph.lines.iter().filter(|line| line.owner.is_tight(section));
        if let Some(line) = tight.find(|line| line.path.distance_to(marker.point) <= JOIN / 2.0) {
            let problem = error(format!("the point of space `{name}` lies on {}", line.owner.describe(section)));
            faults.push(Fault { problem: problem.help("move it well inside the space"), at: Some(marker.point) });
            continue;
        }
        for point in [marker.point, marker.point.mirrored()].into_iter().take(1 + usize::from(section.symmetric)) {
            let (message, other) = match faces.at(point).map(|face| *named[face].get_or_insert((marker, point))) {
                Some((other, _)) if other.compartment == marker.compartment => continue,
                Some((other, at)) => {
                    (format!("space `{name}` is open to space `{}`", ship[other.compartment].name), Some(at))
                }
                None => (format!("space `{name}` at {} is open to the sea", marker.point), None),
            };
            let (help, at) = leak(section, graph, point, other);
            faults.push(Fault { problem: error(message).help(help), at: Some(at) });
            break;
        }
    }
    if faults.len() > before {
        return None;
    }
    for (face, _) in faces.faces.iter().zip(&named).filter(|(_, marker)| marker.is_none()) {
        if !section.symmetric || placement(face) != Placement::Starboard {
            let at = polygon::inner_point(&face.outlines);
            let rounded = format!("({}, {})", trimmed(at.y, 2), trimmed(at.z, 2));
            let problem = Problem::error(
                Code::Space,
                section.origin.head,
                format!("the enclosed space around {rounded} has no name"),
            );
            let help = format!(
                "add `space NAME = {rounded}` for its compartment, or set `tight = false` on a panel that has openings"
            );
            faults.push(Fault { problem: problem.help(help), at: Some(at) });
        }
    }
    if faces.faces.is_empty() {
        let problem =
            Problem::error(Code::Space, section.origin.head, format!("section `{}` encloses no space", section.name));
        faults.push(Fault { problem: problem.help("the shell and deck, with any `hatch`, must close"), at: None });
    }
    named.into_iter().map(|marker| Some(marker?.0.compartment)).collect()
}

/// Says how `from` is connected to `to`, or to the sea, and where.
fn leak(section: &Section, graph: &Graph, from: Point, to: Option<Point>) -> (String, Point) {
    let cells = Faces::of(graph, |_| true);
    let (start, goal) = (cells.at(from), to.and_then(|to| cells.at(to)));
    let mut reached_by = HashMap::from([(start, None)]);
    let mut waiting = VecDeque::from([start]);
    while let Some(cell) = waiting.pop_front() {
        for (edge, sides) in
            graph.edges.iter().zip(&cells.sides).filter(|(edge, _)| !graph.owner(edge).is_tight(section))
        {
            let beyond = sides[usize::from(sides[0] == cell)];
            if sides.contains(&cell) && !reached_by.contains_key(&beyond) {
                reached_by.insert(beyond, Some(edge));
                waiting.push_back(beyond);
            }
        }
    }
    if let Some(Some(edge)) = reached_by.get(&goal) {
        let (owner, at) = (graph.owner(edge).describe(section), graph.middle(edge));
        return (
            format!("the way leads through {owner} at {at}, which is not tight; if it is, add `tight = true`"),
            at,
        );
    }
    let mut degrees = vec![0; graph.nodes.len()];
    let tight = || graph.edges.iter().zip(&cells.sides).filter(|(edge, _)| graph.owner(edge).is_tight(section));
    tight().flat_map(|(edge, _)| edge.nodes).for_each(|node| degrees[node] += 1);
    let ends =
        tight().filter(|(_, sides)| sides.contains(&start)).flat_map(|(edge, _)| edge.nodes.map(|node| (edge, node)));
    let loose = ends.filter(|&(_, node)| degrees[node] == 1).map(|(edge, node)| (edge, graph.nodes[node]));
    match (loose.min_by(|a, b| a.1.distance(from).total_cmp(&b.1.distance(from))), to) {
        (Some((edge, at)), _) => (
            format!(
                "the boundary stops at {at}, where {} ends; close it with a panel or a `hatch`",
                graph.owner(edge).describe(section)
            ),
            at,
        ),
        (None, Some(to)) => (format!("no panel stands between {from} and {to}"), from.toward(to, 0.5)),
        (None, None) => ("no panels enclose this point; it is `(y, z)`, in m".into(), from),
    }
}

fn placement(face: &Face) -> Placement {
    let bounds = Bounds::of(face.outlines[0].iter().copied());
    match (bounds.min.y < -JOIN, bounds.max.y > JOIN) {
        (false, true) => Placement::Port,
        (true, false) => Placement::Starboard,
        _ => Placement::Centre,
    }
}

fn tank(compartment: CompartmentId, placement: Placement, outlines: Vec<Vec<Point>>) -> Tank {
    let area: f64 = outlines.iter().map(|outline| polygon::area(outline)).sum();
    let moment = outlines.iter().fold(Point::default(), |sum, outline| sum + polygon::first_moment(outline));
    let bounds = Bounds::of(outlines.iter().flatten().copied());
    let top = Bounds::of(outlines.iter().flat_map(|outline| ceiling(outline, bounds.max.z)));
    Tank {
        compartment,
        placement,
        outlines,
        area,
        centroid: moment * (1.0 / area),
        bounds,
        top_ends: [top.min.y, top.max.y],
        under_weather_deck: false,
    }
}

/// The points at the height `top`, and those that can be reached from them without a slope of 30 degrees.
fn ceiling(outline: &[Point], top: f64) -> Vec<Point> {
    let count = outline.len();
    let mut on_top: Vec<bool> = outline.iter().map(|point| point.z >= top - JOIN).collect();
    let forward = (0..2 * count).map(|index| (index % count, (index + 1) % count));
    for (from, to) in forward.clone().chain(forward.rev().map(|(from, to)| (to, from))) {
        on_top[to] |= on_top[from] && (outline[to] - outline[from]).unit().z.abs() < 0.5;
    }
    outline.iter().zip(on_top).filter(|(_, on_top)| *on_top).map(|(&point, _)| point).collect()
}
