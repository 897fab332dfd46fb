//! Which loads act on a piece of plating, and the pressure of each (6/1/1.3, 6/1/3.1).

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;
use scantling_hull::schema::Content;

use super::context::Context;
use super::loads::cases::{Case, Condition};
use super::loads::liquid::flooded;
use super::loads::motions::{Accelerations, Motions};
use super::loads::sea::Waves;
use super::loads::spaces::Space;
use super::loads::{self, Station};
use crate::bulk::Place;
use crate::check::{Cause, Gap, LoadCase};
use crate::maths::*;
use crate::mechanics::g;
use crate::trace::{Trace, input, step};

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Sea,
    GreenSea,
    Liquid(&'a Space),
    LiquidLessSea(&'a Space),
    /// With which of its cargoes, and the cosine of the plate's slope unless it overhangs.
    Cargo(&'a Space, usize, Option<f64>),
    Flooding(&'a Space),
    Test(&'a Space),
    /// kN/m2
    Deck(f64),
}

/// Which of the rules' formulas a load goes into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regime {
    Intact,
    Flooded,
    Testing,
}

/// A source in one loading condition.
#[derive(Clone, Copy)]
pub struct Action<'a> {
    pub source: Source<'a>,
    /// The side of the plate that it presses on.
    pub from: usize,
    pub condition: Condition,
}

#[derive(Clone, Copy)]
pub struct Load<'a> {
    pub action: &'a Action<'a>,
    pub station: &'a Station,
    /// It means nothing in a tank test.
    pub case: &'static Case,
}

impl Action<'_> {
    pub fn regime(&self) -> Regime {
        match self.source {
            Source::Flooding(_) => Regime::Flooded,
            Source::Test(_) => Regime::Testing,
            _ => Regime::Intact,
        }
    }
}

impl Space {
    /// `cos_alpha` is as in [`Source::Cargo`].
    pub fn actions(&self, from: usize, on_shell: bool, cos_alpha: Option<f64>) -> impl Iterator<Item = Action<'_>> {
        let liquid = if on_shell { Source::LiquidLessSea(self) } else { Source::Liquid(self) };
        let at_full_load = (0..self.cargoes.len())
            .map(move |cargo| Source::Cargo(self, cargo, cos_alpha))
            .chain((self.can_flood && !on_shell).then_some(Source::Flooding(self)))
            .chain(self.is_tested.then_some(Source::Test(self)));
        let liquids = self.filled_in.iter().map(move |&condition| Action { source: liquid, from, condition });
        liquids.chain(at_full_load.map(move |source| Action { source, from, condition: Condition::Full }))
    }
}

impl<'a> Context<'a> {
    /// Each side in turn, with the other empty. `Err` says why the pressures are not known.
    pub fn actions(&self, strip: &Strip) -> Result<Vec<Action<'a>>, Gap> {
        let (panel, mut actions) = (&self.section[strip.panel], Vec::new());
        let loaded = |source, from| Action { source, from, condition: Condition::Full };
        for (from, side) in
            strip.sides.into_iter().enumerate().filter(|_| panel.tight && strip.sides[0] != strip.sides[1])
        {
            let Some(space) = side.map(|tank| &self.loads.spaces[tank.0]) else {
                actions.push(loaded(if panel.role.is_shell() { Source::Sea } else { Source::GreenSea }, from));
                continue;
            };
            if let Some(gap) = &space.gap {
                return Err(gap.clone());
            }
            let overhangs = space
                .hold
                .is_some_and(|(hold, _)| matches!(hold.place(self.section, strip), Place::Topside | Place::Top));
            actions.extend(space.actions(from, panel.role.is_shell(), (!overhangs).then(|| strip.normal().z)));
        }
        actions.extend(panel.deck_load.map(|load| loaded(Source::Deck(load), usize::from(strip.normal().z < 0.0))));
        self.region_gap().filter(|_| !actions.is_empty()).map_or(Ok(actions), Err)
    }

    /// Why Chapter 6 may not be enough for this section.
    pub fn region_gap(&self) -> Option<Gap> {
        let reason = "the section has no hold, and the rules for the ship's ends (Chapter 9) are not built in";
        self.loads.holds.iter().next().is_none().then(|| Gap::new(Cause::NoMethod, reason).at(self.section.origin.head))
    }

    pub fn loads_from<'b>(&self, actions: &'b [Action<'a>]) -> impl Iterator<Item = Load<'b>> + use<'b>
    where
        'a: 'b,
    {
        let stations: &'b [Station] = &self.loads.stations;
        actions.iter().flat_map(move |action| {
            let (stations, cases): (_, &'static [Case]) = if action.regime() == Regime::Testing {
                (&stations[..1], &Case::ALL[..1])
            } else {
                (stations, &Case::ALL)
            };
            stations.iter().flat_map(move |station| cases.iter().map(move |case| Load { action, station, case }))
        })
    }

    pub fn label(&self, load: &Load) -> LoadCase {
        let name = match load.action.source {
            Source::Test(_) => return LoadCase::named("tank test"),
            Source::Sea => "sea pressure",
            Source::GreenSea => "green sea",
            Source::Liquid(space) | Source::LiquidLessSea(space) => match self.ship[space.compartment].content {
                Content::DryBulk => "ballast in the hold",
                Content::Ballast => "ballast",
                Content::Void => "void double side, as a ballast tank",
                _ => "tank pressure",
            },
            Source::Cargo(space, cargo, _) => space.cargoes[cargo].0.name(),
            Source::Flooding(_) => "flooding",
            Source::Deck(_) => "deck load",
        };
        LoadCase {
            sea: load.case.sea(),
            condition: load.action.condition.name(),
            case: load.case.name,
            ..load.station.label(name)
        }
    }

    #[inline]
    fn accelerations(&self, load: &Load, x: f64, at: Point, trace: &mut Trace) -> Accelerations {
        let condition = load.action.condition;
        let motions = trace
            .recall(&self.loads.motions[condition as usize], |trace| Motions::of(self.particulars, condition, trace));
        trace.heading(|| format!("Accelerations at x {x:.2}, {at}, in case {}", load.case.name));
        trace.in_background(|trace| motions.at(*load.case, x, at, trace))
    }

    #[inline]
    fn waves(&self, load: &Load, point: Point, trace: &mut Trace) -> Waves {
        let (station, condition) = (load.station, load.action.condition);
        let waves = trace.recall(&station.waves[condition as usize], |trace| {
            loads::waves(self.particulars, self.layout, condition, station.x, trace)
        });
        trace.heading(|| format!("Sea pressure at {point}, in case {}", load.case.name));
        waves
    }

    fn liquid_pressure(&self, space: &Space, load: &Load, point: Point, trace: &mut Trace) -> f64 {
        let accelerations = self.accelerations(load, space.extent.middle(), space.centre, trace);
        trace.heading(|| format!("Pressure in {} at {point}", self.ship[space.compartment].name));
        space.liquid.at_sea(*load.case, accelerations, space.extent.length(), point, trace)
    }

    /// Never negative: it acts on the side `from` of its action.
    pub fn pressure(&self, load: &Load, point: Point, trace: &mut Trace) -> f64 {
        let (case, x, z_deck) = (*load.case, load.station.x, self.outline.deck_edge.height);
        match load.action.source {
            Source::Sea => self.waves(load, point, trace).on_shell(case, point, trace),
            Source::GreenSea => self.waves(load, point, trace).on_deck(self.particulars, case, x, z_deck, trace),
            Source::Liquid(space) => self.liquid_pressure(space, load, point, trace),
            Source::LiquidLessSea(space) => {
                let p_in = self.liquid_pressure(space, load, point, trace);
                let p_sea = self.waves(load, point, trace).on_shell(case, point, trace);
                step!(trace, Text, "6/1/1.3.1", p: "kN/m2" = max(p_in - p_sea, 0.0));
                p
            }
            Source::Cargo(space, cargo, cos_alpha) => {
                let ((stowage, memo), Some((hold, volumes))) = (&space.cargoes[cargo], &space.hold) else {
                    return f64::NAN;
                };
                let stowed =
                    trace.recall(memo, |trace| stowage.stow(self.ship, self.particulars, (hold, volumes), trace));
                let accelerations = self.accelerations(load, space.extent.middle(), stowed.surface.centre, trace);
                trace.heading(|| format!("Cargo pressure at {point}"));
                stowed.pressure(case, accelerations, cos_alpha, point, trace)
            }
            Source::Flooding(space) => {
                let Accelerations { a_Z, .. } = self.accelerations(load, space.extent.middle(), space.centre, trace);
                trace.heading(|| format!("Flooding pressure in {} at {point}", self.ship[space.compartment].name));
                flooded(self.particulars, z_deck, a_Z, point.z, trace)
            }
            Source::Test(space) => {
                trace.heading(|| format!("Test pressure in {} at {point}", self.ship[space.compartment].name));
                space.liquid.under_test(point.z, trace)
            }
            Source::Deck(load_on_deck) => {
                let Accelerations { a_Z, .. } = self.accelerations(load, x, point, trace);
                trace.heading(|| format!("Deck load at {point}"));
                input!(trace, p_S: "kN/m2" = load_on_deck, "static deck load");
                step!(trace, Unconfirmed, "4/5/2.4.1", p: "kN/m2" = max(p_S * (1.0 + a_Z / g), 0.0));
                p
            }
        }
    }

    /// Of a stiffener that runs from `low` up to `high` (6/2/1.4.2).
    pub fn pressure_along(&self, load: &Load, [low, middle, high]: [Point; 3], trace: &mut Trace) -> f64 {
        let p_mid = self.pressure(load, middle, trace);
        let at = |point| self.pressure(load, point, &mut Trace::default());
        input!(trace, p_L: "kN/m2" = at(low), "pressure at the lower end");
        input!(trace, p_U: "kN/m2" = at(high), "pressure at the upper end");
        if p_U > 0.0 || p_L <= 0.0 {
            step!(trace, Unconfirmed, "6/2/1.4.2", p: "kN/m2" = max(p_mid, (p_L + p_U) / 2.0));
            return p;
        }
        let halve = |[wet, dry]: [f64; 2], _| {
            if at(low.toward(high, wet.midpoint(dry))) > 0.0 {
                [wet.midpoint(dry), dry]
            } else {
                [wet, wet.midpoint(dry)]
            }
        };
        input!(trace, f_1: "" = (0..14).fold([0.0, 1.0], halve)[1], "share of the span that is loaded");
        step!(trace, Unconfirmed, "6/2/1.4.2", p: "kN/m2" = max(p_mid, f_1 * p_L / 2.0));
        p
    }
}
