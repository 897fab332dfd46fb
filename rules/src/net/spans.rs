//! Stiffeners as beams: each span with its net profile, its plating and its ends.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;
use scantling_hull::model::{Group, Hand, Stated, StrakeId};
use scantling_hull::profile::{Profile, Shape};
use scantling_hull::schema::{Ends, Words};

use super::Net;
use crate::maths::*;
use crate::member::Member;
use crate::trace::{Trace, given_or_default, input};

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

impl<'a> Net<'a> {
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
}

impl Span {
    pub fn s(&self, trace: &mut Trace) -> f64 {
        input!(trace, s: "mm" = self.spacing, "stiffener spacing");
        s
    }

    pub fn l_bdg(&self, trace: &mut Trace) -> f64 {
        input!(trace, l_bdg: "m" = self.bending_span.unwrap_or(self.length), "bending span ({})", if self.bending_span.is_some() { "given" } else { "default, no brackets" });
        l_bdg
    }

    /// A web at 75 degrees or more counts as square.
    pub fn sin_phi_w(&self) -> f64 {
        if self.web_angle >= 75.0 { 1.0 } else { self.web_angle.to_radians().sin() }
    }

    pub fn fixed_ends(&self) -> f64 {
        match self.ends.value {
            Ends::Fixed => 2.0,
            Ends::OneFixed => 1.0,
            Ends::Pinned => 0.0,
        }
    }

    pub fn describe_ends(&self) -> String {
        let ends = if self.cantilever { "one free" } else { self.ends.value.word() };
        format!(
            "{} stiffener, ends {ends} ({})",
            if self.vertical { "vertical" } else { "horizontal" },
            given_or_default(self.ends.given)
        )
    }
}
