//! Numbers, points and directions as each version of the schema writes them, and the units that a model defines.

use std::collections::HashMap;

use scantling_hull::units::{self, Dimension, Unit};

use super::vector::Vector;
use super::xml::Element;

/// m. Nothing on a ship lies further from its origin.
const FARTHEST: f64 = 10_000.0;

/// By their ids.
#[derive(Default)]
pub struct Units(HashMap<String, Option<(f64, Dimension)>>);

/// The size of one of UnitsML's root units in SI, and its powers of length, mass and time.
fn root_unit(name: &str) -> Option<(f64, [i32; 3])> {
    let si = |symbol| units::find(symbol).map(|unit| unit.si);
    Some(match name {
        "meter" | "metre" => (1.0, [1, 0, 0]),
        "inch" => (si("in")?, [1, 0, 0]),
        "foot" => (si("ft")?, [1, 0, 0]),
        "gram" => (1e-3, [0, 1, 0]),
        "metric_ton" => (1e3, [0, 1, 0]),
        "second" => (1.0, [0, 0, 1]),
        "knot" => (si("knots")?, [1, 0, -1]),
        "newton" => (1.0, [1, 1, -2]),
        "pascal" => (1.0, [-1, 1, -2]),
        "bar" => (si("bar")?, [-1, 1, -2]),
        _ => return None,
    })
}

fn prefix(word: &str) -> Option<f64> {
    Some(match word {
        "" => 1.0,
        "m" | "milli" => 1e-3,
        "c" | "centi" => 1e-2,
        "d" | "deci" => 1e-1,
        "k" | "kilo" => 1e3,
        "M" | "mega" => 1e6,
        "G" | "giga" => 1e9,
        _ => return None,
    })
}

fn from_roots(roots: &[&Element]) -> Option<(f64, Dimension)> {
    let (mut si, mut powers) = (1.0, [0; 3]);
    for root in roots {
        let (size, own) = root_unit(root.text("unit"))?;
        let power = i32::from(root.attribute("powerNumerator").map_or(Some(1), |text| text.trim().parse::<i8>().ok())?);
        si *= (size * prefix(root.text("prefix"))?).powi(power);
        powers = [0, 1, 2].map(|index| powers[index] + own[index] * power);
    }
    let dimension = match powers {
        [1, 0, 0] => Dimension::Length,
        [0, 1, 0] => Dimension::Mass,
        [1, 0, -1] => Dimension::Speed,
        [-3, 1, 0] => Dimension::Density,
        [-1, 1, -2] => Dimension::Stress,
        _ => return None,
    };
    Some((si, dimension))
}

fn from_symbol(symbol: &str) -> Option<(f64, Dimension)> {
    units::find(symbol).map(|unit| (unit.si, unit.dimension))
}

pub fn number(element: &Element, text: &str) -> Result<f64, String> {
    let shown = || text.chars().take(30).collect::<String>();
    let value = text.trim().parse().ok().filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| element.fault(format!("has `{}` for a number", shown())))
}

pub fn numbers(element: &Element, attribute: &str) -> Result<Vec<f64>, String> {
    element.text(attribute).split_whitespace().map(|text| number(element, text)).collect()
}

fn three(element: &Element, attribute: &str) -> Result<Vector, String> {
    let found = numbers(element, attribute)?.try_into();
    found.map(Vector::new).map_err(|_| element.fault(format!("needs three numbers in `{attribute}`")))
}

/// Schema 3 has `direction="0 0 1"`, and earlier ones `x="0" y="0" z="1"`.
pub fn direction(element: &Element) -> Result<Vector, String> {
    let part = |name| number(element, element.text(name));
    let vector = match element.attribute("direction") {
        Some(_) => three(element, "direction")?,
        None => Vector::new([part("x")?, part("y")?, part("z")?]),
    };
    if (1e-9..1e9).contains(&vector.length()) { Ok(vector.unit()) } else { Err(element.fault("points nowhere")) }
}

impl Units {
    pub fn define(&mut self, unit: &Element) {
        let by_symbol = || from_symbol(unit.child("UnitSymbol")?.text("type"));
        self.0.insert(unit.text("id").to_owned(), from_roots(&unit.all("EnumeratedRootUnit")).or_else(by_symbol));
    }

    /// What turns the element's numbers into `wanted`. Ids such as `UNOvermm2` need no definition.
    fn factor(&self, element: &Element, wanted: Unit) -> Result<f64, String> {
        let id = element.text("unit");
        let by_name = || from_symbol(&id.strip_prefix('U').unwrap_or(id).replace("Over", "/"));
        match self.0.get(id).copied().unwrap_or_else(by_name) {
            Some((si, dimension)) if dimension == wanted.dimension => Ok(si / wanted.si),
            _ if id.is_empty() => Err(element.fault("has no unit")),
            _ => {
                Err(element
                    .fault(format!("needs {}, and `{id:.30}` is no known unit of that", wanted.dimension.noun())))
            }
        }
    }

    pub fn quantity(&self, element: &Element, wanted: Unit) -> Result<f64, String> {
        let value = units::tidy(number(element, element.text("numericvalue"))? * self.factor(element, wanted)?);
        if value.abs() < 1e12 { Ok(value) } else { Err(element.fault("is too large")) }
    }

    /// Exporters write 0 or NaN for what they do not know.
    pub fn positive(&self, parent: &Element, name: &str, wanted: Unit) -> Option<f64> {
        self.quantity(parent.child(name)?, wanted).ok().filter(|&value| value > 0.0)
    }

    /// Schema 3 has `coordinates="1 2 3"`, and 2.8 has `X`, `Y` and `Z`. Either may stand in a `Point3D`.
    pub fn point(&self, element: &Element) -> Result<Vector, String> {
        let part = |name| self.quantity(element.needed(name)?, units::M);
        let point = match (element.attribute("coordinates"), element.child("Point3D")) {
            (Some(_), _) => three(element, "coordinates")? * self.factor(element, units::M)?,
            (None, Some(inner)) => self.point(inner)?,
            (None, None) => Vector::new([part("X")?, part("Y")?, part("Z")?]),
        };
        if point.length() < FARTHEST {
            Ok(point)
        } else {
            Err(element.fault("lies over 10 km off; is its unit right?"))
        }
    }
}
