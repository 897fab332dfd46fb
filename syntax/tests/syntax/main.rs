//! Text in, text out, through the public interface.

mod formatting;
mod grammar;
mod invariants;
mod messages;
mod outline;
mod properties;
mod recovery;

const SAMPLE: &str = include_str!("sample.ship");
