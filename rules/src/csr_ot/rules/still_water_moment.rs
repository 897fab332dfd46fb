use super::prelude::*;
use crate::csr_ot::loads::hull_girder::STILL_WATER;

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
    judge: |whole, member, trace| STILL_WATER.judge_moments(whole.ship, member, trace),
};
