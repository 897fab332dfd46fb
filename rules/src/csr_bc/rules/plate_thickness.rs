use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-thickness",
        topic: "lateral pressure",
        clause: "6/1/3.2.1",
        basis: Basis::Unconfirmed,
        requires: "Tight plating must carry the sea, green sea, cargo, ballast, test and flooding pressures together with the hull girder \
            stress: `t_net = 15.8 c_a c_r s sqrt(p / (lam_P R_Y))`. A bilge with no longitudinals needs \
            `0.76 (p s_b)^0.4 R^0.6 sqrt(k)` instead.",
        method: "Each side is loaded in turn with the other empty, in the cases H, F, R and P, with the beam seas from both sides. The sea \
            and the cargo act at full load; ballast in normal and in heavy ballast, less the sea on the shell; a ballast hold in heavy \
            ballast; fuel and fresh water at full load and in normal ballast. A void double side counts as a ballast tank \
            (3/6/7.2.1). Tanks and voids are tested ashore. Flooding loads the boundaries of dry spaces, except the shell.\n\n\
            A hold is loaded full, with `cargo_mass` as heavy cargo, and with `alternate_mass` and a tenth of `cargo_mass` as heavy \
            cargo. A BC-C ship has only the first, at 1 t/m3. A heap that ends on the hopper slope is shaped to keep its volume.\n\n\
            A strake takes its worst bay. A bay is loaded at its lower edge, or nearest the centreline if it is level. A coaming \
            can fail, but is not shown to pass, as its own wave pressure (9/5/6) is not built in.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let found = match member {
        Member::Strake(strake) => context.pressure_thickness(strake, trace),
        Member::Part(part) => context.bulkhead_thickness(part, trace),
        _ => return None,
    };
    let built = context.thinnest(member)?;
    let verdict =
        |(t_net, case, clause)| context.thickness_verdict(member, "", t_net, built, trace).under(case).citing(clause);
    Some(context.on_coaming(member, Outcome::of(found.map(|demand| demand.map(verdict)))?))
}
