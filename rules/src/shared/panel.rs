//! Reduction factors of plane plate panels, by the method that CSR-OT and CSR-BC have in common.

use crate::maths::*;
use crate::trace::{Source, Trace, input, step};

/// Where an edition states each part of the method.
#[derive(Debug)]
pub struct PanelSources {
    /// The reference stress and slenderness.
    pub reference: Source,
    pub table: Source,
    /// Cases 1 to 6.
    pub cases: [Source; 6],
    /// The buckling factor of case 2.
    pub factor_across: Source,
}

#[derive(Clone, Copy, Debug)]
pub struct Panel {
    /// Net, in mm.
    pub t: f64,
    /// mm: the side that the reference stress is taken on.
    pub l_a: f64,
    /// The other side over `l_a`.
    pub alpha: f64,
    pub sig_yd: f64,
    pub E: f64,
    pub sources: &'static PanelSources,
}

impl Panel {
    pub fn slenderness(&self, K: f64, trace: &mut Trace) -> f64 {
        let Panel { sig_yd, E, .. } = *self;
        input!(trace, t_net: "mm" = self.t, "net thickness");
        input!(trace, l_a: "mm" = self.l_a, "side of the plate panel");
        step!(trace, [self.sources.reference], sig_E: "N/mm2" = 0.9 * E * pow(t_net / l_a, 2.0));
        step!(trace, [self.sources.reference], lam: "" = sqrt(sig_yd / (K * sig_E)));
        lam
    }

    /// Case 1: compression on the short edges. `psi` is the smaller edge stress over the larger.
    pub fn along(&self, psi: f64, trace: &mut Trace) -> f64 {
        let case = self.sources.cases[0];
        let K = if psi >= 0.0 {
            step!(trace, [case], K: "" = 8.4 / (psi + 1.1));
            K
        } else if psi > -1.0 {
            step!(trace, [case], K: "" = 7.63 - psi * (6.26 - 10.0 * psi));
            K
        } else {
            step!(trace, [case], K: "" = 5.975 * pow(1.0 - psi, 2.0));
            K
        };
        let lam = self.slenderness(K, trace);
        let (c, lam_c) = plateau(psi, self.sources.table, trace);
        if lam <= lam_c {
            return stocky(trace);
        }
        step!(trace, [case], C_x: "" = c * (1.0 / lam - 0.22 / pow(lam, 2.0)));
        C_x
    }

    /// Case 2: compression on the long edges. `F_1` credits their clamping, and `c_1` is 1 where they can pull in.
    pub fn across(&self, psi: f64, F_1: f64, c_1: f64, trace: &mut Trace) -> f64 {
        let case = self.sources.cases[1];
        let K = F_1 * self.factor_across(psi, trace);
        let lam = self.slenderness(K, trace);
        let (c, lam_c) = plateau(psi, self.sources.table, trace);
        input!(trace, R: "" = if lam < lam_c { lam * (1.0 - lam / c) } else { 0.22 }, "lam (1 - lam / c) below lam_c, else 0.22");
        step!(trace, [case], F: "" = max((1.0 - (K / 0.91 - 1.0) / min(max(pow(lam, 2.0) - 0.5, 1.0), 3.0)) * c_1, 0.0));
        step!(trace, [case], T: "" = lam + 14.0 / (15.0 * lam) + 1.0 / 3.0);
        step!(trace, [case], H: "" = max(lam - 2.0 * lam / (c * (T + sqrt(pow(T, 2.0) - 4.0))), R));
        step!(trace, [case], C_y: "" = min(c * (1.0 / lam - (R + pow(F, 2.0) * (H - R)) / pow(lam, 2.0)), 1.0));
        C_y
    }

    fn factor_across(&self, psi: f64, trace: &mut Trace) -> f64 {
        let case = self.sources.factor_across;
        let alpha = self.alpha;
        if psi <= -1.0 {
            step!(trace, [case], u: "" = (1.0 - psi) / alpha);
            if alpha <= 0.75 * (1.0 - psi) {
                step!(trace, [case], K: "" = 5.975 * pow(u, 2.0));
                return K;
            }
            step!(trace, [case], K: "" = 3.9675 * pow(u, 2.0) + 0.5375 * pow(u, 4.0) + 1.87);
            return K;
        }
        step!(trace, [case], G: "" = pow(1.0 + 1.0 / pow(alpha, 2.0), 2.0));
        if psi >= 0.0 {
            step!(trace, [case], K: "" = G * 2.1 / (psi + 1.1));
            K
        } else if alpha <= 1.5 {
            step!(trace, [case], K: "" = G * 2.1 * (1.0 + psi) / 1.1 - psi / pow(alpha, 2.0) * (13.9 - 10.0 * psi));
            K
        } else {
            step!(trace, [case], K: "" =
                G * 2.1 * (1.0 + psi) / 1.1 - psi / pow(alpha, 2.0) * (5.87 + 1.87 * pow(alpha, 2.0) + 8.6 / pow(alpha, 2.0) - 10.0 * psi));
            K
        }
    }

    /// Cases 3 and 4: one unloaded edge is free.
    pub fn outstand(&self, psi: f64, peak_at_free_edge: bool, trace: &mut Trace) -> f64 {
        let (alpha, psi) = (self.alpha, max(psi, -1.0));
        let K = if peak_at_free_edge {
            step!(trace, [self.sources.cases[3]], K: "" = (0.425 + 1.0 / pow(alpha, 2.0)) * (3.0 - psi) / 2.0);
            K
        } else if psi >= 0.0 {
            step!(trace, [self.sources.cases[2]], K: "" = 4.0 * (0.425 + 1.0 / pow(alpha, 2.0)) / (3.0 * psi + 1.0));
            K
        } else {
            step!(trace, [self.sources.cases[2]], K: "" = 4.0 * (0.425 + 1.0 / pow(alpha, 2.0)) * (1.0 + psi) - 5.0 * psi * (1.0 - 3.42 * psi));
            K
        };
        let lam = self.slenderness(K, trace);
        if lam <= 0.7 {
            return stocky(trace);
        }
        step!(trace, [self.sources.table], C_x: "" = 1.0 / (pow(lam, 2.0) + 0.51));
        C_x
    }

    /// Case 5, with `l_a` the shorter side.
    pub fn shear(&self, trace: &mut Trace) -> f64 {
        let alpha = self.alpha;
        step!(trace, [self.sources.cases[4]], K: "" = sqrt(3.0) * (5.34 + 4.0 / pow(alpha, 2.0)));
        self.in_shear(K, self.sources.cases[4], trace)
    }

    /// Case 6, with `l_a` the shorter side. `r` is what the opening leaves of the buckling factor.
    pub fn shear_with_opening(&self, r: f64, trace: &mut Trace) -> f64 {
        let alpha = self.alpha;
        step!(trace, [self.sources.cases[5]], K: "" = r * sqrt(3.0) * (5.34 + 4.0 / pow(alpha, 2.0)));
        self.in_shear(K, self.sources.cases[5], trace)
    }

    fn in_shear(&self, K: f64, case: Source, trace: &mut Trace) -> f64 {
        let lam = self.slenderness(K, trace);
        step!(trace, [case], C_tau: "" = min(0.84 / lam, 1.0));
        C_tau
    }
}

fn plateau(psi: f64, table: Source, trace: &mut Trace) -> (f64, f64) {
    step!(trace, [table], c: "" = min(1.25 - 0.12 * psi, 1.25));
    step!(trace, [table], lam_c: "" = 0.5 * c * (1.0 + sqrt(1.0 - 0.88 / c)));
    (c, lam_c)
}

fn stocky(trace: &mut Trace) -> f64 {
    input!(trace, C_x: "" = 1.0, "the plate is stocky enough to reach yield");
    C_x
}
