//! A role that contradicts where a panel lies would let it escape its loads.

use super::{Fault, Layout, Strip};
use crate::model::{Panel, Section, Ship};
use crate::problem::{Code, Problem};
use crate::schema::{Role, Words};

pub(super) fn check(section: &Section, ship: &Ship, layout: &Layout, faults: &mut Vec<Fault>) {
    let draught = ship.particulars.map_or(0.0, |particulars| particulars.draught);
    for strips in layout.strips.chunk_by(|a, b| (a.panel, a.twin) == (b.panel, b.twin)).filter(|strips| !strips[0].twin)
    {
        let panel = &section[strips[0].panel];
        if let Some((at, (place, help))) =
            strips.iter().find_map(|strip| Some((strip.middle, contradiction(panel, strip, draught)?)))
        {
            let message =
                format!("panel `{}` has the role `{}`, but at {at} it {place}", panel.name, panel.role.word());
            faults.push(Fault {
                problem: Problem::error(Code::Geometry, panel.role_span, message).help(help),
                at: Some(at),
            });
        }
    }
}

fn contradiction(panel: &Panel, strip: &Strip, draught: f64) -> Option<(&'static str, &'static str)> {
    const SHELL: &str = "the shell is `bottom`, `bilge` or `side`; if a space lies beyond this panel, its boundary is missing or not tight";
    if !strip.is_envelope() {
        let inside = panel.role.is_shell() && strip.sides[0].is_some();
        return inside.then_some(("lies inside the hull", "only the outer skin is `bottom`, `bilge` or `side`"));
    }
    let upward = if strip.sides[0].is_none() { strip.normal().z } else { -strip.normal().z };
    match panel.role {
        Role::Deck | Role::Coaming if strip.middle.z < draught || upward < -0.5 => Some(("faces the sea", SHELL)),
        Role::Deck | Role::Coaming => None,
        role if !role.is_shell() => Some(("is part of the hull's outer skin", SHELL)),
        _ if upward > 0.9 && panel.path.radius().is_none() => Some(("faces the sky", "the top of the hull is `deck`")),
        Role::Bottom if upward > -0.5 => Some(("stands upright", "use `side` or `bilge` for this part")),
        Role::Side if upward < -0.97 => Some(("faces down", "use `bottom` or `bilge` for this part")),
        _ => None,
    }
}
