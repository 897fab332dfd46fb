use scantling_hull::model::StillWater;

use super::prelude::*;
use crate::csr_ot::loads::hull_girder::{HARBOUR_OVER_SEA, STILL_WATER_DISTRIBUTION, least_still_water};
use crate::net::still_water::stated;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "still-water-moment",
        topic: "the least still water moments",
        clause: "7/2.1.2",
        basis: Basis::Unconfirmed,
        requires: "Permissible still water bending moments must be at least the rule minima, which are full from 0.3 L to 0.7 L and \
            fall to 15% at 0.1 L from each end. In harbour the minima are 1.25 times those at sea, and a harbour value is \
            never below the seagoing one.",
        method: "Each `still_water` statement is compared at its station, and at each corner of the minimum's curve between it and \
            the next. One with no `x` is compared amidships. Whatever is stated, the other checks never use less than the minimum.",
        cure: "Raise the stated moment, or leave it out to use the minimum.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

type Pick = fn(&StillWater) -> Option<f64>;

/// What is compared, whether it is hogging, and the seagoing value if this is a harbour one.
const MOMENTS: [(&str, Pick, bool, Option<Pick>); 4] = [
    ("a seagoing hogging moment", |at| at.hogging, true, None),
    ("a seagoing sagging moment", |at| at.sagging, false, None),
    ("a harbour hogging moment", |at| at.harbour_hogging, true, Some(|at| at.hogging)),
    ("a harbour sagging moment", |at| at.harbour_sagging, false, Some(|at| at.sagging)),
];

fn judge(Whole { ship, .. }: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::StillWater(index), Some(particulars)) = (member, &ship.particulars) else { return None };
    let (table, L) = (&ship.still_water, particulars.length);
    let (own, next) =
        (table[index].x.unwrap_or(L / 2.0), table.get(index + 1).and_then(|next| next.x).unwrap_or(f64::MIN));
    let corners = STILL_WATER_DISTRIBUTION.iter().map(|corner| corner.0 * L).filter(|&x| own < x && x < next);
    let cases = [own].into_iter().chain(corners).flat_map(|x| MOMENTS.map(|moment| (x, moment)));
    let verdict = trace.worst(cases, Verdict::score, |(x, (quantity, pick, hogging, at_sea)), trace| {
        let offered = stated(table, x, pick)?;
        let mut required = abs(least_still_water(particulars, x, trace).of(hogging));
        if let Some(at_sea) = at_sea {
            let (M_min_sea, M_sw_sea) = (required, stated(table, x, at_sea).unwrap_or(required));
            step!(trace, Unconfirmed, "7/2.1.2.3", M_min_harb: "kNm" = max(HARBOUR_OVER_SEA * M_min_sea, M_sw_sea));
            required = M_min_harb;
        }
        // At the perpendiculars nothing is required, and zero may be stated.
        (required > 0.0).then(|| {
            Verdict::at_least(quantity, required, offered, "kNm")
                .under(LoadCase { x: Some(x), ..LoadCase::named("still water") })
        })
    });
    verdict.map(Outcome::from)
}
