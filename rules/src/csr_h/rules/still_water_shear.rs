use super::prelude::*;
use crate::csr_h::loads::hull_girder::least_still_water_shear;
use crate::shared::still_water::judge_shear;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "still-water-shear",
        topic: "the least still water shear force",
        clause: "4/4/2.3",
        basis: Basis::Unconfirmed,
        requires: "At a tanker's transverse bulkheads, the permissible still water shear force must reach a minimum that grows with the \
            cargo tanks. A bulk carrier has no minimum, so its force must be stated.",
        method: "What `still_water` states is compared at both ends of the section's cargo tanks, for the longest of them and their neighbours.",
        cure: "Raise the stated force, or leave it out to use the minimum.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (row, extent) = context.loads.tank_row.filter(|_| member == Member::Section)?;
    judge_shear(context.ship, extent, trace, |at_sea, trace| {
        least_still_water_shear(context.particulars, row, at_sea, trace)
    })
}
