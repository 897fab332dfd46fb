//! Fatigue (9/3, Appendix C): what longitudinals and hot spots have in common.

pub mod class;
pub mod factors;
pub mod loads;
pub mod supports;
pub mod zones;

use scantling_hull::model::Ship;
use scantling_hull::schema::Voyage;

use crate::check::{Basis, Verdict};
use crate::fatigue::{LONGEST_LIFE, design_life, life_verdict};
use crate::maths::*;
use crate::mechanics::damage::{Spectrum, log10};
use crate::trace::{Trace, lookup, step};
use class::Class;

/// C/1.3.2: a tanker spends half its life in each.
pub const VOYAGES: [Voyage; 2] = [Voyage::FullLoad, Voyage::NormalBallast];

pub fn voyage_name(voyage: Voyage) -> &'static str {
    if voyage == Voyage::FullLoad { "full load" } else { "ballast" }
}

/// The stress at a detail in one loading condition.
#[derive(Clone, Copy)]
pub struct Cycle {
    /// N/mm2, at a probability of 1e-4.
    pub range: f64,
    /// `None` where it is not known, and so earns no credit.
    pub mean: Option<f64>,
    /// mm
    pub thickness: f64,
    pub f_Weibull: f64,
}

#[derive(Clone, Copy)]
pub struct Harm {
    /// With the effects of mean stress and thickness.
    range: f64,
    damage: f64,
}

impl Cycle {
    /// C/1.4.5.11
    fn effective_range(self, trace: &mut Trace) -> f64 {
        let S = self.range;
        let Some(sig_mean) = self.mean else {
            lookup!(trace, Text, "C/1.4.5.10", S_m: "N/mm2" = S, "the whole range, since the mean stress is not given");
            return S_m;
        };
        step!(trace, Text, "C/1.4.5.11", S_m: "N/mm2" = 0.6 * S + 0.4 * min(max(sig_mean + S / 2.0, 0.0), S));
        S_m
    }

    pub fn harm(self, ship: &Ship, L: f64, class: Class, trace: &mut Trace) -> Harm {
        let (S_m, t, f_Weibull) = (self.effective_range(trace), self.thickness, self.f_Weibull);
        step!(trace, Unconfirmed, "C/1.4.5.12", S_R: "N/mm2" = S_m * pow(max(t / 22.0, 1.0), 0.25));
        step!(trace, Unconfirmed, "C/1.4.1.6", xi: "" = f_Weibull * (1.1 - 0.35 * (L - 100.0) / 300.0));
        let T_design = ship.lifetime.design_life.value;
        step!(trace, Unconfirmed, "C/1.4.1.4", N: "cycles" = 0.5 * 0.85 * 0.788e9 * (T_design / 25.0) / (4.0 * log10(L)));
        let spectrum = Spectrum { cycles: N, range: S_R, N_R: 1e4, xi };
        Harm { range: S_R, damage: class.curve().damage(spectrum, (Basis::Unconfirmed, "C/1.4.1.4"), trace) }
    }
}

/// From the harm in each of [`VOYAGES`].
pub fn life(ship: &Ship, class: Class, [full, ballast]: [Harm; 2], trace: &mut Trace) -> Verdict {
    trace.heading(|| "Fatigue life".into());
    let T_design = design_life(ship, trace);
    lookup!(trace, Text, "C/1.4.1.3", DM_full: "" = full.damage, "damage in full load, from a range of {:.1} N/mm2 on curve {class:?}", full.range);
    lookup!(trace, Text, "C/1.4.1.3", DM_ballast: "" = ballast.damage, "damage in ballast, from a range of {:.1} N/mm2 on curve {class:?}", ballast.range);
    step!(trace, Unconfirmed, "C/1.4.1.7", T_life: "years" = T_design / (DM_full + DM_ballast));
    life_verdict(ship, min(T_life, LONGEST_LIFE))
}
