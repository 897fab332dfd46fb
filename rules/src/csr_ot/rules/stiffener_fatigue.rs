use scantling_hull::geometry::Point;
use scantling_hull::properties::Properties;
use scantling_hull::schema::Voyage;

use super::prelude::*;
use crate::csr_ot::fatigue::loads::{Liquid, Sailing, tank_amplitude};
use crate::csr_ot::fatigue::zones::Place;
use crate::csr_ot::fatigue::{Cycle, VOYAGES, class, factors, life, supports, voyage_name};
use crate::csr_ot::loads::sea::hydrostatic;
use crate::fatigue::ends::End;
use crate::net::still_water::stated;
use crate::rule::Pace;
use crate::trace::Memo;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-fatigue",
        topic: "fatigue",
        clause: "C/1.4",
        basis: Basis::Envelope,
        requires: "Where a longitudinal of the shell, the inner hull, a longitudinal bulkhead or the strength deck meets a web frame \
            or a bulkhead, it must last 25 years in the North Atlantic, half of them in full load and half in ballast.",
        method: "It is checked for the longitudinals that have a `frame_connection` or a `bulkhead_connection`, and `coverage` counts \
            the rest. The stress range at the flange combines vertical and horizontal bending with the bending from sea and tank \
            pressure, by the factors of the tank's zone. The curve is that of the worse of the connection's two locations in \
            Table C.1.7, with the table's notes. The cut-outs that types 31 and 32 call for are not checked.\n\n\
            Compression earns credit only where `still_water` gives `full_load_moment` or `ballast_moment`. A section with no \
            `extent` has its bulkhead connections checked at both ends of its longest cargo tank too. For `K_d` the bottom is \
            supported at girders, longitudinal bulkheads and the side; a buttress needs `deformation_factor`. The thickness \
            effect goes by the flange, or by the web of a flat bar or a bulb.\n\n\
            Three formulas could not be read in CSR-OT. The warping of angles and bulbs follows the harmonised rules, whose \
            symbols are the same. The attached plate follows the formula for primary members. Between two full tanks, the \
            pressures from roll add and the others subtract. Only a bulb under 200 mm makes the result an envelope.",
        cure: "Use a deeper or symmetrical profile, a softer connection or brackets, or give the still water moments of the two \
            conditions. Near the deck, raise the hull girder's modulus. A stronger grade does not help.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

/// What a connection's checks share, wherever along the ship it is.
struct Joint<'a> {
    context: &'a Context<'a>,
    end: &'a End<'a>,
    /// net75
    girder: Properties,
    /// N/mm2 at the weld toe from 1 kN/m2, before `K_d`.
    sig_P: f64,
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    context.judge_ends(member, trace, |end, trace| {
        let places = context.fatigue_places(end.connection.at_bulkhead)?;
        let (s, l_bdg) = end.dimensions(context, trace);
        step!(trace, Unconfirmed, "4/2.3.3.2", b_eff: "mm" = 0.67 * s * sin(pi / 6.0 * min(1000.0 * l_bdg * (1.0 - 1.0 / sqrt(3.0)) / (2.0 * s), 3.0)));
        let sig_unit = end.unit_stress(b_eff, (Basis::Unconfirmed, "C/1.4.4.11"), trace);
        let K_n = end.warping_factor((Basis::Unconfirmed, "C/1.4.4.15"), trace);
        step!(trace, Unconfirmed, "C/1.4.4.11", sig_P: "N/mm2 per kN/m2" = K_n * sig_unit);
        let (ship, deck) = (context.particulars, context.outline.deck_edge.height);
        let class = class::of(end, end.role == Role::Deck || end.root.z >= deck - 0.1 * ship.depth, trace);
        let girder = *context.cache.net75.get_or_init(|| context.properties_after(0.25));
        let joint = Joint { context, end, girder, sig_P };
        let badness = |found: &Result<Verdict, Gap>| found.as_ref().map_or(f64::INFINITY, Verdict::score);
        let worst = trace.worst(places.iter().copied(), badness, |place, trace| {
            let [full, ballast] = VOYAGES.map(|voyage| {
                let cycle = joint.cycle(voyage, place, trace);
                cycle.map(|cycle| cycle.harm(context.ship, ship.length, class, trace))
            });
            let case = LoadCase { x: (places.len() > 1).then_some(place.x), ..LoadCase::named(end.place()) };
            Some(full.and_then(|full| Ok(life(context.ship, class, [full, ballast?], trace).under(case))))
        });
        worst.unwrap_or_else(|| Err(Gap::unreadable()))
    })
}

impl Joint<'_> {
    fn sailing(&self, voyage: Voyage, trace: &mut Trace) -> Sailing {
        let work = |trace: &mut Trace| Sailing::of(self.context, voyage, trace);
        let memo = &self.context.cache.sailings[usize::from(voyage != Voyage::FullLoad)];
        trace.recall(memo.get_or_init(|| Memo::of(work)), work)
    }

    /// On the longitudinal's own side of the plate, and on the other.
    fn liquids(&self, sailing: &Sailing, x: f64, trace: &mut Trace) -> Result<[Liquid; 2], Gap> {
        let (seat, root) = (self.end.seat, self.end.root);
        if seat.own_side == seat.far_side {
            return Ok(Default::default());
        }
        let [own, far] = [seat.own_side, seat.far_side].map(|side| sailing.liquid(self.context, side, x, root, trace));
        Ok([own?, far?])
    }

    fn cycle(&self, voyage: Voyage, place: Place, trace: &mut Trace) -> Result<Cycle, Gap> {
        let Joint { context, end, girder, sig_P } = *self;
        let (ship, sailing, x, on_shell) =
            (context.particulars, self.sailing(voyage, trace), place.x, end.role.is_shell());
        let [dM_v, dM_h] = trace.in_background(|trace| sailing.moment_ranges(x, trace));
        let P_ex_amp =
            if on_shell { trace.in_background(|trace| sailing.sea_amplitude(x, end.root, trace)) } else { 0.0 };
        let liquids = trace.in_background(|trace| self.liquids(&sailing, x, trace))?;
        // C/1.3.7.1
        let P_in_amp = if end.role == Role::Deck { 0.0 } else { tank_amplitude(liquids, trace) };

        trace.heading(|| format!("Stress range at the flange, {}", voyage_name(voyage)));
        let Point { y, z } = end.flange - girder.centroid;
        lookup!(trace, Text, "C/1.4.4.6", I_v: "m4" = girder.inertia, "net75 inertia, with the neutral axis at z {:.3}", girder.centroid.z);
        lookup!(trace, Text, "C/1.4.4.8", I_h: "m4" = girder.inertia_horizontal, "net75 inertia in horizontal bending");
        let K_d = supports::deformation_factor(context, end, voyage, trace);
        step!(trace, Unconfirmed, "C/1.4.4.7", S_v: "N/mm2" = dM_v * abs(z) / I_v * 1e-3);
        step!(trace, Unconfirmed, "C/1.4.4.9", S_h: "N/mm2" = dM_h * abs(y) / I_h * 1e-3);
        step!(trace, Text, "C/1.4.4.12", S_e: "N/mm2" = 2.0 * K_d * sig_P * P_ex_amp);
        step!(trace, Text, "C/1.4.4.12", S_i: "N/mm2" = 2.0 * K_d * sig_P * P_in_amp);
        let [f1, f2, f3, f4] = factors::combination(ship, (end.role, end.root), voyage, place, trace);
        step!(trace, Unconfirmed, "C/1.4.4.19", S: "N/mm2" = 1.06 * abs(f1 * S_v + f2 * S_h + f3 * S_e + f4 * S_i));

        let moment =
            stated(&context.ship.still_water, x, |at| at.service_moments[usize::from(voyage != Voyage::FullLoad)]);
        let mean = moment.map(|moment| {
            input!(trace, M_sw: "kNm" = moment, "still water moment of this condition, hogging positive (given)");
            let sea = if on_shell { hydrostatic(sailing.T_LC, end.root.z, trace) } else { 0.0 };
            let on = |side: Option<_>, liquid: Liquid| if side.is_none() { sea } else { liquid.still };
            // At a support, pressure on the longitudinal's own side puts its flange in tension.
            input!(trace, P_own: "kN/m2" = on(end.seat.own_side, liquids[0]), "still pressure on the longitudinal's side");
            input!(trace, P_far: "kN/m2" = on(end.seat.far_side, liquids[1]), "still pressure on the other side");
            step!(trace, Text, "C/1.4.5.11", sig_mean: "N/mm2" = M_sw * z / I_v * 1e-3 + K_d * sig_P * (P_own - P_far));
            sig_mean
        });
        let thickness =
            if end.group.profile.has_flange() { end.shape.flange_thickness } else { end.shape.web_thickness };
        let f_Weibull = factors::weibull(ship, (end.role, end.root), sailing.T_LC, trace);
        Ok(Cycle { range: S, mean, thickness, f_Weibull })
    }
}
