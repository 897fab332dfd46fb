//! The limit state of a flat plate panel (8/5/2.2).

use scantling_hull::profile::Form;

use super::Stresses;
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

const CLAUSE: &str = "8/5/2.2.1";

#[derive(Clone, Copy, Debug)]
pub struct Plate {
    /// The longer side, and the shorter.
    pub a: f64,
    pub b: f64,
    pub t: f64,
    pub R_eH: f64,
    pub E: f64,
    /// What the restraint of the long edges is worth, to stress along them and across them.
    pub F_long: f64,
    pub F_tran: f64,
    /// Method A: the edges are held straight. In method B they are free to pull in.
    pub straight_edges: bool,
    pub edges: Edges,
    /// The partial safety factor.
    pub S: f64,
}

/// Which cases of Table 3 apply.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edges {
    /// Cases 1, 2 and 15.
    Supported,
    /// Cases 1, 12 and 16.
    ShortClamped,
    /// Case 3 or 4, and 18.
    LongFree { peak_at_free_edge: bool },
    /// Case 6 or 7, and 19.
    ShortFree { peak_at_free_edge: bool },
}

/// The shares of the yield stress that a plate reaches under each stress alone.
#[derive(Clone, Copy, Debug)]
struct Reductions {
    C_x: f64,
    C_y: f64,
    C_tau: f64,
}

/// A cheap limit that a plate's utilisation under one normal stress and shear never exceeds, whatever `psi` is.
#[derive(Clone, Copy, Debug)]
pub struct Ceiling {
    /// The utilisation from a unit of compression, of tension and of shear.
    pub(super) per_unit: [f64; 3],
    /// The share of the lesser that adds to the greater: the chord of the convex interaction curve.
    pub(super) overlap: f64,
}

impl Ceiling {
    #[inline]
    pub fn at(&self, sig: f64, tau: f64) -> f64 {
        let (normal, shear) = (abs(sig) * self.per_unit[usize::from(sig < 0.0)], abs(tau) * self.per_unit[2]);
        max(normal, shear) + self.overlap * max(min(normal, shear), f64::MIN_POSITIVE)
    }
}

/// Table 2, for one long edge along a stiffener that is fixed at both ends. Any other edge has 1.
pub fn edge_restraint(form: Form, t_w: f64, t_p: f64) -> f64 {
    let c = match form {
        Form::Flat => 0.1,
        Form::Bulb | Form::Tee => 0.3,
        Form::RolledAngle | Form::BuiltAngle => 0.4,
    };
    1.0 + c * pow(min(t_w / t_p, 1.0), 3.0)
}

impl Plate {
    /// Simply supported, by method A, with no restraint and no safety factor. The sides come in either order.
    pub fn new([one, other]: [f64; 2], t: f64, R_eH: f64, E: f64) -> Plate {
        let (a, b) = (max(one, other), min(one, other));
        Plate { a, b, t, R_eH, E, F_long: 1.0, F_tran: 1.0, straight_edges: true, edges: Edges::Supported, S: 1.0 }
    }

    pub fn utilisation(&self, stresses: Stresses, trace: &mut Trace) -> f64 {
        let reductions = self.reductions(stresses, trace);
        self.interaction(stresses, reductions, trace)
    }

    /// For stress along the plate, or `across` it.
    pub fn ceiling(&self, across: bool) -> Ceiling {
        let ((sig_x, sig_y), quiet) = (if across { (0.0, 1.0) } else { (1.0, 0.0) }, &mut Trace::default());
        let reductions = self.reductions(Stresses::uniform(sig_x, sig_y, 1.0), quiet);
        let mut eta =
            |sig: f64, tau: f64| self.interaction(Stresses::uniform(sig * sig_x, sig * sig_y, tau), reductions, quiet);
        let per_unit = [eta(1.0, 0.0), eta(-1.0, 0.0), eta(0.0, 1.0)];
        let overlap = max(eta(1.0 / per_unit[0], 1.0 / per_unit[2]), sqrt(2.0)) - 1.0;
        // Case 6 alone can make a plate weaker when one edge is in tension.
        let holds = overlap <= 1.0 && !matches!(self.edges, Edges::ShortFree { .. });
        Ceiling { per_unit, overlap: if holds { overlap } else { f64::INFINITY } }
    }

    /// A stress that does not compress the plate gets a factor of 1.
    fn reductions(&self, stresses: Stresses, trace: &mut Trace) -> Reductions {
        Reductions {
            C_x: if stresses.sig_x > 0.0 { self.along(stresses.psi_x, trace) } else { 1.0 },
            C_y: if stresses.sig_y > 0.0 { self.across(stresses.psi_y, trace) } else { 1.0 },
            C_tau: if stresses.tau == 0.0 { 1.0 } else { self.shear(trace) },
        }
    }

    /// The rule's four equations, each solved for `eta`.
    fn interaction(&self, stresses: Stresses, reductions: Reductions, trace: &mut Trace) -> f64 {
        let (Plate { a, b, t: t_p, R_eH, E, .. }, Reductions { C_x, C_y, C_tau }) = (*self, reductions);
        let Stresses { sig_x, sig_y, tau, .. } = stresses;
        if t_p <= 0.0 {
            return f64::INFINITY;
        }
        lookup!(trace, Cross, CLAUSE, S: "" = self.S, "partial safety factor");
        step!(trace, Cross, CLAUSE, beta_p: "" = b / t_p * sqrt(R_eH / E));
        step!(trace, Cross, CLAUSE, e_0: "" = 2.0 / sqrt(sqrt(beta_p)));
        step!(trace, Cross, CLAUSE, T: "" = S * abs(tau) * sqrt(3.0) / (C_tau * R_eH));
        let (mut worst, mut X, mut Y) = (T, 0.0, 0.0);
        if sig_x > 0.0 {
            step!(trace, Cross, CLAUSE, X_c: "" = S * sig_x / (C_x * R_eH));
            step!(trace, Cross, CLAUSE, eta_2: "" = pow(pow(X_c, e_0) + pow(T, e_0), 1.0 / e_0));
            (worst, X) = (max(worst, eta_2), X_c);
        }
        if sig_y > 0.0 {
            step!(trace, Cross, CLAUSE, Y_c: "" = S * sig_y / (C_y * R_eH));
            step!(trace, Cross, CLAUSE, eta_3: "" = pow(pow(Y_c, e_0) + pow(T, e_0), 1.0 / e_0));
            (worst, Y) = (max(worst, eta_3), Y_c);
        }
        if sig_x > 0.0 && sig_y > 0.0 {
            step!(trace, Cross, CLAUSE, B: "" = 0.7 - 0.3 * beta_p / pow(a / b, 2.0));
            step!(trace, Cross, CLAUSE, eta_1: "" = pow(pow(X, e_0) - B * pow(X * Y, e_0 / 2.0) + pow(Y, e_0) + pow(T, e_0), 1.0 / e_0));
            worst = max(worst, eta_1);
        } else if !(sig_x >= 0.0 && sig_y >= 0.0) {
            step!(trace, Cross, CLAUSE, eta_1: "" = S * sqrt(pow(sig_x, 2.0) - sig_x * sig_y + pow(sig_y, 2.0) + 3.0 * pow(tau, 2.0)) / R_eH);
            worst = max(worst, eta_1);
        }
        input!(trace, eta: "" = worst, "the greatest of the interaction equations");
        eta
    }
}

#[cfg(test)]
mod tests {
    use super::super::worked::{CAPESIZE_DECK, VLCC_BOTTOM};
    use super::*;

    #[test]
    fn plates_match_the_worked_values() {
        for (case, expected) in
            [(VLCC_BOTTOM, [1.045, 0.835, 0.302, 0.592]), (CAPESIZE_DECK, [1.029, 1.0, 0.462, 0.725])]
        {
            let (plate, trace) = (case.plate(), &mut Trace::default());
            assert_rounds_to(plate.F_long, expected[0], 3);
            assert_rounds_to(plate.along(1.0, trace), expected[1], 3);
            assert_rounds_to(plate.across(1.0, trace), expected[2], 3);
            assert_eq!(plate.shear(trace), 1.0);
            assert_rounds_to(plate.utilisation(case.stresses(), trace), expected[3], 3);
        }
    }

    #[test]
    fn the_utilisation_solves_the_biaxial_equation() {
        let (plate, trace) = (VLCC_BOTTOM.plate(), &mut Trace::default());
        let gamma = 1.0 / plate.utilisation(Stresses::uniform(150.0, 50.0, 20.0), trace);
        // The worked C_x = 0.835, C_y = 0.302 and beta_p = 2.093.
        let (X, Y, T) = (gamma * 150.0 / 263.0, gamma * 50.0 / 95.1, gamma * 20.0 / 181.87);
        let (e_0, B) = (2.0 / 2.093f64.powf(0.25), 0.7 - 0.3 * 2.093 * (910.0f64 / 5100.0).powi(2));
        assert_rounds_to(X.powf(e_0) - B * (X * Y).powf(e_0 / 2.0) + Y.powf(e_0) + T.powf(e_0), 1.0, 2);
    }

    #[test]
    fn no_stress_ratio_takes_a_plate_above_its_ceiling() {
        let free = [true, false].map(|peak_at_free_edge| Edges::LongFree { peak_at_free_edge });
        for edges in free.into_iter().chain([Edges::Supported, Edges::ShortClamped]) {
            for (a, t) in [800.0, 1100.0, 2000.0, 9000.0]
                .into_iter()
                .flat_map(|a| [1.5, 6.0, 12.0, 20.0, 30.0, 50.0].map(|t| (a, t)))
            {
                let plate = Plate { edges, straight_edges: t != 12.0, ..Plate::new([a, 800.0], t, 315.0, 206_000.0) };
                for (across, step) in
                    [true, false].into_iter().flat_map(|across| (0..60).map(move |step| (across, step)))
                {
                    let psi = 1.0 - 0.1 * f64::from(step);
                    for (sig, tau) in [(100.0, 0.1), (100.0, 30.0), (20.0, 80.0), (-100.0, 50.0)] {
                        let (sig_x, sig_y) = if across { (0.0, sig) } else { (sig, 0.0) };
                        let eta = plate
                            .utilisation(Stresses { sig_x, sig_y, psi_x: psi, psi_y: psi, tau }, &mut Trace::default());
                        assert!(
                            eta <= plate.ceiling(across).at(sig, tau) * (1.0 + 1e-12),
                            "{plate:?}, {psi}, {sig}, {tau}"
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn tension_is_held_to_yield() {
        let eta = VLCC_BOTTOM.plate().utilisation(Stresses::uniform(-200.0, 0.0, 50.0), &mut Trace::default());
        assert_rounds_to(eta, (200.0f64 * 200.0 + 3.0 * 2500.0).sqrt() / 315.0, 9);
    }

    #[test]
    fn unsound_input_never_passes() {
        let (plate, trace) = (VLCC_BOTTOM.plate(), &mut Trace::default());
        assert_eq!(Plate { t: 0.0, ..plate }.utilisation(VLCC_BOTTOM.stresses(), trace), f64::INFINITY);
        for [sig_x, sig_y, tau] in [[f64::NAN, 0.0, 0.0], [0.0, f64::NAN, 0.0], [9.0, 0.0, f64::NAN]] {
            assert!(plate.utilisation(Stresses::uniform(sig_x, sig_y, tau), trace).is_nan());
        }
    }
}
