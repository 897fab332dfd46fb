//! The design load sets of primary supporting members.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Strip, TankId};
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::Content;

use crate::check::{Basis, Cause, Gap, LoadCase};
use crate::csr_h::bulkhead::heads::Head;
use crate::csr_h::context::Context;
use crate::csr_h::loads::motions::Condition;
use crate::csr_h::loads::sets::{Load, Source};
use crate::csr_h::stiffening::factor;
use crate::net::arrangement::extent_of;
use crate::net::bulkheads::IN_THE_MIDDLE;
use crate::net::webs::Web;
use crate::trace::{Trace, step};

#[derive(Clone, Copy)]
pub enum PrimaryLoad<'a> {
    /// As on the plating that it carries.
    Plating(Load<'a>, &'a Strip),
    Inside(Head<'a>),
    /// On the double bottom.
    CargoLessSea(Head<'a>),
    /// A stated force, with no pressure.
    ForceAlone,
}

impl PrimaryLoad<'_> {
    pub fn is_dynamic(&self) -> bool {
        match self {
            PrimaryLoad::Plating(load, _) => load.dynamic.is_some(),
            PrimaryLoad::Inside(head) | PrimaryLoad::CargoLessSea(head) => head.is_dynamic(),
            PrimaryLoad::ForceAlone => true,
        }
    }

    pub fn label(&self) -> LoadCase {
        match self {
            PrimaryLoad::Plating(load, _) => load.label(),
            PrimaryLoad::Inside(head) => head.label(),
            PrimaryLoad::CargoLessSea(head) => LoadCase { load: "cargo less sea pressure", ..head.label() },
            PrimaryLoad::ForceAlone => LoadCase::named("stated force"),
        }
    }
}

impl<'a> Context<'a> {
    /// At mid tank, or at the first web from each bulkhead.
    fn cargo_heads(&self, web: &Web, tank: TankId) -> Result<Vec<Head<'a>>, Gap> {
        let (extent, spacing) = (extent_of(self.compartment(tank))?, web.primary.spacing);
        let places = if web.primary.next_to_bulkhead {
            vec![extent.aft + spacing, extent.forward - spacing]
        } else {
            vec![extent.middle()]
        };
        Ok(places.into_iter().flat_map(|x| self.tank_heads(tank, x)).collect())
    }

    pub fn primary_loads(&self, web: &Web<'a>) -> Result<Vec<PrimaryLoad<'a>>, Gap> {
        let (primary, strips) = (web.primary, || web.primary.plating.iter().flat_map(|&strake| self.strips(strake)));
        let on =
            |strip: &'a Strip, source| self.loads_from([source]).map(move |load| PrimaryLoad::Plating(load, strip));
        match primary.kind {
            PrimaryKind::Stringer { bulkhead, .. } => {
                Ok(self.heads(bulkhead, IN_THE_MIDDLE, None)?.into_iter().map(PrimaryLoad::Inside).collect())
            }
            PrimaryKind::Beam { strip, force, .. } => {
                let strip = &self.layout[strip];
                let pressures = self.sources(strip).into_iter().flat_map(|source| on(strip, source));
                let loads: Vec<_> = pressures.chain(force.map(|_| PrimaryLoad::ForceAlone)).collect();
                let unloaded = || {
                    Gap::new(
                        Cause::MissingInput,
                        "nothing presses on its panel, so it needs a `force`, or the panel a `deck_load`",
                    )
                };
                self.load_gap(strip).or_else(|| loads.is_empty().then(unloaded)).map_or(Ok(loads), Err)
            }
            PrimaryKind::Floor => {
                let (tank, strip) = primary.tank.zip(strips().next()).ok_or_else(Gap::unreadable)?;
                let cargo = self
                    .cargo_heads(web, tank)?
                    .into_iter()
                    .filter(|head| !head.is_dynamic() || head.load.set.condition == Condition::Part);
                Ok(on(strip, Some((Source::Sea, 0))).chain(cargo.map(PrimaryLoad::CargoLessSea)).collect())
            }
            _ => {
                let mut tanks: Vec<TankId> = strips().flat_map(|strip| strip.sides).flatten().collect();
                tanks.sort_unstable();
                tanks.dedup();
                let is_deck = matches!(primary.kind, PrimaryKind::DeckTransverse { .. });
                tanks.retain(|&tank| {
                    self.compartment(tank).content == Content::CargoOil && (!is_deck || primary.tank == Some(tank))
                });
                let cargo = tanks.into_iter().map(|tank| self.cargo_heads(web, tank)).collect::<Result<Vec<_>, _>>()?;
                let stowed = |strip: &&Strip| self.section[strip.panel].deck_load.unwrap_or(-1.0);
                let deck = strips().filter(|_| is_deck).max_by(|a, b| stowed(a).total_cmp(&stowed(b)));
                let from_above = deck.into_iter().flat_map(|strip| {
                    let is_above = |source: &Option<(Source, usize)>| {
                        matches!(source, Some((Source::GreenSea | Source::Deck(_), _)))
                    };
                    self.sources(strip).into_iter().filter(is_above).flat_map(move |source| on(strip, source))
                });
                Ok(from_above.chain(cargo.into_iter().flatten().map(PrimaryLoad::Inside)).collect())
            }
        }
    }

    /// As a magnitude. Under a floor, the sea's pressure is taken on the baseline.
    pub fn primary_pressure(&self, web: &Web, load: &PrimaryLoad, point: Point, trace: &mut Trace) -> f64 {
        let on_shell = if matches!(web.primary.kind, PrimaryKind::Floor) { Point::new(point.y, 0.0) } else { point };
        let pressure = match load {
            PrimaryLoad::Plating(load, strip) => self.pressure(load, strip, on_shell, trace),
            PrimaryLoad::Inside(head) => self.pressure_inside(head, point, trace),
            PrimaryLoad::CargoLessSea(head) => {
                let P_in = self.pressure_inside(head, point, trace);
                let P_ex = self.sea_pressure(&head.load, 0.25 * self.particulars.draught, on_shell, trace);
                step!(trace, Unconfirmed, "Pt 2 2/3/1", P: "kN/m2" = P_in - P_ex);
                P
            }
            PrimaryLoad::ForceAlone => 0.0,
        };
        pressure.abs()
    }

    /// `chi`
    pub fn primary_factor(&self, load: &PrimaryLoad, trace: &mut Trace) -> f64 {
        let chi = match load {
            PrimaryLoad::Plating(load, strip) => factor(load, if self.bears_cargo(strip) { 0.9 } else { 1.0 }, trace),
            PrimaryLoad::Inside(head) => self.head_factor(head, trace),
            _ => 1.0,
        };
        trace.relies_on(if chi == 1.0 { Basis::Text } else { Basis::Unconfirmed });
        chi
    }
}
