//! Arithmetic on numbers that may carry a unit.

use std::fmt;

use scantling_syntax::ast::Operator;

use crate::units::{Unit, tidy};
use crate::wording::trimmed;

/// A number in `unit`, plus a bare number that will take the default unit of the property that it is given to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Quantity {
    pub bare: f64,
    pub measured: Option<(f64, &'static Unit)>,
}

impl Quantity {
    pub fn bare(value: f64) -> Quantity {
        Quantity { bare: value, measured: None }
    }

    pub fn scaled(self, factor: f64) -> Quantity {
        Quantity { bare: self.bare * factor, measured: self.measured.map(|(value, unit)| (value * factor, unit)) }
    }

    pub fn with_unit(self, unit: &'static Unit) -> Result<Quantity, String> {
        match self.measured {
            None => Ok(Quantity { bare: 0.0, measured: Some((self.bare, unit)) }),
            Some((_, own)) => Err(format!("this value is already in {}", own.symbol)),
        }
    }

    /// The value in `wanted`, or else the unit that has another dimension.
    pub fn in_unit(self, wanted: Option<Unit>) -> Result<f64, &'static Unit> {
        let Some((value, unit)) = self.measured else { return Ok(tidy(self.bare)) };
        let wanted = wanted.ok_or(unit)?;
        let unit =
            if unit.dimension == wanted.dimension { unit } else { unit.namesake(wanted.dimension).ok_or(unit)? };
        Ok(tidy(value * unit.si / wanted.si + self.bare))
    }

    pub fn combine(self, operator: Operator, other: Quantity) -> Result<Quantity, String> {
        let result = match (operator, self.measured, other.measured) {
            (Operator::Subtract, ..) => return self.combine(Operator::Add, other.scaled(-1.0)),
            (Operator::Add, Some((value, unit)), Some(_)) => {
                let added = Quantity { bare: 0.0, ..other }.in_unit(Some(*unit));
                let added =
                    added.map_err(|own| format!("cannot add {} to {}", own.dimension.noun(), unit.dimension.noun()))?;
                Quantity { bare: self.bare + other.bare, measured: Some((value + added, unit)) }
            }
            (Operator::Add, own, others) => Quantity { bare: self.bare + other.bare, measured: own.or(others) },
            (Operator::Multiply, _, None) => self.scaled(other.bare),
            (Operator::Multiply, None, _) => other.scaled(self.bare),
            (Operator::Multiply, ..) => return Err("only one of two factors can have a unit".into()),
            (Operator::Divide, _, None) => self.scaled(1.0 / other.bare),
            (Operator::Divide, Some((a, own)), Some((b, unit)))
                if own.dimension == unit.dimension && self.bare == 0.0 && other.bare == 0.0 =>
            {
                Quantity::bare(a * own.si / (b * unit.si))
            }
            (Operator::Divide, _, Some((_, unit))) => {
                let noun = unit.dimension.noun();
                return Err(format!(
                    "cannot divide this by {noun}; a fraction takes brackets, as in `(3/4) {}`",
                    unit.symbol
                ));
            }
        };
        if result.bare.is_finite() && result.measured.is_none_or(|(value, _)| value.is_finite()) {
            Ok(result)
        } else {
            Err("this divides by zero, or is too large to work out".into())
        }
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.measured {
            None => f.write_str(&trimmed(self.bare, 6)),
            Some((value, unit)) if self.bare == 0.0 => write!(f, "{} {}", trimmed(value, 6), unit.symbol),
            Some((value, unit)) => write!(f, "{} {} + {}", trimmed(value, 6), unit.symbol, trimmed(self.bare, 6)),
        }
    }
}
