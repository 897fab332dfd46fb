//! Gathers strips into bays.

use super::{Bay, BayEdge, BayId, Layout, StripId, Support};
use crate::model::Section;

/// Plating that turns by less than this many degrees runs on; a sharper knuckle or joint supports it.
const LEAST_SUPPORTING_ANGLE: f64 = 20.0;

/// One end of a strip.
type End = (StripId, usize);

impl Layout {
    /// The end of the strip that the plating runs straight on into.
    pub fn continuation(&self, end: End) -> Option<End> {
        self.straightest(end).filter(|&other| self.straightest(other) == Some(end))
    }

    fn straightest(&self, (strip, end): End) -> Option<End> {
        let alignment = |&(other, its): &End| -self[strip].inward[end].dot(self[other].inward[its]);
        let meeting = self[self[strip].nodes[end]].strips.iter().copied();
        meeting
            .max_by(|a, b| alignment(a).total_cmp(&alignment(b)))
            .filter(|other| alignment(other) > LEAST_SUPPORTING_ANGLE.to_radians().cos())
    }
}

/// `None` where the bay runs on.
fn support(section: &Section, layout: &Layout, (strip, end): End) -> Option<Support> {
    let node = &layout[layout[strip].nodes[end]];
    let direction = layout[strip].inward[end];
    let crosses = |&(other, its): &End| {
        direction.cross(layout[other].inward[its]).abs() >= LEAST_SUPPORTING_ANGLE.to_radians().sin()
    };
    let on_curve = |strip: StripId| section[layout[strip].panel].is_bilge_curve();
    match layout.continuation((strip, end)) {
        None if node.strips.len() > 1 => Some(Support::Plating),
        Some(_) if node.strips.iter().any(crosses) => Some(Support::Plating),
        _ if !node.longitudinals.is_empty() => Some(Support::Stiffener),
        None => Some(Support::Free),
        Some((next, _)) => (on_curve(strip) != on_curve(next)).then_some(Support::TurnOfBilge),
    }
}

pub(super) fn gather(section: &Section, layout: &mut Layout) {
    let mut taken = vec![false; layout.strips.len()];
    let mut outer_ends: Vec<[End; 2]> = Vec::new();
    for first in layout.strip_ids() {
        if std::mem::replace(&mut taken[first.0], true) {
            continue;
        }
        let (mut strips, mut ends) = (vec![first], [(first, 0), (first, 1)]);
        for end in &mut ends {
            while let Some((next, near)) = layout
                .continuation(*end)
                .filter(|&(next, _)| !taken[next.0] && support(section, layout, *end).is_none())
            {
                taken[next.0] = true;
                strips.push(next);
                *end = (next, 1 - near);
            }
            strips.reverse();
        }
        strips.reverse();
        let edges = ends.map(|(strip, end)| BayEdge {
            point: layout[strip].ends[end],
            node: layout[strip].nodes[end],
            support: support(section, layout, (strip, end)).unwrap_or(Support::Free),
            beyond: None,
        });
        let panels = || strips.iter().map(|&strip| &section[layout[strip].panel]);
        let bilge_radius =
            panels().filter(|panel| panel.is_bilge_curve()).filter_map(|panel| panel.path.radius()).reduce(f64::max);
        let girth = strips.iter().map(|&strip| layout[strip].breadth()).sum();
        let chord = edges[0].point.distance(edges[1].point);
        let breadth =
            if panels().all(|panel| panel.path.radius().is_some()) && chord > girth / 2.0 { chord } else { girth };
        strips.iter().for_each(|&strip| layout[strip].bay = BayId(outer_ends.len()));
        layout.bays.push(Bay { strips, edges, breadth, bilge_radius });
        outer_ends.push(ends);
    }
    for (bay, ends) in outer_ends.iter().enumerate() {
        for (edge, &end) in ends.iter().enumerate() {
            layout.bays[bay].edges[edge].beyond = layout.continuation(end).map(|next| {
                let beyond = layout[next.0].bay;
                (beyond, usize::from(outer_ends[beyond.0][1] == next))
            });
        }
    }
}
