//! What CSR-OT credits a primary support member with, and the loads that it must carry (4/2, 8/2.6).

pub mod loads;
mod moments;
mod ring;
mod shears;

use crate::maths::*;
use crate::net::webs::Web;
use crate::trace::{Trace, input, lookup, step};

pub trait WebRules {
    /// m, at mid span (4/2.3.2).
    fn mid_breadth(&self, l_bdg: f64, trace: &mut Trace) -> f64;
    /// m, at a share of the span.
    fn effective_breadth(&self, l_bdg: f64, share: f64, trace: &mut Trace) -> f64;
    /// cm2, with `added` mm of bracket.
    fn shear_area(&self, at: f64, added: f64, trace: &mut Trace) -> f64;
    fn fe_share(&self, trace: &mut Trace) -> f64;
}

impl WebRules for Web<'_> {
    fn mid_breadth(&self, l_bdg: f64, trace: &mut Trace) -> f64 {
        let S = self.primary.spacing;
        step!(trace, Unconfirmed, "4/2.3.2.3", b_mid: "m" = S * sin(pi / 18.0 * min(l_bdg / (S * sqrt(3.0)), 9.0)));
        b_mid
    }

    fn effective_breadth(&self, l_bdg: f64, share: f64, trace: &mut Trace) -> f64 {
        if (0.20005..0.79995).contains(&share) {
            return self.mid_breadth(l_bdg, trace);
        }
        let S = self.primary.spacing;
        step!(trace, Unconfirmed, "4/2.3.2.2", b_end: "m" = 0.67 * S * sin(pi / 6.0 * min(l_bdg * (1.0 - 1.0 / sqrt(3.0)) / (2.0 * S), 3.0)));
        if self.effective_brackets()[usize::from(share > 0.5)] < 0.1 * l_bdg {
            return b_end;
        }
        let b_mid = self.mid_breadth(l_bdg, trace);
        step!(trace, Text, "4/2.3.2.4", b_eff: "m" = (b_end + b_mid) / 2.0);
        b_eff
    }

    fn shear_area(&self, at: f64, added: f64, trace: &mut Trace) -> f64 {
        let h_n = self.clear_depth(at, added, trace);
        input!(trace, t_w: "mm" = self.t_w(), "web thickness with half the corrosion addition gone");
        step!(trace, Text, "4/2.5.1", A_shr: "cm2" = 0.01 * h_n * t_w);
        A_shr
    }

    fn fe_share(&self, trace: &mut Trace) -> f64 {
        let verified = self.primary.fe_verified;
        lookup!(trace, Text, "8/2.6.1.4", f_FE: "" = if verified { 0.85 } else { 1.0 }, "{}verified by the FE analysis", if verified { "stated to be " } else { "not stated to be " });
        f_FE
    }
}
