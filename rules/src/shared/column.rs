//! A stiffener as a column on its plating, by the method that CSR-OT and CSR-BC have in common.

use scantling_hull::profile::{Beam, Form, Profile, Shape};

use crate::maths::*;
use crate::mechanics::collapse::curves::Stiffened;
use crate::trace::{Source, Trace, input, lookup, step};

/// Where an edition states each part of the method.
pub struct ColumnSources {
    pub effective_length: Source,
    pub effective_width: Source,
    pub imperfection: Source,
    pub support: Source,
    pub flange_lever: Source,
    pub constants: Source,
    pub torsion: Source,
    pub reduction: Source,
}

/// What resists bowing, whatever the load.
#[derive(Clone, Copy, Debug)]
pub struct Stiffness {
    /// With the effective plating.
    pub beam: Beam,
    /// cm4: the least that can hold the plating straight.
    pub I_min: f64,
    /// mm: the bow that it is built with.
    pub w_0: f64,
    /// N
    pub F_E: f64,
    /// N/mm2: its elastic support.
    pub c_f: f64,
}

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
    pub fn of(&profile: &Profile, &Stiffened { shape: net, s, t, l, E, .. }: &Stiffened) -> Column {
        Column { profile, net, s, t, l, E }
    }

    /// `C_x` is the mean reduction factor of the plating beside it.
    pub fn stiffness(
        &self,
        C_x: f64,
        fixed_ends: bool,
        sniped: bool,
        sources: &ColumnSources,
        trace: &mut Trace,
    ) -> Stiffness {
        trace.heading(|| "Stiffener as a column".into());
        let Column { s, t, l, E, .. } = *self;
        let a = 1000.0 * l;
        lookup!(trace, [sources.effective_length], l_eff: "m" = if fixed_ends { 0.6 * l } else { l }, "{} ends", if fixed_ends { "0.6 of the span, for fixed" } else { "the span, for pinned" });
        step!(trace, [sources.effective_width], r: "" = 1000.0 * l_eff / s);
        step!(trace, [sources.effective_width], chi: "" = min(0.0035 * pow(r, 3.0) - 0.0673 * pow(r, 2.0) + 0.4422 * r - 0.0056, 1.0));
        step!(trace, [sources.effective_width], b_eff: "mm" = s * min(C_x, chi));
        let beam = self.net.on_plate(b_eff, t);
        input!(trace, I: "cm4" = beam.inertia, "net inertia, with that plating");
        step!(trace, [sources.imperfection], I_min: "cm4" = s * pow(t, 3.0) / 12e4);
        let e_NA = if sniped { beam.neutral_axis } else { 0.0 };
        step!(trace, [sources.imperfection], w_0: "mm" = max(min(min(a, s) / 250.0, 10.0), e_NA));
        step!(trace, [sources.support], F_E: "N" = pow(pi / a, 2.0) * E * I * 1e4);
        let c_a = if a >= 2.0 * s {
            step!(trace, [sources.support], c_a: "" = pow(a / (2.0 * s) + 2.0 * s / a, 2.0));
            c_a
        } else {
            step!(trace, [sources.support], c_a: "" = pow(1.0 + pow(a / (2.0 * s), 2.0), 2.0));
            c_a
        };
        step!(trace, [sources.support], c_p: "" = 1.0 / (1.0 + 0.91 / c_a * (I / I_min - 1.0)));
        step!(trace, [sources.support], c_f: "N/mm2" = F_E * pow(pi / a, 2.0) * (1.0 + c_p));
        Stiffness { beam, I_min, w_0, F_E, c_f }
    }

    /// The elastic torsional buckling stress.
    pub fn torsional_stress(&self, sources: &ColumnSources, trace: &mut Trace) -> f64 {
        trace.heading(|| "Torsional buckling".into());
        let (Column { s, t, l: l_t, E, .. }, Parts { d_w, t_w, b_f, t_f }) =
            (*self, Parts::of(&self.profile, &self.net, trace));
        let (I_P, I_T, I_w) = if self.profile.form == Form::Flat {
            step!(trace, [sources.constants], I_P: "cm4" = pow(d_w, 3.0) * t_w / 3e4);
            step!(trace, [sources.constants], I_T: "cm4" = d_w * pow(t_w, 3.0) * (1.0 - 0.63 * t_w / d_w) / 3e4);
            step!(trace, [sources.constants], I_w: "cm6" = pow(d_w, 3.0) * pow(t_w, 3.0) / 36e6);
            (I_P, I_T, I_w)
        } else {
            step!(trace, [sources.flange_lever], e_f: "mm" = d_w + 0.5 * t_f);
            let (A_w, A_f) = (d_w * t_w, b_f * t_f);
            step!(trace, [sources.constants], I_P: "cm4" = (A_w * pow(d_w, 2.0) / 3.0 + A_f * pow(e_f, 2.0)) * 1e-4);
            step!(trace, [sources.constants], I_T: "cm4" = (d_w * pow(t_w, 3.0) * (1.0 - 0.63 * t_w / d_w) + b_f * pow(t_f, 3.0) * (1.0 - 0.63 * t_f / b_f)) / 3e4);
            if self.profile.form == Form::Tee {
                step!(trace, [sources.constants], I_w: "cm6" = pow(b_f, 3.0) * t_f * pow(e_f, 2.0) / 12e6);
                (I_P, I_T, I_w)
            } else {
                step!(trace, [sources.constants], I_w: "cm6" = A_f * pow(e_f, 2.0) * pow(b_f, 2.0) / 12e6 * (A_f + 2.6 * A_w) / (A_f + A_w));
                (I_P, I_T, I_w)
            }
        };
        step!(trace, [sources.torsion], eps: "" = 1.0 + 1000.0 * pow(l_t / pi, 2.0) / sqrt(I_w * (0.75 * s / pow(t, 3.0) + d_w / pow(t_w, 3.0))));
        step!(trace, [sources.torsion], sig_ET: "N/mm2" = E / I_P * (eps * pow(pi, 2.0) * I_w * 1e-4 / pow(l_t, 2.0) + 0.385 * I_T));
        sig_ET
    }

    pub fn torsional_reduction(&self, sig_yd: f64, sources: &ColumnSources, trace: &mut Trace) -> f64 {
        let sig_ET = self.torsional_stress(sources, trace);
        step!(trace, [sources.reduction], lam: "" = max(sqrt(sig_yd / sig_ET), 0.2));
        step!(trace, [sources.reduction], Phi: "" = 0.5 * (1.0 + 0.21 * (lam - 0.2) + pow(lam, 2.0)));
        step!(trace, [sources.reduction], C_T: "" = 1.0 / (Phi + sqrt(pow(Phi, 2.0) - pow(lam, 2.0))));
        C_T
    }
}

/// Johnson and Ostenfeld's correction of an elastic buckling stress, in compression or in shear.
pub fn inelastic(elastic: f64, yielding: f64, clause: &'static str, trace: &mut Trace) -> f64 {
    if elastic <= 0.5 * yielding {
        lookup!(trace, Cross, clause, critical: "N/mm2" = elastic, "the elastic buckling stress, which is below half of yield");
        return critical;
    }
    step!(trace, Cross, clause, critical: "N/mm2" = yielding * (1.0 - yielding / (4.0 * elastic)));
    critical
}

#[cfg(test)]
mod tests {
    use super::*;

    const ANY: Source = (crate::Basis::Text, "");
    const SOURCES: &ColumnSources = &ColumnSources {
        effective_length: ANY,
        effective_width: ANY,
        imperfection: ANY,
        support: ANY,
        flange_lever: ANY,
        constants: ANY,
        torsion: ANY,
        reduction: ANY,
    };

    fn column(profile: Profile, l: f64) -> Column {
        Column { profile, net: profile.shape(0.0), s: 800.0, t: 20.0, l, E: 206_000.0 }
    }

    #[test]
    fn plating_supports_a_light_stiffener() {
        for (l, c_a) in [(3.2, 6.25), (1.2, 1.5625f64.powi(2)), (0.8, 1.5625)] {
            let found =
                column(Profile::flat(100.0, 10.0), l).stiffness(1.0, false, false, SOURCES, &mut Trace::default());
            let I = found.beam.inertia;
            let c_p = 1.0 / (1.0 + 0.91 / c_a * (I * 12e4 / 6.4e6 - 1.0));
            assert_close(found.c_f, (pi / (1000.0 * l)).powi(4) * 206e7 * I * (1.0 + c_p));
        }
    }

    #[test]
    fn the_torsional_stress_of_a_flat_and_of_an_angle() {
        let angle = [(3000.0 * 3e4 + 2000.0 * 310.0 * 310.0) / 1e4, 10.0 * 0.979 + 80.0 / 3.0 * 0.874];
        let I_w = 2000.0 * 310.0 * 310.0 / 1200.0 * (2000.0 + 7800.0) / 5000.0;
        let cases = [
            (Profile::flat(300.0, 10.0), [9000.0, 10.0 * 0.979], 750.0),
            (Profile::flanged(Form::BuiltAngle, [300.0, 10.0], [100.0, 20.0]), angle, I_w),
        ];
        for (profile, [I_P, I_T], I_w) in cases {
            let eps = 1.0 + 1e-3 * (4000.0 / pi).powi(2) / f64::sqrt(I_w * (0.075 + 0.3));
            let found = column(profile, 4.0).torsional_stress(SOURCES, &mut Trace::default());
            assert_close(found, 206_000.0 / I_P * (eps * pi * pi * I_w * 100.0 / 16e6 + 0.385 * I_T));
        }
    }

    #[test]
    fn a_bulb_becomes_an_angle_before_it_corrodes() {
        let bulb = Profile::from_dimensions("HP", &[vec![300.0, 12.0]]).ok().unwrap();
        let parts = Parts::of(&bulb, &bulb.shape(3.0), &mut Trace::default());
        assert_close(parts.t_f, 300.0 / 9.2 - 5.0);
        assert_close(parts.b_f, 300.0 / 6.7 + 7.0);
    }
}
