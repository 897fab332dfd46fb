//! The buckling capacities of 6/3, and how 5 Appendix 1 divides a section for collapse.

use scantling_hull::layout::Support;
use scantling_hull::profile::Form;
use scantling_hull::schema::Ends;

use super::context::Context;
use crate::check::Basis::{Cross, Text, Unconfirmed};
use crate::maths::*;
use crate::mechanics::collapse::Idealisation;
use crate::net::material::modulus;
use crate::net::panels::PlatePanel;
use crate::shared::column::{Column, ColumnSources, Stiffness};
use crate::shared::panel::{Panel, PanelSources};
use crate::trace::{Trace, input, lookup, step};

pub const PANELS: &PanelSources = &PanelSources {
    reference: (Text, "6/3"),
    table: (Cross, "6/3 Table 2"),
    cases: [
        (Cross, "6/3 Table 2, case 1"),
        (Cross, "6/3 Table 2, case 2"),
        (Cross, "6/3 Table 2, case 3"),
        (Cross, "6/3 Table 2, case 4"),
        (Cross, "6/3 Table 2, case 5"),
        (Cross, "6/3 Table 2, case 6"),
    ],
    factor_across: (Unconfirmed, "6/3 Table 2, case 2"),
};

pub const COLUMNS: &ColumnSources = &ColumnSources {
    effective_length: (Text, "6/3/5.1.1"),
    effective_width: (Unconfirmed, "6/3/5.1.1"),
    imperfection: (Unconfirmed, "6/3/4.2.2"),
    support: (Cross, "6/3/4.2.2"),
    flange_lever: (Cross, "6/3/4.3.1"),
    constants: (Cross, "6/3 Table 5"),
    torsion: (Cross, "6/3/4.3.1"),
    reduction: (Unconfirmed, "6/3/4.3.1"),
};

pub const APPENDIX_1: Idealisation = Idealisation {
    torsional_stress: |profile, stiffened| {
        Column::of(profile, stiffened).torsional_stress(COLUMNS, &mut Trace::default())
    },
    net_corners: false,
};

impl Context<'_> {
    /// `l_a` is the shorter side, unless the bay has a free edge.
    pub fn buckling_panel(&self, panel: &PlatePanel) -> Panel {
        let (strake, [l_a, other]) = (panel.strip.strake, panel.buckling_sides());
        let material = &self.section[strake].material;
        Panel {
            t: self.net_thickness(strake),
            l_a: 1000.0 * l_a,
            alpha: other / l_a,
            sig_yd: material.yield_stress,
            E: modulus(material),
            sources: PANELS,
        }
    }

    /// The reduction factor in compression. `free_peak` is whether a free edge is the more compressed one.
    #[inline]
    pub fn reduction(&self, panel: &PlatePanel, plate: &Panel, psi: f64, peak: Support, trace: &mut Trace) -> f64 {
        if panel.bay.has_free_edge() {
            return plate.outstand(psi, peak == Support::Free, trace);
        }
        if !panel.is_transversely_stiffened() {
            return plate.along(psi, trace);
        }
        let frames = panel.strip.frames.map(|group| &self.section[group]);
        let (factor, edge) = match frames.map(|frames| (frames.ends.value, frames.profile.form)) {
            None => (1.3, "web frames"),
            Some((Ends::Pinned, _)) => (1.0, "sniped frames"),
            Some((_, Form::Flat)) => (1.05, "flat bars"),
            Some((_, Form::Bulb)) => (1.1, "bulbs"),
            Some(_) => (1.21, "angles or tees"),
        };
        lookup!(trace, Text, "6/3 Table 1", F_1: "" = factor, "with {edge} on the long edges");
        plate.across(psi, F_1, 1.0, trace)
    }
}

/// The reduction factors of a single curved field, along its axis and in shear. `d` is its length and `R` its radius, in mm.
pub fn curved(plate: &Panel, d: f64, R: f64, trace: &mut Trace) -> (f64, f64) {
    const TABLE: &str = "6/3 Table 3";
    let (Panel { sig_yd: ReH, E, .. }, slender) = (*plate, d / R / sqrt(R / plate.t));
    input!(trace, t: "mm" = plate.t, "net thickness");
    step!(trace, Cross, TABLE, sig_E: "N/mm2" = 0.9 * E * pow(t / d, 2.0));
    let K = if slender <= 0.5 {
        step!(trace, Cross, TABLE, K: "" = 1.0 + 2.0 / 3.0 * pow(d, 2.0) / (R * t));
        K
    } else {
        step!(trace, Cross, TABLE, K: "" = max(0.267 * (3.0 - d / R * sqrt(t / R)), 0.4) * pow(d, 2.0) / (R * t));
        K
    };
    step!(trace, Cross, TABLE, C_x: "" = min(0.65 * K * sig_E / ReH, 1.0));
    let K_tau = if slender <= 8.7 {
        step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * sqrt(28.3 + 0.67 * pow(d, 3.0) / pow(R * t, 1.5)));
        K_tau
    } else {
        step!(trace, Cross, TABLE, K_tau: "" = sqrt(3.0) * 0.28 * pow(d, 2.0) / (R * sqrt(R * t)));
        K_tau
    };
    step!(trace, Cross, TABLE, lam: "" = sqrt(ReH / (K_tau * sig_E)));
    if lam > 1.2 {
        step!(trace, Cross, TABLE, C_tau: "" = 0.65 / pow(lam, 2.0));
        return (C_x, C_tau);
    }
    step!(trace, Cross, TABLE, C_tau: "" = min(1.274 - 0.686 * lam, 1.0));
    (C_x, C_tau)
}

/// What acts on a stiffener at once. Stresses are magnitudes.
#[derive(Clone, Copy)]
pub struct Thrust {
    /// The hull girder's compression in the plating.
    pub sig_n: f64,
    /// For a frame, the factor on it from the stress at its other end. `None` for a longitudinal.
    pub across: Option<f64>,
    pub tau: f64,
    pub p: f64,
    /// The pressure is on the stiffener's side of the plate.
    pub on_own_side: bool,
}

/// The axial and bending stress together (6/3/4.2). Infinite when the stiffener cannot stay straight.
#[inline]
pub fn peak_stress(
    column: &Column,
    stiffness: &Stiffness,
    (ends, ReH): (Ends, f64),
    thrust: Thrust,
    trace: &mut Trace,
) -> f64 {
    const CLAUSE: &str = "6/3/4.2.2";
    let (Column { s, t, l, E, .. }, Stiffness { beam, I_min, w_0, F_E, .. }) = (*column, *stiffness);
    let (Thrust { sig_n, tau, p, .. }, a, A_s, I) = (thrust, 1000.0 * l, column.net.area, beam.inertia);
    trace.heading(|| "Lateral buckling".into());
    let (m_1, m_2) = if a >= 2.0 * s { (1.47, 0.49) } else { (1.96, 0.37) };
    step!(trace, Cross, CLAUSE, tau_1: "N/mm2" = max(tau - t * sqrt(ReH * E * (m_1 / pow(a, 2.0) + m_2 / pow(s, 2.0))), 0.0));
    let (sig_a, c_f, p_z, M_1, w_1) = if let Some(c_x) = thrust.across {
        let c_s = if ends == Ends::Fixed { 2.0 } else { 1.0 };
        step!(trace, Unconfirmed, CLAUSE, p_z: "N/mm2" = t / s * (2.0 * c_x * sig_n + sqrt(2.0) * tau_1));
        step!(trace, Unconfirmed, CLAUSE, M_1: "Nmm" = p * s * pow(a, 2.0) / (8e3 * c_s));
        step!(trace, Unconfirmed, CLAUSE, w_1: "mm" = 5.0 * p * s * pow(a, 4.0) / (384e7 * E * I * pow(c_s, 2.0)));
        (0.0, c_s * stiffness.c_f, p_z, M_1, w_1)
    } else {
        step!(trace, Cross, CLAUSE, p_z: "N/mm2" = t / s * (sig_n * (1.0 + A_s / (s * t)) * pow(pi * s / a, 2.0) + sqrt(2.0) * tau_1));
        step!(trace, Cross, CLAUSE, M_1: "Nmm" = p * s * pow(a, 2.0) / 24e3);
        step!(trace, Cross, CLAUSE, w_1: "mm" = p * s * pow(a, 4.0) / (384e7 * E * I));
        (sig_n, stiffness.c_f, p_z, M_1, w_1)
    };
    if c_f <= p_z || I < I_min {
        return f64::INFINITY;
    }
    let (sniped, pressed) = (ends == Ends::Pinned, p > 0.0 && thrust.on_own_side);
    input!(trace, w: "mm" = if sniped && pressed { abs(w_0 - w_1) } else { w_0 + w_1 }, "deflection, from w_0 and w_1");
    step!(trace, Cross, CLAUSE, M_0: "Nmm" = F_E * p_z * w / (c_f - p_z));
    let (modulus, at) = match () {
        () if pressed && (!sniped || M_1 > M_0) => (beam.modulus_at_flange, "at the flange"),
        () if sniped || p > 0.0 => (beam.modulus_at_plate, "at the plate"),
        () => (beam.least_modulus(), "the lesser"),
    };
    input!(trace, W_st: "cm3" = modulus, "net modulus with the effective plating, {at}");
    step!(trace, Unconfirmed, "6/3/4.2.1", sig_max: "N/mm2" = sig_a + (M_0 + M_1) / (1000.0 * W_st));
    sig_max
}
