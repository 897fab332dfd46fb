//! The reference pages, generated from the schema and the rules.

mod rules;
mod spelling;

pub use rules::rule_page;
pub use spelling::spelling;
