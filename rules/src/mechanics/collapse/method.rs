//! The incremental-iterative method: bends a section of independent elements until its moment peaks.

/// The steps up to the curvature at which the rules stop looking, if they have found a peak by then.
const STEPS: u32 = 300;
/// Beyond that the steps grow, and end when the section is as good as fully plastic.
const GROWTH: f64 = 1.05;
const MOST_STEPS: u32 = STEPS + 100;
/// No element remembers its past, so the search strides over this many steps and then closes in on the peak.
const STRIDE: u32 = 8;
/// A moment this far below the peak is past it.
const FALLEN: f64 = 0.98;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bending {
    Sagging,
    Hogging,
}

/// Steel that yields at one strain.
#[derive(Clone, Copy, Debug)]
pub struct Element<C> {
    /// m2
    pub area: f64,
    /// m: the height at which its yield force acts.
    pub z: f64,
    /// N/mm2
    pub yield_stress: f64,
    pub modulus: f64,
    pub curve: C,
}

pub trait Shortening {
    /// The stress in compression, over the stress that the steel would have without buckling. `strain` is relative to
    /// the yield strain, and positive.
    fn efficiency(&self, strain: f64) -> f64;
}

/// Moments in kNm, as magnitudes.
#[derive(Clone, Copy, Debug)]
pub struct Collapse {
    pub moment: f64,
    /// 1/m, at that moment.
    pub curvature: f64,
    pub neutral_axis: f64,
}

/// Bends to three times the curvature at which the first flange would yield, and further if there is no peak yet.
pub fn collapse<C: Shortening>(elements: &[Element<C>], bending: Bending) -> Collapse {
    let section @ Bent { heights: [low, high], stiffness, .. } = Bent::new(elements, bending);
    let elastic_axis =
        elements.iter().map(|element| element.area * element.modulus * element.z).sum::<f64>() / stiffness;
    let yield_strain = elements.iter().map(|element| element.yield_stress / element.modulus).fold(0.0, f64::max);
    let last_curvature = 3.0 * yield_strain / (high - elastic_axis).min(elastic_axis - low);
    let at = |step: u32, guess: f64| {
        let curvature = last_curvature * f64::from(step.min(STEPS)) / f64::from(STEPS)
            * GROWTH.powi(step.saturating_sub(STEPS) as i32);
        let (neutral_axis, moment) = section.balance(curvature, guess);
        Collapse { moment, curvature, neutral_axis }
    };
    let (mut peak, mut peak_step) = (Collapse { moment: 0.0, curvature: 0.0, neutral_axis: elastic_axis }, 0);
    if !last_curvature.is_finite() {
        return peak;
    }
    let (mut axis, mut drift) = (elastic_axis, 0.0);
    for step in (1..=MOST_STEPS / STRIDE).map(|stride| stride * STRIDE) {
        let found = at(step, axis + drift);
        (axis, drift) = (found.neutral_axis, found.neutral_axis - axis);
        if found.moment > peak.moment {
            (peak, peak_step) = (found, step);
        } else if found.moment < FALLEN * peak.moment || step >= STEPS {
            break;
        }
    }
    for reach in [STRIDE / 2, STRIDE / 4, STRIDE / 8] {
        let beside = [peak_step + reach, peak_step.saturating_sub(reach)].into_iter().filter(|&step| step > 0);
        let higher = beside.map(|step| (at(step, peak.neutral_axis), step)).find(|found| found.0.moment > peak.moment);
        (peak, peak_step) = higher.unwrap_or((peak, peak_step));
    }
    peak
}

/// Curvature and moment, from rest to half as far again as the peak.
pub fn path_through<C: Shortening>(elements: &[Element<C>], peak: Collapse, bending: Bending) -> Vec<[f64; 2]> {
    const STEPS_TO_PEAK: u32 = 40;
    let section = Bent::new(elements, bending);
    let point = |step: u32| {
        let curvature = peak.curvature * f64::from(step) / f64::from(STEPS_TO_PEAK);
        [curvature, section.balance(curvature, peak.neutral_axis).1]
    };
    let steps = (1..=STEPS_TO_PEAK * 3 / 2).filter(|_| peak.curvature > 0.0);
    [[0.0; 2]].into_iter().chain(steps.map(point)).collect()
}

struct Bent<'a, C> {
    elements: &'a [Element<C>],
    /// Positive when the top is in compression.
    sign: f64,
    heights: [f64; 2],
    /// MN, for a unit strain.
    stiffness: f64,
}

impl<'a, C: Shortening> Bent<'a, C> {
    fn new(elements: &'a [Element<C>], bending: Bending) -> Self {
        let widen = |[low, high]: [f64; 2], element: &Element<C>| [low.min(element.z), high.max(element.z)];
        Bent {
            elements,
            sign: if bending == Bending::Sagging { 1.0 } else { -1.0 },
            heights: elements.iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen),
            stiffness: elements.iter().map(|element| element.area * element.modulus).sum(),
        }
    }

    /// The net force in MN, positive when the axis is too low, and the moment about the axis in kNm.
    fn resultants(&self, curvature: f64, axis: f64) -> (f64, f64) {
        self.elements.iter().fold((0.0, 0.0), |(force, moment), element| {
            let strain = self.sign * curvature * (element.z - axis) * element.modulus / element.yield_stress;
            let efficiency = if strain > 0.0 { element.curve.efficiency(strain) } else { 1.0 };
            let own = self.sign * strain.clamp(-1.0, 1.0) * efficiency * element.yield_stress * element.area;
            (force + own, moment + 1000.0 * own * (element.z - axis))
        })
    }

    /// The neutral axis and the moment there: secant steps, kept within the heights known to bracket it.
    fn balance(&self, curvature: f64, guess: f64) -> (f64, f64) {
        let elastic_slope = self.stiffness * curvature;
        let ([mut low, mut high], mut slope) = (self.heights, elastic_slope);
        let tolerance = 1e-6 * (high - low);
        let mut axis = guess.clamp(low, high);
        let (mut force, mut moment) = self.resultants(curvature, axis);
        for _ in 0..60 {
            if (force / slope).abs() < tolerance || high - low < tolerance {
                break;
            }
            *(if force > 0.0 { &mut low } else { &mut high }) = axis;
            let next =
                Some(axis + force / slope).filter(|next| (low..high).contains(next)).unwrap_or((low + high) / 2.0);
            let (next_force, next_moment) = self.resultants(curvature, next);
            slope = ((force - next_force) / (next - axis)).max(1e-6 * elastic_slope);
            (axis, force, moment) = (next, next_force, next_moment);
        }
        (axis, moment)
    }
}

#[cfg(test)]
mod tests {
    use super::super::plastic::{Band, plastic_moment};
    use super::*;

    /// A fixed share of the unbuckled stress.
    struct Share(f64);

    impl Shortening for Share {
        fn efficiency(&self, _: f64) -> f64 {
            self.0
        }
    }

    fn element(area: f64, z: f64, share: f64) -> Element<Share> {
        Element { area, z, yield_stress: 235.0, modulus: 206_000.0, curve: Share(share) }
    }

    #[test]
    fn a_box_that_cannot_buckle_reaches_its_plastic_moment() {
        // 10 m square, 25 mm thick: Z_pl = 0.25 * 10 + 2 * 0.025 * 10^2 / 4 = 3.75 m3.
        let sides = (0..100).map(|index| element(0.005, 0.05 + 0.1 * f64::from(index), 1.0));
        let elements: Vec<_> = sides.chain([element(0.25, 0.0, 1.0), element(0.25, 10.0, 1.0)]).collect();
        let bands = [([0.0, 0.0], 0.25), ([10.0, 10.0], 0.25), ([0.0, 10.0], 0.5)]
            .map(|(heights, area)| Band { heights, force: 235.0 * area });
        assert!((plastic_moment(&bands) - 881_250.0).abs() < 1.0);
        for bending in [Bending::Sagging, Bending::Hogging] {
            let found = collapse(&elements, bending);
            assert!((found.moment / 881_250.0 - 1.0).abs() < 1e-3, "{found:?}");
        }
    }

    #[test]
    fn two_flanges_fail_when_the_weaker_does() {
        let elements = [element(1.0, 0.0, 1.0), element(1.0, 10.0, 0.6)];
        assert!((collapse(&elements, Bending::Sagging).moment / (0.6 * 235.0 * 10.0 * 1000.0) - 1.0).abs() < 1e-4);
        assert!((collapse(&elements, Bending::Hogging).moment / (235.0 * 10.0 * 1000.0) - 1.0).abs() < 1e-4);
    }
}
