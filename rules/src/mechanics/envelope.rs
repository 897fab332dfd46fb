//! How a demand varies along a span.

use crate::maths::interpolate;

/// A magnitude along a span: linear between shares of it, and level beyond them.
#[derive(Clone, Copy, Debug)]
pub struct Envelope(pub [(f64, f64); 4]);

impl Envelope {
    pub fn level(value: f64) -> Envelope {
        Envelope::dipping(value, value, value)
    }

    /// The end values hold over a fifth of the span each.
    pub fn dipping(start: f64, middle: f64, end: f64) -> Envelope {
        Envelope([(0.2, start), (0.5, middle), (0.5001, middle), (0.8, end)])
    }

    pub fn at(self, share: f64) -> f64 {
        interpolate(&self.0, share)
    }

    pub fn map(self, change: impl Fn(f64) -> f64) -> Envelope {
        Envelope(self.0.map(|(share, value)| (share, change(value))))
    }
}
