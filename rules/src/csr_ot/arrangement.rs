//! How the cargo tanks of a section lie abreast, which picks the rules' coefficients.

use scantling_hull::layout::{Layout, Placement, Tank, TankId};
use scantling_hull::model::{Compartment, Extent, Ship};
use scantling_hull::schema::{self, Content};

use crate::check::Gap;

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
