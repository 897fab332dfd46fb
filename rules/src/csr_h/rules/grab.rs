use scantling_hull::model::{PartId, Particulars};

use super::prelude::*;
use crate::bulk::Place;
use crate::csr_h::bulkhead::flooding::bounds_a_hold;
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

/// m above the inner bottom.
pub const REACH: f64 = 3.0;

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

fn on_bulkhead(context: &Context, id: PartId, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let (member, R_eH) = (Member::Part(id), context.section[id].material.yield_stress);
    let of_a_hold =
        context.section[id].duty.bulkhead().filter(|&bulkhead| bounds_a_hold(context, &context.section[bulkhead]));
    let Some((bulkhead, M_GR)) = of_a_hold.and_then(|bulkhead| Some((bulkhead, mass(context, trace)?))) else {
        return Ok(None);
    };
    let panels = context.bulkhead_panels(id).transpose()?.into_iter().flat_map(|found| found.panels);
    let low = panels.filter(|&(_, z)| z < context.section[bulkhead].heights[0] + REACH - 1e-6);
    let t_G = low.map(|(sides, _)| sides.short).reduce(max).map(|b| net_thickness(false, [b, R_eH, M_GR], trace));
    Ok(t_G.zip(context.thinnest(member)).map(|(t_G, built)| context.thickness_verdict(member, "", t_G, built, trace)))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let strake = match member {
        Member::Strake(strake) => strake,
        Member::Part(part) => return Outcome::of(on_bulkhead(context, part, trace)),
        _ => return None,
    };
    let own = &context.section[strake];
    let t_G = trace.worst(
        context.strips(strake),
        |&t_G| t_G,
        |strip, trace| {
            let hold = context
                .loads
                .holds
                .beside(strip)
                .filter(|hold| strip.ends.iter().any(|end| end.z < hold.h_DB + REACH - 1e-6))?;
            let place = Some(hold.place(context.section, strip)).filter(|_| !context.role(strip).is_shell())?;
            let operands = [context.plate_panel(strip).sides().short, own.material.yield_stress, mass(context, trace)?];
            Some(net_thickness(place == Place::InnerBottom, operands, trace))
        },
    )?;
    Some(context.thickness_verdict(member, "", t_G, own.thickness, trace).into())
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
