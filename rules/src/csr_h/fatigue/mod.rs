//! Fatigue damage and life (9/3).

pub mod loads;

use crate::check::Basis::Cross;
use crate::mechanics::damage::{Curve, Spectrum, log10};
use crate::trace::{Trace, step};

/// Curve D, which is for welds.
const IN_AIR: Curve = Curve { m: 3.0, K2: 1.519e12, knee: Some((53.4, 2.0)) };
const CORRODING: Curve = Curve { m: 3.0, K2: 7.6e11, knee: None };

/// In air and when corroding, if all of a design life of `T_D` years is spent at this range.
pub fn damage(range: f64, L: f64, T_D: f64, trace: &mut Trace) -> [f64; 2] {
    step!(trace, Text, "9/3/5", N_D: "cycles" = 31.557e6 * 0.85 * T_D / (4.0 * log10(L)));
    let spectrum = Spectrum { cycles: N_D, range, N_R: 100.0, xi: 1.0 };
    [IN_AIR, CORRODING].map(|curve| trace.in_background(|trace| curve.damage(spectrum, (Cross, "9/3/5"), trace)))
}

/// Years. The coating is gone for the last `T_C` years of the design life.
pub fn life([D_air, D_corr]: [f64; 2], T_D: f64, T_C: f64, trace: &mut Trace) -> f64 {
    if T_D / D_air <= T_D - T_C || D_air == 0.0 {
        step!(trace, Cross, "9/3/5", T_F: "years" = T_D / D_air);
        return T_F;
    }
    step!(trace, Cross, "9/3/5", T_F: "years" = T_D - T_C + (T_D / D_air - T_D + T_C) * D_air / D_corr);
    T_F
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::maths::assert_rounds_to;

    #[test]
    fn a_range_of_65_lasts_just_over_the_design_life() {
        let trace = &mut Trace::default();
        // N_D = 6.692e7, and 6 (65 / ln 100)^3 = 16872. In air, mu = 0.731.
        let found = damage(65.0, 320.0, 25.0, trace);
        assert_rounds_to(found[0], 0.543, 3);
        assert_rounds_to(found[1], 1.486, 3);
        assert_rounds_to(life(found, 25.0, 10.0, trace), 26.3, 1);
    }

    #[test]
    fn a_joint_that_cracks_while_coated_never_corrodes() {
        assert_eq!(life([2.0, 5.0], 25.0, 10.0, &mut Trace::default()), 12.5);
    }
}
