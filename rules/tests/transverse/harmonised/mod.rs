//! The same box ships under CSR-H, and a box bulk carrier.

mod buckling;
mod bulkheads;
mod collapse;
mod flooded_hold;
mod impact;
mod loads;
mod primaries;
mod proportions;
mod shear;

use crate::design::*;

fn harmonised(design: Design) -> Design {
    design.changing("2011-03-15", "2020-01-01")
}

fn bulk_carrier() -> Design {
    described(include_str!("hold.ship"))
}

#[track_caller]
fn assert_near(found: f64, expected: f64, share: f64) {
    assert!((found / expected - 1.0).abs() <= share, "{found} is not {expected}");
}

/// kNm: the wave moments amidships in hogging and in sagging, with a block coefficient of 0.8.
fn wave_moments(L: f64, B: f64) -> [f64; 2] {
    let hogging = 0.19 * (10.75 - (3.0 - L / 100.0).powf(1.5)) * L * L * B * 0.8;
    [hogging, hogging * 0.58 * 1.5 / 0.8]
}

/// kNm: the least still water moments that go with them.
fn still_water_moments(L: f64, B: f64) -> [f64; 2] {
    let [hogging, sagging] = wave_moments(L, B);
    let total = hogging / (0.19 * 0.8) * 0.171 * 1.5;
    [total - hogging, 0.85 * (total - sagging)]
}
