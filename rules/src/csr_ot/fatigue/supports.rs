//! `K_d`: the extra bending where a stiff bulkhead stands next to a web frame that gives (C/1.4.4.11).

use scantling_hull::geometry::Point;
use scantling_hull::schema::{Role, Voyage};

use crate::fatigue::ends::End;
use crate::maths::*;
use crate::net::Net;
use crate::trace::{Trace, input, lookup};

/// 1.15 at the two ends, and `peak` midway between them.
fn between([from, to]: [f64; 2], peak: f64, at: f64) -> f64 {
    interpolate(&[(from, 1.15), ((from + to) / 2.0, peak), (to, 1.15)], at)
}

/// The lowest point of each panel of these roles.
fn feet<'a>(net: &Net<'a>, roles: &'a [Role]) -> impl Iterator<Item = Point> + Clone + use<'a> {
    let panels = net.section.panels.iter().filter(|panel| roles.contains(&panel.role));
    panels.filter_map(|panel| panel.path.points().iter().copied().min_by(|a, b| a.z.total_cmp(&b.z)))
}

fn on_the_bottom(net: &Net, y: f64) -> f64 {
    let half_breadth = net.particulars.breadth / 2.0;
    let feet = feet(net, &[Role::Girder, Role::Bulkhead]).filter(|foot| foot.z < net.particulars.depth / 2.0);
    let supports = feet.flat_map(|foot| [foot.y, if net.section.symmetric { -foot.y } else { foot.y }]);
    let starboard = supports.clone().filter(|&support| support <= y).fold(-half_breadth, max);
    let port = supports.filter(|&support| support > y).fold(half_breadth, min);
    between([starboard, port], 1.5, y)
}

pub fn deformation_factor(net: &Net, end: &End, voyage: Voyage, trace: &mut Trace) -> f64 {
    if let Some(given) = end.connection.deformation_factor {
        input!(trace, K_d: "" = given, "for the relative deflection of the supports (given)");
        return K_d;
    }
    let (factor, reason) = match end.role {
        _ if !end.connection.at_bulkhead => (1.0, "at a web frame"),
        Role::Bottom => (on_the_bottom(net, end.root.y), "at a bulkhead, up to 1.5 midway between girders"),
        Role::Side | Role::Bilge if voyage == Voyage::FullLoad => {
            let stringer = feet(net, &[Role::Stringer]).map(|foot| foot.z).reduce(min).unwrap_or(0.0);
            let factor = between([stringer, net.outline.deck_edge.height], 1.3, end.root.z);
            (factor, "at a bulkhead, up to 1.3 midway between the lowest stringer and the deck")
        }
        _ => (1.15, "at a bulkhead"),
    };
    lookup!(trace, Text, "C/1.4.4.11", K_d: "" = factor, "{reason}");
    K_d
}
