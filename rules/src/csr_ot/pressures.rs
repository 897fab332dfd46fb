//! Which load sets act on a piece of plating, and the pressure and hull girder stress of each.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Strip, TankId};
use scantling_hull::schema::{Content, Role};

use super::context::Context;
use super::loads::factors::{Case, Table};
use super::loads::hull_girder::{Moments, STILL_WATER, horizontal_moment};
use super::loads::motions::{Accelerations, Condition};
use super::loads::sea::{Shell, Waves, hydrostatic};
use super::loads::sets::{Load, Source};
use super::loads::tank::{Liquid, flooded};
use super::loads::{self, Station, g};
use crate::check::{Cause, Gap};
use crate::maths::*;
use crate::net::arrangement::extent_of;
use crate::trace::{Trace, input, step};

/// kN/m2, on a deck inside the hull (7/2.2.4).
const LEAST_DECK_LOAD: f64 = 16.0;

/// What presses on a plate, and on which of its sides.
pub type Sources = [Option<(Source, usize)>; 5];

impl<'a> Context<'a> {
    /// Table 8.2.7: each side in turn, with the other empty.
    pub fn sources(&self, strip: &Strip) -> Sources {
        let panel = &self.section[strip.panel];
        let is_boundary = panel.tight && strip.sides[0] != strip.sides[1];
        let pressing = |side: usize| match (strip.sides[side], panel.role.is_shell()) {
            (None, true) => Some(Source::Sea),
            (None, false) => Some(Source::GreenSea),
            (Some(tank), on_shell) => match self.compartment(tank).content {
                content if !content.is_liquid() => None,
                _ if on_shell => Some(Source::LiquidLessSea(tank)),
                Content::CargoOil => Some(Source::Cargo(tank)),
                _ => Some(Source::Liquid(tank)),
            },
        };
        let own = |side: usize| Some((pressing(side)?, side)).filter(|_| is_boundary);
        let flooding = |side: usize| {
            (is_boundary && !panel.role.is_shell() && strip.sides[side].is_some()).then_some((Source::Flooding, side))
        };
        let upper = usize::from(strip.normal().z < 0.0);
        let under_dry_space = panel.role == Role::Deck
            && strip.sides[upper].is_some_and(|tank| self.compartment(tank).content == Content::Dry);
        let deck_load =
            if under_dry_space { Some(max(panel.deck_load.unwrap_or(0.0), LEAST_DECK_LOAD)) } else { panel.deck_load };
        [own(0), own(1), flooding(0), flooding(1), deck_load.map(|load| (Source::Deck(load), upper))]
    }

    /// Why the cargo region's load cases do not apply, if they do not.
    pub fn region_gap(&self) -> Option<Gap> {
        let reason = "the section has no cargo tank, and the rules for the ship's ends (8/3 to 8/5) are not built in";
        self.loads.forward.is_none().then(|| Gap::new(Cause::NoMethod, reason).at(self.section.origin.head))
    }

    /// Why the pressures of these sources cannot be worked out, if they cannot.
    pub fn load_gap(&self, sources: &Sources) -> Option<Gap> {
        let mut tanks = sources.iter().flatten().filter_map(|(source, _)| source.tank());
        sources.iter().flatten().next()?;
        self.region_gap().or_else(|| tanks.find_map(|tank| extent_of(self.compartment(tank)).err()))
    }

    pub fn dynamic_cases(&self, condition: Condition) -> impl Iterator<Item = (Condition, Case)> + Clone + use<> {
        Table::of(self.loads.forward == Some(true), condition == Condition::Ballast)
            .both_ways()
            .map(move |case| (condition, case))
    }

    pub fn loads_from(&self, sources: Sources) -> impl Iterator<Item = Load<'a>> {
        sources.into_iter().flatten().flat_map(move |(source, from)| {
            self.loads.stations.iter().flat_map(move |station| {
                let dynamic =
                    source.condition().into_iter().flat_map(move |condition| self.dynamic_cases(condition)).map(Some);
                let fixed = (source != Source::GreenSea).then_some(None);
                dynamic.chain(fixed).map(move |dynamic| Load { source, from, station, dynamic })
            })
        })
    }

    pub fn liquid(&self, tank: TankId) -> Liquid<'a> {
        Liquid { ship: self.particulars, compartment: self.compartment(tank), tank: &self.layout[tank] }
    }

    pub fn waves(&self, station: &Station, condition: Condition, trace: &mut Trace) -> Waves {
        trace.recall(&station.waves[condition as usize], |trace| {
            loads::waves(self.particulars, self.layout, condition, station.x, trace)
        })
    }

    pub fn moments(&self, station: &Station, trace: &mut Trace) -> Moments {
        trace.recall(&station.moments, |trace| {
            STILL_WATER.moments(self.particulars, &self.ship.still_water, station.x, trace)
        })
    }

    /// NaN, which fails every check, for a tank that [`Context::load_gap`] would have refused.
    pub fn tank_pressure(
        &self,
        tank: TankId,
        dynamic: Option<(Condition, Case)>,
        x: f64,
        point: Point,
        trace: &mut Trace,
    ) -> f64 {
        let liquid = self.liquid(tank);
        let Some((condition, case)) = dynamic else {
            trace.heading(|| format!("Static pressure in {} at {point}", liquid.compartment.name));
            return liquid.static_pressure(point.z, trace);
        };
        let (Some(extent), Some(memos)) = (liquid.compartment.extent, &self.loads.accelerations[tank.0]) else {
            return f64::NAN;
        };
        let accelerations = trace.recall(&memos[condition as usize], |trace| {
            loads::tank_accelerations(self.particulars, liquid.tank, extent, condition, trace)
        });
        trace.heading(|| {
            format!("Pressure in {} at {point}, with the factors of {}", liquid.compartment.name, case.clause)
        });
        liquid.at_sea(case, accelerations, extent, x, point, trace)
    }

    /// `static_draught` serves when the load is not dynamic.
    pub fn sea_pressure(&self, load: &Load, role: Role, static_draught: f64, point: Point, trace: &mut Trace) -> f64 {
        let Some((condition, case)) = load.dynamic else {
            trace.heading(|| format!("Still water pressure at {point}"));
            return hydrostatic(static_draught, point.z, trace);
        };
        let waves = self.waves(load.station, condition, trace);
        trace.heading(|| format!("Sea pressure at {point}, with the factors of {}", case.clause));
        match role {
            Role::Bottom => waves.on_shell(case, Shell::Bottom, point, trace),
            Role::Bilge => waves.on_shell(case, Shell::Bilge(self.outline.bilge_turns), point, trace),
            Role::Side => waves.on_shell(case, Shell::Side, point, trace),
            _ => waves.on_deck(self.particulars, case, self.outline.deck_edge, point.y, trace),
        }
    }

    /// Positive when it acts on the side `load.from`.
    pub fn pressure(&self, load: &Load, role: Role, point: Point, trace: &mut Trace) -> f64 {
        let (x, T_sc) = (load.station.x, self.particulars.draught);
        match load.source {
            Source::Sea | Source::GreenSea => self.sea_pressure(load, role, T_sc, point, trace),
            Source::Cargo(tank) | Source::Liquid(tank) => self.tank_pressure(tank, load.dynamic, x, point, trace),
            Source::LiquidLessSea(tank) => {
                let P_in = self.tank_pressure(tank, load.dynamic, x, point, trace);
                let P_ex = self.sea_pressure(load, role, 0.25 * T_sc, point, trace);
                step!(trace, Text, "Table 8.2.8", P: "kN/m2" = P_in - P_ex);
                P
            }
            Source::Deck(static_pressure) => self.deck_pressure(load, static_pressure, point, trace),
            Source::Flooding => {
                trace.heading(|| format!("Flooding pressure at {point}"));
                flooded(self.particulars, point.z, trace)
            }
        }
    }

    fn deck_pressure(&self, load: &Load, static_pressure: f64, point: Point, trace: &mut Trace) -> f64 {
        let dynamic = load.dynamic.map(|(condition, case)| {
            (
                case,
                trace.in_background(|trace| {
                    Accelerations::at(self.particulars, condition, load.station.x, point, trace)
                }),
            )
        });
        trace.heading(|| format!("Deck load at {point}"));
        input!(trace, P_deck: "kN/m2" = static_pressure, "static deck load");
        let Some((case, Accelerations { a_v, .. })) = dynamic else { return P_deck };
        let (f_beta, f_v) = (case.f_beta(), case.signed(case.factors.f_v[1]));
        step!(trace, Cross, "7/6.3.8", P: "kN/m2" = P_deck * (1.0 + f_beta * f_v * a_v / g));
        P
    }

    /// Tension is positive. `hogging` picks the still water moment; with `None` it follows the wave moment, or is the
    /// larger in harbour.
    pub fn bending_stress(&self, load: &Load, hogging: Option<bool>, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        let (station, moments) = (load.station, self.moments(load.station, trace));
        let Some((condition, case)) = load.dynamic else {
            trace.heading(|| "Hull girder stress".into());
            let M_v = moments.in_harbour(hogging, trace);
            return self.vertical_stress(M_v, z, trace);
        };
        let M_wv_h = trace.recall(&station.horizontal[condition as usize], |trace| {
            horizontal_moment(self.particulars, condition, station.x, trace)
        });
        trace.heading(|| "Hull girder stress".into());
        let (f_beta, f_mv, f_mh) = (case.f_beta(), case.signed(case.factors.f_mv), case.signed(case.factors.f_mh));
        let (M_sw, M_wv) = (moments.sea.of(hogging.unwrap_or(f_mv >= 0.0)), moments.wave.of(f_mv >= 0.0));
        step!(trace, Cross, "7/6.3.2", M_v: "kNm" = M_sw + f_beta * abs(f_mv) * M_wv);
        step!(trace, Cross, "7/6.3.3", M_h: "kNm" = f_beta * f_mh * M_wv_h);
        let (z_NA, I_v) = self.neutral_axis_and_inertia(trace);
        input!(trace, I_h: "m4" = self.girder.inertia_horizontal, "net50 inertia in horizontal bending");
        step!(trace, Cross, "Table 8.2.4", sig_hg: "N/mm2" = ((z - z_NA) * M_v / I_v - y * M_h / I_h) * 1e-3);
        sig_hg
    }

    pub fn vertical_stress(&self, M_v: f64, z: f64, trace: &mut Trace) -> f64 {
        let (z_NA, I_v) = self.neutral_axis_and_inertia(trace);
        step!(trace, Cross, "Table 8.2.4", sig_hg: "N/mm2" = (z - z_NA) * M_v / I_v * 1e-3);
        sig_hg
    }
}
