//! The hull girder's ultimate moments, intact and damaged (5/2, 5/3, 5 App 2).

use scantling_hull::schema::{Role, ShipType};

use super::buckling::torsion::Torsion;
use super::context::Context;
use crate::mechanics::collapse::curves::Stiffened;
use crate::mechanics::collapse::{Bending, Collapse, Damage, Idealisation, Model};
use crate::net::Net;
use crate::trace::{Trace, lookup};

pub const APPENDIX_2: Idealisation = Idealisation {
    torsional_stress: |_, &Stiffened { ref shape, s, t, l, E, .. }| {
        Torsion::of(shape, [s, t, 1000.0 * l], E, &mut Trace::default()).sig_ET
    },
    net_corners: true,
};

/// m: the least length of a ship that needs either check.
pub const LEAST_LENGTH: f64 = 150.0;

const EXTENTS: &str = "5/3/2";
/// The steps in which a grounding is moved across the bottom.
const POSITIONS: u32 = 80;
/// m: beyond any ship.
const FAR: f64 = 1e4;

impl Context<'_> {
    pub fn collapse_model(&self) -> &Model {
        self.cache
            .collapse_model
            .get_or_init(|| Model::of(self.section, self.layout, &|member| self.loss(member, 0.5), &APPENDIX_2))
    }
}

pub fn bending(hogging: bool) -> Bending {
    if hogging { Bending::Hogging } else { Bending::Sagging }
}

/// The peak moment, as a step.
pub fn shown(Collapse { moment, curvature, neutral_axis }: Collapse, hogging: bool, trace: &mut Trace) -> f64 {
    trace.heading(|| format!("Collapse in {}", if hogging { "hogging" } else { "sagging" }));
    lookup!(trace, Cross, "5 App 2", M_U: "kNm" = moment, "peak moment, at a curvature of {curvature:.3e} /m with the neutral axis at z {neutral_axis:.2}");
    M_U
}

/// To starboard and to port, and the lowest point.
fn moulded_limits(net: &Net) -> ([f64; 2], f64) {
    let shell = net.layout.strips.iter().filter(|strip| net.role(strip).is_shell()).flat_map(|strip| strip.ends);
    shell.fold(([0.0; 2], FAR), |([starboard, port], keel), end| {
        ([end.y.min(starboard), end.y.max(port)], end.z.min(keel))
    })
}

/// To port; and to starboard too, unless that is the same.
pub fn collisions(net: &Net, trace: &mut Trace) -> Vec<Damage> {
    let (ship, ([starboard, port], _)) = (net.particulars, moulded_limits(net));
    let double = net.section.panels.iter().any(|panel| panel.role == Role::InnerSide);
    let (share, side) = if double { (0.6, "double") } else { (0.75, "single") };
    lookup!(trace, Unconfirmed, EXTENTS, h: "m" = share * ship.depth, "{share} D down from the deck, for a {side} side");
    lookup!(trace, Unconfirmed, EXTENTS, d: "m" = ship.breadth / 16.0, "B / 16 in from the side");
    let sides = [[port - d, FAR], [-FAR, starboard + d]].into_iter().take(if net.section.symmetric { 1 } else { 2 });
    sides.map(|y| Damage { y, z: [net.outline.deck_edge.height - h, FAR] }).collect()
}

/// Every position that is tried.
fn groundings(net: &Net, trace: &mut Trace) -> Vec<Damage> {
    let (B, ([starboard, port], keel)) = (net.particulars.breadth, moulded_limits(net));
    let divisor = if net.ship.kind == ShipType::BulkCarrier { 20.0 } else { 15.0 };
    lookup!(trace, Unconfirmed, EXTENTS, h: "m" = (B / divisor).min(2.0), "B / {divisor} up from the bottom, at most 2 m");
    lookup!(trace, Unconfirmed, EXTENTS, b: "m" = 0.6 * B, "0.6 B across");
    let play = (port - starboard - b).max(0.0);
    let steps = 0..=if net.section.symmetric { POSITIONS / 2 } else { POSITIONS };
    let edges = steps.map(|step| port - play * f64::from(step) / f64::from(POSITIONS));
    edges.map(|edge| Damage { y: [edge - b, edge], z: [-FAR, keel + h] }).collect()
}

/// The position at which the steel that is lost would have carried most moment.
pub fn worst_grounding(net: &Net, model: &Model, bending: Bending, trace: &mut Trace) -> Option<Damage> {
    model.costliest(&groundings(net, trace), bending, net.girder.centroid.z)
}

#[cfg(test)]
mod tests {
    use super::super::buckling::worked::{CAPESIZE_DECK, VLCC_BOTTOM};
    use super::*;
    use crate::maths::assert_rounds_to;

    #[test]
    fn the_shortening_curves_match_the_worked_values() {
        let worked = [
            (VLCC_BOTTOM, [[154.1, 148.6, 152.7], [277.9, 255.6, 265.4], [240.8, 195.1, 220.2]]),
            (CAPESIZE_DECK, [[172.3, 174.7, 177.5], [328.0, 338.6, 349.3], [273.9, 289.7, 303.2]]),
        ];
        for (case, expected) in worked {
            let (shape, t, l) = (case.built.shape(case.t_c / 2.0), case.t_p + case.t_c / 2.0, case.l / 1000.0);
            let own =
                Stiffened { shape, s: case.s, t, l, sig_p: case.R_eH, sig_s: case.R_eH, sig_ET: 0.0, E: 206_000.0 };
            let own = Stiffened { sig_ET: (APPENDIX_2.torsional_stress)(&case.built, &own), ..own };
            for (strain, expected) in [0.5, 1.0, 2.0].into_iter().zip(expected) {
                for (stress, expected) in own.modes(strain).into_iter().zip(expected) {
                    assert_rounds_to(stress * f64::min(strain, 1.0), expected, 1);
                }
            }
        }
    }
}
