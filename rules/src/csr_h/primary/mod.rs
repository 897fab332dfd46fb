//! What CSR-H credits a primary supporting member with (3/7), and what it must carry (6/6, Pt 2 2/3/1).

mod demands;
pub mod loads;

use scantling_hull::model::PrimaryKind;

use super::context::Context;
use crate::maths::*;
use crate::member::Member;
use crate::net::webs::Web;
use crate::trace::{Trace, input, lookup, step};
pub use demands::{Effect, Method};

/// m
pub fn effective_breadth(web: &Web, l_bdg: f64, trace: &mut Trace) -> f64 {
    let S = web.primary.spacing;
    step!(trace, Cross, "3/7", r: "" = l_bdg / (S * sqrt(3.0)));
    if r < 1.0 {
        step!(trace, Cross, "3/7", b_eff: "m" = 0.407 * r * S);
        return b_eff;
    }
    step!(trace, Cross, "3/7", b_eff: "m" = S * min(1.12 / (1.0 + 1.75 / pow(r, 1.6)), 1.0));
    b_eff
}

/// cm2, `at` m from its start. Between two skins, its depth already reaches from one to the other.
pub fn shear_area(web: &Web, at: f64, trace: &mut Trace) -> f64 {
    let h_eff = web.clear_depth(at, 0.0, trace);
    let is_whole = h_eff > 0.0 && web.primary.depth.is_none();
    input!(trace, t_ends: "mm" = if is_whole { web.flange()[1] + web.t_p } else { 0.0 }, "flange and plating, with half the corrosion addition gone");
    input!(trace, t_w: "mm" = web.t_w(), "web thickness, likewise");
    step!(trace, Cross, "3/7", A_shr_n50: "cm2" = (h_eff + t_ends) * t_w / 100.0);
    A_shr_n50
}

/// `C_s`, which is also `C_t`.
pub fn permissible_share(dynamic: bool, trace: &mut Trace) -> f64 {
    lookup!(trace, Text, "6/6/3", C: "" = if dynamic { 0.85 } else { 0.7 }, "permissible share of yield, {}", if dynamic { "AC-SD" } else { "AC-S" });
    C
}

impl Context<'_> {
    /// m. Brackets cannot take a deck transverse below 0.6 of its tank's breadth, or a stringer below half.
    pub fn bending_span_of(&self, web: &Web) -> f64 {
        let least = match web.primary.kind {
            PrimaryKind::DeckTransverse { .. } => 0.6,
            PrimaryKind::Stringer { .. } => 0.5,
            _ => 0.0,
        };
        max(web.bending_span(self.section).length(), least * web.primary.length)
    }

    /// cm3
    pub fn primary_modulus(&self, web: &Web, trace: &mut Trace) -> f64 {
        let b_eff = effective_breadth(web, self.bending_span_of(web), trace);
        self.shown_loss(Member::Part(web.part), 0.5, trace);
        input!(trace, Z_n50: "cm3" = web.beam(b_eff).least_modulus(), "{} with half the corrosion addition gone, on {:.1} mm of plating", web.built, web.t_p);
        Z_n50
    }
}
