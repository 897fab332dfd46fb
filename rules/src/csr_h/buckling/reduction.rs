//! The buckling and reduction factors of flat plate panels (8/5 Table 3).

use super::nu;
use super::plate::{Edges, Plate};
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

const TABLE: &str = "8/5 Table 3";

/// For a plate `t_p` thick and `b` broad, with the buckling factor `K`.
pub fn slenderness([t_p, b]: [f64; 2], K: f64, R_eH: f64, E: f64, trace: &mut Trace) -> f64 {
    const CLAUSE: &str = "8/5/2.2.2";
    step!(trace, Cross, CLAUSE, sig_E: "N/mm2" = pow(pi, 2.0) * E / (12.0 * (1.0 - pow(nu, 2.0))) * pow(t_p / b, 2.0));
    step!(trace, Cross, CLAUSE, lam: "" = sqrt(R_eH / (K * sig_E)));
    lam
}

fn plateau(psi: f64, trace: &mut Trace) -> (f64, f64) {
    step!(trace, Cross, TABLE, c: "" = min(1.25 - 0.12 * psi, 1.25));
    step!(trace, Cross, TABLE, lam_c: "" = 0.5 * c * (1.0 + sqrt(1.0 - 0.88 / c)));
    (c, lam_c)
}

impl Plate {
    fn slenderness(&self, K: f64, trace: &mut Trace) -> f64 {
        slenderness([self.t, self.b], K, self.R_eH, self.E, trace)
    }

    /// Compression on the short edges.
    pub fn along(&self, psi: f64, trace: &mut Trace) -> f64 {
        if let Edges::LongFree { peak_at_free_edge } = self.edges {
            return self.outstand(self.b, self.a, psi, peak_at_free_edge, trace);
        }
        lookup!(trace, Cross, "8/5/2.2.4", F_long: "" = self.F_long, "restraint of the long edges");
        let K = if psi >= 0.0 {
            step!(trace, Cross, TABLE, K_x: "" = F_long * 8.4 / (psi + 1.1));
            K_x
        } else if psi > -1.0 {
            step!(trace, Cross, TABLE, K_x: "" = F_long * (7.63 - psi * (6.26 - 10.0 * psi)));
            K_x
        } else {
            step!(trace, Cross, TABLE, K_x: "" = F_long * 5.975 * pow(1.0 - psi, 2.0));
            K_x
        };
        let (lam, (c, lam_c)) = (self.slenderness(K, trace), plateau(psi, trace));
        if lam <= lam_c {
            input!(trace, C_x: "" = 1.0, "the plate is stocky enough to reach yield");
            return C_x;
        }
        step!(trace, Cross, TABLE, C_x: "" = c * (1.0 / lam - 0.22 / pow(lam, 2.0)));
        C_x
    }

    /// Compression on the long edges. The factor is not taken above 1.
    pub fn across(&self, psi: f64, trace: &mut Trace) -> f64 {
        if let Edges::ShortFree { peak_at_free_edge } = self.edges {
            return self.outstand(self.a, self.b, psi, peak_at_free_edge, trace);
        }
        lookup!(trace, Cross, "8/5/2.2.5", F_tran: "" = self.F_tran, "restraint of the long edges");
        let alpha = self.a / self.b;
        let K_y = factor_across(alpha, psi, F_tran, trace);
        let (lam, (c, lam_c)) = (self.slenderness(K_y, trace), plateau(psi, trace));
        lookup!(trace, Cross, TABLE, R: "" = if lam < lam_c { lam * (1.0 - lam / c) } else { 0.22 }, "lam (1 - lam / c) below lam_c, else 0.22");
        lookup!(trace, Cross, TABLE, c_1: "" = if self.straight_edges { 1.0 - 1.0 / alpha } else { 1.0 }, "1 - b / a by method A, and 1 by method B");
        step!(trace, Cross, TABLE, F: "" = max(c_1 * (1.0 - (K_y / 0.91 - 1.0) / min(max(pow(lam, 2.0) - 0.5, 1.0), 3.0)), 0.0));
        step!(trace, Cross, TABLE, T_y: "" = lam + 14.0 / (15.0 * lam) + 1.0 / 3.0);
        step!(trace, Cross, TABLE, H: "" = max(lam - 2.0 * lam / (c * (T_y + sqrt(pow(T_y, 2.0) - 4.0))), R));
        step!(trace, Cross, TABLE, C_y: "" = min(c * (1.0 / lam - (R + pow(F, 2.0) * (H - R)) / pow(lam, 2.0)), 1.0));
        if self.edges != Edges::ShortClamped || alpha < 2.0 {
            return C_y;
        }
        step!(trace, Cross, TABLE, C_y12: "" = min((1.06 + 0.1 / alpha) * C_y, 1.0));
        C_y12
    }

    /// A plate that stands out `d` from its support and is `l` long. Cases 6 and 7 are cases 3 and 4, turned.
    fn outstand(&self, d: f64, l: f64, psi: f64, peak_at_free_edge: bool, trace: &mut Trace) -> f64 {
        let psi = max(psi, -1.0);
        step!(trace, Cross, TABLE, K_0: "" = 0.425 + pow(d / l, 2.0));
        let K = if peak_at_free_edge {
            step!(trace, Cross, TABLE, K: "" = K_0 * (3.0 - psi) / 2.0);
            K
        } else if psi >= 0.0 {
            step!(trace, Cross, TABLE, K: "" = 4.0 * K_0 / (3.0 * psi + 1.0));
            K
        } else {
            step!(trace, Cross, TABLE, K: "" = 4.0 * K_0 * (1.0 + psi) - 5.0 * psi * (1.0 - 3.42 * psi));
            K
        };
        let lam = slenderness([self.t, d], K, self.R_eH, self.E, trace);
        if self.straight_edges {
            step!(trace, Cross, TABLE, C: "" = min(0.75 / lam, 1.0));
            return C;
        }
        step!(trace, Cross, TABLE, C: "" = min(1.0 / (pow(lam, 2.0) + 0.51), 1.0));
        C
    }

    pub fn shear(&self, trace: &mut Trace) -> f64 {
        let alpha = self.a / self.b;
        let K = match self.edges {
            Edges::Supported => {
                step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * (5.34 + 4.0 / pow(alpha, 2.0)));
                K_tau
            }
            Edges::ShortClamped => {
                step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * (5.34 + max(4.0 / pow(alpha, 2.0), 7.15 / pow(alpha, 2.5))));
                K_tau
            }
            Edges::LongFree { .. } => {
                step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * (0.6 + 4.0 / pow(alpha, 2.0)));
                K_tau
            }
            Edges::ShortFree { .. } => {
                lookup!(trace, Cross, TABLE, K_tau: "" = 8.0, "case 19: a short edge is free");
                K_tau
            }
        };
        let lam = self.slenderness(K, trace);
        step!(trace, Cross, TABLE, C_tau: "" = min(0.84 / lam, 1.0));
        C_tau
    }
}

/// `K_y` of case 2.
fn factor_across(alpha: f64, psi: f64, F_tran: f64, trace: &mut Trace) -> f64 {
    if psi >= 0.0 {
        let shape = if alpha <= 6.0 {
            (1.0 - psi) * (alpha - 1.0)
        } else {
            min(0.6 * (1.0 - 6.0 * psi / alpha) * (alpha + 14.0 / alpha), 14.5 - 0.35 / pow(alpha, 2.0))
        };
        lookup!(trace, Cross, TABLE, f_1: "" = shape, "case 2");
        step!(trace, Cross, TABLE, K_y: "" = 2.0 * F_tran * pow(1.0 + 1.0 / pow(alpha, 2.0), 2.0) / (1.0 + psi + (1.0 - psi) * (2.4 / pow(alpha, 2.0) + 6.9 * f_1) / 100.0));
        return K_y;
    }
    step!(trace, Cross, TABLE, beta: "" = (1.0 - psi) / alpha);
    if beta > 4.0 / 3.0 {
        step!(trace, Cross, TABLE, f_5: "" = 9.0 / 16.0 * pow(1.0 + max(psi, -1.0), 2.0));
        step!(trace, Cross, TABLE, K_y: "" = 5.972 * F_tran * pow(beta, 2.0) / (1.0 - f_5 * (f_5 / 1.81 + (1.0 + 3.0 * psi) / 5.24)));
        return K_y;
    }
    let terms = terms_with_tension(alpha, psi, beta);
    lookup!(trace, Cross, TABLE, f_1: "" = terms[0], "case 2");
    lookup!(trace, Cross, TABLE, f_2: "" = terms[1], "case 2");
    lookup!(trace, Cross, TABLE, f_3: "" = terms[2], "case 2");
    step!(trace, Cross, TABLE, K_y: "" = 200.0 * F_tran * pow(1.0 + pow(beta, 2.0), 2.0) / ((1.0 - f_3) * (100.0 + 2.4 * pow(beta, 2.0) + 6.9 * f_1 + 23.0 * f_2)));
    K_y
}

/// `f_1`, `f_2` and `f_3` of case 2, where one end of the edge is in tension.
fn terms_with_tension(alpha: f64, psi: f64, beta: f64) -> [f64; 3] {
    let (u, omega, f_4) = (1.0 / beta, min(alpha, 3.0), pow(1.5 - min(alpha, 1.5), 2.0));
    match () {
        () if u > 6.0 => [min(0.6 * (u + 14.0 * beta), 14.5 - 0.35 * beta * beta), 0.0, 0.0],
        () if u >= 3.0 => [u - 1.0, 0.0, 0.0],
        () if u >= 1.5 => {
            [u - pow(2.0 - omega * beta, 4.0) - 9.0 * (omega * beta - 1.0) * (2.0 / 3.0 - beta), 0.0, 0.0]
        }
        () if u >= 1.0 && alpha > 1.5 => {
            [2.0 * (u - 16.0 * pow(1.0 - omega / 3.0, 4.0)) * (u - 1.0), 3.0 * beta - 2.0, 0.0]
        }
        () if u >= 1.0 && alpha > 1.0 => {
            [2.0 * (1.5 / (1.0 - psi) - 1.0) * (u - 1.0), psi * (1.0 - 16.0 * f_4 * f_4) / (1.0 - alpha), 0.0]
        }
        () => [
            0.0,
            1.0 + 2.31 * (beta - 1.0) - 48.0 * (4.0 / 3.0 - beta) * f_4 * f_4,
            3.0 * f_4 * (beta - 1.0) * (f_4 / 1.81 - (alpha - 1.0) / 1.31),
        ],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plate(edges: Edges) -> Plate {
        Plate { edges, ..Plate::new([3200.0, 800.0], 8.0, 315.0, 206_000.0) }
    }

    /// 18.618 N/mm2 is the reference stress of that plate.
    fn lam(K: f64) -> f64 {
        (315.0 / (K * 18.618_48)).sqrt()
    }

    #[test]
    fn case_2_has_the_classical_factors() {
        let K = |alpha, psi| factor_across(alpha, psi, 1.0, &mut Trace::default());
        assert_rounds_to(K(1.0, 1.0), 4.0, 9);
        assert_rounds_to(K(1.0, 0.0), 7.8, 1);
        assert_rounds_to(K(1.5, -1.0) * 1.5 * 1.5 / 23.9, 1.0, 2);
        assert_rounds_to(K(5100.0 / 910.0, 1.0), 1.065, 3);
        assert_rounds_to(K(5400.0 / 850.0, 1.0), 1.050, 3);
    }

    #[test]
    fn case_2_joins_up_across_its_ranges() {
        for alpha in [1.0, 1.2, 1.5, 2.0, 2.9, 4.0, 6.0, 8.0, 14.0] {
            let K = |step: i32| factor_across(alpha, 1.0 - f64::from(step) * 1e-3, 1.0, &mut Trace::default());
            for step in 0..20_000 {
                assert!((K(step + 1) / K(step) - 1.0).abs() < 0.012, "alpha {alpha}, step {step}");
            }
        }
    }

    #[test]
    fn free_edges_match_hand_arithmetic() {
        let trace = &mut Trace::default();
        let long = |peak_at_free_edge| plate(Edges::LongFree { peak_at_free_edge });
        let short = |peak_at_free_edge| plate(Edges::ShortFree { peak_at_free_edge });
        // With alpha = 4, cases 3 and 4 start from 0.425 + 1/16, and cases 6 and 7 from (0.425 + 16) / 16.
        assert_rounds_to(long(false).along(0.5, trace), 0.75 / lam(4.0 * 0.4875 / 2.5), 5);
        assert_rounds_to(long(false).along(-0.5, trace), 0.75 / lam(0.975 + 2.5 * 2.71), 5);
        assert_rounds_to(long(true).along(0.0, trace), 0.75 / lam(1.5 * 0.4875), 5);
        assert_rounds_to(short(false).across(1.0, trace), 0.75 / lam(16.425 / 16.0), 5);
        assert_rounds_to(short(true).across(-1.0, trace), 0.75 / lam(2.0 * 16.425 / 16.0), 5);
        let pulling_in = Plate { straight_edges: false, ..long(true) };
        assert_rounds_to(pulling_in.along(1.0, trace), 1.0 / (lam(0.4875).powi(2) + 0.51), 5);
        assert_rounds_to(long(true).shear(trace), 0.84 / lam(3f64.sqrt() * 0.85), 5);
        assert_rounds_to(short(true).shear(trace), 0.84 / lam(8.0), 5);
    }

    #[test]
    fn clamped_short_edges_match_hand_arithmetic() {
        let (clamped, trace) = (plate(Edges::ShortClamped), &mut Trace::default());
        assert_rounds_to(clamped.across(1.0, trace) / plate(Edges::Supported).across(1.0, trace), 1.085, 9);
        assert_rounds_to(Plate { a: 800.0, ..clamped }.shear(trace), 0.84 / lam(3f64.sqrt() * 12.49), 5);
    }

    #[test]
    fn bending_along_the_plate_and_shear() {
        let (thin, trace) = (Plate { t: 4.0, ..plate(Edges::Supported) }, &mut Trace::default());
        let lam = |K: f64| (315.0 / (K * 18.618_48 / 4.0)).sqrt();
        for (psi, K) in [(-0.5, 7.63 + 0.5 * 11.26), (-1.5, 5.975 * 6.25)] {
            assert_close(thin.along(psi, trace), 1.25 * (1.0 / lam(K) - 0.22 / lam(K).powi(2)));
        }
        assert_close(thin.shear(trace), 0.84 / lam(3f64.sqrt() * 5.59));
        // At the end of the plateau the curve gives 1.
        let (c, lam_c) = plateau(1.0, trace);
        assert_close(c * (1.0 / lam_c - 0.22 / (lam_c * lam_c)), 1.0);
    }

    #[test]
    fn bending_across_a_nearly_square_plate() {
        let trace = &mut Trace::default();
        let f_5: f64 = 9.0 / 16.0 * 0.25;
        assert_close(factor_across(1.0, -0.5, 1.0, trace), 5.972 * 2.25 / (1.0 - f_5 * (f_5 / 1.81 - 0.5 / 5.24)));
        let (f_2, f_3) = (1.0 + 2.31 * 0.2 - 48.0 * (4.0 / 3.0 - 1.2) / 16.0, 0.15 * 0.25 / 1.81);
        let expected = 200.0 * 2.44f64.powi(2) / ((1.0 - f_3) * (100.0 + 2.4 * 1.44 + 23.0 * f_2));
        assert_close(factor_across(1.0, -0.2, 1.0, trace), expected);
    }
}
