//! The loads of Chapter 4, worked out once for a section.

pub mod cargo;
pub mod cases;
pub mod hull_girder;
pub mod liquid;
pub mod motions;
pub mod sea;
pub mod spaces;
#[cfg(test)]
mod tests;

use scantling_hull::layout::{Layout, TankId};
use scantling_hull::model::{Particulars, Section, Ship};
use scantling_hull::schema::Content;

use crate::bulk::{Hold, Holds};
use crate::check::LoadCase;
use crate::net::outline::Outline;
use crate::net::still_water::stations;
use crate::shared::pressures::PressureTable;
use crate::trace::{Memo, Trace};
use cases::Condition;
use hull_girder::{Loading, Service, horizontal_moment, moments, shear_forces};
use motions::Motions;
use sea::Waves;
use spaces::{Space, Surroundings};

/// The shares of the length at which a load or a permissible stress peaks or changes slope.
const CORNERS: [f64; 10] = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.65, 0.7, 0.85, 0.9];

/// A place along the ship at which a section is checked.
pub struct Station {
    pub x: f64,
    /// It is one of several.
    named: bool,
    /// By service, then sagging and hogging.
    pub moments: [[Memo<Loading>; 2]; 3],
    /// By service, then negative and positive.
    pub shear_forces: [[Memo<Loading>; 2]; 3],
    /// By condition.
    pub horizontal: [Memo<f64>; 3],
    pub waves: [Memo<Waves>; 3],
}

pub struct Loads {
    pub stations: Vec<Station>,
    /// By condition.
    pub motions: [Memo<Motions>; 3],
    pub holds: Holds,
    /// By tank, and then those that only lie beyond a bulkhead or inside a stool.
    pub spaces: Vec<Space>,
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

impl Loads {
    pub fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Loads {
        let (xs, table) = (stations(ship, particulars, section.extent, &CORNERS), &ship.still_water);
        let station = |&x: &f64| {
            let [moments, shear_forces] = [moments, shear_forces].map(|loading| {
                Service::ALL.map(|service| {
                    [false, true].map(|sign| Memo::of(|trace| loading(particulars, table, x, (service, sign), trace)))
                })
            });
            Station {
                x,
                named: xs.len() > 1,
                moments,
                shear_forces,
                horizontal: Condition::ALL
                    .map(|condition| Memo::of(|trace| horizontal_moment(particulars, condition, x, trace))),
                waves: Condition::ALL
                    .map(|condition| Memo::of(|trace| waves(particulars, layout, condition, x, trace))),
            }
        };
        let (holds, z_deck) =
            (Holds::of(ship, section, layout), Outline::of(particulars, section, layout).deck_edge.height);
        let around = Surroundings { ship, particulars, section, layout, z_deck };
        let space = |tank: TankId| Space::of(around, (tank, layout[tank].compartment), holds.at(Some(tank)).copied());
        let mut spaces: Vec<Space> = layout.tank_ids().map(space).collect();
        for side @ (_, compartment) in section
            .bulkheads
            .iter()
            .flat_map(|bulkhead| [false, true].map(|upper| spaces::beside(bulkhead, Some(upper))))
            .flatten()
        {
            if !spaces.iter().any(|space| space.compartment == compartment) {
                let hold = (ship[compartment].content == Content::DryBulk)
                    .then(|| Hold::measure(ship, section, layout, side.0, compartment));
                spaces.push(Space::of(around, side, hold));
            }
        }
        Loads {
            stations: xs.iter().map(station).collect(),
            motions: Condition::ALL.map(|condition| Memo::of(|trace| Motions::of(particulars, condition, trace))),
            spaces,
            holds,
            pressures: PressureTable::of(layout),
        }
    }
}
