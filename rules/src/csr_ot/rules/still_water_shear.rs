use super::prelude::*;
use crate::csr_ot::loads::shear::least_still_water_shear;
use crate::net::still_water::stated_shear;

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
    let ((row, extent), table) =
        (context.loads.tank_row.filter(|_| member == Member::Section)?, &context.ship.still_water);
    let cases = [extent.aft, extent.forward]
        .into_iter()
        .flat_map(|x| [(x, true, true), (x, false, true), (x, true, false), (x, false, false)]);
    let verdict = trace.worst(cases, Verdict::score, |(x, positive, at_sea), trace| {
        let offered = stated_shear(table, x, positive, at_sea)?;
        let required = max(
            least_still_water_shear(context.particulars, row, at_sea, trace),
            stated_shear(table, x, positive, true).filter(|_| !at_sea).unwrap_or(0.0),
        );
        let nearest = table.iter().min_by(|a, b| abs(a.x.unwrap_or(x) - x).total_cmp(&abs(b.x.unwrap_or(x) - x)))?;
        let case =
            LoadCase { x: Some(x), ..LoadCase::named(if positive { "positive shear" } else { "negative shear" }) };
        Some(
            Verdict::at_least(
                if at_sea { "a seagoing shear force" } else { "a harbour shear force" },
                required,
                offered,
                "kN",
            )
            .under(case)
            .written_at(nearest.origin.head),
        )
    });
    verdict.map(Outcome::from)
}
