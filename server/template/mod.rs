//! The designs that `scantling new` starts from.
