//! The plate panels and stiffeners of a section, as the buckling capacities take them (8/3).

use scantling_hull::layout::{BayEdge, Strip, Support};
use scantling_hull::schema::{Ends, Role, ShipType};

use super::plate::{Edges, Plate, edge_restraint};
use super::stiffener::Stiffened;
use crate::csr_h::context::Context;
use crate::maths::*;
use crate::member::Member;
use crate::net::material::modulus;
use crate::net::panels::PlatePanel;
use crate::net::spans::Stiffener;
use crate::trace::{Trace, lookup};

impl Context<'_> {
    /// It is the shell of a hold, between vertical frames.
    pub fn is_framed_side(&self, strip: &Strip) -> bool {
        strip.frames.is_some() && self.role(strip) == Role::Side && self.loads.holds.beside(strip).is_some()
    }

    /// Only a stiffener earns any: another plate may be no stiffer than the one that it bounds.
    fn restraint(&self, edge: &BayEdge, t_p: f64) -> f64 {
        let stiffeners = self.layout[edge.node].longitudinals.iter().filter(|_| edge.support == Support::Stiffener);
        let factors = stiffeners.map(|&(id, _)| {
            let group = &self.section[self.section[id].group];
            let t_w = max(group.profile.web_thickness - self.loss(Member::Longitudinal(id), 1.0), 0.0);
            if group.ends.value == Ends::Fixed { edge_restraint(group.profile.form, t_w, t_p) } else { 1.0 }
        });
        factors.reduce(min).unwrap_or(1.0)
    }

    /// With a free edge, that edge is taken as the more compressed.
    pub fn buckling_plate(&self, panel: &PlatePanel) -> Plate {
        let (bay, t) = (panel.bay, self.net_thickness(panel.strip.strake));
        let strips = || bay.strips.iter().map(|&strip| &self.layout[strip]);
        let R_eH = strips().map(|strip| self.section[strip.strake].material.yield_stress).fold(f64::INFINITY, min);
        let with_breadth = |breadth: f64| {
            Plate::new(
                [1000.0 * breadth, 1000.0 * panel.length],
                t,
                R_eH,
                modulus(&self.section[panel.strip.strake].material),
            )
        };
        let whole = with_breadth(strips().map(Strip::breadth).sum());
        match (panel.is_transversely_stiffened(), bay.has_free_edge()) {
            (true, true) => {
                Plate { edges: Edges::ShortFree { peak_at_free_edge: true }, straight_edges: false, ..whole }
            }
            (false, true) => {
                Plate { edges: Edges::LongFree { peak_at_free_edge: true }, straight_edges: false, ..whole }
            }
            (true, false) if self.is_framed_side(panel.strip) => {
                Plate { edges: Edges::ShortClamped, F_tran: 1.15, ..whole }
            }
            (true, false) => whole,
            (false, false) => {
                // Thicker plating in the same bay counts as narrower.
                let counted =
                    |strip: &Strip| strip.breadth() * pow(min(t / self.net_thickness(strip.strake), 1.0), 1.5);
                let F_long = self.restraint(&bay.edges[0], t).midpoint(self.restraint(&bay.edges[1], t));
                Plate { F_long, ..with_breadth(min(strips().map(counted).sum(), panel.length)) }
            }
        }
    }

    /// The share of the plating beside a longitudinal that has not buckled, and its mean thickness.
    fn plating_beside(&self, stiffener: &Stiffener) -> (f64, f64) {
        let Member::Longitudinal(id) = stiffener.span.member else { return (1.0, stiffener.span.plate_thickness) };
        let seat = self.layout.seat(id);
        let strips = [seat.strip, seat.other_strip.unwrap_or(seat.strip)].map(|strip| &self.layout[strip]);
        let flat = strips.into_iter().filter(|strip| !self.layout.is_unstiffened_bilge(strip.bay));
        let (effective, whole) = flat.fold((0.0, 0.0), |(effective, whole), strip| {
            let (panel, quiet) = (self.plate_panel(strip), &mut Trace::default());
            let plate = self.buckling_plate(&panel);
            let C = if panel.is_transversely_stiffened() { plate.across(1.0, quiet) } else { plate.along(1.0, quiet) };
            (effective + C * panel.bay.breadth, whole + panel.bay.breadth)
        });
        let [one, other] = strips.map(|strip| self.net_thickness(strip.strake));
        (if whole > 0.0 { effective / whole } else { 1.0 }, one.midpoint(other))
    }

    pub fn buckling_stiffener(&self, stiffener: &Stiffener, trace: &mut Trace) -> Option<Stiffened> {
        let (span, strip, (effective, t_p)) = (&stiffener.span, stiffener.strip, self.plating_beside(stiffener));
        let role = self.role(strip);
        let bounds_a_hold = self.ship.kind == ShipType::BulkCarrier
            && (role == Role::Coaming || (role != Role::Deck && self.loads.holds.beside(strip).is_some()));
        let S = if bounds_a_hold {
            lookup!(trace, Unconfirmed, "8/5", S: "" = 1.15, "partial safety factor, for a stiffener on the boundary of a hold");
            S
        } else {
            1.0
        };
        Some(Stiffened {
            net: span.net,
            s: span.spacing,
            l: 1000.0 * span.length,
            t_p,
            b_eff1: effective * span.spacing,
            ends: span.ends.value,
            sin_phi: span.sin_phi_w(),
            R_eH_p: span.plate_yield_stress,
            R_eH_s: span.yield_stress,
            E: modulus(self.section.scantling(span.member.item(self.section)?).material),
            S,
            side_frame: !stiffener.in_hull_girder && self.is_framed_side(strip),
        })
    }
}
