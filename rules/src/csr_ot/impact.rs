//! What slamming and bow impact ask of plating and stiffeners (8/6.3, 8/6.4).

use scantling_hull::profile::Form;

use super::context::Context;
use super::loads::impact::patch_side;
use super::plating;
use super::primary::WebRules;
use crate::check::{Basis, Verdict};
use crate::csr_ot::stiffening::SpanRules;
use crate::maths::*;
use crate::net::panels::Sides;
use crate::net::spans::Span;
use crate::net::webs::Web;
use crate::shared::column::Parts;
use crate::shared::impact::{Impact, ImpactRules};
use crate::trace::{Trace, input, lookup, step};

/// Table 4.2.3: a bulb's height; then `d_w`, `b*`, `t*`, `b_fc` and `h_fc`.
const BULBS: [(f64, [f64; 5]); 11] = [
    (200.0, [171.0, 40.0, 14.4, 10.9, 188.0]),
    (220.0, [188.0, 44.0, 16.2, 12.1, 206.0]),
    (240.0, [205.0, 49.0, 17.7, 13.3, 225.0]),
    (260.0, [221.0, 53.0, 19.5, 14.5, 244.0]),
    (280.0, [238.0, 57.0, 21.3, 15.8, 263.0]),
    (300.0, [255.0, 62.0, 22.8, 16.9, 281.0]),
    (320.0, [271.0, 65.0, 25.0, 18.1, 300.0]),
    (340.0, [288.0, 70.0, 26.4, 19.3, 318.0]),
    (370.0, [313.0, 77.0, 28.8, 21.1, 346.0]),
    (400.0, [338.0, 83.0, 31.5, 22.9, 374.0]),
    (430.0, [363.0, 90.0, 33.9, 24.7, 402.0]),
];

/// cm3, net (4/2.4.3.2).
fn plastic_modulus(span: &Span, trace: &mut Trace) -> f64 {
    let (profile, t_w) = (&span.profile, span.net.web_thickness);
    let (d_w, b_f, t_f, b_fc, h_fc) = match BULBS
        .iter()
        .find(|row| profile.form == Form::Bulb && row.0 == profile.web_height)
    {
        Some(&(_, [d_w, b, t, b_fc, h_fc])) => (d_w, b + 2.0 * t_w, t - (profile.web_thickness - t_w), b_fc, h_fc),
        None => {
            let Parts { d_w, b_f, t_f, .. } = Parts::of(profile, &span.net, trace);
            (d_w, b_f, t_f, if profile.form == Form::Tee { 0.0 } else { max(b_f - t_w, 0.0) / 2.0 }, d_w + t_f / 2.0)
        }
    };
    let (l_f, sin_phi) = (span.length, span.sin_phi_w());
    let beta = if matches!(profile.form, Form::RolledAngle | Form::BuiltAngle) {
        step!(trace, Unconfirmed, "4/2.4.3.2", beta: "" = min(1e6 * pow(t_w, 2.0) * pow(l_f, 2.0) / (80.0 * pow(b_f, 2.0) * t_f * h_fc) + t_w / (2.0 * b_f), 0.5));
        beta
    } else {
        0.5
    };
    lookup!(trace, Text, "4/2.4.3.2", f_w: "" = if profile.form != Form::Flat && span.fixed_ends() > 0.0 { 0.75 } else { 1.0 }, "0.75 for a flanged profile with a fixed end");
    step!(trace, Unconfirmed, "4/2.4.3.2", gamma: "" = 0.25 * (1.0 + sqrt(3.0 + 12.0 * beta)));
    step!(trace, Unconfirmed, "4/2.4.3.2", Z_pl: "cm3" =
            f_w * pow(d_w, 2.0) * t_w * sin_phi / 2000.0 + (2.0 * gamma - 1.0) * b_f * t_f * (h_fc * sin_phi - b_fc * sqrt(1.0 - pow(sin_phi, 2.0))) / 1000.0);
    Z_pl
}

fn plate_thickness(impact: Impact, sides: Sides, P: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
    // `C_d` is the plate's gain from the short duration of a slam.
    let (t, C_d) = (plating::net_thickness(sides, P, 1.0, sig_yd, trace), impact.pick(1.3, 1.0));
    step!(trace, Cross, impact.pick("8/6.3.4", "8/6.4.4.1"), t_net: "mm" = t / C_d);
    t_net
}

impl ImpactRules for Context<'_> {
    fn struck_plate(&self, impact: Impact, sides: Sides, P: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
        plate_thickness(impact, sides, P, sig_yd, trace)
    }

    /// The worse of plastic modulus and web thickness.
    fn struck_stiffener(&self, impact: Impact, span: &Span, P: f64, trace: &mut Trace) -> Option<Verdict> {
        trace.heading(|| "Stiffener".into());
        let (sig_yd, s) = (span.counted_yield_stress(trace), span.s(trace));
        trace.worst([true, false], Verdict::score, |in_bending, trace| {
            if !in_bending {
                let (l_shr, d_shr) = (span.l_shr(trace), span.d_shr(trace));
                let f_shr = if span.cantilever { 1.0 } else { 0.5 };
                step!(trace, Unconfirmed, impact.pick("8/6.3.5.2", "8/6.4.5.2"), t_w_net: "mm" = f_shr * P * s * l_shr / (d_shr * sig_yd / sqrt(3.0)));
                return Some(self.thickness_verdict(span.member, "a web", t_w_net, span.profile.web_thickness, trace));
            }
            let (l_bdg, clause) = (span.l_bdg(trace), impact.pick("8/6.3.5.1", "8/6.4.5.1"));
            lookup!(trace, Unconfirmed, clause, f_bdg: "" = if span.cantilever { 2.0 } else { 8.0 + 4.0 * span.fixed_ends() }, "8, and 4 more for each fixed end; 2 with a free end");
            step!(trace, Unconfirmed, clause, Z_req: "cm3" = P * s * pow(l_bdg, 2.0) / (f_bdg * 0.9 * sig_yd));
            self.shown_loss(span.member, 1.0, trace);
            Some(Verdict::at_least("a net plastic modulus", Z_req, plastic_modulus(span, trace), "cm3"))
        })
    }

    fn struck_web(&self, impact: Impact, spacing: f64, sig_yd: f64, trace: &mut Trace) -> Option<f64> {
        input!(trace, s_w: "mm" = spacing, "breadth of the web's plate panels");
        trace.relies_on(impact.pick(Basis::Text, Basis::Cross));
        step!(trace, Text, impact.pick("8/6.3.7.5", "8/6.4.5.4"), t_net: "mm" = s_w / 70.0 * sqrt(sig_yd / 235.0));
        Some(t_net)
    }

    fn patch_side(&self, trace: &mut Trace) -> f64 {
        patch_side(self.particulars, trace)
    }

    fn web_area(&self, web: &Web, at: f64, trace: &mut Trace) -> f64 {
        web.shear_area(at, 0.0, trace)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plates_match_the_worked_values() {
        for (s, l, slamming, bow, expected) in
            [(0.9, 5.6, 732.0, 399.0, [16.7, 16.0]), (0.8, 3.5, 877.0, 242.0, [16.2, 11.1])]
        {
            assert_rounds_to(
                plate_thickness(Impact::Slamming, Sides::of(s, l), slamming, 315.0, &mut Trace::default()),
                expected[0],
                1,
            );
            assert_rounds_to(
                plate_thickness(Impact::Bow, Sides::of(s, l), bow, 315.0, &mut Trace::default()),
                expected[1],
                1,
            );
        }
    }
}
