//! The units that may follow a number.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Length,
    Area,
    Volume,
    Stress,
    Density,
    Speed,
    Force,
    Moment,
    Mass,
    Angle,
}

impl Dimension {
    /// With its article, as in "this is a length".
    pub fn noun(self) -> &'static str {
        match self {
            Dimension::Length => "a length",
            Dimension::Area => "an area",
            Dimension::Volume => "a volume",
            Dimension::Stress => "a stress or pressure",
            Dimension::Density => "a density",
            Dimension::Speed => "a speed",
            Dimension::Force => "a force",
            Dimension::Moment => "a moment",
            Dimension::Mass => "a mass",
            Dimension::Angle => "an angle",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    pub dimension: Dimension,
    /// The size of this unit in SI base units (degrees for angles).
    pub si: f64,
}

const fn unit(symbol: &'static str, dimension: Dimension, si: f64) -> Unit {
    Unit { symbol, dimension, si }
}

pub const M: Unit = unit("m", Dimension::Length, 1.0);
pub const MM: Unit = unit("mm", Dimension::Length, 1e-3);
pub const MM2: Unit = unit("mm2", Dimension::Area, 1e-6);
pub const CM2: Unit = unit("cm2", Dimension::Area, 1e-4);
pub const M2: Unit = unit("m2", Dimension::Area, 1.0);
pub const M3: Unit = unit("m3", Dimension::Volume, 1.0);
pub const N_PER_MM2: Unit = unit("N/mm2", Dimension::Stress, 1e6);
pub const KN_PER_M2: Unit = unit("kN/m2", Dimension::Stress, 1e3);
pub const T_PER_M3: Unit = unit("t/m3", Dimension::Density, 1e3);
pub const KNOT: Unit = unit("kn", Dimension::Speed, 1852.0 / 3600.0);
pub const KN: Unit = unit("kN", Dimension::Force, 1e3);
pub const KNM: Unit = unit("kNm", Dimension::Moment, 1e3);
pub const TONNE: Unit = unit("t", Dimension::Mass, 1e3);
pub const DEGREE: Unit = unit("deg", Dimension::Angle, 1.0);

/// Standard gravity, which defines the tonne-force.
const G_N: f64 = 9.80665;

pub const UNITS: &[Unit] = &[
    M,
    MM,
    unit("cm", Dimension::Length, 1e-2),
    unit("in", Dimension::Length, 0.0254),
    unit("ft", Dimension::Length, 0.3048),
    M2,
    CM2,
    MM2,
    M3,
    N_PER_MM2,
    KN_PER_M2,
    unit("GPa", Dimension::Stress, 1e9),
    unit("MPa", Dimension::Stress, 1e6),
    unit("kPa", Dimension::Stress, 1e3),
    unit("Pa", Dimension::Stress, 1.0),
    unit("N/m2", Dimension::Stress, 1.0),
    unit("bar", Dimension::Stress, 1e5),
    unit("kg/mm2", Dimension::Stress, G_N * 1e6),
    T_PER_M3,
    unit("kg/m3", Dimension::Density, 1.0),
    KNOT,
    unit("knots", Dimension::Speed, KNOT.si),
    unit("m/s", Dimension::Speed, 1.0),
    KN,
    unit("MN", Dimension::Force, 1e6),
    unit("tf", Dimension::Force, G_N * 1e3),
    KNM,
    unit("kN.m", Dimension::Moment, 1e3),
    unit("MNm", Dimension::Moment, 1e6),
    unit("GNm", Dimension::Moment, 1e9),
    unit("tm", Dimension::Moment, G_N * 1e3),
    TONNE,
    unit("kg", Dimension::Mass, 1.0),
    DEGREE,
];

#[rustfmt::skip]
const SIGNS: [(char, &str); 14] = [
    ('²', "2"), ('³', "3"), ('^', ""), ('·', "."), ('°', "deg"),
    ('㎜', "mm"), ('㎝', "cm"), ('㎟', "mm2"), ('㎠', "cm2"), ('㎡', "m2"), ('㎥', "m3"), ('㎏', "kg"), ('㎪', "kPa"), ('㎫', "MPa"),
];

/// The unit written as `word`, in any letter case. The exact spelling wins, which tells `kn` from `kN`.
pub fn find(word: &str) -> Option<&'static Unit> {
    let plain;
    let word = if word.is_ascii() && !word.contains('^') {
        word
    } else {
        plain = SIGNS.iter().fold(word.to_owned(), |word, (sign, plain)| word.replace(*sign, plain));
        &plain
    };
    let exact = UNITS.iter().find(|unit| unit.symbol == word);
    exact.or_else(|| UNITS.iter().find(|unit| unit.symbol.eq_ignore_ascii_case(word)))
}

impl Unit {
    /// The unit of another dimension that differs from this one in letter case alone.
    pub(crate) fn namesake(&self, dimension: Dimension) -> Option<&'static Unit> {
        UNITS.iter().find(|unit| unit.dimension == dimension && unit.symbol.eq_ignore_ascii_case(self.symbol))
    }
}

/// Removes the binary noise of a conversion, so that 0.0195 m is exactly 19.5 mm.
pub fn tidy(value: f64) -> f64 {
    if value.abs() < 1e6 { (value * 1e9).round() / 1e9 } else { value }
}
