use super::prelude::*;
use crate::csr_bc::corrosion::carries_heavy_cargo;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "grab",
        topic: "blows from a grab",
        clause: "12/1/2.1",
        basis: Basis::Unconfirmed,
        requires: "A hold that is unloaded by grabs needs an inner bottom of `t_net = 0.28 (M_GR + 50) sqrt(s k)`. Up to 3 m above it, the hopper, \
            inner side, stool and bulkhead need the same with 42 in place of 50. BC-A and BC-B ships of 150 m or more must be built for a \
            grab of at least 20 t.",
        method: "`M_GR` is `grab_mass`, and no less than that minimum. Another ship is checked only if it states one. A strake counts when any \
            of it lies in the zone. `s` is the shorter side of its widest plate panel there.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

/// t
const LEAST_GRAB: f64 = 20.0;

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (ship, least) = (context.particulars, carries_heavy_cargo(context.particulars).then_some(LEAST_GRAB));
    let mass = ship.grab_mass.into_iter().chain(least).reduce(max)?;
    Outcome::of(context.loads.holds.struck_by_grab(context, member).map(|struck| {
        let (spacing, on_inner_bottom) = struck?;
        lookup!(trace, Text, "12/1/2.1", M_GR: "t" = mass, "mass of the empty grab ({})", if ship.grab_mass == Some(mass) { "given" } else { "the rule minimum" });
        input!(trace, s: "m" = spacing, "shorter side of the plate panel");
        let (k, M_0) = (k(context.section.scantling(member.item(context.section)?).material.yield_stress, trace), if on_inner_bottom { 50.0 } else { 42.0 });
        step!(trace, Unconfirmed, "12/1/2.1", t_net: "mm" = 0.28 * (M_GR + M_0) * sqrt(s * k));
        Some(context.thickness_verdict(member, "", t_net, context.thinnest(member)?, trace))
    }))
}
