//! Fatigue damage from hot spot stresses (8/2).

pub mod knuckle;

use scantling_hull::model::{Item, Particulars};
use scantling_hull::schema::{Content, Joint, Notation, Voyage, Words};

use crate::check::{Basis, Verdict};
use crate::fatigue::hot_spots::Detail;
use crate::fatigue::{LONGEST_LIFE, design_life, life_verdict};
use crate::maths::*;
use crate::mechanics::damage::{Curve, Spectrum, ln, log10};
use crate::net::Net;
use crate::trace::{Trace, input, lookup, step};

const CURVE: Curve = Curve { m: 4.0, K2: 1.014e15, knee: Some((100.3, 3.0)) };

/// The hot spot stress in a loading condition's predominant wave, in N/mm2.
#[derive(Clone, Copy)]
pub struct Cycle {
    pub voyage: Voyage,
    /// The share of the ship's life.
    pub alpha: f64,
    pub wave: &'static str,
    pub range: f64,
    pub mean: f64,
}

/// The ship's loading conditions, each with its share of the life (8/2 Table 2).
pub fn voyages(ship: &Particulars) -> impl Iterator<Item = (Voyage, f64)> + Clone + use<> {
    let shares = match (ship.notation.value == Notation::BcA, ship.length < 200.0) {
        (true, true) => [0.6, 0.1, 0.15, 0.15],
        (true, false) => [0.25, 0.25, 0.2, 0.3],
        (false, true) => [0.7, 0.0, 0.15, 0.15],
        (false, false) => [0.5, 0.0, 0.2, 0.3],
    };
    Voyage::ALL.iter().copied().zip(shares).filter(|&(_, share)| share > 0.0)
}

/// All that multiplies the range, apart from the mean stress.
fn notch_factor(net: &Net, detail: Detail, ReH: f64, trace: &mut Trace) -> f64 {
    let (spot, t) = (detail.spot, detail.thickness);
    let ground = spot.ground && !matches!(detail.item, Item::Group(_));
    let (factor, joint) = match spot.joint.value {
        Joint::FreeEdge => (1.0, "no weld"),
        Joint::Butt if ground => (1.10, "butt weld, ground"),
        Joint::Butt => (1.25, "butt weld"),
        Joint::Welded | Joint::Bent if ground => (1.15, "fillet weld, ground"),
        Joint::Welded | Joint::Bent => (1.30, "fillet weld"),
    };
    lookup!(trace, Text, "8/2 Table 1", K_f: "" = factor, "{joint}");
    let space = spot.exposed_to.map(|compartment| &net.ship[compartment]);
    let is_dry = space.is_some_and(|space| !space.content.is_liquid() && !space.ballast_hold.value);
    lookup!(trace, Text, "8/2/3.1.1", f_coat: "" = if is_dry { 1.03 } else { 1.05 }, "{}", space.map_or(format!("{} (default)", Content::Ballast.word()), |space| format!("in {}", space.name)));
    step!(trace, Cross, "8/2/3.1.1", f_material: "" = 1200.0 / (965.0 + ReH));
    let t = if detail.size.profile().is_some_and(|profile| !profile.has_flange()) { min(t, 22.0) } else { t };
    step!(trace, Cross, "8/2/3.1.1", f_thick: "" = pow(max(t / 22.0, 1.0), 0.25));
    step!(trace, Unconfirmed, "8/2/3.1.1", f_notch: "" = K_f * f_coat * f_material * f_thick);
    f_notch
}

/// The local mean stress of condition 1, once its peak has yielded.
fn shaken_down(first: Cycle, detail: Detail, ReH: f64, trace: &mut Trace) -> f64 {
    let at_an_end = matches!(detail.item, Item::Group(_)) && detail.spot.joint.value != Joint::FreeEdge;
    lookup!(trace, Unconfirmed, "8/2/2.3.2", sig_res: "N/mm2" = if at_an_end { 0.25 * ReH } else { 0.0 }, "residual stress, 0.25 ReH only at a stiffener's end");
    let Cycle { range: dW_1, mean: sig_mean_1, .. } = first;
    if 0.6 * dW_1 >= 2.5 * ReH {
        step!(trace, Unconfirmed, "8/2/2.3.2", sig_m_1: "N/mm2" = -0.18 * dW_1);
        return sig_m_1;
    }
    step!(trace, Unconfirmed, "8/2/2.3.2", sig_m_1: "N/mm2" = min(sig_mean_1 + sig_res, ReH - 0.6 * dW_1));
    sig_m_1
}

/// The local mean stress of another condition, which keeps what condition 1 left behind.
fn following(cycle: Cycle, [sig_m_1, sig_mean_1]: [f64; 2], ReH: f64, trace: &mut Trace) -> f64 {
    let Cycle { range: dW, mean: sig_mean, .. } = cycle;
    if 0.24 * dW >= ReH {
        step!(trace, Unconfirmed, "8/2/2.3.2", sig_m: "N/mm2" = -0.18 * dW);
        return sig_m;
    }
    step!(trace, Unconfirmed, "8/2/2.3.2", sig_m: "N/mm2" = max(sig_m_1 - sig_mean_1 + sig_mean, 0.24 * dW - ReH));
    sig_m
}

/// `None` with no cycles.
pub fn life(net: &Net, detail: Detail, cycles: &[Cycle], trace: &mut Trace) -> Option<Verdict> {
    let peak = |cycle: &Cycle| cycle.mean + cycle.range / 2.0;
    let first = *cycles.iter().max_by(|a, b| peak(a).total_cmp(&peak(b)))?;
    trace.heading(|| format!("The joint, with {} as condition 1, whose peak is highest", first.voyage.word()));
    input!(trace, ReH: "N/mm2" = detail.material.yield_stress, "yield stress of {}", detail.material.name);
    let (f_notch, sig_m_1) = (notch_factor(net, detail, ReH, trace), shaken_down(first, detail, ReH, trace));
    let (L, T_design) = (net.particulars.length, design_life(net.ship, trace));
    step!(trace, Cross, "8/2/3.3.1", N_L: "cycles" = 0.85 * 7.884e8 * (T_design / 25.0) / (4.0 * log10(L)));
    let mut harms = [const { None }; 4];
    for &cycle in cycles.iter().filter(|cycle| cycle.range > 0.0) {
        trace.heading(|| format!("Damage in {}", cycle.voyage.word()));
        let is_first = cycle.voyage == first.voyage;
        let sig_m = if is_first { sig_m_1 } else { following(cycle, [sig_m_1, first.mean], ReH, trace) };
        let dW = cycle.range;
        step!(trace, Unconfirmed, "8/2/2.3.2", f_mean: "" = max(0.4, pow(max(0.0, 0.5 + ln(1e4) / 4.0 * sig_m / dW), 0.25)));
        step!(trace, Unconfirmed, "8/2/3.1.1", dE: "N/mm2" = f_notch * f_mean * dW);
        lookup!(trace, Text, "8/2 Table 2", alpha: "" = cycle.alpha, "share of the ship's life");
        let spectrum = Spectrum { cycles: alpha * N_L, range: dE, N_R: 1e4, xi: 1.0 };
        let damage = CURVE.damage(spectrum, (Basis::Unconfirmed, "8/2/3.3.1"), trace);
        harms[cycle.voyage as usize] = Some((damage, cycle, dE));
    }
    trace.heading(|| "Fatigue life".into());
    let damage = |voyage: Voyage| harms[voyage as usize].map_or(0.0, |harm| harm.0);
    let origin = |voyage: Voyage| match harms[voyage as usize] {
        Some((_, Cycle { wave, range, .. }, dE)) => {
            format!("{wave}, hot spot range {range:.1}, notch range {dE:.1} N/mm2")
        }
        None => "no cycles".into(),
    };
    let clause = "8/2/4.1.1";
    lookup!(trace, Text, clause, D_full: "" = damage(Voyage::FullLoad), "{}", origin(Voyage::FullLoad));
    lookup!(trace, Text, clause, D_alternate: "" = damage(Voyage::Alternate), "{}", origin(Voyage::Alternate));
    lookup!(trace, Text, clause, D_normal: "" = damage(Voyage::NormalBallast), "{}", origin(Voyage::NormalBallast));
    lookup!(trace, Text, clause, D_heavy: "" = damage(Voyage::HeavyBallast), "{}", origin(Voyage::HeavyBallast));
    step!(trace, Unconfirmed, clause, T_life: "years" = T_design / (D_full + D_alternate + D_normal + D_heavy));
    Some(life_verdict(net.ship, min(T_life, LONGEST_LIFE)))
}
