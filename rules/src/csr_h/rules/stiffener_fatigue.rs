use scantling_hull::geometry::Point;
use scantling_hull::schema::{Content, Notation, ShipType};

use super::prelude::*;
use crate::csr_h::fatigue::loads::Passage;
use crate::csr_h::fatigue::{damage, life};
use crate::csr_h::loads::Station;
use crate::csr_h::loads::motions::Condition::{self, *};
use crate::fatigue::ends::End;
use crate::fatigue::{LONGEST_LIFE, design_life, life_verdict};
use crate::rule::Pace;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-fatigue",
        topic: "fatigue",
        clause: "9/4",
        basis: Basis::Envelope,
        requires: "In the cargo region of a ship of 150 m or more, the end connections of longitudinals must last 25 years in \
            the North Atlantic.",
        method: "This is a screening, not the rule's fatigue life: the fatigue load cases and sea pressures are not available. \
            The stresses from both wave moments, the sea and the compartments on both sides are added as magnitudes, and \
            doubled. Compression earns no credit. A bulk carrier spends its whole life in its worst condition. A pass holds, \
            but the bound is so severe that few longitudinals pass. The rest are reported as not checked.\n\n\
            It is checked for the longitudinals that have a `frame_connection`. Type 1 has the rule's stress concentration \
            factors. Any other takes the highest that were seen, 1.52 and 1.67, unless `axial_factor` and `bending_factor` \
            are given. The stress from the relative displacement at a bulkhead is not available, so a `bulkhead_connection` \
            is not checked, and no pass holds for the web frames next to a bulkhead.",
        cure: "Assess it with a class society's program, and waive this with a note of where.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

/// What the loading conditions share.
#[derive(Clone, Copy)]
struct Joint<'a> {
    end: &'a End<'a>,
    K_a: f64,
    /// N/mm2 at the hot spot from 1 kN/m2.
    sig_P: f64,
    /// For thickness and warping.
    f_FS: f64,
}

fn concentration(end: &End, trace: &mut Trace) -> [f64; 2] {
    let (own, is_known) = (end.connection, end.sketch == 1);
    let axial = own.attachment.map_or(1.45, |d| {
        if d <= 150.0 {
            1.28
        } else if d <= 250.0 {
            1.36
        } else {
            1.45
        }
    });
    let origin = |stated: Option<f64>| match stated {
        Some(_) => "given",
        None if is_known => "type 1, at the worse of heel and toe",
        None => "the highest that was seen for any type",
    };
    lookup!(trace, Cross, "9/4", K_a: "" = own.axial_factor.unwrap_or(if is_known { axial } else { 1.52 }), "{}", origin(own.axial_factor));
    lookup!(trace, Cross, "9/4", K_b: "" = own.bending_factor.unwrap_or(if is_known { 1.6 } else { 1.67 }), "{}", origin(own.bending_factor));
    [K_a, K_b]
}

impl<'a> Joint<'a> {
    fn of(context: &Context, end: &'a End<'a>, trace: &mut Trace) -> Joint<'a> {
        let (s, l_bdg) = end.dimensions(context, trace);
        step!(trace, Unconfirmed, "9/4", r: "" = 1000.0 * l_bdg * (1.0 - 1.0 / sqrt(3.0)) / s);
        step!(trace, Unconfirmed, "9/4", b_eff: "mm" = s * min(min(1.04 / (1.0 + 3.0 / pow(max(r, 1.0), 1.35)), 1.0), 0.26 * r));
        let sig_unit = end.unit_stress(b_eff, (Basis::Cross, "9/4"), trace);
        let (K_n, [K_a, K_b]) = (end.warping_factor((Basis::Cross, "9/4"), trace), concentration(end, trace));
        step!(trace, Cross, "9/4", sig_P: "N/mm2 per kN/m2" = K_b * K_n * sig_unit);
        let t_f = if end.group.profile.has_flange() { end.shape.flange_thickness } else { 0.0 };
        let is_open_deck = context.ship.kind == ShipType::BulkCarrier && end.role == Role::Deck;
        lookup!(trace, Text, "9/3/3", f_warp: "" = if is_open_deck { 1.07 } else { 1.0 }, "1.07 on a bulk carrier's deck, as at a hatch corner");
        step!(trace, Cross, "9/3/3", f_FS: "" = f_warp * pow(max(t_f / 22.0, 1.0), 0.2));
        Joint { end, K_a, sig_P, f_FS }
    }

    fn range(&self, context: &Context, condition: Condition, station: &Station, trace: &mut Trace) -> Result<f64, Gap> {
        let (Joint { end, K_a, sig_P, f_FS }, passage) = (*self, Passage::of(context, condition, station));
        let ([M_wv, M_wh], seat) = (passage.moments(trace), end.seat);
        trace.heading(|| format!("Stress range at the flange, in {}", condition.name()));
        let mut pressures = [0.0; 2];
        for (side, pressure) in [seat.own_side, seat.far_side].into_iter().zip(&mut pressures) {
            *pressure = match side {
                Some(tank) if seat.own_side != seat.far_side => {
                    passage.contents(tank, &context.layout[seat.strip], end.root, trace)?
                }
                None if end.role.is_shell() => passage.sea(end.root, trace),
                _ => 0.0,
            };
        }
        let (Point { y, z }, I_z, [P_own, P_far]) = (end.flange, context.girder.inertia_horizontal, pressures);
        let (z_n, I_y) = context.neutral_axis_and_inertia(trace);
        step!(trace, Unconfirmed, "9/4", sig_G: "N/mm2" = 0.95 * K_a * (M_wv * abs(z - z_n) / I_y + M_wh * abs(y) / I_z) * 1e-3);
        step!(trace, Envelope, "9/3/3", d_FS: "N/mm2" = 2.0 * f_FS * (sig_G + sig_P * (P_own + P_far)));
        Ok(d_FS)
    }

    fn verdict(&self, context: &Context, station: &Station, trace: &mut Trace) -> Result<Verdict, Gap> {
        let (ship, L) = (context.ship, context.particulars.length);
        let worst_of = |conditions: &[Condition], trace: &mut Trace| {
            let range = |found: &Result<f64, Gap>| *found.as_ref().unwrap_or(&f64::INFINITY);
            let worst = trace
                .worst(conditions, range, |&condition, trace| Some(self.range(context, condition, station, trace)));
            worst.unwrap_or_else(|| Err(Gap::unreadable()))
        };
        let ranges = if ship.kind == ShipType::BulkCarrier {
            let all = [Ballast, HeavyBallast, Full, HeavyCargo, AlternateHeavy];
            let skipped = match context.particulars.notation.value {
                Notation::BcA => 0,
                Notation::BcC => 2,
                _ => 1,
            };
            [worst_of(&all[..all.len() - skipped], trace)?; 2]
        } else {
            [worst_of(&[Full], trace)?, worst_of(&[Ballast], trace)?]
        };
        trace.heading(|| "Fatigue life".into());
        let T_D = design_life(ship, trace);
        let [one, other] = ranges.map(|range| trace.in_background(|trace| damage(range, L, T_D, trace)));
        lookup!(trace, Unconfirmed, "9/3/5", D_air: "" = one[0].midpoint(other[0]), "damage in air, half the time at {:.1} and half at {:.1} N/mm2", ranges[0], ranges[1]);
        lookup!(trace, Unconfirmed, "9/3/5", D_corr: "" = one[1].midpoint(other[1]), "the same when corroding");
        let content = self.end.seat.own_side.map(|tank| context.compartment(tank).content);
        let is_harsh = content.is_none_or(|own| matches!(own, Content::Ballast | Content::CargoOil | Content::DryBulk));
        lookup!(trace, Unconfirmed, "9/3/5", T_C: "years" = min(if is_harsh { 10.0 } else { 5.0 }, T_D), "time with no coating");
        Ok(life_verdict(ship, min(life([D_air, D_corr], T_D, T_C, trace), LONGEST_LIFE))
            .under(station.label(self.end.place())))
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    context.judge_ends(member, trace, |end, trace| {
        if end.connection.at_bulkhead {
            return Err(Gap::new(
                Cause::NoMethod,
                "the stress from the relative displacement at a bulkhead is not available",
            ));
        } else if !context.loads.in_cargo_region || context.particulars.length < 150.0 {
            return Err(Gap::new(
                Cause::NoMethod,
                "the rules' method is for the cargo region of a ship of 150 m or more",
            ));
        }
        let joint = Joint::of(context, end, trace);
        let badness = |found: &Result<Verdict, Gap>| found.as_ref().map_or(f64::INFINITY, Verdict::score);
        let worst = trace
            .worst(&context.loads.stations, badness, |station, trace| Some(joint.verdict(context, station, trace)));
        let reason = "a safe-side screening does not clear it, and the rule's own fatigue load cases are not available";
        worst
            .ok_or_else(Gap::unreadable)?
            .and_then(|verdict| if verdict.passes() { Ok(verdict) } else { Err(Gap::new(Cause::NoMethod, reason)) })
    })
}
