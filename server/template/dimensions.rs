//! The main dimensions of a new ship, from those that the user gave.

use std::fmt;
use std::ops::RangeInclusive;

use scantling_hull::wording::trimmed;

use super::grid::rounded;

const NAMES: [&str; 3] = ["length", "breadth", "depth"];

/// A type of ship.
pub struct Kind {
    pub name: &'static str,
    usual: [f64; 3],
    lengths: RangeInclusive<f64>,
}

/// Usually an MR.
pub const TANKER: Kind = Kind { name: "tanker", usual: [174.0, 32.2, 19.0], lengths: 150.0..=500.0 };
/// Usually a Panamax.
pub const BULK_CARRIER: Kind = Kind { name: "bulk carrier", usual: [222.0, 32.26, 20.0], lengths: 90.0..=500.0 };

/// m
#[derive(Clone, Copy)]
pub struct Dimensions {
    pub length: f64,
    pub breadth: f64,
    pub depth: f64,
}

impl Dimensions {
    /// Length, breadth and depth.
    pub fn from_given(kind: &Kind, given: [Option<f64>; 3]) -> Result<Dimensions, String> {
        let mut scales = Vec::new();
        for (index, value) in given.into_iter().enumerate().filter_map(|(index, value)| Some((index, value?))) {
            if !(value.is_finite() && value > 0.0) {
                return Err(format!("the {} must be a number of metres above zero, not {value}", NAMES[index]));
            }
            scales.push(value / kind.usual[index]);
        }
        let scale: f64 = scales.iter().map(|scale| scale.powf(1.0 / scales.len() as f64)).product();
        let [length, breadth, depth] =
            [0, 1, 2].map(|index| given[index].unwrap_or_else(|| rounded(kind.usual[index] * scale, 0.1)));
        if !kind.lengths.contains(&length) {
            let (least, most, length) = (kind.lengths.start(), kind.lengths.end(), trimmed(length, 6));
            let cause = match given[0] {
                Some(_) => format!("not {length} m"),
                None => format!("and in proportion this one would be {length} m; give its length too"),
            };
            return Err(format!("the rules cover {}s with a length from {least} m to {most} m, {cause}", kind.name));
        }
        let dimensions = Dimensions { length, breadth, depth };
        dimensions.check_ratio(kind, "length over breadth", length / breadth, 3.5..=9.0)?;
        dimensions.check_ratio(kind, "breadth over depth", breadth / depth, 1.2..=3.2)?;
        dimensions.check_ratio(kind, "length over depth", length / depth, 6.0..=18.0)?;
        Ok(dimensions)
    }

    fn check_ratio(self, kind: &Kind, name: &str, ratio: f64, range: RangeInclusive<f64>) -> Result<(), String> {
        if range.contains(&ratio) {
            return Ok(());
        }
        let (least, most, ratio) = (range.start(), range.end(), trimmed(ratio, 2));
        Err(format!(
            "{self} is not the shape of a {}: {name} is {ratio}, and must be from {least} to {most}",
            kind.name
        ))
    }
}

impl fmt::Display for Dimensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [length, breadth, depth] = [self.length, self.breadth, self.depth].map(|value| trimmed(value, 3));
        write!(f, "{length} x {breadth} x {depth} m")
    }
}
