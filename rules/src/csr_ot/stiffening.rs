//! Stiffeners as beams under pressure (4/2, Tables 8.2.5, 8.2.6 and 8.7.1).

use scantling_hull::schema::Ends;

use super::context::Context;
use super::loads::sets::{Criteria, Load, Source};
use crate::maths::*;
use crate::net::spans::{Span, Stiffener};
use crate::shared::pressures::Site;
use crate::trace::{Trace, lookup, step};

impl<'a> Context<'a> {
    /// Positive when it acts on the side `load.from`.
    pub fn stiffener_pressure(&self, stiffener: &Stiffener, load: &Load, trace: &mut Trace) -> f64 {
        let role = self.role(stiffener.strip);
        let P_mid = self.pressure(load, role, stiffener.middle, trace);
        let Some(ends) = stiffener.ends else { return P_mid };
        along_a_span(P_mid, ends.map(|end| self.pressure(load, role, end, &mut Trace::default())), trace)
    }

    /// The most that `requirement` asks, given each load on a stiffener with its pressure; and that load.
    pub fn worst_on_stiffener(
        &self,
        stiffener: &Stiffener,
        trace: &mut Trace,
        requirement: impl Fn(&Load, f64, &mut Trace) -> f64,
    ) -> Option<(f64, Load<'a>)> {
        let sources = self.sources(stiffener.strip);
        let loads = (
            || self.loads_from(sources),
            |load: &Load, trace: &mut Trace| self.stiffener_pressure(stiffener, load, trace),
        );
        let work = |load: &Load<'a>, P, trace: &mut Trace| Some((requirement(load, P, trace), *load));
        self.loads.pressures.worst(Site::of(stiffener), loads, |&(required, _)| required, trace, work)
    }

    /// The net section modulus that one load asks for.
    #[inline]
    pub fn pressure_modulus(&self, stiffener: &Stiffener, load: &Load, P: f64, trace: &mut Trace) -> f64 {
        let on_own_side = (load.from == stiffener.side) == (P >= 0.0);
        let sig_hg = (stiffener.in_hull_girder && load.source != Source::Flooding).then(|| {
            let hogging = on_own_side == (stiffener.middle.z >= self.girder.centroid.z);
            self.bending_stress(load, Some(hogging), stiffener.middle, trace)
        });
        trace.heading(|| {
            format!("Stiffener, with the pressure on {}", if on_own_side { "its own side" } else { "the plate's side" })
        });
        let sig_yd = stiffener.span.counted_yield_stress(trace);
        let C_s =
            permissible_share(load.criteria(), sig_hg.filter(|&sig_hg| (sig_hg > 0.0) == on_own_side), sig_yd, trace);
        stiffener.span.required_modulus(P, C_s, sig_yd, trace)
    }
}

/// The design pressure of a stiffener that is not horizontal, as a magnitude.
pub fn along_a_span(P_mid: f64, [P_end1, P_end2]: [f64; 2], trace: &mut Trace) -> f64 {
    step!(trace, Unconfirmed, "3/5.2.2.3", P: "kN/m2" = max(abs(P_mid), abs(P_end1 + P_end2) / 2.0));
    P
}

/// `sig_hg` is the hull girder stress, where it adds to the bending stress at the flange.
pub fn permissible_share(criteria: Criteria, sig_hg: Option<f64>, sig_yd: f64, trace: &mut Trace) -> f64 {
    let (beta, C_max) = criteria.pick((0.85, 0.75), (1.0, 0.9));
    let Some(sig_hg) = sig_hg else {
        lookup!(trace, Text, "Table 8.2.5", C_s: "" = C_max, "no hull girder stress adds to the bending, {criteria:?}");
        return C_s;
    };
    step!(trace, Cross, "Table 8.2.5", C_s: "" = min(beta - abs(sig_hg) / sig_yd, C_max));
    C_s
}

/// `f_bdg` and `f_shr`, with their clause.
fn load_model(span: &Span) -> (f64, f64, &'static str) {
    match (span.ends.value, span.vertical) {
        _ if span.cantilever => (2.0, 1.0, "Table 8.7.1, model F"),
        (Ends::Fixed, false) => (12.0, 0.5, "Tables 8.2.5 and 8.2.6"),
        (Ends::Fixed, true) => (10.0, 0.7, "Tables 8.2.5 and 8.2.6"),
        (Ends::OneFixed, false) => (8.0, 0.63, "Table 8.7.1, model B"),
        (Ends::Pinned, false) => (8.0, 0.5, "Table 8.7.1, model C"),
        (_, true) => (7.5, 0.8, "Table 8.7.1, model E"),
    }
}

/// What CSR-OT asks of a span, and credits it with.
pub trait SpanRules {
    fn counted_yield_stress(&self, trace: &mut Trace) -> f64;
    fn l_shr(&self, trace: &mut Trace) -> f64;
    fn required_modulus(&self, P: f64, C_s: f64, sig_yd: f64, trace: &mut Trace) -> f64;
    /// Infinite when the hull girder stress leaves nothing for the pressure.
    fn modulus_for(&self, P: f64, f_bdg: f64, C_s: f64, sig_yd: f64, trace: &mut Trace) -> f64;
    fn offered_modulus(&self, context: &Context, trace: &mut Trace) -> f64;
    fn d_shr(&self, trace: &mut Trace) -> f64;
    fn required_web(&self, P: f64, criteria: Criteria, trace: &mut Trace) -> f64;
}

impl SpanRules for Span {
    fn counted_yield_stress(&self, trace: &mut Trace) -> f64 {
        lookup!(trace, Text, "3/5.2.6.5", sig_yd: "N/mm2" = min(self.yield_stress, 1.35 * self.plate_yield_stress), "yield stress, up to 1.35 times the plate's");
        sig_yd
    }

    fn l_shr(&self, trace: &mut Trace) -> f64 {
        let longest = max(self.length - self.spacing / 2000.0, self.length / 2.0);
        lookup!(trace, Text, "4/2.1.2", l_shr: "m" = self.shear_span.unwrap_or(longest), "shear span ({})", if self.shear_span.is_some() { "given" } else { "default, the span less half the spacing" });
        l_shr
    }

    fn required_modulus(&self, P: f64, C_s: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
        let (factor, _, clause) = load_model(self);
        lookup!(trace, Text, clause, f_bdg: "" = factor, "{}", self.describe_ends());
        self.modulus_for(P, f_bdg, C_s, sig_yd, trace)
    }

    fn modulus_for(&self, P: f64, f_bdg: f64, C_s: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
        let (s, l_bdg) = (self.s(trace), self.l_bdg(trace));
        if C_s <= 0.0 {
            return f64::INFINITY;
        }
        step!(trace, Cross, "Table 8.2.5", Z_req: "cm3" = abs(P) * s * pow(l_bdg, 2.0) / (f_bdg * C_s * sig_yd));
        Z_req
    }

    fn offered_modulus(&self, context: &Context, trace: &mut Trace) -> f64 {
        context.shown_loss(self.member, 1.0, trace);
        let (t, b) =
            (self.plate_thickness, if self.plate_thickness < 8.0 { min(self.spacing, 600.0) } else { self.spacing });
        let modulus = self.net.on_plate(b, t).least_modulus() * self.sin_phi_w();
        lookup!(trace, Text, "4/2.4", Z_net: "cm3" = modulus, "{} after corrosion, on {b:.0} x {t:.1} mm of net plating, web at {:.0} deg", self.profile, self.web_angle);
        Z_net
    }

    fn d_shr(&self, trace: &mut Trace) -> f64 {
        let (h_stf, t_p_net, sin_phi_w) = (self.net.height, self.plate_thickness, self.sin_phi_w());
        step!(trace, Unconfirmed, "4/2.4.2", d_shr: "mm" = (h_stf + t_p_net) * sin_phi_w);
        d_shr
    }

    fn required_web(&self, P: f64, criteria: Criteria, trace: &mut Trace) -> f64 {
        trace.heading(|| "Web of the stiffener".into());
        let (_, factor, clause) = load_model(self);
        lookup!(trace, Text, clause, f_shr: "" = factor, "{}", self.describe_ends());
        lookup!(trace, Text, "Table 8.2.6", C_t: "" = criteria.pick(0.75, 0.9), "{criteria:?}");
        let (sig_yd, s, l_shr, d_shr) =
            (self.counted_yield_stress(trace), self.s(trace), self.l_shr(trace), self.d_shr(trace));
        step!(trace, Cross, "Table 8.2.6", t_w_net: "mm" = f_shr * abs(P) * s * l_shr / (d_shr * C_t * sig_yd / sqrt(3.0)));
        t_w_net
    }
}
