use super::prelude::*;
use crate::csr_ot::loads::sloshing::Sloshing;
use crate::csr_ot::loads::tank::Liquid;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "sloshing-analysis",
        topic: "sloshing impact",
        clause: "8/6.2.1.5",
        basis: Basis::Cross,
        requires: "A tank whose sloshing length exceeds 0.13 L, or whose sloshing breadth exceeds 0.56 B, needs the class society's own \
            study of sloshing impact, besides the `sloshing` rule.",
        method: "The length allows for web frames and wash bulkheads when their openings are stated. A tank that is too long without \
            `web_openings` is reported as not checked, since its web frames may well bring it within the limit.",
        cure: "Fit a wash bulkhead, or have the study made and waive this with its reference as the reason.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(Whole { ship, sections }: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Compartment(id), Some(particulars)) = (member, &ship.particulars) else { return None };
    let (compartment, L, B) = (
        Some(&ship[id]).filter(|own| own.content.is_liquid() && !own.doubtful)?,
        particulars.length,
        particulars.breadth,
    );
    let tanks = sections
        .iter()
        .flat_map(|section| section.layout.iter().flat_map(|layout| &layout.tanks).map(move |tank| (section, tank)));
    let verdict =
        trace.worst(tanks.filter(|(_, tank)| tank.compartment == id), Verdict::score, |(section, tank), trace| {
            let slosh = trace.in_background(|trace| {
                Sloshing::of(&Liquid { ship: particulars, compartment, tank }, section.web_frame_spacing?, trace)
            })?;
            step!(trace, Text, "8/6.2.1.5", l_max: "m" = 0.13 * L);
            step!(trace, Text, "8/6.2.1.5", b_max: "m" = 0.56 * B);
            let (length, breadth) = (
                Verdict::at_most("a sloshing length", l_max, slosh.l_slh, "m"),
                Verdict::at_most("a sloshing breadth", b_max, slosh.b_slh, "m"),
            );
            (slosh.l_slh > 0.0).then_some(if breadth.passes() && length.utilisation > breadth.utilisation {
                length
            } else {
                breadth
            })
        })?;
    if !verdict.passes() && verdict.quantity.ends_with("length") && !compartment.web_openings.given {
        let reason = format!(
            "compartment {} is longer than 0.13 L and may need a study of sloshing impact; state `web_openings` to find out",
            compartment.name
        );
        return Some(Gap::new(Cause::NoMethod, reason).into());
    }
    Some(verdict.into())
}
