//! The curve of the bilge, and the plating beside it.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{BayEdge, BayId, Strip};
use scantling_hull::model::StrakeId;
use scantling_hull::schema::Role;

use crate::check::{Outcome, Verdict};
use crate::member::Member;
use crate::net::Net;
use crate::net::panels::PlatePanel;
use crate::trace::{Trace, input};

/// The lower turn on the panel's side of the ship, and in mm the flat plating from each end of its bay to a longitudinal.
pub fn turn_and_flats(net: &Net, panel: &PlatePanel) -> (Point, [f64; 2]) {
    let flat = |edge: &BayEdge| net.layout.flat_beside(edge).map_or(0.0, |(bay, _)| 1000.0 * net.layout[bay].breadth);
    let turn = net.outline.bilge_turns[0];
    (Point::new(turn.y.copysign(panel.strip.middle.y), turn.z), panel.bay.edges.each_ref().map(flat))
}

/// The bay on each side of a bilge strake's panel; beyond a narrow flat strip, the next bay too.
pub fn neighbours<'a>(net: &Net<'a>, strake: StrakeId) -> Option<impl Iterator<Item = &'a Strip> + Clone + use<'a>> {
    let (section, layout, panel) = (net.section, net.layout, net.section[strake].panel);
    let is_bilge =
        move |bay: BayId| layout[bay].strips.iter().all(|&strip| section[layout[strip].panel].role == Role::Bilge);
    let own = layout.strips.iter().filter(move |strip| strip.panel == panel && !strip.twin);
    let bays = own.flat_map(move |strip| &layout[strip.bay].edges).flat_map(move |edge| {
        [edge.beyond, layout.flat_beside(edge).and_then(|(flat, far)| layout[flat].edges[far].beyond)]
    });
    let bays = bays.flatten().map(|(bay, _)| bay).filter(move |&bay| !is_bilge(bay));
    (section[panel].role == Role::Bilge)
        .then(|| bays.flat_map(move |bay| &layout[bay].strips).map(move |&strip| &layout[strip]))
}

/// Holds the flat beside an unstiffened bilge to `widest`, which is given the spacing beyond it.
pub fn support(
    net: &Net,
    member: Member,
    trace: &mut Trace,
    widest: impl Fn(f64, &mut Trace) -> f64,
) -> Option<Outcome> {
    let (Member::Strake(strake), layout) = (member, net.layout) else { return None };
    let curves = net.strips(strake).filter(|strip| layout.is_unstiffened_bilge(strip.bay));
    let flats = curves.flat_map(|strip| &layout[strip.bay].edges).filter_map(|edge| layout.flat_beside(edge));
    let verdict = trace.worst(flats, Verdict::score, |(flat, far), trace| {
        let (next, _) = layout[flat].edges[far].beyond.filter(|_| layout[layout[flat].strips[0]].frames.is_none())?;
        input!(trace, a: "mm" = 1000.0 * layout[flat].breadth, "flat plating up to {}", layout[flat].edges[far].point);
        input!(trace, s: "mm" = 1000.0 * layout[next].breadth, "spacing beyond it");
        Some(Verdict::at_most("a gap to the next longitudinal", widest(s, trace), a, "mm"))
    });
    verdict.map(Outcome::from)
}
