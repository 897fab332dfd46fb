//! The design load sets of plating and stiffeners (Tables 8.2.7 and 8.2.8).

use scantling_hull::layout::TankId;

use super::Station;
use super::factors::Case;
use super::motions::Condition;
use crate::check::LoadCase;

/// What presses on the plate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Sea,
    GreenSea,
    Cargo(TankId),
    Liquid(TankId),
    LiquidLessSea(TankId),
    /// With its static pressure in kN/m2.
    Deck(f64),
    Flooding,
}

/// The sets of acceptance criteria.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Criteria {
    /// Static loads.
    AC1,
    /// Static and dynamic loads, and flooding.
    AC2,
}

/// One load set in one dynamic case, at one place along the ship.
#[derive(Clone, Copy, Debug)]
pub struct Load<'a> {
    pub source: Source,
    /// Which side of the plate a positive pressure acts on.
    pub from: usize,
    pub station: &'a Station,
    /// `None` for a static load.
    pub dynamic: Option<(Condition, Case)>,
}

impl Source {
    /// The condition of its dynamic set, if it has one.
    pub fn condition(self) -> Option<Condition> {
        match self {
            Source::Sea | Source::GreenSea => Some(Condition::Full),
            Source::Cargo(_) => Some(Condition::Part),
            Source::Liquid(_) | Source::LiquidLessSea(_) | Source::Deck(_) => Some(Condition::Ballast),
            Source::Flooding => None,
        }
    }

    pub fn tank(self) -> Option<TankId> {
        if let Source::Cargo(tank) | Source::Liquid(tank) | Source::LiquidLessSea(tank) = self {
            Some(tank)
        } else {
            None
        }
    }
}

impl Criteria {
    pub fn pick<T>(self, ac1: T, ac2: T) -> T {
        if self == Criteria::AC1 { ac1 } else { ac2 }
    }
}

impl Load<'_> {
    pub fn criteria(&self) -> Criteria {
        if self.dynamic.is_some() || self.source == Source::Flooding { Criteria::AC2 } else { Criteria::AC1 }
    }

    pub fn label(&self) -> LoadCase {
        let (load, sets) = match self.source {
            Source::Sea => ("sea pressure", ["2", "1"]),
            Source::GreenSea => ("green sea", ["", "1"]),
            Source::Cargo(_) => ("cargo pressure", ["4", "3"]),
            Source::Liquid(_) => ("tank pressure", ["6", "5"]),
            Source::LiquidLessSea(_) => ("tank less sea pressure", ["8", "7"]),
            Source::Deck(_) => ("deck load", ["10", "9"]),
            Source::Flooding => ("flooding", ["11", ""]),
        };
        let label = LoadCase { set: sets[usize::from(self.dynamic.is_some())], ..self.station.label(load) };
        match self.dynamic {
            Some((condition, case)) => LoadCase {
                sea: case.sea(),
                condition: condition.name(),
                case: case.factors.name,
                reversed: case.sign < 0.0,
                ..label
            },
            None if self.source == Source::Flooding => label,
            None => LoadCase { condition: "static", ..label },
        }
    }
}
