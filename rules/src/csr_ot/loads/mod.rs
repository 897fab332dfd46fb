//! The loads of Section 7, worked out once for a section.

pub mod factors;
pub mod hull_girder;
pub mod impact;
pub mod motions;
pub mod sea;
pub mod sets;
pub mod shear;
pub mod sloshing;
pub mod tank;

use scantling_hull::layout::{Layout, Tank};
use scantling_hull::model::{Extent, Particulars, Section, Ship};
use scantling_hull::schema::Content;

use super::zones::QuayZone;
use crate::check::LoadCase;
pub use crate::mechanics::{g, rho_sw};
use crate::net::arrangement::{Arrangement, TankRow};
use crate::net::still_water::stations;
use crate::shared::pressures::PressureTable;
use crate::shared::sloshing::tank::Sloshing;
use crate::trace::{Memo, Trace};
use hull_girder::{Moments, STILL_WATER, horizontal_moment};
use motions::{Accelerations, Condition};
use sea::Waves;

/// The shares of the length at which a load or a permissible stress changes slope.
const CORNERS: [f64; 9] = [0.1, 0.2, 0.3, 0.4, 0.6, 0.65, 0.7, 0.85, 0.9];

/// A place along the ship at which a section is checked.
#[derive(Debug)]
pub struct Station {
    pub x: f64,
    /// It is one of several.
    named: bool,
    pub moments: Memo<Moments>,
    /// By condition.
    pub horizontal: [Memo<f64>; 4],
    pub waves: [Memo<Waves>; 4],
}

pub struct Loads {
    pub stations: Vec<Station>,
    /// Where primary members are checked.
    pub mid_tank: Station,
    pub arrangement: Arrangement,
    /// The tanks that set the least still water shear force, and where their bulkheads stand.
    pub tank_row: Option<(TankRow, Extent)>,
    /// By tank. `None` where it has no liquid, or needs an extent.
    pub sloshing: Vec<Memo<Option<Sloshing>>>,
    /// By tank and condition. `None` for a tank with no extent.
    pub accelerations: Vec<Option<[Memo<Accelerations>; 4]>>,
    /// Whether the forward cargo region's factors apply. `None` where the section has no cargo tank.
    pub forward: Option<bool>,
    pub quay_zone: Option<QuayZone>,
    pub pressures: PressureTable,
}

impl Station {
    pub fn label(&self, load: &'static str) -> LoadCase {
        LoadCase { x: self.named.then_some(self.x), ..LoadCase::named(load) }
    }
}

pub fn waves(ship: &Particulars, layout: &Layout, condition: Condition, x: f64, trace: &mut Trace) -> Waves {
    Waves::at(ship, condition, x, layout.breadth_at(condition.draught(ship)), trace)
}

/// At the tank's centre of gravity.
pub fn tank_accelerations(
    ship: &Particulars,
    tank: &Tank,
    extent: Extent,
    condition: Condition,
    trace: &mut Trace,
) -> Accelerations {
    Accelerations::at(ship, condition, extent.middle(), tank.centroid, trace)
}

fn sloshing(
    ship: &Ship,
    particulars: &Particulars,
    section: &Section,
    tank: &Tank,
    trace: &mut Trace,
) -> Option<Sloshing> {
    let compartment = Some(&ship[tank.compartment]).filter(|compartment| compartment.content.is_liquid())?;
    sloshing::pressures(&tank::Liquid { ship: particulars, compartment, tank }, section.web_frame_spacing?, trace)
}

impl Loads {
    pub fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Loads {
        let xs = stations(ship, particulars, section.extent, &CORNERS);
        let station = |x: f64, named| Station {
            x,
            named,
            moments: Memo::of(|trace| STILL_WATER.moments(particulars, &ship.still_water, x, trace)),
            horizontal: Condition::ALL
                .map(|condition| Memo::of(|trace| horizontal_moment(particulars, condition, x, trace))),
            waves: Condition::ALL.map(|condition| Memo::of(|trace| waves(particulars, layout, condition, x, trace))),
        };
        let accelerations = |tank: &Tank| {
            let extent = ship[tank.compartment].extent?;
            Some(
                Condition::ALL
                    .map(|condition| Memo::of(|trace| tank_accelerations(particulars, tank, extent, condition, trace))),
            )
        };
        let cargo = layout
            .tanks
            .iter()
            .map(|tank| &ship[tank.compartment])
            .filter(|compartment| compartment.content == Content::CargoOil);
        let foremost = cargo.map(|compartment| compartment.extent.map_or(section.x, Extent::middle)).reduce(f64::max);
        let arrangement = Arrangement::of(ship, layout);
        Loads {
            stations: xs.iter().map(|&x| station(x, xs.len() > 1)).collect(),
            mid_tank: station(foremost.unwrap_or(section.x), false),
            arrangement,
            tank_row: TankRow::of(ship, particulars, layout, arrangement),
            sloshing: layout
                .tanks
                .iter()
                .map(|tank| Memo::of(|trace| sloshing(ship, particulars, section, tank, trace)))
                .collect(),
            accelerations: layout.tanks.iter().map(accelerations).collect(),
            forward: foremost.map(|x| x >= 0.85 * particulars.length),
            pressures: PressureTable::of(layout),
            quay_zone: QuayZone::of(particulars, section, layout),
        }
    }
}
