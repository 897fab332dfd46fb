//! The strength of a corrugation beside a flooded hold.

use super::flooding::{Flood, FloodClauses, bounds_a_hold, floods};
use crate::check::{Basis, Cause, Gap, Outcome, Verdict};
use crate::maths::*;
use crate::mechanics::collapse::curves::W;
use crate::member::Member;
use crate::net::Net;
use crate::net::folds::Folded;
use crate::shared::column::inelastic;
use crate::stand_in::sure_first;
use crate::trace::{Trace, input, lookup, step};

/// As shares of the length, the stretches over which the lower and the middle thickness hold.
const LOWER: [f64; 2] = [0.0, 0.15];
const MIDDLE: [f64; 2] = [0.15, 0.7];
const UPPER: [f64; 2] = [0.7, 1.0];

fn reaches(folded: &Folded, [from, to]: [f64; 2]) -> bool {
    let end = folded.start() + (folded.heights[1] - folded.heights[0]) / folded.length();
    folded.start() < to - 1e-6 && end > from + 1e-6
}

/// Gives `judge` every flood. The corrugation of a tank is not checked.
fn when_flooded(
    net: &Net,
    folded: &Folded,
    clauses: &'static FloodClauses,
    trace: &mut Trace,
    judge: impl Fn(&[Flood], &mut Trace) -> Option<Verdict>,
) -> Option<Outcome> {
    if !bounds_a_hold(net, folded.bulkhead) {
        return Some(
            Gap::new(Cause::NoMethod, "this edition's formulas for a corrugated tank bulkhead are not available")
                .into(),
        );
    }
    Outcome::of(floods(net, folded.bulkhead, clauses).map(|floods| judge(&floods, trace)))
}

fn thickness(s_w: f64, P_R: f64, R_eH: f64, clause: &'static str, trace: &mut Trace) -> f64 {
    step!(trace, Cross, clause, t_net: "mm" = 14.9 * s_w / 1000.0 * sqrt(1.05 * abs(P_R) / R_eH));
    t_net
}

/// Net, of the flange and of the web. Folded from one plate, both follow the wider.
pub fn flooded_thickness(folded: &Folded, flood: &Flood, is_web: bool, trace: &mut Trace) -> f64 {
    let (P_R, clause) = (flood.pressure(folded.heights[0], trace), flood.clauses.thickness);
    let (R_eH, [flange, web]) = (folded.sig_yd, [(folded.shape.flange, folded.t_f), (folded.shape.web, folded.t_w)]);
    let ((own, _), (other, t_other)) = if is_web { (web, flange) } else { (flange, web) };
    let is_built_up = folded.built[0] != folded.built[1];
    input!(trace, s_w: "mm" = if is_built_up { own } else { max(own, other) }, "width of the plate");
    let t_net = thickness(s_w, P_R, R_eH, clause, trace);
    if !is_built_up || own < other {
        return t_net;
    }
    step!(trace, Cross, clause, t_wide: "mm" = max(sqrt(max(462e-6 * pow(s_w, 2.0) * abs(P_R) / R_eH - pow(min(t_other, t_net), 2.0), 0.0)), t_net));
    t_wide
}

/// cm3, of half a pitch. `shares` are those of the flanges' and the web's area that count.
fn modulus(folded: &Folded, [flange_share, web_share]: [f64; 2]) -> f64 {
    let Folded { shape, t_f, t_w, sig_yd, E, .. } = *folded;
    let tension = flange_share * shape.flange * t_f / 2.0;
    let (compression, web) = (tension * W(shape.flange / t_f * sqrt(sig_yd / E)), web_share * shape.web * t_w);
    // As a share of the depth, from the tension flange.
    let axis = (compression + web / 2.0) / (tension + compression + web);
    let inertia = compression + web / 3.0 - (compression + web / 2.0) * axis;
    shape.depth * inertia / (1.0 - axis) / 1000.0
}

/// A strake is checked with the weakest of those in the other stretch.
fn in_bending(net: &Net, folded: &Folded, flood: &Flood, stand_ins: bool, trace: &mut Trace) -> Option<Verdict> {
    // Shedder and gusset plates cannot be described. At best they make the web count in full, and double the flanges.
    let (at_foot, foot) =
        if stand_ins { ([1.0, 0.3], "30% of its web") } else { ([2.0, 1.0], "the best of gusset plates") };
    trace.relies_on(if stand_ins { Basis::Envelope } else { Basis::Cross });
    let strakes = net.section.parts_of(folded.id).filter_map(|(part, _)| net.folded(Member::Part(part)));
    let weakest = |stretch: [f64; 2], shares: [f64; 2]| {
        let within = strakes.clone().filter(|own| reaches(own, stretch));
        let counted = within.filter(|own| own.member == folded.member || !reaches(folded, stretch));
        counted.map(|own| (modulus(&own, shares), own.sig_yd)).min_by(|a, b| (a.0 * a.1).total_cmp(&(b.0 * b.1)))
    };
    let ((lower, R_eH_le), (middle, R_eH_m)) = (weakest(LOWER, at_foot)?, weakest(MIDDLE, [1.0; 2])?);
    let F_R = flood.force(folded.bulkhead.clear_heights()[0], folded.shape.spacing(), trace);
    input!(trace, l: "m" = folded.length(), "length between the stools");
    step!(trace, Cross, flood.clauses.strength, M: "kNm" = F_R * l / 8.0);
    net.shown_loss(folded.member, 1.0, trace);
    lookup!(trace, Cross, flood.clauses.strength, Z_le: "cm3" = lower, "net modulus of half a pitch at the lower end, with {foot}");
    trace.worst([false, true], Verdict::score, |as_upper_part, trace| {
        if as_upper_part {
            let R_eH = reaches(folded, UPPER).then_some(folded.sig_yd)?;
            // A lower end that falls short has its own failure, which the upper part cannot cure.
            step!(trace, Cross, flood.clauses.strength, Z_req: "cm3" = 0.75 * min(max(1000.0 * M / 0.95 - 0.5 * Z_le * R_eH_le, 0.0), 1.15 * Z_le * R_eH_m) / R_eH);
            return Some(Verdict::at_least("a net modulus", Z_req, modulus(folded, [1.0; 2]), "cm3"));
        }
        (folded.start() < UPPER[0] - 1e-6).then_some(())?;
        lookup!(trace, Cross, flood.clauses.strength, Z_m: "cm3" = middle, "net modulus of half a pitch at mid span");
        step!(trace, Cross, flood.clauses.strength, M_allow: "kNm" = 0.95 * (0.5 * Z_le * R_eH_le + min(Z_m, 1.15 * Z_le) * R_eH_m) / 1000.0);
        Some(Verdict::demand("a bending moment", M, M_allow, "kNm"))
    })
}

fn in_shear(net: &Net, folded: &Folded, flood: &Flood, trace: &mut Trace) -> Verdict {
    let (Folded { t_w, sig_yd: R_eH, E, .. }, c, d) = (*folded, folded.shape.web, folded.shape.depth);
    let F_R = flood.force(folded.bulkhead.clear_heights()[0], folded.shape.spacing(), trace);
    net.shown_loss(folded.member, 1.0, trace);
    step!(trace, Cross, flood.clauses.strength, tau: "N/mm2" = 0.8 * 1000.0 * F_R / (d * t_w));
    step!(trace, Cross, flood.clauses.strength, tau_E: "N/mm2" = 0.9 * 6.34 * E * pow(t_w / c, 2.0));
    let critical = inelastic(tau_E, R_eH / sqrt(3.0), flood.clauses.strength, trace);
    step!(trace, Cross, flood.clauses.strength, tau_allow: "N/mm2" = min(0.5 * R_eH, critical));
    Verdict { span: folded.web_span, ..Verdict::demand("a shear stress in its web", tau, tau_allow, "N/mm2") }
}

pub fn judge_bending(net: &Net, member: Member, clauses: &'static FloodClauses, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Bulkhead(id) = member {
        let own = &net.section[id];
        let holds_ballast =
            own.corrugation.is_some() && own.sides.iter().any(|&(_, side)| net.ship[side].ballast_hold.value);
        return holds_ballast.then(|| {
            Gap::new(Cause::NoMethod, "this edition's formulas for ballast in the hold are not available").into()
        });
    }
    let folded = net.folded(member)?;
    when_flooded(net, &folded, clauses, trace, |floods, trace| {
        sure_first(trace, |stand_ins, trace| {
            trace.worst(floods, Verdict::score, |flood, trace| {
                Some(in_bending(net, &folded, flood, stand_ins, trace)?.under(flood.label()))
            })
        })
    })
}

pub fn judge_shear(net: &Net, member: Member, clauses: &'static FloodClauses, trace: &mut Trace) -> Option<Outcome> {
    let folded = net.folded(member).filter(|folded| reaches(folded, LOWER))?;
    when_flooded(net, &folded, clauses, trace, |floods, trace| {
        trace.worst(floods, Verdict::score, |flood, trace| {
            Some(in_shear(net, &folded, flood, trace).under(flood.label()))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_thickness_matches_the_worked_value() {
        assert_rounds_to(thickness(1100.0, 230.0, 315.0, "", &mut Trace::default()), 14.35, 2);
    }
}
