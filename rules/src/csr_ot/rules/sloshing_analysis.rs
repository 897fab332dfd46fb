use super::prelude::*;
use crate::csr_ot::loads::sloshing::pressures;
use crate::csr_ot::loads::tank::Liquid;
use crate::shared::sloshing::tank::impact_study;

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

fn judge(whole: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let ship = whole.ship.particulars.as_ref()?;
    impact_study(
        whole,
        member,
        ([0.13, 0.56], (Basis::Text, "8/6.2.1.5")),
        trace,
        |compartment, tank, web_spacing, trace| pressures(&Liquid { ship, compartment, tank }, web_spacing, trace),
    )
}
