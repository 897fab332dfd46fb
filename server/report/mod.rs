//! Reports of every check.
