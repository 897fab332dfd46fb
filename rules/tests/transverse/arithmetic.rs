//! What many tests need, written apart from the product's code.

use std::f64::consts::PI;

/// kN/m2 for each metre of sea water.
pub const HEAD: f64 = 1.025 * 9.81;
/// The shear yield stress of AH32.
pub const TAU: f64 = 315.0 / 1.732_050_807_568_877;

/// The static cargo pressure, this far below the tank's top.
pub fn cargo(depth: f64) -> f64 {
    HEAD * depth + 200.0
}

pub fn rounded(t: f64) -> f64 {
    (2.0 * t).round() / 2.0
}

/// Net, for a long panel of AH32.
pub fn plate(s: f64, P: f64, C_a: f64) -> f64 {
    0.0158 * s * (P / (C_a * 315.0)).sqrt()
}

/// For a primary member of AH32 under a static load.
pub fn modulus_for(M: f64) -> f64 {
    1000.0 * M / (0.7 * 315.0)
}

pub fn area_for(Q: f64) -> f64 {
    10.0 * Q / (0.7 * TAU)
}

/// In cm2, cm4 and cm3.
pub struct Section {
    pub A: f64,
    pub I: f64,
    pub Z: f64,
}

/// Rectangles one upon another, each as breadth and height in mm.
pub fn stack(layers: &[(f64, f64)]) -> Section {
    let (mut top, mut area, mut first, mut second) = (0f64, 0.0, 0.0, 0.0);
    for &(breadth, height) in layers {
        let next = top + height;
        area += breadth * height;
        first += breadth * (next.powi(2) - top.powi(2)) / 2.0;
        second += breadth * (next.powi(3) - top.powi(3)) / 3.0;
        top = next;
    }
    let axis = first / area;
    let inertia = second - area * axis * axis;
    Section { A: area / 100.0, I: inertia / 1e4, Z: inertia / axis.max(top - axis) / 1e3 }
}

/// mm of attached plating at the end of a span `l`, with members `S` apart.
pub fn end_breadth(l: f64, S: f64) -> f64 {
    670.0 * S * (PI / 6.0 * (l * (1.0 - 1.0 / 3f64.sqrt()) / (2.0 * S)).min(3.0)).sin()
}

pub fn mid_breadth(l: f64, S: f64) -> f64 {
    1000.0 * S * (PI / 18.0 * (l / (S * 3f64.sqrt())).min(9.0)).sin()
}

/// `T 2000x16+400x30` in the top of a cargo tank, at net50, on `breadth` mm of 16 mm plate.
pub fn usual_web(breadth: f64) -> Section {
    stack(&[(breadth, 14.0), (14.0, 2000.0), (398.0, 28.0)])
}

/// The square root of AH32's yield stress over mild steel's.
pub fn m() -> f64 {
    (315f64 / 235.0).sqrt()
}
