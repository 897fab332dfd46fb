//! Reduction factors of plane plate panels (10/3.2, Table 10.3.1).

use crate::check::Basis::{Cross, Text};
use crate::net::panels::Sides;
use crate::shared::panel::{Panel, PanelSources};
use crate::trace::Trace;

const SOURCES: &PanelSources = &PanelSources {
    reference: (Cross, "10/3.2.1"),
    table: (Text, "Table 10.3.1"),
    cases: [
        (Text, "Table 10.3.1, case 1"),
        (Text, "Table 10.3.1, case 2"),
        (Text, "Table 10.3.1, case 3"),
        (Text, "Table 10.3.1, case 4"),
        (Text, "Table 10.3.1, case 5"),
        (Text, "Table 10.3.1, case 6"),
    ],
    factor_across: (Text, "Table 10.3.1, case 2"),
};

#[derive(Clone, Copy, Debug)]
pub struct Plate {
    /// Net, in mm.
    pub t: f64,
    /// mm: the side that the case's sketch calls `l_a`.
    pub l_a: f64,
    /// The other side over `l_a`.
    pub alpha: f64,
    pub sig_yd: f64,
    pub E: f64,
}

impl Plate {
    /// The same plating on a panel with these sides, `l_a` being the shorter.
    pub fn on(sides: Sides, plating: Plate) -> Plate {
        Plate { l_a: sides.short, alpha: 1000.0 * sides.long / sides.short, ..plating }
    }

    fn panel(&self) -> Panel {
        let Plate { t, l_a, alpha, sig_yd, E } = *self;
        Panel { t, l_a, alpha, sig_yd, E, sources: SOURCES }
    }

    pub fn along(&self, psi: f64, trace: &mut Trace) -> f64 {
        self.panel().along(psi, trace)
    }

    pub fn across(&self, psi: f64, trace: &mut Trace) -> f64 {
        self.panel().across(psi, 1.0, (1.0 - 1.0 / self.alpha).max(0.0), trace)
    }

    pub fn outstand(&self, psi: f64, peak_at_free_edge: bool, trace: &mut Trace) -> f64 {
        self.panel().outstand(psi, peak_at_free_edge, trace)
    }

    pub fn shear(&self, trace: &mut Trace) -> f64 {
        self.panel().shear(trace)
    }

    pub fn shear_with_opening(&self, r: f64, trace: &mut Trace) -> f64 {
        self.panel().shear_with_opening(r, trace)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::maths::assert_rounds_to;

    fn plate(t: f64, l_a: f64, alpha: f64) -> Plate {
        Plate { t, l_a, alpha, sig_yd: 315.0, E: 206_000.0 }
    }

    #[test]
    fn deck_plates_match_the_worked_values() {
        for (t, s, lam, C_x, eta) in [(15.5, 900.0, 1.197, 0.771, 0.950), (10.0, 800.0, 1.649, 0.594, 1.232)] {
            let (plate, trace) = (plate(t, s, 5.0), &mut Trace::default());
            assert_rounds_to(plate.panel().slenderness(4.0, trace), lam, 3);
            assert_rounds_to(plate.along(1.0, trace), C_x, 3);
            assert_rounds_to(230.57 / (315.0 * plate.along(1.0, trace)), eta, 3);
        }
    }

    #[test]
    fn the_other_cases_match_hand_arithmetic() {
        // sig_E = 0.9 * 206000 * (12 / 800)^2 = 41.715
        let (plate, trace) = (plate(12.0, 800.0, 4.0), &mut Trace::default());
        // K = 1.12891, lam = 2.58630, F = (1 - 0.24056 / 3) * 0.75 = 0.68986, T = 3.28051, H = 1.80794
        assert_rounds_to(
            plate.across(1.0, trace),
            1.13 * (1.0 / 2.5863 - (0.22 + 0.47591 * (1.80794 - 0.22)) / 6.68895),
            4,
        );
        // K = 0.425 + 1/16, for either edge when the stress is uniform
        for at_free_edge in [false, true] {
            assert_rounds_to(plate.outstand(1.0, at_free_edge, trace), 1.0 / (315.0 / (0.4875 * 41.715) + 0.51), 6);
        }
        // K = sqrt(3) * 5.59 = 9.68216
        assert_rounds_to(plate.shear(trace), 0.84 / (315.0f64 / (9.68216 * 41.715)).sqrt(), 5);
    }

    #[test]
    fn the_buckling_factors_join_up_where_their_ranges_meet() {
        for alpha in [1.0, 1.4, 3.0] {
            let (plate, trace) = (plate(6.0, 900.0, alpha), &mut Trace::default());
            for psi in [0.0, -1.0] {
                assert_rounds_to(plate.along(psi + 1e-9, trace), plate.along(psi - 1e-9, trace), 3);
                assert_rounds_to(plate.across(psi + 1e-9, trace), plate.across(psi - 1e-9, trace), 2);
            }
        }
    }
}
