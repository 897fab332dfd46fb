//! The pressures inside a compartment, at any place along it: those on its bulkheads and its primary members.

use scantling_hull::geometry::Point;
use scantling_hull::layout::TankId;
use scantling_hull::model::{BulkheadId, CompartmentId};
use scantling_hull::schema::Content;

use crate::bulk::Hold;
use crate::check::{Gap, LoadCase};
use crate::csr_h::context::Context;
use crate::csr_h::loads::cargo::Stowage;
use crate::csr_h::loads::cases::Case;
use crate::csr_h::loads::sets::{FLOODED, Load, Set, Source};
use crate::csr_h::loads::tank::{Liquid, Tilt, flooded};
use crate::csr_h::plating::FLOODED_FACTOR;
use crate::maths::abs;
use crate::net::arrangement::extent_of;
use crate::trace::{Trace, lookup};

/// A heap of cargo is highest over the middle half of its hold.
const OVER_A_HEAP: &[f64] = &[0.0, 0.25, 0.75, 1.0];
/// As a share of the length: a bulkhead forward of this may be the collision bulkhead.
const COLLISION_BULKHEAD: f64 = 0.9;

/// One compartment loaded, with its neighbours empty.
#[derive(Clone, Copy)]
pub struct Head<'a> {
    /// Its station is the section's nearest.
    pub load: Load<'a>,
    /// The space that has the compartment's shape.
    tank: TankId,
    compartment: CompartmentId,
    x: f64,
    /// A bulkhead, and the share of its breadth from starboard.
    across: Option<(BulkheadId, f64)>,
    /// Degrees between the plating and the horizontal.
    slope: f64,
}

impl Head<'_> {
    pub fn is_dynamic(&self) -> bool {
        self.load.dynamic.is_some()
    }

    pub fn label(&self) -> LoadCase {
        LoadCase { x: self.load.dynamic.map(|_| self.x), ..self.load.label() }
    }
}

impl<'a> Context<'a> {
    fn heads_of(
        &self,
        (tank, compartment): (TankId, CompartmentId),
        source: Source,
        set: &'static Set,
        x: f64,
    ) -> impl Iterator<Item = Head<'a>> + use<'a> {
        let station = self.loads.stations.iter().min_by(|a, b| abs(a.x - x).total_cmp(&abs(b.x - x)));
        let seaway = set.voyage().map(|voyage| self.seaway(voyage));
        Case::ALL[..if seaway.is_some() { Case::ALL.len() } else { 1 }].iter().filter_map(move |case| {
            let load = Load { set, source, from: 0, station: station?, dynamic: seaway.map(|seaway| (seaway, case)) };
            Some(Head { load, tank, compartment, x, across: None, slope: 90.0 })
        })
    }

    /// Those of the liquid in a tank, at `x`.
    pub fn tank_heads(&self, tank: TankId, x: f64) -> impl Iterator<Item = Head<'a>> {
        let (source, side) = (Source::Liquid(tank), (tank, self.layout[tank].compartment));
        self.sets(source).iter().flat_map(move |set| self.heads_of(side, source, set, x))
    }

    /// What presses from one side of a bulkhead.
    fn head_sets(&self, (tank, id): (TankId, CompartmentId)) -> Result<Vec<(Source, &'static Set)>, Gap> {
        let (own, mut sets) = (&self.ship[id], Vec::new());
        if own.content.is_liquid() || (own.content == Content::DryBulk && own.ballast_hold.value) {
            sets.extend(Set::of_liquid(self.ship, own.content).iter().map(|set| (Source::Liquid(tank), set)));
        }
        if !own.content.is_liquid() {
            sets.extend(FLOODED.iter().map(|set| (Source::Flooding(tank), set)));
        }
        if own.content == Content::DryBulk {
            let hold = self.hold_as(tank, id);
            hold.volumes(self.ship).and(hold.cargo_mass(self.ship))?;
            sets.extend(
                Set::of_cargo(self.ship, hold.alternate_mass(self.ship)?.is_some())
                    .iter()
                    .map(|set| (Source::Cargo(tank), set)),
            );
        }
        if own.doubtful { Err(Gap::unreadable()) } else { Ok(sets) }
    }

    fn hold_as(&self, tank: TankId, compartment: CompartmentId) -> Hold {
        let mut known = self.cache.holds_beyond.borrow_mut();
        let found = self
            .loads
            .holds
            .iter()
            .chain(known.iter())
            .find(|hold| (hold.tank, hold.compartment) == (tank, compartment))
            .copied();
        found.unwrap_or_else(|| {
            known.push(Hold::measure(self.ship, self.section, self.layout, tank, compartment));
            known[known.len() - 1]
        })
    }

    /// From each side of a bulkhead, at both ends of its compartment. With `stool`, what is inside that stool presses too.
    pub fn heads(&self, id: BulkheadId, shares: &[f64], stool: Option<bool>) -> Result<Vec<Head<'a>>, Gap> {
        let (bulkhead, mut heads) = (&self.section[id], Vec::new());
        let (own_stool, first) = (stool.and_then(|upper| bulkhead.stool(upper)), bulkhead.sides[0]);
        // All of a lower stool's spread may lie on one side of it.
        let slope = own_stool
            .filter(|_| stool == Some(false))
            .map_or(90.0, |own| own.height.atan2(abs(own.base_width - own.width)).to_degrees());
        let mut sides: Vec<_> =
            bulkhead.sides.into_iter().chain(own_stool.and_then(|own| Some((first.0, own.inside?)))).collect();
        sides.dedup();
        for side in sides {
            let extent = extent_of(&self.ship[side.1])?;
            for (source, set) in self.head_sets(side)? {
                let is_heaped = matches!(source, Source::Cargo(_)) && shares.len() > 1;
                let shares = if is_heaped {
                    OVER_A_HEAP
                } else if bulkhead.panel.is_some() {
                    &shares[..1]
                } else {
                    shares
                };
                let ends = [extent.aft, extent.forward].into_iter().take(1 + usize::from(set.scenario.is_some()));
                for head in ends.flat_map(|x| self.heads_of(side, source, set, x)) {
                    heads.extend(shares.iter().map(|&share| Head { across: Some((id, share)), slope, ..head }));
                }
            }
        }
        Ok(heads)
    }

    /// On the head's own bulkhead.
    pub fn head_pressure(&self, head: &Head, z: f64, trace: &mut Trace) -> f64 {
        let point = head.across.map_or(Point::new(0.0, z), |(id, share)| self.bulkhead_point(id, head.tank, share, z));
        self.pressure_inside(head, point, trace)
    }

    /// NaN, which fails every check, in a compartment whose loads are not known.
    pub fn pressure_inside(&self, head: &Head, point: Point, trace: &mut Trace) -> f64 {
        let (Head { load, tank, x, .. }, compartment) = (*head, &self.ship[head.compartment]);
        trace.relies_on(load.set.basis);
        if matches!(load.source, Source::Cargo(_)) {
            let hold = self.hold_as(tank, head.compartment);
            let Ok(Some(stowage)) =
                trace.in_background(|trace| Stowage::of(self.ship, &hold, load.set.condition, trace))
            else {
                return f64::NAN;
            };
            return self.stowage_pressure(&load, (&stowage, head.slope), x, point, trace);
        }
        let tilt = load.dynamic.map(|dynamic @ (seaway, case)| match compartment.extent {
            Some(extent) if head.compartment != self.layout[tank].compartment => {
                let motions = self.motions(seaway, trace);
                Some(trace.in_background(|trace| {
                    Tilt::of(&self.layout[tank], extent, &motions, &seaway.factors[case.index], trace)
                }))
            }
            _ => self.tilt(tank, dynamic, trace),
        });
        trace.heading(|| format!("Pressure in {} at x {x:.2}, {point}", compartment.name));
        let liquid = Liquid { compartment, ..self.liquid(tank) };
        match (load.dynamic, tilt.flatten()) {
            (Some(_), None) => f64::NAN,
            (_, tilt) if load.is_flooding() => {
                flooded(self.particulars, self.outline.deck_edge.height, tilt.as_ref(), x, point, trace)
            }
            (Some((seaway, case)), Some(tilt)) => {
                let scenario = seaway.voyage.scenario;
                liquid.at_sea((scenario, scenario.f_beta(case.wave)), &tilt, x, point, trace)
            }
            (None, _) => liquid.static_pressure(point.z, trace),
        }
    }

    /// `chi`. A bulkhead of a compartment that reaches into the bow is taken to be the collision bulkhead.
    pub fn head_factor(&self, head: &Head, trace: &mut Trace) -> f64 {
        let forward = self.ship[head.compartment].extent.map_or(0.0, |extent| extent.forward);
        let (factor, why) = match head.load.is_flooding() {
            true if forward > COLLISION_BULKHEAD * self.particulars.length => {
                (head.load.pick(1.0, 0.95), "flooded, as the collision bulkhead")
            }
            true => (FLOODED_FACTOR, "flooded"),
            false => (1.0, "intact"),
        };
        lookup!(trace, Cross, "6/4", chi: "" = factor, "{why}");
        chi
    }
}
