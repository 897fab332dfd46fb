//! Reduction factors of plane plate panels (10/3.2, Table 10.3.1).

use crate::maths::*;
use crate::net::panels::Sides;
use crate::trace::{Trace, input, step};

#[derive(Clone, Copy, Debug)]
pub struct Plate {
    /// Net, in mm.
    pub t: f64,
    /// mm: the side that the case's sketch calls `l_a`.
    pub l_a: f64,
    /// The other side over `l_a`.
    pub alpha: f64,
    pub sig_yd: f64,
    pub E: f64,
}

impl Plate {
    /// The same plating on a panel with these sides, `l_a` being the shorter.
    pub fn on(sides: Sides, plating: Plate) -> Plate {
        Plate { l_a: sides.short, alpha: 1000.0 * sides.long / sides.short, ..plating }
    }

    fn slenderness(&self, K: f64, trace: &mut Trace) -> f64 {
        let Plate { sig_yd, E, .. } = *self;
        input!(trace, t_net: "mm" = self.t, "net thickness");
        input!(trace, l_a: "mm" = self.l_a, "side of the plate panel");
        step!(trace, Cross, "10/3.2.1", sig_E: "N/mm2" = 0.9 * E * pow(t_net / l_a, 2.0));
        step!(trace, Cross, "10/3.2.1", lam: "" = sqrt(sig_yd / (K * sig_E)));
        lam
    }

    /// Case 1: compression on the short edges. `psi` is the smaller edge stress over the larger.
    pub fn along(&self, psi: f64, trace: &mut Trace) -> f64 {
        const CASE: &str = "Table 10.3.1, case 1";
        let K = if psi >= 0.0 {
            step!(trace, Text, CASE, K: "" = 8.4 / (psi + 1.1));
            K
        } else if psi > -1.0 {
            step!(trace, Text, CASE, K: "" = 7.63 - psi * (6.26 - 10.0 * psi));
            K
        } else {
            step!(trace, Text, CASE, K: "" = 5.975 * pow(1.0 - psi, 2.0));
            K
        };
        let lam = self.slenderness(K, trace);
        let (c, lam_c) = plateau(psi, trace);
        if lam <= lam_c {
            return stocky(trace);
        }
        step!(trace, Text, CASE, C_x: "" = c * (1.0 / lam - 0.22 / pow(lam, 2.0)));
        C_x
    }

    /// Case 2: hull girder compression on the long edges.
    pub fn across(&self, psi: f64, trace: &mut Trace) -> f64 {
        const CASE: &str = "Table 10.3.1, case 2";
        let alpha = self.alpha;
        let K = self.factor_across(psi, trace);
        let lam = self.slenderness(K, trace);
        let (c, lam_c) = plateau(psi, trace);
        input!(trace, R: "" = if lam < lam_c { lam * (1.0 - lam / c) } else { 0.22 }, "lam (1 - lam / c) below lam_c, else 0.22");
        step!(trace, Text, CASE, F: "" = max((1.0 - (K / 0.91 - 1.0) / min(max(pow(lam, 2.0) - 0.5, 1.0), 3.0)) * max(1.0 - 1.0 / alpha, 0.0), 0.0));
        step!(trace, Text, CASE, T: "" = lam + 14.0 / (15.0 * lam) + 1.0 / 3.0);
        step!(trace, Text, CASE, H: "" = max(lam - 2.0 * lam / (c * (T + sqrt(pow(T, 2.0) - 4.0))), R));
        step!(trace, Text, CASE, C_y: "" = min(c * (1.0 / lam - (R + pow(F, 2.0) * (H - R)) / pow(lam, 2.0)), 1.0));
        C_y
    }

    fn factor_across(&self, psi: f64, trace: &mut Trace) -> f64 {
        const CASE: &str = "Table 10.3.1, case 2";
        let alpha = self.alpha;
        if psi <= -1.0 {
            step!(trace, Text, CASE, u: "" = (1.0 - psi) / alpha);
            if alpha <= 0.75 * (1.0 - psi) {
                step!(trace, Text, CASE, K: "" = 5.975 * pow(u, 2.0));
                return K;
            }
            step!(trace, Text, CASE, K: "" = 3.9675 * pow(u, 2.0) + 0.5375 * pow(u, 4.0) + 1.87);
            return K;
        }
        step!(trace, Text, CASE, G: "" = pow(1.0 + 1.0 / pow(alpha, 2.0), 2.0));
        if psi >= 0.0 {
            step!(trace, Text, CASE, K: "" = G * 2.1 / (psi + 1.1));
            K
        } else if alpha <= 1.5 {
            step!(trace, Text, CASE, K: "" = G * 2.1 * (1.0 + psi) / 1.1 - psi / pow(alpha, 2.0) * (13.9 - 10.0 * psi));
            K
        } else {
            step!(trace, Text, CASE, K: "" =
                G * 2.1 * (1.0 + psi) / 1.1 - psi / pow(alpha, 2.0) * (5.87 + 1.87 * pow(alpha, 2.0) + 8.6 / pow(alpha, 2.0) - 10.0 * psi));
            K
        }
    }

    /// Cases 3 and 4: one unloaded edge is free.
    pub fn outstand(&self, psi: f64, peak_at_free_edge: bool, trace: &mut Trace) -> f64 {
        let (alpha, psi) = (self.alpha, max(psi, -1.0));
        let K = if peak_at_free_edge {
            step!(trace, Text, "Table 10.3.1, case 4", K: "" = (0.425 + 1.0 / pow(alpha, 2.0)) * (3.0 - psi) / 2.0);
            K
        } else if psi >= 0.0 {
            step!(trace, Text, "Table 10.3.1, case 3", K: "" = 4.0 * (0.425 + 1.0 / pow(alpha, 2.0)) / (3.0 * psi + 1.0));
            K
        } else {
            step!(trace, Text, "Table 10.3.1, case 3", K: "" = 4.0 * (0.425 + 1.0 / pow(alpha, 2.0)) * (1.0 + psi) - 5.0 * psi * (1.0 - 3.42 * psi));
            K
        };
        let lam = self.slenderness(K, trace);
        if lam <= 0.7 {
            return stocky(trace);
        }
        step!(trace, Text, "Table 10.3.1", C_x: "" = 1.0 / (pow(lam, 2.0) + 0.51));
        C_x
    }

    /// Case 5, with `l_a` the shorter side.
    pub fn shear(&self, trace: &mut Trace) -> f64 {
        let alpha = self.alpha;
        step!(trace, Text, "Table 10.3.1, case 5", K: "" = sqrt(3.0) * (5.34 + 4.0 / pow(alpha, 2.0)));
        self.in_shear(K, "Table 10.3.1, case 5", trace)
    }

    /// Case 6, with `l_a` the shorter side. `r` is what the opening leaves of the buckling factor.
    pub fn shear_with_opening(&self, r: f64, trace: &mut Trace) -> f64 {
        let alpha = self.alpha;
        step!(trace, Text, "Table 10.3.1, case 6", K: "" = r * sqrt(3.0) * (5.34 + 4.0 / pow(alpha, 2.0)));
        self.in_shear(K, "Table 10.3.1, case 6", trace)
    }

    fn in_shear(&self, K: f64, case: &'static str, trace: &mut Trace) -> f64 {
        let lam = self.slenderness(K, trace);
        step!(trace, Text, case, C_tau: "" = min(0.84 / lam, 1.0));
        C_tau
    }
}

fn plateau(psi: f64, trace: &mut Trace) -> (f64, f64) {
    step!(trace, Text, "Table 10.3.1", c: "" = min(1.25 - 0.12 * psi, 1.25));
    step!(trace, Text, "Table 10.3.1", lam_c: "" = 0.5 * c * (1.0 + sqrt(1.0 - 0.88 / c)));
    (c, lam_c)
}

fn stocky(trace: &mut Trace) -> f64 {
    input!(trace, C_x: "" = 1.0, "the plate is stocky enough to reach yield");
    C_x
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plate(t: f64, l_a: f64, alpha: f64) -> Plate {
        Plate { t, l_a, alpha, sig_yd: 315.0, E: 206_000.0 }
    }

    #[test]
    fn deck_plates_match_the_worked_values() {
        for (t, s, lam, C_x, eta) in [(15.5, 900.0, 1.197, 0.771, 0.950), (10.0, 800.0, 1.649, 0.594, 1.232)] {
            let (plate, trace) = (plate(t, s, 5.0), &mut Trace::default());
            assert_rounds_to(plate.slenderness(4.0, trace), lam, 3);
            assert_rounds_to(plate.along(1.0, trace), C_x, 3);
            assert_rounds_to(230.57 / (315.0 * plate.along(1.0, trace)), eta, 3);
        }
    }

    #[test]
    fn the_other_cases_match_hand_arithmetic() {
        // sig_E = 0.9 * 206000 * (12 / 800)^2 = 41.715
        let (plate, trace) = (plate(12.0, 800.0, 4.0), &mut Trace::default());
        // K = 1.12891, lam = 2.58630, F = (1 - 0.24056 / 3) * 0.75 = 0.68986, T = 3.28051, H = 1.80794
        assert_rounds_to(
            plate.across(1.0, trace),
            1.13 * (1.0 / 2.5863 - (0.22 + 0.47591 * (1.80794 - 0.22)) / 6.68895),
            4,
        );
        // K = 0.425 + 1/16, for either edge when the stress is uniform
        for at_free_edge in [false, true] {
            assert_rounds_to(plate.outstand(1.0, at_free_edge, trace), 1.0 / (315.0 / (0.4875 * 41.715) + 0.51), 6);
        }
        // K = sqrt(3) * 5.59 = 9.68216
        assert_rounds_to(plate.shear(trace), 0.84 / (315.0f64 / (9.68216 * 41.715)).sqrt(), 5);
    }

    #[test]
    fn the_buckling_factors_join_up_where_their_ranges_meet() {
        for alpha in [1.0, 1.4, 3.0] {
            let (plate, trace) = (plate(6.0, 900.0, alpha), &mut Trace::default());
            for psi in [0.0, -1.0] {
                assert_rounds_to(plate.along(psi + 1e-9, trace), plate.along(psi - 1e-9, trace), 3);
                assert_rounds_to(plate.across(psi + 1e-9, trace), plate.across(psi - 1e-9, trace), 2);
            }
        }
    }
}
