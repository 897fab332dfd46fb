//! A beam with fixed ends whose section changes along it.

const SLICES: u32 = 200;

/// The inertia of the uniform beam that deflects as far under a uniform load. `inertia` takes a share of the span.
pub fn equivalent_inertia(inertia: impl Fn(f64) -> f64) -> f64 {
    let step = 1.0 / f64::from(SLICES);
    let slices: Vec<(f64, f64)> =
        (0..SLICES).map(|index| (f64::from(index) + 0.5) * step).map(|x| (x, step / inertia(x))).collect();
    let integral =
        |term: &dyn Fn(f64) -> f64| slices.iter().map(|&(x, flexibility)| term(x) * flexibility).sum::<f64>();
    // The moment is that of a simple span plus `a + b x`, such that neither end turns or moves.
    let simple = |x: f64| x * (1.0 - x) / 2.0;
    let (f0, f1, f2) = (integral(&|_| 1.0), integral(&|x| x), integral(&|x| x * x));
    let (m0, m1) = (integral(&simple), integral(&|x| x * simple(x)));
    let (a, b) = ((f1 * m1 - f2 * m0) / (f0 * f2 - f1 * f1), (f1 * m0 - f0 * m1) / (f0 * f2 - f1 * f1));
    let (mut slope, mut deflection, mut greatest) = (0.0, 0.0, 0f64);
    for &(x, flexibility) in &slices {
        let turn = (simple(x) + a + b * x) * flexibility;
        deflection += (slope + turn / 2.0) * step;
        slope += turn;
        greatest = greatest.max(f64::abs(deflection));
    }
    1.0 / (384.0 * greatest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_uniform_beam_is_its_own_equivalent() {
        assert!((equivalent_inertia(|_| 7.0) / 7.0 - 1.0).abs() < 1e-3);
    }

    #[test]
    fn rigid_quarters_leave_a_beam_of_half_the_span() {
        // Deflection goes with the fourth power of the span.
        let found = equivalent_inertia(|x| if (0.25..0.75).contains(&x) { 1.0 } else { 1e9 });
        assert!((found / 16.0 - 1.0).abs() < 2e-3, "{found}");
    }
}
