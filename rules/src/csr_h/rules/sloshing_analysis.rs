use super::prelude::*;
use crate::csr_h::loads::sloshing::pressures;
use crate::shared::sloshing::tank::impact_study;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "sloshing-analysis",
        topic: "sloshing impact",
        clause: "4/6/6",
        basis: Basis::Cross,
        requires: "A tank whose sloshing length exceeds 0.13 L, or whose sloshing breadth exceeds 0.56 B, needs a separate assessment of \
            sloshing impact, besides the `sloshing` rule.",
        method: "The length allows for web frames and wash bulkheads when their openings are stated. A tank that is too long without \
            `web_openings` is reported as not checked, since its web frames may well bring it within the limit.",
        cure: "Fit a wash bulkhead, or have the assessment made and waive this with its reference as the reason.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(whole: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (ship, limits) = (whole.ship.particulars.as_ref()?, ([0.13, 0.56], (Basis::Cross, "4/6/6")));
    impact_study(whole, member, limits, trace, |compartment, tank, spacing, trace| {
        pressures(ship, compartment, tank, spacing, trace)
    })
}
