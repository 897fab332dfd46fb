//! Steel, and the rounding of thicknesses.

use scantling_hull::model::{Material, STEEL_MODULUS};

use crate::maths::{interpolate, min};

/// `k`, which every edition takes from IACS UR S4.
pub fn material_factor(sig_yd: f64) -> f64 {
    interpolate(&[(235.0, 1.0), (265.0, 0.93), (315.0, 0.78), (340.0, 0.74), (355.0, 0.72), (390.0, 0.68)], sig_yd)
}

/// A stiffer material than the rules assume gets no credit for it.
pub fn modulus(material: &Material) -> f64 {
    min(material.modulus, STEEL_MODULUS)
}

/// To the nearest 0.5 mm, ties upward.
pub fn rounded(t: f64) -> f64 {
    (2.0 * t + 0.5 + 1e-9).floor() / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_to_the_nearest_half_with_ties_upward() {
        assert_eq!([10.75, 11.24, 11.25].map(rounded), [11.0, 11.0, 11.5]);
    }

    #[test]
    fn the_material_factor_is_linear_between_the_tabled_steels() {
        assert_eq!([235.0, 315.0, 355.0, 390.0].map(material_factor), [1.0, 0.78, 0.72, 0.68]);
        assert!((material_factor(290.0) - (0.93 + 0.78) / 2.0).abs() < 1e-12);
    }
}
