//! The reference pages, generated from the schema and the rules.
