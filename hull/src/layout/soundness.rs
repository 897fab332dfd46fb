//! Panels that overlap, hang free, or join nothing.

use super::Fault;
use super::graph::{Graph, Line, Owner, Sets, near_pairs};
use crate::geometry::{JOIN, Path, Point};
use crate::model::Section;
use crate::problem::{Code, Problem};
use crate::wording::trimmed;

/// A little more than an end may overshoot the panel that it joins.
const LEAST_OVERLAP: f64 = 0.025;

pub(super) fn find_overlaps(section: &Section, lines: &[Line], faults: &mut Vec<Fault>) {
    for (a, b) in near_pairs(lines) {
        let (first, second) = (&lines[a], &lines[b]);
        if first.twin || (second.twin && first.owner != second.owner) {
            continue;
        }
        let Some((length, at)) = overlap(&first.path, &second.path, a == b) else { continue };
        let (subject, length) = (second.owner.describe(section), trimmed(length, 3));
        let (message, help) = if second.twin {
            (
                format!("{subject} overlaps its own mirror image for {length} m, at {at}"),
                "what lies on the centreline needs y = 0, and a panel of its own",
            )
        } else {
            let other = if a == b { "itself".into() } else { first.owner.describe(section) };
            (
                format!("{subject} overlaps {other} for {length} m, at {at}"),
                "the steel would be counted twice; shorten one path",
            )
        };
        faults.push(Fault {
            problem: Problem::error(Code::Geometry, second.owner.span(section), message).help(help),
            at: Some(at),
        });
    }
}

/// The length over which two paths run together, and a point there.
fn overlap(a: &Path, b: &Path, same: bool) -> Option<(f64, Point)> {
    let (mut total, mut place) = (0.0, None);
    for (index, ([p, q], _)) in a.segments().enumerate() {
        let (along, length) = ((q - p).unit(), p.distance(q));
        for ([r, s], _) in b.segments().skip(if same { index + 1 } else { 0 }) {
            let (start, end) = ((r - p).dot(along), (s - p).dot(along));
            let (from, to) = (start.min(end).max(0.0), start.max(end).min(length));
            let gap = |distance: f64| along.cross(r.toward(s, (distance - start) / (end - start)) - p).abs();
            if to > from && along.cross((s - r).unit()).abs() < 0.2 && gap(from) <= JOIN && gap(to) <= JOIN {
                total += to - from;
                place.get_or_insert(p + along * ((from + to) / 2.0));
            }
        }
    }
    place.filter(|_| total > LEAST_OVERLAP).map(|place| (total, place))
}

pub(super) fn find_loose_ends(section: &Section, graph: &Graph, faults: &mut Vec<Fault>) {
    let mut degrees = vec![0; graph.nodes.len()];
    graph.edges.iter().flat_map(|edge| edge.nodes).for_each(|node| degrees[node] += 1);
    // The two sides of one gap are one mistake.
    let mut reported: Vec<Point> = Vec::new();
    for edge in graph.edges.iter().filter(|edge| !graph.lines[edge.line].twin) {
        let owner = graph.owner(edge);
        if matches!(owner, Owner::Panel(panel) if section[panel].free_edge) {
            continue;
        }
        for (node, girth) in edge.nodes.into_iter().zip(edge.girths).filter(|&(node, _)| degrees[node] == 1) {
            let (end, along) = (graph.nodes[node], graph.lines[edge.line].path.tangent(girth));
            let others = graph.lines.iter().enumerate().filter(|&(line, _)| line != edge.line);
            let nearest = others.map(|(_, line)| (line.path.distance_to(end), line)).min_by(|a, b| a.0.total_cmp(&b.0));
            if reported.iter().any(|other| nearest.is_some_and(|(gap, _)| other.distance(end) <= gap + JOIN)) {
                continue;
            }
            reported.push(end);
            let nearest = match nearest {
                Some((gap, line)) if line.owner == owner => {
                    format!("the centreline is {} mm away. ", trimmed(gap * 500.0, 0))
                }
                Some((gap, line)) => {
                    let meeting = meeting(end, along, &line.path).filter(|at| at.distance(end) <= 3.0 * gap);
                    let meeting = meeting.map(|at| format!(", and the two would meet at {at}")).unwrap_or_default();
                    format!("{} is {} mm away{meeting}. ", line.owner.describe(section), trimmed(gap * 1000.0, 0))
                }
                None => String::new(),
            };
            let problem = Problem::error(
                Code::Geometry,
                owner.span(section),
                format!("{} ends at {end} without meeting anything", owner.describe(section)),
            );
            let help =
                format!("{nearest}Ends join within 20 mm; if this edge is meant to be free, add `free_edge = true`");
            faults.push(Fault { problem: problem.help(help), at: Some(end) });
        }
    }
    if faults.is_empty() {
        find_islands(section, graph, faults);
    }
}

/// Where the straight line through `end` crosses the path, nearest to `end`.
fn meeting(end: Point, along: Point, path: &Path) -> Option<Point> {
    let crossings = path.segments().filter_map(|([a, b], _)| {
        let share = (a - end).cross(along) / along.cross(b - a);
        (-1e-9..=1.0 + 1e-9).contains(&share).then(|| a.toward(b, share))
    });
    crossings.min_by(|a, b| a.distance(end).total_cmp(&b.distance(end)))
}

fn find_islands(section: &Section, graph: &Graph, faults: &mut Vec<Fault>) {
    let plating = || graph.edges.iter().filter(|edge| matches!(graph.owner(edge), Owner::Panel(_)));
    let mut parts = Sets::of(graph.nodes.len());
    plating().for_each(|edge| parts.unite(edge.nodes[0], edge.nodes[1]));
    let mut girths = vec![0.0; graph.nodes.len()];
    plating().for_each(|edge| girths[parts.find(edge.nodes[0])] += edge.girths[1] - edge.girths[0]);
    let Some(hull) = (0..girths.len()).rev().max_by(|&a, &b| girths[a].total_cmp(&girths[b])) else { return };
    let mut seen = Vec::new();
    for edge in plating() {
        let (part, owner) = (parts.find(edge.nodes[0]), graph.owner(edge));
        if part != hull && !seen.iter().any(|&(other, other_owner)| other == part || other_owner == owner) {
            let what = if graph.lines[edge.line].twin { "the mirror image of " } else { "" };
            let message = format!("{what}{} is not joined to the rest of the section", owner.describe(section));
            faults.push(Fault {
                problem: Problem::error(Code::Geometry, owner.span(section), message),
                at: Some(graph.middle(edge)),
            });
        }
        seen.push((part, owner));
    }
}
