use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "quay-zone",
        topic: "contact with a quay",
        clause: "6/4/2.3",
        basis: Basis::Cross,
        requires: "In the cargo region, side shell that may touch a fender needs `t = 26 (b/1000 + 0.7) (B T_SC / R_eH^2)^0.25`. The zone \
            runs from the ballast draught to a quarter of the scantling draught, and at least 2.2 m, above that draught.",
        method: "A strake counts if any of it lies in the zone, with its widest bay there.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

fn formula([B, T_SC]: [f64; 2], b: f64, R_eH: f64, trace: &mut Trace) -> f64 {
    step!(trace, Cross, "6/4/2.3", t: "mm" = 26.0 * (b / 1000.0 + 0.7) * pow(B * T_SC / pow(R_eH, 2.0), 0.25));
    t
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Strake(strake), true, ship) = (member, context.loads.in_cargo_region, context.particulars) else {
        return None;
    };
    let (own, bottom, top) =
        (&context.section[strake], ship.ballast_draught, ship.draught + max(0.25 * ship.draught, 2.2));
    let in_zone = context.strips(strake).filter(|strip| {
        let [a, b] = strip.ends.map(|end| end.z);
        matches!(context.role(strip), Role::Side | Role::Bilge)
            && strip.is_envelope()
            && max(a, b) > bottom + 1e-9
            && min(a, b) < top - 1e-9
    });
    let flat = in_zone.map(|strip| context.plate_panel(strip)).filter(|panel| panel.bay.bilge_radius.is_none());
    let widest = flat.map(|panel| panel.sides().short).reduce(max)?;
    trace.heading(|| format!("Fender zone, from z {bottom:.2} to z {top:.2}"));
    input!(trace, b: "mm" = widest, "shorter side of the plate panel");
    let t = formula([ship.breadth, ship.draught], b, own.material.yield_stress, trace);
    Some(context.thickness_verdict(member, "", t, own.thickness, trace).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_the_worked_value() {
        assert_rounds_to(formula([60.0, 22.5], 910.0, 315.0, &mut Trace::default()), 14.30, 2);
    }
}
