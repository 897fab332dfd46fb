//! How the four stress ranges of a longitudinal combine (Tables C.1.3 to C.1.5), and their Weibull shape (Table C.1.1).

use scantling_hull::geometry::{JOIN, Point};
use scantling_hull::model::Particulars;
use scantling_hull::schema::{Role, Voyage};

use super::zones::Place;
use crate::maths::*;
use crate::trace::{Trace, lookup};

/// `a` and `b` of `f = a u + b`, for vertical bending, horizontal bending, the sea and the tanks.
type Row = [[f64; 4]; 2];

/// Rows: bottom; inner bottom; deck; then below and above half the depth: side; inner hull; longitudinal bulkhead;
/// centreline bulkhead.
type Table = [Row; 11];

const IN_PHASE: Row = [[0.0; 4], [1.0, 0.0, 0.0, 0.0]];

/// Full load, then ballast.
#[rustfmt::skip]
const MIDSHIP: [Table; 2] = [
    [
        [[-0.43, 0.78, -0.77, 0.00], [0.98, 0.13, 0.75, 0.00]],
        [[-0.71, 1.13, 0.00, 0.55], [1.03, 0.18, 0.00, -0.18]],
        [[-0.26, 1.40, 0.00, 0.00], [1.02, -0.16, 0.00, 0.00]],
        [[-0.29, -0.47, 0.14, 0.00], [0.19, 0.78, 0.92, 0.00]],
        [[1.77, -0.05, -1.20, 0.00], [-0.84, 0.57, 1.59, 0.00]],
        [[-0.80, -1.70, 0.00, 2.60], [0.55, 1.20, 0.00, -0.35]],
        [[1.90, 0.30, 0.00, -1.70], [-0.80, 0.20, 0.00, 1.80]],
        [[-0.60, 0.40, 0.00, 1.10], [1.00, 0.40, 0.00, 0.05]],
        [[0.60, -0.84, 0.00, -0.84], [0.40, 1.02, 0.00, 1.02]],
        [[-1.40, 0.00, 0.00, 1.00], [0.75, 0.00, 0.00, 0.60]],
        [[1.70, 0.00, 0.00, -1.20], [-0.80, 0.00, 0.00, 1.70]],
    ],
    [
        [[-0.49, 0.49, -1.04, -0.13], [0.97, 0.17, 0.87, 0.56]],
        [[-0.18, 0.34, 0.00, -0.30], [0.90, 0.22, 0.00, 0.74]],
        [[-0.15, 1.05, 0.00, 0.00], [1.02, -0.27, 0.00, 0.00]],
        [[-1.48, 0.50, -0.64, 0.72], [0.94, 0.40, 0.72, 0.04]],
        [[1.70, -1.00, -1.10, -0.60], [-0.65, 1.15, 0.95, 0.70]],
        [[-1.70, -0.90, 0.00, 1.04], [1.15, 0.70, 0.00, 0.45]],
        [[1.40, 0.50, 0.00, -1.94], [-0.40, 0.00, 0.00, 1.94]],
        [[-0.20, 1.30, 0.00, 0.00], [1.00, 0.10, 0.00, 0.00]],
        [[0.20, -1.30, 0.00, 0.00], [0.80, 1.40, 0.00, 0.00]],
        IN_PHASE,
        IN_PHASE,
    ],
];

#[rustfmt::skip]
const AFT: [Table; 2] = [
    [
        [[-2.20, 1.50, 2.60, 0.00], [1.20, -0.15, -0.30, 0.00]],
        [[-1.00, 2.30, 0.00, -0.20], [1.00, -0.10, 0.00, 0.00]],
        [[-0.10, 1.50, 0.00, 0.00], [1.00, -0.15, 0.00, 0.00]],
        [[-1.20, -1.20, 0.60, 0.00], [0.30, 0.80, 0.70, 0.00]],
        [[3.00, -0.30, -0.50, 0.00], [-1.80, 0.35, 1.25, 0.00]],
        [[-0.80, 1.00, 0.00, 1.00], [0.20, 0.00, 0.00, 0.50]],
        [[3.20, -1.00, 0.00, -0.80], [-1.80, 1.00, 0.00, 1.40]],
        [[-0.80, 0.30, 0.00, 1.00], [1.00, 0.50, 0.00, 0.30]],
        [[0.20, -0.90, 0.00, -0.08], [0.50, 1.10, 0.00, 0.84]],
        [[-1.10, 0.00, 0.00, 0.44], [0.60, 0.00, 0.00, 0.80]],
        [[1.30, 0.00, 0.00, -0.56], [-0.60, 0.00, 0.00, 1.30]],
    ],
    [
        [[-0.20, -0.80, 1.20, 1.50], [0.00, 0.50, -0.25, 1.07]],
        [[-0.50, -1.90, 0.00, 0.30], [-0.05, 0.60, 0.00, 0.85]],
        [[0.00, 0.70, 0.00, 0.00], [1.00, 0.00, 0.00, 0.00]],
        [[-1.00, 1.20, -0.80, 2.00], [0.20, 0.00, 0.60, -0.40]],
        [[3.40, -1.20, -2.80, 0.80], [-2.00, 1.20, 1.60, 0.20]],
        [[8.20, -2.80, 0.00, 0.20], [-3.50, 1.00, 0.00, 0.90]],
        [[0.60, 2.80, 0.00, -0.50], [0.30, -1.80, 0.00, 1.25]],
        [[-1.20, 2.00, 0.00, 0.00], [1.10, 0.00, 0.00, 0.00]],
        [[1.50, -2.70, 0.00, 0.00], [-0.25, 2.35, 0.00, 0.00]],
        IN_PHASE,
        IN_PHASE,
    ],
];

#[rustfmt::skip]
const FORWARD: [Table; 2] = [
    [
        [[-0.60, -0.15, 0.00, 0.00], [-0.45, 0.05, 1.00, 0.00]],
        [[2.80, 2.20, 0.00, -1.00], [-0.80, -0.30, 0.00, 1.10]],
        [[-0.24, 1.80, 0.00, 0.00], [1.00, 0.00, 0.00, 0.00]],
        [[-1.20, 0.18, 0.00, 0.00], [0.00, -0.03, 1.00, 0.00]],
        [[4.00, 0.02, 0.00, 0.00], [-2.60, 0.05, 1.00, 0.00]],
        [[10.20, 1.60, 0.00, 0.00], [-4.50, -0.60, 0.00, 1.00]],
        [[-0.80, -0.90, 0.00, 0.00], [1.00, 0.65, 0.00, 1.00]],
        [[-2.10, -1.00, 0.00, 1.50], [1.15, 0.60, 0.00, 0.35]],
        [[0.40, -0.30, 0.00, -0.40], [-0.10, 0.25, 0.00, 1.30]],
        [[-0.60, 0.00, 0.00, 0.00], [0.25, 0.00, 0.00, 1.00]],
        [[0.20, 0.00, 0.00, 0.00], [-0.15, 0.00, 0.00, 1.00]],
    ],
    [
        [[-0.90, 1.00, 2.40, -1.20], [0.85, -0.10, -1.00, 1.10]],
        [[-0.30, -1.00, 0.00, 0.00], [0.90, 0.25, 0.00, 1.00]],
        [[0.00, 1.00, 0.00, 0.00], [1.00, -0.10, 0.00, 0.00]],
        [[-0.60, -0.40, 1.00, -1.80], [0.00, 0.50, -0.15, 0.90]],
        [[0.60, -0.90, -2.70, 3.00], [-0.60, 0.75, 1.70, -1.50]],
        [[-12.00, -2.40, 0.00, 1.20], [5.00, 1.00, 0.00, 0.50]],
        [[3.00, 1.40, 0.00, -0.90], [-2.50, -0.90, 0.00, 1.55]],
        [[-1.80, 1.90, 0.00, 0.00], [1.30, 0.00, 0.00, 0.00]],
        [[1.80, -2.50, 0.00, 0.00], [-0.50, 2.20, 0.00, 0.00]],
        IN_PHASE,
        IN_PHASE,
    ],
];

/// `f1` to `f4` for a longitudinal with its root at `y` and `z`.
pub fn combination(
    ship: &Particulars,
    (role, Point { y, z }): (Role, Point),
    voyage: Voyage,
    place: Place,
    trace: &mut Trace,
) -> [f64; 4] {
    let (across, up) = (abs(y) / ship.breadth, z / ship.depth);
    let upper = usize::from(up > 0.5);
    let (row, u, name) = match role {
        Role::Bottom => (0, across, "bottom"),
        Role::InnerBottom => (1, across, "inner bottom"),
        Role::Deck => (2, across, "deck"),
        Role::Side | Role::Bilge => (3 + upper, up, "side"),
        Role::Bulkhead if abs(y) <= JOIN => (9 + upper, up, "centreline bulkhead"),
        Role::Bulkhead => (7 + upper, up, "longitudinal bulkhead"),
        _ => (5 + upper, up, "inner hull"),
    };
    let of_zone = |tables: &[Table; 2], index: usize| {
        let [a, b] = tables[usize::from(voyage != Voyage::FullLoad)][row];
        (a[index] * u + b[index]).clamp(-1.0, 1.0)
    };
    let (outer, share) = (if place.outward < 0.0 { &AFT } else { &FORWARD }, abs(place.outward));
    let factor = |index| (1.0 - share) * of_zone(&MIDSHIP, index) + share * of_zone(outer, index);
    let clause = place.table();
    lookup!(trace, Text, clause, f1: "" = factor(0), "vertical bending: {name}, {}", place.zone());
    lookup!(trace, Text, clause, f2: "" = factor(1), "horizontal bending");
    lookup!(trace, Text, clause, f3: "" = factor(2), "sea pressure");
    lookup!(trace, Text, clause, f4: "" = factor(3), "tank pressure");
    [f1, f2, f3, f4]
}

pub fn weibull(ship: &Particulars, (role, Point { y, z }): (Role, Point), T_LC: f64, trace: &mut Trace) -> f64 {
    let falling_from = |height: f64| interpolate(&[(height, 1.1), (max(ship.depth, height), 1.0)], z);
    let factor = match role {
        Role::Bottom => interpolate(&[(0.0, 0.9), (ship.breadth / 2.0, 0.95)], abs(y)),
        Role::Deck | Role::InnerBottom => 1.0,
        Role::Side | Role::Bilge => falling_from(T_LC),
        _ => falling_from(ship.depth / 2.0),
    };
    lookup!(trace, Text, "Table C.1.1", f_Weibull: "" = factor, "at y {y:.2}, z {z:.2}");
    f_Weibull
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The printed tables have this property, so it shows a slip in copying them.
    #[test]
    fn the_rows_below_and_above_half_the_depth_meet() {
        for table in [MIDSHIP, AFT, FORWARD].as_flattened() {
            for pair in table[3..].chunks(2) {
                for index in 0..4 {
                    let [lower, upper] = [pair[0], pair[1]].map(|[a, b]| a[index] / 2.0 + b[index]);
                    assert!((lower - upper).abs() < 0.0151, "{pair:?}, factor {index}");
                }
            }
        }
    }
}
