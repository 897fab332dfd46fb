//! Load-shortening curves, which every edition has in the form of IACS UR S11A.
//!
//! Sizes are in mm, and `e` is the strain over the yield strain.

use scantling_hull::profile::{Form, Shape};

use super::method::Shortening;
use crate::maths::*;

#[derive(Clone, Copy, Debug)]
pub enum Curve {
    HardCorner,
    Stiffener(Stiffened),
    /// Plating between transverse stiffeners `s` apart, and `s / u` wide. With `u` = 1 it is a long panel `s` wide.
    Panel {
        s: f64,
        u: f64,
        t: f64,
        sig_p: f64,
        E: f64,
    },
    /// Plating `d` wide with a free edge, which buckles as a flat bar's web does.
    Outstand {
        d: f64,
        t: f64,
        sig_p: f64,
    },
}

/// A stiffener with its plating.
#[derive(Clone, Copy, Debug)]
pub struct Stiffened {
    pub shape: Shape,
    pub s: f64,
    pub t: f64,
    /// m
    pub l: f64,
    pub sig_p: f64,
    pub sig_s: f64,
    /// Elastic torsional buckling stress, which each edition works out in its own way.
    pub sig_ET: f64,
    pub E: f64,
}

/// The effective share of a plate of slenderness `beta`.
pub fn W(beta: f64) -> f64 {
    if beta > 1.25 { 2.25 / beta - 1.25 / (beta * beta) } else { 1.0 }
}

/// Johnson and Ostenfeld's correction of an elastic buckling stress.
fn J(sig_E: f64, sig_y: f64, e: f64) -> f64 {
    if sig_E <= sig_y * e / 2.0 { sig_E / e } else { sig_y * (1.0 - sig_y * e / (4.0 * sig_E)) }
}

fn flat_bar_web(d_w: f64, t_w: f64) -> f64 {
    160_000.0 * pow(t_w / d_w, 2.0)
}

impl Stiffened {
    /// Beam column, torsional and web buckling: each mode's stress before the factor `Phi`.
    pub fn modes(&self, e: f64) -> [f64; 3] {
        let Stiffened { shape, s, t, l, sig_p, sig_s, sig_ET, E } = *self;
        let (A_p, A_s, beta_p) = (s * t, shape.area, s / t * sqrt(e * sig_p / E));
        let (b_s, b_p) = (s / max(beta_p, 1.0), W(beta_p) * s);
        let (beam, A_E) = (shape.on_plate(b_s, t), A_s + b_p * t);
        let (plate_moment, stiffener_moment) =
            (b_s * t * (beam.neutral_axis + t / 2.0), A_s * (shape.height + t / 2.0 - beam.neutral_axis));
        let sig_B = (sig_p * plate_moment + sig_s * stiffener_moment) / (plate_moment + stiffener_moment);
        let sig_E1 = pi * pi * E * beam.inertia / (A_E / 100.0 * l * l) * 1e-4;
        let with_plate = |sig_C: f64| (A_s * sig_C + b_p * t * sig_p) / (A_s + A_p);
        let (d_w, t_w) = (shape.height - shape.flange_thickness, shape.web_thickness);
        let web = match shape.form {
            Form::Flat => with_plate(J(flat_bar_web(d_w, t_w), sig_s, e)),
            _ => with_plate(sig_s * (1.0 - (1.0 - W(d_w / t_w * sqrt(e * sig_s / E))) * d_w * t_w / A_s)),
        };
        [J(sig_E1, sig_B, e) * A_E / (A_s + A_p), with_plate(J(sig_ET, sig_s, e)), web]
    }

    pub fn mean_yield_stress(&self) -> f64 {
        (self.s * self.t * self.sig_p + self.shape.area * self.sig_s) / (self.s * self.t + self.shape.area)
    }
}

impl Shortening for Curve {
    fn efficiency(&self, e: f64) -> f64 {
        let efficiency = match *self {
            Curve::HardCorner => 1.0,
            Curve::Stiffener(ref element) => {
                element.modes(e).into_iter().fold(f64::INFINITY, min) / element.mean_yield_stress()
            }
            Curve::Panel { s, u, t, sig_p, E } => {
                let beta_p = s / t * sqrt(e * sig_p / E);
                // The rule's first bracket turns negative at small strains; W is the same from 1.25 up.
                u * W(beta_p) + 0.1 * (1.0 - u) * pow(1.0 + 1.0 / (beta_p * beta_p), 2.0)
            }
            Curve::Outstand { d, t, sig_p } => J(flat_bar_web(d, t), sig_p, e) / sig_p,
        };
        // A part that has corroded away gives no number, and carries nothing.
        if efficiency.is_nan() { 0.0 } else { efficiency.min(1.0) }
    }
}

#[cfg(test)]
mod tests {
    use scantling_hull::profile::Profile;

    use super::*;

    fn stiffened(profile: Profile) -> Stiffened {
        Stiffened {
            shape: profile.shape(0.0),
            s: 800.0,
            t: 10.0,
            l: 3.5,
            sig_p: 315.0,
            sig_s: 315.0,
            sig_ET: 515.0,
            E: 206_000.0,
        }
    }

    // At yield strain: beta_p = 80 * sqrt(315 / 206000) = 3.12832, W = 0.591506, b_p = 473.205, b_s = 255.728.
    #[test]
    fn a_tee_matches_hand_arithmetic() {
        let [column, torsion, web] = stiffened(Profile::flanged(Form::Tee, [400.0, 8.0], [90.0, 11.0])).modes(1.0);
        // A_s = 4190. About the plate's middle: plate 2557.28 at 0, web 3200 at 205, flange 990 at 410.5.
        let first = 3200.0 * 205.0 + 990.0 * 410.5;
        let own = 2557.28 * 100.0 / 12.0 + 3200.0 * 160_000.0 / 12.0 + 990.0 * 121.0 / 12.0;
        let inertia = own + 3200.0 * 205.0 * 205.0 + 990.0 * 410.5 * 410.5 - first * first / 6747.28;
        let euler = 9.869_604 * 206_000.0 * inertia / (8922.05 * 3500.0 * 3500.0);
        assert_rounds_to(column, 315.0 * (1.0 - 315.0 / (4.0 * euler)) * 8922.05 / 12190.0, 2);
        assert_rounds_to(torsion, (4190.0 * 315.0 * (1.0 - 315.0 / 2060.0) + 8000.0 * 0.591_506 * 315.0) / 12190.0, 2);
        // beta_w = 1.95520, so 0.823793 of the web is effective.
        assert_rounds_to(web, 315.0 * (4732.05 + 0.823_793 * 3200.0 + 990.0) / 12190.0, 2);
    }

    #[test]
    fn a_flat_bar_matches_hand_arithmetic() {
        // sig_E4 = 160000 * (10 / 400)^2 = 100, which is below half the yield stress and so stands.
        assert_rounds_to(
            stiffened(Profile::flat(400.0, 10.0)).modes(1.0)[2],
            (4000.0 * 100.0 + 4732.05 * 315.0) / 12000.0,
            2,
        );
    }

    #[test]
    fn a_transversely_stiffened_panel_matches_hand_arithmetic() {
        let panel = Curve::Panel { s: 800.0, u: 0.25, t: 10.0, sig_p: 315.0, E: 206_000.0 };
        assert_rounds_to(panel.efficiency(1.0), 0.25 * 0.591_506 + 0.075 * (1.0 + 1.0 / 9.786_41f64).powi(2), 5);
        assert_eq!(panel.efficiency(1e-4), 1.0);
    }
}
