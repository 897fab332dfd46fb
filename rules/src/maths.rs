//! The functions that formulas are written with. Unlike those of `f64`, `min` and `max` do not hide a NaN.

#[allow(non_upper_case_globals)]
pub const pi: f64 = std::f64::consts::PI;

pub fn sqrt(x: f64) -> f64 {
    x.sqrt()
}

pub fn abs(x: f64) -> f64 {
    x.abs()
}

pub fn exp(x: f64) -> f64 {
    x.exp()
}

pub fn sin(radians: f64) -> f64 {
    radians.sin()
}

pub fn cos(radians: f64) -> f64 {
    radians.cos()
}

#[inline]
pub fn pow(base: f64, exponent: f64) -> f64 {
    if exponent == f64::from(exponent as i32) { base.powi(exponent as i32) } else { base.powf(exponent) }
}

pub fn min(a: f64, b: f64) -> f64 {
    if a < b || a.is_nan() { a } else { b }
}

pub fn max(a: f64, b: f64) -> f64 {
    if a > b || a.is_nan() { a } else { b }
}

/// Linear between points given in order of x, and level beyond them.
pub fn interpolate(points: &[(f64, f64)], x: f64) -> f64 {
    let after = points.partition_point(|point| point.0 < x);
    match (after.checked_sub(1).map(|before| points[before]), points.get(after)) {
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some(&(_, y))) => y,
        (None, None) => f64::NAN,
    }
}

/// Fails unless `actual` rounds to `expected` at the number of decimals given.
#[cfg(test)]
#[track_caller]
pub fn assert_rounds_to(actual: f64, expected: f64, decimals: i32) {
    assert!((actual - expected).abs() <= 0.501 * 10f64.powi(-decimals), "{actual} is not {expected}");
}

#[cfg(test)]
#[track_caller]
pub fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-4 * expected.abs() + 1e-9, "{actual} is not {expected}");
}
