use scantling_hull::model::Particulars;

use super::prelude::*;
use crate::csr_h::corrosion::wears_most;
use crate::net::material::material_factor;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "grab",
        topic: "the blows of a grab",
        clause: "Pt 2 1/6",
        basis: Basis::Unconfirmed,
        requires: "A hold's inner bottom needs `t = 0.62 sqrt(b k) (M_GR / 20)^0.25`. Up to 3 m above it, the hopper, the inner side, bulkheads and stools need \
            the same with 0.55. The grab of a BC-A or BC-B ship weighs at least 20 t; 30 t from a length of 200 m, and 35 t from 250 m.",
        method: "It is checked for BC-A and BC-B ships of 150 m and more, and for any ship that states `grab_mass`. A strake counts if any of \
            it is low enough, with its widest bay there.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

/// `None` for a ship that is not built for grabs.
pub fn mass(context: &Context, trace: &mut Trace) -> Option<f64> {
    let Particulars { length: L, grab_mass, .. } = *context.particulars;
    let least = wears_most(context.ship).then_some(if L >= 250.0 {
        35.0
    } else if L >= 200.0 {
        30.0
    } else {
        20.0
    });
    let mass = [grab_mass, least].into_iter().flatten().reduce(max)?;
    lookup!(trace, Unconfirmed, "Pt 2 1/6", M_GR: "t" = mass, "mass of the grab: {}", if Some(mass) == grab_mass { "given" } else { "the rule minimum" });
    Some(M_GR)
}

pub fn net_thickness(is_inner_bottom: bool, [breadth, R_eH, M_GR]: [f64; 3], trace: &mut Trace) -> f64 {
    input!(trace, b: "mm" = breadth, "shorter side of the plate panel");
    let (C, k) = (if is_inner_bottom { 0.62 } else { 0.55 }, material_factor(R_eH));
    step!(trace, Unconfirmed, "Pt 2 1/6", t_G: "mm" = C * sqrt(b * k) * pow(M_GR / 20.0, 0.25));
    t_G
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (M_GR, own) = (mass(context, trace)?, context.section.scantling(member.item(context.section)?));
    Outcome::of(context.loads.holds.struck_by_grab(context, member).map(|struck| {
        let (spacing, is_inner_bottom) = struck?;
        let t_G = net_thickness(is_inner_bottom, [1000.0 * spacing, own.material.yield_stress, M_GR], trace);
        Some(context.thickness_verdict(member, "", t_G, context.thinnest(member)?, trace))
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_the_worked_values() {
        for (is_inner_bottom, expected) in [(true, 17.64), (false, 15.65)] {
            assert_rounds_to(net_thickness(is_inner_bottom, [850.0, 355.0, 35.0], &mut Trace::default()), expected, 2);
        }
    }
}
