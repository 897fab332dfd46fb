//! The deck and the bottom, as the flanges of the hull girder.

use super::Net;
use crate::member::Member;
use crate::trace::{Source, Trace, step};

impl Net<'_> {
    /// What it is called, and its net50 value in m3. `None` for any member but the deck and the keel.
    pub fn flange_modulus(&self, flange: Member, source: Source, trace: &mut Trace) -> Option<(&'static str, f64)> {
        let quantity = match flange {
            Member::Deck => "a net modulus at deck",
            Member::Keel => "a net modulus at keel",
            _ => return None,
        };
        let ((_, I_v), lever) = (self.neutral_axis_and_inertia(trace), self.flange_lever(flange, trace));
        step!(trace, [source], Z_v: "m3" = I_v / lever);
        Some((quantity, Z_v))
    }
}
