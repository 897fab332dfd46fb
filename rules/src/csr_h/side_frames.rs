//! What the pressures ask of the side frames of a single side bulk carrier (Pt 2 1/3/1).

use scantling_hull::model::GroupId;
use scantling_hull::schema::Notation;

use super::context::Context;
use super::loads::sets::{Load, Source};
use super::stiffening::{permissible_share, shear_capacity};
use crate::bulk::Hold;
use crate::check::Gap;
use crate::maths::*;
use crate::member::Member;
use crate::net::spans::Stiffener;
use crate::trace::{Trace, input, lookup, step};

pub struct SideFrame<'a> {
    pub group: GroupId,
    pub hold: &'a Hold,
    /// Those of its spans that face the hold.
    pub spans: Vec<Stiffener<'a>>,
}

/// A requirement, the load that sets it, and the span that it is for.
pub type Demand<'a> = (f64, Load<'a>, Stiffener<'a>);

impl<'a> Context<'a> {
    /// `None` for any other member.
    pub fn side_frame(&self, member: Member) -> Option<SideFrame<'a>> {
        let Member::Frames(group) = member else { return None };
        let (hold, mut spans) =
            (self.loads.holds.framed_by(self.section, self.layout, group)?, self.stiffeners(member));
        spans.retain(|span| self.is_side_frame(span));
        (!spans.is_empty()).then_some(SideFrame { group, hold, spans })
    }

    /// Which loads the rules for any stiffener apply: on a side frame, only ballast.
    pub fn takes(&self, stiffener: &Stiffener) -> impl Fn(&Load) -> bool + use<> {
        let is_side_frame = self.is_side_frame(stiffener);
        move |load| !is_side_frame || !matches!(load.source, Source::Sea | Source::Cargo(_))
    }

    fn is_side_frame(&self, stiffener: &Stiffener) -> bool {
        matches!(stiffener.span.member, Member::Frames(_))
            && self.role(stiffener.strip) == scantling_hull::schema::Role::Side
            && self.loads.holds.beside(stiffener.strip).is_some()
    }

    /// The most that `formula` asks, from the span, the pressure, `l_SF` and whether the load is dynamic.
    fn frame_demand(
        &self,
        frame: &SideFrame<'a>,
        trace: &mut Trace,
        formula: impl Fn(&Stiffener, [f64; 2], bool, &mut Trace) -> f64,
    ) -> Result<Option<Demand<'a>>, Gap> {
        if let Some(gap) = frame.spans.iter().find_map(|span| self.load_gap(span.strip)) {
            return Err(gap);
        }
        let (score, D) = (|demand: &Demand| demand.0, self.particulars.depth);
        Ok(trace.worst(&frame.spans, score, |stiffener, trace| {
            let worst = self.worst_on_stiffener(
                stiffener,
                |&(required, _)| required,
                trace,
                |load, P, trace| {
                    // Ballast in the hold is left to the rules for any stiffener.
                    matches!(load.source, Source::Sea | Source::Cargo(_)).then(|| {
                        trace.heading(|| "Side frame".into());
                        input!(trace, l: "m" = stiffener.span.length, "from the hopper to the topside tank");
                        step!(trace, Text, "Pt 2 1/3", l_SF: "m" = max(l, 0.25 * D));
                        (formula(stiffener, [P, l_SF], load.dynamic.is_some(), trace), *load)
                    })
                },
            );
            worst.map(|(required, load)| (required, load, *stiffener))
        }))
    }

    /// cm3, at mid span.
    pub fn frame_modulus(&self, frame: &SideFrame<'a>, trace: &mut Trace) -> Result<Option<Demand<'a>>, Gap> {
        let is_bc_a = self.particulars.notation.value == Notation::BcA;
        self.frame_demand(frame, trace, |Stiffener { span, .. }, [P, l_SF], dynamic, trace| {
            lookup!(trace, Cross, "Pt 2 1/3/1", alpha_m: "" = if is_bc_a { 0.42 } else { 0.36 }, "{}", if is_bc_a { "BC-A" } else { "not BC-A" });
            let (s, R_eH) = (span.s(trace), span.yield_stress);
            let C_s = permissible_share(dynamic, None, R_eH, trace);
            step!(trace, Unconfirmed, "Pt 2 1/3/1", Z: "cm3" = 1.125 * alpha_m * P * s * pow(l_SF, 2.0) / (10.0 * C_s * R_eH));
            Z
        })
    }

    /// cm2, at mid span.
    pub fn frame_shear_area(&self, frame: &SideFrame<'a>, trace: &mut Trace) -> Result<Option<Demand<'a>>, Gap> {
        let (empty, bracket) = (frame.hold.may_be_empty(self.ship), self.section.frame_bracket(frame.group, false));
        self.frame_demand(frame, trace, |Stiffener { span, .. }, [P, l_SF], dynamic, trace| {
            lookup!(trace, Cross, "Pt 2 1/3/1", alpha_S: "" = if empty { 1.1 } else { 1.0 }, "the hold {} be empty in alternate loading", if empty { "may" } else { "will not" });
            input!(trace, l_B: "m" = bracket.map_or(0.0, |(_, length)| min(length, l_SF / 4.0)), "length of the lower bracket, counted up to a quarter of the span");
            let (s, (C_t, tau_eH)) = (span.s(trace), shear_capacity(span, dynamic, trace));
            step!(trace, Unconfirmed, "Pt 2 1/3/1", A_shr: "cm2" = 5e-3 * alpha_S * P * s * (l_SF - 2.0 * l_B) / (C_t * tau_eH));
            A_shr
        })
    }
}
