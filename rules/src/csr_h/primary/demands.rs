//! The design moments and shear forces of primary supporting members, as far as they are available.

use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::{Content, ShipType};

use super::loads::PrimaryLoad;
use crate::check::{Basis, Cause, Gap};
use crate::csr_h::context::Context;
use crate::maths::*;
use crate::mechanics::beam_models::{Model, ModelSources, point_load};
use crate::mechanics::envelope::Envelope;
use crate::net::arrangement::Arrangement;
use crate::net::ring::Ring;
use crate::net::webs::Web;
use crate::trace::{Trace, input, lookup, step};

const TANKER: &str = "Pt 2 2/3/1";

const GENERAL: &ModelSources = &ModelSources {
    factors: (Basis::Cross, "6/6 Table 2"),
    moment: (Basis::Cross, "6/6/3"),
    shear: (Basis::Cross, "6/6/3"),
    point_load: (Basis::Unconfirmed, "6/6"),
};

#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Bending,
    Shear,
}

/// Where a member's formula comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    /// Pt 2 2/3/1, which asks for 85% since an FE analysis must follow.
    Tanker,
    /// Pt 2 2/3/1 too, but only the least that it may ask is known.
    AtLeast,
    /// 6/6, or beam theory in place of a formula that is not available.
    General,
}

impl Method {
    pub fn share(self, trace: &mut Trace) -> f64 {
        if self == Method::General {
            return 1.0;
        }
        lookup!(trace, Unconfirmed, TANKER, f: "" = 0.85, "share of beam theory, for a member that the FE analysis also checks");
        f
    }

    pub fn clause(self) -> &'static str {
        if self == Method::General { "6/6/3" } else { TANKER }
    }
}

impl Context<'_> {
    /// `Ok(None)` where the rules ask nothing of this kind of member.
    pub fn method(&self, web: &Web, effect: Effect) -> Result<Option<Method>, Gap> {
        let missing = |reason| Err(Gap::new(Cause::NoMethod, reason));
        let in_a_tank = web.primary.tank.is_some_and(|tank| self.compartment(tank).content == Content::CargoOil);
        match (web.primary.kind, effect) {
            (PrimaryKind::CrossTie, _) | (PrimaryKind::Floor | PrimaryKind::SideTransverse { .. }, Effect::Bending) => {
                Ok(None)
            }
            (PrimaryKind::Beam { .. } | PrimaryKind::Stringer { .. }, _) => Ok(Some(Method::General)),
            _ if self.ship.kind == ShipType::BulkCarrier || !in_a_tank => {
                missing("a bulk carrier's primary members are left to the FE analysis")
            }
            _ if self.loads.arrangement == Arrangement::Other => {
                missing("the rules' formulas hold only for two or three cargo tanks abreast")
            }
            (PrimaryKind::Floor, _) | (PrimaryKind::VerticalWeb, Effect::Bending) => Ok(Some(Method::Tanker)),
            (PrimaryKind::DeckTransverse { .. }, Effect::Bending) => Ok(Some(Method::AtLeast)),
            _ => missing("CSR-H's formula for the shear force in this kind of member is not available"),
        }
    }

    fn mid_pressure(&self, web: &Web, load: &PrimaryLoad, at: f64, trace: &mut Trace) -> (f64, f64) {
        let pressure = self.primary_pressure(web, load, self.load_point_on(web.primary, at), trace);
        trace.heading(|| self.section[web.part].description.clone());
        input!(trace, P: "kN/m2" = pressure, "pressure at mid span");
        input!(trace, S: "m" = web.primary.spacing, "breadth of plating that it carries");
        (P, S)
    }

    /// kNm, for a member that has a [`Context::method`] in bending.
    pub fn design_moments(&self, web: &Web, load: &PrimaryLoad, trace: &mut Trace) -> Envelope {
        let span = web.bending_span(self.section);
        let (P, S) = self.mid_pressure(web, load, span.at(0.5), trace);
        input!(trace, l_bdg: "m" = self.bending_span_of(web), "bending span ({})", if web.primary.span.is_some() { "given" } else { "default, from the section" });
        match web.primary.kind {
            PrimaryKind::Beam { supports, load, force, .. } => {
                let moments = Model::of(supports, load, web.stand_ins, trace).moments(P, S, l_bdg, GENERAL, trace);
                let M_F = force.map_or(0.0, |(F, at)| point_load(supports, F, at / l_bdg, l_bdg, GENERAL, trace).0);
                moments.map(|moment| moment + M_F)
            }
            PrimaryKind::DeckTransverse { .. } => {
                let (factor, why) = if matches!(load, PrimaryLoad::Plating(..)) {
                    (0.067, "from above")
                } else {
                    (0.083, "the least from cargo")
                };
                lookup!(trace, Unconfirmed, TANKER, c: "" = factor, "{why}");
                step!(trace, Unconfirmed, TANKER, M: "kNm" = c * P * S * pow(l_bdg, 2.0));
                Envelope::level(M)
            }
            PrimaryKind::VerticalWeb => self.vertical_web_moments(web, [P, S, l_bdg], span.to, trace),
            _ => {
                step!(trace, Envelope, TANKER, M: "kNm" = P * S * pow(l_bdg, 2.0) / 12.0);
                Envelope::level(M)
            }
        }
    }

    fn vertical_web_moments(&self, web: &Web, [P, S, span]: [f64; 3], top: f64, trace: &mut Trace) -> Envelope {
        let ring = Ring::of(self.section, self.loads.arrangement);
        let upright = ring.upright(web, top, span, 0.7);
        let ([upper, lower], basis, why) = match ring {
            Ring::CentreTie(_) if !upright.to_tie => ([0.012, 0.028], Basis::Cross, "a cross tie in the centre tank"),
            Ring::WingTies(_) if !upright.to_tie => ([0.016, 0.032], Basis::Cross, "cross ties in the wing tanks"),
            Ring::Other => ([0.057, 0.071], Basis::Envelope, "no cross tie, as on a centreline bulkhead"),
            _ => ([0.057, 0.071], Basis::Cross, "nothing to prop its span"),
        };
        lookup!(trace, [(basis, TANKER)], c_u: "" = upper, "at the top, with {why}");
        lookup!(trace, [(basis, TANKER)], c_l: "" = lower, "at the foot");
        let l_bdg = upright.length;
        step!(trace, Unconfirmed, TANKER, M_u: "kNm" = c_u * P * S * pow(l_bdg, 2.0));
        step!(trace, Unconfirmed, TANKER, M_l: "kNm" = c_l * P * S * pow(l_bdg, 2.0));
        Envelope::dipping(M_l, M_l, M_u)
    }

    /// kN, for a member that has a [`Context::method`] in shear.
    pub fn design_shears(&self, web: &Web, load: &PrimaryLoad, trace: &mut Trace) -> Envelope {
        let span = web.shear_span();
        let (P, S) = self.mid_pressure(web, load, span.at(0.5), trace);
        input!(trace, l_shr: "m" = span.length(), "shear span ({})", if web.primary.shear_span.is_some() { "given" } else { "default, from the section" });
        match web.primary.kind {
            PrimaryKind::Beam { supports, load, force, .. } => {
                let shears = Model::of(supports, load, web.stand_ins, trace).shears(P, S, l_shr, GENERAL, trace);
                let Q_F =
                    force.map_or(0.0, |(F, at)| point_load(supports, F, at / web.length, web.length, GENERAL, trace).1);
                shears.map(|shear| shear + Q_F)
            }
            PrimaryKind::Floor => {
                let ([inboard, outboard], tank) = match self.loads.arrangement {
                    Arrangement::CentrelineBulkhead(_) => ([0.4, 0.6], "beside a centreline bulkhead"),
                    arrangement if web.is_in_centre_tank(arrangement) => ([0.5, 0.5], "in the centre tank"),
                    _ => ([0.5, 0.65], "in a wing tank"),
                };
                lookup!(trace, Cross, TANKER, f_in: "" = inboard, "inboard, {tank}");
                lookup!(trace, Cross, TANKER, f_out: "" = outboard, "outboard");
                step!(trace, Unconfirmed, TANKER, W: "kN" = P * S * l_shr);
                Envelope([(0.0, f_in), (0.5 - 0.1 / f_in, 0.2), (0.5 + 0.1 / f_out, 0.2), (1.0, f_out)]).map(|f| f * W)
            }
            _ => {
                trace.relies_on(Basis::Envelope);
                Model::A.shears(P, S, l_shr, GENERAL, trace)
            }
        }
    }
}
