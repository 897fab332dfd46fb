//! Mechanics that every edition shares. No coefficient of any edition belongs here.

pub mod beam;
pub mod collapse;
