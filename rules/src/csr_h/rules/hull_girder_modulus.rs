use super::prelude::*;
use crate::csr_h::loads::hull_girder::wave_coefficient;
use crate::net::arrangement::reaches_amidships;
use crate::net::material::material_factor;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-modulus",
        topic: "hull girder modulus",
        clause: "5/1/2",
        basis: Basis::Unconfirmed,
        requires: "The modulus at deck and at keel must keep the bending stress within 190/k at sea and 143/k in harbour, falling to 140/k \
            and 105/k at 0.1 L from the ends. At sea the wave moment counts 1.05 times. A bulk carrier of 150 m and more also meets \
            the seagoing limit when flooded, with 0.8 of the wave moment. Within 0.4 L amidships the least modulus is \
            `0.9 k C_w L^2 B (C_B + 0.7) 1e-6`.",
        method: "Properties are net50, and `k` is that of the weakest plating in deck or bottom. The flooded moments are the seagoing ones, \
            unless `flooded_hogging` and `flooded_sagging` state more.",
        cure: "Thicken the deck or the bottom, or use a stronger grade for all of its plating.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let quantity = match member {
        Member::Deck => "a net modulus at deck",
        Member::Keel => "a net modulus at keel",
        _ => return None,
    };
    let (ship, R_eH) = (context.particulars, context.flange_yield_stress(member));
    lookup!(trace, Cross, "3/1", k: "" = material_factor(R_eH), "for plating of {R_eH} N/mm2");
    let ((_, I_v), lever) = (context.neutral_axis_and_inertia(trace), context.flange_lever(member, trace));
    step!(trace, Cross, "5/1", Z_n50: "m3" = I_v / lever);
    let cases =
        reaches_amidships(ship, context.section, 0.4).then_some(None).into_iter().chain(context.extremes().map(Some));
    let verdict = trace.worst(
        cases,
        |verdict: &Verdict| verdict.required,
        |case, trace| {
            let Some(extreme) = case else {
                let (L, B, C_B, C_w) =
                    (ship.length, ship.breadth, ship.block_coefficient, wave_coefficient(ship, trace));
                step!(trace, Cross, "5/1/2", Z_R: "m3" = 0.9 * k * C_w * pow(L, 2.0) * B * (C_B + 0.7) * 1e-6);
                return Some(Verdict::at_least(quantity, Z_R, Z_n50, "m3").under(LoadCase::named("rule minimum")));
            };
            let (M, sig_perm) = (context.total_moment(extreme, trace), extreme.permissible_stress(ship, k, trace));
            step!(trace, Text, "5/1/2", Z_req: "m3" = abs(M) / sig_perm * 1e-3);
            Some(Verdict::at_least(quantity, Z_req, Z_n50, "m3").under(extreme.label(["hogging", "sagging"])))
        },
    );
    verdict.map(Outcome::from)
}
