//! A strake of a vertically corrugated bulkhead, as a beam from stool to stool (8/2.5.6, 8/2.5.7).

mod moments;

use scantling_hull::model::{Bulkhead, BulkheadId, Corrugation, Duty};
use scantling_hull::span::Span;

use super::bulkhead::{AT_THE_SIDES, Head, IN_THE_MIDDLE};
use super::context::Context;
use crate::check::{Gap, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::material::modulus;
use crate::trace::{Trace, input, lookup, step};
pub use moments::Level;

/// Above two thirds of its length, a corrugation needs this share of the thickness below (8/2.5.7.2).
const UPPER_SHARE: f64 = 0.8;

#[derive(Clone, Copy)]
pub struct Folded<'a> {
    pub member: Member,
    pub id: BulkheadId,
    pub bulkhead: &'a Bulkhead,
    pub shape: Corrugation,
    pub heights: [f64; 2],
    /// As built: flange and web.
    pub built: [f64; 2],
    /// Where the web's own thickness is written, if it has one.
    pub web_span: Option<Span>,
    /// Net.
    pub t_f: f64,
    pub t_w: f64,
    pub sig_yd: f64,
    E: f64,
}

impl<'a> Context<'a> {
    pub fn folded(&self, member: Member) -> Option<Folded<'a>> {
        let section = self.section;
        let (id, heights, web) = match member {
            Member::Strake(strake) if section[section[strake].panel].corrugated => {
                let [a, b] = [section[strake].from, section[strake].to]
                    .map(|girth| section[section[strake].panel].path.at(girth).z);
                (section.corrugated(section[strake].panel)?, [min(a, b), max(a, b)], section[strake].corrugation_web)
            }
            Member::Part(part) => match section[part].duty {
                Duty::Plating { bulkhead, heights, web } => (bulkhead, heights, web),
                _ => return None,
            },
            _ => return None,
        };
        let (bulkhead, scantling) = (&section[id], section.scantling(member.item(section)?));
        let (flange, [bottom, top]) = (scantling.size.thickness(), bulkhead.clear_heights());
        let built = [flange, web.map_or(flange, |web| web.0)];
        let [t_f, t_w] = built.map(|thickness| max(thickness - self.loss(member, 1.0), 0.0));
        let (heights, sig_yd) = (heights.map(|z| z.clamp(bottom, top)), scantling.material.yield_stress);
        Some(Folded {
            member,
            id,
            bulkhead,
            shape: bulkhead.corrugation?,
            heights,
            built,
            web_span: web.map(|web| web.1),
            t_f,
            t_w,
            sig_yd,
            E: modulus(scantling.material),
        })
    }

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

impl Folded<'_> {
    /// m, between the stools.
    pub fn length(&self) -> f64 {
        let [bottom, top] = self.bulkhead.clear_heights();
        top - bottom
    }

    pub fn has_lower_stool(&self) -> bool {
        self.shape.stools[0].is_some()
    }

    /// How far up the corrugation the strake starts, as a share of its length.
    pub fn start(&self) -> f64 {
        (self.heights[0] - self.bulkhead.clear_heights()[0]) / self.length()
    }

    /// The levels whose moments it must carry, each with the share of their thickness that it needs.
    pub fn levels(&self) -> impl Iterator<Item = (Level, f64)> + Clone + use<> {
        let share = if self.start() >= 2.0 / 3.0 - 1e-9 { UPPER_SHARE } else { 1.0 };
        let at_top = self.heights[1] >= self.bulkhead.clear_heights()[1] - 1e-6;
        [(Level::LowerEnd, share), (Level::MidLength, share)]
            .into_iter()
            .chain(at_top.then_some((Level::UpperEnd, 1.0)))
    }

    /// As thick as the plating at that level may be, if this strake is to have its share of it.
    pub fn counted(self, level: Level) -> Self {
        let share = self.levels().find(|own| own.0 == level).map_or(1.0, |own| own.1);
        Folded { t_f: self.t_f / share, t_w: self.t_w / share, ..self }
    }

    /// cm3, of one corrugation.
    pub fn modulus(&self, trace: &mut Trace) -> f64 {
        let (d_cg, b_f, b_w) = (self.shape.depth, self.shape.flange, self.shape.web);
        input!(trace, t_f: "mm" = self.t_f, "net flange thickness; over 0.8 for a strake in the upper third");
        input!(trace, t_w: "mm" = self.t_w, "net web thickness, likewise");
        step!(trace, Unconfirmed, "8/2.5.7.6", Z_cg: "cm3" = d_cg * (3.0 * b_f * t_f + b_w * t_w) / 6000.0);
        Z_cg
    }

    pub fn required_modulus(&self, M_cg: f64, head: &Head, level: Level, trace: &mut Trace) -> f64 {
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

    pub fn buckling_thickness(&self, M_cg: f64, trace: &mut Trace) -> f64 {
        let (Z_cg, b_f, b_w) = (self.modulus(trace), self.shape.flange, self.shape.web);
        step!(trace, Unconfirmed, "8/2.5.7.5", sig_b: "N/mm2" = 1000.0 * M_cg / Z_cg);
        step!(trace, Unconfirmed, "8/2.5.7.5", t_net: "mm" = 0.00657 * b_f * sqrt(sig_b) / max(7.65 - 0.26 * pow(b_w / b_f, 2.0), 0.0));
        t_net
    }

    /// A verdict on the web's thickness, pointing at where that is written.
    pub fn web_verdict(&self, context: &Context, t_net: f64, trace: &mut Trace) -> Verdict {
        Verdict { span: self.web_span, ..context.thickness_verdict(self.member, "a web", t_net, self.built[1], trace) }
    }
}
