//! Parts of the hull that have requirements of their own.

use scantling_hull::layout::{Layout, Strip};
use scantling_hull::model::{Particulars, Section};
use scantling_hull::schema::Role;

use crate::maths::max;

/// The heights between which the side may meet a quay (8/2.2.4.3).
#[derive(Clone, Copy, Debug)]
pub struct QuayZone {
    pub bottom: f64,
    pub top: f64,
}

impl QuayZone {
    /// `None` toward the ends, where the hull is too narrow to touch.
    pub fn of(ship: &Particulars, section: &Section, layout: &Layout) -> Option<QuayZone> {
        let least_share = if section.extent.forward < ship.length / 2.0 { 0.9 } else { 0.6 };
        let zone = QuayZone { bottom: ship.ballast_draught - 0.3, top: ship.draught + max(0.25 * ship.draught, 2.2) };
        (layout.breadth_at(ship.draught) > least_share * ship.breadth).then_some(zone)
    }

    pub fn holds(&self, section: &Section, strip: &Strip) -> bool {
        let [a, b] = strip.ends.map(|end| end.z);
        matches!(section[strip.panel].role, Role::Side | Role::Bilge)
            && strip.is_envelope()
            && a.max(b) > self.bottom + 1e-9
            && a.min(b) < self.top - 1e-9
    }
}
