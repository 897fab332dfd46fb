//! Struts, pillars and cross ties of symmetric I-section (8/5/3.1).

use super::nu;
use super::torsion::Parts;
use crate::maths::*;
use crate::shared::column::inelastic;
use crate::trace::{Trace, step};

const CLAUSE: &str = "8/5/3.1";

#[derive(Clone, Copy, Debug)]
pub struct Strut {
    /// The web, and each of the two flanges.
    pub parts: Parts,
    /// m
    pub l: f64,
    /// 1 with both ends pinned, 2 with one fixed, and 4 with both.
    pub f_end: f64,
    pub R_eH: f64,
    pub E: f64,
}

impl Strut {
    /// The lower of the column and torsional modes. Its shear centre is its centroid, so they do not couple.
    pub fn critical_stress(&self, trace: &mut Trace) -> f64 {
        let Strut { parts: Parts { h_w, t_w, b_f, t_f }, l, f_end, R_eH, E } = *self;
        step!(trace, Cross, CLAUSE, A: "cm2" = (h_w * t_w + 2.0 * b_f * t_f) / 100.0);
        step!(trace, Cross, CLAUSE, d: "mm" = h_w + t_f);
        step!(trace, Cross, CLAUSE, I_y: "cm4" = (t_w * pow(h_w, 3.0) + 2.0 * b_f * t_f * (pow(t_f, 2.0) + 3.0 * pow(d, 2.0))) / 12e4);
        step!(trace, Cross, CLAUSE, I_z: "cm4" = (2.0 * t_f * pow(b_f, 3.0) + h_w * pow(t_w, 3.0)) / 12e4);
        step!(trace, Cross, CLAUSE, sig_EC: "N/mm2" = 1e-4 * pow(pi, 2.0) * E * f_end * min(I_y, I_z) / (A * pow(l, 2.0)));
        step!(trace, Cross, CLAUSE, I_sv: "cm4" = (2.0 * b_f * pow(t_f, 3.0) + d * pow(t_w, 3.0)) / 3e4);
        step!(trace, Cross, CLAUSE, c_warp: "cm6" = pow(d, 2.0) * pow(b_f, 3.0) * t_f / 24e6);
        step!(trace, Cross, CLAUSE, sig_ET: "N/mm2" = (E / (2.0 * (1.0 + nu)) * I_sv + 1e-4 * pow(pi, 2.0) * f_end * E * c_warp / pow(l, 2.0)) / (I_y + I_z));
        inelastic(min(sig_EC, sig_ET), R_eH, CLAUSE, trace)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn strut(l: f64) -> Strut {
        Strut {
            parts: Parts { h_w: 560.0, t_w: 10.0, b_f: 300.0, t_f: 20.0 },
            l,
            f_end: 1.0,
            R_eH: 315.0,
            E: 206_000.0,
        }
    }

    // A = 17600 mm2, and the weak inertia is 2 * 20 * 300^3 / 12 + 560 * 10^3 / 12 = 90 046 667 mm4.
    fn euler(length: f64) -> f64 {
        9.869_604 * 206_000.0 * 90_046_667.0 / (17_600.0 * length * length)
    }

    #[test]
    fn a_long_strut_buckles_at_eulers_stress() {
        assert_rounds_to(strut(12.0).critical_stress(&mut Trace::default()), euler(12_000.0), 3);
    }

    #[test]
    fn a_short_strut_follows_the_parabola() {
        assert_rounds_to(
            strut(5.0).critical_stress(&mut Trace::default()),
            315.0 * (1.0 - 315.0 / (4.0 * euler(5000.0))),
            3,
        );
    }

    #[test]
    fn twisting_is_resisted_by_torsion_and_by_warping() {
        let own = Strut { parts: Parts { h_w: 100.0, t_w: 4.0, b_f: 400.0, t_f: 4.0 }, ..strut(2.0) };
        let I_y = 4.0 * 1e6 / 12.0 + 2.0 * (400.0 * 64.0 / 12.0 + 1600.0 * 52.0 * 52.0);
        let I_z = (8.0 * 64e6 + 6400.0) / 12.0;
        let (I_sv, c_warp) = (904.0 * 64.0 / 3.0, 104.0 * 104.0 * 64e6 * 4.0 / 24.0);
        let mut trace = Trace::recording();
        own.critical_stress(&mut trace);
        let sig_ET = trace.into_steps().into_iter().find(|step| step.symbol == "sig_ET").unwrap().value;
        assert_close(sig_ET, 206_000.0 * (I_sv / 2.6 + pi * pi * c_warp / 4e6) / (I_y + I_z));
    }
}
