use scantling_hull::geometry::{JOIN, Point};
use scantling_hull::layout::{Strip, TankId};
use scantling_hull::model::{PanelId, PrimaryKind};
use scantling_hull::schema::Content;

use super::prelude::*;
use crate::net::arrangement::{Arrangement, distance_to_bulkhead, extent_of};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "girder-shear",
        topic: "shear from the double bottom",
        clause: "8/2.6.3",
        basis: Basis::Unconfirmed,
        requires: "In the first bay from each transverse bulkhead, a double bottom girder with no bulkhead above it must carry its share of \
            the load on the double bottom: `Q = 0.21 n_1 n_2 P l^2` on the centreline, and `0.14 n_3 n_4 P l^2` elsewhere.",
        method: "It applies where the section reaches within a web frame spacing of the tank's end, and all along a tank \
            with `wash_bulkheads`, whose place is not known. `l` is the floor's shear span, or else \
            the flat breadth of the tank's bottom. The whole girder is taken to be as thin as the strake checked, less the \
            panel's `openings`. A girder under the foot of the hopper is not counted as a side girder.",
        cure: "Thicken the girder, use a stronger grade, or keep openings out of the first bay.",
        ..RULE
    },
    judge,
};

/// The cargo tank above a girder that stands between bottom and inner bottom, with nothing on top of it.
fn tank_above(context: &Context, panel: PanelId) -> Option<TankId> {
    let (layout, bounds) = (context.layout, context.section[panel].path.bounds());
    let top = layout.nodes.iter().find(|node| node.point.distance(bounds.max) <= JOIN)?;
    let others = || top.strips.iter().map(|&(strip, _)| &layout[strip]).filter(|strip| strip.panel != panel);
    let cargo = |strip: &Strip| {
        strip.sides.into_iter().flatten().find(|&tank| context.compartment(tank).content == Content::CargoOil)
    };
    others().all(|strip| context.role(strip) == Role::InnerBottom).then(|| others().find_map(cargo))?
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let (id, section) = (context.section[strake].panel, context.section);
    let (panel, tank) = Some(&section[id])
        .filter(|panel| panel.role == Role::Girder)
        .and_then(|panel| Some((panel, tank_above(context, id)?)))?;
    let floor = context.find_primary(Some(tank), |kind| matches!(kind, PrimaryKind::Floor));
    let (shape, sig_yd) = (&context.layout[tank], section[strake].material.yield_stress);
    let S = floor.map(|floor| floor.primary.spacing).or(section.web_frame_spacing)?;
    let extent = match extent_of(context.compartment(tank)) {
        Ok(extent) => extent,
        Err(gap) => return Some(gap.into()),
    };
    let has_wash_bulkheads = context.compartment(tank).wash_bulkheads > 0.0;
    context.loads.stations.iter().find(|station| has_wash_bulkheads || distance_to_bulkhead(extent, station.x) < S)?;
    if context.loads.arrangement == Arrangement::Other {
        return Some(Gap::new(Cause::NoMethod, "the rule holds only for two or three cargo tanks abreast").into());
    }
    let [from, to] = shape.sides_at(shape.bounds.min.z);
    let (middle, bounds) = (Point::new(from.midpoint(to), shape.bounds.min.z), panel.path.bounds());
    let verdict = trace.worst(&context.double_bottom_loads(tank, &[extent.middle()]), Verdict::score, |load, trace| {
        let P = context.primary_pressure(load, middle, trace);
        trace.heading(|| "Girder".into());
        input!(trace, l: "m" = floor.map_or(to - from, |floor| floor.shear_span().length()), "shear span of the floors");
        let Q = if panel.path.on_centreline() {
            step!(trace, Unconfirmed, "8/2.6.3.3", Q: "kN" = 0.21 * (0.00935 * pow(l / S, 2.0) - 0.163 * l / S + 1.289) * (1.3 - S / 12.0) * P * pow(l, 2.0));
            Q
        } else {
            step!(trace, Unconfirmed, "8/2.6.3.4", Q: "kN" = 0.14 * (1.072 - 0.0357 * l / S) * (1.2 - S / 18.0) * P * pow(l, 2.0));
            Q
        };
        lookup!(trace, Text, "Table 8.2.10", C_t: "" = load.criteria().pick(0.70, 0.85), "{:?}", load.criteria());
        step!(trace, Unconfirmed, "8/2.6.3", A_req: "cm2" = 10.0 * Q / (C_t * sig_yd / sqrt(3.0)));
        let (h_n, t_w) = (max(1000.0 * (bounds.max.z - bounds.min.z) - panel.openings, 0.0), section[strake].thickness - context.shown_loss(member, 0.5, trace));
        step!(trace, Text, "4/2.5.1", A_shr: "cm2" = 0.01 * h_n * t_w);
        Some(Verdict::at_least("a net shear area", A_req, A_shr, "cm2").under(load.label()))
    });
    verdict.map(Outcome::from)
}
