//! The strength of a vertically corrugated bulkhead (8/2.5.6, 8/2.5.7).

mod moments;

use super::bulkhead::Head;
use super::context::Context;
use crate::check::{Gap, Outcome, Verdict};
use crate::maths::*;
use crate::net::bulkheads::{AT_THE_SIDES, IN_THE_MIDDLE};
use crate::net::folds::Folded;
use crate::trace::{Trace, input, lookup, step};
pub use moments::Level;

/// Above two thirds of its length, a corrugation needs this share of the thickness below (8/2.5.7.2).
const UPPER_SHARE: f64 = 0.8;

impl<'a> Context<'a> {
    /// The worst verdict of `judge` over the loads at mid breadth, if it gives any.
    pub fn judge_folded(
        &self,
        folded: &Folded,
        trace: &mut Trace,
        judge: impl Fn(&Head, &mut Trace) -> Option<Verdict>,
    ) -> Option<Outcome> {
        match self.heads(folded.id, IN_THE_MIDDLE, None) {
            Ok(heads) => trace
                .worst(&heads, Verdict::score, |head, trace| Some(judge(head, trace)?.under(head.label())))
                .map(Outcome::from),
            Err(gap) => Some(gap.into()),
        }
    }

    /// At the lower and the upper end of the corrugation.
    pub fn end_pressures(&self, folded: &Folded, head: &Head, trace: &mut Trace) -> [f64; 2] {
        let [lower, upper] =
            folded.bulkhead.clear_heights().map(|z| trace.in_background(|trace| self.head_pressure(head, z, trace)));
        trace.heading(|| "Corrugation".into());
        input!(trace, P_l: "kN/m2" = lower, "pressure at the lower end");
        input!(trace, P_u: "kN/m2" = upper, "pressure at the upper end");
        [P_l, P_u]
    }

    /// kNm, on one corrugation.
    pub fn corrugation_moment(&self, folded: &Folded, head: &Head, level: Level, trace: &mut Trace) -> f64 {
        let pressures = self.end_pressures(folded, head, trace);
        self.corrugation_moment_over(folded.id, head.tank(), level, pressures, folded.shape.spacing(), trace)
    }

    /// The least net flange thickness, in steps of 0.5 mm, that meets the modulus and flange rules at the corrugation's
    /// lower or upper part. The web keeps its proportion to the flange.
    pub fn required_flange(&self, folded: &Folded, trace: &mut Trace) -> Result<f64, Gap> {
        let (heads, at_sides) =
            (self.heads(folded.id, IN_THE_MIDDLE, None)?, self.heads(folded.id, AT_THE_SIDES, None)?);
        let mut demands = Vec::new();
        for (level, _) in folded.levels() {
            demands.extend(
                heads
                    .iter()
                    .map(|head| (level, head, self.corrugation_moment(folded, head, level, &mut Trace::default()))),
            );
        }
        let quiet = &mut Trace::default();
        let mut suffices = |t_f: f64| {
            let trial = Folded { t_f, t_w: t_f * folded.built[1] / folded.built[0], ..*folded };
            demands.iter().all(|&(level, head, M_cg)| {
                let trial = trial.counted(level);
                let Z_cg = trial.modulus(quiet);
                trial.required_modulus(M_cg, head, level, quiet) <= Z_cg
                    && (!trial.has_lower_stool() || trial.buckling_thickness(M_cg, quiet) <= trial.t_f)
            }) && at_sides.iter().all(|head| {
                local_thickness(
                    folded.shape.flange,
                    self.head_pressure(head, folded.heights[0], quiet),
                    head,
                    folded.sig_yd,
                    quiet,
                ) < t_f + 0.25
            })
        };
        let found = (2..=300).map(|step| 0.5 * f64::from(step)).find(|&t_f| suffices(t_f)).unwrap_or(f64::INFINITY);
        lookup!(trace, Unconfirmed, "8/2.5.7.2", t_cg: "mm" = found, "least net flange thickness with which the adjoining corrugation passes");
        Ok(t_cg)
    }
}

/// 8/2.5.6.4, for a plate `b_p` mm broad.
pub fn local_thickness(b_p: f64, P: f64, head: &Head, sig_yd: f64, trace: &mut Trace) -> f64 {
    lookup!(trace, Text, "8/2.5.6.4", C_a: "" = head.criteria().pick(0.75, 0.9), "{:?}", head.criteria());
    step!(trace, Cross, "8/2.5.6.4", t_net: "mm" = 0.0158 * b_p * sqrt(abs(P) / (C_a * sig_yd)));
    t_net
}

/// What CSR-OT asks of a corrugation, and credits it with.
pub trait FoldRules {
    /// The levels whose moments it must carry, each with the share of their thickness that it needs.
    fn levels(&self) -> impl Iterator<Item = (Level, f64)> + Clone;
    /// As thick as the plating at that level may be, if this strake is to have its share of it.
    fn counted(self, level: Level) -> Self;
    /// cm3, of one corrugation.
    fn modulus(&self, trace: &mut Trace) -> f64;
    fn required_modulus(&self, M_cg: f64, head: &Head, level: Level, trace: &mut Trace) -> f64;
    fn buckling_thickness(&self, M_cg: f64, trace: &mut Trace) -> f64;
}

impl FoldRules for Folded<'_> {
    fn levels(&self) -> impl Iterator<Item = (Level, f64)> + Clone {
        let share = if self.start() >= 2.0 / 3.0 - 1e-9 { UPPER_SHARE } else { 1.0 };
        let at_top = self.heights[1] >= self.bulkhead.clear_heights()[1] - 1e-6;
        [(Level::LowerEnd, share), (Level::MidLength, share)]
            .into_iter()
            .chain(at_top.then_some((Level::UpperEnd, 1.0)))
    }

    fn counted(self, level: Level) -> Self {
        let share = self.levels().find(|own| own.0 == level).map_or(1.0, |own| own.1);
        Folded { t_f: self.t_f / share, t_w: self.t_w / share, ..self }
    }

    fn modulus(&self, trace: &mut Trace) -> f64 {
        let (d_cg, b_f, b_w) = (self.shape.depth, self.shape.flange, self.shape.web);
        input!(trace, t_f: "mm" = self.t_f, "net flange thickness; over 0.8 for a strake in the upper third");
        input!(trace, t_w: "mm" = self.t_w, "net web thickness, likewise");
        step!(trace, Unconfirmed, "8/2.5.7.6", Z_cg: "cm3" = d_cg * (3.0 * b_f * t_f + b_w * t_w) / 6000.0);
        Z_cg
    }

    fn required_modulus(&self, M_cg: f64, head: &Head, level: Level, trace: &mut Trace) -> f64 {
        let (Folded { t_f, sig_yd, E, .. }, b_f) = (*self, self.shape.flange);
        let mut C_s = head.criteria().pick(0.75, 0.9);
        if level == Level::MidLength {
            step!(trace, Unconfirmed, "8/2.5.7.6", beta: "" = max(b_f / t_f * sqrt(sig_yd / E), 1.25));
            step!(trace, Unconfirmed, "8/2.5.7.6", c_e: "" = 2.25 / beta - 1.25 / pow(beta, 2.0));
            C_s = min(C_s, c_e);
        }
        step!(trace, Unconfirmed, "8/2.5.7.6", Z_req: "cm3" = 1000.0 * M_cg / (C_s * sig_yd));
        Z_req
    }

    fn buckling_thickness(&self, M_cg: f64, trace: &mut Trace) -> f64 {
        let (Z_cg, b_f, b_w) = (self.modulus(trace), self.shape.flange, self.shape.web);
        step!(trace, Unconfirmed, "8/2.5.7.5", sig_b: "N/mm2" = 1000.0 * M_cg / Z_cg);
        step!(trace, Unconfirmed, "8/2.5.7.5", t_net: "mm" = 0.00657 * b_f * sqrt(sig_b) / max(7.65 - 0.26 * pow(b_w / b_f, 2.0), 0.0));
        t_net
    }
}
