//! The side frames of a single side hold (6/2/3.3).

use scantling_hull::schema::{Notation, Role};

use super::context::{Context, R_Y};
use super::pressures::{Action, Regime};
use crate::bulk::Hold;
use crate::check::{Gap, LoadCase};
use crate::maths::*;
use crate::member::Member;
use crate::net::spans::Stiffener;
use crate::trace::{Trace, input, lookup, step};

pub struct SideFrame<'a> {
    pub stiffener: Stiffener<'a>,
    pub actions: Vec<Action<'a>>,
    pub hold: &'a Hold,
}

/// What the formulas need of a side frame: its design pressure, and its spacing and span in m.
#[derive(Clone, Copy)]
pub struct FrameLoad {
    pub p: f64,
    pub s: f64,
    pub l: f64,
    pub R_Y: f64,
    pub case: LoadCase,
}

impl<'a> Context<'a> {
    /// The hold that it is a side frame of.
    pub fn hold_of(&self, stiffener: &Stiffener) -> Option<&'a Hold> {
        let is_side_frame =
            matches!(stiffener.span.member, Member::Frames(_)) && self.role(stiffener.strip) == Role::Side;
        self.loads.holds.beside(stiffener.strip).filter(|_| is_side_frame)
    }

    /// Those of the member's spans that are side frames.
    pub fn side_frames(&self, member: Member) -> Result<Vec<SideFrame<'a>>, Gap> {
        let spans = if matches!(member, Member::Frames(_)) { self.stiffeners(member) } else { Vec::new() };
        let in_holds = spans.into_iter().filter_map(|stiffener| Some((stiffener, self.hold_of(&stiffener)?)));
        in_holds
            .map(|(stiffener, hold)| Ok(SideFrame { stiffener, actions: self.actions(stiffener.strip)?, hold }))
            .collect()
    }

    pub fn frame_load(&self, frame: &SideFrame<'a>, trace: &mut Trace) -> Option<FrameLoad> {
        let (p, case, _) = self.worst_load(
            &frame.stiffener,
            &frame.actions,
            |&p| p,
            trace,
            |load, p, _| (load.action.regime() == Regime::Intact).then_some(p),
        )?;
        trace.heading(|| "Side frame".into());
        let (span, D) = (&frame.stiffener.span, self.particulars.depth);
        input!(trace, s: "m" = span.spacing / 1000.0, "frame spacing");
        input!(trace, l_SF: "m" = span.length, "length between the tanks");
        step!(trace, Text, "6/2/3.3.1", l: "m" = max(l_SF, 0.25 * D));
        Some(FrameLoad { p, s, l, R_Y: R_Y(span.yield_stress, trace), case })
    }

    /// cm3, at mid-span.
    pub fn frame_modulus(&self, FrameLoad { p, s, l, R_Y, .. }: FrameLoad, trace: &mut Trace) -> f64 {
        let is_bc_a = self.particulars.notation.value == Notation::BcA;
        lookup!(trace, Text, "6/2/3.3.1", alpha_m: "" = if is_bc_a { 0.42 } else { 0.36 }, "for {} ship", if is_bc_a { "a BC-A" } else { "any but a BC-A" });
        step!(trace, Unconfirmed, "6/2/3.3.1", w_req: "cm3" = 1.125 * alpha_m * p * s * pow(l, 2.0) * 1e3 / (10.0 * 0.9 * R_Y));
        w_req
    }
}
