//! Bottom slamming and bow impact pressures (4/5/3), in kN/m2.

use scantling_hull::model::{Extent, Particulars};

use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::shared::impact::bow::Bow;
use crate::trace::{Trace, input, lookup, step};

/// The share of the length from which slamming is at its worst, for a stretch of 0.15.
fn slamming_peak(ship: &Particulars, trace: &mut Trace) -> f64 {
    let (L, C_B) = (ship.length, ship.block_coefficient);
    step!(trace, Cross, "4/5/3.2", c_2: "" = min(0.33 * C_B + L / 2500.0, 0.35));
    0.5 + c_2
}

/// Where in the stretch slamming is worst. `None` if it lies aft of the strengthened region.
pub fn slamming_station(ship: &Particulars, extent: Extent) -> Option<f64> {
    let peak = slamming_peak(ship, &mut Trace::default()) * ship.length;
    (extent.forward > 0.7 * ship.length + 1e-6).then(|| peak.clamp(extent.aft, extent.forward))
}

/// `z_ball` is the head of ballast that presses back, which is zero with the tanks empty.
pub fn slamming(ship: &Particulars, x: f64, forward_draught: f64, z_ball: f64, trace: &mut Trace) -> f64 {
    const CLAUSE: &str = "4/5/3.2";
    trace.heading(|| format!("Slamming pressure at x {x:.2}"));
    let (L, peak) = (ship.length, slamming_peak(ship, trace));
    let curve = [(0.5, 0.0), (peak, 1.0), (peak + 0.15, 1.0), (1.0 + 1e-9, 0.5)];
    input!(trace, T_F: "m" = forward_draught, "forward draught (given)");
    lookup!(trace, Text, CLAUSE, f_SL: "" = interpolate(&curve, min(x / L, 1.0)), "at {:.3} L", x / L);
    step!(trace, Cross, CLAUSE, c_SL: "" = 5.95 - 10.5 * pow(T_F / L, 0.2));
    let P_0 = if L < 170.0 {
        step!(trace, Unconfirmed, CLAUSE, P_0: "kN/m2" = 10.0 * g * sqrt(L) * f_SL * c_SL);
        P_0
    } else {
        step!(trace, Text, CLAUSE, c_1: "" = -0.0125 * pow(max(L - 180.0, 0.0), 0.705));
        step!(trace, Unconfirmed, CLAUSE, P_0: "kN/m2" = 130.0 * g * f_SL * c_SL * exp(c_1));
        P_0
    };
    step!(trace, Unconfirmed, CLAUSE, P_SL: "kN/m2" = max(P_0 - 1.25 * rho_sw * g * z_ball, 0.0));
    P_SL
}

pub fn bow_impact(ship: &Particulars, bow: Bow, trace: &mut Trace) -> f64 {
    const CLAUSE: &str = "4/5/3.3";
    let (L, V, T_SC) = (ship.length, ship.speed, ship.draught);
    trace.heading(|| format!("Bow impact pressure at x {:.2}, z {:.2}", bow.x, bow.z));
    lookup!(trace, Cross, CLAUSE, f_FB: "" = interpolate(&[(0.9, 0.55), (0.9875, 0.9), (1.0, 1.0)], bow.x / L), "at {:.3} L", bow.x / L);
    input!(trace, alpha_wl: "rad" = max(bow.waterline_angle, 35.0).to_radians(), "waterline angle (given), at least 35 deg");
    let impact_angle = bow.body_plan_angle.to_radians().tan().atan2(alpha_wl.cos());
    lookup!(trace, Cross, CLAUSE, gamma_wl: "rad" = max(impact_angle, 50f64.to_radians()), "impact angle, from a body plan angle of {:.0} deg; at least 50 deg", bow.body_plan_angle);
    let h_fb = max(bow.deck_height - T_SC, 0.01);
    let h_0 = min(max(bow.z - T_SC, 0.0), h_fb);
    step!(trace, Cross, CLAUSE, c_FB: "" = sqrt(1.0 + pow(sin(pi * h_0 / h_fb), 2.0)));
    step!(trace, Cross, CLAUSE, V_im: "m/s" = 0.514 * max(0.75 * V, 10.0) * sin(alpha_wl) + sqrt(L));
    step!(trace, Unconfirmed, CLAUSE, P_FB: "kN/m2" = 1.025 * f_FB * c_FB * pow(V_im, 2.0) * sin(gamma_wl));
    P_FB
}

#[cfg(test)]
mod tests {
    use super::super::worked::{VLCC, particulars};
    use super::*;

    #[test]
    fn slamming_matches_the_worked_values() {
        for (sizes, T_F, expected) in [(VLCC, 8.0, 784.0), ([279.0, 45.0, 24.7, 18.2, 0.86, 8.5], 7.0, 858.0)] {
            let ship = particulars(sizes);
            assert_rounds_to(slamming(&ship, 0.9 * ship.length, T_F, 0.0, &mut Trace::default()), expected, 0);
        }
    }

    #[test]
    fn the_two_slamming_formulas_meet_at_170_m() {
        let at = |length: f64| {
            slamming(&Particulars { length, ..particulars(VLCC) }, 0.9 * length, 5.0, 0.0, &mut Trace::default())
        };
        assert_rounds_to(at(169.999) / at(170.0), 1.003, 3);
    }

    #[test]
    fn bow_impact_matches_the_worked_value() {
        // tan(60.48 deg) = tan(70 deg) cos(50 deg)
        let bow = Bow { x: 316.0, z: 22.0, deck_height: 31.0, waterline_angle: 50.0, body_plan_angle: 60.48 };
        assert_rounds_to(
            bow_impact(&Particulars { speed: 15.5, ..particulars(VLCC) }, bow, &mut Trace::default()),
            481.0,
            0,
        );
    }
}
