//! The stresses that hull girder loads cause (5/1/2, 6/1/3.1.5, 6/3/2.1).

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;
use scantling_hull::schema::Notation;

use super::context::Context;
use super::loads::Station;
use super::loads::cases::{Case, Condition};
use super::loads::hull_girder::{Loading, Service, horizontal_moment, moments, shear_forces};
use super::pressures::{Load, Regime};
use crate::check::{Basis, LoadCase};
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

/// A still water load with the whole wave load of the same sign.
#[derive(Clone, Copy)]
pub struct Extreme<'a> {
    pub station: &'a Station,
    pub service: Service,
    /// Hogging, or positive shear.
    pub positive: bool,
}

/// The hull girder in one load case.
#[derive(Clone, Copy)]
pub struct State<'a> {
    pub station: &'a Station,
    pub condition: Condition,
    pub case: &'static Case,
    pub service: Service,
    pub hogging: bool,
}

fn bending_name(hogging: bool) -> &'static str {
    if hogging { "hogging" } else { "sagging" }
}

impl Extreme<'_> {
    pub fn in_bending(&self) -> LoadCase {
        LoadCase { condition: self.service.name(), ..self.station.label(bending_name(self.positive)) }
    }

    pub fn in_shear(&self) -> LoadCase {
        LoadCase { load: if self.positive { "positive shear" } else { "negative shear" }, ..self.in_bending() }
    }
}

impl State<'_> {
    pub fn label(&self) -> LoadCase {
        LoadCase {
            sea: self.case.sea(),
            condition: self.condition.name(),
            case: self.case.name,
            ..self.station.label(bending_name(self.hogging))
        }
    }
}

impl<'a> Load<'a> {
    pub fn states(&self) -> impl Iterator<Item = State<'a>> + use<'a> {
        let (Load { station, case, .. }, condition) = (*self, self.action.condition);
        let service = if self.action.regime() == Regime::Flooded { Service::Flooded } else { Service::AtSea };
        case.states().iter().map(move |&hogging| State { station, condition, case, service, hogging })
    }
}

/// 5/1/3.1.1
pub fn allowable_stress(ship: &Particulars, x: f64, k: f64, trace: &mut Trace) -> f64 {
    lookup!(trace, Unconfirmed, "5/1/3.1.1", d: "" = (abs(x / ship.length - 0.5) - 0.2).clamp(0.0, 0.2), "share of L outside 0.4 L amidships, up to 0.2");
    step!(trace, Unconfirmed, "5/1/3.1.1", sig_ALL: "N/mm2" = (190.0 - 1500.0 * pow(d, 2.0)) / k);
    sig_ALL
}

impl<'a> Context<'a> {
    /// A BC-C ship is not checked with a hold flooded.
    pub fn extremes(&self) -> impl Iterator<Item = Extreme<'a>> + Clone + use<'a> {
        let floods = self.particulars.notation.value != Notation::BcC;
        let services = Service::ALL.into_iter().filter(move |&service| floods || service != Service::Flooded);
        self.loads.stations.iter().flat_map(move |station| {
            services
                .clone()
                .flat_map(move |service| [false, true].map(|positive| Extreme { station, service, positive }))
        })
    }

    /// Every intact state that differs from the others. Head and following seas bend the hull alike, at any draught.
    pub fn states(&self) -> impl Iterator<Item = State<'a>> + Clone + use<'a> {
        let all: &'static [Case] = &Case::ALL;
        self.loads.stations.iter().flat_map(move |station| {
            Condition::ALL.into_iter().flat_map(move |condition| {
                let cases = all[2..8].iter().filter(move |case| case.is_beam_sea() || condition == Condition::Full);
                cases.flat_map(move |case| {
                    case.states().iter().map(move |&hogging| State {
                        station,
                        condition,
                        case,
                        service: Service::AtSea,
                        hogging,
                    })
                })
            })
        })
    }

    #[inline]
    pub fn moments(&self, Extreme { station, service, positive }: Extreme, trace: &mut Trace) -> Loading {
        trace.recall(&station.moments[service as usize][usize::from(positive)], |trace| {
            moments(self.particulars, &self.ship.still_water, station.x, (service, positive), trace)
        })
    }

    #[inline]
    pub fn shear_forces(&self, Extreme { station, service, positive }: Extreme, trace: &mut Trace) -> Loading {
        trace.recall(&station.shear_forces[service as usize][usize::from(positive)], |trace| {
            shear_forces(self.particulars, &self.ship.still_water, station.x, (service, positive), trace)
        })
    }

    #[inline]
    fn girder_factors(&self, state: State, trace: &mut Trace) -> (f64, f64) {
        let (C_WV, C_WH) =
            state.case.girder_factors(state.condition.draught(self.particulars) / self.particulars.draught);
        let source = (if state.case.is_beam_sea() { Basis::Unconfirmed } else { Basis::Text }, "4/4 Table 3");
        lookup!(trace, [source], C_WV: "" = C_WV, "share of the vertical wave load in case {}", state.case.name);
        lookup!(trace, [source], C_WH: "" = C_WH, "share of the horizontal one");
        (C_WV, C_WH)
    }

    /// Tension is positive.
    #[inline]
    pub fn normal_stress(&self, state: State, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        let State { station, condition, service, hogging, .. } = state;
        let Loading { still: M_SW, wave: M_WV } = self.moments(Extreme { station, service, positive: hogging }, trace);
        let M_WH = trace.recall(&station.horizontal[condition as usize], |trace| {
            horizontal_moment(self.particulars, condition, station.x, trace)
        });
        trace.heading(|| format!("Hull girder stress, {}", bending_name(hogging)));
        let (C_SW, (C_WV, C_WH)) = (if hogging { 1.0 } else { -1.0 }, self.girder_factors(state, trace));
        let (z_NA, I_v) = self.neutral_axis_and_inertia(trace);
        input!(trace, I_h: "m4" = self.girder.inertia_horizontal, "net50 inertia in horizontal bending");
        step!(trace, Cross, "6/1/3.1.5", sig_X: "N/mm2" = ((C_SW * M_SW + C_WV * M_WV) * (z - z_NA) / I_v - C_WH * M_WH * y / I_h) * 1e-3);
        sig_X
    }

    /// The larger in magnitude of hogging and sagging.
    #[inline]
    pub fn largest_stress(&self, load: &Load, point: Point, trace: &mut Trace) -> f64 {
        trace
            .worst(load.states(), |&sig_X| abs(sig_X), |state, trace| Some(self.normal_stress(state, point, trace)))
            .unwrap_or(f64::NAN)
    }

    /// kN, of whichever sign is the larger, with the wave's share added to it.
    #[inline]
    pub fn shear_force(&self, state: State, trace: &mut Trace) -> f64 {
        let work = |positive, trace: &mut Trace| {
            let Loading { still: Q_SW, wave: Q_WV } =
                self.shear_forces(Extreme { station: state.station, service: state.service, positive }, trace);
            let C_QW = self.girder_factors(state, trace).0;
            step!(trace, Unconfirmed, "6/3/2.1.3", Q: "kN" = Q_SW + abs(C_QW) * Q_WV);
            Some(Q)
        };
        trace.worst([true, false], |&Q| Q, work).unwrap_or(f64::NAN)
    }

    /// `flow` is per metre of girth, for a unit force, and `t` the net50 thickness.
    #[inline]
    pub fn shear_stress(&self, Q: f64, (flow, t): (f64, f64), trace: &mut Trace) -> f64 {
        lookup!(trace, Text, "5/1/2.2.1", q: "1/m" = flow, "shear flow for a unit force, by direct calculation");
        input!(trace, t_net50: "mm" = t, "thickness with half the corrosion addition gone");
        step!(trace, Cross, "5/1/2.2.1", tau: "N/mm2" = Q * q / t_net50);
        tau
    }
}
