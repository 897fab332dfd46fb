//! What bottom slamming and bow impact ask of plating and stiffeners (10/1/3).

use scantling_hull::profile::Form;

use super::buckling::torsion::Parts;
use super::context::Context;
use super::plating::net_thickness;
use super::primary::shear_area;
use super::stiffening::{counted_yield_stress, shear_depth, shear_span};
use crate::check::Verdict;
use crate::maths::*;
use crate::net::panels::Sides;
use crate::net::spans::Span;
use crate::net::webs::Web;
use crate::shared::impact::{Impact, ImpactRules};
use crate::trace::{Trace, input, lookup, step};

pub const CLAUSE: &str = "10/1/3";

/// cm3, net. The small share of the plating is left out.
fn plastic_modulus(span: &Span, trace: &mut Trace) -> f64 {
    let (Parts { h_w, t_w, b_f, t_f }, form, sin_phi) =
        (Parts::of(&span.net, trace), span.profile.form, span.sin_phi_w());
    let gamma = if matches!(form, Form::RolledAngle | Form::BuiltAngle) {
        let l_shr = shear_span(span, trace);
        step!(trace, Unconfirmed, "3/7", beta: "" = min(1e6 * pow(t_w * l_shr, 2.0) / (80.0 * pow(b_f, 2.0) * t_f * (h_w + t_f / 2.0)) + t_w / (2.0 * b_f), 0.5));
        step!(trace, Unconfirmed, "3/7", gamma: "" = (1.0 + sqrt(3.0 + 12.0 * beta)) / 4.0);
        gamma
    } else {
        1.0
    };
    lookup!(trace, Cross, "3/7", f_w: "" = if form != Form::Flat && span.fixed_ends() > 0.0 { 0.75 } else { 1.0 }, "0.75 for a flanged profile with a fixed end");
    step!(trace, Cross, "3/7", Z_pl: "cm3" = (f_w * pow(h_w, 2.0) * t_w / 2000.0 + (2.0 * gamma - 1.0) * b_f * t_f * (h_w + t_f / 2.0) / 1000.0) * sin_phi);
    Z_pl
}

fn plate_thickness(impact: Impact, sides: Sides, P: f64, R_eH: f64, trace: &mut Trace) -> f64 {
    let t = net_thickness(sides, P, [1.0, 1.0, R_eH], trace);
    lookup!(trace, Cross, CLAUSE, C_d: "" = impact.pick(1.3, 1.0), "gain from the short duration of a slam");
    step!(trace, Cross, CLAUSE, t_net: "mm" = t / C_d);
    t_net
}

fn required_modulus(P: f64, [s, l_bdg, f_bdg]: [f64; 3], R_eH: f64, trace: &mut Trace) -> f64 {
    step!(trace, Cross, CLAUSE, Z_req: "cm3" = P * s * pow(l_bdg, 2.0) / (f_bdg * 0.9 * R_eH));
    Z_req
}

impl ImpactRules for Context<'_> {
    fn struck_plate(&self, impact: Impact, sides: Sides, P: f64, R_eH: f64, trace: &mut Trace) -> f64 {
        plate_thickness(impact, sides, P, R_eH, trace)
    }

    fn struck_stiffener(&self, _: Impact, span: &Span, P: f64, trace: &mut Trace) -> Option<Verdict> {
        trace.heading(|| "Stiffener".into());
        let (R_eH, s) = (counted_yield_stress(span, true, None, trace), span.s(trace));
        trace.worst([true, false], Verdict::score, |in_bending, trace| {
            if in_bending {
                lookup!(trace, Unconfirmed, CLAUSE, f_bdg: "" = if span.cantilever { 2.0 } else { 8.0 + 4.0 * span.fixed_ends() }, "{}", span.describe_ends());
                let required = required_modulus(P, [s, span.l_bdg(trace), f_bdg], R_eH, trace);
                self.shown_loss(span.member, 1.0, trace);
                return Some(Verdict::at_least("a net plastic modulus", required, plastic_modulus(span, trace), "cm3"));
            }
            let (l_shr, d_shr, f_shr) = (shear_span(span, trace), shear_depth(span, trace), if span.cantilever { 1.0 } else { 0.5 });
            step!(trace, Cross, CLAUSE, t_w: "mm" = f_shr * P * s * l_shr / (d_shr * R_eH / sqrt(3.0)));
            Some(self.thickness_verdict(span.member, "a web", t_w, span.profile.web_thickness, trace))
        })
    }

    fn struck_web(&self, impact: Impact, spacing: f64, R_eH: f64, trace: &mut Trace) -> Option<f64> {
        input!(trace, s_w: "mm" = (impact == Impact::Slamming).then_some(spacing)?, "breadth of the web's plate panels");
        step!(trace, Cross, CLAUSE, t_w: "mm" = s_w / 70.0 * sqrt(R_eH / 235.0));
        Some(t_w)
    }

    fn patch_side(&self, trace: &mut Trace) -> f64 {
        let (L, B, C_B) = (self.particulars.length, self.particulars.breadth, self.particulars.block_coefficient);
        step!(trace, Cross, CLAUSE, l_patch: "m" = sqrt(1.1 * L * B * C_B / 1000.0));
        l_patch
    }

    fn web_area(&self, web: &Web, at: f64, trace: &mut Trace) -> f64 {
        shear_area(web, at, trace)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slamming_matches_the_worked_values() {
        assert_rounds_to(
            plate_thickness(Impact::Slamming, Sides::of(0.85, 3.4), 900.0, 315.0, &mut Trace::default()),
            17.46,
            2,
        );
        assert_rounds_to(required_modulus(900.0, [850.0, 3.4, 16.0], 315.0, &mut Trace::default()), 1950.0, 0);
    }
}
