//! What a report plots: loads and capacities along the ship, pressures round a section, and its moment-curvature curves.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;
use scantling_hull::model::{Extent, PanelId, Section, StrakeId};

use crate::check::{LoadCase, Outcome, Verdict};
use crate::checker::Checker;
use crate::context::{Context, SectionLoads};
use crate::edition::Judge;
use crate::maths::{abs, max, min};
use crate::mechanics::collapse::{Bending, Idealisation, Model};
use crate::member::Member;
use crate::net::Net;
use crate::net::arrangement::cargo_tanks;
use crate::net::material::material_factor;
use crate::trace::Trace;

/// The greatest loads of one sign, at one place, in one condition.
#[derive(Clone, Copy, Debug)]
pub struct GirderLoad {
    pub x: f64,
    /// As load cases name it, such as "at sea".
    pub condition: &'static str,
    /// Hogging, and positive shear.
    pub positive: bool,
    /// kNm
    pub moment: Demand,
    /// kN
    pub shear: Demand,
}

/// Magnitudes.
#[derive(Clone, Copy, Debug)]
pub struct Demand {
    /// `None` where it is neither stated nor has a default.
    pub still_water: Option<f64>,
    /// With the condition's factors.
    pub wave: f64,
    /// The total at which the first member reaches its permissible stress. `None` where the section is not checked.
    pub capacity: Option<f64>,
}

/// The greatest design pressure on one face of a strip of plating.
#[derive(Clone, Copy, Debug)]
pub struct Pressure {
    pub panel: PanelId,
    pub ends: [Point; 2],
    /// The unit direction from the plate toward what presses on it.
    pub normal: Point,
    /// The face is to the sea or the open air.
    pub outside: bool,
    /// kN/m2 at each end, and the load that gives it. `None` where the loads on the strip are not known.
    pub peaks: Option<[(f64, LoadCase); 2]>,
}

/// Curvature in 1/m and moment in kNm, as magnitudes.
#[derive(Clone, Debug)]
pub struct MomentCurvature {
    pub points: Vec<[f64; 2]>,
    pub peak: [f64; 2],
}

/// The side of the plate that it acts on, its value in kN/m2, and its load.
pub(crate) type Pressing = (usize, f64, LoadCase);

/// What an edition supplies, from the code that its rules run.
pub(crate) struct Plots<Loads: SectionLoads> {
    pub idealisation: &'static Idealisation,
    /// At each of the section's stations.
    pub girder_loads: fn(&Context<Loads>) -> Vec<GirderLoad>,
    /// Every load at a point of a strip. `None` where they are not known.
    pub pressures: fn(&Context<Loads>, &Strip, Point) -> Option<Vec<Pressing>>,
}

impl Demand {
    pub fn total(&self) -> Option<f64> {
        Some(self.still_water? + self.wave)
    }

    /// `permissible` gives the stress in N/mm2 for a material factor.
    pub(crate) fn moment(net: &Net, [still_water, wave]: [f64; 2], permissible: impl Fn(f64) -> f64) -> Demand {
        let capacity = |flange| {
            let modulus = net.girder.inertia / net.flange_lever(flange, &mut Trace::default());
            1000.0 * modulus * permissible(material_factor(net.flange_yield_stress(flange)))
        };
        let capacity = min(capacity(Member::Deck), capacity(Member::Keel));
        Demand { still_water: Some(abs(still_water)), wave: abs(wave), capacity: Some(capacity) }
    }

    /// `judge` holds a strake's shear stress under these forces against the permissible one.
    pub(crate) fn shear(
        net: &Net,
        (still_water, wave): (Option<f64>, f64),
        judge: impl Fn(StrakeId) -> Option<Verdict>,
    ) -> Demand {
        let demand = Demand { still_water, wave, capacity: None };
        let utilisation = || net.section.strake_ids().filter_map(&judge).map(|verdict| verdict.utilisation).reduce(max);
        let capacity = demand.total().and_then(|total| Some(total / utilisation()?));
        Demand { capacity: capacity.filter(|capacity| capacity.is_finite()), ..demand }
    }
}

impl MomentCurvature {
    /// In sagging and in hogging.
    pub(crate) fn of(model: &Model) -> [MomentCurvature; 2] {
        [Bending::Sagging, Bending::Hogging].map(|bending| {
            let peak = model.collapse(bending);
            MomentCurvature { points: model.path_through(peak, bending), peak: [peak.curvature, peak.moment] }
        })
    }
}

impl<Loads: SectionLoads> Context<'_, Loads> {
    pub(crate) fn greatest_pressures(&self) -> Vec<Pressure> {
        const PIECES_OF_A_CURVE: u32 = 6;
        let mut found = Vec::new();
        for strip in self.layout.strips.iter().filter(|strip| !strip.twin && self.section[strip.panel].tight) {
            let path = &self.section[strip.panel].path;
            let pieces = if path.radius().is_some() { PIECES_OF_A_CURVE } else { 1 };
            let at = |cut| path.at(strip.girths[0] + strip.breadth() * f64::from(cut) / f64::from(pieces));
            found.extend((0..pieces).flat_map(|piece| self.on_faces(strip, [at(piece), at(piece + 1)])));
        }
        found
    }

    /// Between two points of a strip. A face that nothing presses on is left out.
    fn on_faces(&self, strip: &Strip, ends: [Point; 2]) -> impl Iterator<Item = Pressure> {
        let is_sound = !self.is_doubtful(Member::Strake(strip.strake));
        let [first, second] = ends.map(|end| (Loads::PLOTS.pressures)(self, strip, end).filter(|_| is_sound));
        let (loads, left) = (first.zip(second), (ends[1] - ends[0]).unit().left());
        [left, -left].into_iter().enumerate().filter_map(move |(side, normal)| {
            let peak = |loads: &[Pressing]| {
                let own = loads.iter().filter(|load| load.0 == side);
                own.map(|&(_, P, case)| (max(P, 0.0), case)).reduce(|a, b| if b.0 > a.0 { b } else { a })
            };
            let peaks = match &loads {
                Some((first, second)) => Some([peak(first)?, peak(second)?]),
                None => None,
            };
            Some(Pressure { panel: strip.panel, ends, normal, outside: strip.sides[side].is_none(), peaks })
        })
    }
}

impl Checker {
    /// From aft to forward, at the section's own stations and over `stretch`. Only its own have a capacity.
    pub fn girder_loads(&self, stretch: Extent) -> Vec<GirderLoad> {
        let Some(judge) = self.judge(None) else { return Vec::new() };
        let [bends, shears] = ["hull-girder-modulus", "hull-girder-shear"].map(|id| self.is_judged(&*judge, id));
        let withheld = |load: GirderLoad, [bends, shears]: [bool; 2]| GirderLoad {
            moment: Demand { capacity: load.moment.capacity.filter(|_| bends), ..load.moment },
            shear: Demand { capacity: load.shear.capacity.filter(|_| shears), ..load.shear },
            ..load
        };
        let mut loads: Vec<_> = judge.girder_loads().into_iter().map(|load| withheld(load, [bends, shears])).collect();
        for extent in self.pieces(stretch) {
            let moved = Checker::new(self.ship.clone(), Section { extent, ..self.section.clone() });
            let beyond = moved.judge(None).map(|judge| judge.girder_loads()).unwrap_or_default();
            let beyond = beyond.into_iter().filter(|load| !self.section.extent.contains(load.x));
            loads.extend(beyond.map(|load| withheld(load, [false; 2])));
        }
        loads.sort_by(|a, b| a.x.total_cmp(&b.x));
        loads
    }

    /// Cut at the ends of the section's cargo tanks, where a default shear force stops.
    fn pieces(&self, stretch: Extent) -> Vec<Extent> {
        let tanks = self.section.layout.iter().flat_map(|layout| {
            cargo_tanks(&self.ship, layout).filter_map(|(tank, _)| self.ship[layout[tank].compartment].extent)
        });
        let ends = tanks.flat_map(|tank| [tank.aft, tank.forward]).filter(|&x| stretch.contains(x));
        let mut cuts: Vec<f64> = ends.chain([stretch.aft, stretch.forward]).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        cuts.windows(2).map(|ends| Extent { aft: ends[0], forward: ends[1] }).collect()
    }

    /// A capacity would claim too much if the rule left any member unchecked.
    fn is_judged(&self, judge: &dyn Judge, id: &str) -> bool {
        let mut members = [Member::Deck, Member::Keel].into_iter().chain(self.section.strake_ids().map(Member::Strake));
        self.rules.iter().position(|rule| rule.id == id).is_some_and(|rule| {
            !members
                .any(|member| matches!(judge.judge(rule, member, &mut Trace::default()), Some(Outcome::NotChecked(_))))
        })
    }

    /// On the side of the ship that is described.
    pub fn pressures(&self) -> Vec<Pressure> {
        self.judge(None).map(|judge| judge.pressures()).unwrap_or_default()
    }

    /// In sagging and in hogging, wherever [`Checker::ultimate`] has moments.
    pub fn moment_curvature(&self) -> Option<[MomentCurvature; 2]> {
        self.ultimate()?;
        let as_built = || {
            Some(Model::of(&self.section, self.section.layout.as_ref()?, &|_| 0.0, crate::csr_ot::PLOTS.idealisation))
        };
        self.judge(None).map(|judge| judge.collapse_model()).or_else(as_built).as_ref().map(MomentCurvature::of)
    }
}
