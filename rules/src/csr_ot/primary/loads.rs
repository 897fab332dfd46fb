//! The design load sets of primary support members (Table 8.2.9).

use scantling_hull::geometry::Point;
use scantling_hull::layout::TankId;
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::{Content, Role};

use crate::check::{Cause, Gap, LoadCase};
use crate::csr_ot::bulkhead::Head;
use crate::csr_ot::context::Context;
use crate::csr_ot::loads::motions::Condition;
use crate::csr_ot::loads::sets::{Criteria, Load, Source};
use crate::net::arrangement::{Arrangement, extent_of};
use crate::net::bulkheads::IN_THE_MIDDLE;
use crate::net::webs::Web;
use crate::trace::{Trace, step};

#[derive(Clone, Copy)]
pub enum PrimaryLoad<'a> {
    /// From the sea on a panel of this role, or from a tank. `x` is where along the tank.
    Single {
        load: Load<'a>,
        role: Role,
        x: f64,
    },
    /// On the double bottom.
    CargoLessSea {
        load: Load<'a>,
        x: f64,
    },
    Bulkhead(Head<'a>),
    /// A stated force, with no pressure.
    ForceAlone,
}

impl PrimaryLoad<'_> {
    pub fn criteria(&self) -> Criteria {
        match self {
            PrimaryLoad::Single { load, .. } | PrimaryLoad::CargoLessSea { load, .. } => load.criteria(),
            PrimaryLoad::Bulkhead(head) => head.criteria(),
            PrimaryLoad::ForceAlone => Criteria::AC2,
        }
    }

    pub fn label(&self) -> LoadCase {
        match self {
            PrimaryLoad::Single { load, .. } => load.label(),
            PrimaryLoad::CargoLessSea { load, .. } => {
                LoadCase { load: "cargo less sea pressure", set: load.criteria().pick("13", "12"), ..load.label() }
            }
            PrimaryLoad::Bulkhead(head) => head.label(),
            PrimaryLoad::ForceAlone => LoadCase::named("stated force"),
        }
    }

    /// Green sea, or a load that stands on the deck.
    pub fn is_from_above(&self) -> bool {
        matches!(self, PrimaryLoad::Single { load, .. } if matches!(load.source, Source::GreenSea | Source::Deck(_)))
    }
}

impl<'a> Context<'a> {
    /// The static set of a source, unless it has none, and its dynamic set in `condition`; at mid tank.
    pub fn both_sets(&self, source: Source, condition: Condition) -> impl Iterator<Item = Load<'a>> + use<'a> {
        let (station, fixed) = (&self.loads.mid_tank, (source != Source::GreenSea).then_some(None));
        self.dynamic_cases(condition).map(Some).chain(fixed).map(move |dynamic| Load {
            source,
            from: 0,
            station,
            dynamic,
        })
    }

    /// Sets 1, 2, 12 and 13, at the middle of the tank or at each of `xs`.
    pub fn double_bottom_loads(&self, tank: TankId, xs: &[f64]) -> Vec<PrimaryLoad<'a>> {
        let sea = self.both_sets(Source::Sea, Condition::Deep).map(|load| PrimaryLoad::Single {
            load,
            role: Role::Bottom,
            x: xs[0],
        });
        sea.chain(xs.iter().flat_map(|&x| {
            self.both_sets(Source::Cargo(tank), Condition::Part).map(move |load| PrimaryLoad::CargoLessSea { load, x })
        }))
        .collect()
    }

    pub fn primary_loads(&self, web: &Web) -> Result<Vec<PrimaryLoad<'a>>, Gap> {
        let primary = web.primary;
        let tank = match (primary.kind, primary.tank) {
            (PrimaryKind::Stringer { bulkhead, .. }, _) => {
                return Ok(self.heads(bulkhead, IN_THE_MIDDLE, None)?.into_iter().map(PrimaryLoad::Bulkhead).collect());
            }
            (PrimaryKind::Beam { strip, force, .. }, _) => {
                return self.beam_loads(&self.layout[strip], force.is_some());
            }
            (_, tank) => tank.ok_or_else(Gap::unreadable)?,
        };
        let places = |tank: TankId| {
            let extent = extent_of(self.compartment(tank))?;
            Ok(if primary.next_to_bulkhead {
                vec![extent.aft + primary.spacing, extent.forward - primary.spacing]
            } else {
                vec![extent.middle()]
            })
        };
        let cargo = |tank: TankId| -> Result<Vec<PrimaryLoad<'a>>, Gap> {
            let at = |x| {
                self.both_sets(Source::Cargo(tank), Condition::Part).map(move |load| PrimaryLoad::Single {
                    load,
                    role: Role::Other,
                    x,
                })
            };
            Ok(places(tank)?.into_iter().flat_map(at).collect())
        };
        let sea = |source, condition, role| {
            self.both_sets(source, condition).map(move |load| PrimaryLoad::Single { load, role, x: load.station.x })
        };
        Ok(match primary.kind {
            PrimaryKind::Floor => self.double_bottom_loads(tank, &places(tank)?),
            PrimaryKind::SideTransverse { .. } => {
                sea(Source::Sea, Condition::Deep, Role::Side).chain(cargo(tank)?).collect()
            }
            PrimaryKind::DeckTransverse { .. } => {
                let stowed =
                    primary.plating.iter().filter_map(|&strake| self.section[self.section[strake].panel].deck_load);
                let stowed = stowed
                    .reduce(f64::max)
                    .into_iter()
                    .flat_map(|load| sea(Source::Deck(load), Condition::Ballast, Role::Deck));
                sea(Source::GreenSea, Condition::Full, Role::Deck).chain(stowed).chain(cargo(tank)?).collect()
            }
            _ => {
                let mut tanks: Vec<TankId> = primary
                    .plating
                    .iter()
                    .flat_map(|&strake| self.strips(strake))
                    .flat_map(|strip| strip.sides)
                    .flatten()
                    .collect();
                tanks.sort_unstable();
                tanks.dedup();
                tanks.retain(|&tank| self.compartment(tank).content == Content::CargoOil);
                tanks.into_iter().map(cargo).collect::<Result<Vec<_>, _>>()?.concat()
            }
        })
    }

    /// Table 8.7.2 takes no sea pressure off that of a tank.
    fn beam_loads(&self, strip: &scantling_hull::layout::Strip, has_force: bool) -> Result<Vec<PrimaryLoad<'a>>, Gap> {
        let alone = |(source, side)| {
            (if let Source::LiquidLessSea(tank) = source { Source::Liquid(tank) } else { source }, side)
        };
        let sources = self.sources(strip).map(|source| source.map(alone));
        if let Some(gap) = self.load_gap(&sources) {
            return Err(gap);
        }
        let pressures = self.loads_from(sources).map(|load| PrimaryLoad::Single {
            load,
            role: self.role(strip),
            x: load.station.x,
        });
        let loads: Vec<PrimaryLoad> = pressures.chain(has_force.then_some(PrimaryLoad::ForceAlone)).collect();
        if loads.is_empty() {
            return Err(Gap::new(
                Cause::MissingInput,
                "nothing presses on its panel, so it needs a `force`, or the panel a `deck_load`",
            ));
        }
        Ok(loads)
    }

    /// As a magnitude. The sea's pressure is taken on the shell under or beside the point.
    pub fn primary_pressure(&self, load: &PrimaryLoad, point: Point, trace: &mut Trace) -> f64 {
        let (T_sc, on_bottom) = (self.particulars.draught, Point::new(point.y, 0.0));
        let pressure = match *load {
            PrimaryLoad::Single { load: ref own @ Load { source: Source::Cargo(tank), .. }, x, .. } => {
                self.tank_pressure(tank, own.dynamic, x, point, trace)
            }
            PrimaryLoad::Single { ref load, role: Role::Bottom, .. } if load.source == Source::Sea => {
                self.pressure(load, Role::Bottom, on_bottom, trace)
            }
            PrimaryLoad::Single { ref load, role, .. } => self.pressure(load, role, point, trace),
            PrimaryLoad::CargoLessSea { ref load, x } => {
                let share =
                    if matches!(self.loads.arrangement, Arrangement::CentrelineBulkhead(_)) { 0.33 } else { 0.25 };
                let P_in =
                    load.source.tank().map_or(f64::NAN, |tank| self.tank_pressure(tank, load.dynamic, x, point, trace));
                let P_ex = self.sea_pressure(load, Role::Bottom, share * T_sc, on_bottom, trace);
                step!(trace, Text, "Table 8.2.9", P: "kN/m2" = P_in - P_ex);
                P
            }
            PrimaryLoad::Bulkhead(ref head) => self.head_pressure(head, point.z, trace),
            PrimaryLoad::ForceAlone => 0.0,
        };
        pressure.abs()
    }
}
