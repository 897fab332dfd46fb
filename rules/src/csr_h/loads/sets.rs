//! The design load sets (6/2 Table 1).

use scantling_hull::layout::TankId;
use scantling_hull::model::Ship;
use scantling_hull::schema::{Content, Notation, ShipType};

use super::cases::Case;
use super::motions::Condition::{self, *};
use super::motions::{Scenario, Voyage};
use super::{Seaway, Station, carries_heavy_cargo};
use crate::check::{Basis, LoadCase};

/// What presses on the plate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Sea,
    GreenSea,
    /// In a tank, or ballast in a hold.
    Liquid(TankId),
    LiquidLessSea(TankId),
    /// Dry bulk.
    Cargo(TankId),
    Coils(TankId),
    Flooding(TankId),
    /// With its static pressure in kN/m2.
    Deck(f64),
}

#[derive(Debug, PartialEq)]
pub struct Set {
    pub name: &'static str,
    /// Of a static set, it only picks the cargo.
    pub condition: Condition,
    /// `None` for a static set.
    pub scenario: Option<Scenario>,
    pub basis: Basis,
}

/// One load set in one dynamic case, at one place along the ship.
#[derive(Clone, Copy)]
pub struct Load<'a> {
    pub set: &'static Set,
    pub source: Source,
    /// Which side of the plate a positive pressure acts on.
    pub from: usize,
    pub station: &'a Station,
    /// `None` for a static load.
    pub dynamic: Option<(&'a Seaway, &'static Case)>,
}

const fn at_sea(name: &'static str, condition: Condition) -> Set {
    Set { name, condition, scenario: Some(Scenario::Extreme), basis: Basis::Text }
}

const fn exchanging(name: &'static str, condition: Condition) -> Set {
    Set { scenario: Some(Scenario::Exchange), ..at_sea(name, condition) }
}

const fn at_rest(name: &'static str, condition: Condition) -> Set {
    Set { scenario: None, ..at_sea(name, condition) }
}

const fn unconfirmed(set: Set) -> Set {
    Set { basis: Basis::Unconfirmed, ..set }
}

static SEA: [Set; 2] = [at_sea("SEA-1", Full), at_rest("SEA-2", Full)];
static SEA_WITH_HEAVY_CARGO: [Set; 2] = [unconfirmed(at_sea("SEA-1", HeavyCargo)), at_rest("SEA-2", Full)];
/// A tanker has the first three.
static BALLAST: [Set; 5] = [
    at_sea("WB-1", Ballast),
    exchanging("WB-2", Ballast),
    at_rest("WB-3", Ballast),
    at_sea("WB-4", HeavyBallast),
    exchanging("WB-5", HeavyBallast),
];
static BALLAST_HOLD: [Set; 2] = [at_sea("WB-4", HeavyBallast), at_rest("WB-6", HeavyBallast)];
static OIL: [Set; 3] = [at_sea("OT-1", Full), at_sea("OT-2", Part), at_rest("OT-3", Full)];
/// BC-C has the first two, and BC-B the first four.
static BULK: [Set; 8] = [
    at_sea("BC-1", Full),
    at_rest("BC-2", Full),
    unconfirmed(at_sea("BC-3", HeavyCargo)),
    unconfirmed(at_rest("BC-4", HeavyCargo)),
    unconfirmed(at_sea("BC-5", AlternateLight)),
    unconfirmed(at_rest("BC-6", AlternateLight)),
    unconfirmed(at_sea("BC-7", AlternateHeavy)),
    unconfirmed(at_rest("BC-8", AlternateHeavy)),
];
static COILS: [Set; 2] = [at_rest("BC-9", HeavyCargo), at_sea("BC-10", HeavyCargo)];
static OTHER_TANK: [Set; 2] = [unconfirmed(at_sea("TK-1", Ballast)), unconfirmed(at_rest("TK-2", Ballast))];
pub static FLOODED: [Set; 2] = [
    unconfirmed(Set { scenario: Some(Scenario::Flooded), ..at_sea("FD-1", Full) }),
    unconfirmed(at_rest("FD-2", Full)),
];
static DECK: [Set; 2] = [unconfirmed(at_sea("DL-1", Full)), unconfirmed(at_rest("DL-2", Full))];

impl Set {
    /// `None` for a static set.
    pub fn voyage(&self) -> Option<Voyage> {
        Some(Voyage { condition: self.condition, scenario: self.scenario? })
    }

    pub fn of_sea(ship: &Ship) -> &'static [Set] {
        if carries_heavy_cargo(ship) { &SEA_WITH_HEAVY_CARGO } else { &SEA }
    }

    /// For a hold, those of its ballast.
    pub fn of_liquid(ship: &Ship, content: Content) -> &'static [Set] {
        match content {
            Content::CargoOil => &OIL,
            Content::Ballast if ship.kind == ShipType::BulkCarrier => &BALLAST,
            Content::Ballast => &BALLAST[..3],
            Content::DryBulk => &BALLAST_HOLD,
            _ => &OTHER_TANK,
        }
    }

    /// `alternate` is whether the hold is loaded in alternate loading.
    pub fn of_cargo(ship: &Ship, alternate: bool) -> &'static [Set] {
        match ship.particulars.map(|ship| ship.notation.value) {
            Some(Notation::BcC) => &BULK[..2],
            Some(Notation::BcA) if alternate => &BULK,
            _ => &BULK[..4],
        }
    }

    pub fn of_coils() -> &'static [Set] {
        &COILS
    }

    pub fn of_deck() -> &'static [Set] {
        &DECK
    }
}

impl Source {
    pub fn tank(self) -> Option<TankId> {
        match self {
            Source::Liquid(tank)
            | Source::LiquidLessSea(tank)
            | Source::Cargo(tank)
            | Source::Coils(tank)
            | Source::Flooding(tank) => Some(tank),
            Source::Sea | Source::GreenSea | Source::Deck(_) => None,
        }
    }
}

impl Load<'_> {
    /// A value of the acceptance criteria AC-S for a static load, and of AC-SD for a dynamic one.
    pub fn pick<T>(&self, ac_s: T, ac_sd: T) -> T {
        if self.dynamic.is_some() { ac_sd } else { ac_s }
    }

    pub fn is_flooding(&self) -> bool {
        matches!(self.source, Source::Flooding(_))
    }

    pub fn label(&self) -> LoadCase {
        let load = match self.source {
            Source::Sea => "sea pressure",
            Source::GreenSea => "green sea",
            Source::Liquid(_) if self.set.name.starts_with("OT") => "cargo pressure",
            Source::Liquid(_) => "tank pressure",
            Source::LiquidLessSea(_) => "tank less sea pressure",
            Source::Cargo(_) => "cargo pressure",
            Source::Coils(_) => "steel coils",
            Source::Flooding(_) => "flooding",
            Source::Deck(_) => "deck load",
        };
        let label = LoadCase { set: self.set.name, condition: "static", ..self.station.label(load) };
        let condition = match self.set.scenario {
            Some(Scenario::Exchange) => "ballast exchange",
            _ if matches!(self.source, Source::Coils(_)) => "",
            _ => self.set.condition.name(),
        };
        self.dynamic.map_or(label, |(_, case)| LoadCase {
            sea: case.wave.heading(),
            condition,
            case: case.name,
            ..label
        })
    }
}
