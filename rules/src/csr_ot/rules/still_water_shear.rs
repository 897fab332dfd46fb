use super::prelude::*;
use crate::csr_ot::loads::shear::least_still_water_shear;
use crate::shared::still_water::judge_shear;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "still-water-shear",
        topic: "the least still water shear force",
        clause: "7/2.1.4",
        basis: Basis::Unconfirmed,
        requires: "At each transverse bulkhead between cargo tanks, the permissible still water shear force must be at least the rule \
            minimum, which grows with the tanks' size. A harbour value is never below the seagoing one.",
        method: "What `still_water` states is compared at both ends of the section's cargo tanks. The longest of those and the cargo \
            tanks that adjoin them counts, with this section's shape. At a bulkhead the other checks never use less than the minimum.",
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
