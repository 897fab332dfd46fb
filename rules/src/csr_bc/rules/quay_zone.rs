use scantling_hull::model::StrakeId;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "quay-zone",
        topic: "contact with quays",
        clause: "6/1/2.2.1",
        basis: Basis::Cross,
        requires: "In the cargo area, the side shell that meets quays and tugs needs `t_net = 28 (s + 0.7) (B T)^0.25 / sqrt(ReH)`. The zone runs \
            from the normal ballast draught to a quarter of the scantling draught above that draught, and at least 2.2 m above it.",
        method: "A strake counts when any of it lies in the zone. `s` is the shorter side of its widest bay there. A section is in the cargo \
            area when it has a hold.",
        cure: "Thicken the plate, use a stronger grade, or close up the frames.",
        ..RULE
    },
    judge: |context, member, trace| {
        let Member::Strake(strake) = member else { return None };
        let t_net = required(context, strake, trace)?;
        Some(context.thickness_verdict(member, "", t_net, context.section[strake].thickness, trace).into())
    },
};

/// `None` outside the zone.
pub fn required(context: &Context, strake: StrakeId, trace: &mut Trace) -> Option<f64> {
    let (B, T_S) = (context.particulars.breadth, context.particulars.draught);
    let [low, high] = [context.particulars.ballast_draught + 1e-9, T_S + max(0.25 * T_S, 2.2) - 1e-9];
    context.loads.holds.iter().next().filter(|_| context.section[context.section[strake].panel].role == Role::Side)?;
    let in_zone = context.plate_panels(strake).filter(|panel| {
        let [a, b] = panel.strip.ends.map(|end| end.z);
        max(a, b) > low && min(a, b) < high
    });
    input!(trace, s: "m" = in_zone.map(|panel| panel.sides().short / 1000.0).reduce(max)?, "shorter side of the plate panel");
    let ReH = context.section[strake].material.yield_stress;
    step!(trace, Text, "6/1/2.2.1", t_net: "mm" = 28.0 * (s + 0.7) * pow(B * T_S, 0.25) / sqrt(ReH));
    Some(t_net)
}
