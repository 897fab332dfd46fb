//! Still water and wave shear forces (7/2.1.4, 7/3.4.3), as magnitudes in kN.

use scantling_hull::model::Particulars;

use super::g;
use super::hull_girder::wave_coefficient;
use crate::maths::*;
use crate::net::arrangement::TankRow;
use crate::trace::{Trace, input, lookup, step};

pub fn wave_shear(ship: &Particulars, x: f64, positive: bool, trace: &mut Trace) -> f64 {
    let (L, B, Cb, along) = (ship.length, ship.breadth, ship.block_coefficient, x / ship.length);
    let (aft, forward) = if positive { (1.59 * Cb / (Cb + 0.7), 1.0) } else { (0.92, 1.73 * Cb / (Cb + 0.7)) };
    let curve =
        [(0.0, 0.0), (0.2, aft), (0.3, aft), (0.4, 0.7), (0.6, 0.7), (0.7, forward), (0.85, forward), (1.0, 0.0)];
    let C_wv = trace.in_background(|trace| wave_coefficient(ship, trace));
    lookup!(trace, Text, "7/3.4.3.1", f_q: "" = interpolate(&curve, along), "at {along:.3} L");
    step!(trace, Cross, "7/3.4.3", Q_wv: "kN" = 0.3 * f_q * C_wv * L * B * (Cb + 0.7));
    Q_wv
}

/// At the row's transverse bulkheads.
pub fn least_still_water_shear(ship: &Particulars, row: TankRow, at_sea: bool, trace: &mut Trace) -> f64 {
    let (rho, B_local, T_sc) = (row.density, row.breadth, ship.draught);
    input!(trace, l_tk: "m" = row.length, "the longer of the tanks at the bulkhead");
    step!(trace, Unconfirmed, "7/2.1.4", W: "m3" = B_local * l_tk * T_sc);
    let Some(V_tanks) = row.volume else {
        let f = if at_sea { 0.4 } else { 0.45 };
        step!(trace, Unconfirmed, "7/2.1.4", Q_min: "kN" = f * rho * g * W);
        return Q_min;
    };
    let (f, f_T) = if at_sea { (0.225, 0.7) } else { (0.275, 0.6) };
    step!(trace, Unconfirmed, "7/2.1.4", Q_min: "kN" = rho * g * max(f * W, 0.5 * (0.98 * V_tanks - f_T * W)));
    Q_min
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn shear_forces_match_the_worked_values() {
        for (ship, length, volume, wave, still_water) in
            [(VLCC, 50.0, Some(69530.0), 62.9, 144.3), (MR, 21.0, None, 16.5, 35.4)]
        {
            let (row, trace) =
                (TankRow { length, breadth: ship.breadth, density: 1.025, volume }, &mut Trace::default());
            assert_rounds_to(wave_shear(&ship, ship.length / 2.0, true, trace) / 1000.0, wave, 1);
            assert_rounds_to(least_still_water_shear(&ship, row, true, trace) / 1000.0, still_water, 1);
        }
    }

    #[test]
    fn wave_shear_peaks_at_the_quarter_lengths() {
        let share = |along: f64, positive| {
            wave_shear(&MR, along * 174.0, positive, &mut Trace::default())
                / wave_shear(&MR, 87.0, true, &mut Trace::default())
                * 0.7
        };
        for (found, expected) in [
            (share(0.25, true), 0.848),
            (share(0.25, false), 0.92),
            (share(0.8, true), 1.0),
            (share(0.8, false), 0.9227),
        ] {
            assert_rounds_to(found, expected, 4);
        }
    }
}
