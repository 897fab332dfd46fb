//! Still water and wave loads on the hull girder (4/4), in kNm and kN. Hogging is positive.

use scantling_hull::model::Particulars;

use super::cases::Case;
use super::motions::Voyage;
use crate::check::Basis;
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::net::arrangement::TankRow;
use crate::net::still_water::Pair;
use crate::shared::still_water::StillWaterRules;
use crate::trace::{Trace, input, lookup, step};

const F_SW: [(f64, f64); 6] = [(0.0, 0.0), (0.1, 0.15), (0.3, 1.0), (0.7, 1.0), (0.9, 0.15), (1.0, 0.0)];

pub const STILL_WATER: StillWaterRules = StillWaterRules {
    least: least_still_water,
    distribution: &F_SW,
    wave: wave_moments,
    harbour_over_sea: 1.25,
    harbour: (Basis::Unconfirmed, "4/4/2.2"),
};

/// The wave loads of one dynamic case.
#[derive(Clone, Copy, Debug, Default)]
pub struct WaveLoads {
    pub M_wv_LC: f64,
    pub M_wh_LC: f64,
    pub Q_wv_LC: f64,
}

/// The greatest wave loads at a station, before any factor of a scenario or a case.
#[derive(Clone, Copy, Debug)]
pub struct WaveEnvelope {
    along: f64,
    pub vertical: Pair,
    /// Positive and negative, as magnitudes.
    pub shear: [f64; 2],
    /// For each metre of draught.
    pub horizontal: f64,
}

pub fn wave_coefficient(ship: &Particulars, trace: &mut Trace) -> f64 {
    let L = ship.length;
    step!(trace, Cross, "4/4", C_w: "" = 10.75 - pow(max(300.0 - L, 0.0) / 100.0, 1.5) - pow(max(L - 350.0, 0.0) / 150.0, 1.5));
    C_w
}

fn distribution(ship: &Particulars, x: f64, trace: &mut Trace) -> f64 {
    let along = x / ship.length;
    lookup!(trace, Text, "4/4/3.1", f_m: "" = interpolate(&[(0.0, 0.0), (0.4, 1.0), (0.65, 1.0), (1.0, 0.0)], along), "at {along:.3} L");
    f_m
}

fn sagging_factor(ship: &Particulars, trace: &mut Trace) -> f64 {
    let C_B = ship.block_coefficient;
    step!(trace, Cross, "4/4/3.1", f_nl_vs: "" = 0.58 * (C_B + 0.7) / C_B);
    f_nl_vs
}

fn wave_moments(ship: &Particulars, x: f64, trace: &mut Trace) -> Pair {
    let (L, B, C_B) = (ship.length, ship.breadth, ship.block_coefficient);
    let (C_w, f_m, f_nl_vs) =
        (wave_coefficient(ship, trace), distribution(ship, x, trace), sagging_factor(ship, trace));
    step!(trace, Text, "4/4/3.1", M_wv_h: "kNm" = 0.19 * f_m * C_w * pow(L, 2.0) * B * C_B);
    step!(trace, Text, "4/4/3.1", M_wv_s: "kNm" = -f_nl_vs * M_wv_h);
    Pair { hog: M_wv_h, sag: M_wv_s }
}

fn least_still_water(ship: &Particulars, x: f64, trace: &mut Trace) -> Pair {
    let (L, B, C_B, along) = (ship.length, ship.breadth, ship.block_coefficient, x / ship.length);
    let (C_w, midship) = (wave_coefficient(ship, trace), wave_moments(ship, L / 2.0, &mut Trace::default()));
    lookup!(trace, Cross, "4/4/2.2", f_sw: "" = interpolate(&F_SW, along), "at {along:.3} L");
    let (M_wv_h_mid, M_wv_s_mid) = (midship.hog, midship.sag);
    step!(trace, Cross, "4/4/2.2", M_sw_h_min: "kNm" = f_sw * (0.171 * C_w * pow(L, 2.0) * B * (C_B + 0.7) - M_wv_h_mid));
    step!(trace, Cross, "4/4/2.2", M_sw_s_min: "kNm" = -0.85 * f_sw * (0.171 * C_w * pow(L, 2.0) * B * (C_B + 0.7) + M_wv_s_mid));
    Pair { hog: M_sw_h_min, sag: M_sw_s_min }
}

/// A magnitude.
pub fn wave_shear(ship: &Particulars, x: f64, positive: bool, trace: &mut Trace) -> f64 {
    let (L, B, C_B, along) = (ship.length, ship.breadth, ship.block_coefficient, x / ship.length);
    let (C_w, f_nl_vs) = trace.in_background(|trace| (wave_coefficient(ship, trace), sagging_factor(ship, trace)));
    let (aft, forward) = if positive { (0.92, f_nl_vs) } else { (0.92 * f_nl_vs, 1.0) };
    let curve =
        [(0.0, 0.0), (0.2, aft), (0.3, aft), (0.4, 0.7), (0.6, 0.7), (0.7, forward), (0.85, forward), (1.0, 0.0)];
    lookup!(trace, Cross, "4/4/3.2", f_q: "" = interpolate(&curve, along), "for {} shear at {along:.3} L", if positive { "positive" } else { "negative" });
    step!(trace, Text, "4/4/3.2", Q_wv: "kN" = 0.52 * f_q * C_w * L * B * C_B);
    Q_wv
}

/// At the transverse bulkheads of a tanker's row of tanks.
pub fn least_still_water_shear(ship: &Particulars, row: TankRow, at_sea: bool, trace: &mut Trace) -> f64 {
    let (rho, B_local, T_SC) = (rho_sw, row.breadth, ship.draught);
    let (three, ballast, two, clause) =
        if at_sea { (0.225, 0.7, 0.4, "4/4/2.3.1") } else { (0.275, 0.6, 0.45, "4/4/2.3.2") };
    input!(trace, l_tk: "m" = row.length, "the longer of the tanks at the bulkhead");
    let (f, f_W) = if row.volume.is_some() { (three, ballast) } else { (two, 0.0) };
    let V = row.volume.unwrap_or(0.0);
    step!(trace, Unconfirmed, clause, Q_sw_min: "kN" =
        rho * g * max(f * B_local * l_tk * T_SC, 0.5 * (0.98 * V - f_W * B_local * l_tk * T_SC)));
    Q_sw_min
}

impl WaveEnvelope {
    pub fn at(ship: &Particulars, x: f64, trace: &mut Trace) -> WaveEnvelope {
        trace.heading(|| format!("Wave loads at x {x:.2}"));
        let (L, C_B, vertical) = (ship.length, ship.block_coefficient, wave_moments(ship, x, trace));
        let (C_w, f_m) = (wave_coefficient(ship, &mut Trace::default()), distribution(ship, x, trace));
        step!(trace, Cross, "4/4/3.3", m_wh: "kNm/m" = 0.9 * (0.31 + L / 2800.0) * f_m * C_w * pow(L, 2.0) * C_B);
        let shear = [true, false].map(|positive| wave_shear(ship, x, positive, &mut Trace::default()));
        WaveEnvelope { along: x / L, vertical, shear, horizontal: m_wh }
    }

    pub fn in_case(&self, ship: &Particulars, voyage: Voyage, case: &Case, trace: &mut Trace) -> WaveLoads {
        trace.heading(|| format!("Wave loads in case {}", case.name));
        let (factors, f_p) = (case.factors(voyage.condition.f_T(ship)), voyage.scenario.f_ps());
        let (f_beta, C_WV, C_WH) = (voyage.scenario.f_beta(case.wave), factors.C_WV, factors.C_WH);
        let C_QW = factors.C_QW * if self.along <= 0.5 { 1.0 } else { -1.0 };
        let (M_wv, Q_wv) = (self.vertical.of(C_WV >= 0.0), self.shear[usize::from(C_QW < 0.0)]);
        let (m_wh, T_LC) = (self.horizontal, voyage.condition.draught(ship));
        step!(trace, Cross, "4/4/3.5", M_wv_LC: "kNm" = f_beta * f_p * C_WV * abs(M_wv));
        step!(trace, Cross, "4/4/3.5", Q_wv_LC: "kN" = f_beta * f_p * C_QW * Q_wv);
        step!(trace, Cross, "4/4/3.5", M_wh_LC: "kNm" = f_beta * f_p * C_WH * m_wh * T_LC);
        WaveLoads { M_wv_LC, M_wh_LC, Q_wv_LC }
    }
}
