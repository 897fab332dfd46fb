use scantling_hull::model::{Particulars, StrakeId};

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "quay-zone",
        topic: "contact with a quay",
        clause: "8/2.2.4.2",
        basis: Basis::Cross,
        requires: "Side shell that may touch a quay or a fender needs `t_net = 26 (s/1000 + 0.7) (B T_sc / sig_yd^2)^0.25`. The zone \
            runs from 0.3 m below the ballast draught to a quarter of the scantling draught, and at least 2.2 m, above that draught.",
        method: "A strake counts if any of it lies in the zone, and then also gets 0.5 mm more corrosion addition. The zone exists \
            where the section's waterline breadth exceeds 0.9 B aft of amidships, or 0.6 B forward.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

fn formula(ship: &Particulars, spacing: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    let (B, T_sc) = (ship.breadth, ship.draught);
    input!(trace, s: "mm" = spacing, "stiffener spacing");
    step!(trace, Cross, "8/2.2.4.2", t_net: "mm" = 26.0 * (s / 1000.0 + 0.7) * pow(B * T_sc / pow(sig_yd, 2.0), 0.25));
    t_net
}

pub fn net_thickness(context: &Context, strake: StrakeId, trace: &mut Trace) -> Option<f64> {
    let zone = context.loads.quay_zone?;
    let panels = context
        .plate_panels(strake)
        .filter(|panel| zone.holds(context.section, panel.strip) && panel.bay.bilge_radius.is_none());
    let spacing = panels.map(|panel| panel.sides().short).reduce(max)?;
    trace.heading(|| format!("Quay zone, from z {:.2} to z {:.2}", zone.bottom, zone.top));
    Some(formula(context.particulars, spacing, context.yield_stress(strake, trace), trace))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let t_net = net_thickness(context, strake, trace)?;
    Some(context.thickness_verdict(member, "", t_net, context.section[strake].thickness, trace).into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn matches_the_worked_values() {
        assert_rounds_to(formula(&VLCC, 900.0, 315.0, &mut Trace::default()), 14.01, 2);
        assert_rounds_to(formula(&MR, 800.0, 315.0, &mut Trace::default()), 9.94, 2);
    }
}
