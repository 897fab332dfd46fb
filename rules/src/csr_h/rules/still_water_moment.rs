use super::prelude::*;
use crate::csr_h::loads::hull_girder::STILL_WATER;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "still-water-moment",
        topic: "the least still water moments",
        clause: "4/4/2.2",
        basis: Basis::Unconfirmed,
        requires: "Permissible still water moments must reach the rule minima: `0.171 C_w L^2 B (C_B + 0.7)` less the wave moment, and \
            0.85 of that in sagging, falling toward the ends. In harbour they are 1.25 times as much.",
        method: "It is compared at each stated station, and wherever the minimum has a corner between two. The other checks never use \
            less than the minimum, nor a harbour or flooded moment below the seagoing one.",
        cure: "Raise the stated moment, or leave it out to use the minimum.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |whole, member, trace| STILL_WATER.judge_moments(whole.ship, member, trace),
};
