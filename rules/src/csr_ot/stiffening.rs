//! Stiffeners as beams under pressure (4/2, Tables 8.2.5, 8.2.6 and 8.7.1).

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;
use scantling_hull::model::{Group, Hand, Stated, StrakeId};
use scantling_hull::profile::{Profile, Shape};
use scantling_hull::schema::{Ends, Words};

use super::context::Context;
use super::loads::sets::{Criteria, Load, Source};
use crate::maths::*;
use crate::member::Member;
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// One span of a stiffener, wherever it stands.
#[derive(Clone, Copy)]
pub struct Span {
    pub member: Member,
    pub profile: Profile,
    /// Fully corroded.
    pub net: Shape,
    pub yield_stress: f64,
    /// Of the attached plate: net, in mm.
    pub plate_thickness: f64,
    pub plate_yield_stress: f64,
    /// mm
    pub spacing: f64,
    /// m, between supports.
    pub length: f64,
    pub bending_span: Option<f64>,
    pub shear_span: Option<f64>,
    pub ends: Stated<Ends>,
    pub cantilever: bool,
    pub vertical: bool,
    /// Degrees between web and plate.
    pub web_angle: f64,
}

/// A span on the plating of a section.
#[derive(Clone, Copy)]
pub struct Stiffener<'a> {
    pub span: Span,
    pub strip: &'a Strip,
    /// The side of the strip that it stands on.
    pub side: usize,
    /// Its middle, and the two ends of one that is not horizontal.
    pub middle: Point,
    pub ends: Option<[Point; 2]>,
    pub in_hull_girder: bool,
}

impl<'a> Context<'a> {
    /// A longitudinal's one span, or each span of a statement's frames.
    pub fn stiffeners(&self, member: Member) -> Vec<Stiffener<'a>> {
        let (section, layout) = (self.section, self.layout);
        let side = |hand: Hand| usize::from(hand == Hand::Right);
        match member {
            Member::Longitudinal(id) => {
                let (own, seat) = (&section[id], layout.seat(id));
                let (group, strip) = (&section[own.group], &layout[seat.strip]);
                let plates =
                    [Some(seat.strip), seat.other_strip].into_iter().flatten().map(|strip| layout[strip].strake);
                let length = section[group.panel].web_frame_spacing.unwrap_or(f64::NAN);
                let span = Span {
                    web_angle: own.web_angle,
                    ..self.span(member, group, plates, seat.spacing * 1000.0, length)
                };
                vec![Stiffener {
                    span,
                    strip,
                    side: side(own.side),
                    middle: own.root,
                    ends: None,
                    in_hull_girder: section[group.panel].effective,
                }]
            }
            Member::Frames(group) => {
                let spans = layout.frame_spans.iter().filter(|span| span.group == group);
                let spans = spans.filter_map(|stretch| {
                    let ([start, middle, end], frames) = (stretch.points, section[group].frames()?);
                    let span = self.span(
                        member,
                        &section[group],
                        stretch.strips.iter().map(|&strip| layout[strip].strake),
                        frames.spacing,
                        stretch.length,
                    );
                    let span = Span {
                        cantilever: stretch.cantilever && span.bending_span.is_none(),
                        vertical: (end - start).unit().z.abs() > 0.1,
                        ..span
                    };
                    let strip = &layout[stretch.strips[stretch.strips.len() / 2]];
                    Some(Stiffener {
                        span,
                        strip,
                        side: side(frames.side),
                        middle,
                        ends: Some([start, end]),
                        in_hull_girder: false,
                    })
                });
                spans.collect()
            }
            _ => Vec::new(),
        }
    }

    /// Where plates differ under it, the thinnest and the weakest count.
    fn span(
        &self,
        member: Member,
        group: &Group,
        plates: impl Iterator<Item = StrakeId> + Clone,
        spacing: f64,
        length: f64,
    ) -> Span {
        Span {
            member,
            profile: group.profile,
            net: group.profile.shape(self.loss(member, 1.0)),
            yield_stress: group.material.yield_stress,
            plate_thickness: plates.clone().map(|strake| self.net_thickness(strake)).fold(f64::INFINITY, min),
            plate_yield_stress: plates
                .map(|strake| self.section[strake].material.yield_stress)
                .fold(f64::INFINITY, min),
            spacing,
            length: max(length, group.span.unwrap_or(0.0)),
            bending_span: group.span,
            shear_span: group.shear_span,
            ends: group.ends,
            cantilever: false,
            vertical: false,
            web_angle: 90.0,
        }
    }

    /// Positive when it acts on the side `load.from`.
    pub fn stiffener_pressure(&self, stiffener: &Stiffener, load: &Load, trace: &mut Trace) -> f64 {
        let role = self.role(stiffener.strip);
        let P_mid = self.pressure(load, role, stiffener.middle, trace);
        let Some(ends) = stiffener.ends else { return P_mid };
        along_a_span(P_mid, ends.map(|end| self.pressure(load, role, end, &mut Trace::default())), trace)
    }

    /// The net section modulus that one load asks for.
    pub fn pressure_modulus(&self, stiffener: &Stiffener, load: &Load, trace: &mut Trace) -> f64 {
        let P = self.stiffener_pressure(stiffener, load, trace);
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

impl Span {
    pub fn counted_yield_stress(&self, trace: &mut Trace) -> f64 {
        lookup!(trace, Text, "3/5.2.6.5", sig_yd: "N/mm2" = min(self.yield_stress, 1.35 * self.plate_yield_stress), "yield stress, up to 1.35 times the plate's");
        sig_yd
    }

    pub fn s(&self, trace: &mut Trace) -> f64 {
        input!(trace, s: "mm" = self.spacing, "stiffener spacing");
        s
    }

    pub fn l_bdg(&self, trace: &mut Trace) -> f64 {
        input!(trace, l_bdg: "m" = self.bending_span.unwrap_or(self.length), "bending span ({})", if self.bending_span.is_some() { "given" } else { "default, no brackets" });
        l_bdg
    }

    pub fn l_shr(&self, trace: &mut Trace) -> f64 {
        let longest = max(self.length - self.spacing / 2000.0, self.length / 2.0);
        lookup!(trace, Text, "4/2.1.2", l_shr: "m" = self.shear_span.unwrap_or(longest), "shear span ({})", if self.shear_span.is_some() { "given" } else { "default, the span less half the spacing" });
        l_shr
    }

    /// 4/2.4: a web at 75 degrees or more counts as square.
    pub fn sin_phi_w(&self) -> f64 {
        if self.web_angle >= 75.0 { 1.0 } else { self.web_angle.to_radians().sin() }
    }

    /// `f_bdg` and `f_shr`, with their clause.
    fn load_model(&self) -> (f64, f64, &'static str) {
        match (self.ends.value, self.vertical) {
            _ if self.cantilever => (2.0, 1.0, "Table 8.7.1, model F"),
            (Ends::Fixed, false) => (12.0, 0.5, "Tables 8.2.5 and 8.2.6"),
            (Ends::Fixed, true) => (10.0, 0.7, "Tables 8.2.5 and 8.2.6"),
            (Ends::OneFixed, false) => (8.0, 0.63, "Table 8.7.1, model B"),
            (Ends::Pinned, false) => (8.0, 0.5, "Table 8.7.1, model C"),
            (_, true) => (7.5, 0.8, "Table 8.7.1, model E"),
        }
    }

    fn describe_ends(&self) -> String {
        let ends = if self.cantilever { "one free" } else { self.ends.value.word() };
        format!(
            "{} stiffener, ends {ends} ({})",
            if self.vertical { "vertical" } else { "horizontal" },
            given_or_default(self.ends.given)
        )
    }

    pub fn required_modulus(&self, P: f64, C_s: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
        let (factor, _, clause) = self.load_model();
        lookup!(trace, Text, clause, f_bdg: "" = factor, "{}", self.describe_ends());
        self.modulus_for(P, f_bdg, C_s, sig_yd, trace)
    }

    /// Infinite when the hull girder stress leaves nothing for the pressure.
    pub fn modulus_for(&self, P: f64, f_bdg: f64, C_s: f64, sig_yd: f64, trace: &mut Trace) -> f64 {
        let (s, l_bdg) = (self.s(trace), self.l_bdg(trace));
        if C_s <= 0.0 {
            return f64::INFINITY;
        }
        step!(trace, Cross, "Table 8.2.5", Z_req: "cm3" = abs(P) * s * pow(l_bdg, 2.0) / (f_bdg * C_s * sig_yd));
        Z_req
    }

    pub fn offered_modulus(&self, context: &Context, trace: &mut Trace) -> f64 {
        context.shown_loss(self.member, 1.0, trace);
        let (t, b) =
            (self.plate_thickness, if self.plate_thickness < 8.0 { min(self.spacing, 600.0) } else { self.spacing });
        let modulus = self.net.on_plate(b, t).least_modulus() * self.sin_phi_w();
        lookup!(trace, Text, "4/2.4", Z_net: "cm3" = modulus, "{} after corrosion, on {b:.0} x {t:.1} mm of net plating, web at {:.0} deg", self.profile, self.web_angle);
        Z_net
    }

    pub fn d_shr(&self, trace: &mut Trace) -> f64 {
        let (h_stf, t_p_net, sin_phi_w) = (self.net.height, self.plate_thickness, self.sin_phi_w());
        step!(trace, Unconfirmed, "4/2.4.2", d_shr: "mm" = (h_stf + t_p_net) * sin_phi_w);
        d_shr
    }

    pub fn required_web(&self, P: f64, criteria: Criteria, trace: &mut Trace) -> f64 {
        trace.heading(|| "Web of the stiffener".into());
        let (_, factor, clause) = self.load_model();
        lookup!(trace, Text, clause, f_shr: "" = factor, "{}", self.describe_ends());
        lookup!(trace, Text, "Table 8.2.6", C_t: "" = criteria.pick(0.75, 0.9), "{criteria:?}");
        let (sig_yd, s, l_shr, d_shr) =
            (self.counted_yield_stress(trace), self.s(trace), self.l_shr(trace), self.d_shr(trace));
        step!(trace, Cross, "Table 8.2.6", t_w_net: "mm" = f_shr * abs(P) * s * l_shr / (d_shr * C_t * sig_yd / sqrt(3.0)));
        t_w_net
    }
}
