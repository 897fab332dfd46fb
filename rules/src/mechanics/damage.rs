//! Palmgren-Miner damage from stress ranges that follow a Weibull distribution.

use statrs::function::gamma::{checked_gamma_li, checked_gamma_ui, gamma};

use crate::maths::pow;
use crate::trace::{Source, Trace, step};

/// `N = K2 / S^m`
#[derive(Clone, Copy, Debug)]
pub struct Curve {
    pub m: f64,
    pub K2: f64,
    /// The range below which the exponent is greater, and by how much.
    pub knee: Option<(f64, f64)>,
}

/// The stress ranges of a life.
#[derive(Clone, Copy, Debug)]
pub struct Spectrum {
    pub cycles: f64,
    /// N/mm2, exceeded once in `N_R` cycles.
    pub range: f64,
    pub N_R: f64,
    /// The Weibull shape.
    pub xi: f64,
}

/// N/mm2. A smaller range does no damage that a number can show, and would divide by zero.
const LEAST_RANGE: f64 = 1e-3;

pub fn ln(x: f64) -> f64 {
    x.ln()
}

pub fn log10(x: f64) -> f64 {
    x.log10()
}

/// The incomplete gamma functions, not normalised.
fn gamma_lower(a: f64, x: f64) -> f64 {
    checked_gamma_li(a, x).unwrap_or(f64::NAN)
}

fn gamma_upper(a: f64, x: f64) -> f64 {
    checked_gamma_ui(a, x).unwrap_or(f64::NAN)
}

impl Curve {
    pub fn damage(self, spectrum: Spectrum, source: Source, trace: &mut Trace) -> f64 {
        let (Curve { m, K2, knee }, Spectrum { cycles: N, range: S_R, N_R, xi }) = (self, spectrum);
        if (0.0..LEAST_RANGE).contains(&S_R) {
            return 0.0;
        }
        let mu = knee.map_or(1.0, |(S_q, dm)| {
            step!(trace, [source], nu: "" = pow(S_q / S_R, xi) * ln(N_R));
            // The rules subtract from 1, which loses every digit at a small range.
            step!(trace, [source], mu: "" = (gamma_upper(1.0 + m / xi, nu)
                + gamma_lower(1.0 + (m + dm) / xi, nu) / pow(nu, dm / xi)) / gamma(1.0 + m / xi));
            mu
        });
        step!(trace, [source], DM: "" = N / K2 * pow(S_R, m) / pow(ln(N_R), m / xi) * mu * gamma(1.0 + m / xi));
        DM
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::Basis;

    const CLASS_F: Curve = Curve { m: 3.0, K2: 0.63e12, knee: Some((39.8, 2.0)) };

    fn damage(curve: Curve, range: f64, xi: f64) -> f64 {
        curve.damage(Spectrum { cycles: 7e7, range, N_R: 1e4, xi }, (Basis::Text, ""), &mut Trace::default())
    }

    /// Miner's sum over narrow blocks of the distribution.
    fn summed(Curve { m, K2, knee }: Curve, range: f64, xi: f64) -> f64 {
        let exceeding = |S: f64| 7e7 * (-(S / range).powf(xi) * 1e4f64.ln()).exp();
        let block = |index: u32| {
            let [low, S, high] = [0.0, 0.5, 1.0].map(|part| (f64::from(index) + part) * range / 2000.0);
            let beyond_the_knee = knee.filter(|&(S_q, _)| S < S_q).map_or(1.0, |(S_q, dm)| (S_q / S).powf(dm));
            (exceeding(low) - exceeding(high)) / (K2 / S.powf(m) * beyond_the_knee)
        };
        (0..20_000).map(block).sum()
    }

    #[test]
    fn the_closed_form_is_miners_sum() {
        let steep = Curve { m: 4.0, K2: 1.014e15, knee: Some((100.3, 3.0)) };
        for curve in [CLASS_F, steep, Curve { knee: None, ..CLASS_F }] {
            for (range, xi) in [(2.0, 1.0), (40.0, 0.75), (130.0, 0.85), (400.0, 1.1)] {
                let ratio = damage(curve, range, xi) / summed(curve, range, xi);
                assert!((ratio - 1.0).abs() < 1e-4, "{curve:?} at {range}: {ratio}");
            }
        }
    }

    #[test]
    fn no_range_does_no_damage_and_an_unsound_one_has_no_value() {
        assert_eq!(damage(CLASS_F, 0.0, 1.0), 0.0);
        for range in [f64::NAN, f64::INFINITY, -50.0] {
            assert!(damage(CLASS_F, range, 1.0).is_nan(), "{range}");
        }
    }
}
