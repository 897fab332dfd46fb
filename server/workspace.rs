//! The files that an editor has open, and the ships that they belong to.
