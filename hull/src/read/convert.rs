//! Holds a value against the type of its property.

use scantling_syntax::ast::{Expr, ExprKind, Operator};

use super::SymbolKind;
use super::evaluate::{Place, Prefix, Reader, Reported, Value, flag};
use super::quantity::Quantity;
use super::record::{Datum, Entry, Sized};
use crate::geometry::{Axis, Point, Position};
use crate::model::{Extent, Material};
use crate::problem::{Code, Problem};
use crate::schema::{self, Choice, Measure, Type};
use crate::span::Span;
use crate::units::{self, Dimension, Unit};
use crate::wording::{nearest, trimmed};

/// A value being given to a property.
#[derive(Clone, Copy)]
struct Target<'e> {
    /// As messages name it.
    label: &'static str,
    ty: Type,
    expr: &'e Expr,
    place: Place,
    span: Span,
}

impl Reader<'_> {
    pub(super) fn convert(&mut self, label: &'static str, ty: Type, expr: &Expr, place: Place) -> Option<Entry> {
        let target = Target { label, ty, expr, place, span: place.anchor.span(expr.range) };
        if matches!((ty, &expr.kind), (Type::Label | Type::MemberName, ExprKind::Binary(..))) {
            self.report(
                target.error(format!("this reads as arithmetic, and `{label}` needs a name")).help("put it in quotes"),
            );
            return None;
        }
        if let (Type::Choice(choices), ExprKind::Binary(..) | ExprKind::Suffixed(..)) = (ty, &expr.kind)
            && let Some(phrase) = as_phrase(expr)
        {
            self.wrong_choice(&phrase, choices, target);
            return None;
        }
        let datum = match self.literal_word(target) {
            Some(datum) => datum,
            None => self.evaluate(expr, place).and_then(|value| self.datum(value, target)).ok()?,
        };
        if let (ExprKind::Number(_), Some(unit)) = (&expr.kind, ty.unit()) {
            self.names.default_units.push((target.span, unit));
        }
        Some(Entry { span: target.span, datum })
    }

    /// One of the property's own words wins over a `let` of the same name.
    fn literal_word(&mut self, target: Target) -> Option<Datum> {
        match (&target.expr.kind, target.ty) {
            (ExprKind::Name(word), Type::Choice(choices)) => choose(choices, word),
            (ExprKind::Name(word), Type::Flag) => flag(word).map(Datum::Flag),
            (ExprKind::Name(word) | ExprKind::Text(word), Type::SectionName) => {
                self.refer(SymbolKind::Section, word, target.span).then(|| Datum::Text(word.clone()))
            }
            (ExprKind::Name(word) | ExprKind::Text(word), Type::CompartmentName) => {
                self.refer(SymbolKind::Compartment, word, target.span).then(|| Datum::Text(word.clone()))
            }
            (ExprKind::Name(word), Type::PanelName | Type::MemberName | Type::Label) => Some(Datum::Text(word.clone())),
            _ => None,
        }
    }

    fn datum(&mut self, value: Value, target: Target) -> Result<Datum, Reported> {
        Ok(match (target.ty, value) {
            (Type::Number(measure), Value::Number(number)) => Datum::Number(self.measured(number, measure, target)?),
            (Type::Count { max }, Value::Number(Quantity { bare, measured: None }))
                if (bare - bare.round()).abs() < 1e-9 && (1.0..=f64::from(max)).contains(&bare.round()) =>
            {
                Datum::Number(bare.round())
            }
            (Type::Flag, Value::Word(word)) => flag(&word)
                .map(Datum::Flag)
                .ok_or_else(|| self.wrong_word(&word, nearest(&word, ["true", "false"]), target))?,
            (Type::Choice(choices), Value::Word(word) | Value::Text(word)) => {
                choose(choices, &word).ok_or_else(|| self.wrong_choice(&word, choices, target))?
            }
            (Type::Text, Value::Text(text)) if !text.trim().is_empty() => Datum::Text(text),
            (Type::SectionName | Type::PanelName | Type::MemberName, Value::Word(name) | Value::Text(name)) => {
                Datum::Text(name)
            }
            (Type::Label, Value::Word(text) | Value::Text(text)) if !text.trim().is_empty() => {
                Datum::Text(text.trim().into())
            }
            (Type::Label, value @ (Value::Number(_) | Value::Range(..))) => Datum::Text(value.to_string()),
            (Type::Range(measure), Value::Range(from, to)) => {
                Datum::Range(self.range([*from, *to], measure, target)?)
            }
            (Type::CompartmentName, Value::Word(name) | Value::Text(name)) => {
                if !self.names.of_kind(SymbolKind::Compartment).any(|known| known == name) {
                    return Err(self.report(self.unknown_compartment(&name, target.span)));
                }
                Datum::Text(name)
            }
            (Type::Date, Value::Date(date)) if date.exists() => Datum::Date(date),
            (Type::Date, Value::Date(date)) => {
                return Err(
                    self.report(target.error(format!("there is no date {date}")).help("dates are year-month-day"))
                );
            }
            (Type::Point, Value::Point(y, z)) => Datum::Point(self.point([y, z], target)?),
            (Type::Path, Value::Path(points)) => {
                Datum::Path(points.into_iter().map(|point| self.point(point, target)).collect::<Result<_, _>>()?)
            }
            (Type::Position, Value::Number(number)) => {
                Datum::Position(Position { axis: Axis::Girth, value: self.measured(number, schema::GIRTH, target)? })
            }
            (Type::Position, Value::Prefixed(prefix @ (Prefix::Y | Prefix::Z), number)) => {
                let axis = if prefix == Prefix::Y { Axis::Y } else { Axis::Z };
                Datum::Position(Position { axis, value: self.measured(number, schema::COORDINATE, target)? })
            }
            (Type::FrameNumber, Value::Number(number) | Value::Prefixed(Prefix::Frame, number)) => {
                Datum::Number(self.measured(number, schema::FRAME_NUMBER, target)?)
            }
            (Type::Station, value) => Datum::Number(self.station(value, target)?),
            (Type::Extent, Value::Range(aft, forward)) => Datum::Extent(self.extent(*aft, *forward, target)?),
            (Type::Shape, Value::Profile(profile)) => Datum::Shape(profile),
            (Type::Plate | Type::Profile, value) => self.size(value, target)?,
            (_, value) => return Err(self.mismatch(&value, target)),
        })
    }

    fn mismatch(&mut self, value: &Value, target: Target) -> Reported {
        let (label, expected) = (target.label, target.ty.describe());
        match value {
            Value::Word(word) if !self.is_grade(word) && flag(word).is_none() && target.ty != Type::Text => {
                self.unknown_name(word, target.expr, target.place)
            }
            Value::Word(_) | Value::Number(_) | Value::Text(_) => {
                self.report(target.error(format!("`{label}` needs {expected}, not `{value}`")))
            }
            _ => self.report(target.error(format!("`{label}` needs {expected}, but this is {}", value.noun()))),
        }
    }

    fn wrong_choice(&mut self, written: &str, choices: &[Choice], target: Target) -> Reported {
        let joined = written.to_lowercase().replace([' ', '-', '/'], "_");
        let words = || choices.iter().map(|choice| choice.word);
        let meant = nearest(&joined, words()).or_else(|| words().find(|word| word.ends_with(&format!("_{joined}"))));
        self.wrong_word(written, meant, target)
    }

    fn wrong_word(&mut self, word: &str, meant: Option<&str>, target: Target) -> Reported {
        let problem = target.error(format!("`{}` cannot be `{word}`", target.label));
        self.report(problem.suggest(meant, format!("choose {}", target.ty.describe())))
    }

    fn measured(&mut self, number: Quantity, measure: Measure, target: Target) -> Result<f64, Reported> {
        let label = target.label;
        let value = number.in_unit(measure.unit).map_err(|unit| {
            let expected = measure.unit.map_or("a plain number", |unit| unit.dimension.noun());
            let problem = target.error(format!(
                "`{label}` needs {expected}, but `{}` measures {}",
                unit.symbol,
                unit.dimension.noun()
            ));
            self.report(match measure.unit {
                Some(unit) => problem.help(format!("write it in {}, or leave the unit out", unit.symbol)),
                None => problem.help("leave the unit out"),
            })
        })?;
        if measure.admits(value) {
            return Ok(value);
        }
        let problem = target.error(format!(
            "{} is not plausible for `{label}`, which lies from {}",
            measure.show(value),
            measure.describe()
        ));
        let written = number.measured.map_or(number.bare, |(value, _)| value);
        let Some(unit) = unit_that_fits(written, measure) else { return Err(self.report(problem)) };
        let meant = format!("{} {}", trimmed(written, 6), unit.symbol);
        let mut problem = problem.help(format!("did you mean `{meant}`?"));
        if let Some(literal) = lone_number(target.expr) {
            problem.span = target.place.anchor.span(literal.range);
            problem = problem.replace_with(meant);
        }
        Err(self.report(problem))
    }

    fn point(&mut self, [y, z]: [Quantity; 2], target: Target) -> Result<Point, Reported> {
        Ok(Point::new(self.measured(y, schema::COORDINATE, target)?, self.measured(z, schema::COORDINATE, target)?))
    }

    fn station(&mut self, value: Value, target: Target) -> Result<f64, Reported> {
        let (frame, offset) = match value {
            Value::Number(number) => return self.measured(number, schema::STATION, target),
            // `frame 45 + 400 mm` is a frame and an offset.
            Value::Prefixed(Prefix::Frame, number) => (Quantity::bare(number.bare), Quantity { bare: 0.0, ..number }),
            other => return Err(self.mismatch(&other, target)),
        };
        let frame = self.measured(frame, schema::FRAME_NUMBER, target)?;
        let offset = self.measured(offset, Measure { unit: Some(units::M), min: -20.0, max: 20.0 }, target)?;
        match &self.frame_table {
            Some(table) => table.as_ref().map(|table| table.x_of(frame) + offset).map_err(|&reported| reported),
            None => {
                let problem = Problem::error(Code::UnknownName, target.span, "a frame number needs a `frame_table`");
                Err(self.report(problem.help("add one, or give the distance in m from the aft end of the rule length")))
            }
        }
    }

    fn extent(&mut self, aft: Value, forward: Value, target: Target) -> Result<Extent, Reported> {
        if matches!((&aft, &forward), (Value::Prefixed(..), Value::Number(Quantity { measured: None, .. }))) {
            let problem = target.error(format!("`{forward}` could be a frame or metres"));
            return Err(self.report(problem.help(format!("write `frame {forward}` or `{forward} m`"))));
        }
        let extent = Extent { aft: self.station(aft, target)?, forward: self.station(forward, target)? };
        if extent.length() < 0.01 {
            return Err(self.report(target.error("this extent does not run forward").help("write the aft end first")));
        }
        Ok(extent)
    }

    fn range(&mut self, ends: [Value; 2], measure: Measure, target: Target) -> Result<[f64; 2], Reported> {
        let [from, to] = ends.map(|end| match end {
            Value::Number(number) => self.measured(number, measure, target),
            other => Err(self.mismatch(&other, target)),
        });
        let (from, to) = (from?, to?);
        if from >= to {
            return Err(self.report(target.error("this range does not rise").help("write the lower end first")));
        }
        Ok([from, to])
    }

    fn size(&mut self, value: Value, target: Target) -> Result<Datum, Reported> {
        let (size, grade) = value.without_grade();
        Ok(match (target.ty, size) {
            (Type::Plate, Value::Number(number)) => {
                let thickness = self.measured(number, schema::THICKNESS, target)?;
                Datum::Plate(self.sized(thickness, grade, target)?)
            }
            (Type::Profile, Value::Profile(profile)) => Datum::Profile(self.sized(profile, grade, target)?),
            (_, other) => return Err(self.mismatch(&other, target)),
        })
    }

    fn sized<T>(&mut self, size: T, grade: Option<String>, target: Target) -> Result<Box<Sized<T>>, Reported> {
        let Some(grade) = grade else {
            let problem = Problem::error(Code::MissingProperty, target.span, "the steel grade is missing");
            return Err(
                self.report(problem.help("write it after the size: `A` for mild steel, or `AH32`, `AH36` and so on"))
            );
        };
        let material = Material::built_in(&grade)
            .or_else(|| self.materials.iter().map(|own| &own.0).find(|material| material.name == grade));
        // A `material` that is named but not listed has its own problem.
        let material = material.ok_or(Reported)?.clone();
        Ok(Box::new(Sized { size, material, source: self.size_source(target.expr, target.place) }))
    }
}

impl Target<'_> {
    fn error(&self, message: impl Into<String>) -> Problem {
        Problem::error(Code::InvalidValue, self.span, message)
    }
}

/// `CSR-H` and `bulk carrier` parse as a difference and as a value with a unit.
fn as_phrase(expr: &Expr) -> Option<String> {
    Some(match &expr.kind {
        ExprKind::Name(word) => word.clone(),
        ExprKind::Number(number) => number.to_string(),
        ExprKind::Suffixed(first, word) => format!("{} {}", as_phrase(first)?, word.text),
        ExprKind::Binary(Operator::Subtract, first, rest) => format!("{}-{}", as_phrase(first)?, as_phrase(rest)?),
        ExprKind::Binary(Operator::Divide, first, rest) => format!("{}/{}", as_phrase(first)?, as_phrase(rest)?),
        _ => return None,
    })
}

fn choose(choices: &[Choice], word: &str) -> Option<Datum> {
    choices.iter().find(|choice| choice.word.eq_ignore_ascii_case(word)).map(|choice| Datum::Word(choice.word))
}

/// The everyday unit in which the number as written would be plausible.
fn unit_that_fits(written: f64, measure: Measure) -> Option<&'static Unit> {
    let wanted = measure.unit?;
    let usual: &[&str] = match wanted.dimension {
        Dimension::Length => &["mm", "m"],
        Dimension::Stress => &["N/mm2", "GPa", "kN/m2", "Pa"],
        Dimension::Density => &["t/m3", "kg/m3"],
        Dimension::Moment => &["kNm", "MNm"],
        _ => &[],
    };
    usual.iter().filter_map(|symbol| units::find(symbol)).find(|unit| measure.admits(written * unit.si / wanted.si))
}

/// The number with its unit, where the value holds just one and no arithmetic.
fn lone_number(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Number(_) => Some(expr),
        ExprKind::Suffixed(inner, word) if units::find(&word.text).is_some() => lone_number(inner).map(|_| expr),
        ExprKind::Suffixed(inner, _) | ExprKind::Prefixed(_, inner) => lone_number(inner),
        _ => None,
    }
}
