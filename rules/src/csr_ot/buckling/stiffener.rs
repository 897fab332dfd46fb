//! Column buckling of a stiffener under axial compression alone (10/3.3).

use crate::check::Basis::{Cross, Text, Unconfirmed};
use crate::maths::*;
use crate::shared::column::{Column, ColumnSources, Stiffness};
use crate::trace::{Trace, input, step};

const CLAUSE: &str = "10/3.3.2";

pub const COLUMNS: &ColumnSources = &ColumnSources {
    effective_length: (Text, "10/3.3.4"),
    effective_width: (Unconfirmed, "10/3.3.4"),
    imperfection: (Unconfirmed, CLAUSE),
    support: (Cross, CLAUSE),
    flange_lever: (Unconfirmed, "Table 10.3.2"),
    constants: (Text, "Table 10.3.2"),
    torsion: (Cross, "10/3.3.3"),
    reduction: (Unconfirmed, "10/3.3.3"),
};

/// The axial and bending stress together, under `sig_x`. Infinite when the plating cannot hold it straight.
/// `C_x` is the mean reduction factor of the plating beside it.
pub fn peak_stress(column: &Column, sig_x: f64, C_x: f64, fixed_ends: bool, sniped: bool, trace: &mut Trace) -> f64 {
    let Stiffness { beam, I_min, w_0, F_E, c_f } = column.stiffness(C_x, fixed_ends, sniped, COLUMNS, trace);
    let (Column { s, t, .. }, a, A_s, I) = (*column, 1000.0 * column.l, column.net.area, beam.inertia);
    input!(trace, Z: "cm3" = beam.least_modulus(), "least net modulus, with that plating");
    step!(trace, Cross, CLAUSE, P_z: "N/mm2" = t / s * sig_x * (1.0 + A_s / (s * t)) * pow(pi * s / a, 2.0));
    if c_f <= P_z || I < I_min {
        return f64::INFINITY;
    }
    step!(trace, Cross, CLAUSE, sig_b: "N/mm2" = F_E * P_z * w_0 / (c_f - P_z) / (1000.0 * Z));
    step!(trace, Unconfirmed, CLAUSE, sig_max: "N/mm2" = sig_x + sig_b);
    sig_max
}

#[cfg(test)]
mod tests {
    use scantling_hull::profile::{Form, Profile};

    use super::*;

    #[test]
    fn deck_longitudinals_match_the_worked_values() {
        let worked = [
            ([400.0, 9.0], [150.0, 14.0], [900.0, 15.5, 5.6], 0.771, [0.781, 472.0, 0.786, 0.931]),
            ([250.0, 8.0], [90.0, 11.0], [800.0, 10.0, 3.5], 0.594, [0.815, 515.0, 0.806, 0.908]),
        ];
        for (web, flange, [s, t, l], C_x, [column_eta, sig_ET, C_T, torsional_eta]) in worked {
            let (profile, trace) = (Profile::flanged(Form::Tee, web, flange), &mut Trace::default());
            let column = Column { profile, net: profile.shape(0.0), s, t, l, E: 206_000.0 };
            assert_rounds_to(peak_stress(&column, 230.57, C_x, true, false, trace) / 315.0, column_eta, 3);
            assert_rounds_to(column.torsional_stress(COLUMNS, trace), sig_ET, 0);
            assert_rounds_to(column.torsional_reduction(315.0, COLUMNS, trace), C_T, 3);
            assert_rounds_to(230.57 / (315.0 * column.torsional_reduction(315.0, COLUMNS, trace)), torsional_eta, 3);
        }
    }

    #[test]
    fn a_stiffener_too_weak_to_stay_straight_has_no_finite_stress() {
        let profile = Profile::flat(60.0, 6.0);
        let column = Column { profile, net: profile.shape(0.0), s: 800.0, t: 12.0, l: 4.0, E: 206_000.0 };
        assert_eq!(peak_stress(&column, 230.0, 0.7, true, false, &mut Trace::default()), f64::INFINITY);
    }
}
