//! The limit state of a stiffener with its plating (8/5/2.3).

use scantling_hull::profile::{Beam, Form, Profile, Shape};
use scantling_hull::schema::Ends;

use super::overall::{Orthotropic, Overall};
use super::torsion::Torsion;
use super::{Stresses, failure_factor, nu};
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

const CLAUSE: &str = "8/5/2.3.4";

#[derive(Clone, Copy, Debug)]
pub struct Stiffened {
    pub net: Shape,
    pub s: f64,
    pub l: f64,
    /// The mean of the two sides.
    pub t_p: f64,
    /// The breadth of plating that is effective in compression: the mean of `C_x b` on the two sides.
    pub b_eff1: f64,
    /// An end that is not fixed is sniped.
    pub ends: Ends,
    /// Of the angle between web and plate.
    pub sin_phi: f64,
    pub R_eH_p: f64,
    pub R_eH_s: f64,
    pub E: f64,
    /// The partial safety factor.
    pub S: f64,
    /// It is a frame of a single side bulk carrier.
    pub side_frame: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Overall,
    /// The rule's SI: the flange yields.
    Stiffener,
    /// The rule's PI: the plating yields.
    Plate,
}

impl Mode {
    pub const ALL: [Mode; 3] = [Mode::Overall, Mode::Stiffener, Mode::Plate];

    pub fn name(self) -> &'static str {
        ["overall panel buckling", "stiffener-induced failure", "plate-induced failure"][self as usize]
    }
}

/// What depends on the load only through the sign of `sig_x`.
#[derive(Clone, Copy, Debug)]
pub struct Capacity {
    own: Stiffened,
    /// `sig_a` over `sig_x`.
    concentration: f64,
    A_s: f64,
    beam: Beam,
    F_E: f64,
    panel: Orthotropic,
    torsion: Torsion,
    /// It is stiffer than its plating alone.
    supports: bool,
}

/// A stiffener under one set of loads.
#[derive(Clone, Copy, Debug)]
pub struct Loaded<'a> {
    capacity: &'a Capacity,
    overall: Overall,
    sig_x: f64,
    sig_a: f64,
    C_sl: f64,
    P: f64,
}

/// Tells, at a fraction of the cost, that a whole range of stresses along a stiffener is harmless.
pub struct Screen<'a> {
    /// In tension and in compression, each with the overall utilisation for unit stress along it and for unit shear.
    sides: [(&'a Capacity, [f64; 2]); 2],
}

impl Stiffened {
    /// The share of the spacing that shear lag leaves.
    fn shear_lag(&self, trace: &mut Trace) -> f64 {
        const CLAUSE: &str = "8/5/2.3.5";
        let (share, ends) = match self.ends {
            Ends::Fixed => (1.0 / sqrt(3.0), "both ends"),
            Ends::OneFixed => (0.75, "one end"),
            Ends::Pinned => (1.0, "neither end"),
        };
        lookup!(trace, Cross, CLAUSE, l_eff: "mm" = share * self.l, "{share:.3} of the span, with {ends} fixed");
        let s = self.s;
        if l_eff < s {
            step!(trace, Cross, CLAUSE, chi_s: "" = 0.407 * l_eff / s);
            return chi_s;
        }
        step!(trace, Cross, CLAUSE, chi_s: "" = min(1.12 / (1.0 + 1.75 / pow(l_eff / s, 1.6)), 1.0));
        chi_s
    }

    pub fn capacity(&self, compressed: bool, trace: &mut Trace) -> Capacity {
        trace.heading(|| "Stiffener on its plating".into());
        let Stiffened { mut net, s, l, t_p, E, sin_phi, .. } = *self;
        input!(trace, b_eff1: "mm" = if compressed { min(self.b_eff1, s) } else { s }, "plating that has not buckled");
        let chi_s = self.shear_lag(trace);
        step!(trace, Cross, "8/5/2.3.5", b_eff: "mm" = min(b_eff1, chi_s * s));
        if net.form == Form::Flat {
            let (h_w, t_w) = (net.height, net.web_thickness);
            step!(trace, Cross, "8/5/2.3.2", t_w_red: "mm" = t_w * (1.0 - 2.0 * pow(pi, 2.0) / 3.0 * pow(h_w / s, 2.0) * (1.0 - b_eff1 / s)));
            net = Profile::flat(h_w, t_w_red).shape(0.0);
        }
        let upright = net.on_plate(b_eff, t_p);
        input!(trace, A_s: "mm2" = net.area, "net area of the profile");
        input!(trace, I: "cm4" = upright.inertia * pow(sin_phi, 2.0), "net inertia, with that plating");
        step!(trace, Cross, CLAUSE, F_E: "N" = 1e4 * E * I * pow(pi / l, 2.0));
        let (modulus_at_flange, modulus_at_plate) =
            (upright.modulus_at_flange * sin_phi, upright.modulus_at_plate * sin_phi);
        Capacity {
            own: *self,
            concentration: (s * t_p + A_s) / (b_eff1 * t_p + A_s),
            A_s,
            beam: Beam { modulus_at_flange, modulus_at_plate, ..upright },
            F_E,
            panel: Orthotropic::of([s, t_p, if self.side_frame { 0.8 * l } else { l }], A_s, I, E, trace),
            torsion: Torsion::of(&self.net, [s, t_p, l], E, trace),
            supports: A_s > 0.0 && t_p > 0.0 && self.net.web_thickness > 0.0 && I >= s * pow(t_p, 3.0) / 12e4,
        }
    }
}

impl Capacity {
    /// `P` is in kN/m2, and positive when it presses on the plate from the side away from the stiffener.
    #[inline]
    pub fn under(&self, stresses: Stresses, P: f64, trace: &mut Trace) -> Loaded<'_> {
        trace.heading(|| "Under these loads".into());
        let overall @ Overall { eta: eta_overall, sig_x_av } = self.panel.under(stresses, trace);
        let (sig_y, tau, R_eH) = (max(stresses.sig_y, 0.0), stresses.tau, min(self.own.R_eH_p, self.own.R_eH_s));
        // Stress across the stiffener, which only an FE analysis gives together with stress along it, relieves it.
        let sig_x = if stresses.sig_x > 0.0 { max(stresses.sig_x - nu * sig_y, 0.0) } else { stresses.sig_x };
        input!(trace, sig_a: "N/mm2" = sig_x * self.concentration, "axial stress, shed onto the stiffener and the plating that has not buckled");
        let squared = pow(sig_x_av, 2.0) + pow(sig_y, 2.0) - sig_x_av * sig_y + 3.0 * pow(tau, 2.0);
        lookup!(trace, Cross, CLAUSE, lam_G4: "" = pow(R_eH * eta_overall, 2.0) / max(squared, 1e-12), "the panel's slenderness, to the fourth power");
        lookup!(trace, Cross, CLAUSE, C_sl: "" = if lam_G4 <= pow(1.56, 4.0) { 1.0 - lam_G4 / 12.0 } else { 3.0 / lam_G4 }, "1 - lam_G4 / 12 up to a slenderness of 1.56, then 3 / lam_G4");
        Loaded { capacity: self, overall, sig_x, sig_a, C_sl, P }
    }
}

impl Loaded<'_> {
    /// The greatest stress over the yield stress, with the in-plane stresses times `gamma`. It is convex in `gamma`, and
    /// infinite beyond elastic buckling.
    #[inline(always)]
    fn usage(&self, mode: Mode, gamma: f64, trace: &mut Trace) -> f64 {
        let (Loaded { sig_x, sig_a, C_sl, P, .. }, eta_overall) = (*self, self.overall.eta);
        let Capacity { A_s, ref beam, F_E, torsion: Torsion { sig_ET, sig_w0 }, ref own, .. } = *self.capacity;
        let (Stiffened { s, l, t_p, S, .. }, twists) = (*own, mode == Mode::Stiffener && sig_a > 0.0);
        if gamma * eta_overall >= 1.0 || (twists && gamma * sig_a >= sig_ET) {
            return f64::INFINITY;
        }
        let (C_i, modulus, R_eH, place) = match mode {
            Mode::Plate => (1.0, beam.modulus_at_plate, own.R_eH_p, "plate"),
            _ => (-1.0, beam.modulus_at_flange, own.R_eH_s, "flange"),
        };
        input!(trace, Z: "cm3" = modulus, "net modulus at the {place}");
        let (m, snipe) = match own.ends {
            Ends::Fixed => (24.0, 0.0),
            Ends::OneFixed => (14.2, 1.2),
            Ends::Pinned => (8.0, 1.2),
        };
        let w_na = beam.neutral_axis;
        step!(trace, Cross, CLAUSE, M_0: "Nmm" = F_E * C_sl * l / 1000.0 * gamma * eta_overall / (1.0 - gamma * eta_overall));
        step!(trace, Cross, CLAUSE, M_1: "Nmm" = C_i * P * s * pow(l, 2.0) / (1000.0 * m));
        step!(trace, Cross, CLAUSE, M_2: "Nmm" = C_i * snipe * w_na * gamma * sig_x * (s * t_p + A_s));
        step!(trace, Cross, CLAUSE, sig_b: "N/mm2" = (M_0 + M_1 + M_2) / (1000.0 * Z));
        let sig_w = if twists {
            step!(trace, Cross, CLAUSE, sig_w: "N/mm2" = sig_w0 * gamma * sig_a / (sig_ET - gamma * sig_a));
            sig_w
        } else {
            0.0
        };
        step!(trace, Cross, CLAUSE, usage: "" = S * (gamma * sig_a + sig_b + sig_w) / R_eH);
        usage
    }

    #[inline(always)]
    fn holds(&self, mode: Mode, gamma: f64) -> bool {
        self.usage(mode, gamma, &mut Trace::default()) < 1.0
    }

    /// Whether the utilisation is surely below `eta`. It costs far less than finding it.
    #[inline]
    pub fn is_below(&self, mode: Mode, eta: f64) -> bool {
        let only_grows = self.sig_x >= 0.0 && self.capacity.own.ends == Ends::Fixed;
        self.capacity.supports
            && if mode == Mode::Overall {
                self.overall.eta < eta
            } else {
                self.holds(mode, 1.0 / eta) && (only_grows || self.holds(mode, 0.0))
            }
    }

    /// Infinite when the pressure alone yields the stiffener, or when it is too weak to count as a support.
    pub fn utilisation(&self, mode: Mode, trace: &mut Trace) -> f64 {
        if !self.capacity.supports {
            return f64::INFINITY;
        }
        // The other modes have no meaning once the whole panel has buckled.
        if mode == Mode::Overall || self.overall.eta >= 1.0 {
            return self.overall.eta;
        }
        if self.usage(mode, 1.0, &mut Trace::default()) <= 0.0 {
            return 0.0;
        }
        trace.heading(|| format!("At {}", mode.name()));
        let found = if self.holds(mode, 0.0) {
            failure_factor(1.0 / self.overall.eta, |gamma| !self.holds(mode, gamma))
        } else {
            0.0
        };
        lookup!(trace, Cross, CLAUSE, gamma: "" = found, "the factor on the in-plane stresses that brings `usage` to 1");
        self.usage(mode, gamma, trace);
        step!(trace, Cross, CLAUSE, eta: "" = 1.0 / gamma);
        eta
    }
}

impl<'a> Screen<'a> {
    /// `None` for a sniped stiffener, whose usage may fall as its stress grows.
    pub fn of(capacities: &'a [Capacity; 2]) -> Option<Screen<'a>> {
        let units = [Stresses::uniform(1.0, 0.0, 0.0), Stresses::uniform(0.0, 0.0, 1.0)];
        let side = |own: &'a Capacity| (own, units.map(|unit| own.panel.under(unit, &mut Trace::default()).eta));
        let is_fit = |capacity: &Capacity| capacity.supports && capacity.own.ends == Ends::Fixed;
        capacities.iter().all(is_fit).then(|| Screen { sides: capacities.each_ref().map(side) })
    }

    /// Whether each mode surely stays below `eta` for any stress from `least` to `most`, with shear up to `tau`. Tension is
    /// taken to relieve nothing, the two overall utilisations to add up, and `C_sl` to be 1: each only raises the usage.
    #[inline(always)]
    pub fn is_below(&self, [least, most, tau]: [f64; 3], P: f64, eta: f64) -> bool {
        let gamma = 1.0 / eta;
        let holds = |(capacity, [per_sig, per_tau]): (&Capacity, [f64; 2]), sig_x: f64| {
            let overall = Overall { eta: per_sig * sig_x + per_tau * tau, sig_x_av: sig_x };
            let loaded = Loaded { capacity, overall, sig_x, sig_a: sig_x * capacity.concentration, C_sl: 1.0, P };
            loaded.holds(Mode::Stiffener, gamma) && loaded.holds(Mode::Plate, gamma)
        };
        (most == 0.0 || holds(self.sides[1], most)) && ((least == 0.0 && most > 0.0) || holds(self.sides[0], 0.0))
    }
}

#[cfg(test)]
mod tests {
    use super::super::worked::{CAPESIZE_DECK, VLCC_BOTTOM};
    use super::*;

    impl Stiffened {
        /// Of the worst mode.
        fn utilisation(&self, stresses: Stresses, P: f64, trace: &mut Trace) -> (f64, Mode) {
            let capacity = self.capacity(stresses.sig_x > 0.0, trace);
            let loaded = capacity.under(stresses, P, trace);
            let modes = Mode::ALL.map(|mode| (loaded.utilisation(mode, trace), mode));
            modes.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
        }
    }

    #[test]
    fn longitudinals_match_the_worked_values() {
        let worked = [
            (VLCC_BOTTOM, 151_975.0, 30.33, 166.9, [0.555, 0.613]),
            (CAPESIZE_DECK, 57399.0, 5.73, 255.0, [0.813, 0.741]),
        ];
        for (case, I, gamma_GEB, sig_a, [flange, plate]) in worked {
            let trace = &mut Trace::default();
            let capacity = case.stiffened().capacity(true, trace);
            let loaded = capacity.under(case.stresses(), case.P, trace);
            assert_rounds_to(capacity.beam.inertia, I, 0);
            assert_rounds_to(1.0 / loaded.utilisation(Mode::Overall, trace), gamma_GEB, 2);
            assert_rounds_to(loaded.sig_a, sig_a, 1);
            for (mode, eta) in [(Mode::Stiffener, flange), (Mode::Plate, plate)] {
                assert_rounds_to(loaded.utilisation(mode, trace), eta, 3);
                assert!(loaded.is_below(mode, eta + 0.001) && !loaded.is_below(mode, eta - 0.001));
            }
        }
    }

    #[test]
    fn the_screen_never_hides_a_higher_utilisation() {
        let (trace, mut screened) = (&mut Trace::default(), 0);
        for own in [VLCC_BOTTOM, CAPESIZE_DECK].map(|case| case.stiffened()) {
            let capacities = [false, true].map(|compressed| own.capacity(compressed, trace));
            let screen = Screen::of(&capacities).unwrap();
            for index in 0..9 * 5 * 7 {
                let [sig, tau, P] = [index % 9 - 3, index / 9 % 5, index / 45 - 3].map(|step| 50.0 * f64::from(step));
                let (eta, _) = own.utilisation(Stresses::uniform(sig, 0.0, tau), P, trace);
                let bounds = [min(sig, 0.0), max(sig, 0.0), tau];
                assert!(eta < 0.002 || !screen.is_below(bounds, P, 0.999 * eta), "{sig} {tau} {P}");
                screened += usize::from(screen.is_below(bounds, P, 1.2 * eta + 0.1));
            }
        }
        assert!(screened > 400, "{screened}");
    }

    #[test]
    fn pressure_alone_fails_it_when_mid_span_yields() {
        let (own, trace) = (CAPESIZE_DECK.stiffened(), &mut Trace::default());
        let yielding = 355.0 * own.capacity(true, trace).beam.modulus_at_flange * 24.0 / (850.0 * 5.4 * 5.4);
        let stresses = Stresses::uniform(1.0, 0.0, 0.0);
        assert!(own.utilisation(stresses, -0.99 * yielding, trace).0 < 1.0);
        assert_eq!(own.utilisation(stresses, -1.01 * yielding, trace), (f64::INFINITY, Mode::Stiffener));
    }

    #[test]
    fn sniped_ends_put_the_load_into_the_plating() {
        let (own, trace) = (CAPESIZE_DECK.stiffened(), &mut Trace::default());
        let (eta, mode) = Stiffened { ends: Ends::Pinned, ..own }.utilisation(CAPESIZE_DECK.stresses(), 0.0, trace);
        // On 850 x 24: area 27472, w_na 75.27 and Z 6692, so the eccentricity adds 1.2 * 75.27 * 27472 / 6692e3 = 37%.
        assert!(mode == Mode::Plate && (1.0..1.03).contains(&(eta / (1.371 * 255.0 / 355.0))), "{eta}");
    }

    #[test]
    fn a_stiffener_that_has_corroded_away_fails() {
        let own = Stiffened { net: Profile::flat(100.0, 3.0).shape(3.0), ..VLCC_BOTTOM.stiffened() };
        assert_eq!(own.utilisation(Stresses::uniform(-10.0, 0.0, 0.0), 0.0, &mut Trace::default()).0, f64::INFINITY);
    }

    #[test]
    fn a_slender_panel_bows_less_and_a_short_span_has_little_plating() {
        let (own, trace) = (CAPESIZE_DECK.stiffened(), &mut Trace::default());
        let capacity = own.capacity(true, trace);
        let loaded = capacity.under(Stresses::uniform(200.0, 0.0, 0.0), 0.0, trace);
        assert_close(1.0 - loaded.C_sl, (355.0 / 200.0 * loaded.overall.eta).powi(2) / 12.0);
        assert_close(Stiffened { l: 425.0, ends: Ends::Pinned, ..own }.shear_lag(trace), 0.407 / 2.0);
    }
}
