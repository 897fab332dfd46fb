//! Stiffeners as beams under pressure (6/2/3.2).

use scantling_hull::schema::{Ends, Role};

use super::context::{Context, R_Y, unless_it_fails};
use super::plating::severity;
use super::pressures::{Action, Load, Regime};
use crate::check::{Basis, Gap, LoadCase, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::spans::{Span, Stiffener};
use crate::shared::grouping;
use crate::shared::pressures::Site;
use crate::stand_in::sure_first;
use crate::trace::{Trace, input, lookup, step};

/// A span, as the formulas take it.
#[derive(Clone, Copy)]
pub struct Beam<'a> {
    pub span: &'a Span,
    /// m
    pub s: f64,
    pub l: f64,
    pub R_Y: f64,
    /// The moment is the load times the span over `m`.
    m: f64,
    m_flooded: f64,
    /// The end's shear force over that of a span with both ends fixed.
    n: f64,
}

pub fn clause(regime: Regime) -> &'static str {
    ["6/2/3.2.3", "6/2/3.2.5", "6/2/3.2.7"][regime as usize]
}

impl<'a> Beam<'a> {
    /// The rules leave ends that are not fixed to be judged case by case, so beam theory stands in.
    pub fn of(span: &'a Span, l: f64, stand_ins: bool, trace: &mut Trace) -> Beam<'a> {
        let by_rule = (span.ends.value == Ends::Fixed && !span.cantilever) || !stand_ins;
        let (moment, shear) = match span.vertical {
            true if by_rule => (10.0, 1.0),
            false if by_rule => (12.0, 1.0),
            _ if span.cantilever => (2.0, 2.0),
            true => (7.5, 1.6),
            false => (8.0, 1.25),
        };
        input!(trace, s: "m" = span.spacing / 1000.0, "stiffener spacing");
        lookup!(trace, [(if by_rule { Basis::Text } else { Basis::Envelope }, "6/2/3.2.1")], m: "" = moment, "{}", span.describe_ends());
        Beam { span, s, l, R_Y: R_Y(span.yield_stress, trace), m, m_flooded: if by_rule { 16.0 } else { m }, n: shear }
    }

    /// `sig_X` is the hull girder stress, if it carries any.
    #[inline]
    pub fn modulus(&self, p: f64, regime: Regime, sig_X: Option<f64>, trace: &mut Trace) -> f64 {
        let Beam { s, l, R_Y, .. } = *self;
        trace.heading(|| "Stiffener".into());
        let mut lam_S = match sig_X {
            _ if regime == Regime::Testing => {
                lookup!(trace, Unconfirmed, "6/2/3.2.7", lam_S: "" = 1.05, "in a tank test");
                lam_S
            }
            Some(sig_X) => {
                step!(trace, Unconfirmed, "6/2 Table 3", lam_S: "" = min(1.2 * (1.0 - 0.85 * abs(sig_X) / R_Y), 0.9));
                lam_S
            }
            None => {
                lookup!(trace, Text, "6/2 Table 3", lam_S: "" = 0.9, "not in the hull girder");
                lam_S
            }
        };
        let mut m = self.m;
        if regime == Regime::Flooded {
            step!(trace, Unconfirmed, "6/2/3.2.5", lam_F: "" = min(1.15 * lam_S, 1.0));
            (lam_S, m) = (lam_F, self.m_flooded);
        }
        if lam_S <= 0.0 {
            return severity(p, lam_S);
        }
        step!(trace, Cross, clause(regime), w_req: "cm3" = p * s * pow(l, 2.0) * 1e3 / (m * lam_S * R_Y));
        w_req
    }

    #[inline]
    pub fn shear_area(&self, p: f64, regime: Regime, trace: &mut Trace) -> f64 {
        let (Beam { s, l, R_Y, n, .. }, sin_phi) = (*self, self.span.sin_phi_w());
        trace.heading(|| "Web of the stiffener".into());
        lookup!(trace, Unconfirmed, clause(regime), alpha: "" = [1.0, 1.15, 1.05][regime as usize], "{}", ["intact", "flooded", "in a tank test"][regime as usize]);
        step!(trace, Cross, clause(regime), A_req: "cm2" = 5.0 * n * p * s * l / (alpha * R_Y / sqrt(3.0) * sin_phi));
        A_req
    }
}

impl<'a> Context<'a> {
    /// Fully corroded, in cm3.
    pub fn offered_modulus(&self, span: &Span, l: f64, trace: &mut Trace) -> f64 {
        self.shown_loss(span.member, 1.0, trace);
        let one_sided = matches!(span.member, Member::Longitudinal(id) if self.layout.seat(id).other_strip.is_none());
        let (s, t, share) = (span.spacing, span.plate_thickness, if one_sided { 100.0 } else { 200.0 });
        step!(trace, Unconfirmed, "3/6/4.3.1", b_p: "mm" = min(share * l, s));
        let modulus = span.net.on_plate(b_p, t).least_modulus() * span.sin_phi_w();
        lookup!(trace, Text, "3/6/4.4", w_net: "cm3" = modulus, "{} after corrosion, on {b_p:.0} x {t:.1} mm of net plating, web at {:.0} deg", span.profile, span.web_angle);
        w_net
    }

    /// Fully corroded, in cm2.
    pub fn offered_shear_area(&self, span: &Span, trace: &mut Trace) -> f64 {
        self.shown_loss(span.member, 1.0, trace);
        let (h, t_w) = (span.net.height, span.net.web_thickness);
        step!(trace, Unconfirmed, "3/6/4.4", A_sh: "cm2" = h * t_w / 100.0);
        A_sh
    }

    /// The rules' figures of what a bracket takes off are not available. The stand-in takes nothing off.
    pub fn effective_span(&self, span: &Span, stand_ins: bool, trace: &mut Trace) -> f64 {
        let brackets = match span.member {
            Member::Frames(group) => [false, true]
                .into_iter()
                .filter_map(|upper| self.section.frame_bracket(group, upper))
                .map(|(_, length)| length)
                .sum(),
            _ => 0.0,
        };
        if span.bending_span.is_some() || brackets == 0.0 {
            input!(trace, l: "m" = span.bending_span.unwrap_or(span.length), "span ({})", if span.bending_span.is_some() { "given" } else { "default, no brackets" });
            return l;
        }
        let (basis, length, what) = if stand_ins {
            (Basis::Envelope, span.length, "with no credit for the brackets; state `span` to take some")
        } else {
            (Basis::Text, max(span.length - brackets, 0.0), "clear of the brackets, which is the least that it can be")
        };
        lookup!(trace, [(basis, "3/6/4.2")], l: "m" = length, "span, {what}");
        l
    }

    /// The result with the highest score over the loads on a stiffener, each with its design pressure.
    pub fn worst_load<T>(
        &self,
        stiffener: &Stiffener,
        actions: &[Action<'a>],
        score: impl Fn(&T) -> f64,
        trace: &mut Trace,
        work: impl Fn(&Load, f64, &mut Trace) -> Option<T>,
    ) -> Option<(T, LoadCase, Regime)> {
        let site =
            if let Member::Longitudinal(id) = stiffener.span.member { Some(Site::Longitudinal(id)) } else { None };
        let pressure = |load: &Load, trace: &mut Trace| match stiffener.ends.filter(|_| stiffener.span.vertical) {
            Some([a, b]) => self.pressure_along(
                load,
                if a.z < b.z { [a, stiffener.middle, b] } else { [b, stiffener.middle, a] },
                trace,
            ),
            None => self.pressure(load, stiffener.middle, trace),
        };
        let with_load = |load: &_, p, trace: &mut Trace| Some((work(load, p, trace)?, *load));
        let (found, load) = self.loads.pressures.worst(
            site,
            (|| self.loads_from(actions), pressure),
            |(found, _)| score(found),
            trace,
            with_load,
        )?;
        Some((found, self.label(&load), load.action.regime()))
    }

    /// cm3, with the span that it was worked out for.
    pub fn required_modulus(
        &self,
        stiffener: &Stiffener,
        actions: &[Action<'a>],
        stand_ins: bool,
        trace: &mut Trace,
    ) -> Option<Verdict> {
        let l = self.effective_span(&stiffener.span, stand_ins, trace);
        let beam = Beam::of(&stiffener.span, l, stand_ins, trace);
        let (w_req, case, regime) = self.worst_load(
            stiffener,
            actions,
            |&w_req| w_req,
            trace,
            |load, p, trace| {
                let regime = load.action.regime();
                let sig_X = (stiffener.in_hull_girder && regime != Regime::Testing)
                    .then(|| self.largest_stress(load, stiffener.middle, trace));
                Some(beam.modulus(p, regime, sig_X, trace))
            },
        )?;
        Some(
            Verdict::at_least("a net modulus", w_req, self.offered_modulus(beam.span, l, trace), "cm3")
                .under(case)
                .citing(clause(regime)),
        )
    }

    /// Each span of the member with what presses on it.
    pub fn loaded_spans(&self, member: Member) -> Result<Vec<(Stiffener<'a>, Vec<Action<'a>>)>, Gap> {
        self.stiffeners(member).into_iter().map(|stiffener| Ok((stiffener, self.actions(stiffener.strip)?))).collect()
    }

    /// The worst verdict of `judge` over the member's spans, as one of its row if that is grouped. Side frames count only
    /// in a ballast hold.
    pub fn judge_stiffener(
        &self,
        member: Member,
        trace: &mut Trace,
        judge: impl Fn(&Stiffener, &[Action<'a>], bool, &mut Trace) -> Option<Verdict>,
    ) -> Option<Outcome> {
        let alone = |member, trace: &mut Trace| {
            Outcome::of(self.loaded_spans(member).map(|spans| {
                let spans = || {
                    spans.iter().filter(|(stiffener, _)| {
                        self.hold_of(stiffener).is_none_or(|hold| self.ship[hold.compartment].ballast_hold.value)
                    })
                };
                sure_first(trace, |stand_ins, trace| {
                    trace.worst(spans(), Verdict::score, |(stiffener, actions), trace| {
                        judge(stiffener, actions, stand_ins, trace)
                    })
                })
            }))
        };
        let of_row = |own, mean, most, trace: &mut Trace| {
            step!(trace, Text, "6/2/3.2.2", of_group: "" = min(max(mean, 0.9 * most), own));
            of_group
        };
        Some(self.on_coaming(member, grouping::judge(self, member, trace, alone, of_row)?))
    }

    /// A coaming has loads of its own, so passing under the others proves nothing.
    pub fn on_coaming(&self, member: Member, outcome: Outcome) -> Outcome {
        match outcome {
            Outcome::Judged(verdict)
                if member.panel(self.section).is_some_and(|panel| self.section[panel].role == Role::Coaming) =>
            {
                unless_it_fails(verdict, "the wave pressure on coamings (9/5/6) is not built in")
            }
            other => other,
        }
    }
}
