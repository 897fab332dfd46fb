//! Which load sets act on a piece of plating, and the pressure of each.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Strip, TankId};
use scantling_hull::schema::{Content, Role};

use super::context::Context;
use super::loads::cargo::Stowage;
use super::loads::cases::Case;
use super::loads::motions::Condition;
use super::loads::sea::{hydrostatic, least_green_sea};
use super::loads::sets::{FLOODED, Load, Set, Source};
use super::loads::tank::{Liquid, flooded};
use crate::check::{Cause, Gap};
use crate::maths::*;
use crate::mechanics::g;
use crate::net::arrangement::extent_of;
use crate::trace::{Trace, input, step};

/// kN/m2, on a deck that carries any load but that of accommodation (4/5/2.3, 4/6/5).
const LEAST_DECK_LOAD: f64 = 10.0;

/// What presses on a plate, and on which of its sides.
pub type Sources = [Option<(Source, usize)>; 7];

impl<'a> Context<'a> {
    /// Each side in turn, with the other empty.
    pub fn sources(&self, strip: &Strip) -> Sources {
        let (panel, mut sources) = (&self.section[strip.panel], Sources::default());
        let on_shell = panel.role.is_shell();
        for side in (0..2).filter(|_| panel.tight && strip.sides[0] != strip.sides[1]) {
            let own = match strip.sides[side] {
                None => [Some(if on_shell { Source::Sea } else { Source::GreenSea }), None, None],
                Some(tank) => {
                    let compartment = self.compartment(tank);
                    let (is_tank, is_hold) = (compartment.content.is_liquid(), compartment.content == Content::DryBulk);
                    let liquid = if on_shell { Source::LiquidLessSea(tank) } else { Source::Liquid(tank) };
                    [
                        (is_tank || (is_hold && compartment.ballast_hold.value)).then_some(liquid),
                        is_hold.then_some(Source::Cargo(tank)),
                        (!is_tank && !on_shell).then_some(Source::Flooding(tank)),
                    ]
                }
            };
            sources[3 * side..][..3].copy_from_slice(&own.map(|source| Some((source?, side))));
        }
        let upper = usize::from(strip.normal().z < 0.0);
        let under_dry_space = panel.role == Role::Deck
            && strip.sides[upper].is_some_and(|tank| self.compartment(tank).content == Content::Dry);
        let deck_load = panel.deck_load.or(under_dry_space.then_some(0.0));
        sources[6] = deck_load.map(|load| (Source::Deck(max(load, LEAST_DECK_LOAD)), upper));
        sources
    }

    /// Why the pressures on this plating cannot be worked out, if they cannot.
    pub fn load_gap(&self, strip: &Strip) -> Option<Gap> {
        let panel = &self.section[strip.panel];
        if panel.role == Role::Coaming && strip.is_envelope() {
            return Some(
                Gap::new(Cause::NoMethod, "the rules for hatch coamings are not built in").at(panel.origin.head),
            );
        }
        self.sources(strip).into_iter().flatten().find_map(|(source, _)| self.source_gap(source))
    }

    pub fn source_gap(&self, source: Source) -> Option<Gap> {
        let tank = source.tank()?;
        let missing = |set: &Set| self.loads.stowage(tank, set.condition)?.value.as_ref().err().cloned();
        let cargo = matches!(source, Source::Cargo(_)).then(|| self.sets(source).iter().find_map(missing));
        extent_of(self.compartment(tank)).err().or(cargo.flatten())
    }

    pub fn sets(&self, source: Source) -> &'static [Set] {
        match source {
            Source::Sea => Set::of_sea(self.ship),
            Source::GreenSea => &Set::of_sea(self.ship)[..1],
            Source::Liquid(tank) | Source::LiquidLessSea(tank) => {
                Set::of_liquid(self.ship, self.compartment(tank).content)
            }
            Source::Cargo(hold) => {
                let alternate = self.loads.stowage(hold, Condition::AlternateLight);
                Set::of_cargo(self.ship, alternate.is_some_and(|stowage| !matches!(stowage.value, Ok(None))))
            }
            Source::Coils(_) => Set::of_coils(),
            Source::Flooding(_) => &FLOODED,
            Source::Deck(_) => Set::of_deck(),
        }
    }

    /// Every set in every dynamic case, at every station.
    pub fn loads_from(
        &self,
        sources: impl IntoIterator<Item = Option<(Source, usize)>>,
    ) -> impl Iterator<Item = Load<'a>> {
        sources.into_iter().flatten().flat_map(move |(source, from)| {
            self.sets(source).iter().flat_map(move |set| {
                let seaway = set.voyage().map(|voyage| self.seaway(voyage));
                let cases = if seaway.is_some() { &Case::ALL[..] } else { &Case::ALL[..1] };
                self.loads.stations.iter().flat_map(move |station| {
                    cases.iter().map(move |case| Load {
                        set,
                        source,
                        from,
                        station,
                        dynamic: seaway.map(|seaway| (seaway, case)),
                    })
                })
            })
        })
    }

    pub fn liquid(&self, tank: TankId) -> Liquid<'a> {
        Liquid { ship: self.particulars, compartment: self.compartment(tank), tank: &self.layout[tank] }
    }

    /// NaN, which fails every check, for a tank that [`Context::load_gap`] would have refused.
    fn tank_pressure(&self, load: &Load, tank: TankId, point: Point, trace: &mut Trace) -> f64 {
        let liquid = self.liquid(tank);
        let Some(dynamic @ (seaway, case)) = load.dynamic else {
            trace.heading(|| format!("Static pressure in {} at {point}", liquid.compartment.name));
            return liquid.static_pressure(point.z, trace);
        };
        let (Some(tilt), scenario) = (self.tilt(tank, dynamic, trace), seaway.voyage.scenario) else { return f64::NAN };
        trace.heading(|| format!("Pressure in {} at {point}, in case {}", liquid.compartment.name, case.name));
        liquid.at_sea((scenario, scenario.f_beta(case.wave)), &tilt, load.station.x, point, trace)
    }

    /// `static_draught` serves when the load is not dynamic.
    pub fn sea_pressure(&self, load: &Load, static_draught: f64, point: Point, trace: &mut Trace) -> f64 {
        let Some(dynamic @ (_, case)) = load.dynamic else {
            trace.heading(|| format!("Still water pressure at {point}"));
            return hydrostatic(static_draught, point.z, trace);
        };
        let swell = self.swell(load.station, dynamic, trace);
        trace.heading(|| format!("Sea pressure at {point}, in case {}", case.name));
        if load.source != Source::GreenSea {
            return swell.on_shell(case, point, trace);
        }
        let least = |trace: &mut Trace| least_green_sea(self.particulars, load.station.x, trace);
        swell.on_deck(case, self.outline.deck_edge, point.y, least, trace)
    }

    /// `None` for a hold that is not loaded then, or whose cargo is not known.
    pub fn stowage(&self, hold: TankId, condition: Condition, trace: &mut Trace) -> Option<Stowage> {
        let memo = self.loads.stowage(hold, condition)?;
        trace.relies_on(memo.basis());
        if trace.is_recording() {
            let hold = self.loads.holds.at(Some(hold))?;
            return trace.in_background(|trace| Stowage::of(self.ship, hold, condition, trace)).ok()?;
        }
        *memo.value.as_ref().ok()?
    }

    /// On a plate at `alpha` degrees to the horizontal, at `x`.
    pub fn cargo_pressure(
        &self,
        load: &Load,
        (hold, alpha): (TankId, f64),
        x: f64,
        point: Point,
        trace: &mut Trace,
    ) -> f64 {
        let Some(stowage) = self.stowage(hold, load.set.condition, trace) else { return f64::NAN };
        self.stowage_pressure(load, (&stowage, alpha), x, point, trace)
    }

    /// As [`Context::cargo_pressure`], for a cargo that need not lie in this section.
    pub fn stowage_pressure(
        &self,
        load: &Load,
        (stowage, alpha): (&Stowage, f64),
        x: f64,
        point: Point,
        trace: &mut Trace,
    ) -> f64 {
        let moving = load.dynamic.map(|(seaway, case)| {
            let motions = self.motions(seaway, trace);
            let at_centre =
                |trace: &mut Trace| motions.at(&seaway.factors[case.index], stowage.x_G, stowage.surface.centre, trace);
            (seaway.voyage.scenario.f_beta(case.wave), trace.in_background(at_centre))
        });
        trace.heading(|| format!("Cargo pressure at {point}, on plating at {alpha:.1} deg"));
        stowage.pressure(moving, alpha, x, point, trace)
    }

    /// On `strip`, or on what stands on it. Positive when it acts on the side `load.from`.
    pub fn pressure(&self, load: &Load, strip: &Strip, point: Point, trace: &mut Trace) -> f64 {
        let (x, T_SC) = (load.station.x, self.particulars.draught);
        trace.relies_on(load.set.basis);
        match load.source {
            Source::Sea | Source::GreenSea => self.sea_pressure(load, T_SC, point, trace),
            Source::Liquid(tank) => self.tank_pressure(load, tank, point, trace),
            Source::LiquidLessSea(tank) => {
                // A ballast hold is tested with no sea outside it.
                let draught = if self.compartment(tank).content == Content::DryBulk { 0.0 } else { 0.25 * T_SC };
                let (P_in, P_ex) =
                    (self.tank_pressure(load, tank, point, trace), self.sea_pressure(load, draught, point, trace));
                step!(trace, Text, "6/2 Table 1", P: "kN/m2" = P_in - P_ex);
                P
            }
            Source::Cargo(tank) => {
                let alpha = self.loads.holds.at(Some(tank)).map_or(f64::NAN, |hold| hold.alpha(strip));
                self.cargo_pressure(load, (tank, alpha), x, point, trace)
            }
            Source::Coils(_) => 0.0,
            Source::Flooding(tank) => {
                let tilt = load.dynamic.map(|dynamic| self.tilt(tank, dynamic, trace));
                if matches!(tilt, Some(None)) {
                    return f64::NAN;
                }
                trace.heading(|| format!("Pressure in {} when flooded, at {point}", self.compartment(tank).name));
                flooded(self.particulars, self.outline.deck_edge.height, tilt.flatten().as_ref(), x, point, trace)
            }
            Source::Deck(static_pressure) => {
                trace.heading(|| format!("Deck load at {point}"));
                input!(trace, P_dl_s: "kN/m2" = static_pressure, "static deck load, at least 10");
                let factor = self.dynamic_weight(load, strip.is_envelope(), point, trace);
                step!(trace, Cross, "4/6/5", P_dl: "kN/m2" = P_dl_s * factor);
                P_dl
            }
        }
    }

    /// A load's weight over its weight at rest: with the case's own acceleration, or else with the envelope of all.
    pub fn dynamic_weight(&self, load: &Load, by_case: bool, point: Point, trace: &mut Trace) -> f64 {
        let Some((seaway, case)) = load.dynamic else { return 1.0 };
        let (motions, x, f_beta) =
            (self.motions(seaway, trace), load.station.x, seaway.voyage.scenario.f_beta(case.wave));
        let a_Z = trace.in_background(|trace| match by_case {
            true => motions.at(&seaway.factors[case.index], x, point, trace).a_Z,
            false => motions.envelope(x, point.y, trace),
        });
        step!(trace, Cross, "4/5/2.3", factor: "" = 1.0 + f_beta * a_Z / g);
        factor
    }
}
