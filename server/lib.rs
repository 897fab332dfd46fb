//! The `scantling` program.
