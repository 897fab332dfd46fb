//! Elastic buckling of a stiffened panel as a whole (8/5/2.1).

use super::{Stresses, nu};
use crate::maths::*;
use crate::trace::{Trace, input, step};

const CLAUSE: &str = "8/5/2.1";

/// The panel as an orthotropic plate, six spacings wide.
#[derive(Clone, Copy, Debug)]
pub struct Orthotropic {
    s: f64,
    t_p: f64,
    A_s: f64,
    L_1: f64,
    /// Along the stiffeners, across them, and the rule's `D_12 + D_33`.
    D: [f64; 3],
    /// N/mm: the shear flow at which it buckles.
    N_xy_cr: f64,
}

/// How far the stresses are from buckling the whole panel.
#[derive(Clone, Copy, Debug)]
pub struct Overall {
    pub eta: f64,
    /// The mean stress of plate and stiffener.
    pub sig_x_av: f64,
}

impl Orthotropic {
    /// `A_s` is in mm2, and `I` in cm4.
    pub fn of([s, t_p, L_1]: [f64; 3], A_s: f64, I: f64, E: f64, trace: &mut Trace) -> Orthotropic {
        step!(trace, Cross, CLAUSE, D_11: "Nmm" = 1e4 * E * I / s);
        step!(trace, Cross, CLAUSE, D_22: "Nmm" = E * pow(t_p, 3.0) / (12.0 * (1.0 - pow(nu, 2.0))));
        step!(trace, Cross, CLAUSE, D_3: "Nmm" = nu * D_22 + E * pow(t_p, 3.0) / (12.0 * (1.0 + nu)));
        step!(trace, Cross, CLAUSE, q: "" = pow(D_3, 2.0) / (D_11 * D_22));
        let N_xy_cr = if q <= 1.0 {
            step!(trace, Cross, CLAUSE, N_xy_cr: "N/mm" = pow(pow(D_11, 3.0) * D_22, 0.25) * (8.125 + 5.64 * sqrt(q) - 0.6 * q) / pow(L_1 / 2.0, 2.0));
            N_xy_cr
        } else {
            step!(trace, Cross, CLAUSE, N_xy_cr: "N/mm" = sqrt(2.0 * D_11 * D_3) * (8.3 + 1.525 / q - 0.493 / pow(q, 2.0)) / pow(L_1 / 2.0, 2.0));
            N_xy_cr
        };
        Orthotropic { s, t_p, A_s, L_1, D: [D_11, D_22, D_3], N_xy_cr }
    }

    /// Tension counts as nothing. The rule's factors are inverted, so that an unloaded panel has finite ones.
    #[inline]
    pub fn under(&self, stresses: Stresses, trace: &mut Trace) -> Overall {
        let (Orthotropic { s, t_p, A_s, L_1, D: [D_11, D_22, D_3], N_xy_cr }, L_2) = (*self, 6.0 * self.s);
        let (sig_x, sig_y, psi, tau) = (stresses.sig_x, max(stresses.sig_y, 0.0), stresses.psi_y, stresses.tau);
        let c = if psi >= 0.0 { 0.5 * (1.0 + psi) } else { 0.5 / (1.0 - psi) };
        step!(trace, Cross, CLAUSE, sig_x_av: "N/mm2" = max(sig_x - nu * c * sig_y * A_s / (s * t_p + A_s), 0.0));
        step!(trace, Cross, CLAUSE, N_x: "N/mm" = sig_x_av * (t_p + A_s / s));
        step!(trace, Cross, CLAUSE, N_y: "N/mm" = c * sig_y * t_p);
        let with_waves = |n: f64, trace: &mut Trace| {
            step!(trace, Cross, CLAUSE, r: "" = pow(n * L_1 / L_2, 2.0));
            step!(trace, Cross, CLAUSE, eta_bi: "" = pow(L_1 / pi, 2.0) * (N_x + r * N_y) / (D_11 + 2.0 * D_3 * r + D_22 * pow(r, 2.0)));
            eta_bi
        };
        // The utilisation rises with the number of half waves to a single peak.
        let (mut waves, quiet) = (1.0, &mut Trace::default());
        while N_y > 0.0 && waves < 1000.0 && with_waves(waves + 1.0, quiet) > with_waves(waves, quiet) {
            waves += 1.0;
        }
        input!(trace, n: "" = waves, "half waves across the stiffeners, in the weakest mode");
        let eta_bi = with_waves(n, trace);
        step!(trace, Cross, CLAUSE, eta_tau: "" = abs(tau) * t_p / N_xy_cr);
        step!(trace, Cross, CLAUSE, eta_overall: "" = (eta_bi + sqrt(pow(eta_bi, 2.0) + 4.0 * pow(eta_tau, 2.0))) / 2.0);
        Overall { eta: eta_overall, sig_x_av }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Plating 4800 square and 10 thick, with no stiffness but its own.
    fn bare() -> Orthotropic {
        Orthotropic::of([800.0, 10.0, 4800.0], 0.0, 800.0 * 1e3 / 12e4 / 0.91, 206_000.0, &mut Trace::default())
    }

    #[test]
    fn a_bare_square_plate_has_the_classical_factor_of_four() {
        let sig_E = 186_184.8 * (10.0f64 / 4800.0).powi(2);
        for stresses in [Stresses::uniform(1.0, 0.0, 0.0), Stresses::uniform(0.0, 1.0, 0.0)] {
            assert_rounds_to(bare().under(stresses, &mut Trace::default()).eta * 4.0 * sig_E, 1.0, 5);
        }
    }

    #[test]
    fn a_wide_plate_buckles_in_as_many_waves_as_it_has_squares() {
        let (wide, sig_E) = (Orthotropic { L_1: 1600.0, ..bare() }, 186_184.8 * (10.0f64 / 1600.0).powi(2));
        assert_rounds_to(wide.under(Stresses::uniform(0.0, 1.0, 0.0), &mut Trace::default()).eta * 4.0 * sig_E, 1.0, 5);
    }

    #[test]
    fn the_critical_shear_flow_with_weak_and_with_strong_stiffeners() {
        let D: f64 = 206e6 / (12.0 * 0.91);
        for (ratio, factor) in [(0.5, 8.3 + 1.525 / 2.0 - 0.493 / 4.0), (16.0, 8.0 * (8.125 + 5.64 / 4.0 - 0.6 / 16.0))]
        {
            let I = ratio * 800.0 * 1e3 / 12e4 / 0.91;
            let panel = Orthotropic::of([800.0, 10.0, 4800.0], 0.0, I, 206_000.0, &mut Trace::default());
            assert_close(panel.N_xy_cr, factor * D / 2400f64.powi(2));
        }
    }
}
