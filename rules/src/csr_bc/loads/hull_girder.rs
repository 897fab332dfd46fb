//! Loads on the hull girder (4/3). All are magnitudes, in kNm and kN.

use scantling_hull::model::{Particulars, StillWater};

use super::cases::{Condition, F_P};
use crate::maths::*;
use crate::net::still_water::{stated, stated_shear};
use crate::trace::{Trace, input, lookup, step};

/// The default harbour loads, over the seagoing ones.
const HARBOUR_OVER_SEA: f64 = 1.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Service {
    AtSea,
    Flooded,
    InHarbour,
}

/// A still water load, and the wave load of the same sign.
#[derive(Clone, Copy, Debug)]
pub struct Loading {
    pub still: f64,
    pub wave: f64,
}

impl Service {
    pub const ALL: [Service; 3] = [Service::AtSea, Service::Flooded, Service::InHarbour];

    pub fn name(self) -> &'static str {
        ["at sea", "flooded", "in harbour"][self as usize]
    }

    /// The share of the seagoing wave load.
    fn wave_share(self, trace: &mut Trace) -> f64 {
        match self {
            Service::AtSea => 1.0,
            Service::Flooded => {
                lookup!(trace, Cross, "4/3/3.1.2", f_W: "" = 0.8, "share of the wave load when flooded");
                f_W
            }
            Service::InHarbour => {
                lookup!(trace, Unconfirmed, "4/3/3.1.3", f_W: "" = 0.4, "share of the wave load in harbour");
                f_W
            }
        }
    }

    /// The still water load, which is never below the seagoing one, and where it comes from.
    fn permissible(
        self,
        at_sea: (f64, &'static str),
        flooded: Option<f64>,
        harbour: Option<f64>,
    ) -> (f64, &'static str) {
        match (self, flooded, harbour) {
            (Service::AtSea, ..) => at_sea,
            (Service::Flooded, Some(given), _) | (Service::InHarbour, _, Some(given)) if given >= at_sea.0 => {
                (given, "given")
            }
            (Service::InHarbour, _, None) => (HARBOUR_OVER_SEA * at_sea.0, "default, 1.25 times seagoing"),
            _ => (at_sea.0, "as seagoing"),
        }
    }
}

pub fn wave_coefficient(ship: &Particulars, trace: &mut Trace) -> f64 {
    let L = ship.length;
    step!(trace, Text, "1/4/2.3.1", C: "" = 10.75 - pow(max(300.0 - L, 0.0) / 100.0, 1.5));
    C
}

fn distribution(ship: &Particulars, x: f64, trace: &mut Trace) -> f64 {
    let along = x / ship.length;
    lookup!(trace, Cross, "4/3 Table 1", F_M: "" = interpolate(&[(0.0, 0.0), (0.4, 1.0), (0.65, 1.0), (1.0, 0.0)], along), "at {along:.3} L");
    F_M
}

pub fn wave_moment(ship: &Particulars, x: f64, hogging: bool, trace: &mut Trace) -> f64 {
    let Particulars { length: L, breadth: B, block_coefficient: C_B, .. } = *ship;
    let (C, F_M, f_p) = (wave_coefficient(ship, trace), distribution(ship, x, trace), F_P);
    if hogging {
        step!(trace, Cross, "4/3/3.1.1", M_WV_H: "kNm" = 0.19 * F_M * f_p * C * pow(L, 2.0) * B * C_B);
        return M_WV_H;
    }
    step!(trace, Cross, "4/3/3.1.1", M_WV_S: "kNm" = 0.11 * F_M * f_p * C * pow(L, 2.0) * B * (C_B + 0.7));
    M_WV_S
}

pub fn horizontal_moment(ship: &Particulars, condition: Condition, x: f64, trace: &mut Trace) -> f64 {
    let (L, C_B, T_LC) = (ship.length, ship.block_coefficient, condition.draught(ship));
    let (C, F_M, f_p) = (wave_coefficient(ship, trace), distribution(ship, x, trace), F_P);
    step!(trace, Unconfirmed, "4/3/3.3.1", M_WH: "kNm" = (0.3 + L / 2000.0) * F_M * f_p * C * pow(L, 2.0) * T_LC * C_B);
    M_WH
}

/// The midship value, which serves at every section.
fn preliminary_moment(ship: &Particulars, hogging: bool, trace: &mut Trace) -> f64 {
    let Particulars { length: L, breadth: B, block_coefficient: C_B, .. } = *ship;
    let (C, M_WV_mid) = (wave_coefficient(ship, trace), wave_moment(ship, L / 2.0, hogging, &mut Trace::default()));
    step!(trace, Unconfirmed, "4/3/2.2.2", M_SW_0: "kNm" = 0.175 * C * pow(L, 2.0) * B * (C_B + 0.7) - M_WV_mid);
    M_SW_0
}

pub fn stated_moment(table: &[StillWater], x: f64, hogging: bool) -> Option<f64> {
    stated(table, x, |at| if hogging { at.hogging } else { at.sagging })
}

pub fn moments(
    ship: &Particulars,
    table: &[StillWater],
    x: f64,
    (service, hogging): (Service, bool),
    trace: &mut Trace,
) -> Loading {
    trace
        .heading(|| format!("{} moments at x {x:.2}, {}", if hogging { "Hogging" } else { "Sagging" }, service.name()));
    let at_sea = stated_moment(table, x, hogging).map_or_else(
        || (preliminary_moment(ship, hogging, trace), "default, the preliminary value"),
        |given| (given, "given"),
    );
    let flooded = stated(table, x, |at| if hogging { at.flooded_hogging } else { at.flooded_sagging });
    let harbour = stated(table, x, |at| if hogging { at.harbour_hogging } else { at.harbour_sagging });
    let (still, source) = service.permissible(at_sea, flooded, harbour);
    input!(trace, M_SW: "kNm" = still, "permissible still water moment: {source}");
    Loading { still: M_SW, wave: wave_moment(ship, x, hogging, trace) * service.wave_share(trace) }
}

pub fn shear_forces(
    ship: &Particulars,
    table: &[StillWater],
    x: f64,
    (service, positive): (Service, bool),
    trace: &mut Trace,
) -> Loading {
    trace.heading(|| {
        format!("{} shear forces at x {x:.2}, {}", if positive { "Positive" } else { "Negative" }, service.name())
    });
    let Particulars { length: L, breadth: B, block_coefficient: C_B, .. } = *ship;
    let C = wave_coefficient(ship, trace);
    step!(trace, Cross, "4/3/3.2.1", Q_0: "kN" = 0.3 * C * L * B * (C_B + 0.7));
    let at_sea = stated_shear(table, x, positive, true).map(|given| (given, "given")).unwrap_or_else(|| {
        trace.relies_on(crate::check::Basis::Unconfirmed);
        (Q_0, "default, the preliminary value Q_0 of 6/3/2.1.3")
    });
    let (still, source) =
        service.permissible(at_sea, stated(table, x, |at| at.flooded_shear), stated_shear(table, x, positive, false));
    input!(trace, Q_SW: "kN" = still, "permissible still water shear force: {source}");
    let (A, along) = (190.0 * C_B / (110.0 * (C_B + 0.7)), x / L);
    let (aft, forward) = if positive { (0.92 * A, 1.0) } else { (0.92, A) };
    let shape =
        [(0.0, 0.0), (0.2, aft), (0.3, aft), (0.4, 0.7), (0.6, 0.7), (0.7, forward), (0.85, forward), (1.0, 0.0)];
    lookup!(trace, Cross, "4/3 Table 2", F_Q: "" = interpolate(&shape, along), "at {along:.3} L");
    let f_W = service.wave_share(trace);
    step!(trace, Cross, "4/3/3.2.1", Q_WV: "kN" = f_W * F_Q * Q_0);
    Loading { still: Q_SW, wave: Q_WV }
}
