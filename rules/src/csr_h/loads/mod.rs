//! The loads of Chapter 4, worked out once for a section.

pub mod cargo;
pub mod cases;
pub mod hull_girder;
pub mod impact;
pub mod motions;
pub mod sea;
pub mod sets;
pub mod sloshing;
pub mod swell;
pub mod tank;
#[cfg(test)]
mod worked;

use std::sync::OnceLock;

use scantling_hull::layout::{Layout, TankId};
use scantling_hull::model::{Extent, Particulars, Section, Ship};
use scantling_hull::schema::{Content, Notation, ShipType};

use super::context::Context;
use super::forces::ForceTable;
use crate::bulk::Holds;
use crate::check::{Gap, LoadCase};
use crate::net::arrangement::{Arrangement, TankRow};
use crate::net::still_water::stations;
use crate::shared::pressures::PressureTable;
use crate::shared::sloshing::tank::Sloshing;
use crate::shared::still_water::Moments;
use crate::trace::{Memo, Trace};
use cargo::{LOADED, Stowage};
use cases::{Case, Factors, Wave};
use hull_girder::{STILL_WATER, WaveEnvelope, WaveLoads};
use motions::{Condition, Motions, Voyage};
use swell::Swell;
use tank::Tilt;

/// A place along the ship at which a section is checked.
#[derive(Debug)]
pub struct Station {
    pub x: f64,
    pub index: usize,
    /// It is one of several.
    named: bool,
    moments: Memo<Moments>,
}

/// The waves of one loading condition and scenario.
pub struct Seaway {
    pub voyage: Voyage,
    motions: Memo<Motions>,
    pub factors: [Factors; 22],
    /// By station.
    wave_loads: Vec<[Memo<WaveLoads>; 22]>,
    swells: Vec<[Memo<Swell>; 7]>,
    /// By tank.
    tilts: Vec<OnceLock<Box<[Memo<Tilt>; 22]>>>,
}

type Stowages = [Memo<Result<Option<Stowage>, Gap>>; 4];

pub struct Loads {
    pub stations: Vec<Station>,
    pub holds: Holds,
    pub arrangement: Arrangement,
    /// The tanks that set the least still water shear force, and where their bulkheads stand.
    pub tank_row: Option<(TankRow, Extent)>,
    /// The section has a cargo tank or a hold.
    pub in_cargo_region: bool,
    pub pressures: PressureTable,
    pub forces: ForceTable,
    /// By tank.
    pub sloshing: Vec<OnceLock<Memo<Option<Sloshing>>>>,
    stowages: Vec<(TankId, Stowages)>,
    seaways: [OnceLock<Box<Seaway>>; Voyage::COUNT],
}

/// BC-A or BC-B.
pub fn carries_heavy_cargo(ship: &Ship) -> bool {
    ship.kind == ShipType::BulkCarrier && ship.particulars.is_some_and(|ship| ship.notation.value != Notation::BcC)
}

impl Station {
    pub fn label(&self, load: &'static str) -> LoadCase {
        LoadCase { x: self.named.then_some(self.x), ..LoadCase::named(load) }
    }
}

impl Loads {
    pub fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Loads {
        // At full load and in ballast, every factor along the ship has its corners at multiples of 0.05 L.
        let corners: [f64; 19] = std::array::from_fn(|step| (step + 1) as f64 / 20.0);
        let xs = stations(ship, particulars, section.extent, &corners);
        let station = |(index, &x): (usize, &f64)| {
            let moments = Memo::of(|trace| STILL_WATER.moments(particulars, &ship.still_water, x, trace));
            Station { x, index, named: xs.len() > 1, moments }
        };
        let (holds, arrangement) = (Holds::of(ship, section, layout), Arrangement::of(ship, layout));
        let stowages = holds.iter().map(|hold| {
            (hold.tank, LOADED.map(|condition| Memo::of(|trace| Stowage::of(ship, hold, condition, trace))))
        });
        let is_cargo = |content| matches!(content, Content::CargoOil | Content::DryBulk);
        Loads {
            stations: xs.iter().enumerate().map(station).collect(),
            stowages: stowages.collect(),
            holds,
            arrangement,
            tank_row: TankRow::of(ship, particulars, layout, arrangement),
            in_cargo_region: layout.tanks.iter().any(|tank| is_cargo(ship[tank.compartment].content)),
            pressures: PressureTable::of(layout),
            forces: ForceTable::default(),
            sloshing: layout.tanks.iter().map(|_| OnceLock::new()).collect(),
            seaways: Default::default(),
        }
    }

    /// `Ok(None)` where the hold is not loaded in that condition.
    pub fn stowage(&self, hold: TankId, condition: Condition) -> Option<&Memo<Result<Option<Stowage>, Gap>>> {
        let (_, stowages) = self.stowages.iter().find(|(tank, _)| *tank == hold)?;
        Some(&stowages[LOADED.iter().position(|&loaded| loaded == condition)?])
    }
}

impl<'a> Context<'a> {
    pub fn seaway(&self, voyage: Voyage) -> &'a Seaway {
        self.loads.seaways[voyage.index()].get_or_init(|| {
            let (ship, stations) = (self.particulars, || self.loads.stations.iter());
            let motions = Memo::of(|trace| Motions::of(ship, voyage, trace));
            let wave_loads = |station: &Station| {
                let envelope = WaveEnvelope::at(ship, station.x, &mut Trace::default());
                Case::ALL.map(|case| Memo::of(|trace| envelope.in_case(ship, voyage, &case, trace)))
            };
            let breadth = self.layout.breadth_at(voyage.condition.draught(ship));
            let swells = |station: &Station| {
                Wave::ALL.map(|wave| {
                    Memo::of(|trace| Swell::of(ship, (voyage, &motions.value), wave, [station.x, breadth], trace))
                })
            };
            Box::new(Seaway {
                voyage,
                motions,
                factors: Case::ALL.map(|case| case.factors(voyage.condition.f_T(ship))),
                wave_loads: stations().map(wave_loads).collect(),
                swells: stations().map(swells).collect(),
                tilts: self.layout.tanks.iter().map(|_| OnceLock::new()).collect(),
            })
        })
    }

    #[inline]
    pub fn moments(&self, station: &Station, trace: &mut Trace) -> Moments {
        trace.recall(&station.moments, |trace| {
            STILL_WATER.moments(self.particulars, &self.ship.still_water, station.x, trace)
        })
    }

    #[inline]
    pub fn motions(&self, seaway: &Seaway, trace: &mut Trace) -> Motions {
        trace.recall(&seaway.motions, |trace| Motions::of(self.particulars, seaway.voyage, trace))
    }

    #[inline]
    pub fn wave_loads(&self, station: &Station, (seaway, case): (&Seaway, &Case), trace: &mut Trace) -> WaveLoads {
        trace.recall(&seaway.wave_loads[station.index][case.index], |trace| {
            WaveEnvelope::at(self.particulars, station.x, trace).in_case(self.particulars, seaway.voyage, case, trace)
        })
    }

    #[inline]
    pub fn swell(&self, station: &Station, (seaway, case): (&Seaway, &Case), trace: &mut Trace) -> Swell {
        let memo = &seaway.swells[station.index][case.wave as usize];
        trace.relies_on(seaway.motions.basis());
        trace.recall(memo, |trace| {
            let motions = self.motions(seaway, trace);
            Swell::of(self.particulars, (seaway.voyage, &motions), case.wave, [station.x, memo.value.B_x], trace)
        })
    }

    /// `None` for a compartment with no extent.
    #[inline]
    pub fn tilt(&self, tank: TankId, (seaway, case): (&Seaway, &Case), trace: &mut Trace) -> Option<Tilt> {
        let work = |extent, case: &Case, trace: &mut Trace| {
            Tilt::of(&self.layout[tank], extent, &self.motions(seaway, trace), &seaway.factors[case.index], trace)
        };
        let extent = self.compartment(tank).extent?;
        let tilts = seaway.tilts[tank.0]
            .get_or_init(|| Box::new(Case::ALL.map(|case| Memo::of(|trace| work(extent, &case, trace)))));
        Some(trace.recall(&tilts[case.index], |trace| work(extent, case, trace)))
    }
}
