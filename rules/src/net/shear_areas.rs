//! How a tanker's side, inner hull and bulkheads share the hull girder's shear.

use scantling_hull::layout::{Strip, TankId};
use scantling_hull::schema::{Content, Role};

use super::Net;
use crate::maths::abs;
use crate::trace::{Trace, input};

impl Net<'_> {
    pub fn between_cargo_tanks(&self, strip: &Strip) -> Option<[TankId; 2]> {
        let [Some(a), Some(b)] = strip.sides else { return None };
        (a != b && [a, b].iter().all(|&tank| self.compartment(tank).content == Content::CargoOil)).then_some([a, b])
    }

    /// Upright net50 areas on one side, in m2. A girder goes with the bulkhead or the hopper that stands on it.
    pub fn shear_areas(&self, trace: &mut Trace) -> [f64; 3] {
        let port = || self.layout.strips.iter().filter(|strip| !strip.twin && strip.middle.y > -0.001);
        let own_group = |strip: &Strip| match self.role(strip) {
            role if role.is_shell() => Some(0),
            Role::InnerSide | Role::Hopper => Some(1),
            _ => self.between_cargo_tanks(strip).map(|_| 2),
        };
        let group = |strip: &Strip| {
            let stands_on_it = |other: &&Strip| other.ends.iter().any(|end| abs(end.y - strip.middle.y) < 0.02);
            let above = || port().filter(stands_on_it).filter_map(own_group).max().filter(|&group| group > 0);
            own_group(strip).or_else(|| (self.role(strip) == Role::Girder).then(above)?)
        };
        let mut areas = [0.0; 3];
        for (strip, group) in port().filter_map(|strip| Some((strip, group(strip)?))) {
            areas[group] += abs(strip.ends[1].z - strip.ends[0].z) * self.net50_thickness(strip.strake) / 1000.0;
        }
        input!(trace, A_1: "m2" = areas[0], "shear area of the side shell");
        input!(trace, A_2: "m2" = areas[1], "shear area of the inner hull");
        input!(trace, A_3: "m2" = areas[2], "shear area of the longitudinal bulkhead");
        [A_1, A_2, A_3]
    }
}
