use scantling_hull::model::Particulars;

use super::prelude::*;
use crate::csr_bc::girder::{Extreme, allowable_stress};
use crate::csr_bc::loads::hull_girder::{Loading, wave_coefficient};
use crate::net::arrangement::reaches_amidships;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-modulus",
        topic: "hull girder modulus",
        clause: "5/1/4.2.2",
        basis: Basis::Unconfirmed,
        requires: "The section modulus at deck and at keel must keep the bending stress within 190/k, falling to 130/k at 0.1 L from the \
            ends. That holds at sea, in harbour with 40% of the wave moment, and for a BC-A or BC-B ship with a hold flooded and 80% of \
            it. Within 0.4 L amidships it must also reach the minimum `0.9 k C L^2 B (C_B + 0.7) 1e-6`.",
        method: "Properties are net50. There is one check for the deck and one for the keel, each with the `k` of the weakest plating \
            there. The deck's lever is to the deck at side, or more where effective steel stands above it. A coaming that is not \
            continuous needs `effective = false`.",
        cure: "Thicken the deck or the bottom, or use a stronger grade for all of its plating.",
        ..RULE
    },
    judge,
};

pub fn minimum(ship: &Particulars, k: f64, trace: &mut Trace) -> f64 {
    let (L, B, C_B, C) = (ship.length, ship.breadth, ship.block_coefficient, wave_coefficient(ship, trace));
    step!(trace, Unconfirmed, "5/1/4.2.1", Z_R_MIN: "m3" = 0.9 * k * C * pow(L, 2.0) * B * (C_B + 0.7) * 1e-6);
    Z_R_MIN
}

fn for_moment(context: &Context, extreme: Extreme, k: f64, trace: &mut Trace) -> f64 {
    let Loading { still: M_SW, wave: M_WV } = context.moments(extreme, trace);
    trace.heading(|| "Required modulus".into());
    let sig_ALL = allowable_stress(context.particulars, extreme.station.x, k, trace);
    step!(trace, Unconfirmed, "5/1/4.2.2", Z_R: "m3" = (M_SW + M_WV) / sig_ALL * 1e-3);
    Z_R
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (quantity, Z) = context.flange_modulus(member, (Basis::Cross, "5/1/1.4.2"), trace)?;
    let (ship, k) = (context.particulars, k(context.flange_yield_stress(member), trace));
    let cases =
        reaches_amidships(ship, context.section, 0.4).then_some(None).into_iter().chain(context.extremes().map(Some));
    let verdict = trace.worst(cases, Verdict::score, |extreme, trace| {
        Some(match extreme {
            Some(extreme) => {
                Verdict::at_least(quantity, for_moment(context, extreme, k, trace), Z, "m3").under(extreme.in_bending())
            }
            None => Verdict::at_least(quantity, minimum(ship, k, trace), Z, "m3")
                .citing("5/1/4.2.1")
                .under(LoadCase::named("rule minimum")),
        })
    });
    verdict.map(Outcome::from)
}
