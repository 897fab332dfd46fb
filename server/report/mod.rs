//! Reports of every check.

pub mod calculation;
