//! Where a section and its tanks lie in the ship, which picks the rules' coefficients.

use scantling_hull::layout::{Layout, Placement, Tank, TankId};
use scantling_hull::model::{Compartment, Extent, Particulars, Section, Ship};
use scantling_hull::schema::{self, Content};

use crate::check::Gap;
use crate::maths::{abs, max, min};
use crate::mechanics::rho_sw;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrangement {
    /// With the port tank.
    CentrelineBulkhead(TankId),
    /// With the centre tank and the port wing tank.
    TwoBulkheads { centre: TankId, wing: TankId },
    /// The rules' tables do not cover it.
    Other,
}

pub fn cargo_tanks<'a>(ship: &'a Ship, layout: &'a Layout) -> impl Iterator<Item = (TankId, &'a Tank)> + Clone {
    layout
        .tank_ids()
        .map(|id| (id, &layout[id]))
        .filter(|(_, tank)| ship[tank.compartment].content == Content::CargoOil)
}

impl Arrangement {
    pub fn of(ship: &Ship, layout: &Layout) -> Arrangement {
        let placed = |placement| {
            cargo_tanks(ship, layout)
                .filter(|(_, tank)| tank.placement == placement)
                .map(|(id, _)| id)
                .collect::<Vec<_>>()
        };
        match (&placed(Placement::Port)[..], &placed(Placement::Centre)[..], &placed(Placement::Starboard)[..]) {
            (&[port], [], [_]) => Arrangement::CentrelineBulkhead(port),
            (&[wing], &[centre], [_]) => Arrangement::TwoBulkheads { centre, wing },
            _ => Arrangement::Other,
        }
    }
}

/// The tank's extent, or a request for it.
pub fn extent_of(compartment: &Compartment) -> Result<Extent, Gap> {
    compartment.extent.ok_or_else(|| Gap::asking(&schema::COMPARTMENT, compartment.origin, &compartment.name, "extent"))
}

/// m from `x` to the nearer end.
pub fn distance_to_bulkhead(extent: Extent, x: f64) -> f64 {
    (x - extent.aft).min(extent.forward - x).max(0.0)
}

/// A row of cargo tanks abreast.
#[derive(Clone, Copy, Debug)]
pub struct TankRow {
    pub length: f64,
    /// Of the hull, at the scantling draught.
    pub breadth: f64,
    pub density: f64,
    /// m3 of all three tanks, where there are two bulkheads.
    pub volume: Option<f64>,
}

impl TankRow {
    /// With where its bulkheads stand. It is as long as the longest of it and the cargo tanks that adjoin it.
    pub fn of(
        ship: &Ship,
        particulars: &Particulars,
        layout: &Layout,
        arrangement: Arrangement,
    ) -> Option<(TankRow, Extent)> {
        let (tank, two_bulkheads) = match arrangement {
            Arrangement::CentrelineBulkhead(tank) => (tank, false),
            Arrangement::TwoBulkheads { centre, .. } => (centre, true),
            Arrangement::Other => return None,
        };
        let extent = ship[layout[tank].compartment].extent?;
        let cargo = ship
            .compartments
            .iter()
            .filter(|compartment| compartment.content == Content::CargoOil)
            .filter_map(|compartment| compartment.extent);
        let adjoining =
            cargo.filter(|other| min(abs(other.aft - extent.forward), abs(other.forward - extent.aft)) < 0.01);
        let (length, tanks) = (adjoining.map(Extent::length).fold(extent.length(), max), cargo_tanks(ship, layout));
        let density = tanks.clone().map(|(_, tank)| ship[tank.compartment].density.value).fold(rho_sw, max);
        let volume = two_bulkheads.then(|| length * tanks.map(|(_, tank)| tank.area).sum::<f64>());
        Some((TankRow { length, breadth: layout.breadth_at(particulars.draught), density, volume }, extent))
    }
}

/// Whether any of the section's stretch lies within this share of the length, centred amidships.
pub fn reaches_amidships(ship: &Particulars, section: &Section, share: f64) -> bool {
    let (aft, forward) = ((1.0 - share) / 2.0 * ship.length, (1.0 + share) / 2.0 * ship.length);
    section.extent.forward >= aft - 1e-6 && section.extent.aft <= forward + 1e-6
}
