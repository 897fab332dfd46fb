use scantling_hull::model::Particulars;

use super::prelude::*;
use crate::csr_ot::buckling::Extreme;
use crate::csr_ot::loads::hull_girder::{Moments, wave_coefficient};
use crate::net::arrangement::reaches_amidships;
use crate::net::material::material_factor;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-modulus",
        topic: "hull girder modulus",
        clause: "8/1.2.3",
        basis: Basis::Unconfirmed,
        requires: "The section modulus at deck and at keel must keep the bending stress within 190/k at sea and 143/k in harbour, \
            falling to 140/k and 105/k at 0.1 L from the ends. Within 0.4 L amidships it must also reach the minimum \
            `0.9 k C_wv L^2 B (Cb + 0.7) 1e-6`.",
        method: "Properties are net50. There is one check for the deck and one for the keel, each with the `k` of the weakest \
            plating there. The deck's lever is to the deck at side, or more where effective steel stands above it.",
        cure: "Thicken the deck or the bottom, or use a stronger grade for all of its plating.",
        ..RULE
    },
    judge,
};

fn minimum(ship: &Particulars, k: f64, trace: &mut Trace) -> f64 {
    let (L, B, Cb, C_wv) = (ship.length, ship.breadth, ship.block_coefficient, wave_coefficient(ship, trace));
    step!(trace, Cross, "8/1.2.2.2", Z_v_min: "m3" = 0.9 * k * C_wv * pow(L, 2.0) * B * (max(Cb, 0.7) + 0.7) * 1e-6);
    Z_v_min
}

/// Table 8.1.3
pub fn permissible_stress(ship: &Particulars, x: f64, at_sea: bool, k: f64, trace: &mut Trace) -> f64 {
    let ((ends, middle), along) = (if at_sea { (140.0, 190.0) } else { (105.0, 143.0) }, x / ship.length);
    let mild = interpolate(&[(0.1, ends), (0.3, middle), (0.7, middle), (0.9, ends)], along);
    lookup!(trace, Text, "Table 8.1.3", sig_perm: "N/mm2" = mild / k, "{mild:.1} / k, at {along:.3} L");
    sig_perm
}

fn for_moment(moments: &Moments, hogging: bool, at_sea: bool, sig_perm: f64, trace: &mut Trace) -> f64 {
    let (M_sw, M_wv) = if at_sea {
        (moments.sea.of(hogging), moments.wave.of(hogging))
    } else {
        (moments.in_harbour(Some(hogging), trace), 0.0)
    };
    step!(trace, Cross, "8/1.2.3.2", Z_v_req: "m3" = abs(M_sw + M_wv) / sig_perm * 1e-3);
    Z_v_req
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (quantity, Z_v) = context.flange_modulus(member, (Basis::Cross, "8/1.2.2"), trace)?;
    let (ship, sig_yd) = (context.particulars, context.flange_yield_stress(member));
    lookup!(trace, Text, "Table 6.1.1", k: "" = material_factor(sig_yd), "for plating of {sig_yd} N/mm2");
    let moments = context.extremes().flat_map(|extreme| [true, false].map(|at_sea| Some((extreme, at_sea))));
    let cases = reaches_amidships(ship, context.section, 0.4).then_some(None).into_iter().chain(moments);
    // The default moments ask for the minimum itself, to within rounding; the minimum is then the one named.
    let score = |verdict: &Verdict| verdict.required * if verdict.clause.is_some() { 1.0 + 1e-9 } else { 1.0 };
    let verdict = trace.worst(cases, score, |case, trace| {
        let Some((extreme @ Extreme { station, hogging }, at_sea)) = case else {
            return Some(
                Verdict::at_least(quantity, minimum(ship, k, trace), Z_v, "m3")
                    .citing("8/1.2.2.2")
                    .under(LoadCase::named("rule minimum")),
            );
        };
        let moments = context.moments(station, trace);
        trace.heading(|| "Required modulus".into());
        let required =
            for_moment(&moments, hogging, at_sea, permissible_stress(ship, station.x, at_sea, k, trace), trace);
        Some(
            Verdict::at_least(quantity, required, Z_v, "m3")
                .under(LoadCase { condition: if at_sea { "at sea" } else { "in harbour" }, ..extreme.label() }),
        )
    });
    verdict.map(Outcome::from)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn matches_the_worked_values() {
        for (ship, expected) in [(VLCC, 66.43), (MR, 9.58)] {
            let (x, trace) = (ship.length / 2.0, &mut Trace::default());
            assert_rounds_to(minimum(&ship, 0.78, trace), expected, 2);
            let (moments, sig_perm) = (
                crate::csr_ot::loads::hull_girder::STILL_WATER.moments(&ship, &[], x, trace),
                permissible_stress(&ship, x, true, 0.78, trace),
            );
            assert_rounds_to(for_moment(&moments, true, true, sig_perm, trace), expected, 2);
        }
    }

    #[test]
    fn the_permissible_stress_falls_toward_the_ends() {
        let at = |share: f64, at_sea| permissible_stress(&MR, share * MR.length, at_sea, 1.0, &mut Trace::default());
        for (found, expected) in
            [(at(0.05, true), 140.0), (at(0.2, true), 165.0), (at(0.5, false), 143.0), (at(0.8, false), 124.0)]
        {
            assert_rounds_to(found, expected, 9);
        }
    }
}
