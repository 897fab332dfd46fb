//! Column and torsional buckling of a stiffener under axial compression alone (10/3.3).

use scantling_hull::profile::{Form, Profile, Shape};

use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

/// A net stiffener on its net plating.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub profile: Profile,
    pub net: Shape,
    /// mm
    pub s: f64,
    pub t: f64,
    /// m
    pub l: f64,
    pub E: f64,
}

/// A profile as a web and a flange, in mm.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    pub d_w: f64,
    pub t_w: f64,
    pub b_f: f64,
    pub t_f: f64,
}

impl Parts {
    /// A bulb becomes its equivalent angle.
    pub fn of(profile: &Profile, net: &Shape, trace: &mut Trace) -> Parts {
        let t_w = net.web_thickness;
        if profile.form != Form::Bulb {
            return Parts {
                d_w: net.height - net.flange_thickness,
                t_w,
                b_f: net.flange_breadth,
                t_f: net.flange_thickness,
            };
        }
        let (h, t, t_corr) = (profile.web_height, profile.web_thickness, profile.web_thickness - t_w);
        step!(trace, Unconfirmed, "equivalent angle", t_f: "mm" = max(h / 9.2 - 2.0 - t_corr, 0.1));
        let a = if h <= 120.0 { 1.1 + pow(120.0 - h, 2.0) / 3000.0 } else { 1.0 };
        step!(trace, Unconfirmed, "equivalent angle", b_f: "mm" = a * (t + h / 6.7 - 2.0) - t_corr);
        Parts { d_w: h - t_f, t_w, b_f, t_f }
    }
}

impl Column {
    /// The axial and bending stress together, under `sig_x`. Infinite when the plating cannot hold it straight.
    /// `C_x` is the mean reduction factor of the plating beside it.
    pub fn peak_stress(&self, sig_x: f64, C_x: f64, fixed_ends: bool, sniped: bool, trace: &mut Trace) -> f64 {
        const CLAUSE: &str = "10/3.3.2";
        trace.heading(|| "Column buckling".into());
        let Column { s, t, l, E, .. } = *self;
        let (a, A_s) = (1000.0 * l, self.net.area);
        lookup!(trace, Text, "10/3.3.4", l_eff: "m" = if fixed_ends { 0.6 * l } else { l }, "{} ends", if fixed_ends { "0.6 of the span, for fixed" } else { "the span, for pinned" });
        step!(trace, Unconfirmed, "10/3.3.4", r: "" = 1000.0 * l_eff / s);
        step!(trace, Unconfirmed, "10/3.3.4", chi: "" = min(0.0035 * pow(r, 3.0) - 0.0673 * pow(r, 2.0) + 0.4422 * r - 0.0056, 1.0));
        step!(trace, Unconfirmed, "10/3.3.4", b_eff: "mm" = s * min(C_x, chi));
        let beam = self.net.on_plate(b_eff, t);
        input!(trace, I: "cm4" = beam.inertia, "net inertia, with that plating");
        input!(trace, Z: "cm3" = beam.least_modulus(), "least net modulus, with that plating");
        step!(trace, Unconfirmed, CLAUSE, I_min: "cm4" = s * pow(t, 3.0) / 12e4);
        let e_NA = if sniped { beam.neutral_axis } else { 0.0 };
        step!(trace, Unconfirmed, CLAUSE, w_0: "mm" = max(min(min(a, s) / 250.0, 10.0), e_NA));
        step!(trace, Cross, CLAUSE, F_E: "N" = pow(pi / a, 2.0) * E * I * 1e4);
        let c_a = if a >= 2.0 * s {
            step!(trace, Cross, CLAUSE, c_a: "" = pow(a / (2.0 * s) + 2.0 * s / a, 2.0));
            c_a
        } else {
            step!(trace, Cross, CLAUSE, c_a: "" = pow(1.0 + pow(a / (2.0 * s), 2.0), 2.0));
            c_a
        };
        step!(trace, Cross, CLAUSE, c_p: "" = 1.0 / (1.0 + 0.91 / c_a * (I / I_min - 1.0)));
        step!(trace, Cross, CLAUSE, c_f: "N/mm2" = F_E * pow(pi / a, 2.0) * (1.0 + c_p));
        step!(trace, Cross, CLAUSE, P_z: "N/mm2" = t / s * sig_x * (1.0 + A_s / (s * t)) * pow(pi * s / a, 2.0));
        if c_f <= P_z || I < I_min {
            return f64::INFINITY;
        }
        step!(trace, Cross, CLAUSE, sig_b: "N/mm2" = F_E * P_z * w_0 / (c_f - P_z) / (1000.0 * Z));
        step!(trace, Unconfirmed, CLAUSE, sig_max: "N/mm2" = sig_x + sig_b);
        sig_max
    }

    /// The elastic torsional buckling stress.
    pub fn torsional_stress(&self, trace: &mut Trace) -> f64 {
        const TABLE: &str = "Table 10.3.2";
        trace.heading(|| "Torsional buckling".into());
        let (Column { s, t, l: l_t, E, .. }, Parts { d_w, t_w, b_f, t_f }) =
            (*self, Parts::of(&self.profile, &self.net, trace));
        let (I_P, I_T, I_w) = if self.profile.form == Form::Flat {
            step!(trace, Text, TABLE, I_P: "cm4" = pow(d_w, 3.0) * t_w / 3e4);
            step!(trace, Text, TABLE, I_T: "cm4" = d_w * pow(t_w, 3.0) * (1.0 - 0.63 * t_w / d_w) / 3e4);
            step!(trace, Text, TABLE, I_w: "cm6" = pow(d_w, 3.0) * pow(t_w, 3.0) / 36e6);
            (I_P, I_T, I_w)
        } else {
            step!(trace, Unconfirmed, TABLE, e_f: "mm" = d_w + 0.5 * t_f);
            let (A_w, A_f) = (d_w * t_w, b_f * t_f);
            step!(trace, Text, TABLE, I_P: "cm4" = (A_w * pow(d_w, 2.0) / 3.0 + A_f * pow(e_f, 2.0)) * 1e-4);
            step!(trace, Text, TABLE, I_T: "cm4" = (d_w * pow(t_w, 3.0) * (1.0 - 0.63 * t_w / d_w) + b_f * pow(t_f, 3.0) * (1.0 - 0.63 * t_f / b_f)) / 3e4);
            if self.profile.form == Form::Tee {
                step!(trace, Text, TABLE, I_w: "cm6" = pow(b_f, 3.0) * t_f * pow(e_f, 2.0) / 12e6);
                (I_P, I_T, I_w)
            } else {
                step!(trace, Text, TABLE, I_w: "cm6" = A_f * pow(e_f, 2.0) * pow(b_f, 2.0) / 12e6 * (A_f + 2.6 * A_w) / (A_f + A_w));
                (I_P, I_T, I_w)
            }
        };
        step!(trace, Cross, "10/3.3.3", eps: "" = 1.0 + 1000.0 * pow(l_t / pi, 2.0) / sqrt(I_w * (0.75 * s / pow(t, 3.0) + d_w / pow(t_w, 3.0))));
        step!(trace, Cross, "10/3.3.3", sig_ET: "N/mm2" = E / I_P * (eps * pow(pi, 2.0) * I_w * 1e-4 / pow(l_t, 2.0) + 0.385 * I_T));
        sig_ET
    }

    pub fn torsional_reduction(&self, sig_yd: f64, trace: &mut Trace) -> f64 {
        let sig_ET = self.torsional_stress(trace);
        step!(trace, Unconfirmed, "10/3.3.3", lam: "" = max(sqrt(sig_yd / sig_ET), 0.2));
        step!(trace, Unconfirmed, "10/3.3.3", Phi: "" = 0.5 * (1.0 + 0.21 * (lam - 0.2) + pow(lam, 2.0)));
        step!(trace, Unconfirmed, "10/3.3.3", C_T: "" = 1.0 / (Phi + sqrt(pow(Phi, 2.0) - pow(lam, 2.0))));
        C_T
    }
}

#[cfg(test)]
mod tests {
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
            assert_rounds_to(column.peak_stress(230.57, C_x, true, false, trace) / 315.0, column_eta, 3);
            assert_rounds_to(column.torsional_stress(trace), sig_ET, 0);
            assert_rounds_to(column.torsional_reduction(315.0, trace), C_T, 3);
            assert_rounds_to(230.57 / (315.0 * column.torsional_reduction(315.0, trace)), torsional_eta, 3);
        }
    }

    #[test]
    fn a_stiffener_too_weak_to_stay_straight_has_no_finite_stress() {
        let profile = Profile::flat(60.0, 6.0);
        let column = Column { profile, net: profile.shape(0.0), s: 800.0, t: 12.0, l: 4.0, E: 206_000.0 };
        assert_eq!(column.peak_stress(230.0, 0.7, true, false, &mut Trace::default()), f64::INFINITY);
    }
}
