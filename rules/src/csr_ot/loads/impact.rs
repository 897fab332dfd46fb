//! Bottom slamming and bow impact pressures (7/4.3, 7/4.4), in kN/m2.

use scantling_hull::model::{Extent, Particulars};

use super::{g, rho_sw};
use crate::maths::*;
use crate::shared::impact::bow::Bow;
use crate::trace::{Trace, input, lookup, step};

/// The slamming factor's curve, as shares of the length aft of the forward end.
fn slamming_curve(ship: &Particulars) -> [(f64, f64); 4] {
    let shift = 0.5 * (ship.block_coefficient.clamp(0.7, 0.8) - 0.7);
    [(0.0, 0.5), (0.1 - shift, 1.0), (0.175 - shift, 1.0), (0.5, 0.0)]
}

/// Where in the stretch slamming is worst. `None` if it lies aft of the strengthened region.
pub fn slamming_station(ship: &Particulars, extent: Extent) -> Option<f64> {
    let peak = (1.0 - slamming_curve(ship)[1].0) * ship.length;
    (extent.forward > 0.7 * ship.length + 1e-6).then(|| peak.clamp(extent.aft, extent.forward))
}

/// `z_ball` is the head of ballast that presses back, which is zero with the tanks empty.
pub fn slamming(ship: &Particulars, x: f64, forward_draught: f64, z_ball: f64, trace: &mut Trace) -> f64 {
    let (L, aft) = (ship.length, 1.0 - x / ship.length);
    trace.heading(|| format!("Slamming pressure at x {x:.2}"));
    input!(trace, T_FP: "m" = forward_draught, "forward draught (given)");
    lookup!(trace, Text, "7/4.3.2", f_slm: "" = interpolate(&slamming_curve(ship), aft), "{aft:.3} L aft of the forward end");
    step!(trace, Text, "7/4.3.2", c_slm: "" = 5.95 - 10.5 * pow(T_FP / L, 0.2));
    step!(trace, Text, "7/4.3.2", c_1: "" = -0.0125 * pow(max(L - 180.0, 0.0), 0.705));
    step!(trace, Unconfirmed, "7/4.3.2", P_slm: "kN/m2" = max(f_slm * 130.0 * g * c_slm * exp(c_1) - 1.25 * rho_sw * g * z_ball, 0.0));
    P_slm
}

pub fn bow_impact(ship: &Particulars, bow: Bow, trace: &mut Trace) -> f64 {
    let (L, V, aft) = (ship.length, ship.speed, 1.0 - bow.x / ship.length);
    trace.heading(|| format!("Bow impact pressure at x {:.2}, z {:.2}", bow.x, bow.z));
    lookup!(trace, Text, "7/4.4.2", f_im: "" = interpolate(&[(0.0, 1.0), (0.0125, 0.9), (0.1, 0.55)], aft), "{aft:.3} L aft of the forward end");
    input!(trace, alpha_wl: "rad" = max(bow.waterline_angle, 35.0).to_radians(), "waterline angle (given), at least 35 deg");
    let impact_angle = max(bow.body_plan_angle, 35.0).to_radians().tan().atan2(alpha_wl.cos());
    lookup!(trace, Text, "7/4.4.2", gamma_wl: "rad" = max(impact_angle, 50f64.to_radians()), "impact angle, from a body plan angle of {:.0} deg; at least 50 deg", bow.body_plan_angle);
    let (h_fb, h_0) = (
        max(bow.deck_height - ship.draught, 0.01),
        bow.z.clamp(ship.draught, max(bow.deck_height, ship.draught)) - ship.draught,
    );
    step!(trace, Text, "7/4.4.2", c_im: "" = sqrt(1.0 + pow(sin(pi * h_0 / h_fb), 2.0)));
    step!(trace, Text, "7/4.4.2", V_im: "m/s" = 0.514 * max(0.75 * V, 10.0) * sin(alpha_wl) + sqrt(L));
    step!(trace, Unconfirmed, "7/4.4.2", P_im: "kN/m2" = 1.025 * f_im * c_im * pow(V_im, 2.0) * sin(gamma_wl));
    P_im
}

/// m: the side of the square that an impact covers.
pub fn patch_side(ship: &Particulars, trace: &mut Trace) -> f64 {
    let (L, B, Cb) = (ship.length, ship.breadth, ship.block_coefficient);
    step!(trace, Cross, "8/6.3.6", A_slm: "m2" = 1.1 * L * B * Cb / 1000.0);
    sqrt(A_slm)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn pressures_match_the_worked_values() {
        for (ship, T_FP, on_bottom, on_bow) in [(VLCC, 8.5, 732.0, 399.0), (MR, 5.5, 877.0, 242.0)] {
            assert_rounds_to(slamming(&ship, 0.9 * ship.length, T_FP, 0.0, &mut Trace::default()), on_bottom, 0);
            // tan(beta) = tan(60 deg) cos(35 deg) gives an impact angle of 60 deg.
            let bow = Bow {
                x: ship.length,
                z: ship.draught,
                deck_height: ship.depth,
                waterline_angle: 35.0,
                body_plan_angle: 54.823,
            };
            assert_rounds_to(bow_impact(&ship, bow, &mut Trace::default()), on_bow, 0);
            let halfway_up = Bow { z: (ship.draught + ship.depth) / 2.0, ..bow };
            assert_rounds_to(bow_impact(&ship, halfway_up, &mut Trace::default()) / 2f64.sqrt(), on_bow, 0);
        }
    }
}
