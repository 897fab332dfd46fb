//! Stiffeners as beams under pressure (3/7, 6/5).

use scantling_hull::schema::Ends;

use super::context::Context;
use super::loads::sets::Load;
use super::plating::FLOODED_FACTOR;
use crate::maths::*;
use crate::member::Member;
use crate::net::spans::{Span, Stiffener};
use crate::shared::pressures::Site;
use crate::trace::{Trace, lookup, step};

impl<'a> Context<'a> {
    /// Of one that is not horizontal, a magnitude; else positive when it acts on the side `load.from`.
    fn stiffener_pressure(&self, stiffener: &Stiffener, load: &Load, trace: &mut Trace) -> f64 {
        let P_mid = self.pressure(load, stiffener.strip, stiffener.middle, trace);
        let Some(ends) = stiffener.ends else { return P_mid };
        along_a_span(P_mid, ends.map(|end| self.pressure(load, stiffener.strip, end, &mut Trace::default())), trace)
    }

    /// The highest score over the loads on a stiffener. `work` is given each with its pressure.
    pub fn worst_on_stiffener<T>(
        &self,
        stiffener: &Stiffener,
        score: impl Fn(&T) -> f64,
        trace: &mut Trace,
        work: impl Fn(&Load<'a>, f64, &mut Trace) -> Option<T>,
    ) -> Option<T> {
        let site =
            if let Member::Longitudinal(id) = stiffener.span.member { Some(Site::Longitudinal(id)) } else { None };
        let (sources, pressure) = (self.sources(stiffener.strip), |load: &Load, trace: &mut Trace| {
            self.stiffener_pressure(stiffener, load, trace)
        });
        self.loads.pressures.worst(site, (|| self.loads_from(sources), pressure), score, trace, work)
    }

    /// `chi` when the ship is intact.
    pub fn intact_factor(&self, stiffener: &Stiffener) -> f64 {
        if self.bears_cargo(stiffener.strip) { 0.9 } else { 1.0 }
    }

    /// `C_s`, and the yield stress that counts, for a load that acts on the stiffener's own side or on the plate's.
    #[inline]
    pub fn stiffener_share(
        &self,
        stiffener: &Stiffener,
        load: &Load<'a>,
        on_own_side: bool,
        trace: &mut Trace,
    ) -> (f64, f64) {
        let hogging = on_own_side == (stiffener.middle.z >= self.girder.centroid.z);
        let sig_hg = stiffener.in_hull_girder.then(|| self.bending_stress(load, hogging, stiffener.middle, trace));
        trace.heading(|| {
            format!("Stiffener, with the load on {}", if on_own_side { "its own side" } else { "the plate's side" })
        });
        let R_eH = counted_yield_stress(&stiffener.span, load.dynamic.is_some(), sig_hg, trace);
        (
            permissible_share(
                load.dynamic.is_some(),
                sig_hg.filter(|&sig_hg| (sig_hg > 0.0) == on_own_side),
                R_eH,
                trace,
            ),
            R_eH,
        )
    }

    pub fn offered_modulus(&self, span: &Span, trace: &mut Trace) -> f64 {
        self.shown_loss(span.member, 1.0, trace);
        let one_sided = matches!(span.member, Member::Longitudinal(id) if self.layout.seat(id).other_strip.is_none());
        let (b, t) = (effective_breadth(span, one_sided), span.plate_thickness);
        let modulus = span.net.on_plate(b, t).least_modulus() * span.sin_phi_w();
        lookup!(trace, Cross, "3/7", Z_net: "cm3" = modulus, "{} after corrosion, on {b:.0} x {t:.1} mm of net plating, web at {:.0} deg", span.profile, span.web_angle);
        Z_net
    }
}

/// The design pressure of a stiffener that is not horizontal, as a magnitude.
pub fn along_a_span(P_mid: f64, [P_U, P_L]: [f64; 2], trace: &mut Trace) -> f64 {
    step!(trace, Cross, "3/7", P: "kN/m2" = max(abs(P_mid), abs(P_U + P_L) / 2.0));
    P
}

/// 3/7, in mm.
fn effective_breadth(span: &Span, one_sided: bool) -> f64 {
    let by_span = span.bending_span.unwrap_or(span.length) * if one_sided { 100.0 } else { 200.0 };
    min(min(by_span, span.spacing), if span.plate_thickness < 8.0 { 600.0 } else { f64::INFINITY })
}

/// `chi` for this load, from its value when the ship is intact.
#[inline]
pub fn factor(load: &Load, intact: f64, trace: &mut Trace) -> f64 {
    let why = || if intact < 1.0 { "inner bottom or hopper of a hold" } else { "intact" };
    lookup!(trace, Cross, "6/5", chi: "" = if load.is_flooding() { FLOODED_FACTOR } else { intact }, "{}", if load.is_flooding() { "flooded" } else { why() });
    chi
}

/// 6/5/1.1.4: a stiffener much stronger than its plating counts only as far as the plating does not yield.
#[inline]
pub fn counted_yield_stress(span: &Span, dynamic: bool, sig_hg: Option<f64>, trace: &mut Trace) -> f64 {
    let (R_eH_s, R_eH_p) = (span.yield_stress, span.plate_yield_stress);
    if R_eH_s <= 1.35 * R_eH_p {
        lookup!(trace, Text, "", R_eH: "N/mm2" = R_eH_s, "yield stress of the stiffener");
        return R_eH;
    }
    let beam = span.net.on_plate(effective_breadth(span, false), span.plate_thickness);
    let (Z_p, Z) = (beam.modulus_at_plate, beam.least_modulus());
    let share = sig_hg.map_or(0.0, |sig_hg| max(abs(sig_hg), 0.4 * R_eH_p) / if dynamic { 1.0 } else { 0.85 });
    lookup!(trace, Cross, "6/5/1.1.4", h: "N/mm2" = min(share, R_eH_p), "the hull girder's share: alpha_s max(|sig_hg|, 0.4 R_eH_p) / beta_s");
    step!(trace, Cross, "6/5/1.1.4", R_eH: "N/mm2" = min(R_eH_s, (R_eH_p - h) * Z_p / Z + h));
    R_eH
}

/// `sig_hg` is the hull girder stress, where it adds to the bending stress at the flange.
#[inline]
pub fn permissible_share(dynamic: bool, sig_hg: Option<f64>, R_eH: f64, trace: &mut Trace) -> f64 {
    let (beta_s, C_s_max) = if dynamic { (1.0, 0.9) } else { (0.85, 0.75) };
    let Some(sig_hg) = sig_hg else {
        lookup!(trace, Cross, "6/5 Table 2", C_s: "" = C_s_max, "no hull girder stress adds to the bending");
        return C_s;
    };
    step!(trace, Cross, "6/5 Table 2", C_s: "" = min(beta_s - abs(sig_hg) / R_eH, C_s_max));
    C_s
}

/// `f_bdg` and `f_shr`, with their source.
fn load_model(span: &Span) -> (f64, f64, crate::trace::Source) {
    let (text, beam_theory) = ((crate::Basis::Text, "6/5/1.1"), (crate::Basis::Cross, "6/5/1.2"));
    match (span.ends.value, span.vertical) {
        _ if span.cantilever => (2.0, 1.0, beam_theory),
        (Ends::Fixed, false) => (12.0, 0.5, text),
        (Ends::Fixed, true) => (10.0, 0.7, text),
        (Ends::OneFixed, false) => (8.0, 0.63, beam_theory),
        (Ends::Pinned, false) => (8.0, 0.5, beam_theory),
        (_, true) => (7.5, 0.8, beam_theory),
    }
}

/// Infinite when the hull girder stress leaves nothing for the pressure.
#[inline]
pub fn required_modulus(span: &Span, P: f64, [chi, C_s, R_eH]: [f64; 3], trace: &mut Trace) -> f64 {
    let ((factor, _, source), s, l_bdg) = (load_model(span), span.s(trace), span.l_bdg(trace));
    lookup!(trace, [source], f_bdg: "" = factor, "{}", span.describe_ends());
    if C_s <= 0.0 {
        return f64::INFINITY;
    }
    step!(trace, Cross, "6/5/1.1.2", Z: "cm3" = abs(P) * s * pow(l_bdg, 2.0) / (f_bdg * min(chi * C_s, 1.0) * R_eH));
    Z
}

#[inline]
pub fn shear_span(span: &Span, trace: &mut Trace) -> f64 {
    let longest = max(span.length - span.spacing / 2000.0, span.length / 2.0);
    lookup!(trace, Cross, "3/7", l_shr: "m" = span.shear_span.unwrap_or(longest), "shear span ({})", if span.shear_span.is_some() { "given" } else { "default, the span less half the spacing" });
    l_shr
}

#[inline]
pub fn shear_depth(span: &Span, trace: &mut Trace) -> f64 {
    let (h_stf, t_p, sin_phi_w) = (span.net.height, span.plate_thickness, span.sin_phi_w());
    step!(trace, Cross, "3/7", d_shr: "mm" = (h_stf + t_p) * sin_phi_w);
    d_shr
}

/// `C_t`, and the yield stress in shear.
#[inline]
pub fn shear_capacity(span: &Span, dynamic: bool, trace: &mut Trace) -> (f64, f64) {
    let R_eH = span.yield_stress;
    lookup!(trace, Text, "6/5/1.1.1", C_t: "" = if dynamic { 0.9 } else { 0.75 }, "{}", if dynamic { "AC-SD" } else { "AC-S" });
    step!(trace, Cross, "1/4", tau_eH: "N/mm2" = R_eH / sqrt(3.0));
    (C_t, tau_eH)
}

#[inline]
pub fn required_web(span: &Span, P: f64, (chi, dynamic): (f64, bool), trace: &mut Trace) -> f64 {
    let (_, factor, source) = load_model(span);
    lookup!(trace, [source], f_shr: "" = factor, "{}", span.describe_ends());
    let (s, l_shr, d_shr) = (span.s(trace), shear_span(span, trace), shear_depth(span, trace));
    let (C_t, tau_eH) = shear_capacity(span, dynamic, trace);
    step!(trace, Cross, "6/5/1.1.1", t_w: "mm" = f_shr * abs(P) * s * l_shr / (d_shr * min(chi * C_t, 1.0) * tau_eH));
    t_w
}
