//! The limit state of a curved plate panel (8/5/2.2.6, Table 4).

use super::plate::{Ceiling, Plate};
use super::reduction::slenderness;
use super::{Stresses, failure_factor};
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

const CLAUSE: &str = "8/5/2.2.6";
const TABLE: &str = "8/5 Table 4";

#[derive(Clone, Copy, Debug)]
pub struct Curved {
    /// The same panel, laid flat.
    pub flat: Plate,
    pub R: f64,
    /// The cylinder's axis runs along the long edge.
    pub long_axially: bool,
    /// It is the one curved field between flat panels, as an unstiffened bilge is.
    pub single: bool,
}

impl Curved {
    /// The stresses are those of the flat panel, whose result stands where it is the better.
    pub fn utilisation(&self, stresses: Stresses, trace: &mut Trace) -> f64 {
        let flat = self.flat.utilisation(stresses, &mut Trace::default());
        if self.is_cylinder() && self.as_cylinder(stresses, &mut Trace::default()) < flat {
            self.as_cylinder(stresses, trace)
        } else {
            self.flat.utilisation(stresses, trace)
        }
    }

    /// For stress along the axis.
    pub fn ceiling(&self) -> Ceiling {
        if !self.is_cylinder() {
            return self.flat.ceiling(!self.long_axially);
        }
        let (Plate { a, b, R_eH, S, .. }, quiet) = (self.flat, &mut Trace::default());
        let d = if self.long_axially { a } else { b };
        Ceiling {
            per_unit: [S / (self.axial(d, quiet) * R_eH), 0.0, S * sqrt(3.0) / (self.shear(d, quiet) * R_eH)],
            overlap: 1.0,
        }
    }

    fn is_cylinder(&self) -> bool {
        self.R / self.flat.t <= 2500.0
    }

    fn as_cylinder(&self, stresses: Stresses, trace: &mut Trace) -> f64 {
        let (Stresses { sig_x, sig_y, tau, .. }, Plate { a, b, R_eH, S, .. }) = (stresses, self.flat);
        let (sig_ax, sig_tg, length) = if self.long_axially { (sig_x, sig_y, a) } else { (sig_y, sig_x, b) };
        input!(trace, d: "mm" = length, "length along the axis of the curve");
        let (C_ax, C_tau) = (self.axial(d, trace), self.shear(d, trace));
        step!(trace, Cross, CLAUSE, A: "" = S * max(sig_ax, 0.0) / (C_ax * R_eH));
        step!(trace, Cross, CLAUSE, T: "" = S * abs(tau) * sqrt(3.0) / (C_tau * R_eH));
        let G = if sig_tg <= 0.0 {
            0.0
        } else {
            let C_tg = self.tangential(d, trace);
            step!(trace, Cross, CLAUSE, G: "" = S * sig_tg / (C_tg * R_eH));
            G
        };
        let holds = |g: f64| pow(g * A, 1.25) - 0.5 * g * g * A * G + pow(g * G, 1.25) + pow(g * T, 2.0) < 1.0;
        // The cross term bends the curve back down far beyond its first crossing, which no single stress passes.
        let gamma = failure_factor(1.0 / max(max(A, G), T), |g| !holds(g));
        lookup!(trace, Cross, CLAUSE, gamma_c: "" = gamma, "solves (gamma A)^1.25 - 0.5 gamma^2 A G + (gamma G)^1.25 + (gamma T)^2 = 1");
        step!(trace, Cross, CLAUSE, eta: "" = 1.0 / gamma_c);
        eta
    }

    fn slenderness(&self, d: f64, K: f64, trace: &mut Trace) -> f64 {
        slenderness([self.flat.t, d], K, self.flat.R_eH, self.flat.E, trace)
    }

    fn axial(&self, d: f64, trace: &mut Trace) -> f64 {
        let (R, t_p) = (self.R, self.flat.t);
        let K = if d / R <= 0.5 * sqrt(R / t_p) {
            step!(trace, Cross, TABLE, K_ax: "" = 1.0 + 2.0 * pow(d, 2.0) / (3.0 * R * t_p));
            K_ax
        } else {
            step!(trace, Cross, TABLE, K_ax: "" = pow(d, 2.0) / (R * t_p) * max(0.267 * (3.0 - d / R * sqrt(t_p / R)), 0.4));
            K_ax
        };
        let lam = self.slenderness(d, K, trace);
        let (factor, formula) = match () {
            () if self.single => (0.65 / pow(lam, 2.0), "0.65 / lam^2 for a single field"),
            () if lam <= 1.0 => (1.233 - 0.933 * lam, "1.233 - 0.933 lam"),
            () if lam <= 1.5 => (0.3 / pow(lam, 3.0), "0.3 / lam^3"),
            () => (0.2 / pow(lam, 2.0), "0.2 / lam^2"),
        };
        lookup!(trace, Cross, TABLE, C_ax: "" = min(factor, 1.0), "{formula}, at most 1");
        C_ax
    }

    fn tangential(&self, d: f64, trace: &mut Trace) -> f64 {
        let (R, t_p) = (self.R, self.flat.t);
        let K = if d / R <= 1.63 * sqrt(R / t_p) {
            step!(trace, Cross, TABLE, K_tg: "" = d / sqrt(R * t_p) + 3.0 * pow(R * t_p, 0.175) / pow(d, 0.35));
            K_tg
        } else {
            step!(trace, Cross, TABLE, K_tg: "" = 0.3 * pow(d / R, 2.0) + 2.25 * pow(R * R / (d * t_p), 2.0));
            K_tg
        };
        let lam = self.slenderness(d, K, trace);
        let (factor, formula) =
            if self.single { (0.8 / pow(lam, 2.0), "0.8 / lam^2 for a single field") } else { shell(lam) };
        lookup!(trace, Cross, TABLE, C_tg: "" = min(factor, 1.0), "{formula}, at most 1");
        C_tg
    }

    fn shear(&self, d: f64, trace: &mut Trace) -> f64 {
        let (R, t_p) = (self.R, self.flat.t);
        let K = if d / R <= 8.7 * sqrt(R / t_p) {
            step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * sqrt(28.3 + 0.67 * pow(d, 3.0) / pow(R * t_p, 1.5)));
            K_tau
        } else {
            step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * 0.28 * pow(d, 2.0) / (R * sqrt(R * t_p)));
            K_tau
        };
        let (factor, formula) = shell(self.slenderness(d, K, trace));
        lookup!(trace, Cross, TABLE, C_tau: "" = min(factor, 1.0), "{formula}, at most 1");
        C_tau
    }
}

/// The curve that shear and tangential stress share.
fn shell(lam: f64) -> (f64, &'static str) {
    if lam <= 1.2 { (1.274 - 0.686 * lam, "1.274 - 0.686 lam") } else { (0.65 / pow(lam, 2.0), "0.65 / lam^2") }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bilge(t: f64) -> Curved {
        Curved { flat: Plate::new([5100.0, 4000.0], t, 315.0, 206_000.0), R: 2600.0, long_axially: true, single: true }
    }

    #[test]
    fn a_bilge_reaches_65_percent_of_the_classical_stress_of_a_cylinder() {
        // 0.605 E t / R = 383.5, which the factor K meets to within 0.3%.
        let eta = bilge(8.0).utilisation(Stresses::uniform(200.0, 0.0, 0.0), &mut Trace::default());
        assert_rounds_to(eta * 0.65 * 383.5 / 200.0, 1.0, 2);
    }

    #[test]
    fn the_utilisation_solves_the_equation() {
        // K_tau = sqrt(3) sqrt(28.3 + 0.67 * 5100^3 / 52000^1.5) = 150.23, lam = 0.8558, C_tau = 0.6869.
        // K_tg = 22.365 + 1.011 = 23.376, lam^2 = 4.706, C_tg = 0.17.
        let gamma = 1.0 / bilge(20.0).utilisation(Stresses::uniform(150.0, 10.0, 40.0), &mut Trace::default());
        let (A, G, T) = (gamma * 150.0 / 315.0, gamma * 10.0 / (0.17 * 315.0), gamma * 40.0 / (0.6869 * 181.87));
        assert_rounds_to(A.powf(1.25) - 0.5 * A * G + G.powf(1.25) + T * T, 1.0, 3);
    }

    #[test]
    fn a_panel_that_is_stronger_flat_counts_as_flat() {
        let flat = Plate::new([5100.0, 700.0], 20.0, 315.0, 206_000.0);
        let (curved, stresses) = (Curved { flat, single: false, ..bilge(20.0) }, Stresses::uniform(200.0, 0.0, 0.0));
        assert_rounds_to(curved.utilisation(stresses, &mut Trace::default()), 200.0 / 315.0, 9);
    }

    #[test]
    fn a_long_field_has_factors_of_its_own() {
        let (long, trace) = (Curved { R: 1000.0, ..bilge(2.5) }, &mut Trace::default());
        let over_yield = |K: f64, d: f64| K * 186_184.8 * (2.5 / d).powi(2) / 315.0;
        assert_close(long.axial(20e3, trace), 0.65 * over_yield(0.267 * 2.0 * 160e3, 20e3));
        assert_close(long.tangential(40e3, trace), 0.8 * over_yield(0.3 * 1600.0 + 2.25 * 100.0, 40e3));
        assert_close(long.shear(200e3, trace), 0.65 * over_yield(0.28 * 3f64.sqrt() * 800e3, 200e3));
    }
}
