//! Mechanics that every edition shares. No coefficient of any edition belongs here.

pub mod beam;
pub mod beam_models;
pub mod collapse;
pub mod damage;
pub mod envelope;

/// m/s2
#[allow(non_upper_case_globals)]
pub const g: f64 = 9.81;
/// t/m3
#[allow(non_upper_case_globals)]
pub const rho_sw: f64 = 1.025;
