//! The places along the ship at which a connection is checked, and their zones (C/1.4.4.20).

use scantling_hull::model::Extent;
use scantling_hull::schema::Content;

use crate::check::Gap;
use crate::csr_ot::context::Context;
use crate::maths::*;
use crate::net::arrangement::{cargo_tanks, extent_of};

/// m between the ends of two tanks that still share a bulkhead, or a cofferdam.
const ADJOINING: f64 = 3.0;

#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub x: f64,
    /// 0 in zone M, -1 in zone A and 1 in zone F, and linear through the transitions.
    pub outward: f64,
}

impl Place {
    pub fn zone(self) -> &'static str {
        match self.outward {
            0.0 => "zone M",
            -1.0 => "zone A",
            1.0 => "zone F",
            ..0.0 => "between zones M and A",
            _ => "between zones M and F",
        }
    }

    pub fn table(self) -> &'static str {
        match self.outward {
            0.0 => "Table C.1.3",
            ..0.0 => "Table C.1.4",
            _ => "Table C.1.5",
        }
    }
}

impl Context<'_> {
    /// A section with no extent stands for the bulkheads at both ends of its tanks as well.
    pub fn fatigue_places(&self, at_bulkhead: bool) -> Result<Vec<Place>, Gap> {
        self.region_gap().map_or(Ok(()), Err)?;
        let extents = cargo_tanks(self.ship, self.layout).map(|(_, tank)| extent_of(&self.ship[tank.compartment]));
        let tank = (extents.collect::<Result<Vec<_>, _>>()?.into_iter())
            .max_by(|a, b| a.length().total_cmp(&b.length()))
            .ok_or_else(Gap::unreadable)?;
        let (L, own) = (self.particulars.length, self.section.extent);
        let zone = |tank: Extent| f64::from(i8::from(tank.middle() > 0.8 * L) - i8::from(tank.middle() < 0.35 * L));
        let mut xs: Vec<f64> = self.loads.stations.iter().map(|station| station.x).collect();
        xs.extend([tank.aft, tank.forward].into_iter().filter(|_| at_bulkhead && own.length() == 0.0));
        let outward = zone(tank);
        if outward == 0.0 {
            return Ok(xs.into_iter().map(|x| Place { x, outward }).collect());
        }
        xs.extend(Some(tank.middle()).filter(|&middle| own.contains(middle)));
        let ends = |tank: Extent| if outward < 0.0 { [tank.forward, tank.aft] } else { [tank.aft, tank.forward] };
        let inner_end = ends(tank)[0];
        let cargo = self.ship.compartments.iter().filter(|compartment| compartment.content == Content::CargoOil);
        let mut neighbours = cargo.filter_map(|compartment| compartment.extent);
        // With the next tank not described, this one may or may not hold the transition.
        let in_transition = match neighbours.find(|&other| abs(ends(other)[1] - inner_end) < ADJOINING) {
            Some(neighbour) => vec![zone(neighbour) == 0.0],
            None => vec![true, false],
        };
        let place = |x: f64, in_transition: bool| {
            let share = if in_transition { min((x - inner_end) / (tank.middle() - inner_end), 1.0) } else { 1.0 };
            Place { x, outward: outward * max(share, 0.0) }
        };
        Ok(in_transition.into_iter().flat_map(|is| xs.iter().map(move |&x| place(x, is))).collect())
    }
}
