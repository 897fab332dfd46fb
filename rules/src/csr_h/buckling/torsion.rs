//! Torsional buckling of a stiffener about its root (8/5/2.3.4, Table 5).

use scantling_hull::profile::{Form, Shape};

use super::nu;
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

const CLAUSE: &str = "8/5/2.3.4";

/// A net profile as a web and a flange.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    pub h_w: f64,
    pub t_w: f64,
    pub b_f: f64,
    pub t_f: f64,
}

impl Parts {
    /// A bulb becomes its equivalent angle.
    pub fn of(net: &Shape, trace: &mut Trace) -> Parts {
        const BULB: &str = "3/7";
        let (h, t_w) = (net.height, net.web_thickness);
        if net.form != Form::Bulb {
            return Parts { h_w: h - net.flange_thickness, t_w, b_f: net.flange_breadth, t_f: net.flange_thickness };
        }
        let alpha = if h <= 120.0 { 1.1 + pow(120.0 - h, 2.0) / 3000.0 } else { 1.0 };
        step!(trace, Cross, BULB, t_f: "mm" = h / 9.2 - 2.0);
        step!(trace, Cross, BULB, b_f: "mm" = alpha * (t_w + h / 6.7 - 2.0));
        Parts { h_w: h - t_f, t_w, b_f, t_f }
    }

    /// The polar, St Venant and sectorial moments about the root.
    fn moments(self, form: Form, e_f: f64, trace: &mut Trace) -> [f64; 3] {
        const TABLE: &str = "8/5 Table 5";
        let Parts { h_w, t_w, b_f, t_f } = self;
        if form == Form::Flat {
            step!(trace, Cross, TABLE, I_p: "cm4" = pow(h_w, 3.0) * t_w / 3e4);
            step!(trace, Cross, TABLE, I_T: "cm4" = h_w * pow(t_w, 3.0) * (1.0 - 0.63 * t_w / h_w) / 3e4);
            step!(trace, Cross, TABLE, I_w: "cm6" = pow(h_w * t_w, 3.0) / 36e6);
            return [I_p, I_T, I_w];
        }
        let (A_w, A_f) = (h_w * t_w, b_f * t_f);
        step!(trace, Cross, TABLE, I_p: "cm4" = 1e-4 * (A_w * pow(h_w, 2.0) / 3.0 + A_f * pow(e_f, 2.0)));
        step!(trace, Cross, TABLE, I_T: "cm4" = (pow(t_w, 3.0) * (h_w - 0.63 * t_w) + pow(t_f, 3.0) * (b_f - 0.63 * t_f)) / 3e4);
        if form == Form::Tee {
            step!(trace, Cross, TABLE, I_w: "cm6" = pow(b_f, 3.0) * t_f * pow(e_f, 2.0) / 12e6);
            return [I_p, I_T, I_w];
        }
        step!(trace, Cross, TABLE, I_w: "cm6" = (pow(A_f, 3.0) + pow(A_w, 3.0)) / 36e6
            + 1e-6 * pow(e_f, 2.0) * ((A_f * pow(b_f, 2.0) + A_w * pow(t_w, 2.0)) / 3.0 - pow(A_f * b_f + A_w * t_w, 2.0) / (4.0 * (A_f + A_w))));
        [I_p, I_T, I_w]
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Torsion {
    /// The elastic buckling stress.
    pub sig_ET: f64,
    /// The warping stress at the flange's edge, once the twist has grown by as much as it had at first.
    pub sig_w0: f64,
}

impl Torsion {
    /// On plating `b` wide and `t_p` thick, held against twisting every `l_tor`.
    pub fn of(net: &Shape, [b, t_p, l_tor]: [f64; 3], E: f64, trace: &mut Trace) -> Torsion {
        let parts @ Parts { h_w, t_w, b_f, t_f } = Parts::of(net, trace);
        step!(trace, Text, "8/5 Symbols", e_f: "mm" = h_w + 0.5 * t_f);
        let [I_p, I_T, I_w] = parts.moments(net.form, e_f, trace);
        let web = if net.form == Form::Flat { 0.0 } else { 2.0 * h_w / pow(t_w, 3.0) };
        lookup!(trace, Cross, CLAUSE, eps: "mm2" = 1.0 / (3.0 * b / pow(t_p, 3.0) + web), "fixation by the plate, and by the web of a flanged profile");
        let with_waves = |m_tor: f64, trace: &mut Trace| {
            step!(trace, Cross, CLAUSE, k: "1/mm2" = pow(m_tor * pi / l_tor, 2.0));
            step!(trace, Cross, CLAUSE, sig_ET: "N/mm2" = E / I_p * (100.0 * I_w * k + I_T / (2.0 * (1.0 + nu)) + 1e-4 * eps / k));
            (sig_ET, k)
        };
        // The first and last terms are equal at the least stress, so it lies at a whole number next to this one.
        let (fewer, quiet) = (max((l_tor / pi * sqrt(sqrt(1e-6 * eps / I_w))).floor(), 1.0), &mut Trace::default());
        let more_is_weaker = with_waves(fewer + 1.0, quiet).0 < with_waves(fewer, quiet).0;
        input!(trace, m_tor: "" = if more_is_weaker { fewer + 1.0 } else { fewer }, "half waves, in the weakest mode");
        let (sig_ET, k) = with_waves(m_tor, trace);
        let edge = match net.form {
            Form::Flat => t_w / 2.0,
            Form::Tee => b_f / 2.0,
            _ => b_f - (h_w * t_w * t_w + t_f * b_f * b_f) / (2.0 * (h_w * t_w + b_f * t_f)),
        };
        lookup!(trace, Cross, CLAUSE, y_w: "mm" = edge, "from the profile's centroid to its free edge");
        step!(trace, Cross, CLAUSE, sig_w0: "N/mm2" = E * y_w * e_f * 1e-4 * l_tor / (m_tor * h_w) * k);
        Torsion { sig_ET, sig_w0 }
    }
}

#[cfg(test)]
mod tests {
    use scantling_hull::profile::Profile;

    use super::super::worked::{CAPESIZE_DECK, VLCC_BOTTOM};
    use super::*;

    #[test]
    fn tees_match_the_worked_values() {
        for (case, expected) in [(VLCC_BOTTOM, 315.0), (CAPESIZE_DECK, 651.0)] {
            let torsion = Torsion::of(&case.net(), [case.s, case.t_p, case.l], 206_000.0, &mut Trace::default());
            assert_rounds_to(torsion.sig_ET, expected, 0);
        }
    }

    #[test]
    fn a_long_flat_bar_on_thin_plating_has_the_classical_stress() {
        // With nothing to hold it but its own torsional stiffness: G (t / h)^2, less the ends of its section.
        let torsion =
            Torsion::of(&Profile::flat(200.0, 10.0).shape(0.0), [800.0, 0.01, 1e5], 206_000.0, &mut Trace::default());
        assert_rounds_to(torsion.sig_ET, 206_000.0 / 2.6 / 400.0 * (1.0 - 0.63 / 20.0), 1);
    }

    #[test]
    fn a_bulb_becomes_an_angle_of_nearly_its_area() {
        let bulb = Profile::from_dimensions("HP", &[vec![320.0, 12.0]]).unwrap().shape(0.0);
        let Parts { h_w, t_w, b_f, t_f } = Parts::of(&bulb, &mut Trace::default());
        assert_rounds_to((h_w * t_w + b_f * t_f) / 5425.0, 1.0, 1);
    }

    #[test]
    fn the_warping_constants_of_a_flat_and_of_a_bulb_as_an_angle() {
        let trace = &mut Trace::default();
        let flat = Parts::of(&Profile::flat(200.0, 15.0).shape(0.0), trace);
        assert_close(flat.moments(Form::Flat, 200.0, trace)[2], 750.0);
        let net = Shape { form: Form::Bulb, ..Profile::flat(276.0, 10.0).shape(0.0) };
        let (bulb, b_f) = (Parts::of(&net, trace), 8.0 + 276.0 / 6.7);
        assert_close(bulb.t_f, 28.0);
        assert_close(bulb.b_f, b_f);
        let (A_f, A_w) = (28.0 * b_f, 2480.0f64);
        let spread = (A_f * b_f * b_f + A_w * 100.0) / 3.0 - (A_f * b_f + A_w * 10.0).powi(2) / (4.0 * (A_f + A_w));
        assert_close(
            bulb.moments(Form::Bulb, 262.0, trace)[2],
            (A_f.powi(3) + A_w.powi(3)) / 36e6 + 0.262 * 0.262 * spread,
        );
    }
}
