//! The plating that each longitudinal and each stretch of frames carries.

use super::{BayId, Fault, FrameSpan, Layout, NodeId, Seat, StripId, Support};
use crate::model::{LongitudinalId, Section};
use crate::problem::{Code, Problem};

pub(super) fn of_longitudinals(section: &Section, layout: &Layout, faults: &mut Vec<Fault>) -> Option<Vec<Seat>> {
    let mut seats = vec![None; section.longitudinals.len()];
    for node in layout.node_ids() {
        for &(id, _) in layout[node].longitudinals.iter().filter(|(_, twin)| !twin) {
            seats[id.0] = seat(section, layout, id, node);
            faults.extend(collision(section, layout, id, node));
        }
    }
    seats.into_iter().collect::<Option<Vec<Seat>>>().filter(|_| !faults.iter().any(|fault| fault.problem.is_error()))
}

fn seat(section: &Section, layout: &Layout, id: LongitudinalId, node: NodeId) -> Option<Seat> {
    let panel = section[section[id].group].panel;
    let own =
        layout[node].strips.iter().copied().find(|&(strip, _)| layout[strip].panel == panel && !layout[strip].twin)?;
    let other = layout.continuation(own);
    let [first, second] = [Some(own), other].map(|end| end.map(|(strip, _)| reach(layout, layout[strip].bay, node)));
    let spacing = match (first?, second) {
        (Reach::Bay(a), Some(Reach::Bay(b))) => (a + b) / 2.0,
        (Reach::Bay(flat), Some(Reach::Bilge(strip))) | (Reach::Bilge(strip), Some(Reach::Bay(flat))) => {
            flat.max((flat + strip) / 2.0)
        }
        (Reach::Bilge(a), Some(Reach::Bilge(b))) => a.max(b).max(layout[layout[own.0].bay].breadth),
        (Reach::Bay(only), None) if layout[node].strips.len() == 1 => only / 2.0,
        (Reach::Bay(_) | Reach::Bilge(_), None) => layout[layout[own.0].bay].breadth,
    };
    let (strip, side) = (&layout[own.0], section[id].side);
    Some(Seat {
        node,
        strip: own.0,
        other_strip: other.map(|(strip, _)| strip),
        spacing,
        own_side: strip.side(side),
        far_side: strip.side(side.other()),
    })
}

/// How far the plating runs from a longitudinal to its next support.
#[derive(Clone, Copy)]
enum Reach {
    /// Twice the breadth that the longitudinal carries on this side.
    Bay(f64),
    /// An unstiffened bilge follows after this much flat plating, and carries itself.
    Bilge(f64),
}

fn reach(layout: &Layout, id: BayId, from: NodeId) -> Reach {
    let bay = &layout[id];
    let far = &bay.edges[usize::from(bay.edges[0].node == from)];
    match layout.flat_beside(far) {
        _ if layout.is_unstiffened_bilge(id) => Reach::Bilge(0.0),
        Some((next, _)) if layout.is_unstiffened_bilge(next) => Reach::Bilge(bay.breadth),
        // The turn of a stiffened bilge takes no load off the longitudinals beside it.
        Some((next, _)) => Reach::Bay(bay.breadth + layout[next].breadth),
        None if far.support == Support::Free => Reach::Bay(2.0 * bay.breadth),
        None => Reach::Bay(bay.breadth),
    }
}

/// A web in the same place as other steel would be counted twice.
fn collision(section: &Section, layout: &Layout, id: LongitudinalId, node: NodeId) -> Option<Fault> {
    let (member, group) = (&section[id], &section[section[id].group]);
    let along_web = |direction: crate::geometry::Point| direction.dot(member.web) > 0.99;
    let subject = format!("stiffener `{}.{}` at {}", group.name, member.number, member.root);
    let earlier =
        layout[node].longitudinals.iter().find(|&&(other, twin)| !twin && other < id && along_web(section[other].web));
    let problem = if let Some(&(other, _)) = earlier {
        let message = format!(
            "{subject} stands in the same place as `{}.{}`",
            section[section[other].group].name, section[other].number
        );
        Problem::error(Code::Geometry, group.origin.head, message).help("two in one place would be counted twice")
    } else {
        let &(strip, _) = layout[node].strips.iter().find(|&&(strip, end)| along_web(layout[strip].inward[end]))?;
        let message = format!("{subject} stands where panel `{}` already does", section[layout[strip].panel].name);
        Problem::warning(Code::Geometry, group.origin.head, message)
            .help("both are counted in the hull girder; split the row to leave this one out")
    };
    Some(Fault { problem, at: Some(member.root) })
}

pub(super) fn of_frames(section: &Section, layout: &Layout) -> Vec<FrameSpan> {
    let mut spans = Vec::new();
    for group in section.group_ids().filter(|&group| section[group].frames().is_some()) {
        let covered: Vec<StripId> =
            layout.strip_ids().filter(|&strip| layout[strip].frames == Some(group) && !layout[strip].twin).collect();
        let runs_on = |a: &StripId, b: &StripId| {
            let mut edges = layout[layout[*a].bay].edges.iter();
            !edges.any(|edge| edge.node == layout[*b].nodes[0] && edge.support != Support::Stiffener)
        };
        for strips in covered.chunk_by(runs_on) {
            let (first, last) = (&layout[strips[0]], &layout[strips[strips.len() - 1]]);
            let (from, to, path) = (first.girths[0], last.girths[1], &section[first.panel].path);
            let [(below, free_below), (above, free_above)] = [0, 1].map(|edge| run_to_support(layout, first.bay, edge));
            spans.push(FrameSpan {
                group,
                strips: strips.to_vec(),
                length: (layout[first.bay].breadth + below + above).max(to - from),
                points: [from, (from + to) / 2.0, to].map(|girth| path.at(girth)),
                cantilever: free_below || free_above,
            });
        }
    }
    spans
}

/// The breadth of plating beyond an edge of a bay up to what can carry a frame, and whether it ends free instead.
fn run_to_support(layout: &Layout, bay: BayId, edge: usize) -> (f64, bool) {
    let (mut edge, mut breadth) = (&layout[bay].edges[edge], 0.0);
    for _ in 0..layout.bays.len() {
        match (edge.support, edge.beyond) {
            (Support::Plating | Support::TurnOfBilge, _) => return (breadth, false),
            (Support::Stiffener, Some((next, near))) => {
                (edge, breadth) = (&layout[next].edges[1 - near], breadth + layout[next].breadth)
            }
            _ => break,
        }
    }
    (breadth, true)
}
