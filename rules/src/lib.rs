//! The IACS Common Structural Rules as checks on a ship model.
